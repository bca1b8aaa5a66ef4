#!/usr/bin/env python3
"""Measures how fast pjsim simulates, beside OpenJDK's Zero interpreter on the same class files."""
import argparse
import dataclasses
import json
import os
import pathlib
import subprocess
import sys
import tempfile

BARRIERS = ("trap", "split", "software", "none")
KERNEL_ROUNDS = 23  # about 100 million bytecodes
HEADINGS = ("cycles", "instructions", "CPU s", "Mcycles/s", "Minstr/s", "peak MB", "Zero s", "times Zero")
ROW = "{:<28}{:>15}{:>15}{:>8}{:>11}{:>10}{:>9}{:>8}{:>12}"


@dataclasses.dataclass(order=True)
class Usage:
    seconds: float
    peak_megabytes: float
    output: bytes


def run_once(command: list[str]) -> Usage:
    """CPU time is used, since other load disturbs it less than elapsed time."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        try:
            child = subprocess.Popen(command, stdout=output, stderr=errors)
        except OSError as error:
            sys.exit(f"bench: cannot run {command[0]}: {error.strerror}")
        _, status, usage = os.wait4(child.pid, 0)
        output.seek(0)
        errors.seek(0)
        if status:
            sys.exit(f"bench: {' '.join(command)} failed; has scripts/setup been run?\n{errors.read().decode()}")
        return Usage(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read())


class Bench:
    def __init__(self, pjsim: pathlib.Path, java: str) -> None:
        self.pjsim = str(pjsim.absolute())
        self.zero = [java, "-zero", "-cp", str(pjsim.parent / "share/pjsim/workloads/classes")]

    def row(self, label: str, options: list[str], java: list[str] | None, repeats: int) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "statistics.json")
            ours = min(run_once([self.pjsim, "run", "--quiet", "--stats", str(path), *options]) for _ in range(repeats))
            statistics = json.loads(path.read_text())
        beside = ["", ""]
        if java:
            theirs = min(run_once(self.zero + java) for _ in range(repeats))
            if theirs.output != ours.output:
                sys.exit(f"bench: {label} prints one thing on pjsim and another on Zero")
            beside = [f"{theirs.seconds:.2f}", f"{ours.seconds / theirs.seconds:.1f}"]
        counts = statistics["cycles"], statistics["instructions"]
        rates = [f"{count / ours.seconds / 1e6:.0f}" for count in counts]
        print(ROW.format(label, *(f"{count:,}" for count in counts), f"{ours.seconds:.2f}", *rates,
                         f"{ours.peak_megabytes:.0f}", *beside).rstrip(), flush=True)

    def kernels(self, label: str, rounds: int, repeats: int) -> None:
        self.row(label, ["kernels", "--", str(rounds)], ["Kernels", str(rounds)], repeats)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pjsim", type=pathlib.Path, help="the program, in its build folder")
    parser.add_argument("--java", default="java", help="a JVM that has the Zero interpreter")
    parser.add_argument("--repeats", type=int, choices=range(1, 21), metavar="N", default=3,
                        help="runs of each short row, of which the quickest counts")
    parser.add_argument("--full", action="store_true", help="also time pjsim compare gcbench -- --full")
    args = parser.parse_args()
    bench = Bench(args.pjsim, args.java)
    print(ROW.format("", *HEADINGS))
    bench.kernels("link, start and exit", 0, args.repeats)
    bench.kernels("kernels", KERNEL_ROUNDS, args.repeats)
    bench.kernels("kernels, ten times as long", 10 * KERNEL_ROUNDS, 1)
    bench.row("kernels, --no-reuse-timing", ["--no-reuse-timing", "kernels", "--", "1"], None, 1)
    for barrier in BARRIERS:
        java = ["GcBench"] if barrier == BARRIERS[0] else None
        bench.row(f"gcbench, {barrier}", ["gcbench", "--barrier", barrier], java, args.repeats)
    if args.full:
        full = run_once([bench.pjsim, "compare", "gcbench", "--", "--full"])
        print(f"pjsim compare gcbench -- --full: {full.seconds:.0f} s of CPU, peak {full.peak_megabytes:.0f} MB")


if __name__ == "__main__":
    main()
