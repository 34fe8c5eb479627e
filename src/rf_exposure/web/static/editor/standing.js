// A question, or its answer, is about the rows as they were read. Every edit of the form is compared with the state
// before its step, whatever gesture made it. One that is not known to leave a question whole withholds the verdict.

import { latest } from "../checking.js";
import { given } from "../page.js";
import { setUnsettled, unsettled, work } from "../work.js";

export const TELL_ROWS_APART = ["name", "frequency", "band", "channel"];
const ABOUT_WHICH_ROWS = ["chains", "together"];

export const isOfAPaste = (question) => question.file.startsWith("the pasted block");

// Each mode with its transmitter's name and a copy of its values. A transmitter with no modes is its own.
function rowsNow() {
  const rows = new Map();
  for (const transmitter of work.tree?.transmitters ?? []) {
    for (const mode of transmitter.modes ?? [transmitter]) {
      rows.set(mode, { transmitter: transmitter.name, values: structuredClone(mode) });
    }
  }
  return rows;
}

export const questionsNow = () => [work.tree?.questions ?? []].flat();

let before = new Map();
let askedBefore = [];
export function noteTheRows() {
  before = rowsNow();
  askedBefore = questionsNow();
}
document.addEventListener("newstep", noteTheRows);
document.addEventListener("otherwork", noteTheRows);

// The keys in which a row has changed. A gap that is filled is no change, and a chain's power counts as a power.
function keysChanged(old, now) {
  const withoutPowers = (chains) => [chains ?? []].flat().map((chain) => ({ ...chain, power: undefined }));
  const differ = (one, other) => JSON.stringify(one) !== JSON.stringify(other);
  const keys = Object.keys({ ...old, ...now }).filter((key) => key !== "row" && !key.startsWith("x_"));
  return keys
    .filter((key) => differ(old[key], now[key]) && old[key] !== given.gap)
    .map((key) => (key === "chains" && !differ(withoutPowers(old.chains), withoutPowers(now.chains)) ? "power" : key));
}

// What this step has done: the transmitters that have a new row, and the keys changed in rows that were read.
function editsSoFar() {
  const edits = { addedTo: [], keys: [] };
  for (const [mode, { transmitter, values }] of rowsNow()) {
    const old = before.get(mode)?.values;
    if (old === undefined) edits.addedTo.push(transmitter);
    else if (old.row !== undefined) edits.keys.push(...keysChanged(old, values));
  }
  return edits;
}

// The transmitters whose modes have been added, removed, renamed or retuned in the form since this was last called.
const renamed = new Set();
export function transmittersRenamed() {
  const found = (work.tree?.transmitters ?? []).filter((one) => renamed.has(one.name) && one.modes);
  renamed.clear();
  return found;
}

function noteWhatIsRenamed() {
  const identities = (rows, name) => {
    const own = [...rows.values()].filter((row) => row.transmitter === name);
    return JSON.stringify(own.map((row) => TELL_ROWS_APART.map((key) => row.values[key])));
  };
  const now = rowsNow();
  for (const { name } of work.tree?.transmitters ?? []) {
    if (identities(before, name) !== identities(now, name)) renamed.add(name);
  }
}

// Whether its answer, or its worst while it is open, is applied to the rows each time that they are judged.
function isAppliedAnew(question) {
  if (!question.answer) return question.worst !== undefined;
  return [question.answers].flat().some((one) => one.name === question.answer);
}

function staysWhole(question, { addedTo, keys }) {
  if (isOfAPaste(question) && !question.answer) return true; // it is asked anew
  const isAboutWhichRows = ABOUT_WHICH_ROWS.includes(question.code);
  const written = [question.written ?? []].flat();
  if (!isAboutWhichRows && !isAppliedAnew(question) && !written.length) return true; // it changes no row
  if (addedTo.length) return false;
  if (isAboutWhichRows && keys.some((key) => TELL_ROWS_APART.includes(key))) return false;
  if (!isAppliedAnew(question)) {
    return keys.every((key) => !written.includes(key) || (key === "power" && isAboutWhichRows));
  }
  const isShown = question.answer || latest.questions.some((one) => one.id === question.id);
  const followed = question.code === "left-over" ? ["name", "power", "gain"] : ["name", "power"];
  return !isShown || keys.every((key) => followed.includes(key));
}

function pointAbout(question) {
  const state = question.answer ? `was answered “${question.answer.replaceAll("-", " ")}”` : "is open";
  const since = "Rows have since been edited or added, and it does not follow them.";
  return `${question.text} That question ${state}. ${since} Make sure that every row allows for it.`;
}

document.addEventListener("formchanged", () => {
  noteWhatIsRenamed();
  const edits = editsSoFar();
  const questions = questionsNow().filter((question) => askedBefore.includes(question));
  const points = questions.filter((question) => !staysWhole(question, edits)).map(pointAbout);
  // The questions about a table that the case names are not in the case.
  const besideATable = points.length ? [] : edits.addedTo.filter((name) => latest.answeredFor.includes(name));
  for (const name of besideATable) {
    const what = `A question about other modes of ${name} does not cover a mode that is added to them.`;
    points.push(`${what} Give the new mode its own chains, power and gain in full.`);
  }
  if (points.length) setUnsettled([...unsettled(), ...points]);
});
