// Files in and out: opening, reading a table or an exhibit, and the downloads.

import { changed, sent, withdraw } from "./checking.js";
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

// Outside its comments, in the case or in a profile that came with it.
function isNamed(file) {
  const profiles = Object.keys(bulk.files).filter((name) => IS_YAML.test(name));
  const texts = [work.text, ...profiles.map((name) => atob(bulk.files[name]))];
  return texts.some((text) => text.replace(/(^|\s)#.*/g, "").toLowerCase().includes(file.name.toLowerCase()));
}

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

// A table gives its modes to the case that is open. An exhibit, or a table with no case, is drafted as a new one.
function take(draft, dropped) {
  dropped.intoTheCase ??= work.tree !== null && !draft.is_an_exhibit;
  if (dropped.intoTheCase) {
    remember();
    for (const mode of draft.tree.transmitters.flatMap((transmitter) => transmitter.modes)) {
      for (const key of ["gain", "distance"]) {
        if (mode[key] === given.gap && work.tree[key] !== undefined) delete mode[key];
      }
    }
    for (const key of ["simultaneous", "transmitters_from", "not_understood"]) delete work.tree[key];
    for (const key of ["distance", "not_understood"]) {
      if (draft.tree[key] !== undefined) work.tree[key] ??= draft.tree[key];
    }
    work.tree.transmitters = draft.tree.transmitters;
    work.treeIsNewer = true;
  } else {
    startAnew(draft.name, draft.text);
    work.tree = draft.tree;
  }
  bulk.dropped = { ...dropped, html: draft.html, modes: JSON.stringify(work.tree.transmitters), text: draft.text };
  work.tab = "reading";
}

async function read(dropped) {
  notify(`Reading ${dropped.name}…`);
  const { name, content, columns, units, left_out } = dropped;
  take(await ask("/read", { name, content, columns, units, left_out }), dropped);
  notify(dropped.intoTheCase ? `The modes of ${name} have replaced those of the case. Undo brings them back.` : "");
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

const dropOf = async (file) => ({ name: file.name, content: await inBase64(file), columns: {}, units: {}, left_out: {} });

export const readTable = (file) => taking(async () => read(await dropOf(file)));

export function takeFiles(files) {
  return taking(async () => {
    notify("");
    const caseFile = await caseAmong(files);
    const isNoTable = (file) => /\.(ya?ml|png|jpe?g|svg|[ot]tf|ttc)$/i.test(file.name);
    if (caseFile) await openCase(caseFile, files.filter((file) => file !== caseFile));
    else if (work.name && (files.some(isNamed) || files.every(isNoTable))) {
      remember();
      await attach(files);
      const unnamed = files.filter((file) => !isNamed(file)).map((file) => file.name);
      if (unnamed.length) notify(`The case does not name ${unnamed.join(", ")} yet. Name it in the YAML to use it.`);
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
  [...byId("reading").querySelectorAll("[aria-label]")].find((one) => one.getAttribute("aria-label") === label)?.focus();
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
