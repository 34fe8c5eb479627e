// The start page's lists: the jobs of the folder, and the work that only this browser has.

import { ask, button, byId, element, given, notify, on, request } from "../page.js";
import { work } from "../work.js";
import { timeOf } from "./dialog.js";
import { drafts, forget, isOnlyHere } from "./drafts.js";
import { VERDICTS, verdictMark } from "./verdicts.js";

const AT_A_TIME = 50;
let jobs = [];
let most = AT_A_TIME;
let turn = 0;
let shown = "";

export const addressOfJob = (name) => `#job=${encodeURIComponent(name)}`;
const row = (...cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, ...[cell].flat())));
const aside = (text) => element("span", { class: "note" }, text);

async function revise(line) {
  try {
    const copy = await ask("/jobs/revise", { job: line.job });
    sessionStorage.setItem(
      "rf-exposure:notice",
      "This is a new revision. Give it its own report number and date. Changes compares it with the original.",
    );
    location.hash = addressOfJob(copy.job);
  } catch (error) {
    notify(error.message, true);
  }
}

function standing(line) {
  const said = [];
  if (line.issued) said.push(`Issued ${timeOf(line.issued)}${line.edited_since ? ", and edited since" : ""}`);
  if (line.questions) said.push(`Open questions: ${line.questions}`);
  if (line.examples) said.push(`Example values: ${line.examples}`);
  return said.join(". ");
}

function jobRow(line) {
  const title = line.device || line.job;
  const link = element("a", { href: addressOfJob(line.job) }, title);
  const copy = button("Copy as a new revision", () => revise(line), { class: "link", "data-revise": line.job });
  const device = [link, aside([line.model, line.job].filter(Boolean).join(" · "))];
  const verdict = [verdictMark(line.verdict), aside(standing(line))];
  return row(device, line.number, verdict, line.date, timeOf(line.changed * 1000), copy);
}

function matches(line, words) {
  const texts = [line.job, line.device, line.model, line.number, line.date, VERDICTS[line.verdict][1], standing(line)];
  const all = texts.join(" ").toLowerCase();
  return words.every((word) => all.includes(word));
}

function showJobs() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = words.length ? jobs.filter((line) => matches(line, words)) : jobs;
  const visible = found.slice(0, most);
  if (JSON.stringify(visible) !== shown) byId("job-rows").replaceChildren(...visible.map(jobRow));
  shown = JSON.stringify(visible);
  byId("jobs").hidden = jobs.length === 0;
  byId("more-jobs").hidden = found.length <= most;
  const unread = jobs.filter((line) => line.verdict === "waiting").length;
  const waiting = unread ? ` ${unread} are still being read, and a search may miss those.` : "";
  byId("job-count").textContent = `Showing ${visible.length} of ${jobs.length}.${waiting}`;
}

function showDrafts() {
  const remove = async (draft) => {
    if (!confirm(`Remove ${draft.name} from this browser? What is not saved or downloaded is then lost.`)) return;
    await forget(draft);
    showDrafts();
  };
  const own = drafts().filter(isOnlyHere);
  const rows = own.map((draft) => {
    const link = element("a", { href: `#draft=${draft.id}` }, String(draft.device || draft.name));
    return row(
      [link, aside(draft.name)],
      timeOf(draft.changed),
      button("Remove", () => remove(draft), { class: "link" }),
    );
  });
  byId("draft-rows").replaceChildren(...rows);
  byId("drafts").hidden = own.length === 0;
}

// The server judges for a moment at a time, so the list is asked for until every job has its verdict.
export async function showLists() {
  const own = (turn += 1);
  showDrafts();
  if (!given.folder) return;
  jobs = jobs.map((line) => ({ ...line, verdict: "waiting" }));
  showJobs();
  try {
    do {
      jobs = (await (await request("/jobs")).json()).jobs;
      showJobs();
    } while (own === turn && !work.name && jobs.some((line) => line.verdict === "waiting"));
  } catch (error) {
    notify(error.message, true);
  }
}

if (given.folder) {
  on("search", "input", showJobs);
  on("more-jobs", "click", () => {
    most += 4 * AT_A_TIME;
    showJobs();
  });
}
