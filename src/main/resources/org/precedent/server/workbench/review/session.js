// The review of one file on this page: what accepting, undoing and typing do to its rows and list.
import { call, refreshStore } from "../api.js";
import { attempt, count, notify, part } from "../dom.js";
import { Concordance } from "./concordance.js";
import { Findings } from "./findings.js";
import { OtherLanguages } from "./languages.js";
import { List } from "./list.js";
import { Sheet } from "./sheet.js";
import { Terms } from "./terms.js";
import { Toolbar } from "./toolbar.js";

/** @import { Query } from "./query.js" */
/** @import { Finding, Row } from "./row.js" */
/** @typedef {{code: string, name: string, direction: string}} Language */
/**
 * @typedef {object} ReviewedFile
 * @property {string} id
 * @property {string} name
 * @property {boolean} dropped
 * @property {boolean} lacksTranslation
 * @property {Language} source
 * @property {Language} target
 */

const CHECK_PAUSE = 80;
const QUOTED_LENGTH = 60;

export class Session {
  #listeners = new AbortController();
  /** The state of the store whose examples the page's heading counts. */
  #counted = -1;

  /**
   * @param {ReviewedFile} file
   * @param {Query} query
   */
  constructor(file, query) {
    this.file = file;
    this.query = query;
    this.sheet = new Sheet(file, this.#changed.bind(this), call, localStorage);
    this.list = new List(this.sheet, query, {
      accept: this.accept.bind(this),
      force: (/** @type {Row} */ row) => this.#save(row, true),
      skip: () => this.list.move(1),
      resolve: this.#resolve.bind(this),
      type: this.#type.bind(this),
      dismiss: (/** @type {Finding} */ finding) => attempt(() => this.findings.dismiss(finding))(),
      moved: this.#moved.bind(this),
    });
    /** @type {Toolbar} */
    this.toolbar = new Toolbar(this);
    /** @type {Concordance} */
    this.concordance = new Concordance(this);
    /** @type {Terms} */
    this.terms = new Terms(this);
    /** @type {Findings} */
    this.findings = new Findings(this);
    this.languages = new OtherLanguages(this.sheet);
    this.#followPointerAndFocus();
  }

  /** Ends the listeners of this session when another file is shown. */
  get signal() {
    return this.#listeners.signal;
  }

  /**
   * Has an event of an element do something, whose failure is shown, until this session is closed.
   * @param {string} id
   * @param {string} type
   * @param {() => unknown} action
   */
  on(id, type, action) {
    part(id, HTMLElement).addEventListener(type, attempt(action), { signal: this.signal });
  }

  async open() {
    this.list.rebuild(false);
    this.toolbar.paint();
    await this.sheet.poll();
    // Only now is it known which rows are on show, and so to be drafted first.
    this.sheet.poll();
  }

  close() {
    this.#listeners.abort();
    this.sheet.close();
  }

  /** Puts the cursor back into the current row. */
  resume() {
    this.list.focus(this.list.current, this.list.form);
  }

  #followPointerAndFocus() {
    const { list, signal } = this;
    const rows = part("rows", HTMLElement);
    const onFocus = (/** @type {Event} */ event) => {
      const place = list.placeOf(event.target);
      if (place && place.form >= 0) list.select(place.row, place.form);
    };
    const onClick = (/** @type {Event} */ { target }) => {
      // A control has done its own work by now, which may have been to leave this row.
      if (!(target instanceof Element) || target.closest("button, a, textarea, #side")) return;
      const place = list.placeOf(target);
      if (place && getSelection()?.isCollapsed) list.focus(place.row);
      else if (place) list.select(place.row);
    };
    rows.addEventListener("focusin", onFocus, { signal });
    rows.addEventListener("click", onClick, { signal });
  }

  /**
   * @param {Row[]} rows
   * @param {boolean} relisted
   */
  #changed(rows, relisted) {
    const { list, sheet } = this;
    // Drafts keep arriving, so a list that depends on them follows until the user is at work in it.
    const atWork = part("review-columns", HTMLElement).contains(document.activeElement);
    if (relisted || (rows.length && this.query.dependsOnDrafts && !atWork)) list.rebuild(relisted);
    list.paint(rows);
    if (relisted) this.#check(sheet.rows.filter((row) => row.typed));
    this.toolbar.paint();
    this.findings.follow();
    if (sheet.state.learned !== this.#counted && !sheet.state.drafting) {
      this.#counted = sheet.state.learned;
      // If the server is away, the poll says so.
      refreshStore().catch(() => {});
    }
  }

  /** @param {Row | null} row */
  #moved(row) {
    this.concordance.clear();
    this.languages.show(row);
  }

  /**
   * @param {Row} row
   * @param {string[]} texts
   */
  #type(row, texts) {
    this.sheet.type(row, texts);
    clearTimeout(row.checkTimer);
    row.checkTimer = setTimeout(() => this.#check([row]), CHECK_PAUSE);
  }

  /** @param {Row[]} rows */
  #check(rows) {
    for (const row of rows.filter((each) => !each.faults && !each.saving)) {
      // If the server is away, the poll says so.
      this.sheet.check(row).catch(() => {});
    }
  }

  /**
   * @param {Row} row
   * @param {boolean} keepMine
   */
  #resolve(row, keepMine) {
    this.sheet.resolve(row, keepMine);
    this.list.focus(row);
  }

  /**
   * Saves a row and goes on, unless something is known to be wrong with it. It does not wait for a
   * check that is under way, since the next keys are meant for the next row. The server checks again.
   * @param {Row} row
   */
  accept(row) {
    if (row.accepted) return this.list.advance();
    const { obstacle } = row;
    if (!obstacle) return this.#save(row, false);
    row.refusal = obstacle.reason;
    this.list.focus(row, obstacle.form);
    notify(row.refusal);
  }

  /**
   * @param {Row} row
   * @param {boolean} force
   */
  async #save(row, force) {
    const { shown, texts } = row;
    // The last notice may be this row's refusal.
    notify("");
    const saved = this.sheet.accept([row], force);
    this.list.advance();
    if ((await saved).length) {
      this.#check([row]);
      notify(`“${shown.forms[0].source.slice(0, QUOTED_LENGTH)}” was not saved. See its row.`);
      return;
    }
    if (this.sheet.rows.every((each) => each.accepted)) notify("Every message is accepted.");
    await this.terms.offerChange(row, shown.forms, texts);
  }

  /**
   * The drafts of a kind that can be accepted together.
   * @param {"exact" | "confident"} kind
   */
  acceptable(kind) {
    return this.sheet.rows.filter((row) => row[kind] && !row.accepted && !row.obstacle);
  }

  /** @param {"exact" | "confident"} kind */
  async acceptAll(kind) {
    const rows = this.acceptable(kind);
    const saved = this.sheet.accept(rows);
    this.list.rebuild(false);
    this.resume();
    const left = (await saved).length;
    const unsaved = left ? `; ${left} could not be saved` : "";
    notify(`Accepted ${count(rows.length - left, "draft")}${unsaved}. Undo takes them back.`);
    if (left) this.list.rebuild(true);
  }

  async undo() {
    const rows = await this.sheet.undo();
    if (!rows.length) return notify("There is nothing to undo.");
    notify(`Took back ${count(rows.length, "translation")}.`);
    this.terms.withdrawOffer();
    this.#check(rows);
    this.list.rebuild(true);
    this.list.focus(rows[0]);
  }
}
