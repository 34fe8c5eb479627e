// The page's own controls, and its start.

import "./downloads.js";
import "./editor/editor.js";
import { takeFiles } from "./files.js";
import { tidyUp } from "./jobs/drafts.js";
import "./jobs/history.js";
import "./jobs/issuing.js";
import { openAddress, startWith } from "./jobs/opening.js";
import { byId, given, on } from "./page.js";

on("start", "click", async (event) => {
  const kind = event.target.closest("button")?.dataset.starter;
  if (!kind) return;
  // A job's file keeps its name for good, so it is named by its day and not by the example that it began as.
  const stem = given.folder ? new Date().toLocaleDateString("sv") : kind;
  await startWith(`${stem}.yaml`, given.starters[kind].text);
  byId("tab-form").focus();
});
on("new", "click", () => (location.hash = ""));
on("open", "click", () => byId("files").click());
on("drop", "click", () => byId("files").click());
on("files", "change", async (event) => {
  if (event.target.files.length) await takeFiles([...event.target.files]);
  event.target.value = "";
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  takeFiles([...event.dataTransfer.files]);
});

await openAddress();
await tidyUp();
