// The server's API, and what is known of the store.
import { ask, byId, count, html } from "./dom.js";

/** The last answer of /api/status. */
export const store = {};

let keyQuestion;

// The address that the server prints holds its key, which is taken out of the address bar.
const address = new URL(location.href);
if (address.searchParams.has("key")) {
  sessionStorage.setItem("key", address.searchParams.get("key"));
  address.searchParams.delete("key");
  history.replaceState(null, "", address);
}

/** Requests that are refused at the same time share one question. */
function askForKey() {
  byId("key-hint").textContent = sessionStorage.getItem("key")
    ? "That key was refused. A server that was started anew has printed a new one, after “key=”."
    : "It is kept until you close this tab.";
  keyQuestion ??= ask(byId("key-dialog")).then((choice) => {
    keyQuestion = null;
    if (choice) sessionStorage.setItem("key", byId("key").value);
    byId("key").value = "";
    return choice;
  });
  return keyQuestion;
}

/** Sets the target language that requests are for. The address keeps it, so that a reload does. */
export function chooseLanguage(code) {
  const chosen = new URL(location.href);
  chosen.searchParams.set("language", code);
  history.replaceState(null, "", chosen);
}

async function request(method, path, body) {
  const key = sessionStorage.getItem("key");
  const url = new URL(`api/${path}`, document.baseURI);
  const language = new URLSearchParams(location.search).get("language");
  if (language) url.searchParams.set("language", language);
  const response = await fetch(url, {
    method,
    headers: { "Content-Type": "application/json", ...(key && { Authorization: `Bearer ${key}` }) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw Object.assign(new Error("The server does not answer. Is `precedent` still running?"), { unanswered: true });
  });
  if (response.status === 401 && (await askForKey())) return request(method, path, body);
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  const reason = answer.error ?? `the server answered with status ${response.status}`;
  // A message that starts with a file's name keeps its case.
  throw new Error(`${reason.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase())}.`);
}

export const call = async (method, path, body) => (await request(method, path, body)).json();

/** Has the browser save an answer as a file. A plain link could not carry the key. */
export async function download(path, name) {
  const href = URL.createObjectURL(await (await request("GET", path)).blob());
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Also tells the browser the languages, by which it chooses glyphs and checks spelling. */
export async function refreshStore() {
  Object.assign(store, await call("GET", "status"));
  byId("store").textContent =
    `${store.source.name} → ${store.target.name} · ${count(store.examples, "example")}`;
  byId("language").replaceChildren(...store.targets.map(({ code, name }) => html("option", { value: code }, name)));
  byId("language").value = store.target.code;
  for (const side of ["source", "target"]) {
    document.querySelectorAll(`.${side}-text`).forEach((node) => (node.lang = store[side].code));
  }
}

export const translate = (request) => call("POST", "translate", request);
export const search = (query) => call("GET", `examples?${new URLSearchParams(query)}`);
export const example = (id) => call("GET", `examples/${id}`);
export const add = (source, target) => call("POST", "examples", { source, target });
export const remove = (id) => call("DELETE", `examples/${id}`);
