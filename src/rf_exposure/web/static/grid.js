// The grid: a row for the case, for each transmitter and for each mode, and a column for each field in use.

import { formChanged } from "./checking.js";
import { leaveGroups, renamer, showGroups } from "./groups.js";
import { byId, button, element, given, showTab } from "./page.js";
import { implied, remember, save, setValue, valueAt, work } from "./work.js";

// A nearer value of any field in a family takes the place of them all.
const FAMILIES = [
  ["power", "eirp", "erp", "field_strength", "chains"],
  ["frequency", "band", "channel"],
];
const USUAL = ["tune_up", "gain", "distance"];
const BARE_NUMBER = /^[-+−±]?\s*[\d.,]+(\s*[-–~±]\s*[\d.,]+)?$/;
const grid = byId("grid");
let rows = [];
let columns = [];

// `above` has the rows that it inherits from, the nearest first.
function rowsOf(tree) {
  const top = { kind: "case", owner: tree, path: "", above: [] };
  const found = [top];
  (tree.transmitters ?? []).forEach((owner, index) => {
    const transmitter = { kind: "transmitter", owner, path: `transmitters.${index}`, above: [top], index };
    found.push(transmitter);
    (owner.modes ?? []).forEach((mode, number) => {
      const path = `${transmitter.path}.modes.${number}`;
      found.push({ kind: "mode", owner: mode, path, above: [transmitter, top], index: number });
    });
  });
  return found;
}

// Once shown, a column stays, so that none goes while it is being emptied.
function columnsInUse() {
  const isUsed = (key) => rows.some((row) => valueAt(row.owner, key) !== undefined);
  const isMeasured = isUsed("measured");
  const wanted = [...work.columns, ...(isMeasured ? ["distance"] : USUAL)];
  for (const family of isMeasured ? FAMILIES.slice(1) : FAMILIES) {
    if (!family.some(isUsed)) wanted.push(family[0]);
  }
  const found = given.columns.filter((column) => wanted.includes(column.key) || isUsed(column.key));
  work.columns = found.map((column) => column.key);
  return found;
}

export const shownColumns = () => columns;
export const rowOf = (input) => rows.find((row) => row.path === input.closest("tr").dataset.row);
const textOf = (value) => (typeof value === "object" && !Array.isArray(value) ? "…" : [value].flat().join(", "));

export function setCell(owner, column, text) {
  setValue(owner, column.key, column.is_list ? text.split(/[,;\s]+/).filter(Boolean) : text.trim());
}

// The row whose value of a field holds for this one, if there is any.
function giverOf(row, key) {
  const family = FAMILIES.find((keys) => keys.includes(key)) ?? [];
  for (const level of [row, ...row.above]) {
    if (valueAt(level.owner, key) !== undefined || implied(level.owner, key)) return level;
    if (key !== "band" && family.some((other) => level.owner[other] !== undefined)) break;
  }
  return null;
}

function inherited(row, key) {
  const owner = giverOf(row, key)?.owner ?? {};
  return textOf(valueAt(owner, key) ?? implied(owner, key) ?? "");
}

// Whether every mode under a row has a nearer value. The modes of a table are not known here.
function isOverridden(row, key) {
  const below = rows.filter((other) => other.above.includes(row));
  const hasATable = [row, ...below].some(({ owner }) => owner.modes_from !== undefined);
  const modes = below.filter((other) => other.owner.modes === undefined);
  if (hasATable || !modes.length || work.tree.transmitters_from !== undefined) return false;
  return modes.every((mode) => giverOf(mode, key) !== row);
}

function showInherited() {
  const overridden = [];
  for (const line of grid.querySelectorAll("tr[data-row]")) {
    const row = rows.find((one) => one.path === line.dataset.row);
    for (const input of line.querySelectorAll('input:not([data-column="name"])')) {
      input.placeholder = inherited(row, input.dataset.column);
      input.title = input.value || input.placeholder;
      const isIdle = input.value !== "" && row.kind !== "mode" && isOverridden(row, input.dataset.column);
      input.classList.toggle("overridden", isIdle);
      if (isIdle) overridden.push(`${input.dataset.label}: ${input.value}`);
    }
  }
  const why = "Not used, because every mode has a nearer value:";
  byId("overridden").textContent = overridden.length ? `${why} ${overridden.join("; ")}.` : "";
}

// Excel gives bare numbers. Their unit is never guessed, but one click gives it to a whole column.
function offerUnits() {
  const offers = [];
  for (const column of columns.filter((one) => one.units.length)) {
    const bare = rows.filter((row) => BARE_NUMBER.test(valueAt(row.owner, column.key) ?? ""));
    const give = (unit) => {
      remember();
      for (const row of bare) setValue(row.owner, column.key, `${valueAt(row.owner, column.key)} ${unit}`);
      restructured(`${bare[0].path}.${column.key}`);
    };
    const buttons = column.units.map((unit) => button(unit, () => give(unit)));
    if (bare.length > 1)
      offers.push(element("p", {}, `${column.label}: ${bare.length} numbers have no unit. They are in`, ...buttons));
  }
  byId("units").replaceChildren(...offers);
}

