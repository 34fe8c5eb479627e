// Pasting. One cell fills the selection, a block with headings is read as a table, and any other fills the cells in turn.

import { withdraw } from "../../checking.js";
import { byId, notify } from "../../page.js";
import { askAboutLost } from "../../reading/merging.js";
import { readTable } from "../../reading/reading.js";
import { notifyOfStep, remember } from "../../undo.js";
import { setUnsettled, unsettled, work } from "../../work.js";
import { gridChanged, sheet } from "../grid.js";
import { renamer } from "../groups.js";
import { NAMES_A_CHAIN, askAboutPasted } from "../questions.js";
import { TELL_ROWS_APART } from "../standing.js";
import { unusedName } from "./actions.js";
import { showBareNumbers } from "./bare.js";
import { activeCell, currentEdit, finishEdit, moveTo, placeOf, selection } from "./cursor.js";
import { OWN_COPY } from "./ranges.js";
import { CHAIN_KEYS, caseRow, chainsOf, rowUnder } from "./rows.js";
import { fullText, unitTaken, write, writeCopy } from "./values.js";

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

const raise = (point) => setUnsettled([...unsettled(), point]);
const rowOfTransmitter = (owner) => rowUnder(caseRow(), "transmitter", owner, work.tree.transmitters.indexOf(owner));

// A block has its `lines` and, if it was copied in the grid, what that `copy` says of itself. While it is pasted, it
// gathers the `bare` numbers that were given a unit, the `blanks`, and the transmitters `toAskAbout`.
function put(block, row, column, text) {
  const unit = unitTaken(text, column);
  if (unit) block.bare.push({ row, column, text, unit });
  if (text === "") block.blanks.push({ row, column });
  if (block.copy) writeCopy(row, column, text, block.copy.examples.includes(text));
  else write(row, column, text);
}

function fill(block, row, columns, texts) {
  columns.slice(0, texts.length).forEach((column, index) => put(block, row, column, texts[index]));
}

// A list of channels repeats its mode's name, which a case would refuse. Each gets its frequency, as from a table.
function nameChannelsApart(modes, pasted) {
  const isAChannel = (mode) => modes.some((other) => other.name === mode.name && other.frequency !== mode.frequency);
  for (const mode of pasted.filter((one) => one.name && typeof one.frequency === "string" && isAChannel(one))) {
    mode.name = `${mode.name}, ${mode.frequency}`;
  }
}

// From that mode on. A block never runs on into another transmitter: this one gets the modes that it needs.
function fillModes(block, transmitter, from, columns, lines) {
  const modes = (transmitter.modes ??= []);
  const addsModes = from + lines.length > Math.max(modes.length, 1);
  lines.forEach((texts, step) => {
    modes[from + step] ??= { name: unusedName("Mode", modes) };
    fill(block, rowUnder(rowOfTransmitter(transmitter), "mode", modes[from + step], from + step), columns, texts);
  });
  nameChannelsApart(modes, modes.slice(from, from + lines.length));
  const filled = columns.filter((column, index) => lines.some((texts) => texts[index]));
  const labelsOf = (texts) => texts.filter((text, index) => TELL_ROWS_APART.includes(columns[index]?.key)).join();
  if (filled.some((column) => TELL_ROWS_APART.includes(column.key))) block.toAskAbout.add(transmitter);
  const isNamed = filled.some((column) => column.key === "name");
  if (addsModes && !isNamed && new Set(lines.map(labelsOf)).size < lines.length) {
    const what = `Rows that nothing tells apart were pasted as modes of ${transmitter.name}, which are not summed.`;
    raise(`${what} If they transmit together, undo this and paste them into chains or transmitters.`);
  }
}

function fillChains(block, { above: [parent], index }, columns) {
  const chains = (parent.owner.chains = chainsOf(parent.owner));
  block.lines.forEach((texts, step) => {
    chains[index + step] ??= {};
    const row = rowUnder(parent, "chain", chains[index + step], index + step);
    columns.slice(0, texts.length).forEach((column, across) => {
      if (CHAIN_KEYS.includes(column.key)) put(block, row, column, texts[across]);
    });
  });
}

// A column of names alone renames the transmitters in turn.
function renameTransmitters(from, lines) {
  const transmitters = work.tree.transmitters;
  const renamers = transmitters.map(renamer);
  lines.forEach(([name], step) => {
    if (!name) return;
    renamers[from + step]?.(name);
    (transmitters[Math.min(from + step, transmitters.length)] ??= {}).name = name;
  });
}

