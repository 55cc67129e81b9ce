#!/usr/bin/env bash
# Scores the engines on large corpora. The part "untuned" gives the table of docs/evaluation.md, and
# the others tune on dev first. Stores and translations stay in WORK, and a later run goes on from them.
#
#   eval/quality.sh DATA WORK [PART...]
#
# Other systems' translations are taken from $PEERS, by default DATA/../peers, if it exists.
# shellcheck source=eval/common.sh
. "$(dirname "$0")/common.sh"
read_arguments "untuned everyday software reverse papers ablation greedy extras" "$@"
peers=${PEERS:-$data/../peers}

# Runs a command unless it has succeeded before. Its output goes to a file named by the first word.
once() {
  local name=$1
  shift
  [ -f "$name" ] || { "$@" >"$name.part" && mv "$name.part" "$name"; }
}

timed() {
  local start=$SECONDS
  "$@" && echo "It took $((SECONDS - start)) s."
}

# Chooses the corpus and direction of what follows.
use() {
  corpus=$1 from=$2 to=$3
  task=$corpus-$from-$to
  test_set=$data/$corpus/test
  store=(--quiet --store "$task")
  once "$task.imported" precedent import "${store[@]}" --from "$from" --to "$to" \
    --columns "$([ "$from" = en ] && echo 1,2 || echo 2,1)" "$data/$corpus/train.tsv.gz"
}

# train NAME OPTION...
train() {
  once "$task.$1.trained" timed precedent train "${store[@]}" "${@:2}"
}

# translate NAME OPTION...
translate() {
  once "$task.$1.out" precedent translate "${store[@]}" -i "$test_set.$from" "${@:2}"
}

# system NAME OPTION...: tunes and translates. $rounds and $nbest shorten the tuning.
system() {
  once "$task.$1.tuned" timed precedent tune "${store[@]}" ${rounds:+--rounds "$rounds"} "${@:2}" \
    ${nbest:+--nbest "$nbest"} --source "$data/$corpus/dev.$from" --ref "$data/$corpus/dev.$to"
  translate "$@"
}

engine() {
  case $1 in
    tsc) translate tsc-untuned ;;
    hiero | stsg | scfg) train "$1" --engine "$1" ;;
  esac
  system "$1" --engine "$1"
}

# table BASELINE NAME...: a name that starts with "peer-" is another system's.
table() {
  local systems=() name file
  for name in "$@"; do
    file=$task.$name.out
    [[ $name != peer-* ]] || file=$peers/$corpus.${name#peer-}.$to
    [ ! -f "$file" ] || systems+=(--system "$name=$file")
  done
  [[ ${systems[1]} != "$1="* ]] || systems+=(--baseline "$1")
  echo "$task"
  precedent compare "${store[@]}" --engines none --source "$test_set.$from" --ref "$test_set.$to" \
    "${systems[@]}"
  echo
}

greedy() {
  rounds=2 nbest=30 system greedy --match greedy
}

main_table() {
  greedy
  system published --match published
  for name in "$@"; do engine "$name"; done
  table peer-hiero "$@" tsc-untuned greedy published peer-travatar peer-moses peer-pharaoh peer-fuzzy-match
  table peer-moses phrase greedy
  table peer-pharaoh greedy published
  cat "$task.tsc.tuned"
}

part_untuned() {
  for name in everyday software; do
    use "$name" en zh
    translate tsc-untuned
    translate greedy-untuned --match greedy
    translate published-untuned --match published
    translate hiero-untuned --engine hiero --without partition
    translate phrase-untuned --engine phrase
    table peer-hiero {tsc,greedy,published,hiero,phrase}-untuned peer-{travatar,moses,pharaoh,fuzzy-match}
  done
}

part_everyday() {
  precedent models install zh >/dev/null
  use everyday en zh
  main_table tsc stsg hiero phrase scfg
}

part_software() {
  use software en zh
  main_table tsc hiero phrase
}

part_reverse() {
  precedent models install zh >/dev/null
  use everyday zh en
  for name in tsc stsg hiero phrase scfg; do engine "$name"; done
  table peer-moses tsc stsg hiero phrase scfg peer-pharaoh
}

part_papers() {
  precedent models install zh >/dev/null
  for direction in "en zh" "zh en"; do
    # shellcheck disable=SC2086 # The direction is two words.
    use everyday $direction
    for name in stsg hiero phrase scfg; do engine "$name"; done
    train dependency --rerank dependency
    system no-partition --engine hiero --without partition
    system reranked --engine phrase --rerank dependency
    table phrase stsg scfg reranked
    table no-partition hiero
    echo "The reranker changed $(diff "$task.phrase.out" "$task.reranked.out" | grep -c '^>') lines."
  done
}

# without BASELINE "OPTION..." LIST...: takes out each list of features and tunes again, briefly.
without() {
  local baseline=$1 options=$2 names=() list
  for list in "${@:3}"; do
    names+=("$baseline-without-${list%%,*}")
    # shellcheck disable=SC2086 # The options are several words.
    rounds=2 system "${names[-1]}" $options --without "$list"
  done
  table "$baseline" "${names[@]}"
}

part_ablation() {
  for name in everyday software; do
    use "$name" en zh
    engine tsc
    without tsc "" trees fragments neighbours repair wordnet lemmas character-model \
      head-order,word-order sense,presence,common-characters,left-word,left-tag,right-word,right-tag
  done
}

part_greedy() {
  use everyday en zh
  greedy
  nbest=30 without greedy "--match greedy" wordnet
  system published --match published
  without published "--match published" match context word-translation selection language-model length wordnet
}

# The dictionary, a wide beam, and text from outside the examples' domain.
part_extras() {
  for name in everyday software; do
    use "$name" en zh
    engine tsc
    translate wide-beam --beam 300
    [ -f "$task.dictionary.imported" ] || { rm -rf "$task.copy" && cp -R "$task" "$task.copy"; }
    plain=("${store[@]}")
    store=(--quiet --store "$task.copy")
    once "$task.dictionary.imported" precedent import "${store[@]}" --dictionary "$data"/dictionary/*
    translate dictionary
    table tsc wide-beam dictionary
    test_set=$data/news/test
    translate news-dictionary
    store=("${plain[@]}")
    translate news
    table news news-dictionary
  done
}

run_parts
