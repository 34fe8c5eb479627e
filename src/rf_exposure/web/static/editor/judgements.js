// The judgements that the case has, and the forms that record another.

import { formChanged } from "../checking.js";
import { byId, button, element } from "../page.js";
import { remember } from "../undo.js";
import { isMapping, setValue, work } from "../work.js";

const allows = JSON.parse(byId("judgements").dataset.allows);
const recorded = () => [work.tree.judgements ?? []].flat();

function setJudgements(judgements) {
  remember();
  setValue(work.tree, "judgements", judgements);
  showJudgements();
  formChanged();
  byId("verdict").focus();
}

function listed(judgement, index) {
  const { code, transmitter, reason } = isMapping(judgement) ? judgement : {};
  const remove = button("Remove", () => setJudgements(recorded().toSpliced(index, 1)), {
    class: "link",
    "aria-label": `Remove judgement ${index + 1}`,
  });
  const whose = element("b", {}, `${transmitter ?? "Every transmitter"}: `);
  return element("li", {}, whose, `${allows[code] ?? code ?? ""} Reason: ${reason ?? ""} `, remove);
}

export function showJudgements() {
  byId("judgements").replaceChildren(...recorded().map(listed));
}

export function removeJudgementsOf(name) {
  const others = recorded().filter((one) => one.transmitter !== name);
  if (name !== undefined && others.length < recorded().length) setValue(work.tree, "judgements", others);
}

byId("bench").addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches(".judgement")) return;
  event.preventDefault();
  const code = form.elements.code.value;
  const reason = form.elements.reason.value.replace(/\s+/g, " ").trim();
  form.elements.reason.value = reason;
  if (!form.reportValidity() || work.tree === null) return;
  let added = [{ code, reason }];
  if (form.dataset.transmitters) {
    added = JSON.parse(form.dataset.transmitters).map((transmitter) => ({ code, transmitter, reason }));
  }
  form.reset();
  setJudgements([...recorded(), ...added]);
});
