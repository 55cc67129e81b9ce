// The view that explains one translation and takes its correction.
import * as api from "./api.js";
import { colour, confidence, Derivation, percent } from "./derivation.js";
import { drawAlignment, drawTree } from "./diagrams.js";
import { attempt, byId, html, loader, notify, quiet } from "./dom.js";
import { reason } from "./doubts.js";
import { origin, pair } from "./examples.js";
import { UnsavedCorrection } from "./unsaved.js";

const ALTERNATIVES = 5;

const ORIGINS = {
  phrasebook: "From the phrasebook, not from your own translations.",
  background: "From the background, not from your own translations.",
  dictionary: "From the dictionary, since no example has it.",
  glossary: "A term of the glossary, which is always used.",
  copied: "Copied from the source: a placeholder, a number, or a word with no known translation.",
};

const load = loader(byId("result"), () => (byId("result").hidden = true));

/** The translation on show, the elements of each of its steps, and the step that is lit. */
let shown;
let elements;
let lit;
/** Whether the lit step was chosen by a click or a key. The pointer then lights no other. */
let chosen = false;
let correction;
let saving = false;

export async function translate(text) {
  await load(text.trim() ? api.translate({ text, alternatives: ALTERNATIVES }) : null, (best) => {
    byId("welcome").hidden = Boolean(best);
    byId("result").hidden = !best;
    if (!best) return;
    correction = new UnsavedCorrection(localStorage, api.store.target.code, best.source);
    showOutside(best.outside);
    listAlternatives([best, ...best.alternatives]);
  });
}

/** The draft of the language model or the command that the server was started with, if any. */
function showOutside(draft) {
  byId("outside").hidden = !draft;
  if (!draft) return;
  const writer = draft.engine === "model" ? "The language model" : "The outside translator";
  byId("outside").replaceChildren(
    html("span", { class: "quiet" }, `${writer} gives: `),
    html("bdi", { lang: api.store.target.code }, draft.translation),
  );
}

function showCorrection() {
  const text = correction.text ?? shown.translation;
  if (byId("correction").value !== text) byId("correction").value = text;
  byId("discard-correction").hidden = correction.text === null;
}

function listAlternatives(translations) {
  const choose = (number) => {
    buttons.forEach((button, index) => (button.ariaPressed = index === number));
    show(translations[number]);
  };
  const buttons = translations.map((translation, index) =>
    html(
      "button",
      { onclick: () => choose(index) },
      html("span", { lang: api.store.target.code, dir: "auto" }, translation.translation),
      html("span", { class: "quiet" }, percent(translation)),
    ),
  );
  byId("alternatives").replaceChildren(...buttons.map((button) => html("li", {}, button)));
  choose(0);
}

function show(translation) {
  const derivation = new Derivation(translation);
  shown = translation;
  elements = new Map(derivation.steps.map((step) => [step, []]));
  lit = null;
  chosen = false;
  byId("confidence").replaceChildren(confidence(translation));
  byId("source-pieces").replaceChildren(...derivation.paint("source", pointable));
  const targets = new Map();
  const target = (element, step, piece) => targets.set(focusable(element, step), piece);
  byId("target-pieces").replaceChildren(...derivation.paint("target", target));
  byId("doubts").replaceChildren(...translation.doubts.map((doubt) => html("li", {}, reason(doubt))));
  for (const [element, piece] of targets) {
    const overlaps = (doubt) => doubt.targetStart < piece.targetEnd && doubt.targetEnd > piece.targetStart;
    element.classList.toggle("doubted", translation.doubts.some(overlaps));
  }
  showCorrection();
  const trees = translation.trees.map((tree) => drawTree(tree, derivation, pointable));
  const noTree = quiet("This very source is stored, so nothing had to be parsed or matched.");
  byId("tree").replaceChildren(...(trees.length ? trees : [noTree]));
  byId("rules").replaceChildren(...derivation.steps.map((step) => focusable(rule("li", step), step)));
  byId("evidence").replaceChildren();
  for (const group of ["target-pieces", "rules"]) {
    byId(group).firstElementChild?.setAttribute("tabindex", 0);
  }
  if (derivation.pieces.length) light(derivation.pieces[0].step);
}