// Each name in the first column is a transmitter, and a blank repeats the one above. A name that the case has fills
// that transmitter. A new one is added, and only the transmitter at the cursor ever gives way to one.
function fillTransmitters(block, from, columns) {
  const transmitters = work.tree.transmitters;
  const atTheCursor = transmitters[from];
  const linesOf = new Map();
  let name = atTheCursor.name ?? "";
  for (const [first, ...texts] of block.lines) {
    name = first || name;
    linesOf.set(name, [...(linesOf.get(name) ?? []), texts]);
  }
  const added = [...linesOf.keys()].filter((own) => !transmitters.some((one) => (one.name ?? "") === own));
  const givesWay = added.length > 0 && !linesOf.has(atTheCursor.name ?? "");
  if (givesWay) {
    renamer(atTheCursor)(added[0]);
    notifyOfStep(`${added[0]} has replaced ${atTheCursor.name}.`);
  }
  transmitters.splice(givesWay ? from : from + 1, givesWay ? 1 : 0, ...added.map((own) => ({ name: own })));
  const named = (own) => transmitters.find((one) => (one.name ?? "") === own);
  for (const [own, lines] of linesOf) fillModes(block, named(own), 0, columns, lines);
  askAboutChains([...linesOf.keys()].map(named));
  if (givesWay) askAboutLost(atTheCursor, named(added[0]).modes);
}

// Separate transmitters are summed, but correlated chains have the gain of an array on top of that.
function askAboutChains(transmitters) {
  const frequenciesOf = (one) => JSON.stringify((one.modes ?? [one]).map((mode) => mode.frequency ?? mode.band));
  const mayBeChains = transmitters.filter((one) => {
    const hasATwin = transmitters.some((other) => other !== one && frequenciesOf(other) === frequenciesOf(one));
    return NAMES_A_CHAIN.test(one.name) || (hasATwin && /\d/.test(frequenciesOf(one)));
  });
  if (mayBeChains.length < 2) return;
  const what = `${mayBeChains.map((one) => one.name).join(", ")} were pasted as separate transmitters.`;
  raise(`${what} If they are chains of one radio, undo this and paste them into chains, which may be correlated.`);
}

// Excel copies a merged cell as its value and then blanks, and a blank here takes the value of a row above the block.
function askAboutBlanks(columns, lines) {
  columns.forEach((column, index) => {
    const texts = lines.filter((line) => line.some(Boolean)).map((line) => line[index] ?? "");
    if (column.of || !texts.some((text, row) => row > 0 && !text && texts[row - 1])) return;
    raise(
      `In the pasted block, ${column.label} is blank under a cell that is filled. A blank does not repeat that cell.`,
    );
  });
}

// Whether the grid has that many rows from this transmitter on, each a transmitter with no modes.
function areSingleRows(from, count) {
  const own = work.tree.transmitters.slice(from, from + count);
  return own.length === count && own.every((one) => one.modes === undefined && one.modes_from === undefined);
}

// The lines of the grid from this cell on, if they are of the same kinds as those that were copied.
function linesLike({ copy }, { td }) {
  if (!copy) return null;
  const lines = sheet.lines.slice(placeOf(td).down).slice(0, copy.kinds.length);
  const kinds = lines.filter(({ row }) => !row.file).map(({ row }) => row.kind);
  return kinds.join() === copy.kinds.join() ? lines : null;
}

// The columns that a block fills. Two of them at a chain's power are its power and its gain.
function columnsFor({ lines, copy }, { row, column }) {
  const columns = sheet.columns.slice(sheet.columns.indexOf(column)).filter((one) => !one.result);
  const isPowerAndGain = !copy && row.kind === "chain" && column.key === "power" && lines[0].length === 2;
  return isPowerAndGain ? columns.filter((one) => CHAIN_KEYS.includes(one.key)) : columns;
}

// Says why a block cannot be pasted at a cell, if it cannot.
function obstacle(block, cell) {
  const { lines, copy } = block;
  const { row, column } = cell;
  const columns = columnsFor(block, cell);
  if (row.file) return `this row is read from ${row.file}, and is edited there.`;
  if (column.result) return "this column is calculated.";
  if (lines.some((texts) => texts.slice(columns.length).some(Boolean))) {
    return `from this cell the grid has only ${columns.length} columns. Add one, or copy the headings too.`;
  }
  if (linesLike(block, cell)) return "";
  if (copy && lines.length > 1 && copy.kinds.some((kind) => kind !== (row.kind === "chain" ? "chain" : "mode"))) {
    return "the copied rows are not of the same kinds as those here, and would mean something else.";
  }
  if (row.kind === "case" && (lines.length > 1 || column.of)) {
    return "this row holds one value for every transmitter. Paste at a transmitter or a mode.";
  }
  const isBeyondAChain = (text, index) => text && !columns[index].of && !CHAIN_KEYS.includes(columns[index].key);
  if (row.kind === "chain" && lines.some((texts) => texts.some(isBeyondAChain))) {
    return "a chain has only a power and a gain.";
  }
  if (row.kind === "mode" && column.of === "transmitter" && lines.some(([name]) => name)) {
    return "this row is a mode. Paste the names of transmitters at a transmitter.";
  }
  return "";
}

