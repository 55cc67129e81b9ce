// Which rows the list holds, and in what order.

/** @import { Row } from "./row.js" */

/** @type {Record<string, (row: Row) => unknown>} */
const FILTERS = {
  open: (row) => !row.accepted,
  stale: (row) => row.shown.stale && !row.accepted,
  doubted: (row) => row.doubted,
  changed: (row) => row.changed,
  exact: (row) => row.exact,
  edited: (row) => row.typed && !row.saving,
  broken: (row) => row.broken || row.conflict || row.refusal,
  findings: (row) => row.findings.length,
  accepted: (row) => row.accepted,
  all: () => true,
};

/**
 * Rows without a confidence come last in either order.
 * @type {Record<string, (a: Row, b: Row) => number>}
 */
const ORDERS = {
  file: () => 0,
  lowest: (a, b) => (a.confidence ?? 2) - (b.confidence ?? 2),
  highest: (a, b) => (b.confidence ?? -1) - (a.confidence ?? -1),
};

export class Query {
  order = "file";
  /** The filter that the user has chosen, or an empty string. */
  chosenFilter = "";
  /** What is in the search field. */
  text = "";

  /** Until the user chooses, the list has what is left to review, and a search finds any row. */
  get filter() {
    return this.chosenFilter || (this.#words ? "all" : "open");
  }

  get #words() {
    return this.text.trim().toLowerCase();
  }

  /** @param {string} text */
  search(text) {
    // To come back to the usual filter is no choice against finding accepted rows.
    if (!this.#words && this.chosenFilter === "open") this.chosenFilter = "";
    this.text = text;
  }

  /** Whether new drafts can change the list. */
  get dependsOnDrafts() {
    return this.order !== "file" || ["doubted", "changed", "exact"].includes(this.filter);
  }

  /**
   * @param {Row[]} rows
   * @param {(row: Row) => boolean} stays whether a row is listed although it does not match
   */
  apply(rows, stays = () => false) {
    const [passes, words] = [FILTERS[this.filter], this.#words];
    return rows
      .filter((row) => stays(row) || (passes(row) && (!words || row.has(words))))
      .sort(ORDERS[this.order]);
  }
}
