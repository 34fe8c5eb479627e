// The buttons of a row: adding and removing transmitters, modes and chains, and keeping a row's examples.

import { byId, button, element, given, showTab } from "../../page.js";
import { remember } from "../../undo.js";
import { setValue, work } from "../../work.js";
import { moveMarks, unmark } from "../examples.js";
import { keysInWords } from "../fields.js";
import { gridChanged, sheet } from "../grid.js";
import { leaveGroups } from "../groups.js";
import { removeJudgementsOf } from "../judgements.js";
import { CHAIN_KEYS, chainsOf, markPlace, pathIn, rowInWords } from "./rows.js";

const KEYS_SHOWN = ["name", "modes", "chains", "row", "modes_from"];

export function unusedName(stem, siblings) {
  let number = siblings.length + 1;
  while (siblings.some((one) => one.name === `${stem} ${number}`)) number += 1;
  return `${stem} ${number}`;
}

// A transmitter with no modes is its own only mode, and that one must not be lost to the new one.
function addMode(row) {
  remember();
  const hasATable = sheet.lines.some((line) => line.row.file && line.row.above.includes(row));
  const hasNone = row.owner.modes === undefined && row.owner.modes_from === undefined && !hasATable;
  row.owner.modes ??= hasNone ? [{ name: "Mode 1" }] : [];
  row.owner.modes.push({ name: unusedName("Mode", row.owner.modes) });
  gridChanged(`${row.path}.modes.${row.owner.modes.length - 1}.name`);
}

// A row's own power and gain become those of its first chain.
function addChain(row) {
  remember();
  const chains = chainsOf(row.owner);
  if (!chains.length) {
    chains.push({});
    for (const key of CHAIN_KEYS.filter((own) => row.owner[own] !== undefined)) {
      chains[0][key] = row.owner[key];
      delete row.owner[key];
      moveMarks(row.owner, key, `chains.0.${key}`);
    }
  }
  chains.push({});
  row.owner.chains = chains;
  gridChanged(pathIn(row, `chains.${chains.findIndex((chain) => chain.power === undefined)}.power`));
}

function remove(row) {
  remember();
  const parent = row.above[0].owner;
  const key = `${row.kind}s`;
  const siblings = [parent[key]].flat();
  setValue(parent, key, siblings.toSpliced(row.index, 1));
  if (row.kind === "chain") {
    unmark(parent, `chains.${row.index}`);
    for (let at = row.index + 1; at < siblings.length; at += 1) moveMarks(parent, `chains.${at}`, `chains.${at - 1}`);
  }
  if (row.kind === "transmitter") {
    leaveGroups(row.owner.name);
    removeJudgementsOf(row.owner.name);
  }
  const before = sheet.lines.slice(
    0,
    sheet.lines.findIndex((line) => line.row === row),
  );
  gridChanged(before.findLast((line) => !line.row.file).tr.querySelector("input").dataset.path);
}

function keepExamples(row) {
  remember();
  const { cells } = sheet.lines.find((line) => line.row === row);
  const kept = cells.filter((cell) => cell.td.matches(".example"));
  for (const { column } of kept) unmark(...markPlace(row, column.key));
  gridChanged(kept[0].input.dataset.path);
}

function keysOnlyInYaml(row) {
  if (row.kind === "case") return [];
  const shown = [...KEYS_SHOWN, ...given.columns.map((column) => column.key.split(".")[0])];
  return Object.keys(row.owner).filter((key) => !shown.includes(key) && !key.startsWith("x_"));
}

export function actionsOf(row) {
  if (row.file) return row.line ? [element("span", { class: "note" }, `row ${row.line}`)] : [];
  const link = (label, onclick, about, kind = "") =>
    button(label, onclick, { class: `link ${kind}`, title: about, "aria-label": about });
  const which = rowInWords(row);
  const found = [link("Keep", () => keepExamples(row), `Keep the examples of ${which} as the device's own`, "keep")];
  const others = keysOnlyInYaml(row);
  if (others.length) found.push(link("More…", () => showTab("yaml"), `More under YAML: ${keysInWords(others)}`));
  if (row.kind === "transmitter") found.push(link("+ mode", () => addMode(row), `Add a mode to ${which}`));
  const isAMode = row.kind === "mode" || (row.kind === "transmitter" && row.owner.modes === undefined);
  if (isAMode || row.owner.chains !== undefined)
    found.push(link("+ chain", () => addChain(row), `Add a chain to ${which}`));
  if (row.kind !== "case") found.push(link("✕", () => remove(row), `Remove ${which}`, "remove"));
  return found;
}

byId("add-transmitter").addEventListener("click", () => {
  remember();
  const transmitters = (work.tree.transmitters ??= []);
  transmitters.push({ name: unusedName("Radio", transmitters) });
  gridChanged(`transmitters.${transmitters.length - 1}.name`);
});
