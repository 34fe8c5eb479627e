// What the other scripts share: the page's elements, and what the server gave it.

export const given = JSON.parse(document.body.dataset.given);
export const byId = (id) => document.getElementById(id);

export function on(id, type, listener) {
  byId(id).addEventListener(type, listener);
}

// Children that are strings become text, never markup.
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

export function button(label, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, label);
}

export function notify(text, isAlarm = false) {
  const notice = byId("notice");
  notice.hidden = !text;
  notice.textContent = text;
  notice.classList.toggle("alarm", isAlarm);
}

export function showTab(name) {
  for (const tab of document.querySelectorAll('[role="tab"]')) {
    const isChosen = tab.dataset.tab === name;
    tab.setAttribute("aria-selected", isChosen);
    tab.tabIndex = isChosen ? 0 : -1;
    byId(tab.dataset.tab).hidden = !isChosen;
  }
  byId("help").textContent = "";
  document.dispatchEvent(new CustomEvent("tabshown", { detail: name }));
}

// Gives the response, or throws an error whose message is for the user.
export async function post(address, body) {
  const headers = { "Content-Type": "application/json" };
  return request(address, { method: "POST", headers, body: JSON.stringify(body) });
}

export async function request(address, options) {
  let response;
  try {
    response = await fetch(address, options);
  } catch {
    throw new Error("The server cannot be reached. Your work is still here.");
  }
  if (response.ok) return response;
  if (response.status === 401) throw new Error("The server has a new token. Reload this page to enter it.");
  if (response.status === 413) throw new Error("The files are too large together.");
  const answer = await response.json().catch(() => ({}));
  throw new Error(answer.error ?? `The server refused this (${response.status}).`);
}

export async function ask(address, body) {
  return (await post(address, body)).json();
}

export async function inBase64(file) {
  if (file.size > given.mostBytes) throw new Error(`${file.name} is larger than ${given.mostBytes / 1e6} MB.`);
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise((resolve) => (reader.onloadend = resolve));
  if (reader.error) throw new Error(`${file.name} cannot be read. Close it in other programs, and try again.`);
  return reader.result.slice(reader.result.lastIndexOf(",") + 1);
}
