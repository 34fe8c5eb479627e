// The active cell, the selected range, and typing into a cell.
//
// The active cell has the focus, with all its text selected, so that typing replaces it. What is typed goes into the
// case at once, and Escape takes it back.

import { changed, formChanged } from "../../checking.js";
import { byId, button } from "../../page.js";
import { remember, takeBack } from "../../undo.js";
import { showForm } from "../../views.js";
import { valueAt } from "../../work.js";
import { gridChanged, sheet, showValues } from "../grid.js";
import { renamer, showGroups } from "../groups.js";
import { showJudgements } from "../judgements.js";
import { ownText, write } from "./values.js";

const grid = byId("grid");
let active = { down: 0, across: 0 };
let corner = active; // the other end of the range
// Null unless the active cell is being edited. With `keepsArrows`, Left and Right move within its text.
let edit = null;
let isDragging = false;
let isRedrawing = false;

const cellAt = ({ down, across }) => sheet.lines[down]?.cells[across];
const clamp = (number, count) => Math.min(Math.max(number, 0), count - 1);
const within = ({ down, across }) => ({
  down: clamp(down, sheet.lines.length),
  across: clamp(across, sheet.columns.length),
});

export const activeCell = () => cellAt(active);
export const currentEdit = () => edit;

export function placeOf(node) {
  const td = node?.closest?.("#grid td");
  if (!td) return null;
  const down = sheet.lines.findIndex((line) => line.tr === td.parentElement);
  return down >= 0 && td.cellIndex < sheet.columns.length ? { down, across: td.cellIndex } : null;
}

// The selected cells, row by row.
export function selection() {
  const [top, bottom] = [active.down, corner.down].sort((one, other) => one - other);
  const [left, right] = [active.across, corner.across].sort((one, other) => one - other);
  return sheet.lines.slice(top, bottom + 1).map((line) => line.cells.slice(left, right + 1));
}

function clearRange() {
  for (const td of grid.querySelectorAll(".selected")) td.classList.remove("selected");
}

function showRange() {
  clearRange();
  const cells = selection().flat();
  if (cells.length > 1) cells.forEach(({ td }) => td.classList.add("selected"));
}

function choose({ row, column }, choice) {
  remember();
  let chosen = [choice];
  if (column.is_list) {
    const own = [valueAt(row.owner, column.key) ?? []].flat().map((value) => String(value).toLowerCase());
    chosen = own.includes(choice) ? own.filter((value) => value !== choice) : [...own, choice];
  }
  finishEdit();
  write(row, column, chosen.join(", "));
  gridChanged();
}

// The line of help says what the cell is for, and has a button for each of its choices.
function showHelp(cell) {
  const { row, column, td, input } = cell;
  const onmousedown = (event) => event.preventDefault();
  const choices = (input ? column.choices : []).map((choice) =>
    button(column.words[choice], () => choose(activeCell(), choice), { onmousedown, tabindex: -1 }),
  );
  let help = `${column.help} ${td.title}`;
  if (row.file && !column.result) help = `This row is read from ${row.file}, and is edited there.`;
  byId("help").replaceChildren(help, ...choices);
}

export function beginEdit(keepsArrows) {
  const { td, input } = activeCell();
  if (!input) return;
  edit = { ...edit, keepsArrows };
  td.classList.add("editing");
  corner = active;
  clearRange();
}

export function editAtTheEnd() {
  const { input } = activeCell();
  beginEdit(true);
  input?.setSelectionRange(input.value.length, input.value.length);
}

export function finishEdit() {
  if (!edit) return;
  edit = null;
  grid.querySelector(".editing")?.classList.remove("editing");
  showValues();
}

export function cancelEdit() {
  const hasTyped = edit?.hasTyped;
  finishEdit();
  if (hasTyped) {
    takeBack();
    changed();
    showForm();
  }
  moveTo(active);
}

