// The server's API, and what is known of the store.
import { ask, byId, count } from "./dom.js";

/** The last answer of /api/status. */
export const store = {};

let keyQuestion;

/** Requests that are refused at the same time share one question. */
function askForKey() {
  byId("key-hint").textContent = sessionStorage.getItem("key")
    ? "That key was refused. Try again."
    : "It is kept until you close this tab.";
  keyQuestion ??= ask(byId("key-dialog")).then((choice) => {
    keyQuestion = null;
    if (choice) sessionStorage.setItem("key", byId("key").value);
    byId("key").value = "";
    return choice;
  });
  return keyQuestion;
}

async function call(method, path, body) {
  const key = sessionStorage.getItem("key");
  const response = await fetch(`api/${path}`, {
    method,
    headers: { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error("The server does not answer. Is `precedent serve` still running?");
  });
  if (response.status === 401 && (await askForKey())) return call(method, path, body);
  const answer = await response.json().catch(() => ({}));
  if (response.ok) return answer;
  const reason = answer.error ?? `the server answered with status ${response.status}`;
  throw new Error(`${reason[0].toUpperCase()}${reason.slice(1)}.`);
}

/** Also tells the browser the languages, by which it chooses glyphs and checks spelling. */
export async function refreshStore() {
  Object.assign(store, await call("GET", "status"));
  byId("store").textContent =
    `${store.source.name} → ${store.target.name} · ${count(store.examples, "example")}`;
  for (const side of ["source", "target"]) {
    document.querySelectorAll(`.${side}-text`).forEach((node) => (node.lang = store[side].code));
  }
}

export const translate = (request) => call("POST", "translate", request);
export const search = (query) => call("GET", `examples?${new URLSearchParams(query)}`);
export const example = (id) => call("GET", `examples/${id}`);
export const add = (source, target) => call("POST", "examples", { source, target });
export const remove = (id) => call("DELETE", `examples/${id}`);
