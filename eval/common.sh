# Read by quality.sh and benchmark.sh. Given DATA WORK [PART...], it sets $home, $data, $work and
# $parts, and changes to the work folder.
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

run_parts() {
  for part in $parts; do
    printf '\n## %s\n\n' "$part"
    "part_$part"
  done
}
