// Adds terms and names to the glossary, and offers to when a correction has changed a term.
import { ask, count, html, message, notify, part } from "../dom.js";
import { written } from "./editor.js";

/** @import { Row } from "./row.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{source: string, former: string, target: string}} Change */

export class Terms {
  #session;
  #dialog = part("term-dialog", HTMLDialogElement);
  #source = part("term-source", HTMLInputElement);
  #target = part("term-target", HTMLInputElement);
  #problem = part("term-problem", HTMLElement);
  /** @type {Change | null} */
  #offered = null;
  /** @type {Set<string>} The sources of the offers that were declined, which are not made again. */
  #declined = new Set();

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const { source, target } = session.file;
    Object.assign(this.#source, { lang: source.code, dir: source.direction });
    Object.assign(this.#target, { lang: target.code, dir: target.direction });
    // A dropped file has no project, and so no glossary.
    part("new-term", HTMLElement).hidden = session.file.dropped;
    session.on("new-term", "click", () => this.ask());
    session.on("take-term", "click", () => this.ask(this.#offered));
    session.on("decline-term", "click", () => {
      if (this.#offered) this.#declined.add(this.#offered.source);
      this.withdrawOffer();
      session.resume();
    });
    session.on("term-form", "submit", () => this.#add(this.#target.value));
    session.on("keep-name", "click", () => this.#source.reportValidity() && this.#add(null));
    session.on("cancel-term", "click", () => this.#dialog.close());
    this.withdrawOffer();
  }

  /**
   * Opens the dialog with a term: this one, or else the selected words, or else the one on offer.
   * @param {{source: string, target: string} | null} term
   */
  async ask(term = null) {
    if (this.#session.file.dropped) return;
    const { selected } = this.#session.concordance;
    const { source, target } = term ?? ((!selected.source && this.#offered) || selected);
    this.#source.value = source;
    this.#target.value = target;
    this.#problem.replaceChildren();
    const closed = ask(this.#dialog);
    (source ? this.#target : this.#source).focus();
    await closed;
    this.#session.resume();
  }

  /** @param {string | null} translation null for a name that stays as it is */
  async #add(translation) {
    const { list, sheet } = this.#session;
    const source = this.#source.value.trim();
    if (list.current) list.current.awaitsDraft = list.current.has(source.toLowerCase());
    try {
      const term = translation === null ? { keep: true } : { target: translation.trim() };
      const { place } = await sheet.call("POST", "terms", { source, ...term });
      notify(`Added “${source}” to ${place}. The drafts follow.`);
    } catch (failure) {
      this.#problem.replaceChildren(...message(/** @type {Error} */ (failure).message));
      return;
    }
    this.#dialog.close();
    this.withdrawOffer();
    await sheet.poll();
  }

  /**
   * Offers to make a term of the words that a row's correction has replaced, if they are one.
   * @param {Row} row
   * @param {{text: string}[]} before the row's forms as they were shown
   * @param {string[]} after
   */
  async offerChange(row, before, after) {
    const { file, sheet } = this.#session;
    const form = after.findIndex((text, index) => text !== before[index].text);
    if (form < 0 || file.dropped) return;
    const edit = { form, before: before[form].text, after: after[form] };
    // The row is saved, and an offer is not worth an error.
    /** @type {Change[]} */
    const changes = await sheet.call("POST", `rows/${row.id}/changed-terms`, edit).catch(() => []);
    const change = changes.find(({ source }) => !this.#declined.has(source));
    if (!change || !row.accepted || this.#session.signal.aborted) return;
    const words = change.source.toLowerCase();
    const waiting = sheet.rows.filter((each) => !each.accepted && each.has(words)).length;
    this.#offered = change;
    part("term-offer", HTMLElement).hidden = false;
    part("term-question", HTMLElement).replaceChildren(
      "Always translate “",
      html("bdi", written(file.source), change.source),
      "” as “",
      html("bdi", written(file.target), change.target),
      "”, and no longer as “",
      html("bdi", written(file.target), change.former),
      waiting ? `”? It is in ${count(waiting, "message")} to review.` : "”?",
    );
  }

  withdrawOffer() {
    this.#offered = null;
    part("term-offer", HTMLElement).hidden = true;
  }
}
