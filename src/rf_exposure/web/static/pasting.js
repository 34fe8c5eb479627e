// A block from a spreadsheet. One with headings is read as a table would be; one without fills the cells in turn.

import { readTable } from "./files.js";
import { restructured, rowOf, setCell, shownColumns } from "./grid.js";
import { renamer } from "./groups.js";
import { byId, notify } from "./page.js";
import { remember, work } from "./work.js";

const NAME = { key: "name" };
const QUOTED_OR_PLAIN = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g;

// Excel puts a cell in quotes if it holds a line break.
function cellsOf(text) {
  const lines = [[]];
  for (const [, quoted, plain, after] of text.replace(/\r\n?/g, "\n").matchAll(QUOTED_OR_PLAIN)) {
    lines.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (after === "") break;
    if (after === "\n") lines.push([]);
  }
  return lines.filter((cells) => cells.some(Boolean) || cells.length > 1 || cells !== lines.at(-1));
}

function hasHeadings(lines) {
  const hasAFigure = (cells) => cells.some((cell) => /^[-+−±<]?\s*\.?\d/.test(cell));
  const namesAField = lines[0].some((cell) => /[([（]|power|freq|gain|mode/i.test(cell));
  return lines[0].filter(Boolean).length > 1 && namesAField && !hasAFigure(lines[0]) && lines.slice(1).some(hasAFigure);
}

function fill(owner, columns, cells) {
  cells.forEach((text, index) => {
    if (index < columns.length) setCell(owner, columns[index], text);
  });
}

// From that mode on. A block never runs on into another transmitter: this one gets the modes that it needs.
function fillModes(transmitter, from, columns, lines) {
  const modes = (transmitter.modes ??= []);
  lines.forEach((cells, step) => {
    modes[from + step] ??= { name: `Mode ${from + step + 1}` };
    fill(modes[from + step], columns, cells);
  });
}

// Each name in the first column is a transmitter, and a blank repeats the one above. One that is pasted over another
// with its modes keeps none of that other's values.
function fillTransmitters(from, columns, lines) {
  const linesOf = new Map();
  let name = work.tree.transmitters[from].name ?? "";
  for (const [first, ...cells] of lines) {
    name = first || name;
    linesOf.set(name, [...(linesOf.get(name) ?? []), cells]);
  }
  const transmitters = work.tree.transmitters;
  const renamers = transmitters.map(renamer);
  [...linesOf].forEach(([own, ownLines], step) => {
    if (lines[0].length > 1 && transmitters[from + step]?.name !== own) transmitters[from + step] = {};
    const transmitter = (transmitters[from + step] ??= {});
    renamers[from + step]?.(own);
    transmitter.name = own;
    if (lines[0].length > 1) fillModes(transmitter, 0, columns, ownLines);
  });
}

// Whether the grid has that many rows from this transmitter on, each a transmitter with no modes.
function areSingleRows(from, count) {
  const own = work.tree.transmitters.slice(from, from + count);
  return own.length === count && own.every((one) => one.modes === undefined && one.modes_from === undefined);
}

function paste(input, lines) {
  const row = rowOf(input);
  const all = [NAME, ...shownColumns()];
  const columns = all.slice(all.findIndex((column) => column.key === input.dataset.column));
  const startsWithTransmitters = row.kind === "transmitter" && columns[0] === NAME;
  const room = columns.length + (startsWithTransmitters ? 1 : 0);
  if (lines.some((cells) => cells.slice(room).some(Boolean))) {
    notify(`Nothing was pasted: from this cell the grid has only ${room} columns. Add one, or copy the headings too.`, true);
    return;
  }
  if (row.kind === "case" && lines.length > 1) {
    notify("Nothing was pasted: this row holds one value for every transmitter. Paste at a transmitter or a mode.", true);
    return;
  }
  remember();
  if (startsWithTransmitters) fillTransmitters(row.index, columns, lines);
  else if (row.kind === "mode") fillModes(row.above[0].owner, row.index, columns, lines);
  else if (lines.length === 1) fill(row.owner, columns, lines[0]);
  else if (areSingleRows(row.index, lines.length)) {
    lines.forEach((cells, step) => fill(work.tree.transmitters[row.index + step], columns, cells));
  } else fillModes(row.owner, 0, columns, lines);
  if (byId("notice").matches(".alarm")) notify("");
  restructured(input.dataset.path);
}

byId("grid").addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const lines = cellsOf(text);
  if (!event.target.dataset.column || lines.flat().length < 2) return;
  event.preventDefault();
  const row = rowOf(event.target);
  const transmitter = row.kind === "mode" ? row.above[0] : row;
  if (hasHeadings(lines)) readTable(new File([text], "pasted.tsv"), transmitter.index);
  else paste(event.target, lines);
});
