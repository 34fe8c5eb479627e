// A verdict in a word, with a sign that tells it apart without colour.

import { element } from "../page.js";

export const VERDICTS = {
  pass: ["✓", "Pass"],
  fail: ["✕", "Fail"],
  "evaluation-required": ["!", "Evaluation required"],
  error: ["?", "No verdict"],
  waiting: ["…", "Checking"],
};

export function verdictMark(verdict) {
  const [sign, word] = VERDICTS[verdict];
  return element("span", { class: `verdict-mark is-${verdict}` }, element("b", { "aria-hidden": true }, sign), word);
}
