// Keeps the corrections that were typed in the workbench and not saved, in the browser's storage.

export class UnsavedCorrection {
  /**
   * @param {Storage} storage
   * @param {string} language the code of the target language
   * @param {string} source
   */
  constructor(storage, language, source) {
    this.storage = storage;
    this.key = `correction/${language}/${source}`;
  }

  /** What was typed, or null. */
  get text() {
    return this.storage.getItem(this.key);
  }

  /**
   * Keeps a text, unless it is only the translation on show.
   * @param {string} text
   * @param {string} shown
   */
  type(text, shown) {
    if (text === shown) this.discard();
    else this.storage.setItem(this.key, text);
  }

  /**
   * Forgets a text that the server has. One that was typed on meanwhile stays.
   * @param {string} text
   */
  saved(text) {
    if (this.text === text) this.discard();
  }

  discard() {
    this.storage.removeItem(this.key);
  }
}
