// The page's own controls, and its start.

import { changed, formChanged, showPreview, withdraw } from "./checking.js";
import { goTo } from "./errors.js";
import { correctReading, downloadCase, downloadReport, takeFiles } from "./files.js";
import { showGroups } from "./groups.js";
import { byId, given, notify, showTab } from "./page.js";
import "./pasting.js";
import { showForm, showWork } from "./views.js";
import { remember, restore, save, saveBulk, setUnsettled, startAnew, undo, unsettled, work } from "./work.js";

function on(id, type, listener) {
  byId(id).addEventListener(type, listener);
}

async function startWith(name, text, notice) {
  startAnew(name, text);
  withdraw();
  await saveBulk();
  notify(notice);
  showWork();
  if (name) changed();
}

document.addEventListener("click", async (event) => {
  const pressed = event.target.closest("button")?.dataset ?? {};
  if (pressed.tab) {
    showTab(pressed.tab);
    byId(`tab-${pressed.tab}`).focus();
  }
  if (pressed.line) goTo(JSON.parse(pressed.path), Number(pressed.line));
  if (pressed.settled && work.tree) {
    remember();
    setUnsettled(unsettled().filter((point) => point.trim() !== pressed.settled));
    showForm();
    formChanged();
    byId("verdict").focus();
  }
  if (pressed.format) downloadReport(pressed.format);
  if (pressed.starter) {
    await startWith(
      `${pressed.starter}.yaml`,
      given.starters[pressed.starter].text,
      "Every figure here is an example. Replace it, and keep its unit.",
    );
    byId("tab-form").focus();
  }
});

on("new", "click", async () => {
  if (!confirm("Start anew? Download the case first if you want to keep it.")) return;
  await startWith("", "", "");
  byId("drop").focus();
});
on("undo", "click", () => {
  undo();
  notify("");
  showWork();
  changed();
  saveBulk();
});
on("download-case", "click", downloadCase);
on("open", "click", () => byId("files").click());
on("drop", "click", () => byId("files").click());
on("files", "change", async (event) => {
  if (event.target.files.length) await takeFiles([...event.target.files]);
  event.target.value = "";
});
on("reading", "change", (event) => correctReading(event.target));
on("form", "focusin", (event) => (byId("help").textContent = event.target.dataset.help ?? ""));

// Undo takes back all that was typed in one visit to a field.
let typingIn = null;
on("editor", "beforeinput", (event) => {
  if (typingIn !== event.target) remember();
  typingIn = event.target;
});
on("editor", "focusout", () => (typingIn = null));

on("text", "input", () => {
  work.text = byId("text").value;
  byId("fields").disabled = true; // until the server has read the text
  changed();
});

document.querySelector('[role="tablist"]').addEventListener("keydown", (event) => {
  const tabs = [...document.querySelectorAll('[role="tab"]:not([hidden])')];
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step) tabs.at((tabs.indexOf(event.target) + step) % tabs.length).click();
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

document.addEventListener("tabshown", (event) => {
  work.tab = event.detail;
  save();
  showPreview();
});
document.addEventListener("regridded", changed);
document.addEventListener("checked", (event) => {
  if (event.detail.hasNewValues) showForm();
  if (work.tree?.transmitters_from !== undefined && !byId("groups").contains(document.activeElement)) showGroups();
  byId("fields").disabled = false;
  byId("form-unusable").hidden = work.tree !== null;
});

await restore();
showWork();
if (work.name) changed();
