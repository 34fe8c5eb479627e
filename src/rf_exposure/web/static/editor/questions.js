// The questions about what was dropped or pasted. They go into the case with its modes, and leave with them.

import { beforeChecking, changed, formChanged, withdraw } from "../checking.js";
import { ask, byId, notify } from "../page.js";
import { showForm } from "../views.js";
import { remember } from "../undo.js";
import { sent, setUnsettled, setValue, unsettled, work } from "../work.js";
import { isOfAPaste, noteTheRows, questionsNow, transmittersRenamed } from "./standing.js";

const markOf = (rows) => String(rows ?? "").split(":")[0];
const modes = () => (work.tree?.transmitters ?? []).flatMap((transmitter) => transmitter.modes ?? []);

// What the rows of one file or block are known by.
export function unusedMark() {
  const taken = new Set([...modes().map((mode) => markOf(mode.row)), ...questionsNow().map((one) => markOf(one.rows))]);
  let number = 1;
  while (taken.has(`p${number}`)) number += 1;
  return `p${number}`;
}

// Adds the questions about the rows that have this mark, and removes those whose rows are all gone. Gives a point to
// settle for each of those that may still be true of the device.
export function takeQuestions(mark, added) {
  const inUse = new Set(modes().map((mode) => markOf(mode.row)));
  const kept = questionsNow().filter((one) => markOf(one.rows) !== mark && inUse.has(markOf(one.rows)));
  const lost = questionsNow().filter((one) => markOf(one.rows) !== mark && hasLostRows(one) && outlivesItsRows(one));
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
  const isFromTheRows = isOfAPaste(question) || /at one frequency|has rows for/.test(question.text);
  const changedNothing = answers.length > 1 && answers.includes(question.answer);
  return !isFromTheRows && !changedNothing;
}

// A block without headings has filled modes of this transmitter. They may be chains of one mode, or several radios.
// A mode that came from a file keeps the questions about that file.
export async function askAboutPasted(transmitter) {
  const marksOfFiles = questionsNow()
    .filter((one) => !isOfAPaste(one))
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

export const NAMES_A_CHAIN = /chain|\bant|\bport|\bpath|stream|\btx/i;

// A question that arose from the rows alone follows them while it is open. Rows that come to be named as chains raise one.
beforeChecking.push(async () => {
  for (const transmitter of transmittersRenamed()) {
    const marks = transmitter.modes.map((mode) => markOf(mode.row));
    const own = questionsNow().filter((one) => marks.includes(markOf(one.rows)));
    const namedAsChains = transmitter.modes.filter((mode) => NAMES_A_CHAIN.test(mode.name ?? ""));
    const isToBeAsked = own.length ? own.every((one) => isOfAPaste(one) && !one.answer) : namedAsChains.length > 1;
    if (isToBeAsked) await askAboutPasted(transmitter);
  }
});

export async function answerQuestion(question, answer) {
  const before = sent();
  withdraw();
  try {
    const { tree } = await ask("/answer", { work: before, question, answer });
    if (work.text !== before.text || work.treeIsNewer) throw new Error("The case has changed. Answer again.");
    remember();
    work.tree = tree;
    noteTheRows();
    showForm();
    formChanged();
  } catch (error) {
    notify(error.message, true);
    changed();
  }
  byId("verdict").focus();
}
