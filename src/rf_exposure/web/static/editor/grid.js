// Drawing the grid: a row for the case and for each transmitter, mode and chain, and a column for each field in use.

import { formChanged } from "../checking.js";
import { byId, element, given } from "../page.js";
import { remember } from "../undo.js";
import { save, valueAt, work } from "../work.js";
import { actionsOf } from "./grid/actions.js";
import { focusPath, keepingTheCursor } from "./grid/cursor.js";
import { showOutcome } from "./grid/outcome.js";
import { CHAIN_KEYS, FAMILIES, allRows, isOverridden, pathIn, rowInWords } from "./grid/rows.js";
import { asShown, fullText, holdsExample, ownText, settleUnit, unitOf } from "./grid/values.js";
import { showGroups } from "./groups.js";
import { showJudgements } from "./judgements.js";

const USUAL = ["tune_up", "gain", "distance"];
const PLAIN = { units: [], choices: [], words: {} };
const NAMES = [
  {
    ...PLAIN,
    key: "name",
    of: "transmitter",
    label: "Transmitter",
    help: "A radio. Its modes never transmit together.",
  },
  { ...PLAIN, key: "name", of: "mode", label: "Mode", help: "Left blank, a mode is called by its band or frequency." },
];
const RESULTS = [
  { ...PLAIN, result: "eirp", label: "Avg. EIRP", unit: "dBm", help: "Time-averaged EIRP, with the tune-up." },
  { ...PLAIN, result: "margin", label: "Margin", unit: "dB", help: "The least margin over the markets." },
];

// Each line has a `row`, its `tr` and its `cells`. Each cell has a `row`, a `column`, its `td` and, if it can be
// edited, an `input`.
export const sheet = { columns: [], lines: [] };

// Once shown, a column stays, so that none goes while it is being emptied.
function columnsInUse(rows) {
  const isUsed = (key) => rows.some((row) => valueAt(row.owner, key) !== undefined);
  const isMeasured = isUsed("measured");
  const wanted = [...work.columns, ...(isMeasured ? ["distance"] : USUAL)];
  for (const family of isMeasured ? FAMILIES.slice(1) : FAMILIES) {
    if (!family.some(isUsed)) wanted.push(family[0]);
  }
  if (isUsed("chains")) wanted.push(...CHAIN_KEYS, "correlated");
  const found = given.columns.filter((column) => wanted.includes(column.key) || isUsed(column.key));
  work.columns = found.map((column) => column.key);
  return found;
}

export function hasPlaceFor(row, column) {
  if (column.result) return false;
  if (column.of) return column.of === row.kind;
  return row.kind !== "chain" || CHAIN_KEYS.includes(column.key);
}

function unitChooser(column) {
  const onchange = (event) => {
    remember();
    work.units = { ...work.units, [column.key]: event.target.value };
    save();
    showValues();
  };
  const help = "The unit of a number that is typed or pasted without one. Values that are there keep theirs.";
  const attributes = { "aria-label": `Unit for ${column.label}`, "data-help": help, onchange };
  const chooser = element("select", attributes, ...column.units.map((unit) => new Option(unit)));
  chooser.value = unitOf(column);
  return chooser;
}

function heading(column) {
  const unit = column.units.length > 1 ? unitChooser(column) : (column.unit ?? unitOf(column) ?? "");
  const attributes = { scope: "col", class: column.result ? `result ${column.result}` : "" };
  const label = element("span", { class: column.label.includes(" ") ? "" : "one-word" }, column.label);
  return element("th", attributes, label, element("span", { class: "unit" }, unit));
}

function inputFor(row, column) {
  return element("input", {
    "data-path": pathIn(row, column.key),
    "data-column": column.key,
    "data-label": column.label,
    "aria-label": `${column.label}, ${rowInWords(row)}`,
    autocomplete: "off",
    spellcheck: "false",
    size: 1,
  });
}

