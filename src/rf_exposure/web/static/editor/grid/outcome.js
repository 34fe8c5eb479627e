// What the latest check says of the grid's rows: their results, their errors and the questions about them.

import { latest } from "../../checking.js";
import { byId } from "../../page.js";
import { clearErrors, showErrors } from "../errors.js";
import { noteRow, sheet } from "../grid.js";

const MOST_ROWS_ABOVE_A_QUESTION = 8;

function showResults() {
  for (const { row, cells } of sheet.lines) {
    const result = latest.isCurrent ? latest.rows[row.path] : undefined;
    for (const { column, td } of cells.filter((cell) => cell.column.result)) {
      td.textContent = result?.[column.result] ?? "";
      if (column.result !== "margin") continue;
      td.dataset.state = result?.state ?? "";
      td.title = result?.about ?? "";
    }
  }
}

// A question stands under its rows. Its words and buttons are those that came with the verdict.
function showQuestion({ id, rows, columns }) {
  const paths = new Set(rows);
  const lines = sheet.lines.filter((line) => paths.has(line.row.path));
  for (const { cells } of lines) {
    const changed = cells.filter(({ column }) => columns.includes(column.key));
    const name = cells.find(({ row, column }) => column.of === row.kind);
    for (const { td } of [name, ...changed]) td.classList.add("asked");
  }
  const words = byId("verdict").querySelector(`[data-asked="${CSS.escape(id)}"] .question`);
  if (!words) return;
  const note = noteRow("question-row", words.cloneNode(true));
  note.dataset.asked = id;
  const last = lines.slice(0, MOST_ROWS_ABOVE_A_QUESTION).at(-1) ?? sheet.lines.at(-1);
  const chains = sheet.lines.filter(({ row }) => row.kind === "chain" && row.above[0] === last.row);
  (chains.at(-1) ?? last).tr.after(note);
}

// Results go at once with the verdict. Errors and questions stay until the next, so that the rows do not jump.
export function showOutcome() {
  showResults();
  if (!latest.isCurrent) return;
  clearErrors();
  for (const note of byId("grid").querySelectorAll(".question-row")) note.remove();
  for (const td of byId("grid").querySelectorAll(".asked")) td.classList.remove("asked");
  if (byId("fields").hidden) return;
  latest.questions.toReversed().forEach(showQuestion);
  showErrors(latest.errors);
}

export function goToQuestion(id) {
  const note = byId("grid").querySelector(`[data-asked="${CSS.escape(id)}"]`);
  note?.scrollIntoView({ block: "center" });
  note?.querySelector("button").focus();
}

document.addEventListener("verdictchanged", showOutcome);