export function moveTo(place) {
  finishEdit();
  active = corner = within(place);
  const cell = activeCell();
  (cell.input ?? cell.td).focus({ preventScroll: true });
  cell.input?.select();
  cell.td.scrollIntoView({ block: "nearest", inline: "nearest" });
  clearRange();
  showHelp(cell);
}

export function extendTo(place) {
  finishEdit();
  activeCell().input?.select();
  corner = within(place);
  cellAt(corner).td.scrollIntoView({ block: "nearest", inline: "nearest" });
  showRange();
}

export function moveBy(down, across, isExtending) {
  const from = isExtending ? corner : active;
  (isExtending ? extendTo : moveTo)({ down: from.down + down, across: from.across + across });
}

export function focusPath(path) {
  const place = placeOf(grid.querySelector(`input[data-path="${CSS.escape(path)}"]`));
  if (place) moveTo(place);
  return place !== null;
}

// Finds a place again after rows or columns have come or gone.
function finder(place) {
  const { row, column } = cellAt(place);
  return () => {
    const down = sheet.lines.findIndex((line) => line.row.path === row.path);
    const across = sheet.columns.indexOf(column);
    return within({ down: down < 0 ? place.down : down, across: across < 0 ? place.across : across });
  };
}

// Draws the grid anew. The focus and the range stay, and so does an edit whose value is still the case's.
export function keepingTheCursor(draw) {
  const before = placeOf(document.activeElement) && activeCell();
  const finders = before ? [finder(active), finder(corner)] : [];
  const { value, selectionStart, selectionEnd } = before?.input ?? {};
  const editBefore = edit;
  edit = null;
  isRedrawing = true;
  draw();
  [active, corner] = before ? finders.map((find) => find()) : [within(active), within(active)];
  const { row, column, td, input } = activeCell();
  if (before) (input ?? td).focus({ preventScroll: true });
  isRedrawing = false;
  if (!before) return;
  input?.select();
  showRange();
  const isSameCell = input?.dataset.path === before.input?.dataset.path;
  if (!editBefore || !isSameCell || ownText(row, column) !== ownText(before.row, before.column)) return;
  edit = { ...editBefore, rename: undefined };
  td.classList.add("editing");
  input.value = td.dataset.text = value;
  input.setSelectionRange(selectionStart, selectionEnd);
}

// Undo takes back all that was typed in one edit.
grid.addEventListener("input", (event) => {
  const { row, column, input } = activeCell();
  if (event.target !== input) return;
  beginEdit(edit?.keepsArrows ?? false);
  if (!edit.hasTyped) remember();
  edit.hasTyped = true;
  if (column.of === "transmitter") edit.rename ??= renamer(row.owner);
  write(row, column, input.value, edit.rename);
  if (edit.rename) {
    showGroups();
    showJudgements();
  }
  showValues();
  formChanged();
});

grid.addEventListener("focusin", (event) => {
  const place = placeOf(event.target);
  if (!place || isRedrawing) return;
  const isBackInTheEdit = edit && cellAt(place) === activeCell();
  if (!isBackInTheEdit) moveTo(place);
});

// A change of window is no end to an edit or a range.
grid.addEventListener("focusout", (event) => {
  if (isRedrawing || document.activeElement === event.target) return;
  finishEdit();
  clearRange();
});

grid.addEventListener("mousedown", (event) => {
  const place = placeOf(event.target);
  if (!place || (edit && cellAt(place) === activeCell())) return;
  const isInTheRange = event.target.closest(".selected") !== null;
  event.preventDefault();
  if (event.button !== 0 && isInTheRange) return;
  isDragging = event.button === 0;
  if (event.shiftKey && placeOf(document.activeElement)) extendTo(place);
  else moveTo(place);
});
grid.addEventListener("mousemove", (event) => {
  isDragging &&= event.buttons === 1;
  const place = isDragging && placeOf(event.target);
  if (place && cellAt(place) !== cellAt(corner)) extendTo(place);
});
document.addEventListener("mouseup", () => (isDragging = false));
grid.addEventListener("dblclick", (event) => {
  if (placeOf(event.target) && !edit) editAtTheEnd();
});
