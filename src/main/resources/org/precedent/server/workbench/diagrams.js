// Draws parse trees and word alignments.
import { store } from "./api.js";
import { colour } from "./derivation.js";
import { html, svg } from "./dom.js";

const WORD = { font: "14px system-ui, sans-serif", height: 24, classes: "word" };
const LABEL = { font: "600 11px system-ui, sans-serif", height: 18, classes: "label" };
const GAP = 6;
const LEVEL = 36;

/** A diagram shrinks this far to fit, and then scrolls. */
const MIN_SCALE = 0.65;

const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, style) {
  ruler.font = style.font;
  return ruler.measureText(text).width + 12;
}

function box(text, style, x, y, step) {
  const [width, height] = [widthOf(text, style), style.height];
  return svg(
    "g",
    colour(step, style.classes),
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 5 }),
    svg("text", { x, y }, text),
  );
}

function diagram(label, width, height, shapes) {
  const picture = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label }, shapes);
  picture.style.width = `clamp(${MIN_SCALE * width}px, 100%, ${width}px)`;
  return html("div", { class: "diagram" }, picture);
}

const heightOf = (node) => 1 + Math.max(0, ...node.children.map(heightOf));

/** A node has the colour of the lowest step that covers it; a dashed edge leads into a slot. */
export function drawTree(root, derivation, decorate) {
  const [edges, boxes] = [[], []];
  const bottom = LABEL.height / 2 + 1 + heightOf(root) * LEVEL;
  let right = 0;

  function add(shapes, shape, step) {
    shapes.push(shape);
    if (step?.hue !== undefined) decorate(shape, step);
  }

  function place(node, y) {
    const step = derivation.innermost(node.start, node.end);
    let below = node.children.map((child) => place(child, y + LEVEL));
    if (below.length === 0) {
      const word = derivation.translation.source.slice(node.start, node.end);
      const width = GAP + Math.max(widthOf(word, WORD), widthOf(node.label, LABEL));
      below = [{ x: right + width / 2, y: bottom, step }];
      add(boxes, box(word, WORD, below[0].x, bottom, step), step);
      right += width;
    }
    const x = (below[0].x + below.at(-1).x) / 2;
    for (const child of below) {
      const ends = { x1: x, y1: y + LABEL.height / 2, x2: child.x, y2: child.y - LABEL.height / 2 };
      add(edges, svg("line", { ...ends, ...colour(step, child.step === step ? "" : "slot") }), step);
    }
    add(boxes, box(node.label, LABEL, x, y, step), step);
    return { x, y, step };
  }

  place(root, LABEL.height / 2 + 1);
  return diagram(`Parse tree: ${brackets(root)}`, right, bottom + WORD.height / 2, [...edges, ...boxes]);
}

const brackets = (node) => `(${node.label} ${node.children.map(brackets).join(" ") || node.head})`;

/** The tokens of both sides with their links. The words that `step` uses have its colour. */
export function drawAlignment(example, step) {
  const rows = [row(example.sourceTokens, step?.source), row(example.targetTokens, step?.target)];
  const width = Math.max(...rows.map((tokens) => tokens.width));
  const [top, bottom] = [WORD.height / 2, WORD.height * 1.5 + LEVEL];
  const [sources, targets] = rows.map(({ cells, width: own }) =>
    cells.map((cell) => ({ ...cell, x: cell.x + (width - own) / 2 })),
  );
  const links = (example.alignment.match(/\d+-\d+/g) ?? [])
    .map((link) => link.split("-"))
    .map(([i, j]) => [sources[i], targets[j]]);
  const lines = links.map(([source, target]) =>
    svg("line", {
      ...{ x1: source.x, y1: WORD.height, x2: target.x, y2: WORD.height + LEVEL },
      ...colour(source.used && target.used ? step : null),
    }),
  );
  const words = (cells, y, lang) =>
    svg("g", { lang }, cells.map((cell) => box(cell.token, WORD, cell.x, y, cell.used ? step : null)));
  const spoken = links.map(([source, target]) => `${source.token} to ${target.token}`).join(", ");
  return diagram(`Word alignment: ${spoken}`, width, bottom + WORD.height / 2, [
    ...lines,
    words(sources, top, store.source.code),
    words(targets, bottom, store.target.code),
  ]);
}

function row(tokens, usedWords = "") {
  const used = new Set(usedWords.toLowerCase().split(" "));
  let width = 0;
  const cells = tokens.map((token) => {
    const own = widthOf(token, WORD) + GAP / 2;
    width += own;
    return { token, x: width - own / 2, used: used.has(token.toLowerCase()) };
  });
  return { cells, width };
}
