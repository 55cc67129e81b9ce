#!/usr/bin/env bash
# Reproduces the figures of docs/performance.md. Run it on an idle machine. The stores that it
# imports stay in WORK, and an import is timed only if its store is missing.
#
#   eval/benchmark.sh DATA WORK [PART...]
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
read_arguments "translate release start add background scale input growth loops" "$@"

precedent models install en >/dev/null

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

# Splits everyday into a store, and 10,000 sentences that are not in it.
split_everyday() {
  gzip -dc "$data/everyday/train.tsv.gz" | awk -F '\t' '
    !($1 in held) { held[$1] = ++sources % 5 < 3 && count++ < 10000; if (held[$1]) print $1 > "unseen.en" }
    !held[$1] { print > "seen.tsv" }'
  imported seen seen.tsv
}

# The whole process on new sentences, in turns with the launcher of another build in $RELEASE.
part_release() {
  [ -x "${RELEASE:-}" ] || { echo "RELEASE names no launcher to compare with." && return; }
  split_everyday
  corpus software
  local TIMEFORMAT='%R s, %U s of CPU' name
  for pair in seen:seen.tsv software:"$data/software/train.tsv.gz"; do
    name=${pair%%:*}
    [ ! -d "release-$name" ] || continue
    rm -rf changed
    turn "import $name, release" "$RELEASE" import --store "release-$name" --from en --to zh "${pair#*:}"
    turn "import $name" precedent import --store changed --from en --to zh "${pair#*:}"
  done
  for _ in 1 2 3 4 5; do
    turn "10,000 everyday, release" "$RELEASE" translate --store release-seen -i unseen.en
    turn "10,000 everyday" precedent translate --store seen -i unseen.en
    turn "10,000 everyday, greedy" precedent translate --store seen -i unseen.en --match greedy
    turn "1,000 software, release" "$RELEASE" translate --store release-software -i "$data/software/test.en"
    turn "1,000 software" precedent translate --store software -i "$data/software/test.en"
  done
}

turn() {
  printf '  %-44s ' "$1"
  { time "${@:2}" -q >/dev/null; } 2>&1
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

part_scale() {
  imported all "$data"/{everyday,software,manuals}/train.tsv.gz
  rm -rf changed && cp -R all changed
  paste "$data/software/dev.en" "$data/software/dev.zh" >more.tsv
  echo "1,000 more pairs"
  measure ImportBenchmark changed more.tsv
  echo "long sentences"
  head -n 400 "$data/news/test.en" >warm-up.en
  tail -n 400 "$data/news/test.en" >long.en
  measure TranslationBenchmark all warm-up.en long.en
}

# This needs GNU time, for the peak memory.
part_input() {
  split_everyday
  for _ in {1..10}; do cat unseen.en; done >tenfold.en
  for file in unseen.en tenfold.en; do
    command time -f "  $(wc -l <"$file") sentences: %e s, %M kB" \
      "$home/precedent" translate -q --store seen -i "$file" >/dev/null
  done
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
