// Shows the current row's message as people have translated it into the project's other languages.
import { html, part } from "../dom.js";
import { written } from "./editor.js";

/** @import { Row } from "./row.js" */
/** @import { Language } from "./session.js" */
/** @import { Sheet } from "./sheet.js" */
/** @typedef {{language: Language, texts: string[]}} Rendering */

/** Holding a key down must not ask about every row that is passed. */
const PAUSE = 60;

export class OtherLanguages {
  #sheet;
  #panel = part("languages", HTMLElement);
  /** @type {Row | null} */
  #row = null;

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
    this.#panel.hidden = true;
  }

  /** @param {Row | null} row */
  async show(row) {
    this.#row = row;
    if (!row || this.#sheet.file.dropped) return;
    this.#panel.ariaBusy = "true";
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (this.#row !== row) return;
    // If the server is away, the poll says so.
    /** @type {Rendering[]} */
    const found = await this.#sheet.call("GET", `rows/${row.id}/languages`).catch(() => []);
    if (this.#row !== row) return;
    const readable = navigator.languages.map((tag) => tag.split("-")[0]);
    const isRead = (/** @type {Rendering} */ { language }) =>
      Number(readable.includes(language.code.split("-")[0]));
    const entries = found
      .toSorted((a, b) => isRead(b) - isRead(a))
      .flatMap(({ language, texts }) => [
        html("dt", { class: "quiet" }, html("abbr", { title: language.name }, language.code)),
        html("dd", written(language), texts.join("\n")),
      ]);
    part("language-list", HTMLElement).replaceChildren(...entries);
    this.#panel.hidden = !found.length;
    this.#panel.ariaBusy = "false";
  }
}
