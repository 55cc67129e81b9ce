#!/usr/bin/env bash
# Replays real releases, as docs/evaluation.md reports them: each team's memory of 2023 drafts the
# strings that its program gained later. Stores and drafts stay in WORK, and a later run goes on
# from its stores, so empty it after a change to the phrasebook or to what an import learns.
#
#   eval/releases.sh DATA WORK [PART...]
#
# $SPLIT is test, unless it is set to dev. Choose between designs on dev alone.
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
read_arguments "msgmerge default alone large both corrections weights confidence answers model" "$@"

replay() {
  measure DraftQuality "$data" "$work" "releases/${SPLIT:-test}/$1"
}

part_msgmerge() {
  score_msgmerge releases
}

# What a project gets with no options: its memory and the phrasebook.
part_default() {
  replay phrasebook
}

part_alone() {
  replay none
}

# A large background in place of the phrasebook.
part_large() {
  replay large
}

part_both() {
  replay both
}

part_corrections() {
  measure CorrectionGain "$data" "$work" "releases/${SPLIT:-test}/phrasebook"
}

# Prints columns of weights.tsv. Each fit starts from the weights that are built in.
part_weights() {
  for family in chinese:zh japanese:ja spaced:de,ru; do
    echo "${family%:*}+background"
    measure DefaultsFit "$data" "$work" releases/{dev,held}/phrasebook/"${family#*:}"
  done
  echo spaced
  measure DefaultsFit "$data" "$work" releases/{dev,held}/none/de,ru
}

# How the checks of --llm treat the translators' own texts, and the same with a term swapped.
part_answers() {
  measure AnswerChecks "$home/eval/synonyms.tsv" "$data" "$work" releases/dev/phrasebook
}

# Writes a language model's requests, or scores its answers to them; see ModelQuality.
part_model() {
  measure ModelQuality "$data" "$work" releases/test/phrasebook
}

# Prints the weights of Confidence. DraftSignals prints new rows for its table.
part_confidence() {
  measure ConfidenceFit "$home/eval/confidence.tsv"
}

run_parts
