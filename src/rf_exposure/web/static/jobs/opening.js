// Which work the tab shows. Its address says so, and a reload, Back or a bookmark therefore leads to the same.

import { changed, withdraw } from "../checking.js";
import { ask, byId, notify } from "../page.js";
import { showWork } from "../views.js";
import { resume, saveBulk, startAnew, work } from "../work.js";
import { timeOf } from "./dialog.js";
import { draftOf, drafts, isOnlyHere } from "./drafts.js";
import { addressOfJob, showLists } from "./list.js";
import { job, synchronise } from "./saving.js";

const OWN_DRAFT = "rf-exposure:draft";
const NOTICE = "rf-exposure:notice";
let isOpening = false;
let knownHash = location.hash; // as this page last read or wrote it

function addressOfWork() {
  if (work.job) return addressOfJob(work.job);
  return work.name ? `#draft=${work.id}` : "";
}

// This tab's own draft comes first, and then one whose edits have not reached the folder.
async function openJob(name) {
  const own = drafts().filter((draft) => draft.job === name);
  const draft = own.find((one) => one.id === sessionStorage.getItem(OWN_DRAFT)) ?? own.find(isOnlyHere) ?? own[0];
  if (draft && isOnlyHere(draft)) {
    await resume(draft);
    return;
  }
  const { text, issues } = await ask("/jobs/open", { job: name });
  if (draft) await resume(draft);
  else startAnew(name, text);
  Object.assign(work, { job: name, text, base: text });
  job.issues = issues;
}

async function openWhatIsAddressed() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  if (wanted.has("job")) await openJob(wanted.get("job"));
  else if (wanted.has("draft")) {
    const draft = draftOf(wanted.get("draft"));
    if (!draft) throw new Error("This browser does not have that work.");
    await resume(draft);
  } else startAnew("", "");
}

export async function openAddress() {
  isOpening = true;
  knownHash = location.hash;
  withdraw();
  await synchronise();
  notify(sessionStorage.getItem(NOTICE) ?? "");
  sessionStorage.removeItem(NOTICE);
  try {
    await openWhatIsAddressed();
  } catch (error) {
    notify(error.message, true);
  }
  isOpening = false;
  showAddress();
  showWork();
  if (work.name) changed();
  else await showLists();
}

export async function startWith(name, text) {
  startAnew(name, text);
  withdraw();
  await saveBulk();
  await synchronise();
  showWork();
  changed();
}

// Other work is a new step in the browser's history. A draft that becomes a job, or gets a new id, is not.
let addressed = "";
function showAddress() {
  const address = addressOfWork();
  if (isOpening || location.hash !== knownHash) return; // Back changes the address before the page is told
  if (work.name) sessionStorage.setItem(OWN_DRAFT, work.id);
  if (location.hash !== address) {
    if (addressed !== work.id && !location.hash) history.pushState(null, "", address);
    else history.replaceState(null, "", address || location.pathname);
  }
  addressed = work.id;
  knownHash = location.hash;
}

document.addEventListener("jobchanged", () => {
  showAddress();
  const last = job.issues.at(-1);
  byId("versions").hidden = !work.job;
  byId("changes").hidden = !work.job || !/^x.revision.of\s*:/m.test(work.text);
  byId("issue").textContent = last?.is_current ? "Issued…" : "Issue…";
  byId("issue").title = last ? `Last issued ${timeOf(last.time)}` : "";
});
addEventListener("hashchange", openAddress);
