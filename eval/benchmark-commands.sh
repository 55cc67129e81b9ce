# Read by benchmark.sh: the parts that time whole commands, as a user waits for them. They need GNU
# time. If $BASELINE names the launcher of another build, that one runs in turns with this one.
# shellcheck shell=bash
# shellcheck disable=SC2154 # common.sh sets $home, $data and $work.

declare -A launchers=([this]=${LAUNCHER:-$home/precedent} [baseline]=${BASELINE:-})
builds="${BASELINE:+baseline} this"
turns=${TURNS:-3}

# Gives each build a cache of its own in WORK, with the converted parser and the archive of classes.
prepare_builds() {
  local build
  for build in $builds; do
    export PRECEDENT_HOME=$work/cache-$build
    "${launchers[$build]}" models install en >/dev/null
    for _ in {1..300}; do
      [ "${PRECEDENT_CDS:-on}" != off ] || break
      [ -z "$(find "$PRECEDENT_HOME" -name '*.jsa' -newer "${launchers[$build]}")" ] || break
      sleep 1
    done
  done
}

# run BUILD ARGUMENT...
run() {
  PRECEDENT_HOME=$work/cache-$1 "${launchers[$1]}" "${@:2}" -q
}

# clocked NAME BUILD ARGUMENT...: runs a command, and prints its time and its peak memory.
clocked() {
  PRECEDENT_HOME=$work/cache-$2 command time -o clock -f '%e %U %S %M' \
    "${launchers[$2]}" "${@:3}" -q >output 2>errors || { cat errors >&2 && return 1; }
  awk -v name="$1" -v build="$2" \
    '{ printf "  %-46s %-9s %6.1f s %6.1f s of CPU %6d MB\n", name, build, $1, $2 + $3, $4 / 1024 }' clock
}

# new_project BUILD SHAPE COUNT: makes the folder project-BUILD, and empties the build's cache.
new_project() {
  rm -rf "project-$1" "cache-$1/projects" "cache-$1/backgrounds"
  python3 "$home/eval/make_project.py" "$data" "project-$1" "$2" "$3"
}

# first_sync NAME BUILD LANGUAGES
first_sync() {
  new_project "$2" languages "$3"
  clocked "$1" "$2" sync "project-$2"
}

# The mean over the four languages that have references of their own.
print_chrf() {
  local language
  for language in de ru ja zh_CN; do
    python3 "$home/eval/make_project.py" "$data" "project-$1" drafts "$language" >drafts.tsv
    cut -f 2 drafts.tsv >references
    cut -f 1 drafts.tsv | run this score --json --lang "$language" --ref references
  done | jq -s -r --arg build "$1" '"  chrF of the drafts, \($build): \(map(.chrf) | add * 25 | round / 100)"'
}

part_sync() {
  local build file turn
  for build in $builds; do
    PRECEDENT_PHRASEBOOK=off first_sync "first sync, 10 languages, no phrasebook" "$build" 10
    print_chrf "$build"
  done
  first_sync "first sync, 10 languages" this 10
  for turn in $(seq "$turns"); do
    for build in $builds; do
      for file in "project-$build"/po/*.po; do
        printf '\nmsgid "Could not open the library of user %s"\nmsgstr ""\n' "$turn" >>"$file"
      done
      clocked "one new string, 10 languages" "$build" sync "project-$build"
    done
  done
  clocked "nothing to do, 10 languages" this sync project-this
}

part_phrasebook() {
  local build
  for build in $builds; do
    first_sync "first sync, the phrasebook's 8 languages" "$build" 8
    print_chrf "$build"
  done
}

part_languages() {
  first_sync "first sync, 20 languages" this 20
  first_sync "first sync, 60 languages" this 60
}

part_shared() {
  local project
  rm -rf cache-this/projects cache-this/backgrounds
  for project in first second; do
    rm -rf "project-$project"
    python3 "$home/eval/make_project.py" "$data" "project-$project" languages 4
    clocked "$project project with software as its background" this \
      sync "project-$project" --to zh_CN --background "$data/software/train.tsv.gz"
  done
  du -sm cache-this/backgrounds cache-this/projects/project-second-* | sed -E 's/(.*)\t(.*)/  \1 MB in \2/'
}

part_files() {
  local count
  for count in 200 2000; do
    new_project this files "$count"
    run this sync project-this >/dev/null
    JAVA_OPTS=-Xmx1g clocked "nothing to do, $count files, 1 GB heap" this sync project-this
    JAVA_OPTS=-Xmx1g clocked "lint, $count files, 1 GB heap" this lint project-this
  done
}

part_missing() {
  new_project this missing 2000
  JAVA_OPTS=-Xmx512m clocked "first sync, 2,000 strings missing, 512 MB heap" this sync project-this
  sed 's/^/  /' output
}

# Splits everyday into a store and 10,000 sentences that are not in it.
part_sentences() {
  local build count
  gzip -dc "$data/everyday/train.tsv.gz" | awk -F '\t' '
    !($1 in held) { held[$1] = ++sources % 5 < 3 && count++ < 10000; if (held[$1]) print $1 > "10000.en" }
    !held[$1] { print > "seen.tsv" }'
  head -n 1000 10000.en >1000.en
  for build in $builds; do
    rm -rf "seen-$build"
    clocked "import $(wc -l <seen.tsv) pairs" "$build" import --store "seen-$build" --from en --to zh seen.tsv
  done
  for count in 1000 10000; do
    for _ in $(seq "$turns"); do
      for build in $builds; do
        clocked "translate $count sentences" "$build" translate --store "seen-$build" -i "$count.en"
      done
    done
  done
}
