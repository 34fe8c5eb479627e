// A block from a spreadsheet. One with headings is read as a table would be; one without fills the cells in turn.

import { readTable } from "./files.js";
import { restructured, rowOf, setCell, shownColumns } from "./grid.js";
import { renamer } from "./groups.js";
import { askAboutLost } from "./merging.js";
import { byId, notify } from "./page.js";
import { remember, setUnsettled, unsettled, work } from "./work.js";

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

// A column of names alone renames the transmitters in turn.
function renameTransmitters(from, lines) {
  const transmitters = work.tree.transmitters;
  const renamers = transmitters.map(renamer);
  lines.forEach(([name], step) => {
    if (!name) return;
    renamers[from + step]?.(name);
    (transmitters[from + step] ??= {}).name = name;
  });
}

// Each name in the first column is a transmitter, and a blank repeats the one above. A name that the case has fills
// that transmitter. A new one is added, and only the transmitter at the cursor ever gives way to one.
function fillTransmitters(from, columns, lines) {
  const transmitters = work.tree.transmitters;
  const atTheCursor = transmitters[from];
  const linesOf = new Map();
  let name = atTheCursor.name ?? "";
  for (const [first, ...cells] of lines) {
    name = first || name;
    linesOf.set(name, [...(linesOf.get(name) ?? []), cells]);
  }
  const added = [...linesOf.keys()].filter((own) => !transmitters.some((one) => (one.name ?? "") === own));
  const givesWay = added.length > 0 && !linesOf.has(atTheCursor.name ?? "");
  if (givesWay) {
    renamer(atTheCursor)(added[0]);
    notify(`${added[0]} has replaced ${atTheCursor.name}. Undo takes this back.`);
  }
  transmitters.splice(givesWay ? from : from + 1, givesWay ? 1 : 0, ...added.map((own) => ({ name: own })));
  const named = (own) => transmitters.find((one) => (one.name ?? "") === own);
  for (const [own, ownLines] of linesOf) fillModes(named(own), 0, columns, ownLines);
  if (givesWay) askAboutLost(atTheCursor, named(added[0]).modes);
}

// Excel copies a merged cell as its value and then blanks, and a blank here takes the value of a row above the block.
function askAboutBlanks(columns, lines) {
  const points = unsettled();
  columns.forEach((column, index) => {
    const cells = lines.filter((line) => line.some(Boolean)).map((line) => line[index] ?? "");
    if (column === NAME || !cells.some((text, row) => row > 0 && !text && cells[row - 1])) return;
    points.push(
      `In the pasted block, ${column.label} is blank under a cell that is filled. A blank does not repeat that cell.`,
    );
  });
  setUnsettled(points);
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
    notify(
      `Nothing was pasted: from this cell the grid has only ${room} columns. Add one, or copy the headings too.`,
      true,
    );
    return;
  }
  if (row.kind === "case" && lines.length > 1) {
    notify(
      "Nothing was pasted: this row holds one value for every transmitter. Paste at a transmitter or a mode.",
      true,
    );
    return;
  }
  remember();
  if (byId("notice").matches(".alarm")) notify("");
  askAboutBlanks(startsWithTransmitters ? [NAME, ...columns] : columns, lines);
  if (startsWithTransmitters && lines.every((cells) => cells.length === 1)) renameTransmitters(row.index, lines);
  else if (startsWithTransmitters) fillTransmitters(row.index, columns, lines);
  else if (row.kind === "mode") fillModes(row.above[0].owner, row.index, columns, lines);
  else if (lines.length === 1) fill(row.owner, columns, lines[0]);
  else if (areSingleRows(row.index, lines.length)) {
    const filled = work.tree.transmitters.slice(row.index, row.index + lines.length);
    filled.forEach((transmitter, step) => fill(transmitter, columns, lines[step]));
    notify(`The block has filled the rows of ${filled.map((one) => one.name).join(", ")}. Undo takes this back.`);
  } else fillModes(row.owner, 0, columns, lines);
  restructured(input.dataset.path);
  byId("units").querySelector("button")?.scrollIntoView({ block: "nearest" });
}

byId("grid").addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const lines = cellsOf(text);
  if (!event.target.dataset.column || lines.flat().length < 2) return;
  event.preventDefault();
  const row = rowOf(event.target);
  const places = {
    mode: { name: row.above[0]?.owner.name, from: row.index },
    transmitter: { name: row.owner.name, from: 0 },
  };
  if (hasHeadings(lines)) readTable(new File([text], "pasted.tsv"), places[row.kind]);
  else paste(event.target, lines);
});
