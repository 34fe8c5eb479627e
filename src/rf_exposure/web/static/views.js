// Putting the work on the page.

import { showFields } from "./editor/fields.js";
import { showGrid } from "./editor/grid.js";
import { showGroups } from "./editor/groups.js";
import { byId, showTab } from "./page.js";
import { showReading } from "./reading/tab.js";
import { work } from "./work.js";

export function showForm() {
  byId("fields").hidden = work.tree === null;
  byId("fields").disabled = work.treeIsOlder;
  if (work.tree === null) return;
  showFields();
  showGrid();
  showGroups();
}

// The work goes by its report number and its device, once it has them.
function showTitle() {
  const parts = [work.tree?.report?.number, work.tree?.device?.name].filter((part) => part && typeof part === "string");
  const title = parts.join(" · ") || work.name.replace(/\.ya?ml$/i, "");
  byId("case-name").textContent = title;
  byId("case-name").title = work.name;
  document.title = title ? `${title} · rf-exposure` : "RF exposure workbench";
}

document.addEventListener("checked", showTitle);

export function showWork() {
  const hasCase = work.name !== "";
  document.body.classList.toggle("has-case", hasCase);
  byId("start").hidden = hasCase;
  byId("bench").hidden = !hasCase;
  showTitle();
  if (!hasCase) return;
  byId("text").value = work.text;
  byId("form-unusable").hidden = true;
  showReading();
  showForm();
  showTab(work.tab === "reading" && byId("tab-reading").hidden ? "form" : work.tab);
}
