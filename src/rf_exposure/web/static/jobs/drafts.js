// What this browser keeps, so that work outlives its tab, and a server that is down.
//
// A draft's text is in localStorage, which is written at once. Its files are too large for that, and are in IndexedDB.

import { given } from "../page.js";

const NAME = "rf-exposure";
const PREFIX = `${NAME}:draft:`;
const DAY_MS = 86400e3;
const KEPT_DAYS = 7;

export const newId = () => [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

export function draftOf(id) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + id));
  } catch {
    return null;
  }
}

// Throws if the browser has no room, or keeps nothing.
export const putDraft = (draft) => localStorage.setItem(PREFIX + draft.id, JSON.stringify(draft));

function everyDraft() {
  let keys = [];
  try {
    keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
  const found = keys.map((key) => draftOf(key.slice(PREFIX.length))).filter(Boolean);
  return found.sort((one, other) => other.changed - one.changed);
}

// The newest first. One of a job in another folder waits until that folder is served again.
export const drafts = () => everyDraft().filter((draft) => !draft.job || draft.folder === given.folder);

// Whether the browser has the only copy.
export const isOnlyHere = (draft) => !draft.job || draft.treeIsNewer || draft.text !== draft.base;

function withStore(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME);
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

export const filesOf = (bulkId) => withStore((store) => store.get(bulkId)).catch(() => undefined);
export const putFiles = (bulkId, bulk) => withStore((store) => store.put({ ...bulk, saved: Date.now() }, bulkId));

export async function forgetFiles(bulkId) {
  if (everyDraft().some((draft) => draft.bulkId === bulkId)) return;
  await withStore((store) => store.delete(bulkId)).catch(() => {});
}

export async function forget(draft) {
  localStorage.removeItem(PREFIX + draft.id);
  await forgetFiles(draft.bulkId);
}

// After some days, removes what a job's folder holds too, and files that no draft has.
export async function tidyUp() {
  const tooOld = Date.now() - KEPT_DAYS * DAY_MS;
  for (const draft of everyDraft()) {
    if (!isOnlyHere(draft) && draft.changed < tooOld) await forget(draft);
  }
  const old = await withStore((store) => store.index("saved").getAllKeys(IDBKeyRange.upperBound(tooOld))).catch(
    () => [],
  );
  for (const bulkId of old) await forgetFiles(bulkId);
}
