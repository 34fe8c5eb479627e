// A value between the case and its cell. The case always has the unit, and a cell leaves out that of its heading.

import { implied, isMapping, setValue, valueAt, work } from "../../work.js";
import { isExample, markAsExample, unmark } from "../examples.js";
import { renamer } from "../groups.js";
import { giverOf, markPlace } from "./rows.js";

const FIGURES_AND_SIGNS = /^[-+−–—±<>≤≥≦≧=~\s\d.,;/&]+$/;
const JOINTS = { duty_cycle: " × ", frequency: "; " };

// Whether it is a number, a range, a list or a tolerance with no unit.
export function isBare(text) {
  const plain = text.normalize("NFKC").replace(/(?<=\d)e(?=[-+]?\d)| to | and /gi, " ");
  return /\d$/.test(plain) && FIGURES_AND_SIGNS.test(plain);
}

// The figures of a text that is in this unit, and otherwise null.
function figuresIn(text, unit) {
  const spelled = (words) => words.replace(/[µμ]/g, "u").replaceAll("²", "2");
  const figures = text.slice(0, -unit.length).trim();
  return spelled(text).endsWith(spelled(unit)) && isBare(figures) ? figures : null;
}

// A value as one text that means the same, also where the case has a list or a mapping.
function textOf(value, column) {
  if (Array.isArray(value)) return value.map((item) => textOf(item, column)).join(JOINTS[column.key] ?? ", ");
  if (isMapping(value)) return value.on_time && value.period ? `${value.on_time} / ${value.period}` : "(see YAML)";
  const word = String(value ?? "").toLowerCase();
  return Object.hasOwn(column.words, word) ? column.words[word] : (value ?? "");
}

export const ownText = (row, column) => textOf(valueAt(row.owner, column.key), column);

// The value that holds for a row, with its unit, whether it is the row's own or not.
export function fullText(row, column) {
  if (column.key === "name") return ownText(row, column);
  const owner = giverOf(row, column.key)?.owner ?? {};
  return textOf(valueAt(owner, column.key) ?? implied(owner, column.key), column);
}

export const unitOf = (column) => work.units?.[column.key];

// A column starts in the unit of its values, if they agree. After that only the user changes it.
export function settleUnit(column, rows) {
  if (!column.units.length || unitOf(column)) return;
  const used = new Set();
  for (const row of rows) {
    const unit = column.units.find((one) => figuresIn(ownText(row, column), one) !== null);
    if (unit) used.add(unit);
  }
  work.units = { ...work.units, [column.key]: used.size === 1 ? [...used][0] : column.units[0] };
}

export function asShown(text, column) {
  return unitOf(column) ? (figuresIn(text, unitOf(column)) ?? text) : text;
}

// The unit that a text takes from its column. A bare duty cycle of 1 or less is a fraction, as it is in a case.
export function unitTaken(text, column) {
  if (column.key === "duty_cycle") return Number(text.replace(",", ".")) > 1 ? "%" : undefined;
  return isBare(text) ? unitOf(column) : undefined;
}

function choiceNamed(text, column) {
  const labels = Object.entries(column.words).map(([value, label]) => [value, label.toLowerCase()]);
  const whole = labels.find(([, label]) => label === text.toLowerCase());
  const begun = labels.filter(([, label]) => label.startsWith(text.toLowerCase()));
  if (whole) return whole[0];
  return !column.is_list && begun.length === 1 ? begun[0][0] : undefined;
}

function listNamed(text, column) {
  const items = text.split(/\s*[,;]\s*/).flatMap((item) => choiceNamed(item, column) ?? item.split(/\s+/));
  return items.filter(Boolean).map((item) => choiceNamed(item, column) ?? item);
}

function valueOf(text, column) {
  if (text === "") return "";
  if (column.is_list) return listNamed(text, column);
  const unit = unitTaken(text, column);
  return unit ? `${text} ${unit}` : (choiceNamed(text, column) ?? text);
}

export const holdsExample = (row, column) => isExample(...markPlace(row, column.key));

export function showsExample(row, column) {
  const giver = giverOf(row, column.key);
  return giver !== undefined && holdsExample(giver, column);
}

// A mode that is named by its frequency, as in `802.11b, 2437 MHz`, must not keep that name at another frequency.
function renameFor(mode, frequency) {
  const [name, old] = [String(mode.name ?? ""), mode.frequency];
  if (frequency === "" || (name !== old && !name.endsWith(`, ${old}`))) return;
  mode.name = name.slice(0, -old.length) + frequency;
}

// Writes what was typed into the case. A list or mapping that already says the same is left as it is.
export function write(row, column, typed, rename) {
  const text = typed.trim();
  if (row.kind === "transmitter" && column.key === "name") (rename ?? renamer(row.owner))(text);
  if (text === "" || text !== ownText(row, column) || unitTaken(text, column)) {
    if (row.kind === "mode" && column.key === "frequency") renameFor(row.owner, valueOf(text, column));
    setValue(row.owner, column.key, valueOf(text, column));
  }
  unmark(...markPlace(row, column.key));
}

// Writes what was copied in the grid. A cell that inherits just that goes on doing so, and an example stays one.
export function writeCopy(row, column, text, isAnExample) {
  if (column.key !== "name" && text !== "" && text === implied(row.owner, column.key)) write(row, column, "");
  if (ownText(row, column) === "" && fullText(row, column) === text) return;
  write(row, column, text);
  if (isAnExample) markAsExample(...markPlace(row, column.key));
}
