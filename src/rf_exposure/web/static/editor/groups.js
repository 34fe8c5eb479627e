// Which transmitters work at the same time.

import { formChanged, latest } from "../checking.js";
import { byId, button, element } from "../page.js";
import { remember } from "../undo.js";
import { work } from "../work.js";
import { isMarked, unmark } from "./examples.js";

const listed = () => (work.tree.transmitters ?? []).map((transmitter) => transmitter.name ?? "");

// Those of a table that the case names are known only to the server.
function names() {
  const fromTables = work.tree.transmitters_from === undefined ? [] : latest.transmitters;
  return [...new Set([...listed(), ...fromTables])].filter((name) => typeof name === "string" && name);
}

function groups() {
  const typed = work.tree.simultaneous;
  if (typed === undefined || (typeof typed === "string" && /^(all|none)$/i.test(typed))) return null;
  return [typed].flat().map((group) => [group].flat());
}

function setGroups(value) {
  if (value === undefined) delete work.tree.simultaneous;
  else work.tree.simultaneous = value;
  unmark(work.tree, "simultaneous");
  showGroups();
  formChanged();
}

function change(index, members) {
  remember();
  const others = groups();
  others.splice(index, 1, ...(members === null ? [] : [members]));
  setGroups(others.length ? others : undefined);
}

function groupLine(members, index) {
  const ticks = [...new Set([...names(), ...members])].map((name, position) => {
    const id = `member-${index}-${position}`;
    const onchange = (event) => {
      change(index, event.target.checked ? [...members, name] : members.filter((other) => other !== name));
      byId(id)?.focus();
    };
    const tick = element("input", { type: "checkbox", id, onchange });
    tick.checked = members.includes(name);
    return element("label", {}, tick, ` ${name}`);
  });
  const remove = button("Remove", () => change(index, null), {
    class: "link",
    "aria-label": `Remove group ${index + 1}`,
  });
  return element("div", { class: "ticks group", role: "group", "aria-label": `Group ${index + 1}` }, ...ticks, remove);
}

export function showGroups() {
  const found = groups();
  byId("together").hidden = names().length < 2 && work.tree.simultaneous === undefined;
  let kind = String(work.tree.simultaneous).toLowerCase() === "none" ? "none" : "all";
  if (found) kind = "groups";
  const areAllTogether = kind === "all" || found?.some((group) => listed().every((name) => group.includes(name)));
  byId("groups-example").hidden = areAllTogether || !isMarked(work.tree, "simultaneous");
  document.querySelector(`[name="together"][value="${kind}"]`).checked = true;
  const add = () => {
    change(found.length, names().slice(0, 1));
    byId(`member-${found.length}-0`)?.focus();
  };
  const lines = found ? [...found.map(groupLine), element("p", {}, button("Add a group", add))] : [];
  byId("groups").replaceChildren(...lines);
}

// Gives a function that renames a transmitter wherever the case names it now. While a name is being typed it may for
// a moment be another's, so the places are found once, beforehand.
export function renamer(transmitter) {
  const places = [];
  const old = transmitter.name ?? "";
  if (groups() && listed().filter((name) => name === old).length === 1) {
    // In place where it can be, since another renamer may hold these lists.
    const isListed = Array.isArray(work.tree.simultaneous) && work.tree.simultaneous.every(Array.isArray);
    if (!isListed) work.tree.simultaneous = groups();
    for (const group of work.tree.simultaneous) {
      if (group.includes(old)) places.push([group, group.indexOf(old)]);
    }
  }
  for (const entry of [work.tree.waive ?? [], work.tree.judgements ?? []].flat()) {
    if (entry.transmitter === old) places.push([entry, "transmitter"]);
  }
  return (name) => {
    for (const [owner, key] of places) owner[key] = name;
  };
}

export function leaveGroups(name) {
  if (!groups() || listed().includes(name)) return;
  const left = groups().map((group) => group.filter((member) => member !== name));
  work.tree.simultaneous = left.filter((group) => group.length);
  if (!work.tree.simultaneous.length) delete work.tree.simultaneous;
}

for (const radio of document.querySelectorAll('[name="together"]')) {
  radio.addEventListener("change", () => {
    remember();
    setGroups({ all: undefined, none: "none", groups: [names()] }[radio.value]);
  });
}
