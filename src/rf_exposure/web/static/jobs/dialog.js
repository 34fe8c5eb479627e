// The one dialog, in which versions, changes and issuing are shown.

import { button, byId, element } from "../page.js";

const dialog = byId("dialog");

export const closeDialog = () => dialog.close();
export const timeOf = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

// Gives the element that takes the content.
export function openDialog(title) {
  const body = element("div", { class: "dialog-body", tabindex: 0 }, element("p", {}, "One moment…"));
  const head = element("div", { class: "dialog-head" }, element("h2", { id: "dialog-title" }, title));
  head.append(button("Close", closeDialog));
  dialog.replaceChildren(head, body);
  dialog.showModal();
  return body;
}

export const alarm = (text) => element("p", { class: "refused", role: "alert" }, text);

// Nothing that was typed there, such as a passphrase, stays in the page.
dialog.addEventListener("close", () => dialog.open || dialog.replaceChildren());
