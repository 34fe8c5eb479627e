// The editor's own controls: its tabs, Undo, the YAML, and the buttons beside the verdict.

import { changed, formChanged, showPreview } from "../checking.js";
import { byId, notify, on, showTab } from "../page.js";
import { canRedo, canUndo, redo, remember, undo } from "../undo.js";
import { showForm, showWork } from "../views.js";
import { save, saveBulk, setUnsettled, unsettled, work } from "../work.js";
import { goTo } from "./errors.js";
import { keepExample } from "./fields.js";
import { showGrid } from "./grid.js";
import { finishEdit, placeOf } from "./grid/cursor.js";
import "./grid/keys.js";
import { goToQuestion } from "./grid/outcome.js";
import "./grid/pasting.js";
import { showGroups } from "./groups.js";
import { answerQuestion } from "./questions.js";

// The field that has been typed in since it got the focus. Undo takes back all of that at once.
let typingIn = null;

function goToExample() {
  showTab("form");
  const first = [...byId("fields").querySelectorAll(".example")].find((one) => one.offsetParent !== null);
  (first?.querySelector("input, button") ?? first)?.focus();
}

document.addEventListener("click", async (event) => {
  const pressed = event.target.closest("button")?.dataset ?? {};
  if (pressed.tab) {
    showTab(pressed.tab);
    byId(`tab-${pressed.tab}`).focus();
  }
  if (pressed.line) goTo(JSON.parse(pressed.path), Number(pressed.line));
  if (pressed.settled && work.tree) {
    remember();
    setUnsettled(unsettled().filter((point) => point.trim() !== pressed.settled));
    showForm();
    formChanged();
    byId("verdict").focus();
  }
  if (pressed.keep) keepExample(pressed.keep);
  if (pressed.toExample) goToExample();
  if (pressed.toQuestion) goToQuestion(pressed.toQuestion);
  if (pressed.question) await answerQuestion(pressed.question, pressed.answer);
});

function travel(backOrForth) {
  finishEdit();
  typingIn = null;
  backOrForth();
  notify("");
  changed();
  showWork();
  saveBulk();
}

// Other texts, such as a reason or a dialog's, keep the browser's own undo. So does the YAML while it is being typed.
function hasItsOwnUndo(target) {
  if (target.closest("dialog") || document.querySelector("dialog:modal")) return true;
  if (target === byId("text")) return typingIn === target;
  const isText = target.matches('textarea, input:not([type="checkbox"], [type="radio"])');
  return isText && !target.matches("[data-path], [data-key]");
}

on("undo", "click", () => travel(undo));
document.addEventListener("keydown", (event) => {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
  if (!["z", "y"].includes(key) || byId("bench").hidden || hasItsOwnUndo(event.target)) return;
  event.preventDefault();
  const isRedo = key === "y" || event.shiftKey;
  if (isRedo && canRedo()) travel(redo);
  if (!isRedo && canUndo()) travel(undo);
});

on("form", "focusin", (event) => {
  if (!placeOf(event.target)) byId("help").textContent = event.target.dataset.help ?? "";
});

on("editor", "beforeinput", (event) => {
  if (!event.target.matches("#text, [data-key]")) return;
  if (typingIn !== event.target) remember();
  typingIn = event.target;
});
on("editor", "focusout", () => (typingIn = null));

on("text", "input", () => {
  work.text = byId("text").value;
  byId("fields").disabled = true; // until the server has read the text
  changed();
});

document.querySelector('[role="tablist"]').addEventListener("keydown", (event) => {
  const tabs = [...document.querySelectorAll('[role="tab"]:not([hidden])')];
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step) tabs.at((tabs.indexOf(event.target) + step) % tabs.length).click();
});

document.addEventListener("tabshown", (event) => {
  work.tab = event.detail;
  save();
  showPreview();
});
document.addEventListener("checked", (event) => {
  if (event.detail.hasNewValues) showForm();
  else if (event.detail.hasNewTables && work.tree !== null) showGrid();
  if (work.tree?.transmitters_from !== undefined && !byId("groups").contains(document.activeElement)) showGroups();
  byId("fields").disabled = false;
  byId("form-unusable").hidden = work.tree !== null;
});
