// The panel beside the current row: its pieces, glossary terms, nearest examples and alternatives.
import { colour, Derivation } from "../derivation.js";
import { drawTree } from "../diagrams.js";
import { ask, byId, html, message, notify, quiet } from "../dom.js";
import { differences, follow, withoutShortcut } from "./differences.js";
import { written } from "./editor.js";

/** Ctrl and a digit takes one of this many whole translations. */
const SHORTCUTS = 9;

/** What the panel is about: `{editor, form}`, and the translations that its shortcuts take. */
let subject;
let numbered = [];

export async function advise(sheet, editor, form) {
  const mine = editor && { editor, form };
  if (subject?.editor !== editor || subject?.form !== form) numbered = [];
  subject = mine;
  const panel = byId("advice");
  if (!mine) return panel.replaceChildren();
  panel.inert = !numbered.length;
  const { row } = editor;
  const nodes = await sheet.call("POST", `rows/${row.id}/advice`, { form, text: row.shown.forms[form].text }).then(
    (advice) => () => sections(advice, mine),
    (failure) => () => [quiet(message(failure.message))],
  );
  if (subject !== mine) return;
  numbered = [];
  panel.replaceChildren(...nodes().filter(Boolean));
  panel.dataset.row = row.id;
  panel.inert = false;
}

/** Puts the suggestion with a number into the current field. */
export function takeSuggestion(number) {
  if (numbered[number - 1] !== undefined) subject.editor.replace(subject.form, numbered[number - 1]);
}

function sections({ translation, pieces, precedents, terms, similar, alternatives }, { editor, form }) {
  const { source, target } = editor.file;
  const text = editor.row.shown.forms[form].source;
  const section = (name, title, items, extra) =>
    items.length > 0 &&
    html("section", { class: name }, html("header", {}, html("h2", {}, title), extra), html("ul", {}, items));
  const suggestion = (whole, ...children) => {
    const number = numbered.push(whole);
    const key = number <= SHORTCUTS && html("kbd", { title: `Ctrl+${number}` }, `${number}`);
    const onclick = () => editor.replace(form, whole);
    return html("li", {}, html("button", { class: "suggestion", onclick }, key, ...children));
  };
  const derivation = new Derivation(translation);
  const tree = translation.trees.length > 0 && html("button", { id: "show-tree", onclick: () => showTree(derivation) }, "Tree");
  const term = (each) =>
    html("li", {}, html("bdi", written(source), each.source),
      each.target === each.source ? " stays as it is" : [" → ", html("bdi", written(target), each.target)]);
  const example = (each) =>
    suggestion(
      each.target,
      html("span", { class: "both" },
        html("span", written(source, "quiet"), differences(withoutShortcut(each.source), withoutShortcut(text), source.code)),
        html("span", written(target), each.target)),
      html("span", { class: "quiet" }, `${each.percent}%`, each.provenance !== "team" && html("small", {}, each.provenance)),
    );
  const precedent = (each) =>
    html("li", colour(null, "piece"),
      html("p", {}, html("bdi", written(source), each.source), " → ", html("bdi", written(target), each.target)),
      citation({ id: each.id, ...each.example }, editor.file));
  const alternative = (each) => suggestion(each, html("span", written(target, "both"), each));
  return [
    section("terms", "Terms", terms.map(term)),
    section("similar", "Nearest examples", similar.map(example)),
    section("precedents", "Pieces with a precedent", precedents.map(precedent)),
    section("cited", translation.translation === editor.row.shown.forms[form].text ? "Pieces of the draft" : "Pieces of the examples’ draft", pieceList(pieces, derivation, editor, form), tree),
    section("others", "Alternatives", alternatives.map(alternative)),
  ];
}

/** Each piece with its example and its other translations, of which a click takes one. */
function pieceList(pieces, derivation, editor, form) {
  const { source, target } = editor.file;
  // The draft with the choices made so far. The pieces' offsets are kept true of it.
  let composed = derivation.translation.translation;

  function choose(piece, choice) {
    // A row that shows another's text, and in which nothing was typed, starts from the draft.
    const text = editor.row.typed ? editor.row.texts[form] : composed;
    const place = follow(composed, text, piece.start, piece.end);
    if (!place) {
      notify("That piece is no longer in your text.");
      return false;
    }
    editor.replace(form, text.slice(0, place.start) + choice + text.slice(place.end));
    editor.fields[form].setSelectionRange(place.start + choice.length, place.start + choice.length);
    const growth = choice.length - (piece.end - piece.start);
    composed = composed.slice(0, piece.start) + choice + composed.slice(piece.end);
    for (const later of pieces.filter((other) => other.start >= piece.end)) {
      later.start += growth;
      later.end += growth;
    }
    piece.end += growth;
    return true;
  }

  return pieces.map((piece) => {
    const step = derivation.pieces.find((each) => each.targetStart === piece.start && each.target)?.step;
    const buttons = piece.choices.map((choice, index) => {
      const onclick = () => choose(piece, choice) && buttons.forEach((each, at) => (each.ariaPressed = at === index));
      return html("button", { ...written(target), "aria-pressed": index === 0, onclick }, choice);
    });
    const cited = derivation.translation.examples.find((example) => example.id === piece.example);
    return html(
      "li",
      colour(step, "piece"),
      html("p", { class: "choices" }, html("bdi", written(source), piece.source || "∅"), " → ", buttons),
      cited ? citation(cited, editor.file) : html("p", { class: "citation quiet" }, piece.kind),
    );
  });
}

const citation = (example, { source, target }) =>
  html("p", { class: "citation quiet", title: `${example.source}\n${example.target}` },
    html("a", { href: `#examples/${example.id}` }, `#${example.id}`), example.provenance === "team" ? " " : ` ${example.provenance} `,
    html("bdi", written(source), example.source), " → ", html("bdi", written(target), example.target));

function showTree(derivation) {
  const { translation } = derivation;
  byId("tree-drawing").replaceChildren(
    ...translation.trees.map((tree) => drawTree(tree, derivation, () => {})),
    html("p", { ...written(subject.editor.file.target, "pieces") }, derivation.paint("target")),
  );
  ask(byId("tree-dialog"));
}
