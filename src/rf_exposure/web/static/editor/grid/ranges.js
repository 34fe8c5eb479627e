// What is done to a range: copying, cutting, clearing and filling down.

import { element } from "../../page.js";
import { remember } from "../../undo.js";
import { gridChanged, hasPlaceFor, sheet } from "../grid.js";
import { currentEdit, finishEdit, placeOf, selection } from "./cursor.js";
import { fullText, ownText, showsExample, write, writeCopy } from "./values.js";

// Under this type a copy says what its rows were, and which of its values are examples.
export const OWN_COPY = "application/x-rf-exposure";

// A copy has each value that holds for a cell, with its unit, so that it means the same wherever it goes.
function copiedText({ row, column, td }) {
  if (hasPlaceFor(row, column)) return fullText(row, column);
  return column.result ? td.textContent.replace(/^[-−]?[\d.]+(?= |$)/, `$& ${column.unit}`) : td.textContent;
}

function asTabbed(lines) {
  const quoted = (text) => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return lines.map((texts) => `${texts.map(quoted).join("\t")}\n`).join("");
}

// Excel prefers this form, in which a cell can be declared as text: 1/8 and 1-11 would otherwise become dates.
function asHtml(lines) {
  const cell = (text) => `<td style='mso-number-format:"\\@"'>${element("span", {}, text).innerHTML}</td>`;
  return `<table>${lines.map((texts) => `<tr>${texts.map(cell).join("")}</tr>`).join("")}</table>`;
}

function copy(clipboard) {
  const range = selection();
  const lines = range.map((cells) => cells.map(copiedText));
  const examples = range.flat().filter(({ row, column }) => hasPlaceFor(row, column) && showsExample(row, column));
  const own = {
    kinds: range.map(([{ row }]) => row.kind),
    examples: examples.map(copiedText),
    width: range[0].filter(({ column }) => !column.result).length,
  };
  clipboard.setData("text/plain", asTabbed(lines));
  clipboard.setData("text/html", asHtml(lines));
  clipboard.setData(OWN_COPY, JSON.stringify(own));
}

export function clearSelection() {
  const filled = selection()
    .flat()
    .filter(({ row, column, input }) => input && ownText(row, column) !== "");
  if (!filled.length) return;
  remember();
  for (const { row, column } of filled) write(row, column, "");
  gridChanged();
}

// The first row of the range fills the others. A range of one row is filled from the row above it.
export function fillDown() {
  finishEdit();
  const range = selection();
  const above = sheet.lines[placeOf(range[0][0].td).down - 1];
  if (range.length === 1 && above) range.unshift(range[0].map(({ td }) => above.cells[td.cellIndex]));
  if (range.length === 1) return;
  remember();
  const [sources, ...lines] = range;
  sources.forEach((source, index) => {
    if (!hasPlaceFor(source.row, source.column)) return;
    const text = copiedText(source);
    const isAnExample = showsExample(source.row, source.column);
    for (const { row, column, input } of lines.map((cells) => cells[index])) {
      if (input) writeCopy(row, column, text, isAnExample);
    }
  });
  gridChanged();
}

for (const type of ["copy", "cut"]) {
  document.addEventListener(type, (event) => {
    if (!placeOf(document.activeElement) || currentEdit()) return;
    event.preventDefault();
    copy(event.clipboardData);
    if (type === "cut") clearSelection();
  });
}
