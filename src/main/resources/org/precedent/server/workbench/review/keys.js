// What each key does in a review.
import { attempt, part } from "../dom.js";
import { takeSuggestion } from "./advice.js";

/** @import { Row } from "./row.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{row: Row, form: number}} Place */

/**
 * Does what a key means, if anything. The caller has left out those that an input method takes.
 * @param {KeyboardEvent} event
 * @param {Session} session
 */
export function press(event, session) {
  if (document.querySelector("dialog[open]")) return;
  const found = session.list.placeOf(event.target);
  const place = found && found.form >= 0 ? found : null;
  if (anywhere(event, session, place) || (place && inField(event, session, place))) {
    event.preventDefault();
  }
}

/**
 * The letter or digit that is pressed with Ctrl or Command, or an empty string.
 * @param {KeyboardEvent} event
 */
function commandOf(event) {
  // AltGr, with which many keyboards type letters, shows as Ctrl and Alt.
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return "";
  // The code serves keyboards whose letters are not Latin, or whose digits need Shift.
  const key = /^[a-z\d]$/i.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, "");
  return key.toLowerCase();
}

/**
 * @param {KeyboardEvent} event
 * @param {Session} session
 * @param {Place | null} place the row's field that has the cursor
 * @returns {boolean} whether the key meant anything
 */
function anywhere(event, session, place) {
  const search = part("review-search", HTMLInputElement);
  const command = commandOf(event);
  const undoesTyping = place ? place.row.hasFreshTyping : event.target instanceof HTMLInputElement;
  if (command === "z" && !undoesTyping) {
    if (!event.repeat) attempt(() => session.undo())();
  } else if (command === "g") session.terms.ask();
  else if (command === "k") session.concordance.focus();
  else if (event.key === "F2" && place)
    part("advice", HTMLElement).querySelector("button")?.focus();
  else if (event.key === "Escape" && place) search.focus();
  else if (event.key === "F2" || event.key === "Escape") session.resume();
  else if (event.key === "Enter" && event.target === search) session.resume();
  else return false;
  return true;
}

/**
 * @param {KeyboardEvent} event
 * @param {Session} session
 * @param {Place} place
 * @returns {boolean} whether the key meant anything
 */
function inField(event, session, place) {
  const command = commandOf(event);
  if (event.key === "ArrowDown") return arrow(event, session, place, 1);
  if (event.key === "ArrowUp") return arrow(event, session, place, -1);
  if (event.key === "Enter" && !event.shiftKey) {
    if (!event.repeat) enter(event, session, place);
  } else if (command === "d") session.list.editor.takeOtherDraft();
  else if (/^[1-9]$/.test(command)) takeSuggestion(Number(command));
  else return false;
  return true;
}

/**
 * Enter goes through the forms of a plural, and accepts at the last.
 * @param {KeyboardEvent} event
 * @param {Session} session
 * @param {Place} place
 */
function enter(event, session, { row, form }) {
  if (form === row.texts.length - 1 || event.ctrlKey || event.metaKey) session.accept(row);
  else session.list.focus(row, form + 1);
}

/**
 * An arrow leaves a field with Ctrl or Alt, or when the cursor can go no further.
 * @param {KeyboardEvent} event
 * @param {Session} session
 * @param {Place} place
 * @param {1 | -1} step
 */
function arrow(event, { list }, { row, form }, step) {
  const field = /** @type {HTMLTextAreaElement} */ (event.target);
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  const oneLine = field.clientHeight < 2 * Number.parseFloat(getComputedStyle(field).lineHeight);
  const edge = step > 0 ? field.value.length : 0;
  const atEdge = field.selectionStart === edge && field.selectionEnd === edge;
  if (event.shiftKey || !(modified || oneLine || atEdge)) return false;
  if (!modified && row.shown.forms[form + step]) list.focus(row, form + step);
  else list.move(step);
  return true;
}
