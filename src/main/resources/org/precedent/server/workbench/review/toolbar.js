// The bar above the rows: progress, filters, the buttons for many rows, and what has gone wrong.
import { ask, html, message, part } from "../dom.js";

/** @import { Session } from "./session.js" */

const BULK = /** @type {const} */ (["exact", "confident"]);

/** @param {number} number */
const figure = (number) => number.toLocaleString("en");

export class Toolbar {
  #session;
  #filter = part("review-filter", HTMLSelectElement);
  #order = part("review-order", HTMLSelectElement);
  #search = part("review-search", HTMLInputElement);

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const { list, query, sheet } = session;
    session.on("review-filter", "change", () => {
      query.chosenFilter = this.#filter.value;
      this.#relist();
    });
    session.on("review-order", "change", () => {
      query.order = this.#order.value;
      this.#relist();
    });
    session.on("review-search", "input", () => {
      query.search(this.#search.value);
      this.#relist();
    });
    session.on("page-back", "click", () => list.turn(-1));
    session.on("page-on", "click", () => list.turn(1));
    for (const kind of BULK) session.on(`accept-${kind}`, "click", () => session.acceptAll(kind));
    session.on("undo", "click", () => session.undo());
    session.on("show-keys", "click", () => ask(part("keys-dialog", HTMLDialogElement)));
    session.on("discard-orphans", "click", () => sheet.discardOrphans());
  }

  #relist() {
    this.#session.list.rebuild(false);
    this.paint();
  }

  paint() {
    const { query, sheet } = this.#session;
    const done = sheet.rows.filter((row) => row.accepted).length;
    this.#paintProgress(done);
    this.#paintButtons(done);
    this.#paintProblems();
    if (this.#filter.value !== query.filter) this.#filter.value = query.filter;
    part("file-findings", HTMLElement).hidden = query.filter !== "findings";
    const finished = done === sheet.rows.length && query.filter === "open" && !query.text;
    const empty = finished ? "Every message is accepted." : "No message matches.";
    part("no-rows", HTMLElement).textContent = sheet.state.epoch ? empty : "Reading the file…";
  }

  /** @param {number} done */
  #paintProgress(done) {
    const { rows, state } = this.#session.sheet;
    Object.assign(part("progress", HTMLProgressElement), { max: rows.length || 1, value: done });
    const progress = `${figure(done)} of ${figure(rows.length)} accepted`;
    part("progress-text", HTMLElement).textContent = state.epoch ? progress : "";
    const [activity, words] = this.#activity();
    part("activity", HTMLElement).textContent = words;
    part("review-work", HTMLElement).dataset.activity = activity;
  }

  #activity() {
    const { state, pending } = this.#session.sheet;
    if (pending) return ["saving", "Saving…"];
    if (state.drafting && state.learned < 0) return ["drafting", "Learning the examples…"];
    if (state.drafting) return ["drafting", `Drafting ${figure(state.drafting)}…`];
    if (state.asking) return ["asking", `Asking about ${figure(state.asking)}…`];
    return ["none", ""];
  }

  /** @param {number} done */
  #paintButtons(done) {
    const { file, sheet } = this.#session;
    const acceptedHere = sheet.state.undoable + sheet.pending;
    const untranslated = file.lacksTranslation && !done;
    part("undo", HTMLButtonElement).disabled = !acceptedHere;
    part("add-translation", HTMLElement).hidden = !untranslated;
    part("download", HTMLButtonElement).disabled = untranslated;
    part("learn", HTMLElement).hidden = !file.dropped || sheet.taught || done <= acceptedHere;
    for (const kind of BULK) {
      const number = this.#session.acceptable(kind).length;
      const button = part(`accept-${kind}`, HTMLButtonElement);
      button.textContent = `Accept ${figure(number)} ${kind}`;
      button.disabled = !number;
    }
  }

  #paintProblems() {
    const { state, failure } = this.#session.sheet;
    const problem = failure ? `${failure} What you type is kept in this browser.` : state.problem;
    // A screen reader says an alert again each time that it is replaced.
    const alert = part("review-problem", HTMLElement);
    if (alert.dataset.said !== problem) alert.replaceChildren(...(problem ? message(problem) : []));
    alert.dataset.said = problem;
    // Replacing the texts would also end a selection that is about to be copied.
    const texts = state.orphans.map((orphan) => orphan.texts.join("\n"));
    const orphans = part("orphan-list", HTMLElement);
    part("orphans", HTMLElement).hidden = !texts.length;
    if (orphans.textContent !== texts.join("")) {
      orphans.replaceChildren(...texts.map((text) => html("li", { dir: "auto" }, text)));
    }
  }
}
