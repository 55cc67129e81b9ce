// Keeps the rows of one file in step with the server. Changes are sent one at a time, in order,
// and the page does not wait for them. Typed text stays in the browser until the server has it.
import { Row, same } from "./row.js";

const BUSY_PAUSE = 250;
const IDLE_PAUSE = 1500;
const TYPING_PAUSE = 400;

const REFUSALS = {
  broken: "It was not saved, because of this fault.",
  unfit: "This file cannot hold that text.",
  empty: "An empty translation cannot be accepted.",
};

export class Sheet {
  /** @type {Row[]} */
  rows = [];
  /** The rows on show, which the server drafts first. */
  wanted = [];
  /**
   * The last answer to a poll, without its rows.
   * @type {{epoch: string, version: number, drafting: number, asking: number, learned: number,
   *   undoable: number, orphans: {id: string, texts: string[]}[], problem: string}}
   */
  state = { epoch: "", version: 0, drafting: 0, asking: 0, learned: -1, undoable: 0, orphans: [], problem: "" };
  /** Why the server cannot be reached, or an empty string. */
  failure = "";
  /** How many changes the server has not acknowledged. */
  pending = 0;
  /** Whether this page has had the store learn the translations that a dropped file came with. */
  taught = false;

  #byId = new Map();
  #unsent = new Set();
  #queue = Promise.resolve();
  #timers = {};
  #closed = false;

  #server;
  #storage;

  /**
   * `listener` hears of the rows that changed, and whether the list of rows itself did. `server`
   * makes a call to the API, and `storage` is the browser's.
   */
  constructor(file, listener, server, storage) {
    this.file = file;
    this.listener = listener;
    this.#server = server;
    this.#storage = storage;
  }

  call(method, path, body) {
    return this.#server(method, `review/files/${this.file.id}/${path}`, body);
  }

  close() {
    this.#closed = true;
    clearTimeout(this.#timers.poll);
    this.#sendTyped();
  }

  /** Asks what has changed, and goes on asking. */
  async poll() {
    clearTimeout(this.#timers.poll);
    const wanted = this.wanted.map((row) => row.id).join(",");
    try {
      const answer = await this.call("GET", `rows?${new URLSearchParams({ ...this.#seen(), wanted })}`);
      this.failure = "";
      this.#take(answer);
      this.#sendTyped();
      this.#forgetAbsence();
    } catch (failure) {
      this.failure = failure.message;
      this.#tell([]);
    }
    clearTimeout(this.#timers.poll);
    if (this.#closed) return;
    const pause = (this.state.drafting || this.state.asking) && !this.failure ? BUSY_PAUSE : IDLE_PAUSE;
    this.#timers.poll = setTimeout(() => this.poll(), pause);
  }

  /** The server is back, so no row should go on saying that it is away. */
  #forgetAbsence() {
    const rows = this.rows.filter((row) => row.unanswered);
    rows.forEach((row) => Object.assign(row, { refusal: "", unanswered: false }));
    if (rows.length) this.#tell(rows);
  }

  #seen() {
    return { epoch: this.state.epoch, since: this.state.version };
  }

  #tell(rows, relisted = false) {
    if (!this.#closed) this.listener(rows, relisted);
  }

  #take({ rows, whole, ...state }) {
    // Answers can overtake each other, and a later one holds all that an earlier one does.
    if (state.epoch === this.state.epoch && state.version < this.state.version) return;
    this.state = state;
    const changed = rows.map((data) => this.#merge(data));
    if (whole) {
      this.rows = changed;
      this.#byId = new Map(changed.map((row) => [row.id, row]));
    }
    this.#tell(changed, whole);
  }

  #merge(data) {
    let row = this.#byId.get(data.id);
    if (row) {
      row.update(data);
    } else {
      row = new Row(data);
      const kept = this.#storage.getItem(this.#storageKey(row));
      if (kept) this.#setTyped(row, JSON.parse(kept));
    }
    // The file already says what was typed, as after a save whose answer was lost.
    if (row.typed && !row.saving && data.accepted && same(row.texts, data.forms.map((form) => form.text))) {
      this.#setTyped(row, null);
      row.catchUp();
    }
    return row;
  }

  #storageKey(row) {
    return `typed/${this.file.id}/${row.id}`;
  }

  #setTyped(row, typed) {
    row.typed = typed;
    row.touched = true;
    this.#unsent.add(row);
    try {
      this.#storage.setItem(this.#storageKey(row), JSON.stringify(typed));
    } catch {
      // The browser's storage is full. The server still gets its copy in a moment.
    }
    clearTimeout(this.#timers.typed);
    this.#timers.typed = setTimeout(() => this.#sendTyped(), TYPING_PAUSE);
  }

