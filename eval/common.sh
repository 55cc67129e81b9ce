# Read by quality.sh, teams.sh and benchmark.sh. Given DATA WORK [PART...], it sets $home, $data,
# $work and $parts, and changes to the work folder.
# shellcheck shell=bash
set -euo pipefail
home=$(CDPATH='' cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

read_arguments() {
  local known=$1
  shift
  if (($# < 2)) || [ ! -f "$1/everyday/train.tsv.gz" ]; then
    echo "usage: $0 DATA WORK [PART...]" >&2
    echo "DATA is laid out as docs/evaluation.md says. The parts are: $known" >&2
    exit 2
  fi
  data=$(CDPATH='' cd "$1" && pwd)
  mkdir -p "$2"
  work=$(CDPATH='' cd "$2" && pwd)
  shift 2
  parts=${*:-$known}
  for part in $parts; do
    [[ " $known " == *" $part "* ]] || { echo "no part is named $part; choose from: $known" >&2 && exit 2; }
  done
  cd "$work"
}

precedent() {
  "$home/precedent" "$@"
}

# Compiles the benchmarks, once, and sets $classpath.
build_benchmarks() {
  [ -z "${classpath:-}" ] || return 0
  (cd "$home" && mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile="$work/classpath")
  classpath=$home/target/test-classes:$home/target/classes:$(cat "$work/classpath")
}

# measure CLASS ARGUMENT...: runs a benchmark with the launcher's options, in a heap of $heap.
measure() {
  build_benchmarks
  LC_ALL=C.UTF-8 "${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$home/src/build/java.options" -XX:+UseParallelGC -Xmx"${heap:-4g}" \
    -cp "$classpath" "org.precedent.benchmark.$1" "${@:2}"
}

# Scores gettext's fuzzy matching for each team in a folder of DATA.
score_msgmerge() {
  for memory in "$data/$1"/*/memory.tsv.gz; do
    local folder=${memory%/*}
    local team=${folder##*/}
    "$home/eval/msgmerge.py" "$memory" "$folder/test.en" >"$team.msgmerge"
    printf '%-12s ' "$team"
    precedent score --lang "${team##*-}" --ref "$folder/test.${team##*-}" "$team.msgmerge" | grep -i chrf
  done
}

run_parts() {
  for part in $parts; do
    printf '\n## %s\n\n' "$part"
    "part_$part"
  done
}