function pointable(element, step) {
  elements.get(step).push(element);
  element.addEventListener("pointermove", () => chosen || light(step));
  element.addEventListener("click", () => choosePiece(step));
  return element;
}

function choosePiece(step) {
  chosen = true;
  light(step);
}

/** Tab stops once in a row of pieces, at the one last visited; the arrow keys move within it. */
function focusable(element, step) {
  element.tabIndex = -1;
  element.addEventListener("focus", () => {
    for (const other of element.parentElement.children) other.tabIndex = other === element ? 0 : -1;
    choosePiece(step);
  });
  element.addEventListener("keydown", (event) => {
    if (event.key === "ArrowLeft") element.previousElementSibling?.focus();
    if (event.key === "ArrowRight") element.nextElementSibling?.focus();
    if (event.key === "Enter" && step.example) location.hash = `examples/${step.example}`;
  });
  return pointable(element, step);
}

/** "VP" of "VP(bought)"; "@VP" covers only some of the node's children. Punctuation gets none. */
function category(label) {
  const [, partial, name] = label.match(/^(@?)([A-Z][^(]*)/) ?? [];
  return name && `${partial ? "in " : ""}${name} `;
}

const rule = (tag, step) =>
  html(
    tag,
    colour(step, "rule"),
    html("b", { title: step.label }, category(step.label)),
    html("bdi", { lang: api.store.source.code }, step.source || "∅"),
    " → ",
    html("bdi", { lang: api.store.target.code }, step.target || "∅"),
  );

function light(step) {
  if (step === lit) return;
  elements.get(lit)?.forEach((element) => element.classList.remove("lit"));
  elements.get(step).forEach((element) => element.classList.add("lit"));
  lit = step;
  showEvidence(step);
}

/** A link to the TSCs of a step's head word, which its label has in brackets. */
function tscsOf(step) {
  const head = step.label.match(/^@?[A-Z][^(]*\((.+)\)$/)?.[1];
  return head ? [quiet(html("a", { href: `#tscs/${encodeURIComponent(head)}` }, `TSCs with the head “${head}”`))] : [];
}

/** The pair comes with the translation; its alignment and origin are fetched. */
async function showEvidence(step) {
  const cited = shown.examples.find((example) => example.id === step.example);
  const panel = byId("evidence");
  const known = cited ? [pair(cited), ...(cited.background ? [quiet(ORIGINS[cited.provenance])] : [])] : [quiet(ORIGINS[step.kind])];
  panel.replaceChildren(rule("p", step), ...known);
  if (!cited) return;
  const details = await api.example(cited.id).then(
    (example) => [
      drawAlignment(example, step),
      quiet(html("a", { href: `#examples/${example.id}` }, `Example #${example.id}`), " · ", origin(example)),
      ...tscsOf(step),
    ],
    (failure) => [quiet(failure.message)],
  );
  if (step === lit) panel.replaceChildren(rule("p", step), ...known, ...details);
}

async function saveCorrection() {
  if (saving) return;
  saving = true;
  byId("correction-form").ariaBusy = "true";
  try {
    const { source } = shown;
    const [unsaved, text] = [correction, byId("correction").value];
    const { id } = await api.add(source, text);
    unsaved.saved(text);
    notify(`Saved as example #${id}. Translations use it from now on.`);
    await Promise.all([api.refreshStore(), shown.source === source && translate(source)]);
  } finally {
    saving = false;
    byId("correction-form").ariaBusy = "false";
  }
}

byId("correction-form").addEventListener("submit", attempt(saveCorrection));
byId("correction").addEventListener("input", () => {
  correction.type(byId("correction").value, shown.translation);
  byId("discard-correction").hidden = correction.text === null;
});
byId("discard-correction").addEventListener("click", () => {
  correction.discard();
  showCorrection();
  byId("correction").focus();
});
byId("result").addEventListener("click", (event) => {
  if (!event.target.closest(".step, .glue, #evidence-card")) chosen = false;
});
byId("result").addEventListener("keydown", (event) => {
  if (event.key === "Escape") chosen = false;
});
