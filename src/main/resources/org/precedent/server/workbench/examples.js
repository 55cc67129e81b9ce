// The view that searches the examples, shows their alignments and deletes them.
import * as api from "./api.js";
import { drawAlignment } from "./diagrams.js";
import { ask, attempt, byId, count, html, loader, notify, quiet } from "./dom.js";

const PAGE = 25;
const MOST = 200;

const load = loader(byId("example-list"), () => {
  for (const id of ["found", "example-list"]) byId(id).replaceChildren();
  byId("more").hidden = true;
});
let limit = PAGE;

export const pair = (example) =>
  html(
    "div",
    { class: "pair" },
    html("p", { lang: api.store.source.code, dir: "auto" }, example.source),
    html("p", { lang: api.store.target.code, dir: "auto" }, example.target),
  );

/** The file's name and the line; its folders are in the tooltip. */
export const origin = (example) =>
  html(
    "span",
    { title: example.origin },
    example.provenance !== "team" && `${example.provenance}: `,
    example.origin.replace(/^.*[/\\]/s, ""),
    example.count > 1 && `, given ${example.count} times`,
  );

export async function search(wanted = PAGE) {
  limit = wanted;
  const q = byId("search").value.trim();
  const id = q.match(/^#(\d+)$/)?.[1];
  const answer = id
    ? api.example(id).then((example) => [example])
    : api.search({ q, limit, by: q ? byId("search-by").value : "words" });
  await load(answer, (examples) => {
    const full = examples.length === limit;
    byId("found").textContent = examples.length
      ? `${full ? "The first " : ""}${count(examples.length, "example")}`
      : "No example matches.";
    byId("example-list").replaceChildren(...examples.map((example) => entry(example, Boolean(id))));
    byId("more").hidden = !full || limit === MOST;
  });
}

function entry(example, open) {
  const mark = example.percent ? `${example.percent}%` : example.corrected && "correction";
  const summary = html(
    "summary",
    {},
    html("span", { class: "quiet" }, `#${example.id}`),
    pair(example),
    html("span", { class: "marks" }, mark && html("span", { class: "badge" }, mark)),
  );
  const disclosure = html("details", {}, summary);
  disclosure.addEventListener("toggle", () => disclosure.append(details(example)), { once: true });
  disclosure.open = open;
  return html("li", {}, disclosure);
}

function details(example) {
  const onclick = attempt(() => remove(example, button.closest("li")));
  const button = html("button", { class: "danger", onclick }, "Delete");
  return html(
    "div",
    { class: "details" },
    drawAlignment(example),
    html("code", { class: "quiet" }, example.tree),
    html("footer", {}, quiet(origin(example)), button),
  );
}

async function remove(example, item) {
  byId("doomed").replaceChildren(pair(example));
  if ((await ask(byId("delete-dialog"))) !== "delete") return;
  await api.remove(example.id);
  (item.nextElementSibling?.querySelector("summary") ?? byId("search")).focus();
  item.remove();
  byId("found").textContent = count(byId("example-list").children.length, "example");
  notify(`Deleted example #${example.id}.`);
  await api.refreshStore();
}

async function showMore() {
  const seen = byId("example-list").children.length;
  await search(Math.min(MOST, 2 * limit));
  byId("example-list").children[seen]?.querySelector("summary").focus();
}

byId("search-form").addEventListener("submit", attempt(search));
byId("search-by").addEventListener("change", attempt(search));
byId("more").addEventListener("click", attempt(showMore));
