// The lab's page: saving a form, choosing a file, and its start.

import { ask, byId, element, inBase64, notify, on, post } from "../page.js";
import {
  changedControls,
  discard,
  formNamed,
  hasUnsavedTyping,
  markChanges,
  placeOfFocus,
  sentBy,
  showSettings,
} from "./forms.js";
import { showPicture } from "./picture.js";

const IS_A_KEY = /\.(p12|pfx)$/i;
const RENAMING = "This signatory's signature or signing key will go with the new name. Is it still the same person?";
const PICTURE_DELAY_MS = 600;
let changesOnTheirWay = 0;
let fileIsFor = null;
let pictureTimer;

// Sends a change, and then shows the profile as it stands. The `form` that it came from waits meanwhile.
async function change(address, sent, form) {
  const restoreFocus = placeOfFocus();
  notify("Checking and saving…");
  changesOnTheirWay += 1;
  if (form) form.inert = true;
  let outcome = "";
  try {
    const answer = await ask(address, sent);
    outcome = answer.said;
    // By its name, since another change may have renewed the form meanwhile.
    if (answer.saved && form) formNamed(form.dataset.name)?.reset();
    await showSettings(answer.changed);
    notify(outcome, !answer.saved);
    showPicture();
  } catch (error) {
    notify(`${outcome || "That was not saved."} ${error.message}`, true);
  }
  if (form) form.inert = false;
  changesOnTheirWay -= 1;
  restoreFocus();
}

// A key is not even read until the server has said that nobody can listen in.
async function upload(file, sent) {
  try {
    if (sent.use === "signing_key") await post("/lab/may-send-key", {});
    else if (IS_A_KEY.test(file.name)) throw new Error(`${file.name} is a signing key, and was not sent.`);
    await change("/lab/file", { ...sent, name: file.name, content: await inBase64(file) });
  } catch (error) {
    notify(error.message, true);
  }
}

async function downloadChecklist() {
  notify("Making the checklist…");
  try {
    const href = URL.createObjectURL(await (await post("/lab/checklist", {})).blob());
    element("a", { href, download: "checklist.pdf" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60e3);
    notify("");
  } catch (error) {
    notify(error.message, true);
  }
}

function afterTyping(form) {
  markChanges();
  if (form.dataset.name !== "letterhead") return;
  clearTimeout(pictureTimer);
  pictureTimer = setTimeout(showPicture, PICTURE_DELAY_MS);
}

on("settings", "submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.classList.contains("outdated")) return;
  const isRenamed = changedControls(form).some((control) => control.name === "name" && control.defaultValue);
  if ("signs" in form.dataset && isRenamed && !confirm(RENAMING)) return;
  change(form.dataset.task, sentBy(form), form);
});

on("settings", "click", (event) => {
  const pressed = event.target.closest("button");
  if (!pressed) return;
  const { task, sent, accept, ask: question } = pressed.dataset;
  if (pressed.id === "checklist") downloadChecklist();
  if (task && confirm(question)) {
    if (task === "/lab/remove") pressed.form?.reset();
    change(task, JSON.parse(sent));
  }
  if (accept) {
    fileIsFor = JSON.parse(sent);
    byId("chosen-file").accept = accept;
    byId("chosen-file").click();
  }
});

on("settings", "input", (event) => {
  if (!byId("notice").matches(".alarm") && changesOnTheirWay === 0) notify("");
  afterTyping(event.target.form);
});
on("settings", "reset", (event) => {
  discard(event.target);
  setTimeout(afterTyping, 0, event.target); // the event comes before the values are put back
});
on("chosen-file", "change", async (event) => {
  if (event.target.files.length) await upload(event.target.files[0], fileIsFor);
  event.target.value = "";
});

window.addEventListener("beforeunload", (event) => {
  if (hasUnsavedTyping() || changesOnTheirWay > 0) event.preventDefault();
});

try {
  await showSettings();
  byId(location.hash.slice(1))?.scrollIntoView();
  showPicture();
} catch (error) {
  notify(error.message, true);
}
