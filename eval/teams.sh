#!/usr/bin/env bash
# Reproduces the figures for larger memories in docs/evaluation.md. Stores and drafts stay in WORK,
# and a later run goes on from its stores.
#
#   eval/teams.sh DATA WORK [PART...]
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
read_arguments "msgmerge alone default large" "$@"

part_msgmerge() {
  for memory in "$data"/teams/*/memory.tsv.gz; do
    local folder=${memory%/*}
    local team=${folder##*/}
    "$home/eval/msgmerge.py" "$memory" "$folder/test.en" >"$team.msgmerge"
    printf '%-12s ' "$team"
    precedent score --lang "${team##*-}" --ref "$folder/test.${team##*-}" "$team.msgmerge" | grep -i chrf
  done
}

part_alone() {
  measure DraftQuality "$data" "$work" teams/test/none
}

part_default() {
  measure DraftQuality "$data" "$work" teams/test/phrasebook
}

part_large() {
  measure DraftQuality "$data" "$work" teams/test/large
}

run_parts
