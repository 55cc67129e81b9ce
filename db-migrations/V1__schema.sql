-- The record of a store. Everything else in its folder is derived from these tables.
-- The large tables have no foreign keys or secondary indexes, which would slow bulk inserts and
-- bloat the file. `precedent check` verifies their references instead.

-- Exactly one row.
CREATE TABLE store_info (
  source_language VARCHAR NOT NULL,
  target_language VARCHAR NOT NULL,
  -- Counts the changes.
  revision BIGINT NOT NULL,
  -- Random for each change, so that two copies of a store that have parted never look alike.
  stamp BIGINT NOT NULL,
  -- The last revision that changed an example.
  examples_revision BIGINT NOT NULL,
  -- The highest ids ever given. Ids are never reused.
  last_example_id INT NOT NULL,
  last_import_id INT NOT NULL,
  -- How many examples the models were trained on, and how many have changed since.
  trained_examples INT NOT NULL,
  untrained_changes INT NOT NULL
);

-- One row for each import. Import 0 holds the pairs that were added one by one.
CREATE TABLE import (
  id INT PRIMARY KEY,
  -- EXAMPLES, CORRECTIONS, DICTIONARY, GLOSSARY or MONOLINGUAL.
  kind VARCHAR NOT NULL,
  name VARCHAR NOT NULL,
  imported_at TIMESTAMP WITH TIME ZONE NOT NULL,
  -- The pairs, terms or sentences that it brought, repeats included.
  entries INT NOT NULL
);

-- One row for each distinct pair of texts.
CREATE TABLE example (
  id INT PRIMARY KEY,
  source_text VARCHAR NOT NULL,
  target_text VARCHAR NOT NULL,
  -- Tokens between spaces, each word/start/end or word/start/end/kind/surface.
  source_tokens VARCHAR NOT NULL,
  target_tokens VARCHAR NOT NULL,
  -- Brackets without words, with ^ before each head: (S (NP PRP) ^(VP VBD) .)
  source_tree VARCHAR NOT NULL,
  target_tree VARCHAR,
  -- Links i-j from source token to target token, counted from 0.
  alignment VARCHAR NOT NULL,
  -- Training leaves the user's own links alone.
  user_aligned BOOLEAN NOT NULL,
  -- The revision at which the pair was last given as a correction, or 0.
  corrected_at BIGINT NOT NULL
);

-- Which imports brought an example. An example lives as long as it has a row here.
CREATE TABLE occurrence (
  example_id INT NOT NULL,
  import_id INT NOT NULL,
  times INT NOT NULL,
  -- The file and the position at which the import first met the pair.
  place VARCHAR NOT NULL,
  PRIMARY KEY (example_id, import_id)
);

-- Tree-string correspondences: one row for each phrase whose links all stay inside one target span.
CREATE TABLE tsc (
  -- example_id * 1,000,000 + the node's number in post-order.
  id BIGINT PRIMARY KEY,
  example_id INT NOT NULL,
  label VARCHAR NOT NULL,
  head_word VARCHAR NOT NULL,
  head_tag VARCHAR NOT NULL,
  -- Spans in tokens. An end is the token after the last.
  source_start INT NOT NULL,
  source_end INT NOT NULL,
  target_start INT NOT NULL,
  target_end INT NOT NULL
);

-- Within one import, a lower id is a better translation.
CREATE TABLE dictionary_entry (
  id BIGINT PRIMARY KEY,
  import_id INT NOT NULL,
  source_text VARCHAR NOT NULL,
  target_text VARCHAR NOT NULL
);

-- Of the rows for one term, the highest id wins.
CREATE TABLE glossary_term (
  id BIGINT PRIMARY KEY,
  import_id INT NOT NULL,
  source_text VARCHAR NOT NULL,
  -- NULL for a term that is never translated.
  target_text VARCHAR
);

-- Target-language text for the language model.
CREATE TABLE monolingual_sentence (
  id BIGINT PRIMARY KEY,
  import_id INT NOT NULL,
  target_text VARCHAR NOT NULL
);

-- A named set of numbers, such as an engine's tuned weights.
CREATE TABLE weight_set (
  model VARCHAR PRIMARY KEY,
  -- The examples_revision that it was trained at.
  trained_at BIGINT NOT NULL
);

CREATE TABLE weight (
  model VARCHAR NOT NULL REFERENCES weight_set (model) ON DELETE CASCADE,
  feature VARCHAR NOT NULL,
  amount DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (model, feature)
);

-- The rules of the tree-to-tree engines. A grammar's options and revision are the weight_set
-- 'stsg/grammar' or 'scfg/grammar'. Rules that are looked up together have consecutive ids.
CREATE TABLE grammar_rule (
  id BIGINT PRIMARY KEY,
  -- stsg or scfg.
  engine VARCHAR NOT NULL,
  -- Elementary trees with numbered slots: PP(IN(from) NP[0])
  source_tree VARCHAR NOT NULL,
  target_tree VARCHAR NOT NULL,
  -- The rule's fractional count, and how many times it was extracted.
  frequency REAL NOT NULL,
  sightings INT NOT NULL,
  -- The same before pruning, over all rules with its words and slots if labels are matched softly.
  pooled_frequency REAL NOT NULL,
  pooled_sightings INT NOT NULL,
  -- The fractional count of its source side, pooled likewise.
  source_frequency REAL NOT NULL,
  -- The example that it cites, which may have been removed since.
  example_id INT NOT NULL,
  -- Four bytes for the root and then for each slot: start and end in the example's source tokens,
  -- then in its target tokens.
  spans VARBINARY NOT NULL
);

-- What the dependency reranker learns from: the relation of each target token, between spaces.
CREATE TABLE relation_sequence (
  id INT PRIMARY KEY,
  relations VARCHAR NOT NULL
);
