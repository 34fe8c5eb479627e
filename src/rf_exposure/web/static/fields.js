// The single fields, and the markets.

import { formChanged } from "./checking.js";
import { byId, element, given } from "./page.js";
import { bulk, isMapping, remember, setValue, valueAt, work } from "./work.js";

const fields = [...document.querySelectorAll("[data-key]")];
const ticks = [...document.querySelectorAll("[data-rule]")];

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
  const shown = ["device", "report", "rules", "population", "transmitters", "simultaneous", "unsettled"];
  shown.push(...fields.map((input) => input.dataset.key), ...given.columns.map((column) => column.key.split(".")[0]));
  const nested = ["device", "report"].filter((key) => isMapping(work.tree[key]));
  const keys = [
    ...Object.keys(work.tree),
    ...nested.flatMap((key) => Object.keys(work.tree[key]).map((own) => `${key}.${own}`)),
  ];
  const others = keys.filter((key) => !shown.includes(key));
  const toYaml = element("button", { type: "button", class: "link", "data-tab": "yaml" }, "Edit them as YAML");
  byId("other-keys").replaceChildren(...(others.length ? [`Kept as they are: ${others.join(", ")}. `, toYaml] : []));
  const tables = [work.tree.transmitters_from, ...(work.tree.transmitters ?? []).map((one) => one.modes_from)];
  const names = tables.filter(Boolean).map((table) => table.file ?? table);
  byId("from-tables").textContent = names.length
    ? `The modes in ${names.join(", ")} are judged too. They are edited in that file, and not shown here.`
    : "";
  const files = Object.keys(bulk.files);
  byId("sent-files").textContent = files.length ? `Files sent with the case: ${files.join(", ")}.` : "";
}

export function showFields() {
  fields.forEach(showValue);
  for (const tick of ticks) tick.checked = rules().includes(tick.dataset.rule);
  showMethodsNamed();
  showIdentifiers();
  showOtherKeys();
}

for (const input of fields) {
  input.addEventListener("input", () => {
    if (input.options) remember();
    setValue(work.tree, input.dataset.key, input.value.trim());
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
