// The first page of an example report, with the letterhead as it is typed.

import { ask, byId } from "../page.js";
import { changedControls, formNamed, sentBy } from "./forms.js";

let isAsking = false;
let isWantedAgain = false;

async function draw() {
  const form = formNamed("letterhead");
  try {
    if (!form) throw new Error("The lab's profile cannot be read.");
    const state = changedControls(form).length ? "with your changes, which are not saved yet" : "as it is saved";
    const { url } = await ask("/lab/picture", sentBy(form));
    byId("first-page").src = url;
    byId("first-page").hidden = false;
    byId("picture-caption").textContent = `An example report under the letterhead ${state}.`;
  } catch (error) {
    byId("first-page").hidden = true;
    byId("picture-caption").textContent = `There is no picture. ${error.message}`;
  }
}

// One request at a time. Changes that are made meanwhile go into the next.
export async function showPicture() {
  isWantedAgain = true;
  if (isAsking) return;
  isAsking = true;
  byId("lab-picture").setAttribute("aria-busy", "true");
  byId("picture-caption").textContent = "Setting an example report…";
  while (isWantedAgain) {
    isWantedAgain = false;
    await draw();
  }
  byId("lab-picture").setAttribute("aria-busy", "false");
  isAsking = false;
}
