// What the page knows of one message: the server's word, what is on show, and what was typed.

/** A draft with at least this confidence, and no doubt, counts as confident. */
export const CONFIDENT = 0.8;

export const same = (texts, others) => texts.every((text, form) => text === others[form]);

/** @typedef {{id: string, row: string, check: string, error: boolean, message: string}} Finding */

export class Row {
  /** Whether the cursor is in it. Nothing from the server then changes its text. */
  held = false;
  /** Whether the user has asked for its next draft, which may then come even under the cursor. */
  awaitsDraft = false;
  /** Whether this page has changed it, so that its own typing is newer than the server's copy. */
  touched = false;
  saving = false;
  /** The last validation of typed text: `{texts, faults}`, with a list of faults for each form. */
  checked = null;
  /** Starts the next validation when typing pauses. */
  checkTimer = 0;
  /** Why the last attempt to accept it failed, or an empty string. */
  refusal = "";
  /** Whether that reason is only that the server was away. */
  unanswered = false;
  /** @type {Finding[]} What lint says of the translation in the file. */
  findings = [];

  /** The texts when the cursor came, or when they were last accepted. */
  #heldWith = [];

  constructor(data) {
    this.id = data.id;
    this.data = data;
    this.shown = data;
    /** `{texts, stamp}`, where the stamp names the file's entry as it was when typing began. */
    this.typed = data.typed;
  }

  update(data) {
    if (data.stamp !== this.data.stamp) this.findings = [];
    this.data = data;
    if (!this.touched && !this.held) this.typed = data.typed;
    // A draft never changes under the cursor, but what a person has put into the file shows at once.
    const byAPerson = !this.typed && (data.accepted || this.shown.accepted);
    const awaited = this.awaitsDraft && !this.typed && !same(data.forms.map((form) => form.text), this.texts);
    if (awaited) this.awaitsDraft = false;
    if (!this.held || this.blank || byAPerson || awaited) this.shown = data;
    if (this.held && !this.typed) this.hold();
  }

  /** Notes that the cursor is in the row, and that nothing has been typed since. */
  hold() {
    this.held = true;
    this.#heldWith = this.texts;
  }

  release() {
    this.held = false;
    this.awaitsDraft = false;
    this.catchUp();
  }

  /** Whether Ctrl+Z has typing to undo in this row, and so must leave the last acceptance alone. */
  get hasFreshTyping() {
    return Boolean(this.typed) && !same(this.texts, this.#heldWith);
  }

  /** Shows what the server said last. */
  catchUp() {
    this.shown = this.data;
  }

  get texts() {
    return this.shown.forms.map((form, index) => this.typed?.texts[index] ?? form.text);
  }

  get stamp() {
    return this.typed?.stamp ?? this.shown.stamp;
  }

  get blank() {
    return !this.typed && this.shown.forms.every((form) => !form.text);
  }

  get accepted() {
    return this.saving || (this.data.accepted && !this.typed);
  }

  /** Whether the text on show is the engine's own, untouched. */
  get drafted() {
    return !this.typed && !this.data.accepted && this.shown.forms.every((form) => form.text === form.draft);
  }

  get confidence() {
    return this.drafted ? this.shown.confidence : null;
  }

  get doubted() {
    return this.drafted && this.shown.forms.some((form) => form.doubts.length);
  }

  get exact() {
    return this.drafted && this.shown.exact && !this.doubted;
  }

  get confident() {
    return this.exact || (this.confidence >= CONFIDENT && !this.doubted);
  }

  get changed() {
    return this.drafted && this.shown.forms.some((form) => form.before);
  }

  /** Whether someone else has changed this entry in the file since typing began. */
  get conflict() {
    return Boolean(this.typed) && !this.saving && this.typed.stamp !== this.data.stamp;
  }

  /** The faults of each form of the text on show, or null until they are known. */
  get faults() {
    if (!this.typed) return this.shown.forms.map((form) => form.faults);
    return this.checked && same(this.checked.texts, this.texts) ? this.checked.faults : null;
  }

  get broken() {
    return Boolean(this.faults?.flat().some((fault) => fault.error));
  }

  /** Whether the text is accepted only on purpose. */
  get blocked() {
    return Boolean(this.faults?.flat().some((fault) => fault.blocking));
  }

  /** Why the row cannot be accepted as it is, and the form to go to; or null. */
  get obstacle() {
    if (this.conflict) return { form: 0, reason: "Choose which to keep." };
    const empty = this.texts.findIndex((text, form) => !text.trim() && this.shown.forms[form].source.trim());
    if (empty >= 0) return { form: empty, reason: "Type a translation, or skip it." };
    if (!this.blocked) return null;
    const form = this.faults.findIndex((faults) => faults.some((fault) => fault.blocking));
    return { form, reason: `Not accepted: this would ${this.broken ? "break the program" : "hide the number"}.` };
  }

  /** What Ctrl+D takes: the latest draft, or from an outside translator's draft the examples' own. */
  get otherDraft() {
    const drafts = this.data.forms.map((form) => form.draft);
    const own = this.data.forms.map((form) => form.ownDraft || form.draft);
    return [drafts, own].find((texts) => texts.every(Boolean) && !same(texts, this.texts)) ?? null;
  }

  /** The engine's latest draft, if the row shows something else that the user has not typed. */
  get offer() {
    const drafts = this.data.forms.map((form) => form.draft);
    const newer = !same(drafts, this.shown.forms.map((form) => form.draft));
    const worthIt = drafts.every(Boolean) && !this.accepted && !same(drafts, this.texts);
    return worthIt && (newer || (!this.typed && !this.drafted)) ? drafts : null;
  }

  has(words) {
    const { forms, context, note } = this.shown;
    return [...forms.map((form) => form.source), ...this.texts, context, note].some((text) =>
      text.toLowerCase().replace(/[_&](?=\p{L})/gu, "").includes(words) || text.toLowerCase().includes(words),
    );
  }
}
