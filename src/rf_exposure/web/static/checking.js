// After each edit the verdict is taken off the page at once, and the next is shown only if nothing has changed since.

import { ask, byId, button, element, notify } from "./page.js";
import { canUndo } from "./undo.js";
import { save, sent, work } from "./work.js";

let edits = 0;
let isAsking = false;
let isPlotting = false;
let previewed = -1;
// `rows`, `questions` and `errors` hold only while it `isCurrent`. `tables` outlast an edit or an error.
export const latest = {
  answeredFor: [],
  isCurrent: false,
  verdict: null,
  transmitters: [],
  filesNamed: [],
  rows: {},
  questions: [],
  errors: [],
  tables: [],
};

function banner(lead, text, ...more) {
  return element("p", { class: "banner none" }, element("b", {}, lead), ` ${text} `, ...more);
}

function setCurrent(isCurrent, verdict) {
  Object.assign(latest, { isCurrent, verdict });
  byId("verdict").dataset.state = isCurrent ? (verdict ?? "error") : "waiting";
  byId("text").readOnly = work.treeIsNewer;
  byId("undo").disabled = !canUndo();
  document.dispatchEvent(new CustomEvent("verdictchanged"));
}

async function showPlot() {
  if (isPlotting) return;
  isPlotting = true;
  const asked = edits;
  const plot = await ask("/plot", sent()).catch((error) => ({ caption: `There is no plot: ${error.message}` }));
  isPlotting = false;
  if (asked !== edits) {
    if (latest.verdict !== null) showPlot();
    return;
  }
  const picture = plot.url ? [element("img", { src: plot.url, alt: plot.caption })] : [];
  byId("plot").replaceChildren(...picture, element("figcaption", {}, plot.caption ?? ""));
}

export async function showPreview() {
  const panel = byId("preview");
  if (panel.hidden || previewed === edits || !latest.isCurrent) return;
  if (latest.verdict === null) {
    panel.replaceChildren(banner("No report.", "The case has errors."));
    return;
  }
  const asked = (previewed = edits);
  panel.replaceChildren(banner("Setting the pages…", ""));
  try {
    const answer = await ask("/preview", sent());
    if (asked === edits) panel.innerHTML = answer.html;
  } catch (error) {
    previewed = -1;
    if (asked === edits) panel.replaceChildren(banner("No report.", error.message));
  }
}

function show(answer) {
  // The form holds on to the objects of the tree, so those are replaced only if the text now says something else.
  const hasNewValues = !work.treeIsNewer && JSON.stringify(answer.tree) !== JSON.stringify(work.tree);
  work.text = answer.text;
  work.treeIsNewer = work.treeIsOlder = false;
  if (hasNewValues) work.tree = answer.tree;
  if (byId("text").value !== work.text) byId("text").value = work.text;
  if (!answer.layout_kept) notify("The YAML had to be written anew, without its comments. Undo brings them back.");
  latest.transmitters = answer.transmitters ?? latest.transmitters;
  latest.answeredFor = answer.answered_for ?? latest.answeredFor;
  latest.filesNamed = answer.files_named;
  const tables = answer.tables ?? latest.tables;
  const hasNewTables = JSON.stringify(tables) !== JSON.stringify(latest.tables);
  Object.assign(latest, { tables, rows: answer.rows ?? {}, questions: answer.questions ?? [], errors: answer.errors });
  save();
  document.dispatchEvent(new CustomEvent("checked", { detail: { hasNewValues, hasNewTables } }));

  byId("verdict").innerHTML = answer.html;
  byId("spoken").textContent = byId("verdict").querySelector(".banner").textContent;
  setCurrent(true, answer.verdict);
  if (answer.verdict !== null) showPlot();
  showPreview();
}

// What has to be brought up to date in the form's values before they are judged.
export const beforeChecking = [];

// One request at a time. Edits that are made meanwhile go into the next.
async function check() {
  if (isAsking) return;
  isAsking = true;
  const asked = edits;
  try {
    for (const step of beforeChecking) await step();
    const answer = await ask("/check", { ...sent(), tree: work.treeIsNewer ? work.tree : null });
    if (asked === edits) show(answer);
  } catch (error) {
    if (asked === edits)
      byId("verdict").replaceChildren(banner("No verdict.", error.message, button("Try again", changed)));
  }
  isAsking = false;
  if (asked !== edits && work.name) check();
}

// Whatever is on its way is not shown.
export function withdraw() {
  edits += 1;
  setCurrent(false, null);
  byId("verdict").replaceChildren(banner("Checking…", ""));
  byId("preview").replaceChildren();
}

export function changed() {
  withdraw();
  save();
  check();
}

export function formChanged() {
  document.dispatchEvent(new CustomEvent("formchanged"));
  work.treeIsNewer = true;
  changed();
}

document.addEventListener("otherwork", () => Object.assign(latest, { tables: [], answeredFor: [] }));
