"""Which barrier is cheapest, on the suite and on the microbenchmarks. The README's figures come from here too."""

from typing import Any, Sequence

from lab import SOLUTIONS, Lab
from page import Section, count, listed, percent
from workloads import small_applications

Findings = dict[str, Any]
OWN_DESIGNS = ("null-filter", "logging")
MICROBENCHMARK_OPTIONS = f"--barrier {','.join(SOLUTIONS + OWN_DESIGNS)}"


def signed(share: float) -> str:
    return f"{100 * share:+.1f}%"


def with_margin(interval: dict[str, float]) -> str:
    return f"{interval['mean']:.1f} ± {interval['high'] - interval['mean']:.1f}"


def quoted(names: Sequence[str]) -> list[str]:
    return [f"`{name}`" for name in names]


def cheapest(findings: Findings) -> str:
    beaten = {dear for name in SOLUTIONS for dear in findings["variants"][name]["cheaper_than"]}
    return ", ".join(quoted([name for name in SOLUTIONS if name not in beaten])) if beaten else "no difference shown"


def programs_of(suite: Findings) -> Findings:
    return {name: program for name, program in suite["programs"].items() if program["in_mean"]}


def mean_rows(suite: Findings) -> list[list[str]]:
    means = [suite["variants"][name] for name in SOLUTIONS]
    return [["Cycles added to an assignment", *(with_margin(mean["added"]) for mean in means)],
            ["Of those, in the barrier's own code", *(f"{mean['added']['parts']['barrier']:.1f}" for mean in means)],
            ["Of those, in allocation", *(f"{mean['added']['parts']['allocation']:.1f}" for mean in means)],
            ["Cycles above the cheapest barrier", *(with_margin(mean["above_cheapest"]) for mean in means)],
            ["Slow-down of the run", *(signed(mean["slowdown"]) for mean in means)],
            ["Of that, from the barrier's own code", *(signed(mean["slowdown_parts"]["barrier"]) for mean in means)],
            ["Of that, from the collector", *(signed(mean["slowdown_parts"]["collector"]) for mean in means)],
            ["Code added, bytes", *(count(mean["added"]["code_bytes"]) for mean in means)]]


def wins(suite: Findings, cheap: str, dear: str) -> list[str]:
    return [name for name, program in programs_of(suite).items() if dear in program["variants"][cheap]["cheaper_than"]]


def tally(suite: Findings, ours: str, theirs: str) -> str:
    won, lost = wins(suite, ours, theirs), wins(suite, theirs, ours)
    losses = f"dearer on {listed(quoted(lost))}" if lost else "dearer on none"
    programs = len(programs_of(suite))
    return f"`{ours}` is shown cheaper than `{theirs}` on {len(won)} of {programs} programs, and {losses}."


def ranking_of(findings: Findings) -> str:
    return str(findings["verdict"].partition(": ")[2])


def headline(suite: Findings) -> Section:
    """The part of the README that holds figures."""
    return Section(None).table("suite-means", ["Mean over the suite", *quoted(SOLUTIONS)], mean_rows(suite)).text(f"""
        **On the mean, {ranking_of(suite)}** {tally(suite, 'trap', 'software')} {tally(suite, 'split', 'trap')}""")


def on_suite(suite: Findings) -> Section:
    programs = programs_of(suite)
    added = [[f"`{name}`", *(with_margin(program["variants"][barrier]["added"]) for barrier in SOLUTIONS),
              cheapest(program)] for name, program in programs.items()]
    causes = []
    for name, program in programs.items():
        baseline, trap = program["variants"]["none"], program["variants"]["trap"]
        assignments = trap["barrier"]["assignments"]
        causes.append([f"`{name}`", count(baseline["cycles"] / assignments),
                       percent(trap["barrier"]["diverted"] / assignments),
                       *(f"{program['variants'][barrier]['added']['parts']['barrier']:.2f}" for barrier in SOLUTIONS),
                       f"{trap['added']['parts']['allocation']:.1f}", count(baseline["gc"]["collections"]),
                       count(trap["gc"]["collections"])])
    section = Section("Which barrier is cheapest?").text(f"""
        *Improving* ranks three traps (`split`) above the chip's one (`trap`), and that above a test in `software`,
        leaving aside the cost of taking a trap. These tables are from `pjsim compare --suite`, which runs
        [the suite](suite.md) in heaps of three times each program's live data. A figure with ± is a mean over
        {suite['layouts']} code layouts, with its 95% interval. [Measurement](measurement.md#comparing-barriers) defines
        the terms.""")
    section.blocks += headline(suite).blocks
    section.files.update(headline(suite).files)
    section.text("""
        These are the cycles added to an assignment in each program. The last column compares the barriers layout by
        layout, so it can tell apart two whose intervals overlap.""").table(
        "suite", ["Program", *quoted(SOLUTIONS), "Cheapest"], added)
    section.text("""
        The next table says where those cycles come from. A trap costs nothing until it is taken, so its cost follows
        the share of stores that trap, while the software test is paid on every store. The cycles in allocation are no
        barrier's own, and are nearly the same under each. They are the price of collecting in increments, which starts
        earlier, keeps more garbage and leaves the allocator shorter runs of free cells. Where assignments are rare,
        a small part of the run becomes many cycles for each.""").table(
        "suite-causes", ["Program", "Cycles of the run for each assignment", "Stores that trap",
                         *(f"Own code, `{barrier}`" for barrier in SOLUTIONS), "Added in allocation, `trap`",
                         "Collections, `none`", "Collections, `trap`"], causes)
    if suite["warnings"]:
        section.text("`compare` gives these warnings:").items(suite["warnings"])
    return section


def on_microbenchmarks(comparisons: dict[str, Findings]) -> Section:
    rows = []
    for workload, findings in comparisons.items():
        for name in SOLUTIONS + OWN_DESIGNS:
            run = findings["variants"][name]
            barrier = run["barrier"]
            rows.append([f"`{workload}`", f"`{name}`", percent(barrier["diverted"] / barrier["assignments"]),
                         f"{barrier['cycles_per_trap']:.0f}" if barrier["diverted"] else "",
                         f"{barrier['cycles_per_assignment']:.2f}", f"{run['added']['mean']:.2f}",
                         signed(run["slowdown"]), signed(run["slowdown_parts"]["collector"])])
    return Section("The microbenchmarks").text("""
        Each of these does one thing, so it shows a mechanism and ranks nothing. `gcbench` stores only new objects, most
        of the barrier's cycles in `shuffle` come from one store to a static, and `scopes` stores between regions.
        `null-filter` and `logging` are [pjsim's own designs](gcunit.md). For `software`, a trap is a call of the slow
        path. The figures are of one layout.""").table(
        "barriers", ["Workload", "Barrier", "Stores that trap", "Cycles per trap", "Own cycles per assignment",
                     "Added cycles per assignment", "Slow-down", "Of that, from the collector"], rows)


def sections(lab: Lab) -> list[Section]:
    suite = lab.compare("--suite")
    small = {workload: lab.compare(workload, MICROBENCHMARK_OPTIONS) for workload in small_applications().values()}
    return [on_suite(suite.result()), on_microbenchmarks({name: each.result() for name, each in small.items()})]
