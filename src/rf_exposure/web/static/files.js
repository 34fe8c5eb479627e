// Files in and out: opening, reading a table or an exhibit, and the downloads.

import { changed, latest, sent, withdraw } from "./checking.js";
import { merge, targetOf } from "./merging.js";
import { ask, byId, element, given, notify, post } from "./page.js";
import { showWork } from "./views.js";
import { bulk, remember, saveBulk, startAnew, work } from "./work.js";

const IS_YAML = /\.ya?ml$/i;
const IS_PROFILE = /(^|\.)lab\.ya?ml$/i;

async function inBase64(file) {
  if (file.size > given.mostBytes) throw new Error(`${file.name} is larger than ${given.mostBytes / 1e6} MB.`);
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise((resolve) => (reader.onloadend = resolve));
  if (reader.error) throw new Error(`${file.name} cannot be read. Close it in other programs, and try again.`);
  return reader.result.slice(reader.result.lastIndexOf(",") + 1);
}

// By the case, or by a profile that came with it.
const isNamed = (file) => latest.filesNamed.includes(file.name.toLowerCase());

async function attach(files) {
  for (const file of files) bulk.files[file.name] = await inBase64(file);
}

// Of several YAML files, the case is the one that has a device.
async function caseAmong(files) {
  const candidates = files.filter((file) => IS_YAML.test(file.name) && !IS_PROFILE.test(file.name));
  for (const file of candidates) {
    if (/^device\s*:/im.test(await file.text())) return file;
  }
  return candidates.find((file) => !isNamed(file));
}

async function openCase(file, others) {
  const content = await inBase64(file);
  const { text } = await ask("/open", { name: file.name, content });
  startAnew(file.name, text);
  work.textAsOpened = text;
  bulk.opened = content;
  await attach(others);
}

// A table gives its modes to the case that is open. A filed exhibit, or a table with no case, is drafted as a new one.
async function read(dropped) {
  notify(`Reading ${dropped.name}…`);
  const { name, content, columns, units, left_out } = dropped;
  const draft = await ask("/read", { name, content, columns, units, left_out });
  notify("");
  if (dropped.intoTheCase === undefined) {
    dropped.intoTheCase = work.name !== "" && work.tree !== null && !draft.is_an_exhibit;
    if (work.name && !dropped.intoTheCase && !confirm(`Open ${name} as a new case, in place of ${work.name}?`)) return;
  }
  if (dropped.intoTheCase) {
    const target = targetOf(draft, dropped);
    remember();
    notify(merge(draft, dropped, target));
    work.treeIsNewer = true;
  } else {
    startAnew(draft.name, draft.text);
    work.tree = draft.tree;
  }
  bulk.dropped = { ...dropped, html: draft.html, modes: JSON.stringify(work.tree.transmitters), text: draft.text };
  work.tab = "reading";
}

// No verdict is shown while a file is on its way. If it cannot be taken, the work stays as it was.
async function taking(step) {
  if (work.name) withdraw();
  try {
    await step();
  } catch (error) {
    notify(error.message, true);
  }
  await saveBulk();
  showWork();
  if (work.name) changed();
}

const dropOf = async (file) => ({
  name: file.name,
  content: await inBase64(file),
  columns: {},
  units: {},
  left_out: {},
});

export const readTable = (file, at) => taking(async () => read({ ...(await dropOf(file)), at }));

export function takeFiles(files) {
  return taking(async () => {
    notify("");
    const caseFile = await caseAmong(files);
    const isNoTable = (file) => /\.(ya?ml|png|jpe?g|svg|[ot]tf|ttc)$/i.test(file.name);
    if (caseFile)
      await openCase(
        caseFile,
        files.filter((file) => file !== caseFile),
      );
    else if (work.name && (files.some(isNamed) || files.every(isNoTable))) {
      remember();
      await attach(files);
      const unnamed = files.filter((file) => !isNamed(file)).map((file) => file.name);
      if (unnamed.length) notify(`${unnamed.join(", ")}: used only if the case or its profile names it.`);
    } else if (files.length === 1 && !isNoTable(files[0])) await read(await dropOf(files[0]));
    else throw new Error("Open a case with its files, or one table or exhibit at a time.");
  });
}

export async function correctReading(control) {
  const isEdited = JSON.stringify(work.tree?.transmitters) !== bulk.dropped.modes;
  if (isEdited && !confirm("Reading the file again replaces your edits. Go on?")) {
    showWork();
    return;
  }
  const dropped = structuredClone(bulk.dropped);
  if (control.dataset.heading !== undefined) dropped.columns[control.dataset.heading] = control.value;
  else if (control.dataset.leftOut) dropped.left_out[control.dataset.leftOut] = control.value.trim();
  else dropped.units[control.dataset.unit] = control.value.trim();
  dropped.intoTheCase ||= isEdited || work.text !== bulk.dropped.text;
  const label = control.getAttribute("aria-label");
  await taking(() => read(dropped));
  [...byId("reading").querySelectorAll("[aria-label]")]
    .find((one) => one.getAttribute("aria-label") === label)
    ?.focus();
}

function saveAs(name, blob) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60e3);
}

// One that was opened and not edited comes back byte for byte.
export function downloadCase() {
  const isAsOpened = bulk.opened !== null && work.text === work.textAsOpened;
  const content = isAsOpened ? Uint8Array.from(atob(bulk.opened), (letter) => letter.charCodeAt(0)) : work.text;
  saveAs(work.name, new Blob([content], { type: "application/yaml" }));
}

export async function downloadReport(format) {
  const stem = work.name.replace(/\.[^.]*$/, "");
  notify("Making the report…");
  try {
    const response = await post("/report", { ...sent(), format });
    const header = response.headers.get("Content-Disposition");
    const ending = header.match(new RegExp(`(\\.${format}\\.zip|\\.${format})"?(;|$)`))[1];
    saveAs(stem + ending, await response.blob());
    notify("");
  } catch (error) {
    notify(error.message, true);
  }
}
