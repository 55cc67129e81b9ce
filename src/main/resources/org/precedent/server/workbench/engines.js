// The view that puts the engines' translations of one text side by side.
import * as api from "./api.js";
import { confidence, Derivation } from "./derivation.js";
import { byId, count, html, message, quiet } from "./dom.js";

const DESCRIPTIONS = {
  tsc: "tree–string correspondences",
  "tsc/greedy": "the same, matched greedily",
  stsg: "tree-to-tree rules",
  scfg: "one-level tree rules",
  hiero: "hierarchical phrases",
  phrase: "flat phrases",
};

export function compare(text) {
  const engines = text.trim() ? api.store.engines : [];
  byId("no-comparison").hidden = engines.length > 0;
  byId("engine-list").replaceChildren(...engines.map((engine) => card(engine, text)));
}

/** Each card fills when its engine answers; one that is not trained says how to train it. */
function card(engine, text) {
  const waiting = quiet("Translating…");
  api.translate({ text, engine }).then(
    (translation) => waiting.replaceWith(...result(translation)),
    (failure) => waiting.replaceWith(quiet(message(failure.message))),
  );
  const title = html("header", {}, html("h2", {}, engine), quiet(DESCRIPTIONS[engine]));
  return html("section", { class: "card engine" }, title, waiting);
}

function result(translation) {
  const pieces = new Derivation(translation).paint("target", (span, step) => {
    span.title = `${step.source} → ${step.target} (${step.example ? `#${step.example}` : step.kind})`;
  });
  return [
    html("p", { class: "pieces", lang: api.store.target.code, dir: "auto" }, pieces),
    quiet(confidence(translation), ` · ${count(translation.examples.length, "example")}`),
  ];
}
