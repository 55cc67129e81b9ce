// Gives the rows what lint finds in the file, and dismisses findings.
import { html, notify, part } from "../dom.js";

/** @import { Finding } from "./row.js" */
/** @import { Session } from "./session.js" */

/** Lint reads all files of the language, so the changes of this many milliseconds share one run. */
const PAUSE = 1500;

export class Findings {
  #session;
  /** The state of the file and the glossary that the findings were last asked for. */
  #askedFor = "";
  #asking = false;
  #queue = Promise.resolve();

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    const { dropped } = session.file;
    part("findings-option", HTMLOptionElement).hidden = dropped;
    part("findings-option", HTMLOptionElement).text = "Lint’s findings";
    part("file-findings", HTMLElement).replaceChildren();
  }

  /** Asks again if the file or the glossary may have changed. It is called after every poll. */
  async follow() {
    const { file, sheet, signal } = this.#session;
    const state = [sheet.state.epoch, sheet.state.learned, sheet.state.undoable].join();
    if (file.dropped || !sheet.state.epoch || this.#asking || state === this.#askedFor) return;
    this.#askedFor = state;
    this.#asking = true;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    // If the server is away or the file is broken, the poll says so.
    if (!signal.aborted) await this.#ask("GET", "findings").catch(() => {});
    this.#asking = false;
  }

  /** @param {Finding} finding */
  async dismiss(finding) {
    this.#session.resume();
    await this.#ask("DELETE", `findings/${finding.id}`);
    notify("Dismissed. It is in the project’s baseline, so lint passes over it too.");
  }

  /**
   * Requests go one at a time, so that an older answer cannot bring a dismissed finding back.
   * @param {string} method
   * @param {string} path
   */
  #ask(method, path) {
    const { sheet, signal } = this.#session;
    const done = this.#queue.then(async () => {
      const findings = await sheet.call(method, path);
      if (!signal.aborted) this.#show(findings);
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  /** @param {Finding[]} findings */
  #show(findings) {
    const { list, query, sheet } = this.#session;
    const byRow = Map.groupBy(findings, (finding) => finding.row);
    const changed = sheet.rows.filter((row) => row.findings.length || byRow.has(row.id));
    for (const row of changed) row.findings = byRow.get(row.id) ?? [];
    if (query.filter === "findings") list.rebuild(true);
    list.paint(changed);
    part("findings-option", HTMLOptionElement).text = `Lint’s findings (${findings.length})`;
    part("file-findings", HTMLElement).replaceChildren(
      ...(byRow.get("") ?? []).map((finding) => html("li", {}, `In the file: ${finding.message}.`)),
    );
  }
}
