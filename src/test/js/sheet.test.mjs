// How a page's rows merge with the server's word, and what accepting and undoing do to them.
import assert from "node:assert/strict";
import { afterEach, beforeEach, mock, test } from "node:test";
import { Sheet } from "../../main/resources/org/precedent/server/workbench/review/sheet.js";
import { rowData, storage } from "./rows.mjs";

/** A server whose rows and refusals a test sets. */
class Server {
  rows = [rowData("a", "Entwurf")];
  version = 1;
  refused = {};
  typed = [];
  away = false;

  set(row) {
    this.rows = [row];
    this.version++;
  }

  #changes() {
    return { epoch: "run", version: this.version, whole: true, rows: this.rows };
  }

  call = async (_method, path, body) => {
    if (this.away) throw Object.assign(new Error("No answer."), { unanswered: true });
    if (this.failure && path.endsWith("/accept")) throw new Error(this.failure);
    if (path.endsWith("/typed")) this.typed = body.entries;
    if (path.endsWith("/accept") && !this.refused.a) {
      this.accepted = body.entries[0];
      this.set(rowData("a", this.accepted.texts[0], { accepted: true, stamp: "mine" }));
    }
    if (path.endsWith("/undo")) {
      this.set(rowData("a", "Entwurf", { typed: { stamp: "first", texts: this.accepted.texts } }));
    }
    return { ...this.#changes(), changes: this.#changes(), refused: this.refused, undone: ["a"] };
  };
}

let server;
let browser;
let sheet;
let row;

async function openPage() {
  sheet = new Sheet({ id: "file" }, () => {}, server.call, browser);
  await sheet.poll();
  [row] = sheet.rows;
}

async function hear(data) {
  server.set(data);
  await sheet.poll();
}

beforeEach(async () => {
  mock.timers.enable({ apis: ["setTimeout"] });
  server = new Server();
  browser = storage();
  await openPage();
});

afterEach(() => mock.timers.reset());

test("a new draft replaces the old one, but under the cursor it is only offered", async () => {
  await hear(rowData("a", "Zweiter"));
  assert.deepEqual(row.texts, ["Zweiter"]);
  row.hold();
  await hear(rowData("a", "Dritter"));
  assert.deepEqual([row.texts, row.offer], [["Zweiter"], ["Dritter"]]);
  row.release();
  assert.deepEqual(row.texts, ["Dritter"]);
});

test("the draft that follows a new term comes even under the cursor, but only that one", async () => {
  row.hold();
  row.awaitsDraft = true;
  await hear(rowData("a", "Entwurf"));
  await hear(rowData("a", "Begriff"));
  await hear(rowData("a", "Später"));
  assert.deepEqual(row.texts, ["Begriff"]);
});

test("a model's late draft leaves typing alone, and either draft is one key away", async () => {
  row.hold();
  sheet.type(row, ["Meins"]);
  await hear(rowData("a", "Modell", { form: { origin: "model", ownDraft: "Entwurf" } }));
  assert.deepEqual([row.texts, row.conflict, row.otherDraft], [["Meins"], false, ["Modell"]]);
  row.catchUp();
  sheet.type(row, row.otherDraft);
  assert.deepEqual([row.drafted, row.otherDraft], [true, ["Entwurf"]]);
});

test("a translation made in an editor shows at once, even under the cursor", async () => {
  row.hold();
  await hear(rowData("a", "Ihres", { accepted: true, stamp: "theirs" }));
  assert.deepEqual([row.accepted, row.texts], [true, ["Ihres"]]);
});

for (const [keepMine, texts] of [
  [true, ["Meins"]],
  [false, ["Ihres"]],
]) {
  test(`an edit on both sides is a conflict, which can end with ${texts}`, async () => {
    row.hold();
    sheet.type(row, ["Meins"]);
    await hear(rowData("a", "Ihres", { accepted: true, stamp: "theirs" }));
    assert.deepEqual([row.conflict, row.texts], [true, ["Meins"]]);
    assert.ok(row.obstacle);
    sheet.resolve(row, keepMine);
    assert.deepEqual([row.conflict, row.texts, row.stamp], [false, texts, "theirs"]);
  });
}

test("an answer that was overtaken by a later one is ignored", async () => {
  await hear(rowData("a", "Neu"));
  Object.assign(server, { version: 1, rows: [rowData("a", "Alt")] });
  await sheet.poll();
  assert.deepEqual(row.texts, ["Neu"]);
});

test("Ctrl+Z is for typing until the row is accepted, though the cursor stays in it", async () => {
  row.hold();
  sheet.type(row, ["Meins"]);
  assert.equal(row.hasFreshTyping, true);
  const saved = sheet.accept([row]);
  assert.equal(row.hasFreshTyping, false);
  await saved;
  assert.deepEqual([row.accepted, row.hasFreshTyping], [true, false]);
  assert.deepEqual(await sheet.undo(), [row]);
  assert.deepEqual([row.accepted, row.conflict, row.texts], [false, false, ["Meins"]]);
});

test("an edit to an accepted row can be discarded", async () => {
  await sheet.accept([row]);
  sheet.type(row, ["Versehen"]);
  assert.equal(row.accepted, false);
  sheet.resolve(row, false);
  assert.deepEqual([row.accepted, row.texts], [true, ["Entwurf"]]);
});

test("what is typed while a row is being saved stays, and is no conflict", async () => {
  sheet.type(row, ["Meins"]);
  const saved = sheet.accept([row]);
  sheet.type(row, ["Meins, und mehr"]);
  await saved;
  assert.deepEqual([row.accepted, row.conflict, row.texts], [false, false, ["Meins, und mehr"]]);
});

test("a refused text stays until it is accepted on purpose", async () => {
  sheet.type(row, ["Kaputt"]);
  server.refused = { a: "broken" };
  assert.deepEqual(await sheet.accept([row]), [row]);
  assert.deepEqual([row.accepted, row.texts], [false, ["Kaputt"]]);
  assert.match(row.refusal, /not saved/);
  server.refused = {};
  await sheet.accept([row], true);
  assert.deepEqual([row.accepted, row.refusal], [true, ""]);
});

test("text that the server missed outlives the page, and is sent when it is back", async () => {
  server.away = true;
  sheet.type(row, ["Meins"]);
  await sheet.accept([row]);
  server.away = false;
  await openPage();
  await sheet.settled();
  assert.deepEqual([row.texts, server.typed[0].texts], [["Meins"], ["Meins"]]);
});

test("“Not saved” goes when the server is back, unless it had another reason", async () => {
  server.away = true;
  await sheet.accept([row]);
  assert.match(row.refusal, /Not saved/);
  server.away = false;
  await sheet.poll();
  assert.deepEqual([row.refusal, row.accepted], ["", false]);
  server.failure = "The file is read-only.";
  await sheet.accept([row]);
  await sheet.poll();
  assert.match(row.refusal, /read-only/);
});

test("a save whose answer was lost counts once the file says the same", async () => {
  sheet.type(row, ["Meins"]);
  await hear(rowData("a", "Meins", { accepted: true, stamp: "mine" }));
  assert.deepEqual([row.accepted, row.conflict], [true, false]);
});
