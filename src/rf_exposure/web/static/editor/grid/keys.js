// The keys of a spreadsheet.

import { byId } from "../../page.js";
import { sheet } from "../grid.js";
import { cancelEdit, currentEdit, editAtTheEnd, extendTo, moveBy, moveTo, placeOf } from "./cursor.js";
import { clearSelection, fillDown } from "./ranges.js";

const FAR = 1e6;
const PAGE = 12;
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const LEAPS = { PageUp: [-PAGE, 0], PageDown: [PAGE, 0], Home: [0, -FAR], End: [0, FAR] };

function selectAll() {
  moveTo({ down: 0, across: 0 });
  extendTo({ down: sheet.lines.length, across: sheet.columns.length });
}

// What a key does, or nothing if it is left to the cell's text.
function commandOf(event) {
  const { key, shiftKey } = event;
  const withControl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const edit = currentEdit();
  if (key === "Enter") return () => moveBy(shiftKey ? -1 : 1, 0, false);
  if (key === "Escape") return cancelEdit;
  if (key === "F2") return editAtTheEnd;
  if (withControl && key.toLowerCase() === "d") return fillDown;
  if (key in ARROWS && !event.altKey) {
    const [down, across] = ARROWS[key].map((step) => step * (withControl ? FAR : 1));
    return edit?.keepsArrows && across ? undefined : () => moveBy(down, across, shiftKey);
  }
  if (edit) return undefined;
  if (key in LEAPS) return () => moveBy(...LEAPS[key], shiftKey);
  if (key === "Delete" && !shiftKey) return clearSelection;
  if (withControl && key.toLowerCase() === "a") return selectAll;
  return undefined;
}

byId("grid").addEventListener("keydown", (event) => {
  const command = placeOf(event.target) && !event.isComposing && commandOf(event);
  if (!command) return;
  event.preventDefault();
  command();
});
