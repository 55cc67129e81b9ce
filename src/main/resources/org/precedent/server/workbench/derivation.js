// Relates a translation's steps, pieces and tree nodes, and gives each step its colour.
import { html } from "./dom.js";

/** Successive multiples of this angle stay far apart on the colour wheel, and never repeat. */
const GOLDEN_ANGLE = 137.508;

const flatten = (steps) => steps.flatMap((step) => [step, ...flatten(step.children)]);

export class Derivation {
  constructor(translation) {
    this.translation = translation;
    /** Every step, a parent before its children. */
    this.all = flatten(translation.steps);
    /** The steps that translate something. */
    this.steps = this.all.filter((step) => step.kind !== "glue");
    this.pieces = translation.pieces.map((piece) => ({ ...piece, step: this.#stepOf(piece) }));
    this.steps.forEach((step, index) => (step.hue = (255 + index * GOLDEN_ANGLE) % 360));
  }

  /** A piece that no step made, such as a stored translation, counts as a step of its own. */
  #stepOf(piece) {
    const alike = this.all.filter((s) => s.kind === piece.kind && s.example === piece.example);
    const { sourceStart: start, sourceEnd: end } = piece;
    const step = this.innermost(start, end, alike) ?? alike[0];
    if (step) return step;
    const own = { ...piece, start, end, label: "" };
    this.steps.push(own);
    return own;
  }

  /** The lowest step that covers a stretch of the source. */
  innermost(start, end, among = this.all) {
    return among.findLast((step) => step.start <= start && end <= step.end);
  }

  /** The text of one side as nodes; `decorate` gets the span of each piece, its step and the piece. */
  paint(side, decorate = () => {}) {
    const text = side === "source" ? this.translation.source : this.translation.translation;
    const [from, to] = [`${side}Start`, `${side}End`];
    const nodes = [];
    let at = 0;
    for (const piece of this.pieces.toSorted((a, b) => a[from] - b[from])) {
      const start = Math.max(at, piece[from]);
      if (piece[to] <= start) continue;
      const span = html("span", colour(piece.step), text.slice(start, piece[to]));
      decorate(span, piece.step, piece);
      nodes.push(text.slice(at, start), span);
      at = piece[to];
    }
    return [...nodes, text.slice(at)];
  }
}

/** The attributes of an element in a step's colour. What belongs to no piece is grey. */
export const colour = (step, classes = "") =>
  step?.hue === undefined
    ? { class: `glue ${classes}` }
    : { class: `step ${classes}`, "--hue": step.hue };

export const percent = (translation) => `${Math.round(100 * translation.confidence)}%`;

export function confidence(translation) {
  if (translation.exact) return html("span", { class: "badge" }, "stored translation");
  return html(
    "span",
    { class: "confidence quiet", title: "The chance that this has the right meaning" },
    "confidence",
    html("span", { class: "track", "--share": percent(translation) }),
    html("strong", {}, percent(translation)),
  );
}
