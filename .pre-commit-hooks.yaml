# A changed source can break translations that the commit does not touch, so the hook checks the whole project.
- id: precedent-lint
  name: precedent lint
  description: Checks the project's translations. It needs precedent on the path.
  language: system
  entry: precedent lint
  args: [.]
  pass_filenames: false
  files: '(?i)\.(po|pot|xlf|xliff|ts|xml|strings|stringsdict|xcstrings|jsonc?|jsonl|arb|ya?ml|properties|resx|resw|ftl|php|toml|[cm]?js|tsv|csv)$'
