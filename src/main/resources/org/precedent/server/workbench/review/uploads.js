// Files that are dropped on the page: opening, completing, learning, downloading and closing them.
import { call, download } from "../api.js";
import { ask, attempt, count, notify, part } from "../dom.js";

/** @import { Session } from "./session.js" */

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
const base64 = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:(.*,)?/s, ""));
    reader.onerror = () => reject(new Error(`Cannot read ${file.name}. Drop files, not folders.`));
    reader.readAsDataURL(file);
  });

/**
 * @param {string} path
 * @param {File[]} chosen
 */
async function upload(path, chosen) {
  const files = chosen.map(async (file) => ({ name: file.name, content: await base64(file) }));
  return call("POST", path, { files: await Promise.all(files) });
}

/**
 * Empties a file input, so that the same file can be chosen again, and gives what it held.
 * @param {HTMLInputElement} input
 */
function take(input) {
  const files = [...(input.files ?? [])];
  input.value = "";
  return files;
}

/** @param {File[]} files */
async function open(files) {
  if (files.length) location.hash = `review/${(await upload("review/files", files)).id}`;
}

/** Opens the files that are chosen, or dropped anywhere on the page. */
export function takeUploads() {
  const input = part("file-input", HTMLInputElement);
  for (const id of ["open-file", "open-another"]) {
    part(id, HTMLElement).addEventListener("click", () => input.click());
  }
  input.addEventListener("change", () => attempt(() => open(take(input)))());
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    attempt(() => open(files))();
  });
}

/**
 * Gives the buttons of a dropped file their work.
 * @param {Session} session
 * @param {() => Promise<void>} relist shows the server's files anew
 */
export function manageDropped(session, relist) {
  const { file, list, sheet } = session;
  const path = `review/files/${file.id}`;
  const translation = part("translation-input", HTMLInputElement);
  session.on("add-translation", "click", () => translation.click());
  session.on("translation-input", "change", async () => {
    const files = take(translation);
    if (!files.length) return;
    Object.assign(file, await upload(`${path}/translation`, files));
    await sheet.poll();
    list.rebuild(false);
    session.resume();
  });
  session.on("learn", "click", async () => {
    const { pairs } = await sheet.call("POST", "learn", {});
    sheet.taught = true;
    notify(`Learning ${count(pairs, "translation")}. The drafts will then be made again.`);
    session.resume();
    await sheet.poll();
  });
  session.on("download", "click", async () => {
    await sheet.settled();
    await download(`${path}/content`, file.name);
  });
  session.on("close-file", "click", async () => {
    if ((await ask(part("close-dialog", HTMLDialogElement))) !== "close") return;
    await call("DELETE", path);
    await relist();
  });
}
