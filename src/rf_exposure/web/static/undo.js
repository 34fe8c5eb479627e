// Taking steps back, and making them again. Each step is announced, since a job keeps one version of its case for each.

import { byId, notify } from "./page.js";
import { bulk, work } from "./work.js";

const MOST_UNDONE = 100;
const ABOUT_UNDO = " Undo takes this back.";
const earlier = [];
const later = [];

function snapshot() {
  const { text, tree, treeIsNewer, columns, units } = work;
  return structuredClone({ work: { text, tree, treeIsNewer, columns, units }, bulk });
}

// Says what the last step did. Its word about Undo goes with the next step, which Undo would then take back instead.
export const notifyOfStep = (text) => notify(text + ABOUT_UNDO);

function announce() {
  const notice = byId("notice").textContent;
  if (notice.endsWith(ABOUT_UNDO)) notify(notice.slice(0, -ABOUT_UNDO.length));
  byId("undo").disabled = !canUndo();
  document.dispatchEvent(new CustomEvent("newstep"));
}

function restore(state) {
  Object.assign(work, state.work);
  Object.assign(bulk, state.bulk);
  announce();
}

// Before a step that Undo can take back.
export function remember() {
  if (!work.name) return;
  earlier.push(snapshot());
  if (earlier.length > MOST_UNDONE) earlier.shift();
  later.length = 0;
  announce();
}

export const canUndo = () => earlier.length > 0;
export const canRedo = () => later.length > 0;

// Takes back a step that was cancelled, and so is not to be made again.
export function takeBack() {
  if (canUndo()) restore(earlier.pop());
}

export function undo() {
  later.push(snapshot());
  restore(earlier.pop());
}

export function redo() {
  earlier.push(snapshot());
  restore(later.pop());
}

// The steps belong to one piece of work, and must not take back what somebody else has changed.
document.addEventListener("otherwork", () => (earlier.length = later.length = 0));
