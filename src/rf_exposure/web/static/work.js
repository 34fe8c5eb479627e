// The work: a case's text and values, and its files. It lives in this tab, and survives a reload.
//
// `text` is what gets downloaded. The form changes `tree`, and the server then writes those changes into the text.

import { notify } from "./page.js";

const KEY = "rf-exposure";
const KEPT_DAYS = 7;
const MOST_UNDONE = 100;

function blank() {
  return { name: "", text: "", tree: null, treeIsNewer: false, textAsOpened: null, columns: [], tab: "form" };
}

export const work = { ...blank(), id: String(Math.random()) };
// All in base 64: the files that the case names, the case as it was opened, and the table or exhibit that was read.
export const bulk = { files: {}, opened: null, dropped: null };
const earlier = [];

export function save() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(work));
  } catch {
    sessionStorage.removeItem(KEY);
    notify("This case is too large to survive a reload. Download it to keep it.", true);
  }
}

// Files are too large for the tab's own storage. Those of tabs that were closed are removed after some days.
function withStore(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(KEY);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files").createIndex("saved", "saved");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    };
  });
}

// Under a new id each time, since a duplicated tab starts with the id of its original.
export async function saveBulk() {
  const id = String(Math.random());
  try {
    await withStore((store) => store.put({ ...bulk, saved: Date.now() }, id));
    const before = work.id;
    work.id = id;
    save();
    await withStore((store) => store.delete(before));
  } catch {
    notify("This browser cannot keep the files over a reload.", true);
  }
}

export async function restore() {
  Object.assign(work, JSON.parse(sessionStorage.getItem(KEY) ?? "{}"));
  const found = await withStore((store) => {
    const old = store.index("saved").openCursor(IDBKeyRange.upperBound(Date.now() - KEPT_DAYS * 86400e3));
    old.onsuccess = () => {
      old.result?.delete();
      old.result?.continue();
    };
    return store.get(work.id);
  }).catch(() => null);
  if (found) Object.assign(bulk, { files: found.files, opened: found.opened, dropped: found.dropped });
}

// Before a step that Undo can take back.
export function remember() {
  if (!work.name) return;
  earlier.push({ work: structuredClone(work), bulk: structuredClone(bulk) });
  if (earlier.length > MOST_UNDONE) earlier.shift();
}

export const canUndo = () => earlier.length > 0;

export function undo() {
  const state = earlier.pop();
  Object.assign(work, state.work, { id: work.id });
  Object.assign(bulk, state.bulk);
}

export function startAnew(name, text) {
  remember();
  Object.assign(work, blank(), { name, text });
  Object.assign(bulk, { files: {}, opened: null, dropped: null });
}

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export function valueAt(owner, dottedKey) {
  return dottedKey.split(".").reduce((value, key) => (isMapping(value) ? value[key] : undefined), owner);
}

// What a level gives for a field under another key: a tolerance within its power, or the figures of its chains.
export function implied(level, key) {
  if (level.chains !== undefined && ["power", "gain"].includes(key)) return "see chains";
  const power = [level.power, level.eirp, level.erp].find((text) => /±|\+\/?-/.test(text ?? ""));
  return key === "tune_up" && power ? `as in ${power}` : undefined;
}

// An empty value takes its key away, and with it a mapping that is then empty.
export function setValue(owner, dottedKey, value) {
  const [key, inner] = dottedKey.split(".");
  if (inner !== undefined) {
    const mapping = isMapping(owner[key]) ? owner[key] : {};
    setValue(mapping, inner, value);
    value = Object.keys(mapping).length ? mapping : "";
  }
  if (value.length === 0) delete owner[key];
  else owner[key] = value;
}

// The points that stand in the way of a verdict until a person has allowed for them.
export const unsettled = () => [work.tree.unsettled ?? []].flat();
export const setUnsettled = (points) => setValue(work.tree, "unsettled", [...new Set(points)]);
