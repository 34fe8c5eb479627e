// Keeping the open job and its file in step: every edit is sent at once, and others' changes are fetched.

import { changed, latest } from "../checking.js";
import { ask, button, byId, given, notify } from "../page.js";
import { showWork } from "../views.js";
import { bulk, kept, save, saveBulk, work } from "../work.js";
import { newId } from "./drafts.js";

const EVERY_MS = 2000;
const IDLE_MS = 1500; // the form is not redrawn under somebody's fingers
export const job = { issues: [] };
let step = newId();
let turn = 0; // rises whenever other work takes over, so that a late answer is not taken for its own
let lastEdit = 0;
let running = null;
let trouble = "";
let theirs = null; // the job's text, while it is in conflict with this page's

let textInConflict = null;

// A table or an exhibit that was read into the case is kept with the job too, as the record of where its modes are from.
function filesToSend() {
  const { name, content, isWithTheJob } = bulk.dropped ?? { isWithTheJob: true };
  return isWithTheJob || name === "pasted.tsv" ? { ...bulk.files } : { ...bulk.files, [name]: content };
}

const hasFilesToSend = () => Object.keys(filesToSend()).length > 0;
const isSaved = () => work.job !== "" && !work.treeIsNewer && work.text === work.base && !hasFilesToSend();

function status() {
  const isKept = kept.text && kept.files;
  if (isSaved()) return trouble ? ["unsaved", "The job cannot be reached"] : ["saved", "Saved"];
  if (!isKept && (!given.folder || trouble)) return ["lost", "Not kept: download the case"];
  if (!given.folder) return ["kept", "Kept in this browser"];
  if (theirs !== null) return ["conflict", "Not saved"];
  if (trouble) return ["unsaved", "Not saved yet: kept in this browser"];
  return ["saving", "Saving…"];
}

function showStatus() {
  [byId("saved").dataset.state, byId("saved").textContent] = status();
  byId("saved").title = trouble;
  byId("conflict").hidden = theirs === null;
  document.dispatchEvent(new CustomEvent("jobchanged"));
}

// The form is locked until the server has read the new text, so that no edit is made to the old values.
export function takeText(text) {
  Object.assign(work, { text, treeIsOlder: true, treeIsNewer: false });
  showWork();
  changed();
}

// Undo must not take back what somebody else has done, or what the server has done with the files.
function adopt(text) {
  work.base = text;
  document.dispatchEvent(new CustomEvent("otherwork"));
  takeText(text);
}

// Gives the server's answer, or null if other work has taken over meanwhile.
async function asked(address, body) {
  const own = turn;
  const answer = await ask(address, body);
  return own === turn ? answer : null;
}

// If more was typed meanwhile, the next save joins that to what the server has made of the text.
async function afterSending(text, answer, sentFiles) {
  work.base = text;
  for (const name of sentFiles) delete bulk.files[name];
  if (sentFiles.includes(bulk.dropped?.name)) bulk.dropped.isWithTheJob = true;
  if (answer.text !== text && work.text === text && !work.treeIsNewer) adopt(answer.text);
  if (sentFiles.length) await saveBulk();
  save();
}

async function create() {
  const { name, text } = work;
  const files = filesToSend();
  const answer = await asked("/jobs/new", { name, text, files });
  if (answer === null) return;
  work.job = work.name = answer.job;
  await afterSending(text, answer, Object.keys(files));
}

async function send() {
  const { base, text } = work;
  if (theirs !== null && text === textInConflict) return;
  textInConflict = text;
  const files = filesToSend();
  const answer = await asked("/jobs/save", { job: work.job, base, text, step, files });
  if (answer === null) return;
  theirs = answer.conflict ? answer.text : null;
  if (answer.conflict) {
    byId("their-change").textContent = answer.their_change;
    notify("");
    return;
  }
  if (Object.keys(files).length) {
    await afterSending(text, answer, Object.keys(files));
    changed();
  } else {
    work.base = text;
    save();
  }
}

async function fetchChanges() {
  const answer = await asked("/jobs/open", { job: work.job });
  if (answer === null) return;
  job.issues = answer.issues;
  if (answer.text === work.text || !isSaved() || Date.now() - lastEdit < IDLE_MS) return;
  adopt(answer.text);
  notify("This job was changed elsewhere, and the page now shows that. The earlier versions are under Versions.");
}

async function keepInStep(alsoFetch) {
  try {
    if (!work.job) await create();
    while (work.job && (work.text !== work.base || hasFilesToSend())) {
      await send();
      if (theirs !== null) break;
    }
    if (isSaved()) theirs = null;
    if (alsoFetch && work.job) await fetchChanges();
    trouble = "";
  } catch (error) {
    if (error.message !== trouble && !isSaved()) notify(`Not saved yet. ${error.message}`, true);
    trouble = error.message;
  }
  if (!trouble && byId("notice").textContent.startsWith("Not saved yet.")) notify("");
}

// One exchange at a time. It resolves when this one is over, whether or not it went well.
export async function synchronise(alsoFetch = false) {
  while (running) await running;
  if (given.folder && work.name) {
    running = keepInStep(alsoFetch);
    await running;
    running = null;
  }
  showStatus();
}

function resolve(keepMine) {
  const text = theirs;
  theirs = null;
  step = newId();
  if (keepMine) work.base = text;
  else adopt(text);
  synchronise();
}

async function keepMineAsNewJob() {
  try {
    const answer = await ask("/jobs/new", { name: work.name, text: work.text, job: work.job });
    theirs = null;
    work.job = work.name = answer.job;
    job.issues = [];
    adopt(answer.text);
    notify(`Your version is now the job ${answer.job}.`);
  } catch (error) {
    notify(error.message, true);
  }
}

byId("conflict").append(
  button("Show theirs", () => resolve(false)),
  button("Keep mine as a new job", keepMineAsNewJob),
  button("Put mine in its place", () => resolve(true)),
);

let draftId = "";
document.addEventListener("otherwork", () => {
  step = newId();
  if (draftId === work.id) return;
  draftId = work.id;
  turn += 1;
  [theirs, trouble, job.issues] = [null, "", []];
});
document.addEventListener("newstep", () => (step = newId()));
document.addEventListener("kept", () => {
  draftId = work.id;
  showStatus();
});
document.addEventListener("checked", () => synchronise());
for (const type of ["input", "keydown"]) document.addEventListener(type, () => (lastEdit = Date.now()), true);

// A form's edit becomes text only with the server's help, so the case is checked again once the server is back.
let wasDown = false;
setInterval(async () => {
  if (running || !work.name) return;
  await synchronise(!document.hidden || wasDown);
  if (wasDown && !trouble && !latest.isCurrent) changed();
  wasDown = trouble !== "";
}, EVERY_MS);

// The lab's profile, or a table in the folder, may have been changed while the tab was out of sight.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && work.job && latest.isCurrent) changed();
});

addEventListener("beforeunload", (event) => {
  if (work.name && status()[0] === "lost") event.preventDefault();
});
