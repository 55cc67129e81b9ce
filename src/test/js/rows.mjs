// Rows as the server sends them, and a browser's storage, for tests that need no browser.

export function rowData(id, text, { form = {}, ...row } = {}) {
  const forms = [{ source: `Source ${id}`, text, draft: text, faults: [], doubts: [], ...form }];
  const plain = { stamp: "first", context: "", note: "", accepted: false, confidence: 0.5 };
  return { id, ...plain, forms, typed: null, ...row };
}

export function storage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}
