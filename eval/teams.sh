#!/usr/bin/env bash
# Reproduces the figures for larger memories in docs/evaluation.md. Stores and drafts stay in WORK,
# and a later run goes on from its stores.
#
#   eval/teams.sh DATA WORK [PART...]
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
read_arguments "msgmerge alone default large" "$@"

part_msgmerge() {
  score_msgmerge teams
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