function cellOf(row, column) {
  if (hasPlaceFor(row, column) && !row.file) {
    const input = inputFor(row, column);
    return { row, column, input, td: element("td", { class: "typed" }, input) };
  }
  const td = element("td", { tabindex: -1, class: column.result ? `result ${column.result}` : "fixed" });
  if (column.of === "transmitter" && row.kind === "case") td.append("All");
  if (column.of === "mode" && row.kind === "chain") td.append(`Chain ${row.index + 1}`);
  return { row, column, td };
}

function lineOf(row) {
  const cells = sheet.columns.map((column) => cellOf(row, column));
  const actions = element("td", { class: "actions" }, ...actionsOf(row));
  const attributes = { class: row.file ? `${row.kind} from-table` : row.kind, "data-row": row.path };
  return { row, cells, tr: element("tr", attributes, ...cells.map((cell) => cell.td), actions) };
}

export function noteRow(kind, ...children) {
  const td = element("td", { colspan: sheet.columns.length + 1 }, element("div", {}, ...children));
  return element("tr", { class: `note-row ${kind}` }, td);
}

function noteOnTable({ transmitter, modes, more }) {
  const files = [...new Set(modes.map((mode) => mode.file))].join(" and ");
  const unseen = more ? ` ${more} more are judged, and not shown.` : "";
  return noteRow("table-note", `These modes of ${transmitter} are read from ${files}, and are edited there.${unseen}`);
}

function showValue({ row, column, td, input }) {
  const own = asShown(ownText(row, column), column);
  const inherited = asShown(fullText(row, column), column);
  if (!input) {
    td.textContent = inherited;
    td.classList.toggle("inherited", own === "");
    return;
  }
  if (!td.classList.contains("editing") && input.value !== own) input.value = own;
  input.placeholder = inherited;
  td.dataset.text = input.value || inherited; // this sets the column's width
  const isAnExample = holdsExample(row, column);
  td.classList.toggle("example", isAnExample);
  input.title = isAnExample ? "This is still an example." : "";
}

// Shows every value anew. The cell that is being edited keeps what was typed.
export function showValues() {
  const rows = sheet.lines.map((line) => line.row);
  const overridden = [];
  for (const { row, cells, tr } of sheet.lines) {
    for (const cell of cells.filter(({ column }) => hasPlaceFor(row, column))) {
      showValue(cell);
      const { column } = cell;
      const isHandedDown = ["case", "transmitter"].includes(row.kind) && !column.of && ownText(row, column) !== "";
      const isIdle = isHandedDown && isOverridden(row, column.key, rows);
      cell.td.classList.toggle("overridden", isIdle);
      if (isIdle) overridden.push(`${column.label}: ${ownText(row, column)}`);
    }
    tr.querySelector(".keep")?.toggleAttribute("hidden", !tr.querySelector(".example"));
  }
  const why = "Not used, because every mode has a nearer value:";
  byId("overridden").textContent = overridden.length ? `${why} ${overridden.join("; ")}.` : "";
}

function draw() {
  const rows = allRows();
  const columns = columnsInUse(rows);
  for (const column of columns) settleUnit(column, rows);
  sheet.columns = [...NAMES, ...columns, ...RESULTS];
  sheet.lines = rows.map(lineOf);
  const body = element("tbody");
  for (const { row, tr } of sheet.lines) body.append(...(row.startsTable ? [noteOnTable(row.startsTable)] : []), tr);
  const last = element("th", { scope: "col" }, element("span", { class: "unseen" }, "Actions"));
  byId("grid").replaceChildren(element("thead", {}, element("tr", {}, ...sheet.columns.map(heading), last)), body);
  showValues();
  showOutcome();
}

export const showGrid = () => keepingTheCursor(draw);

// After any change to the case from the grid, except typing.
export function gridChanged(pathToFocus) {
  formChanged();
  showGrid();
  showGroups();
  showJudgements();
  if (pathToFocus !== undefined && !focusPath(pathToFocus)) byId("add-transmitter").focus();
}

byId("show-column").addEventListener("click", () => {
  const key = byId("add-column").value;
  if (!key) return;
  remember();
  work.columns.push(key);
  byId("add-column").value = "";
  save();
  showGrid();
  focusPath([...byId("grid").querySelectorAll(`input[data-column="${key}"]`)].at(-1).dataset.path);
});
