// Puts into words where a draft came from.

/** @typedef {{origin: string, provenances: string[]}} Drafted */

/** @type {Record<string, [label: string, description: string]>} */
const SOURCES = {
  team: ["team", "your team’s translations"],
  phrasebook: ["phrasebook", "the phrasebook"],
  background: ["background", "the background"],
  former: ["old text", "the translation of the old source"],
  copy: ["source", "the source, unchanged"],
  model: ["model", "the language model"],
  outside: ["command", "the outside translator"],
};

/**
 * A word for the main source of a draft, and a sentence on all of them. Null if it cites nothing.
 * @param {Drafted[]} forms
 */
export function originOf(forms) {
  const names = forms.flatMap((form) =>
    form.origin in SOURCES ? [form.origin] : form.provenances,
  );
  const sources = [...new Set(names)].map((name) => SOURCES[name]);
  if (!sources.length) return null;
  const all = new Intl.ListFormat("en").format(sources.map(([, description]) => description));
  return { label: sources[0][0], sentence: `From ${all}.` };
}
