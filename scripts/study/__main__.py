"""Measures the papers' claims, and writes results.md, its charts and data, and the README's figures."""

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import bounds
import break_even
import collectors
import costs
import gcbench
import overheads
import regions
import response
import suite
from lab import Lab, StudyError
from page import Section, write_between_marks, write_page

CHAPTERS = {
    "suite": suite.sections,
    "break-even": break_even.sections,
    "gcbench": gcbench.sections,
    "overheads": overheads.sections,
    "bounds": bounds.sections,
    "costs": costs.sections,
    "response": response.sections,
    "regions": regions.sections,
}


def introduction(lab: Lab) -> Section:
    return Section("The papers, measured", level=1).text(f"""
        `make -C build study` wrote this page, with pjsim {lab.version()}. Each table is also a CSV file in `results/`,
        and `results/runs.txt` has the command of every run. Figures are simulated cycles, and so the same on any host
        that has the same [compilers](install.md).
        Unless a table says otherwise, the core has 16 KB caches and a memory latency of 12,4, and tags come from the
        references, as on the chip.

        The papers' figures came from the KVM interpreter on another machine, or were estimates. A difference is a
        result and not a fault. [The chip against the papers](chip.md#the-papers) has their full titles.""")


def main() -> int:
    parser = argparse.ArgumentParser(prog="study", description=__doc__)
    parser.add_argument("--pjsim", type=Path, required=True, help="the simulator to run")
    parser.add_argument("--cache", type=Path, required=True, help="keeps finished runs, so that a study resumes")
    parser.add_argument("--output", type=Path, required=True, help="the folder for results.md and results/")
    parser.add_argument("--readme", type=Path, help="a page that repeats the headline figures")
    parser.add_argument("--collectors", type=Path, help="a page that has the figures of the collectors")
    parser.add_argument("--only", choices=CHAPTERS, action="append", help="leave out the other chapters")
    options = parser.parse_args()
    try:
        # Chapters only wait for runs, so a thread for each keeps the lab's queue full.
        with ThreadPoolExecutor(len(CHAPTERS)) as authors:
            with Lab(options.pjsim, options.cache) as lab:
                chapters = list(authors.map(lambda name: CHAPTERS[name](lab), options.only or CHAPTERS))
                if options.collectors:
                    write_between_marks(options.collectors, collectors.figures(lab))
                if options.readme:
                    write_between_marks(options.readme, suite.headline(lab.compare("--suite").result()))
        sections = [introduction(lab)] + [section for chapter in chapters for section in chapter]
        write_page(options.output, sections, lab.commands())
    except (StudyError, OSError) as error:
        print(f"study: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("study: interrupted; the finished runs are kept", file=sys.stderr)
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