function cell(row, column, label) {
  const path = row.path ? `${row.path}.${column.key}` : column.key;
  const of = row.kind === "case" ? "every transmitter" : `${row.kind} ${row.index + 1}`;
  const input = element("input", {
    "data-path": path,
    "data-column": column.key,
    "data-label": label,
    "data-help": column.help ?? "",
    "aria-label": `${label}, ${of}${row.kind === "mode" ? ` of transmitter ${row.above[0].index + 1}` : ""}`,
    autocomplete: "off",
    spellcheck: "false",
    size: 1,
  });
  input.value = input.title = textOf(valueAt(row.owner, column.key) ?? "");
  let rename = null;
  input.addEventListener("blur", () => (rename = null));
  input.addEventListener("input", () => {
    const namesATransmitter = row.kind === "transmitter" && column.key === "name";
    if (namesATransmitter) rename ??= renamer(row.owner);
    setCell(row.owner, column, input.value);
    input.title = input.value;
    if (namesATransmitter) {
      rename(input.value.trim());
      showGroups();
    }
    showInherited();
    offerUnits();
    formChanged();
  });
  return element("td", {}, input);
}

export function restructured(pathToFocus) {
  showGrid();
  showGroups();
  formChanged();
  const inputs = [...grid.querySelectorAll("input")];
  (inputs.find((input) => input.dataset.path === pathToFocus) ?? byId("add-transmitter")).focus();
}

// A transmitter with no modes is its own only mode, and that one must not be lost to the new one.
function addMode(row) {
  remember();
  const hasNone = row.owner.modes === undefined && row.owner.modes_from === undefined;
  row.owner.modes ??= hasNone ? [{ name: "Mode 1" }] : [];
  row.owner.modes.push({ name: `Mode ${row.owner.modes.length + 1}` });
  restructured(`${row.path}.modes.${row.owner.modes.length - 1}.name`);
}

function remove(row) {
  remember();
  const [parent] = row.above;
  const key = row.kind === "mode" ? "modes" : "transmitters";
  setValue(parent.owner, key, parent.owner[key].toSpliced(row.index, 1));
  if (row.kind === "transmitter") leaveGroups(row.owner.name);
  restructured(`${rows[rows.indexOf(row) - 1].path}.name`);
}

function actions(row) {
  const known = ["name", "modes", ...given.columns.map((column) => column.key.split(".")[0])];
  const others = row.kind === "case" ? [] : Object.keys(row.owner).filter((key) => !known.includes(key));
  const link = (label, onclick, about) => button(label, onclick, { class: "link", title: about, "aria-label": about });
  const found = [];
  if (others.length)
    found.push(
      link(others[0] + (others.length > 1 ? "…" : ""), () => showTab("yaml"), `Edit as YAML: ${others.join(", ")}`),
    );
  if (row.kind === "transmitter")
    found.push(link("+ mode", () => addMode(row), `Add a mode to transmitter ${row.index + 1}`));
  if (row.kind !== "case") found.push(link("✕", () => remove(row), `Remove ${row.kind} ${row.index + 1}`));
  return element("td", { class: "actions" }, ...found);
}

function line(row) {
  const name = { key: "name" };
  const first = {
    case: () => [element("th", { colspan: 2, scope: "row" }, "Every transmitter")],
    transmitter: () => [cell(row, name, "Transmitter"), element("td")],
    mode: () => [element("td"), cell(row, name, "Mode")],
  }[row.kind]();
  const cells = columns.map((column) => cell(row, column, column.label));
  return element("tr", { class: row.kind, "data-row": row.path }, ...first, ...cells, actions(row));
}

export function showGrid() {
  rows = rowsOf(work.tree);
  columns = columnsInUse();
  const labels = ["Transmitter", "Mode", ...columns.map((column) => column.label), ""];
  const head = element("tr", {}, ...labels.map((label) => element("th", { scope: "col" }, label)));
  grid.replaceChildren(element("thead", {}, head), element("tbody", {}, ...rows.map(line)));
  showInherited();
  offerUnits();
}

// Up, Down and Enter move within a column, as in a spreadsheet.
grid.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!step || !event.target.dataset.column || event.isComposing) return;
  const inputs = [...grid.querySelectorAll(`input[data-column="${event.target.dataset.column}"]`)];
  event.preventDefault();
  inputs[inputs.indexOf(event.target) + step]?.select();
  inputs[inputs.indexOf(event.target) + step]?.focus();
});

byId("add-transmitter").addEventListener("click", () => {
  remember();
  const transmitters = (work.tree.transmitters ??= []);
  transmitters.push({ name: `Radio ${transmitters.length + 1}` });
  restructured(`transmitters.${transmitters.length - 1}.name`);
});

byId("show-column").addEventListener("click", () => {
  const key = byId("add-column").value;
  if (!key) return;
  work.columns.push(key);
  byId("add-column").value = "";
  save();
  showGrid();
  document.dispatchEvent(new CustomEvent("regridded"));
  [...grid.querySelectorAll(`input[data-column="${key}"]`)].at(-1).focus();
});
