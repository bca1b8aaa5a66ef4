"""Runs pjsim on every core, each distinct run once, and keeps the results while the build stays the same."""

import csv
import hashlib
import json
import os
import shlex
import subprocess
import sys
import tempfile
import threading
from collections import Counter
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, NamedTuple

MEGABYTE = 1 << 20
# The papers' solutions 1, 2 and 3.
SOLUTIONS = ("software", "trap", "split")


class StudyError(Exception):
    pass


class Store(NamedTuple):
    """What the study tells stores apart by. An area is null, heap, immortal or scope."""

    holder_area: str
    value_area: str
    crosses_regions: bool
    holder_colour: str
    value_colour: str
    marking: bool
    trap: str

    @property
    def is_within_heap(self) -> bool:
        return self.holder_area == self.value_area == "heap"

    @property
    def is_black_to_white(self) -> bool:
        return self.marking and (self.holder_colour, self.value_colour) == ("black", "white")


def count_stores(path: Path) -> Counter[Store]:
    with path.open(newline="", encoding="utf-8") as rows:
        return Counter(
            Store(row["holder_region"].split()[0], row["value_region"].split()[0],
                  row["value_region"] not in ("null", row["holder_region"]), row["holder_colour"],
                  row["value_colour"], row["marking"] == "1", row["trap"])
            for row in csv.DictReader(rows) if row["record"] == "store")


@dataclass
class Run:
    """A run that may not have ended yet; reading from it waits."""

    result: "Future[dict[str, Any]]"

    def __getitem__(self, key: str) -> float:
        value = self.result.result()["statistics"]
        for name in key.split("."):
            value = value[int(name)] if isinstance(value, list) else value.get(name, {})
        if not isinstance(value, (int, float)):
            raise StudyError(f"the statistics have no number at {key}")
        return value

    @property
    def output(self) -> str:
        return str(self.result.result()["output"])

    @property
    def ran_out_of_memory(self) -> bool:
        return self["exit_status"] != 0

    def stores_where(self, holds: Callable[[Store], bool]) -> int:
        return sum(number for store, number in self.result.result()["stores"] if holds(Store(*store)))


def digest_of_build(pjsim: Path) -> str:
    digest = hashlib.sha256(pjsim.read_bytes())
    share = pjsim.parent / "share"
    for pattern in ("*.bc", "*.jar", "*.class", "*.ini"):
        for path in sorted(share.rglob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def command_line(workload: str, options: str) -> str:
    name, *arguments = workload.split()
    return " ".join([name, *options.split(), *(["--", *arguments] if arguments else [])])


class Lab:
    def __init__(self, pjsim: Path, cache: Path) -> None:
        self._pjsim = pjsim.resolve()
        self._cache = cache / digest_of_build(self._pjsim)
        self._cache.mkdir(parents=True, exist_ok=True)
        self._workers = ThreadPoolExecutor(os.cpu_count())
        self._lock = threading.Lock()
        self._runs: dict[tuple[str, bool], Run] = {}
        self._comparisons: dict[str, "Future[dict[str, Any]]"] = {}
        self._finished = 0

    def __enter__(self) -> "Lab":
        return self

    def __exit__(self, *_: object) -> None:
        self._workers.shutdown(cancel_futures=True)
        if sys.stderr.isatty():
            print(file=sys.stderr)

    def version(self) -> str:
        return subprocess.check_output([self._pjsim, "--version"], text=True).split()[1]

    def commands(self) -> list[str]:
        return sorted({f"pjsim run {line}" for line, _ in self._runs} |
                      {f"pjsim compare {line}" for line in self._comparisons})

    def run(self, workload: str, options: str = "", *, stores: bool = False, may_overflow: bool = False) -> Run:
        """`workload` is a name and its arguments. With `stores`, every store is recorded and classified."""
        line = command_line(workload, options)
        with self._lock:
            if (line, stores) not in self._runs:
                self._runs[line, stores] = Run(self._workers.submit(
                    self._kept, f"{line} {stores}", lambda folder: self._simulate(line, stores, may_overflow, folder)))
            return self._runs[line, stores]

    def compare(self, workload: str, options: str = "") -> "Future[dict[str, Any]]":
        """What `pjsim compare --stats` writes."""
        line = command_line(workload, options)
        with self._lock:
            if line not in self._comparisons:
                self._comparisons[line] = self._workers.submit(self._kept, f"compare {line}",
                                                               lambda _: self._compare(line))
            return self._comparisons[line]

    def _kept(self, key: str, make: Callable[[Path], dict[str, Any]]) -> dict[str, Any]:
        kept = self._cache / (hashlib.sha256(key.encode()).hexdigest() + ".json")
        if not kept.exists():
            with tempfile.TemporaryDirectory(dir=self._cache) as scratch:
                fresh = Path(scratch, "result.json")
                fresh.write_text(json.dumps(make(Path(scratch))))
                fresh.replace(kept)
        self._show_progress()
        return dict(json.loads(kept.read_text()))

    def _compare(self, line: str) -> dict[str, Any]:
        ended = subprocess.run([str(self._pjsim), "compare", "--stats", "-", *shlex.split(line)],
                               stdin=subprocess.DEVNULL, capture_output=True, text=True)
        if ended.returncode != 0:
            raise StudyError(f"pjsim compare {line} ended with status {ended.returncode}\n{ended.stderr}")
        return dict(json.loads(ended.stdout))

    def _simulate(self, line: str, stores: bool, may_overflow: bool, scratch: Path) -> dict[str, Any]:
        statistics, records = scratch / "statistics.json", scratch / "stores.csv"
        outputs = ["--quiet", "--stats", str(statistics), *(["--csv", str(records)] if stores else [])]
        ended = subprocess.run([str(self._pjsim), "run", *outputs, *shlex.split(line)], stdin=subprocess.DEVNULL,
                               capture_output=True, text=True)
        if ended.returncode != 0 and not (may_overflow and "OutOfMemoryError" in ended.stderr):
            raise StudyError(f"pjsim run {line} ended with status {ended.returncode}\n{ended.stderr}")
        return {"statistics": json.loads(statistics.read_text()), "output": ended.stdout,
                "stores": list(count_stores(records).items()) if stores else []}

    def _show_progress(self) -> None:
        with self._lock:
            self._finished += 1
            if sys.stderr.isatty():
                wanted = len(self._runs) + len(self._comparisons)
                print(f"\r{self._finished} of {wanted} commands", end="", file=sys.stderr, flush=True)
