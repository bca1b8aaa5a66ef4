#!/usr/bin/env python3
"""Measures what each program of the suite is like, and rewrites the tables of docs/suite.md."""
import argparse
import collections
import concurrent.futures
import configparser
import csv
import dataclasses
import json
import os
import pathlib
import re
import subprocess
import sys
import tempfile
from typing import Any

FEWEST_COLLECTIONS = 10
KINDS = ("field", "element", "static", "copy")
VALUES = ("heap", "null", "immortal", "scope")
AGES_IN_KB = (16, 64, 256)
TABLES = re.compile(r"(<!-- measured -->\n).*(<!-- end -->\n)", re.DOTALL)


@dataclasses.dataclass
class Profile:
    name: str
    statistics: dict[str, Any]
    stores: collections.Counter[str]  # by kind, by the value's area, and "all"

    def program_cycles(self) -> int:
        accounts = self.statistics["accounts"]
        return int(self.statistics["cycles"] - accounts["collector"] - accounts["barrier"] - accounts["idle"])


def suite_names(catalogue: pathlib.Path) -> list[str]:
    sections = configparser.ConfigParser(interpolation=None)
    sections.read_string(catalogue.read_text())
    return [name for name in sections.sections() if sections[name].get("suite") == "standard"]


def measure(pjsim: str, name: str) -> Profile:
    with tempfile.TemporaryDirectory() as folder:
        statistics, records = pathlib.Path(folder, "statistics.json"), pathlib.Path(folder, "records.csv")
        subprocess.run([pjsim, "run", name, "--quiet", "--heap", "3x", "--census", "--stats", statistics,
                        "--csv", records], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=True)
        stores: collections.Counter[str] = collections.Counter()
        with records.open(newline="") as rows:
            for row in csv.DictReader(rows):
                if row["record"] == "store":
                    stores.update(("all", row["kind"], row["value_region"].split()[0]))
        return Profile(name, json.loads(statistics.read_text()), stores)


def share(part: float) -> str:
    return "0" if part == 0 else f"{part:.1%}" if part >= 0.0005 else "<0.1%"


def size_row(profile: Profile) -> list[str]:
    run, census = profile.statistics, profile.statistics["census"]
    return [f"{run['cycles'] / 1e6:.0f}", f"{census['allocated_bytes'] / 1024:,.0f}",
            f"{census['allocated_bytes'] / 1024 / (profile.program_cycles() / 1e6):.0f}",
            f"{census['allocated_bytes'] / census['allocated_objects']:.0f}",
            f"{census['peak_live_bytes'] / 1024:.0f}", f"{census['mean_live_bytes'] / 1024:.0f}",
            str(run["gc"]["collections"]), share(run["accounts"]["collector"] / run["cycles"])]


def store_row(profile: Profile) -> list[str]:
    total = profile.stores["all"]
    return [f"{total:,}", f"{profile.program_cycles() / total:.0f}",
            *(share(profile.stores[part] / total) for part in KINDS + VALUES)]


def lifetime_row(profile: Profile) -> list[str]:
    return [share(profile.statistics["census"]["survival"][f"kb_{age}"]) for age in AGES_IN_KB]


def table(title: str, headings: list[str], rows: dict[str, list[str]]) -> str:
    lines = [f"### {title}", "", "| Program | " + " | ".join(headings) + " |", "|---|" + "--:|" * len(headings)]
    return "\n".join(lines + [f"| `{name}` | " + " | ".join(cells) + " |" for name, cells in rows.items()]) + "\n\n"


def tables(profiles: list[Profile]) -> str:
    tools = profiles[0].statistics["toolchain"]
    return "".join([
        f"\nThese figures come from a build with LLVM {tools['llvm']} and javac {tools['library_javac']}.\n\n",
        table("Allocation and live data",
              ["Million cycles", "KB allocated", "KB a million own cycles", "Bytes an object", "Peak live KB",
               "Mean live KB", "Collections", "Collector's share"], {p.name: size_row(p) for p in profiles}),
        table("Reference stores", ["Stores", "Own cycles a store", *(part.capitalize() for part in KINDS + VALUES)],
              {p.name: store_row(p) for p in profiles}),
        table("Lifetimes", [f"{age:,} KB" for age in AGES_IN_KB], {p.name: lifetime_row(p) for p in profiles}),
    ])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pjsim")
    parser.add_argument("catalogue", type=pathlib.Path)
    parser.add_argument("page", type=pathlib.Path)
    arguments = parser.parse_args()
    page = arguments.page.read_text()
    if not TABLES.search(page):
        sys.exit(f"{arguments.page}: has no <!-- measured --> and <!-- end --> lines")
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        profiles = list(pool.map(lambda name: measure(arguments.pjsim, name), suite_names(arguments.catalogue)))
    draft = arguments.page.with_suffix(".tmp")
    draft.write_text(TABLES.sub(lambda found: found[1] + tables(profiles) + found[2], page))
    draft.replace(arguments.page)
    too_few = [p.name for p in profiles if p.statistics["gc"]["collections"] < FEWEST_COLLECTIONS]
    if too_few:
        sys.exit(f"fewer than {FEWEST_COLLECTIONS} collections in: {', '.join(too_few)}")


if __name__ == "__main__":
    try:
        main()
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"describe-suite: {error}")
