#!/bin/sh
# Kills real processes at seeded random moments: imports of both kinds, train, tune, add, remove, a
# purge, the migration of a first-version store, sync and review. After each kill, the store and the
# project's files must hold the old state or the new one, and all that was acknowledged.
#
#   eval/crash.sh [KILLS] [SEED]
set -eu
cd "$(dirname "$0")/.."
for number in "${1:-100}" "${2:-1}"; do
  case $number in *[!0-9]*)
    echo "usage: eval/crash.sh [KILLS] [SEED]" >&2
    exit 2
    ;;
  esac
done
./precedent --version
exec mvn -B -q test -Dtest='*CrashIT' -Dprecedent.launcher="$PWD/precedent" \
  -Dprecedent.kills="${1:-100}" -Dprecedent.seed="${2:-1}"
