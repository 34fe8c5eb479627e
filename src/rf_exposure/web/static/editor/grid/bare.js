// Excel gives bare numbers. The page says which unit they were taken in, and one click gives them another.

import { byId, button, element } from "../../page.js";
import { remember } from "../../undo.js";
import { gridChanged } from "../grid.js";
import { write } from "./values.js";

function sentence(column, own, all) {
  const [{ unit }] = own;
  const retake = (other) => {
    remember();
    for (const one of own) {
      one.unit = other;
      write(one.row, column, `${one.text} ${other}`);
    }
    gridChanged();
    showBareNumbers(all);
  };
  const others = column.units.filter((other) => other !== unit);
  const buttons = others.map((other) =>
    button(other, () => retake(other), { class: "link", "aria-label": `Take the pasted ${column.label} in ${other}` }),
  );
  const taken = element("b", {}, `${column.label} in ${unit}`);
  return element("span", {}, taken, ...(buttons.length ? [" (or", ...buttons.flatMap((one) => [" ", one]), ")"] : []));
}

// Each of `taken` has a row, a column, the pasted text and the unit that it was given.
export function showBareNumbers(taken) {
  const columns = [...new Set(taken.map((one) => one.column))];
  const ownOf = (column) => taken.filter((one) => one.column === column);
  const sentences = columns.map((column) => sentence(column, ownOf(column), taken));
  const said = element("p", {}, "Pasted numbers with no unit were taken as:", ...sentences);
  byId("units").replaceChildren(...(columns.length ? [said] : []));
}

const forgetBareNumbers = () => byId("units").replaceChildren();

for (const type of ["newstep", "otherwork"]) document.addEventListener(type, forgetBareNumbers);
document.addEventListener("checked", (event) => event.detail.hasNewValues && forgetBareNumbers());
