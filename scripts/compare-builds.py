#!/usr/bin/env python3
"""Shows how many more cycles the firmware of one build takes than that of another, and fails if it is clearly worse.

Now and then two hot pieces of code happen to evict each other from the instruction cache, which can double an account
and says nothing of the compiler. So each figure is the least among several layouts of the code.
"""
import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import fmean

RUNS = [
    "shuffle --heap 256K --barrier trap -- 3000",
    "shuffle --heap 256K --barrier split -- 3000",
    "shuffle --heap 256K --barrier software -- 3000",
    "nesting --barrier trap",
    "nesting --barrier split",
    "nesting --barrier software",
    "splay -- --short",
    "events -- --short",
]
ACCOUNTS = ["barrier", "allocation", "collector", "emulation"]
FEWEST_CYCLES = 100_000  # a smaller account is mostly cold misses


def measure(build: Path, run: str, layout: int) -> dict[str, int]:
    with tempfile.TemporaryDirectory() as folder:
        statistics = Path(folder) / "statistics.json"
        command = [f"{build}/pjsim", "run", "-q", f"--layout-seed={layout}", f"--stats={statistics}", *run.split()]
        if subprocess.run(command, stdout=subprocess.DEVNULL).returncode != 0:
            sys.exit(f"compare-builds: this failed: {' '.join(command)}")
        figures = json.loads(statistics.read_text())
    return {**figures["accounts"], "total": figures["cycles"]}


def least_cycles(build: Path, run: str, layouts: int) -> dict[str, int]:
    measured = [measure(build, run, layout) for layout in range(layouts)]
    return {name: min(cycles[name] for cycles in measured) for name in measured[0]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("base", type=Path, help="a build folder")
    parser.add_argument("other", type=Path, help="another")
    parser.add_argument("--layouts", type=int, default=4, help="how many to try (default 4)")
    parser.add_argument("--tolerance", type=float, default=5, help="in percent, for each account (default 5)")
    options = parser.parse_args()

    columns = ["total", *ACCOUNTS]
    print(f"{f'Cycles of {options.other} over those of {options.base}':52}", *(f"{name:>10}" for name in columns))
    changes: dict[str, list[float]] = {name: [] for name in columns}
    for run in RUNS:
        base, other = (least_cycles(build, run, options.layouts) for build in (options.base, options.other))
        shown = {name: other[name] / base[name] - 1 for name in columns if base[name] >= FEWEST_CYCLES}
        print(f"{run:52}", *(f"{shown[name]:+10.1%}" if name in shown else " " * 10 for name in columns))
        for name, change in shown.items():
            changes[name].append(change)
    means = {name: fmean(changes[name]) for name in columns}
    print(f"{'mean':52}", *(f"{means[name]:+10.1%}" for name in columns))
    worse = [name for name in columns if 100 * means[name] > options.tolerance]
    if worse:
        print(f"compare-builds: more than {options.tolerance:g}% worse: {', '.join(worse)}")
    return 1 if worse else 0


if __name__ == "__main__":
    sys.exit(main())
