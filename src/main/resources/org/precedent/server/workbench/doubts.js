// Puts the doubts about a draft into words.

const REASONS = {
  dropped: ({ source }) => `Nothing translates “${source}”.`,
  added: ({ target }) => `“${target}” translates nothing in the source.`,
  untranslated: ({ source }) => `No translation of “${source}” is known.`,
  order: ({ target }) => `The examples seldom have the word order of “${target}”.`,
  ambiguous: ({ source }) => `The examples translate “${source}” in several ways.`,
  rare: ({ source, target }) => `No more than one example translates “${source}” as “${target}”.`,
  term: ({ source }) => `The usual translation of “${source}” is missing.`,
  background: ({ source, target }) => `None of your own examples translates “${source}” as “${target}”.`,
};

/** The control characters keep a quotation in another direction from disturbing the sentence. */
const isolated = (text) => `\u2068${text}\u2069`;

export function reason(doubt) {
  const quoted = { source: isolated(doubt.source), target: isolated(doubt.target) };
  return REASONS[doubt.kind]?.(quoted) ?? `Check “${quoted.target}” (${doubt.kind}).`;
}
