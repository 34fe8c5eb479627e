// Each error stands at its cell, with its cure. One that has no cell stands at its row or its section.

import { byId, element, showTab } from "../page.js";
import { noteRow } from "./grid.js";

const within = (selector) => [...byId("form").querySelectorAll(selector)];

function inputAt(path) {
  const wanted = path.join(".");
  const inputs = within("[data-path], [data-key]");
  const pathOf = (input) => input.dataset.path ?? input.dataset.key;
  const exact = inputs.find((input) => wanted === pathOf(input) || wanted.startsWith(`${pathOf(input)}.`));
  return exact ?? inputs.find((input) => pathOf(input).startsWith(`${wanted}.`));
}

// The deepest row of the grid that holds the path.
function rowAt(path) {
  const wanted = `${path.join(".")}.`;
  return within("#grid tr[data-row]").findLast((row) => row.dataset.row && wanted.startsWith(`${row.dataset.row}.`));
}

const sectionAt = (path) => within("[data-section]").find((section) => section.dataset.section === path[0]);

export function clearErrors() {
  for (const shown of within(".error-row, .at-cell")) shown.remove();
  for (const input of within("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
    input.removeAttribute("aria-describedby");
  }
}

export function showErrors(errors) {
  errors.forEach((error, index) => {
    if (error.path === null) return;
    const input = inputAt(error.path);
    const row = input ? input.closest("tr") : rowAt(error.path);
    const label = input?.dataset.label ?? input?.labels[0]?.textContent;
    const text = `${label ? `${label}: ` : ""}${error.problem} ${error.cure}`;
    const message = element("p", { class: "at-cell", id: `error-${index}` }, text);
    input?.setAttribute("aria-invalid", "true");
    input?.setAttribute("aria-errormessage", message.id);
    input?.setAttribute("aria-describedby", message.id);
    if (row) {
      if (!row.nextElementSibling?.matches(".error-row")) row.after(noteRow("error-row"));
      row.nextElementSibling.querySelector("div").append(message);
    } else if (input) input.closest(".fields").append(message);
    else sectionAt(error.path)?.append(message);
  });
}

export function goToLine(line) {
  showTab("yaml");
  const text = byId("text");
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).join("\n").length + (line > 1 ? 1 : 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTop = (line - 5) * parseFloat(getComputedStyle(text).lineHeight);
}

export function goTo(path, line) {
  const isUsable = path !== null && !byId("fields").hidden;
  const input = isUsable
    ? (inputAt(path) ?? rowAt(path)?.querySelector("input") ?? sectionAt(path)?.querySelector("input, button"))
    : null;
  if (!input) {
    goToLine(line);
    return;
  }
  showTab("form");
  input.focus();
  input.scrollIntoView({ block: "center" });
}
