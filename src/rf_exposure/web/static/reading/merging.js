// The modes of a table, brought into the case that is open. What they take from that case is always said.

import { given } from "../page.js";
import { isExample } from "../editor/examples.js";
import { takeQuestions } from "../editor/questions.js";
import { implied, setUnsettled, unsettled, valueAt, work } from "../work.js";

// Every report states these two, and an ordinary table leaves them to the case. Any other must be confirmed.
const PLAIN = ["distance", "tune_up"];
const EASE_NOTHING = ["Gain: max", "Body part: Head and body"];
const WAYS_OF_GIVING = [
  ["power", "eirp", "erp", "field_strength"],
  ["frequency", "channel"],
];
const GIVEN_ANEW = [...WAYS_OF_GIVING.flat(), "band", "gain", "measured_power", "measured_at", "antenna", "source"];

const settingOf = (owner, key) => valueAt(owner, key) ?? implied(owner, key);
const settingText = (column, value) => `${column.label}: ${column.words?.[value] ?? value}`;
const namesOf = (rows) => rows.map((row) => row.name ?? row.band ?? row.frequency);
const textOf = (settings) => settings.map((one) => one.text).join("; ");
const modesOf = (transmitters) => transmitters.flatMap((transmitter) => transmitter.modes);

// A gap that is in every row is left to the case, if the case can fill it.
function leaveGapsTo(levels, modes) {
  for (const key of ["gain", "distance"]) {
    const isInNoRow = modes.every((mode) => mode[key] === given.gap);
    if (isInNoRow && levels.some((level) => level[key] !== undefined)) modes.forEach((mode) => delete mode[key]);
  }
}

// A workbook's printed results, and the rule that they were under, belong to that file and not to this case.
function dropResults(modes) {
  for (const mode of modes.filter((one) => one.claimed !== undefined)) {
    delete mode.claimed;
    delete mode.only;
  }
}

// The values of some rows, apart from those that any table gives anew.
function settingsOf(owners) {
  const found = new Map();
  for (const column of given.columns.filter((one) => !GIVEN_ANEW.includes(one.key))) {
    const values = owners.map((owner) => settingOf(owner, column.key));
    for (const value of values.filter((own) => own !== undefined && own !== "0 dB")) {
      found.set(settingText(column, value), column.key);
    }
  }
  for (const owner of owners.filter((one) => Array.isArray(one.chains) && one.chains.length > 1)) {
    found.set(`Chains: ${owner.chains.length}`, "chains");
  }
  return [...found].map(([text, key]) => ({ key, text }));
}

// `levels` are those above the modes, the nearest first.
function inheritedBy(modes, levels) {
  const found = [];
  for (const column of given.columns) {
    const keys = WAYS_OF_GIVING.find((ways) => ways.includes(column.key)) ?? [column.key];
    const value = levels.map((level) => settingOf(level, column.key)).find((own) => own !== undefined);
    const isLacked = modes.some((mode) => keys.every((key) => settingOf(mode, key) === undefined));
    if (value !== undefined && value !== given.gap && isLacked)
      found.push({ key: column.key, text: settingText(column, value) });
  }
  return found;
}

// The modes above the row at which the block was pasted stay.
function intoOneTransmitter(transmitter, from, drafted) {
  transmitter.modes = (transmitter.modes ?? []).slice(0, from);
  for (const mode of modesOf(drafted)) {
    const name = mode.name;
    for (let number = 2; name && transmitter.modes.some((other) => other.name === mode.name); number += 1) {
      mode.name = `${name} (${number})`;
    }
    transmitter.modes.push(mode);
  }
}

// The combinations stay only if the transmitters are the same.
function inPlaceOfAll(draft) {
  const { transmitters, claimed, rules } = draft.tree;
  const newNames = namesOf(transmitters).sort();
  const oldNames = namesOf(work.tree.transmitters ?? []).sort();
  if (newNames.join() !== oldNames.join()) delete work.tree.simultaneous;
  for (const key of ["transmitters_from", "claimed"]) delete work.tree[key];
  if (draft.is_an_exhibit && claimed !== undefined) work.tree.claimed = claimed;
  if (work.tree.rules === given.gap) work.tree.rules = rules;
  work.tree.transmitters = transmitters;
}

function hasAPowerOfItsOwn(row) {
  const keys = [...WAYS_OF_GIVING[0], "chains", "modes_from"];
  const isOwn = (key) => row[key] !== undefined && row[key] !== given.gap && !isExample(row, key);
  return keys.some(isOwn) || (row.modes ?? []).some(hasAPowerOfItsOwn);
}

