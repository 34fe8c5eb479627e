// The questions about what was dropped or pasted. They go into the case with its modes, and leave with them.

import { changed, formChanged, latest, withdraw } from "../checking.js";
import { ask, byId, given, notify } from "../page.js";
import { showForm } from "../views.js";
import { remember } from "../undo.js";
import { sent, setUnsettled, setValue, unsettled, work } from "../work.js";

const questions = () => [work.tree?.questions ?? []].flat();
const markOf = (rows) => String(rows ?? "").split(":")[0];
const modes = () => (work.tree?.transmitters ?? []).flatMap((transmitter) => transmitter.modes ?? []);

// What the rows of one file or block are known by.
export function unusedMark() {
  const taken = new Set([...modes().map((mode) => markOf(mode.row)), ...questions().map((one) => markOf(one.rows))]);
  let number = 1;
  while (taken.has(`p${number}`)) number += 1;
  return `p${number}`;
}

// Adds the questions about the rows that have this mark, and removes those whose rows are all gone. Gives a point to
// settle for each of those that may still be true of the device.
export function takeQuestions(mark, added) {
  const inUse = new Set(modes().map((mode) => markOf(mode.row)));
  const kept = questions().filter((one) => markOf(one.rows) !== mark && inUse.has(markOf(one.rows)));
  const lost = questions().filter((one) => markOf(one.rows) !== mark && hasLostRows(one) && outlivesItsRows(one));
  for (const question of added) {
    while (kept.some((one) => one.id === question.id)) question.id += "b";
    kept.push(question);
  }
  setValue(work.tree, "questions", kept);
  return lost.map((one) => {
    const answer = one.answer ? `was answered “${one.answer.replaceAll("-", " ")}”` : "was still open";
    return `The new rows do not take over this question about the replaced ones, which ${answer}: ${one.text}`;
  });
}

// A question lists its rows as `p1:1-40 p1:45`.
function hasLostRows(question) {
  const present = new Set(modes().map((mode) => mode.row));
  for (const [, mark, first, last] of String(question.rows).matchAll(/(\w+):(\d+)(?:-(\d+))?/g)) {
    for (let number = Number(first); number <= Number(last ?? first); number += 1) {
      if (!present.has(`${mark}:${number}`)) return true;
    }
  }
  return false;
}

// What a note in a file says stays true when its rows are replaced. What arose from the rows alone is asked anew.
function outlivesItsRows(question) {
  const answers = [question.answers].flat();
  const isFromTheRows =
    question.file.startsWith("the pasted block") || /at one frequency|has rows for/.test(question.text);
  const changedNothing = answers.length > 1 && answers.includes(question.answer);
  return !isFromTheRows && !changedNothing;
}

// An answer that is not written into the grid, like the worst of an open question, fits only the rows as they were
// read. It is known to stay right through a change of a name or a power, a gap that is filled, or a row that goes.
function valuesAsRead() {
  const found = new Set();
  for (const transmitter of work.tree?.transmitters ?? []) {
    for (const [index, mode] of (transmitter.modes ?? [transmitter]).entries()) {
      const row = mode.row ?? `${transmitter.name} ${index}`;
      for (const [key, value] of Object.entries(mode)) {
        if (!["name", "power", "row"].includes(key) && !key.startsWith("x_"))
          found.add(JSON.stringify([row, key, value]));
      }
    }
  }
  return found;
}

let asRead = null;
document.addEventListener("checked", () => {
  const isPending = (one) => (one.answer ? [one.answers].flat().some((own) => own.name === one.answer) : one.worst);
  asRead = latest.answeredFor.length && questions().some(isPending) ? valuesAsRead() : null;
});
document.addEventListener("formchanged", () => {
  if (asRead === null) return;
  const wasAGap = (value) => asRead.has(JSON.stringify([...JSON.parse(value).slice(0, 2), given.gap]));
  if ([...valuesAsRead()].every((value) => asRead.has(value) || wasAGap(value))) return;
  const point =
    "Rows were edited or added while a question about them was open. Its answers fit the rows as they were read.";
  setUnsettled([...unsettled(), `${point} Check every row once you have answered it.`]);
});

// A block without headings has filled modes of this transmitter. They may be chains of one mode, or several radios.
// A mode that came from a file keeps the questions about that file.
export async function askAboutPasted(transmitter) {
  const marksOfFiles = questions()
    .filter((one) => !one.file.startsWith("the pasted block"))
    .map((one) => markOf(one.rows));
  const own = transmitter.modes.filter((mode) => !marksOfFiles.includes(markOf(mode.row)));
  const frequencyOf = (mode) => mode.frequency ?? mode.band ?? transmitter.frequency ?? work.tree.frequency ?? "";
  const mark = unusedMark();
  try {
    const texts = own.map((mode) => [String(mode.name ?? ""), String(frequencyOf(mode))]);
    const answer = await ask("/pasted", { modes: texts, mark });
    own.forEach((mode, index) => setValue(mode, "row", answer.questions.length ? answer.rows[index] : ""));
    takeQuestions(mark, answer.questions);
  } catch (error) {
    const point = `The modes pasted for ${transmitter.name} may be chains, or radios that transmit together.`;
    setUnsettled([...unsettled(), `${point} ${error.message}`]);
  }
}

// A question, such as whether a power is that of each chain, is about the rows that were there when it was asked.
export function askAboutAddedMode(transmitter) {
  if (!latest.answeredFor.includes(transmitter.name)) return;
  const point = `A question about other modes of ${transmitter.name} does not cover a mode that is added to them.`;
  setUnsettled([...unsettled(), `${point} Give the new mode its own chains, power and gain in full.`]);
}

export async function answerQuestion(question, answer) {
  const before = sent();
  withdraw();
  try {
    const { tree } = await ask("/answer", { work: before, question, answer });
    if (work.text !== before.text || work.treeIsNewer) throw new Error("The case has changed. Answer again.");
    remember();
    work.tree = tree;
    asRead = null;
    showForm();
    formChanged();
  } catch (error) {
    notify(error.message, true);
    changed();
  }
  byId("verdict").focus();
}
