// Taking a file in, whatever it is for.

import { changed, withdraw } from "./checking.js";
import { synchronise } from "./jobs/saving.js";
import { notify } from "./page.js";
import { showWork } from "./views.js";
import { saveBulk, work } from "./work.js";

// No verdict is shown while a file is on its way. If it cannot be taken, the work stays as it was.
export async function taking(step) {
  if (work.name) withdraw();
  try {
    await step();
  } catch (error) {
    notify(error.message, true);
  }
  await saveBulk();
  await synchronise();
  showWork();
  if (work.name) changed();
}
