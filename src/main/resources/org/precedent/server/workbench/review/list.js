// The list of rows: which of them it holds, the page on show, and where the cursor is.
import { byId } from "../dom.js";
import { advise } from "./advice.js";
import { Editor } from "./editor.js";

/** @import { Row } from "./row.js" */

const PAGE = 40;

/** Holding a key down must not ask for advice on every row that is passed. */
const ADVICE_PAUSE = 60;

const narrow = matchMedia("(max-width: 900px)");

export class List {
  /** The rows that passed the filter when it was last applied. They stay, so that nothing jumps. */
  rows = [];
  /** @type {Row | null} */
  current = null;
  /** The plural form that the cursor is in. */
  form = 0;

  #editors = new Map();
  #first = 0;
  #adviceTimer;
  #advised = "";
  #panel = byId("side");

  /** `actions` has what a row's buttons do, and `moved`, which hears of a new current row. */
  constructor(sheet, query, actions) {
    Object.assign(this, { sheet, query, actions });
  }

  get editor() {
    return this.#editors.get(this.current);
  }

  /** Applies the filter and the order. With `stay`, the current row and those on show remain. */
  rebuild(stay) {
    this.rows = this.query.apply(this.sheet.rows, (row) => stay && this.#editors.has(row));
    this.select(stay && this.rows.includes(this.current) ? this.current : this.rows[0]);
  }

  /** Makes a row the current one, on whatever page it is. */
  select(row, form = row === this.current ? this.form : 0) {
    const before = this.current;
    if (before !== row) {
      before?.release();
      row?.hold();
    }
    if (row && !this.rows.includes(row)) this.rows.splice(Math.max(0, this.rows.indexOf(before)), 0, row);
    this.current = row ?? null;
    this.form = form;
    this.#showPage(Math.max(0, this.rows.indexOf(row)));
    this.paint([before, row]);
    if (before !== this.current) this.actions.moved(this.current);
  }

  /** Selects a row and puts the cursor at the end of its text. */
  focus(row, form = 0) {
    this.select(row, form);
    const field = this.editor?.fields[form];
    if (!field) return;
    field.focus({ preventScroll: true });
    field.setSelectionRange(field.value.length, field.value.length);
    field.closest(".form").scrollIntoView({ block: "nearest" });
  }

  /** Goes some rows up or down. */
  move(rows) {
    const index = this.rows.indexOf(this.current) + rows;
    this.focus(this.rows[Math.max(0, Math.min(this.rows.length - 1, index))]);
  }

  turn(pages) {
    this.focus(this.rows[this.#first + pages * PAGE] ?? this.current);
  }

  /** Goes to the next row that is not accepted, and past the end to those that were skipped. */
  advance() {
    const index = this.rows.indexOf(this.current);
    const next = [...this.rows.slice(index + 1), ...this.rows.slice(0, index)].find((row) => !row.accepted);
    if (next) this.focus(next);
    else this.move(1);
  }

  /** The row and the form of an element of the list. */
  placeOf(element) {
    const editor = [...this.#editors.values()].find((each) => each.element.contains(element));
    return editor && { row: editor.row, form: editor.fields.indexOf(element) };
  }

  #showPage(index) {
    this.#first = index - (index % PAGE);
    const page = this.rows.slice(this.#first, this.#first + PAGE);
    const list = byId("rows");
    const kept = this.#editors;
    const fits = (row) => kept.get(row)?.fields.length === row.shown.forms.length;
    this.#editors = new Map(page.map((row) => [row, fits(row) ? kept.get(row) : new Editor(row, this.sheet.file, this.actions)]));
    // Elements that stay are not moved, since that would take the focus from them.
    const elements = [...this.#editors.values()].map((editor) => editor.element);
    if (!elements.some((element) => element.contains(this.#panel))) byId("review-columns").append(this.#panel);
    [...list.children].filter((element) => !elements.includes(element)).forEach((element) => element.remove());
    elements.forEach((element, at) => list.children[at] !== element && list.insertBefore(element, list.children[at]));
    const range = [this.#first + 1, this.#first + page.length, this.rows.length].map((n) => n.toLocaleString("en"));
    byId("page-range").textContent = `${range[0]}–${range[1]} of ${range[2]}`;
    byId("pager").hidden = this.rows.length <= PAGE;
    byId("page-back").disabled = this.#first === 0;
    byId("page-on").disabled = this.#first + PAGE >= this.rows.length;
    byId("no-rows").hidden = page.length > 0;
    // The rows after the cursor are needed first, and those of the next page soon.
    this.sheet.wanted = [...this.rows.slice(index, index + PAGE), ...page.slice(0, index - this.#first)];
  }

  paint(rows) {
    for (const row of rows) this.#editors.get(row)?.paint(row === this.current);
    const { editor, form } = this;
    // On a phone there is no room beside the row, so the advice goes under it.
    const home = narrow.matches && editor ? editor.element : byId("review-columns");
    if (this.#panel.parentElement !== home) home.append(this.#panel);
    const about = editor ? [editor.row.id, form, editor.row.shown.forms[form].text, this.sheet.state.epoch, this.sheet.state.learned].join("\n") : "none";
    if (about === this.#advised) return;
    this.#advised = about;
    this.#panel.hidden = !editor;
    if (byId("advice").dataset.row !== editor?.row.id) byId("advice").inert = true;
    clearTimeout(this.#adviceTimer);
    this.#adviceTimer = setTimeout(() => advise(this.sheet, editor, form), ADVICE_PAUSE);
  }
}
