// Looking back: a job's earlier versions, and what a revision changes.

import { downloadFrom } from "../downloads.js";
import { ask, button, element, notify, on } from "../page.js";
import { remember } from "../undo.js";
import { sent, work } from "../work.js";
import { alarm, closeDialog, openDialog, timeOf } from "./dialog.js";
import { synchronise, takeText } from "./saving.js";

const KINDS = { saved: "Saved from the page", found: "Found in the folder", aside: "Set aside in a conflict" };

async function restore(version) {
  closeDialog();
  try {
    const { text } = await ask("/jobs/version", { job: work.job, version: version.name });
    remember();
    takeText(text);
    notify(`The version of ${timeOf(version.time)} is restored. The later ones are still under Versions.`);
  } catch (error) {
    notify(error.message, true);
  }
}

function lineOf(version) {
  const cells = [timeOf(version.time), KINDS[version.kind], version.change, button("Restore", () => restore(version))];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
}

async function showVersions() {
  const body = openDialog("Versions of this job");
  const heads = ["When", "How", "What it changed", "Action"].map((text) => element("th", { scope: "col" }, text));
  const lines = element("tbody");
  const table = element("table", { class: "list" }, element("thead", {}, element("tr", {}, ...heads)), lines);
  const showMore = async () => {
    try {
      const { versions, more } = await ask("/jobs/versions", { job: work.job, skipped: lines.children.length });
      lines.append(...versions.map(lineOf));
      body.replaceChildren(versions.length ? table : element("p", {}, "It has not been edited here yet."));
      if (more) body.append(element("p", {}, button("Show earlier ones", showMore)));
    } catch (error) {
      body.replaceChildren(alarm(error.message));
    }
  };
  await synchronise();
  await showMore();
}

async function showChanges() {
  const body = openDialog("What this revision changes");
  try {
    body.innerHTML = (await ask("/jobs/changes", sent())).html;
    const download = () =>
      downloadFrom("/jobs/change-record", sent()).catch((error) => body.prepend(alarm(error.message)));
    body.prepend(element("p", {}, button("Download as PDF", download)));
  } catch (error) {
    body.replaceChildren(alarm(error.message));
  }
}

on("versions", "click", showVersions);
on("changes", "click", showChanges);
