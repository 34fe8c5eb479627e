// Issuing the report: what will go out, a passphrase for each key, and the reports that were issued before.

import { downloadFrom } from "../downloads.js";
import { ask, button, element, given, notify, on } from "../page.js";
import { sent, work } from "../work.js";
import { alarm, closeDialog, openDialog, timeOf } from "./dialog.js";
import { job, synchronise } from "./saving.js";
import { verdictMark } from "./verdicts.js";

const paragraph = (...parts) => element("p", {}, ...parts);

function earlierIssues(body) {
  const items = job.issues.toReversed().map((issue) => {
    const links = Object.keys(issue.files).map((name) => {
      const asked = { job: work.job, serial: issue.serial, name };
      const download = () => downloadFrom("/issue/file", asked).catch((error) => body.prepend(alarm(error.message)));
      return button(name, download, { class: "link" });
    });
    const signed = issue.signed_by.length ? `, signed with the key of ${issue.signed_by.join("; ")}` : "";
    const since = issue.is_current ? "" : " The case has been edited since.";
    return element("li", {}, `${timeOf(issue.time)}${signed}.${since} `, ...links);
  });
  return items.length ? [element("h3", {}, "Issued before"), element("ul", { class: "issues" }, ...items)] : [];
}

function whatGoesOut(plan) {
  const lines = [paragraph(verdictMark(plan.verdict), ` ${plan.device}, report ${plan.number || "without a number"}.`)];
  if (!plan.has_a_date) lines.push(alarm("The report has no date of issue."));
  if (plan.warnings) lines.push(paragraph(`Warnings beside the verdict: ${plan.warnings}.`));
  if (plan.images.length) lines.push(paragraph(`It will bear the signature of: ${plan.images.join("; ")}.`));
  else if (!plan.signers.length)
    lines.push(paragraph("No signatory has a signature or a key, so it is signed by hand."));
  if (job.issues.some((issue) => issue.number === plan.number)) {
    lines.push(alarm("This job was issued before with the same report number. An amended report needs its own."));
  }
  const where = given.folder ? "is kept, unchanged, beside the job" : "is only downloaded: this server keeps nothing";
  return [...lines, paragraph(`The PDF ${where}.`)];
}

function issueForm(plan, shown) {
  const inputs = plan.signers.map(() => element("input", { type: "password", autocomplete: "off" }));
  const fields = inputs.map((input, index) =>
    paragraph(element("label", {}, `Passphrase for the key of ${plan.signers[index]} `, input)),
  );
  const tick = element("input", { type: "checkbox", required: "" });
  const submit = element("button", { class: "main", id: "issue-now" }, "Issue the report");
  const outcome = element("div");
  const onsubmit = async (event) => {
    event.preventDefault();
    const passphrases = inputs.map((input) => input.value);
    for (const input of inputs) input.value = "";
    submit.disabled = true;
    outcome.replaceChildren(paragraph("Making the report…"));
    try {
      const name = await downloadFrom("/issue", { work: shown, seen: plan.seen, passphrases });
      closeDialog();
      notify(`${name} is issued.`);
      await synchronise(true);
    } catch (error) {
      outcome.replaceChildren(alarm(error.message));
      submit.disabled = false;
    }
  };
  const checked = paragraph(element("label", {}, tick, " I have read this report, and it is ready to go out."));
  return element("form", { onsubmit }, ...whatGoesOut(plan), ...fields, checked, paragraph(submit), outcome);
}

async function showIssuing() {
  const body = openDialog("Issue the report");
  await synchronise(true);
  try {
    const shown = sent();
    const plan = await ask("/issue/plan", shown);
    if (plan.obstacles.length)
      body.replaceChildren(paragraph("It cannot be issued yet."), ...plan.obstacles.map(alarm));
    else body.replaceChildren(issueForm(plan, shown));
  } catch (error) {
    body.replaceChildren(paragraph("It cannot be issued yet."), alarm(error.message));
  }
  body.append(...earlierIssues(body));
}

on("issue", "click", showIssuing);
