// A table or an exhibit that is dropped or pasted, and the corrections to how it was read.

import { unusedMark } from "../editor/questions.js";
import { ask, byId, inBase64, notify } from "../page.js";
import { taking } from "../taking.js";
import { notifyOfStep, remember } from "../undo.js";
import { showWork } from "../views.js";
import { bulk, isMapping, sent, startAnew, work } from "../work.js";
import { merge, targetOf } from "./merging.js";

// A job adds these keys to its case. They are not the user's edits, and no file gives them.
const isOfTheJob = (key) => key === "lab" || key.startsWith("x_");

// A text that is the same for the same values, in whichever order their keys stand.
function fingerprint(value) {
  return JSON.stringify(value, (_, own) => {
    if (!isMapping(own)) return own;
    const keys = Object.keys(own).filter((key) => !isOfTheJob(key));
    return Object.fromEntries(keys.sort().map((key) => [key, own[key]]));
  });
}

function ofTheFile({ name, content, columns, units, left_out, mark, at }) {
  return { name, content, columns, units, left_out, mark, at_a_transmitter: at !== undefined };
}

function mayReplaceTransmitters(draft, name) {
  const names = (work.tree.transmitters ?? []).map((one) => one.name).join(", ");
  if (!draft.is_a_document || (!names && work.tree.transmitters_from === undefined)) return true;
  const found = draft.tree.transmitters.flatMap((one) => one.modes).length;
  return confirm(
    `${name} seems to be ${draft.kind}. It gives ${found} ${found === 1 ? "mode" : "modes"}. ` +
      `Replace this case's transmitters${names ? ` (${names})` : ""}?`,
  );
}

// The case was drafted from this file and has not been edited, so the new draft takes its place whole.
function draftAgain(draft) {
  remember();
  const kept = Object.entries(work.tree).filter(([key]) => isOfTheJob(key));
  work.text = draft.text;
  work.tree = { ...draft.tree, ...Object.fromEntries(kept) };
  work.treeIsNewer = kept.length > 0;
}

// A table gives its modes to the case that is open. A filed exhibit, or a table with no case, is drafted as a new one.
async function read(dropped) {
  notify(`Reading ${dropped.name}…`);
  const isFirstReading = dropped.intoTheCase === undefined;
  dropped.mark ??= unusedMark();
  const draft = await ask("/read", ofTheFile(dropped));
  notify("");
  dropped.intoTheCase ??= work.name !== "" && work.tree !== null && !draft.is_an_exhibit;
  if (isFirstReading && dropped.intoTheCase && !mayReplaceTransmitters(draft, dropped.name)) {
    notify(`${dropped.name} was not taken. Nothing was changed.`);
    return;
  }
  if (dropped.intoTheCase) {
    const target = targetOf(draft, dropped);
    remember();
    notifyOfStep(merge(draft, dropped, target));
    work.treeIsNewer = true;
  } else if (isFirstReading) {
    startAnew(draft.name, draft.text);
    work.tree = draft.tree;
  } else draftAgain(draft);
  const asRead = { modes: fingerprint(work.tree.transmitters), values: fingerprint(work.tree) };
  bulk.dropped = { ...dropped, html: draft.html, ...asRead };
  work.tab = "reading";
}

const dropOf = async (file) => ({
  name: file.name,
  content: await inBase64(file),
  columns: {},
  units: {},
  left_out: {},
});

export const readTable = (file, at) => taking(async () => read({ ...(await dropOf(file)), at }));

export const readFile = async (file) => read(await dropOf(file));

async function correctReading(control) {
  if (work.tree === null) notify("The file cannot be read again until the case's YAML is mended.", true);
  const isEdited = fingerprint(work.tree?.transmitters) !== bulk.dropped.modes;
  if (work.tree === null || (isEdited && !confirm("Reading the file again replaces your edits to its modes. Go on?"))) {
    showWork();
    return;
  }
  const dropped = structuredClone(bulk.dropped);
  if (control.dataset.heading !== undefined) dropped.columns[control.dataset.heading] = control.value;
  else if (control.dataset.leftOut) dropped.left_out[control.dataset.leftOut] = control.value.trim();
  else dropped.units[control.dataset.unit] = control.value.trim();
  dropped.intoTheCase ||= fingerprint(work.tree) !== bulk.dropped.values;
  const label = control.getAttribute("aria-label");
  await taking(() => read(dropped));
  [...byId("reading").querySelectorAll("[aria-label]")]
    .find((one) => one.getAttribute("aria-label") === label)
    ?.focus();
}

// The answers that the case holds to the questions about the dropped file. The case adds a b to an id that it has twice.
function answersAbout(dropped) {
  const questions = [work.tree?.questions ?? []].flat();
  const answered = questions.filter((one) => one.answer && String(one.rows).startsWith(`${dropped.mark}:`));
  return Object.fromEntries(answered.map((one) => [one.id.replace(/(-[0-9a-f]{6})b+$/, "$1"), one.answer]));
}

async function saveLayout(isOfDropped) {
  notify("Saving the layout…");
  try {
    let answer;
    if (isOfDropped)
      answer = await ask("/read/layout", { ...ofTheFile(bulk.dropped), answers: answersAbout(bulk.dropped) });
    else answer = await ask("/read/named/layouts", sent());
    notify(answer.said, !answer.saved);
  } catch (error) {
    notify(error.message, true);
  }
}

byId("reading").addEventListener("click", (event) => {
  const layoutOf = event.target.closest("[data-save-layout]")?.dataset.saveLayout;
  if (layoutOf) saveLayout(layoutOf === "dropped");
});
byId("reading").addEventListener("change", (event) => correctReading(event.target));
