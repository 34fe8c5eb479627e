// The downloads: the report, and the case with its files.

import { latest } from "./checking.js";
import { byId, element, notify, on, post } from "./page.js";
import { bulk, sent, work } from "./work.js";

function saveAs(name, blob) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60e3);
}

function nameOf(response) {
  const header = response.headers.get("Content-Disposition");
  const encoded = header.match(/filename\*=UTF-8''([^;]+)/);
  return encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="?([^";]+)/)[1];
}

// Saves the server's answer under the name that it gives, and gives that name.
export async function downloadFrom(address, body) {
  const response = await post(address, body);
  saveAs(nameOf(response), await response.blob());
  return nameOf(response);
}

// One that was opened and not edited comes back byte for byte.
function caseAlone() {
  if (work.treeIsNewer) return JSON.stringify(work.tree, null, 1); // which is YAML too
  if (bulk.opened === null || work.text !== work.textAsOpened) return work.text;
  return Uint8Array.from(atob(bulk.opened), (letter) => letter.charCodeAt(0));
}

// With the server down, the case and each of its files come from the browser alone.
async function downloadCase() {
  const hasFiles = work.job !== "" || Object.keys(bulk.files).length > 0;
  if (!work.treeIsNewer && (hasFiles || work.text !== work.textAsOpened)) {
    try {
      await downloadFrom("/case", sent());
      return;
    } catch (error) {
      notify(`${error.message} ${work.job ? "The case is downloaded without its files." : ""}`, true);
    }
  }
  saveAs(work.name, new Blob([caseAlone()], { type: "application/yaml" }));
  for (const [name, content] of Object.entries(bulk.files)) {
    saveAs(name, new Blob([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))]));
  }
}

async function downloadReport(format) {
  notify("Making the report…");
  try {
    await downloadFrom("/report", { ...sent(), format });
    notify("");
  } catch (error) {
    notify(error.message, true);
  }
}

on("download-case", "click", downloadCase);
on("download-docx", "click", () => downloadReport("docx"));
on("download-pdf", "click", () => downloadReport("pdf"));

document.addEventListener("verdictchanged", () => {
  byId("download-pdf").disabled = byId("download-docx").disabled = latest.verdict === null;
});
