// A starter's values are marked as examples, in the case itself, until each is typed over or kept.

import { isMapping } from "../work.js";

const MARKS = "x_example";
const marksOf = (holder) => (isMapping(holder[MARKS]) ? holder[MARKS] : {});
const isWithin = (marked, key) => marked === key || marked.startsWith(`${key}.`);
const valueUnder = (holder, key) => key.split(".").reduce((value, step) => value?.[step], holder);

export const isMarked = (holder, key) => marksOf(holder)[key] !== undefined;

// `holder` is the case, a transmitter or a mode, and `key` is dotted, as in chains.0.power.
export function isExample(holder, key) {
  const marks = Object.entries(marksOf(holder));
  return marks.some(([marked, value]) => isWithin(marked, key) && valueUnder(holder, marked) === value);
}

export function markAsExample(holder, key) {
  const value = valueUnder(holder, key);
  if (typeof value === "string") holder[MARKS] = { ...marksOf(holder), [key]: value };
}

export function unmark(holder, key) {
  const marks = marksOf(holder);
  for (const marked of Object.keys(marks)) {
    if (isWithin(marked, key)) delete marks[marked];
  }
  if (!Object.keys(marks).length) delete holder[MARKS];
}

// For a value that has moved to another key.
export function moveMarks(holder, from, to) {
  const marks = marksOf(holder);
  for (const marked of Object.keys(marks).filter((one) => isWithin(one, from))) {
    marks[to + marked.slice(from.length)] = marks[marked];
    delete marks[marked];
  }
}
