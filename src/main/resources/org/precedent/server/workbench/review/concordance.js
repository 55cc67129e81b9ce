// Shows how the examples translate some words: those selected in a row, or those typed in its field.
import { search } from "../api.js";
import { html, loader, part } from "../dom.js";
import { withoutShortcut } from "./differences.js";
import { written } from "./editor.js";

/** @import { Session } from "./session.js" */
/** @typedef {{source: string, target: string, provenance: string}} Example */

const EXAMPLES = 8;
/** More are asked for than are shown, so that the team’s own can be put first. */
const ASKED = 50;
const SELECTING_PAUSE = 200;

/** A longer selection is no term, and was made to replace or copy the text. */
const TERM = /^(?=.{1,60}$)\S+( \S+){0,4}$/;

export class Concordance {
  /** The words last selected on each side of the current row. */
  selected = { source: "", target: "" };

  #session;
  #field = part("lookup", HTMLInputElement);
  #results = part("concordance", HTMLElement);
  #load = loader(this.#results, () => this.#results.replaceChildren());
  #timer = 0;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.on("lookup-form", "submit", () => this.#lookUp(this.#field.value.trim()));
    const { signal } = session;
    document.addEventListener("selectionchange", () => this.#selectionChanged(), { signal });
    this.clear();
  }

  focus() {
    this.#field.focus();
    this.#field.select();
  }

  /** Forgets what belonged to the former row. */
  clear() {
    this.selected = { source: "", target: "" };
    this.#field.value = "";
    this.#lookUp("");
    // Dragging over the words of another row selects them first, and only then makes it current.
    this.#selectionChanged();
  }

  #selectionChanged() {
    clearTimeout(this.#timer);
    const [side, text] = selection();
    const words = withoutShortcut(text).trim();
    if (!TERM.test(words)) return;
    this.selected[side] = words;
    this.#timer = setTimeout(() => {
      this.#field.value = words;
      // If the server is away, the poll says so.
      this.#lookUp(words).catch(() => {});
    }, SELECTING_PAUSE);
  }

  /** @param {string} words */
  #lookUp(words) {
    const answer = words ? search({ q: words, limit: ASKED }) : [];
    return this.#load(answer, (/** @type {Example[]} */ examples) => {
      const none = html("li", { class: "quiet" }, "No example has these words.");
      const entries = examples
        .toSorted((a, b) => Number(b.provenance === "team") - Number(a.provenance === "team"))
        .slice(0, EXAMPLES)
        .map((example) => this.#entry(example, words));
      this.#results.replaceChildren(...(words && !entries.length ? [none] : entries));
    });
  }

  /**
   * @param {Example} example
   * @param {string} words
   */
  #entry(example, words) {
    const { source, target } = this.#session.file;
    const whose =
      example.provenance !== "team" && html("small", { lang: "en" }, example.provenance);
    return html(
      "li",
      {},
      html("p", written(source, "quiet"), marked(example.source, words), " ", whose),
      html("p", written(target), marked(example.target, words)),
    );
  }
}

/**
 * What is selected in a row, and on which side.
 * @returns {["source" | "target", string]}
 */
function selection() {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement && field.closest(".row")) {
    const text = field.value.slice(field.selectionStart, field.selectionEnd);
    // All of a text is selected in order to type over it.
    return ["target", text === field.value ? "" : text];
  }
  const selected = getSelection();
  const inSource = selected?.anchorNode?.parentElement?.closest(".row .source");
  return ["source", inSource ? String(selected) : ""];
}

/**
 * A text as nodes, with some words marked wherever they stand.
 * @param {string} text
 * @param {string} words
 */
function marked(text, words) {
  const any = words.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "|");
  return text
    .split(new RegExp(`(${any})`, "iu"))
    .map((stretch, index) => (index % 2 ? html("mark", {}, stretch) : stretch));
}
