// The view that lists the stored TSCs: each matching tree with its homologous targets.
import * as api from "./api.js";
import { attempt, byId, count, html, loader } from "./dom.js";

/** The most trees, and the most targets of each. */
const MOST = 25;

const load = loader(byId("tsc-list"), () => {
  for (const id of ["tscs-found", "tsc-list"]) byId(id).replaceChildren();
});

/** Shows the TSCs that the form asks for, or those of a head word that the address names. */
export async function tscs(head) {
  if (head) {
    byId("tsc-form").reset();
    byId("tsc-head").value = decodeURIComponent(head);
  }
  const [q, headWord, pos] = ["tsc-words", "tsc-head", "tsc-pos"].map((id) => byId(id).value.trim());
  await load(api.call("GET", `tscs?${new URLSearchParams({ q, head: headWord, pos, limit: MOST })}`), (found) => {
    const families = new Map();
    for (const tsc of found) {
      const key = JSON.stringify([tsc.tree, tsc.head, tsc.pos]);
      families.set(key, [...(families.get(key) ?? []), tsc]);
    }
    byId("tscs-found").textContent = found.length
      ? `${families.size === MOST ? "The commonest " : ""}${count(families.size, "tree")}, with the translations that the examples give them`
      : "No TSC matches.";
    byId("tsc-list").replaceChildren(...[...families.values()].map(family));
  });
}

/** A slot has the same colour in a tree and in its targets. */
const withSlots = (text) =>
  text.split(/(\[\d+\])/).map((part, index) =>
    index % 2 ? html("span", { class: "step slot", "--hue": 180 + 80 * part.slice(1, -1) }, part) : part,
  );

function family(homologues) {
  const { tree, head, pos, treeCount } = homologues[0];
  const target = (tsc) =>
    html(
      "li",
      {},
      html("bdi", { lang: api.store.target.code }, withSlots(tsc.target || "∅")),
      html("span", { class: "confidence" },
        html("span", { class: "track", "--share": `${(100 * tsc.count) / treeCount}%` }), tsc.count.toLocaleString("en")),
      html("a", { href: `#examples/${tsc.example}`, title: "An example that has it" }, `#${tsc.example}`),
    );
  return html(
    "li",
    {},
    html("div", {},
      html("code", { lang: api.store.source.code }, withSlots(tree)),
      html("p", { class: "quiet" }, "head ", html("bdi", {}, head), `/${pos} · ${count(treeCount, "time")}`)),
    html("ul", {}, homologues.map(target)),
  );
}

byId("tsc-form").addEventListener("submit", attempt(tscs));
