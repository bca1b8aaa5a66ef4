"""The collectors side by side, and whether Sun's barrier was worth having for the two that it was designed for."""

from statistics import geometric_mean

from lab import Lab, Run
from page import Section, count, listed
from suite import Findings, programs_of, quoted, ranking_of, signed, tally, with_margin

COLLECTORS = ("incremental", "generational", "train", "snapshot", "compacting", "baker", "semispace")
SUNS_COLLECTORS = {
    "generational": ("trap", "software", "card", "object"),
    "train": ("trap", "split", "software", "card"),
}


def overview_row(name: str, runs: list[Run], incremental: list[Run]) -> list[str]:
    ratios = [run["cycles"] / other["cycles"] for run, other in zip(runs, incremental)]
    shares = [run["accounts.collector"] / run["cycles"] for run in runs]
    return [f"`{name}`", f"{geometric_mean(ratios):.2f}", f"{min(ratios):.2f} to {max(ratios):.2f}",
            f"{100 * sum(shares) / len(shares):.0f}%", count(max(run["gc.longest_pause_cycles"] for run in runs))]


def overview(section: Section, runs: dict[str, list[Run]]) -> None:
    incremental = runs["incremental"]
    rows = [overview_row(name, each, incremental) for name, each in runs.items()]
    section.text(f"""
        The first table runs the {len(incremental)} programs of [the suite](suite.md) that use no memory area, under
        each collector's default barrier. The heap is three times each program's live data, and there is one code
        layout. The first column is a geometric mean.""").table(
        "collectors", ["Collector", "Cycles against `incremental`", "Range", "Share in the collector",
                       "Longest pause, cycles"], rows)


def barriers_of(section: Section, collector: str, suite: Findings) -> None:
    names = SUNS_COLLECTORS[collector]
    means = [suite["variants"][name] for name in names]
    rows = [["Cycles added to an assignment", *(with_margin(mean["added"]) for mean in means)],
            ["Cycles above the cheapest barrier", *(with_margin(mean["above_cheapest"]) for mean in means)],
            ["Cycles of an assignment left to the collector",
             *(f"{mean['added']['left_to_collector']:.1f}" for mean in means)],
            ["Share of the run that is added", *(signed(mean["added"]["share"]) for mean in means)],
            ["Code added, bytes", *(count(mean["added"]["code_bytes"]) for mean in means)]]
    rivals = [name for name in names if name not in ("trap", "split")]
    tallies = " ".join(tally(suite, "trap", rival) for rival in rivals)
    section.table(f"{collector}-means", [f"`{collector}`", *quoted(names)], rows).text(f"""
        **Under `{collector}`, on the mean, {ranking_of(suite)}** {tallies}""")


def figures(lab: Lab) -> Section:
    suites = {name: lab.compare("--suite", f"--collector {name} --barrier {','.join(barriers)}")
              for name, barriers in SUNS_COLLECTORS.items()}
    plain = list(programs_of(suites["train"].result()))
    runs = {name: [lab.run(program, f"--collector {name}") for program in plain] for name in COLLECTORS}
    section = Section(None)
    overview(section, runs)
    section.text(f"""
        The next tables are from `pjsim compare --suite`, for {listed(quoted(list(suites)))}. A figure with ± is a mean
        over the programs and {suites['train'].result()['layouts']} code layouts, with its 95% interval.
        [Measurement](measurement.md#comparing-barriers) defines the terms.""")
    for name, suite in suites.items():
        barriers_of(section, name, suite.result())
    return section
