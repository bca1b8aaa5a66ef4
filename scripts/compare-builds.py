#!/usr/bin/env python3
"""Shows how many more cycles the firmware of one build takes than that of another, and fails if it is clearly worse.

Conflicts in the instruction cache depend on where code happens to lie, and can move an account by half. So each figure
is a sum over several layouts, and by default memory is as fast as it can be, which leaves the cost of the code itself.
"""
import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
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
SMALLEST_SHARE = 0.01  # of a run's cycles; a smaller account is mostly cold misses


def measure(build: Path, run: str, options: argparse.Namespace) -> Counter[str]:
    cycles: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        statistics = Path(folder) / "statistics.json"
        for layout in range(1, options.layouts + 1):
            command = [f"{build}/pjsim", "run", "-q", f"--layout-seed={layout}", f"--stats={statistics}"]
            command += [f"--memory-latency={options.memory_latency}", *run.split()]
            if subprocess.run(command, stdout=subprocess.DEVNULL).returncode != 0:
                sys.exit(f"compare-builds: this failed: {' '.join(command)}")
            figures = json.loads(statistics.read_text())
            cycles.update(figures["accounts"], total=figures["cycles"])
    return cycles


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("base", type=Path, help="a build folder")
    parser.add_argument("other", type=Path, help="another")
    parser.add_argument("--layouts", type=int, default=2, help="how many to sum over (default 2)")
    parser.add_argument("--memory-latency", default="1,1", help="as for pjsim (default 1,1)")
    parser.add_argument("--tolerance", type=float, default=5, help="in percent, for each account (default 5)")
    options = parser.parse_args()

    columns = ["total", *ACCOUNTS]
    print(f"{f'Cycles of {options.other} over those of {options.base}':52}", *(f"{name:>10}" for name in columns))
    changes: dict[str, list[float]] = {name: [] for name in columns}
    for run in RUNS:
        base, other = measure(options.base, run, options), measure(options.other, run, options)
        shown = {name: other[name] / base[name] - 1 for name in columns if base[name] > SMALLEST_SHARE * base["total"]}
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
