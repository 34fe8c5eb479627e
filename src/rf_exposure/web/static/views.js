// Putting the work on the page.

import { showFields } from "./fields.js";
import { showGrid } from "./grid.js";
import { showGroups } from "./groups.js";
import { byId, showTab } from "./page.js";
import { bulk, work } from "./work.js";

export function showForm() {
  byId("fields").hidden = work.tree === null;
  byId("fields").disabled = false;
  if (work.tree === null) return;
  showFields();
  showGrid();
  showGroups();
}

export function showWork() {
  const hasCase = work.name !== "";
  document.body.classList.toggle("has-case", hasCase);
  document.title = hasCase ? `${work.name} · rf-exposure` : "RF exposure workbench";
  byId("start").hidden = hasCase;
  byId("bench").hidden = !hasCase;
  byId("case-name").textContent = work.name;
  if (!hasCase) return;
  byId("text").value = work.text;
  byId("form-unusable").hidden = true;
  byId("tab-reading").hidden = bulk.dropped === null;
  byId("reading").innerHTML = bulk.dropped?.html ?? "";
  showForm();
  showTab(work.tab === "reading" && bulk.dropped === null ? "form" : work.tab);
}
