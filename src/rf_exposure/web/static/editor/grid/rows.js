// The rows of the grid, and what each takes from those above it.
//
// A row is the case, a transmitter, a mode or a chain. `owner` has its values, and `above` the rows that it inherits
// from, the nearest first. A row with a `file` comes from a table that the case names, and cannot be edited here.

import { latest } from "../../checking.js";
import { implied, isMapping, valueAt, work } from "../../work.js";

// A nearer value of any field in a family takes the place of them all.
export const FAMILIES = [
  ["power", "eirp", "erp", "field_strength", "chains"],
  ["frequency", "band", "channel"],
];
export const CHAIN_KEYS = ["power", "gain"];

export const chainsOf = (owner) => [owner.chains ?? []].flat();
export const caseRow = () => ({ kind: "case", owner: work.tree, path: "", above: [] });
export const pathIn = (row, key) => (row.path ? `${row.path}.${key}` : key);

export function rowUnder(parent, kind, owner, index) {
  const path = pathIn(parent, `${kind}s.${index}`);
  return { kind, owner, index, path, above: [parent, ...parent.above], file: parent.file };
}

function withChains(row) {
  const chains = chainsOf(row.owner).map((chain, index) => rowUnder(row, "chain", chain, index));
  return [row, ...chains.filter((chain) => isMapping(chain.owner))];
}

function rowsOfTable(transmitter, table) {
  const found = table.modes.flatMap(({ path, values, file, line }, index) =>
    withChains({ ...rowUnder(transmitter, "mode", values, index), path, file, line }),
  );
  found[0].startsTable = table;
  return found;
}

export function allRows() {
  const top = caseRow();
  const found = withChains(top);
  const hasOneTable = work.tree.transmitters_from !== undefined;
  const tables = new Map(latest.tables.map((table) => [table.transmitter, table]));
  (work.tree.transmitters ?? []).forEach((owner, index) => {
    const transmitter = rowUnder(top, "transmitter", owner, index);
    found.push(...withChains(transmitter));
    (owner.modes ?? []).forEach((mode, number) =>
      found.push(...withChains(rowUnder(transmitter, "mode", mode, number))),
    );
    const hasATable = hasOneTable || owner.modes_from !== undefined;
    if (hasATable && tables.has(owner.name)) found.push(...rowsOfTable(transmitter, tables.get(owner.name)));
    tables.delete(owner.name);
  });
  if (!hasOneTable) return found;
  [...tables.values()].forEach((table, step) => {
    const index = (work.tree.transmitters ?? []).length + step;
    const unlisted = { ...rowUnder(top, "transmitter", { name: table.transmitter }, index), file: table.modes[0].file };
    found.push(unlisted, ...rowsOfTable(unlisted, table));
  });
  return found;
}

// The row whose value of a field holds for this one, if there is any.
export function giverOf(row, key) {
  const levels = [row, ...row.above];
  if (row.kind === "chain") return (key === "gain" ? levels : [row]).find(({ owner }) => owner[key] !== undefined);
  const family = FAMILIES.find((keys) => keys.includes(key)) ?? [];
  for (const level of levels) {
    if (valueAt(level.owner, key) !== undefined || implied(level.owner, key)) return level;
    if (key !== "band" && family.some((other) => level.owner[other] !== undefined)) break;
  }
  return undefined;
}

// Whether everything under a row has a nearer value. The modes of a table are not all known here.
export function isOverridden(row, key, rows) {
  const below = rows.filter((other) => other.above.includes(row));
  const hasATable = [row, ...below].some(({ owner }) => owner.modes_from !== undefined);
  const takers = below.filter((other) => other.owner.modes === undefined);
  const hasModes = takers.some((other) => other.kind !== "chain");
  if (hasATable || !hasModes || work.tree.transmitters_from !== undefined) return false;
  return takers.every((taker) => giverOf(taker, key) !== row);
}

// Where the mark of an example is kept: a chain's is with the row that has the chain.
export function markPlace(row, key) {
  return row.kind === "chain" ? [row.above[0].owner, `chains.${row.index}.${key}`] : [row.owner, key];
}

export function rowInWords(row) {
  if (row.kind === "case") return "every transmitter";
  const own = `${row.kind} ${row.index + 1}`;
  return row.kind === "transmitter" ? own : `${own} of ${rowInWords(row.above[0])}`;
}
