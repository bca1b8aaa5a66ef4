#!/usr/bin/env bash
# Runs the three main workloads at their usual sizes under every barrier, both kinds of tag and both car maps, with
# --check in a heap of 1M. Each must print the same everywhere, and the same as the host's JVM if it is plain Java.
# Usage: workloads.sh PJSIM CLASSES    (make check-workloads)
set -euo pipefail
pjsim=$1 classes=$2
rows=$(mktemp)
trap 'rm -f "$rows"' EXIT

values_of() { grep -o "\"$1\":\"\\?[0-9a-f]*" "$rows" | sed 's/.*[":]//'; }

for pair in gcbench:GcBench shuffle:Shuffle scopes:; do
    workload=${pair%:*} class=${pair#*:}
    "$pjsim" sweep "$workload" --check --heap 1M --barrier none,trap,split,software --tags reference,header \
        --cars chip,paper --format jsonl >"$rows"
    digests=$({
        values_of sha256
        [[ -z $class ]] || java -cp "$classes" "$class" | sha256sum | cut -d' ' -f1
    } | sort -u | wc -l)
    fewest=$(values_of sweeps | sort -n | sed -n 1p)
    echo "$workload: no miss, $digests distinct output, at least $fewest collections a run"
    ((digests == 1 && fewest >= 4))
done
