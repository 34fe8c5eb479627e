// The tab "File as read": the file that was dropped, and the tables that the case names.

import { ask, byId, element } from "../page.js";
import { bulk, sent, work } from "../work.js";

const ofDropped = element("div");
const ofNamed = element("div");
let timesAsked = 0;

function namesTables() {
  const transmitters = work.tree?.transmitters ?? [];
  return work.tree?.transmitters_from !== undefined || transmitters.some((one) => one.modes_from !== undefined);
}

const hasAFile = () => bulk.dropped !== null || namesTables();

// The tables are read only while the tab is open, and only for the case as it then stands.
async function showNamed() {
  const asked = (timesAsked += 1);
  if (byId("reading").hidden || !namesTables()) {
    ofNamed.replaceChildren();
    return;
  }
  if (!ofNamed.hasChildNodes()) ofNamed.append(element("p", {}, "Reading the tables that the case names…"));
  if (work.treeIsNewer) return;
  try {
    const { html } = await ask("/read/named", sent());
    if (asked === timesAsked) ofNamed.innerHTML = html;
  } catch (error) {
    if (asked === timesAsked) ofNamed.replaceChildren(element("p", { class: "banner none" }, error.message));
  }
}

export function showReading() {
  timesAsked += 1;
  byId("tab-reading").hidden = !hasAFile();
  ofDropped.innerHTML = bulk.dropped?.html ?? "";
  ofNamed.replaceChildren();
  byId("reading").replaceChildren(ofDropped, ofNamed);
}

// From a question in the list to the first place that bears its mark.
function goToMark(link) {
  const mark = link.closest(".file-as-read").querySelector(`[data-mark="${link.dataset.goTo}"]`);
  if (!mark) return;
  mark.closest("details").open = true;
  mark.scrollIntoView({ block: "center", inline: "center" });
  mark.focus();
}

byId("reading").addEventListener("click", (event) => {
  const link = event.target.closest("[data-go-to]");
  if (link) goToMark(link);
});
document.addEventListener("tabshown", showNamed);
document.addEventListener("checked", () => {
  byId("tab-reading").hidden = !hasAFile() && byId("reading").hidden;
  showNamed();
});
