#!/usr/bin/env bash
# Prints the size and logic depth of barrier units, as Yosys maps them to two-input gates and multiplexers.
set -euo pipefail

refuse() {
    echo "pjsim-unit-cost: $1" >&2
    exit 2
}

usage='usage: pjsim-unit-cost [UNIT.v...]; with no file, the shipped units'
if [[ ${1-} == --help || ${1-} == -h ]]; then
    echo "$usage"
    exit
fi
command -v yosys >/dev/null || refuse "Yosys is missing: install the package yosys"

# The shared files lie beside this script in the build tree, and beside its folder once installed.
shipped=$(dirname "$(realpath "$0")")/share/pjsim/gcunit/rtl
[[ -d $shipped ]] || shipped=${shipped%/share/*}/../share/pjsim/gcunit/rtl
(($#)) || set -- "$shipped"/gcunit_{chip,split,null_filter,logging}.v
for file in "$@"; do
    [[ -f $file ]] || refuse "$file: no such file; $usage"
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Yosys's scripts cannot quote every file name, so they see only these links.
ln -s "$shipped" "$work/shipped"

echo '| Unit | Cells | Flip-flops among them | Logic depth |'
echo '|---|--:|--:|--:|'
for file in "$@"; do
    path=$(realpath -- "$file")
    ln -sfn "$(dirname "$path")" "$work/own"
    (cd "$work" && yosys -q -f 'verilog -sv -Iown' "$path" -p '
        hierarchy -check -auto-top -libdir own -libdir shipped
        synth -flatten -noabc; abc -g AND,NAND,OR,NOR,XOR,XNOR,ANDNOT,ORNOT,MUX; opt_clean
        tee -q -o report stat; tee -q -a report ltp -noff' >&2) || refuse "$file: Yosys could not synthesize it"
    awk '/^=== / { name = $2 }
         /Number of cells:/ { cells = $NF }
         $1 ~ /^\$_.*(DFF|LATCH)/ { flops += $2 }
         /Longest topological path/ { depth = $NF; gsub(/[^0-9]/, "", depth) }
         END { if (name == "") exit 1; printf "| `%s` | %d | %d | %d |\n", name, cells, flops, depth }' "$work/report" ||
        refuse "$file: there is no module in it"
done
