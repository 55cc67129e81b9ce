#!/usr/bin/env bash
# Reproduces the figures of docs/performance.md. Run it on an idle machine. The stores that it
# imports stay in WORK, and an import is timed only if its store is missing.
#
#   [BASELINE=LAUNCHER] eval/benchmark.sh DATA WORK [PART...]
#
# The parts from "sync" to "sentences" time whole commands; benchmark-commands.sh has them. The rest
# look inside one process.
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=eval/benchmark-commands.sh
. "$home/eval/benchmark-commands.sh"
read_arguments "sync phrasebook languages shared files missing sentences translate start add background growth loops" "$@"

prepare_builds

# imported STORE FILE...
imported() {
  if [ ! -f "$1.imported" ]; then
    rm -rf "$1"
    echo "import into $1"
    measure ImportBenchmark "$@"
    touch "$1.imported"
  fi
}

corpus() {
  imported "$1" "$data/$1/train.tsv.gz"
}

# timed NAME COMMAND...: the median of five runs.
timed() {
  local TIMEFORMAT=%R
  printf '  %-44s %s s\n' "$1" "$(for _ in 1 2 3 4 5; do time "${@:2}" >/dev/null; done 2>&1 | sort -n | sed -n 3p)"
}

part_translate() {
  for name in everyday software; do
    corpus "$name"
    echo "$name"
    measure TranslationBenchmark "$name" "$data/$name/dev.en" "$data/$name/test.en"
    timed "the whole command, for test.en" precedent translate -q --store "$name" -i "$data/$name/test.en"
  done
}

part_start() {
  corpus software
  timed "--help" precedent --help
  timed "query" precedent query --store software "open file"
  timed "translate one new sentence" precedent translate --store software "Could not open the second file."
}

part_add() {
  corpus software
  rm -rf changed && cp -R software changed
  measure AddBenchmark changed "$data/software/dev.en" "$data/software/dev.zh"
}

part_background() {
  [ -d background ] ||
    precedent import -q --store background --from en --to zh --background "$data/software/train.tsv.gz"
  rm -rf changed && cp -Rp background changed
  echo "a team's memory into a store with software as its background"
  measure ImportBenchmark changed "$data/teams/vlc-zh/memory.tsv.gz"
  measure AddBenchmark changed "$data/teams/vlc-zh/test.en" "$data/teams/vlc-zh/test.zh"
}

part_growth() {
  corpus software
  [ -f grown.imported ] || measure GrownCorpus software 10 grown.tsv
  heap=18g imported grown grown.tsv
  measure TranslationBenchmark grown "$data/software/dev.en" "$data/software/test.en"
}

part_loops() {
  corpus software
  build_benchmarks
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$classpath" org.openjdk.jmh.Main InnerLoops \
    -p store=software -p sentences="$data/software/test" | sed -n '/^Benchmark /,$p'
}

run_parts
