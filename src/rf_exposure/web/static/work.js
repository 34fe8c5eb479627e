// The work of this tab: a case's text and values, and its files. Every change is kept as a draft in this browser.
//
// `text` is what gets saved and downloaded. The form changes `tree`, and the server then writes those changes into the
// text. If the case is a `job` in the server's folder, `base` is the text that this one is an edit of.

import { draftOf, filesOf, forgetFiles, newId, putDraft, putFiles } from "./jobs/drafts.js";
import { given } from "./page.js";

function blank() {
  const text = { name: "", text: "", tree: null, treeIsNewer: false, treeIsOlder: false, textAsOpened: null };
  return { ...text, id: newId(), bulkId: "", job: "", base: "", columns: [], tab: "form" };
}

export const work = blank();
// All in base 64: the files that the case names, the case as it was opened, and the table or exhibit that was read.
export const bulk = { files: {}, opened: null, dropped: null };
export const kept = { text: true, files: true }; // whether the browser has managed to keep them
let contentAsKept = "";

const contentOf = (draft) => JSON.stringify([draft.text, draft.treeIsNewer && draft.tree, draft.bulkId, draft.job]);

// Two tabs never write over each other's draft: the second to change it goes on under a new id.
export function save() {
  if (!work.name) return;
  const there = draftOf(work.id);
  const isEdited = contentOf(work) !== contentAsKept;
  if (there && contentOf(there) !== contentAsKept) {
    if (!isEdited) return;
    work.id = newId();
    if (work.bulkId) putFiles(work.bulkId, bulk).catch(() => (kept.files = false));
  }
  const about = { device: work.tree?.device?.name ?? there?.device, folder: given.folder };
  const changed = isEdited || !there ? Date.now() : there.changed;
  try {
    putDraft({ ...work, ...about, changed, tree: work.treeIsNewer ? work.tree : null });
    contentAsKept = contentOf(work);
    kept.text = true;
  } catch {
    kept.text = false;
  }
  document.dispatchEvent(new CustomEvent("kept"));
}

// Under a new id each time, since another tab may have a draft with the earlier files.
export async function saveBulk() {
  if (!work.name) return;
  const [{ id, bulkId: before }, bulkId] = [work, newId()];
  kept.files = await putFiles(bulkId, bulk).then(
    () => true,
    () => false,
  );
  if (work.id !== id) return;
  work.bulkId = bulkId;
  save();
  await forgetFiles(before);
}

function become(other, files) {
  document.activeElement?.blur(); // a cell that is being edited belongs to the work that is left
  for (const key of Object.keys(work)) delete work[key];
  for (const key of Object.keys(bulk)) delete bulk[key];
  Object.assign(work, blank(), other);
  Object.assign(bulk, { files: {}, opened: null, dropped: null }, files);
  Object.assign(kept, { text: true, files: true });
  document.dispatchEvent(new CustomEvent("otherwork"));
}

// Other work takes the place of this, which stays in its job or its draft.
export function startAnew(name, text) {
  if (!kept.text && !confirm("The open case is not kept anywhere. Leave it, and lose it?")) {
    throw new Error("Download the case first.");
  }
  contentAsKept = "";
  become({ name, text }, {});
}

export async function resume(draft) {
  const files = await filesOf(draft.bulkId);
  contentAsKept = contentOf(draft);
  become(draft, files);
}

// What every request about the case brings.
export const sent = () => ({ name: work.name, text: work.text, files: bulk.files, job: work.job });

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
