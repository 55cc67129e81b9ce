// The parts of the pages that need no browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loader } from "../../main/resources/org/precedent/server/workbench/dom.js";
import { originOf } from "../../main/resources/org/precedent/server/workbench/review/origin.js";
import { Query } from "../../main/resources/org/precedent/server/workbench/review/query.js";
import { Row } from "../../main/resources/org/precedent/server/workbench/review/row.js";
import { UnsavedCorrection } from "../../main/resources/org/precedent/server/workbench/unsaved.js";
import { rowData, storage } from "./rows.mjs";

test("a search finds accepted rows too, unless a filter is chosen for it", () => {
  const rows = [rowData("a", "Datei öffnen"), rowData("b", "_Datei", { accepted: true })];
  const query = new Query();
  const listed = () => query.apply(rows.map((data) => new Row(data))).map((row) => row.id);
  assert.deepEqual(listed(), ["a"]);
  query.search("datei");
  assert.deepEqual(listed(), ["a", "b"]);
  query.chosenFilter = "open";
  query.search("datei ");
  assert.deepEqual(listed(), ["a"]);
  query.search("");
  assert.equal(query.filter, "open");
  query.search("Datei");
  assert.deepEqual(listed(), ["a", "b"]);
});

test("a lost count keeps a row from being accepted, and a mere warning does not", () => {
  const withFault = (blocking) => new Row(rowData("a", "x", { form: { faults: [{ blocking }] } }));
  assert.match(withFault(true).obstacle.reason, /number/);
  assert.equal(withFault(false).obstacle, null);
});

test("a draft is named by its writer, or else by whose examples it cites", () => {
  assert.equal(originOf([{ origin: "model", provenances: ["team"] }]).label, "model");
  assert.deepEqual(originOf([{ origin: "examples", provenances: ["phrasebook", "background"] }]), {
    label: "phrasebook",
    sentence: "From the phrasebook and the background.",
  });
  assert.equal(originOf([{ origin: "examples", provenances: [] }]), null);
});

test("a typed correction is kept for its source and language until that text is saved", () => {
  const browser = storage();
  const correction = (language) => new UnsavedCorrection(browser, language, "Quit");
  correction("de").type("Ende", "Beenden");
  assert.deepEqual([correction("de").text, correction("fr").text], ["Ende", null]);
  correction("de").saved("End");
  assert.equal(correction("de").text, "Ende");
  correction("de").saved("Ende");
  assert.equal(correction("de").text, null);
});

test("no button is empty while the page loads", () => {
  const page = "../../main/resources/org/precedent/server/workbench/index.html";
  assert.doesNotMatch(readFileSync(new URL(page, import.meta.url), "utf8"), />\s*<\/button>/);
});

test("a search that fails takes the last one's list away, unless a newer one stands", async () => {
  let shown;
  const show = (answer) => {
    shown = answer;
  };
  const load = loader({}, () => show("nothing"));
  await load("first", show);
  await assert.rejects(load(Promise.reject(new Error("No such example.")), show));
  assert.equal(shown, "nothing");
  await Promise.all([load(Promise.reject(new Error("Too late.")), show), load("newer", show)]);
  assert.equal(shown, "newer");
});
