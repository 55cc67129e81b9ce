// The view that reviews files. It chooses one, and leaves the rest to that file's session.
import { call, chooseLanguage } from "../api.js";
import { html, part } from "../dom.js";
import { press } from "./keys.js";
import { Query } from "./query.js";
import { Session } from "./session.js";
import { manageDropped, takeUploads } from "./uploads.js";

/** @import { ReviewedFile } from "./session.js" */

export class ReviewView {
  /** @type {Session | undefined} */
  #session;
  /** The filter, the order and the search stay from one file to the next. */
  #query = new Query();
  #choice = part("review-file", HTMLSelectElement);

  constructor() {
    this.#choice.addEventListener("change", () => {
      location.hash = `review/${this.#choice.value}`;
    });
    takeUploads();
  }

  /**
   * Shows a file: the one with this id, or else the one last seen, or else the first.
   * @param {string | null} id
   */
  async show(id = this.#session?.file.id ?? localStorage.getItem("file")) {
    /** @type {{files: ReviewedFile[], drops: boolean}} */
    const { files, drops } = await call("GET", "review/files");
    const file = files.find((each) => each.id === id) ?? files.at(0);
    this.#choice.replaceChildren(
      ...files.map((each) => html("option", { value: each.id }, label(each, files))),
    );
    part("drop-zone", HTMLElement).hidden = Boolean(file);
    part("review-work", HTMLElement).hidden = !file;
    part("open-another", HTMLElement).hidden = !drops;
    part("download", HTMLElement).hidden = !file?.dropped;
    part("close-file", HTMLElement).hidden = !file?.dropped;
    if (file?.id !== this.#session?.file.id) {
      this.#session?.close();
      this.#session = undefined;
    }
    if (!file) return;
    this.#choice.value = file.id;
    chooseLanguage(file.target.code);
    if (!this.#session) {
      localStorage.setItem("file", file.id);
      this.#session = new Session(file, this.#query);
      manageDropped(this.#session, () => this.show());
      await this.#session.open();
    }
    this.#session?.resume();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (this.#session) press(event, this.#session);
  }
}

/**
 * A file's name, with its language unless the name tells that.
 * @param {ReviewedFile} file
 * @param {ReviewedFile[]} all
 */
function label(file, all) {
  const shared = all.some((other) => other !== file && other.name === file.name);
  return file.dropped || shared ? `${file.name} (${file.target.name})` : file.name;
}
