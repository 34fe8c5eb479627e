// The single fields, and the markets.

import { formChanged } from "../checking.js";
import { byId, element, given } from "../page.js";
import { remember } from "../undo.js";
import { bulk, isMapping, setValue, valueAt, work } from "../work.js";
import { isExample, unmark } from "./examples.js";
import { showGroups } from "./groups.js";
import { showJudgements } from "./judgements.js";

const fields = [...document.querySelectorAll("[data-key]")];
const ticks = [...document.querySelectorAll("[data-rule]")];
const KEYS_SHOWN = [
  "device",
  "report",
  "rules",
  "population",
  "transmitters",
  "transmitters_from",
  "simultaneous",
  "chains",
  "judgements",
  "unsettled",
  "questions",
];
const KEYS_IN_WORDS = {
  claimed: "an exhibit's printed figures",
  columns: "a table's columns",
  editions: "editions of the standards",
  format: "the version of the case's format",
  lab: "the lab's profile",
  sheet: "a table's sheets",
  units: "a table's units",
  waive: "waived warnings",
};

export function keysInWords(keys) {
  const spelled = (key) => key.replace(/[._]/g, " ").replace(/\b(pmn|hvin|fvin|hmn)\b/, (name) => name.toUpperCase());
  return keys.map((key) => (Object.hasOwn(KEYS_IN_WORDS, key) ? KEYS_IN_WORDS[key] : spelled(key))).join(", ");
}

function rules() {
  const typed = [work.tree.rules ?? given.defaultRules].flat().map((name) => String(name).toLowerCase());
  return typed.map((name) => given.aliases[name] ?? name);
}

function showValue(input) {
  const value = valueAt(work.tree, input.dataset.key) ?? "";
  input.disabled = typeof value !== "string";
  const text = input.disabled ? "(see YAML)" : value;
  if (input.options && ![...input.options].some((option) => option.value === text)) input.add(new Option(text));
  input.value = text;
  showExample(input);
}

function showExample(input) {
  const isAnExample = isExample(work.tree, input.dataset.key);
  input.classList.toggle("example", isAnExample);
  input.closest(".field").querySelector(".keep").hidden = !isAnExample;
}

export function keepExample(key) {
  remember();
  unmark(work.tree, key);
  showFields();
  showGroups();
  formChanged();
  (byId(key) ?? byId("together").querySelector(":checked")).focus();
}

// An identifier is asked for only where its market is, or where it has a value.
function showIdentifiers() {
  const markets = ticks.filter((tick) => tick.checked).map((tick) => tick.dataset.of);
  for (const field of document.querySelectorAll("[data-market]")) {
    field.hidden = !markets.includes(field.dataset.market) && !field.querySelector("input").value;
  }
}

function showMethodsNamed() {
  const named = [...byId("methods").querySelectorAll(":checked")].map((tick) => tick.labels[0].textContent.trim());
  for (const tick of ticks.filter((one) => one.dataset.rule === one.dataset.of)) {
    tick.indeterminate = !tick.checked && ticks.some((other) => other.checked && other.dataset.of === tick.dataset.of);
  }
  byId("methods-named").textContent = named.length ? `: ${named.join("; ")}` : "";
}

function showOtherKeys() {
  const shown = [...KEYS_SHOWN];
  shown.push(...fields.map((input) => input.dataset.key), ...given.columns.map((column) => column.key.split(".")[0]));
  const nested = ["device", "report"].filter((key) => isMapping(work.tree[key]));
  const keys = [
    ...Object.keys(work.tree),
    ...nested.flatMap((key) => Object.keys(work.tree[key]).map((own) => `${key}.${own}`)),
  ];
  const others = keys.filter((key) => !shown.includes(key) && !key.startsWith("x_"));
  const toYaml = element("button", { type: "button", class: "link", "data-tab": "yaml" }, "Edit them as YAML");
  byId("other-keys").replaceChildren(...(others.length ? [`The case also has: ${keysInWords(others)}. `, toYaml] : []));
  const files = Object.keys(bulk.files);
  byId("sent-files").textContent = files.length ? `Files sent with the case: ${files.join(", ")}.` : "";
}

export function showFields() {
  fields.forEach(showValue);
  for (const tick of ticks) tick.checked = rules().includes(tick.dataset.rule);
  showMethodsNamed();
  showIdentifiers();
  showOtherKeys();
  showJudgements();
}

for (const input of fields) {
  input.addEventListener("input", () => {
    if (input.options) remember();
    setValue(work.tree, input.dataset.key, input.value.trim());
    unmark(work.tree, input.dataset.key);
    showExample(input);
    formChanged();
  });
}

for (const tick of ticks) {
  tick.addEventListener("change", () => {
    remember();
    const name = tick.dataset.rule;
    const known = rules().filter((rule) => rule !== name && ticks.some((other) => other.dataset.rule === rule));
    work.tree.rules = tick.checked ? [...known, name] : known;
    showMethodsNamed();
    showIdentifiers();
    formChanged();
  });
}