// A paste may be meant to add rows or to correct one. It is known to stand for all that it replaces only if it has as
// many modes as the transmitter had, or names every transmitter but the one at which it was pasted.
function rowsLost(draft, dropped, target) {
  const { filledIn } = dropped.replaced;
  const rows = target ? modesOf(draft.tree.transmitters) : draft.tree.transmitters;
  const lost = filledIn.filter((name) => !namesOf(rows).includes(name));
  if (target) return rows.length < filledIn.length ? lost : [];
  return dropped.at ? lost.filter((name) => name !== dropped.at.name) : [];
}

// The rows that are about to go: their names, their settings, and those of them that hold a power of the user's own.
function rowsReplaced(target, from) {
  const rows = target ? (target.modes ?? []).slice(from) : (work.tree.transmitters ?? []);
  const names = namesOf(rows).join(", ") || "none";
  const text = target ? `modes of ${target.name} (${names})` : `the transmitters (${names})`;
  const settings = settingsOf([...rows, ...rows.flatMap((row) => row.modes ?? [])]);
  return { text, settings, filledIn: namesOf(rows.filter(hasAPowerOfItsOwn)) };
}

function lackedBy(modes, settings, inherited) {
  return settings
    .filter((setting) => modes.some((mode) => settingOf(mode, setting.key) === undefined))
    .filter((setting) => !inherited.some((one) => one.text === setting.text));
}

// For a transmitter that a block without headings has put in the place of another.
export function askAboutLost(old, modes) {
  const lost = lackedBy(modes, settingsOf([old, ...(old.modes ?? [])]), inheritedBy(modes, [work.tree]));
  if (lost.length)
    setUnsettled([...unsettled(), `${old.name} had these, and what replaced it does not: ${textOf(lost)}.`]);
}

// What the new modes take from the case unasked, and what they lack of the old ones.
function pointsOfTheCase(modes, inherited, replaced) {
  const toConfirm = inherited.filter((one) => !PLAIN.includes(one.key) && !EASE_NOTHING.includes(one.text));
  if (/\b(occupational|controlled|worker)/i.test(work.tree.population ?? "")) {
    toConfirm.push({ text: `Population: ${work.tree.population}` });
  }
  const lost = lackedBy(modes, replaced.settings, inherited);
  const points = [];
  if (toConfirm.length) points.push(`Its modes take these from the case: ${textOf(toConfirm)}.`);
  if (lost.length) points.push(`The rows that it replaced had these, and its own do not: ${textOf(lost)}.`);
  return points;
}

// The transmitter at which a block was pasted, unless the block names its own.
export function targetOf(draft, dropped) {
  if (draft.names_transmitters || dropped.at === undefined) return undefined;
  const found = (work.tree.transmitters ?? []).filter((transmitter) => transmitter.name === dropped.at.name);
  if (found.length !== 1)
    throw new Error(`The case has no single transmitter called ${dropped.at.name}. Paste the block again.`);
  return found[0];
}

// `dropped` keeps what a later reading of the same file needs. Gives a sentence that says what was done.
export function merge(draft, dropped, target) {
  const drafted = draft.tree.transmitters;
  const modes = modesOf(drafted);
  const levels = target ? [target, work.tree] : [work.tree];
  dropped.replaced ??= rowsReplaced(target, dropped.at?.from);
  leaveGapsTo(levels, modes);
  if (!draft.is_an_exhibit) dropResults(modes);
  if (target) intoOneTransmitter(target, dropped.at.from, drafted);
  else inPlaceOfAll(draft);
  const lostQuestions = takeQuestions(dropped.mark, draft.tree.questions ?? []);
  if (draft.tree.distance !== undefined && levels.every((level) => level.distance === undefined)) {
    work.tree.distance = draft.tree.distance;
  }

  const inherited = inheritedBy(modes, levels);
  // Two blocks for one transmitter are told apart, so that correcting one settles nothing of the other.
  const start = dropped.at?.from ? ` (from mode ${dropped.at.from + 1})` : "";
  const source = target ? `The block for ${target.name}${start}` : dropped.name;
  const points = pointsOfTheCase(modes, inherited, dropped.replaced);
  const lost = rowsLost(draft, dropped, target);
  if (lost.length) points.push(`These were replaced, and are no longer assessed: ${lost.join(", ")}.`);
  // The reader has seen the block alone, so it cannot have asked about the block and the rows above it together.
  if (target && dropped.at.from > 0) {
    const what = "It was read without the modes above it, and is not summed with them.";
    points.push(`${what} If they are other radios or other chains, paste all the rows as one block.`);
  }
  const earlier = target ? unsettled().filter((point) => point && !dropped.points?.includes(point)) : [];
  dropped.points = points.map((point) => `${source}: ${point}`);
  dropped.lostQuestions ??= lostQuestions;
  setUnsettled([...earlier, ...dropped.points, ...dropped.lostQuestions]);

  const taken = inherited.length ? ` From the case it takes ${textOf(inherited)}.` : "";
  return `${source} has replaced ${dropped.replaced.text}.${taken}`;
}
