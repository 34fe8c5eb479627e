// The forms of the lab's page. What is typed and not saved outlasts a fresh copy of the profile.

import { ask, byId, element } from "../page.js";

const OUTDATED =
  "Somebody else has changed or removed this meanwhile, so what you typed here cannot be saved. " +
  "Copy what you need, and then discard it.";
let timesAsked = 0;

const forms = () => [...byId("settings").querySelectorAll("form")];
const controlsOf = (form) => [...form.querySelectorAll("[name]")];
const isTicked = (control) => ["checkbox", "radio"].includes(control.type);

function isChanged(control) {
  if (isTicked(control)) return control.checked;
  if (control.tagName === "SELECT") return !control.selectedOptions[0].defaultSelected;
  return control.value !== control.defaultValue;
}

export const changedControls = (form) => controlsOf(form).filter(isChanged);
export const hasUnsavedTyping = () => forms().some((form) => changedControls(form).length > 0);
export const formNamed = (name) => forms().find((form) => form.dataset.name === name);

export function markChanges() {
  for (const form of forms()) form.classList.toggle("is-changed", changedControls(form).length > 0);
}

// A value that has a stamp is sent only if it was changed, so that it undoes nobody's change to another.
export function sentBy(form) {
  const sent = { ...JSON.parse(form.dataset.sent), values: {}, seen: {} };
  for (const control of controlsOf(form)) {
    if (control.dataset.seen && !isChanged(control)) continue;
    if (control.type === "radio" && !control.checked) continue;
    sent.values[control.name] = control.type === "checkbox" ? control.checked : control.value;
    if (control.dataset.seen) sent.seen[control.name] = control.dataset.seen;
  }
  return sent;
}

// Typing keeps the stamp of the value that it began from, until its user has been told of the newer one.
function carryOver(old, fresh, toldOf) {
  const controls = controlsOf(fresh);
  controlsOf(old).forEach((control, index) => {
    if (!isChanged(control)) return;
    if (isTicked(control)) controls[index].checked = true;
    else controls[index].value = control.value;
    if (!control.dataset.seen || toldOf.includes(control.name)) return;
    controls[index].dataset.latest = controls[index].dataset.seen;
    controls[index].dataset.seen = control.dataset.seen;
  });
}

function keepAsOutdated(form, section) {
  if (!form.classList.contains("outdated")) {
    form.classList.add("card", "outdated");
    form.dataset.name = "";
    form.querySelectorAll("button:not([type=reset]), .lab-file").forEach((one) => one.remove());
    form.prepend(element("p", { class: "bad" }, OUTDATED));
  }
  (byId(section) ?? byId("settings")).append(form);
}

export function discard(form) {
  if (form.classList.contains("outdated")) form.remove();
  for (const control of controlsOf(form)) {
    if (control.dataset.latest) control.dataset.seen = control.dataset.latest;
  }
}

// Gives a function that puts the focus back where it is now, or else on the heading of that part.
export function placeOfFocus() {
  const focused = document.activeElement;
  const section = focused.closest("#settings section")?.id;
  const name = focused.closest("form")?.dataset.name;
  const index = name ? [...focused.closest("form").elements].indexOf(focused) : -1;
  return () => {
    if (document.activeElement !== document.body) return;
    formNamed(name)?.elements[index]?.focus({ preventScroll: true });
    if (document.activeElement !== document.body) return;
    const heading = byId(section)?.querySelector("h2");
    heading?.setAttribute("tabindex", "-1");
    heading?.focus({ preventScroll: true });
  };
}

// Shows the profile as it is now. `toldOf` names the fields whose newer values the user has just been told.
export async function showSettings(toldOf = []) {
  const asked = (timesAsked += 1);
  const { html } = await ask("/lab/settings", {});
  if (asked !== timesAsked) return;
  const typedIn = forms().filter((form) => changedControls(form).length > 0);
  const sections = typedIn.map((form) => form.closest("section")?.id);
  const opened = [...byId("settings").querySelectorAll("details[open]")].map((one) => one.id);
  const restoreFocus = placeOfFocus();
  byId("settings").innerHTML = html;
  for (const id of opened) byId(id)?.setAttribute("open", "");
  typedIn.forEach((old, index) => {
    const fresh = old.dataset.name && formNamed(old.dataset.name);
    if (fresh) carryOver(old, fresh, toldOf);
    else keepAsOutdated(old, sections[index]);
  });
  markChanges();
  restoreFocus();
}
