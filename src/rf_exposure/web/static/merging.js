// The modes of a table, brought into the case that is open. What they take from that case is always said.

import { given } from "./page.js";
import { valueAt, work } from "./work.js";

// Every report states these two, and an ordinary table leaves them to the case. Any other must be confirmed.
const PLAIN = ["distance", "tune_up"];
const WAYS_OF_GIVING = [["power", "eirp", "erp", "field_strength"], ["frequency", "channel"]];

const modesOf = (transmitters) => transmitters.flatMap((transmitter) => transmitter.modes);

// A mode's printed results, and the rule that they were under, belong to its file and not to this case.
function fitted(modes, levels) {
  for (const key of ["gain", "distance"]) {
    const isInNoRow = modes.every((mode) => mode[key] === given.gap);
    if (isInNoRow && levels.some((level) => level[key] !== undefined)) modes.forEach((mode) => delete mode[key]);
  }
  for (const mode of modes.filter((one) => one.claimed !== undefined)) {
    delete mode.claimed;
    delete mode.only;
  }
}

// `levels` are those above the modes, the nearest first.
function inheritedBy(modes, levels) {
  const found = [];
  for (const column of given.columns) {
    const keys = WAYS_OF_GIVING.find((ways) => ways.includes(column.key)) ?? [column.key];
    const value = levels.map((level) => valueAt(level, column.key)).find((own) => own !== undefined);
    const isLacked = modes.some((mode) => keys.every((key) => valueAt(mode, key) === undefined));
    if (value !== undefined && isLacked) found.push({ key: column.key, text: `${column.label}: ${value}` });
  }
  return found;
}

function intoOneTransmitter(transmitter, drafted) {
  for (const { name, modes } of drafted) {
    for (const mode of modes) mode.name = mode.name === name ? name : `${name}, ${mode.name}`;
  }
  delete transmitter.modes_from;
  transmitter.modes = modesOf(drafted);
}

function inPlaceOfAll(drafted) {
  for (const key of ["simultaneous", "transmitters_from", "claimed"]) delete work.tree[key];
  work.tree.transmitters = drafted;
}

// `dropped.at` is the transmitter at which a block was pasted. `dropped.points` are those of its last reading.
// Gives a sentence that says what was done.
export function merge(draft, dropped) {
  const drafted = draft.tree.transmitters;
  const target = draft.names_transmitters ? undefined : work.tree.transmitters?.[dropped.at];
  const levels = target ? [target, work.tree] : [work.tree];
  dropped.replaced ??= (work.tree.transmitters ?? []).map((transmitter) => transmitter.name).join(", ");
  fitted(modesOf(drafted), levels);
  if (target) intoOneTransmitter(target, drafted);
  else inPlaceOfAll(drafted);
  if (draft.tree.distance !== undefined && levels.every((level) => level.distance === undefined)) {
    work.tree.distance = draft.tree.distance;
  }

  const inherited = inheritedBy(modesOf(drafted), levels);
  const taken = inherited.map((one) => one.text).join("; ");
  const toConfirm = inherited.filter((one) => !PLAIN.includes(one.key) && one.text !== "Gain: max");
  const points = [...(draft.tree.unsettled ?? [])];
  if (toConfirm.length) {
    points.push(`The modes of ${dropped.name} take these from the case: ${toConfirm.map((one) => one.text).join("; ")}.`);
  }
  const others = [work.tree.unsettled ?? []].flat().filter((point) => point && !dropped.points?.includes(point));
  dropped.points = points;
  setUnsettled([...(target ? others : []), ...points]);

  const replaced = target ? `the modes of ${target.name}` : `the transmitters (${dropped.replaced})`;
  return `${dropped.name} has replaced ${replaced}. ${taken ? `From the case it takes ${taken}. ` : ""}Undo takes this back.`;
}

export function setUnsettled(points) {
  if (points.length) work.tree.unsettled = points;
  else delete work.tree.unsettled;
}