  #sent(row) {
    this.#unsent.delete(row);
    this.#storage.removeItem(this.#storageKey(row));
  }

  #sendTyped() {
    if (!this.#unsent.size) return;
    this.#enqueue(async () => {
      const sent = [...this.#unsent].filter((row) => !row.saving).map((row) => [row, row.typed]);
      if (!sent.length) return;
      const entries = sent.map(([row, typed]) => ({ id: row.id, stamp: "", texts: [], ...typed }));
      await this.call("POST", "typed", { entries });
      sent.filter(([row, typed]) => row.typed === typed).forEach(([row]) => this.#sent(row));
    }).catch(() => {
      // The next poll that is answered sends it again.
    });
  }

  #enqueue(task) {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => {});
    return done;
  }

  /** Waits until every change made so far has been answered. */
  settled() {
    return this.#queue;
  }

  /** Takes the texts that the user has made of a row. */
  type(row, texts) {
    const untouched = !row.conflict && same(texts, row.shown.forms.map((form) => form.text));
    this.#setTyped(row, untouched ? null : { texts, stamp: row.stamp });
    row.refusal = "";
    this.#tell([row]);
  }

  /** Ends a conflict: the typed text will replace the file's, or else is dropped. */
  resolve(row, keepMine) {
    this.#setTyped(row, keepMine ? { texts: row.texts, stamp: row.data.stamp } : null);
    row.catchUp();
    this.#tell([row]);
  }

  /** Drops text that was typed for messages that the file no longer has. */
  async discardOrphans() {
    const entries = this.state.orphans.map(({ id }) => ({ id, stamp: "", texts: [] }));
    await this.#enqueue(() => this.call("POST", "typed", { entries }));
    await this.poll();
  }

  /** Finds the faults of a row's text, unless they are known. */
  async check(row) {
    while (!row.faults) {
      const { texts } = row;
      const { faults } = await this.call("POST", `rows/${row.id}/check`, { texts });
      if (same(texts, row.texts)) row.checked = { texts, faults };
    }
    this.#tell([row]);
  }

  /** Saves rows as they are shown, as one step of undo. Gives those that were not saved. */
  async accept(rows, force = false) {
    const entries = rows.map((row) => ({ id: row.id, stamp: row.stamp, texts: row.texts }));
    for (const row of rows) {
      Object.assign(row, { saving: true, refusal: "", unanswered: false });
      if (row.held) row.hold();
      // Until the file has it, the text counts as typed, so that it outlives the server.
      if (rows.length === 1) this.#setTyped(row, { stamp: row.stamp, texts: row.texts });
    }
    try {
      const { refused } = await this.#change(rows, "accept", { entries, force });
      rows.forEach((row, index) => this.#settle(row, entries[index].texts, refused[row.id]));
      return rows.filter((row) => refused[row.id]);
    } catch (failure) {
      const refusal = `Not saved. ${failure.message}`;
      rows.forEach((row) => Object.assign(row, { refusal, unanswered: Boolean(failure.unanswered) }));
      return rows;
    } finally {
      rows.forEach((row) => (row.saving = false));
      this.#tell(rows);
    }
  }

  #settle(row, texts, refusal) {
    if (refusal) {
      row.refusal = REFUSALS[refusal] ?? "";
      return;
    }
    if (row.typed && !same(texts, row.texts)) {
      // The user came back and typed on while it was being saved.
      this.#setTyped(row, { texts: row.texts, stamp: row.data.stamp });
    } else {
      row.typed = null;
      this.#sent(row);
    }
    row.catchUp();
  }

  /** Takes back the last acceptance, and gives its rows. What was typed in them comes back. */
  async undo() {
    const { undone } = await this.#change([], "undo", {});
    const rows = undone.map((id) => this.#byId.get(id)).filter(Boolean);
    for (const row of rows) {
      row.typed = row.typed ? { ...row.typed, stamp: row.data.stamp } : row.data.typed;
      row.catchUp();
      if (row.held) row.hold();
    }
    this.#tell(rows);
    return rows;
  }

  async #change(rows, path, body) {
    this.pending++;
    this.#tell(rows);
    try {
      const answer = await this.#enqueue(() => this.call("POST", path, { ...body, ...this.#seen() }));
      this.#take(answer.changes);
      return answer;
    } finally {
      this.pending--;
      this.poll();
    }
  }
}