function fillFrom(block, cell) {
  const { lines } = block;
  const { row, column } = cell;
  const columns = columnsFor(block, cell);
  if (!block.copy) askAboutBlanks(columns, lines);
  if (row.kind === "chain") fillChains(block, row, columns);
  else if (row.kind === "mode" && column.of === "transmitter") {
    fillModes(
      block,
      row.above[0].owner,
      row.index,
      columns.slice(1),
      lines.map((texts) => texts.slice(1)),
    );
  } else if (row.kind === "mode") fillModes(block, row.above[0].owner, row.index, columns, lines);
  else if (column.of === "mode") fillModes(block, row.owner, 0, columns, lines);
  else if (column.of && lines.every((texts) => texts.length === 1)) renameTransmitters(row.index, lines);
  else if (column.of) fillTransmitters(block, row.index, columns.slice(1));
  else if (lines.length === 1) fill(block, row, columns, lines[0]);
  else if (areSingleRows(row.index, lines.length)) {
    const filled = work.tree.transmitters.slice(row.index, row.index + lines.length);
    filled.forEach((transmitter, step) => fill(block, rowOfTransmitter(transmitter), columns, lines[step]));
    notifyOfStep(`The block has filled the rows of ${filled.map((one) => one.name).join(", ")}.`);
  } else fillModes(block, row.owner, 0, columns, lines);
}

function fillCellForCell(block, lines, across) {
  lines.forEach(({ row, cells }, down) => {
    cells.slice(across, across + block.lines[down].length).forEach(({ column, input }, step) => {
      const text = block.lines[down][step];
      if (!input) return;
      if (row.kind === "mode" && column.of && text !== row.owner.name) block.toAskAbout.add(row.above[0].owner);
      put(block, row, column, text);
    });
  });
}

// A case in which no transmitters work together was not declared so for those that a block brings.
function askAboutNewTransmitters(namesBefore) {
  const added = (work.tree.transmitters ?? []).map((one) => one.name).filter((name) => !namesBefore.includes(name));
  const hasMore = (work.tree.transmitters ?? []).length > namesBefore.length;
  if (hasMore && String(work.tree.simultaneous).toLowerCase() === "none") {
    raise(`The case says that no transmitters work at the same time. That now holds for ${added.join(", ")} too.`);
  }
}

// A blank in a copy stood for no value at all. Where it lands, it may take one from a row above.
function askAboutInherited({ copy, blanks }) {
  const heirs = blanks.filter(({ row, column }) => copy && fullText(row, column) !== "");
  const values = new Set(heirs.map(({ row, column }) => `${column.label}: ${fullText(row, column)}`));
  if (values.size)
    raise(`The pasted rows take these from a row above, and the copied ones did not: ${[...values].join("; ")}.`);
}

async function pasteBlock(block, cell) {
  const why = obstacle(block, cell);
  if (why) {
    notify(`Nothing was pasted: ${why}`, true);
    return;
  }
  remember();
  const namesBefore = (work.tree.transmitters ?? []).map((one) => one.name);
  const alike = linesLike(block, cell);
  if (alike) fillCellForCell(block, alike, cell.td.cellIndex);
  else fillFrom(block, cell);
  askAboutNewTransmitters(namesBefore);
  askAboutInherited(block);
  withdraw();
  for (const transmitter of block.toAskAbout) await askAboutPasted(transmitter);
  gridChanged();
  showBareNumbers(block.bare);
}

function pasteOneValue(block, cells) {
  remember();
  for (const { row, column } of cells) put(block, row, column, block.lines[0][0]);
  gridChanged();
  showBareNumbers(block.bare);
}

function placeForATable(row) {
  const own = row.kind === "chain" ? row.above[0] : row;
  if (own.kind === "mode") return { name: own.above[0].owner.name, from: own.index };
  return own.kind === "transmitter" ? { name: own.owner.name, from: 0 } : undefined;
}

// The results that a copy holds are not pasted back.
function blockOf(clipboard) {
  const copy = JSON.parse(clipboard.getData(OWN_COPY) || "null");
  const lines = cellsOf(clipboard.getData("text/plain")).map((texts) => texts.slice(0, copy?.width || undefined));
  return { lines, copy, bare: [], blanks: [], toAskAbout: new Set() };
}

document.addEventListener("paste", (event) => {
  const place = placeOf(event.target) ?? placeOf(document.activeElement);
  const block = place && blockOf(event.clipboardData);
  if (!block?.lines.length) return;
  if (sheet.lines[place.down].cells[place.across] !== activeCell()) moveTo(place);
  const isOneValue = block.lines.flat().length === 1;
  if (isOneValue && currentEdit()) return;
  event.preventDefault();
  finishEdit();
  if (byId("notice").matches(".alarm")) notify("");
  const [[first]] = selection();
  const editable = selection()
    .flat()
    .filter((cell) => cell.input);
  if (isOneValue && editable.length) pasteOneValue(block, editable);
  else if (!block.copy && !first.row.file && hasHeadings(block.lines)) {
    readTable(new File([event.clipboardData.getData("text/plain")], "pasted.tsv"), placeForATable(first.row));
  } else pasteBlock(block, first);
});
