"""Is solution 3 better than 2, and 2 than 1, once the trap is paid for?"""

from typing import Sequence

from chart import Chart
from lab import SOLUTIONS, Lab, Run
from page import Section, change, count, listed, percent
from workloads import applications, small_applications, store_mix

BARRIERS = (*SOLUTIONS, "null-filter", "logging")
PER_ASSIGNMENT = "barrier.cycles_per_assignment"
SHARES = (0, 5, 10, 20, 40, 70, 100)
KINDS = {
    "root": "a heap object into an immortal one",
    "immortal": "an immortal object into the heap",
    "nested": "an outer scope into an inner one",
    "white": "a white object into a black one",
    "null": "null into the heap",
    "scoped-null": "null into a scope",
}
CHARTED_KINDS = ("root", "white", "scoped-null")
LAYOUT_SEEDS = range(1, 6)


def named(names: Sequence[str]) -> str:
    return listed(f"`{name}`" for name in names) if names else "no workload"


def on_programs(lab: Lab) -> Section:
    runs = {name: {barrier: lab.run(workload, f"--barrier {barrier}") for barrier in ("none", *BARRIERS)}
            for name, workload in applications(lab).items()}
    rows = [[f"`{name}`", f"`{barrier}`", count(run["barrier.assignments"]), count(run["barrier.diverted"]),
             percent(run["barrier.idle.share"], 0), f"{run['barrier.cycles_per_trap']:.0f}",
             f"{run[PER_ASSIGNMENT]:.2f}", percent(run["barrier.cycles"] / run["cycles"]),
             change(run["cycles"], variants["none"]["cycles"])]
            for name, variants in runs.items() for barrier, run in variants.items() if barrier != "none"]

    def wins(better: str, worse: str) -> list[str]:
        return [name for name, run in runs.items() if run[better][PER_ASSIGNMENT] < run[worse][PER_ASSIGNMENT]]

    always = len(wins("trap", "software")) == len(wins("split", "trap")) == len(runs)
    return Section("Which barrier is cheapest?").text(f"""
        *Improving* ranks three traps (`split`) above the chip's one (`trap`), and that above a test in `software`,
        leaving aside the cost of taking a trap. The last two barriers are pjsim's own. The runs are
        {listed(f'`{workload}`' for workload in applications(lab).values())}. For `software`, a trap is a call of the
        slow path. The last column also holds what it costs to collect in increments, and the luck of
        [code layout](#code-layout).""").table(
        "barriers", ["Workload", "Barrier", "Assignments", "Traps", "With nothing to do", "Cycles per trap",
                     "Cycles per assignment", "Barrier's share of the run", "Run against `none`"], rows).verdict(
        "the ranking holds" if always else "the ranking holds only while traps are rare", f"""
        By cycles per assignment, `trap` beats `software` on {named(wins('trap', 'software'))} and loses on
        {named(wins('software', 'trap'))}. `split` beats `trap` on {named(wins('split', 'trap'))}, and `software` on
        {named(wins('split', 'software'))}. The hardware makes a store that passes free, but one that does not pays for
        a trap, and for making the store in the handler. Knowing the cause saves only a few tests.""")


def mix_cost(run: Run) -> float:
    return run["marked." + PER_ASSIGNMENT]


def break_even(hardware: Sequence[Run], software: Sequence[Run], shares: Sequence[float]) -> str:
    """The share at which the hardware's cost reaches the software's, between the measured points."""
    gaps = [mix_cost(ours) - mix_cost(theirs) for ours, theirs in zip(hardware, software)]
    if gaps[0] >= 0:
        return "0%"
    for low, high, below, above in zip(shares, shares[1:], gaps, gaps[1:]):
        if above >= 0:
            return f"{low + (high - low) * below / (below - above):.1f}%"
    return "always"


def on_mixes(lab: Lab) -> Section:
    runs = {kind: {barrier: [lab.run(store_mix(kind, share), f"--barrier {barrier}") for share in SHARES]
                   for barrier in BARRIERS} for kind in KINDS}
    section = Section("Break-even").text("""
        `store-mix` makes 10,000 stores while the collector is marking. A chosen share are of one kind, and the rest
        stay within the heap and need nothing. Each hardware barrier is cheaper than `software` below
        this share, or always:""")
    section.table("break-even", ["Kind of store", *(f"`{barrier}`" for barrier in BARRIERS[1:])],
                  [[KINDS[kind].capitalize(),
                    *(break_even(curves[barrier], curves["software"], SHARES) for barrier in BARRIERS[1:])]
                   for kind, curves in runs.items()])
    for kind in CHARTED_KINDS:
        lines = {barrier: [(float(share), mix_cost(run)) for share, run in zip(SHARES, curve)]
                 for barrier, curve in runs[kind].items()}
        section.chart(f"mix-{kind}", Chart(f"Storing {KINDS[kind]}", "per cent of stores", "cycles per assignment",
                                           lines))
    return section


def on_machines(lab: Lab) -> Section:
    machines = ["--memory-latency 12,4", "--memory-latency 3,1", "--memory-latency 40,8", "--icache 4K --dcache 4K",
                "--icache 1K --dcache 1K", "--car-size 32K", "--car-size 64K"]
    shares, scopes = (0, 40, 100), small_applications()["scopes"]
    mixes = {machine: {barrier: [lab.run(store_mix("root", share), f"--barrier {barrier} {machine}")
                                 for share in shares] for barrier in SOLUTIONS} for machine in machines}
    programs = {machine: [lab.run(scopes, f"--barrier {barrier} {machine}") for barrier in SOLUTIONS]
                for machine in machines}
    rows = [[f"`{machine}`", *(break_even(mix[barrier], mix["software"], shares) for barrier in SOLUTIONS[1:]),
             *(f"{run[PER_ASSIGNMENT]:.1f}" for run in programs[machine])] for machine, mix in mixes.items()]
    return Section("Memory latency, cache size and car size").text(f"""
        The break-even share for stores of a heap object into an immortal one, and the cycles per assignment of
        `{scopes}`, on other machines. The first row is the default. Larger cars are fewer, so scopes come to share
        one sooner.""").table(
        "machines", ["Options", "Break-even, `trap`", "Break-even, `split`",
                     *(f"`scopes`, `{barrier}`" for barrier in SOLUTIONS)], rows)


def on_layouts(lab: Lab) -> Section:
    workloads = {name: workload for name, workload in small_applications().items() if name != "gcbench"}
    runs = {(name, barrier): [lab.run(workload, f"--barrier {barrier} --layout-seed {seed}") for seed in LAYOUT_SEEDS]
            for name, workload in workloads.items() for barrier in SOLUTIONS}
    rows = []
    for (name, barrier), shuffled in runs.items():
        usual = lab.run(workloads[name], f"--barrier {barrier}")
        costs, cycles = [run[PER_ASSIGNMENT] for run in shuffled], [run["cycles"] for run in shuffled]
        rows.append([f"`{workloads[name]}`", f"`{barrier}`", f"{usual[PER_ASSIGNMENT]:.2f}", f"{min(costs):.2f}",
                     f"{max(costs):.2f}", change(min(cycles), usual["cycles"]), change(max(cycles), usual["cycles"])])
    return Section("Code layout").text(f"""
        The instruction cache is direct-mapped, so where functions lie changes the result. These are the extremes of
        {len(LAYOUT_SEEDS)} random orders (`--layout-seed`), beside the linker's own. Trust no difference between two
        whole runs without trying a few: the linker keeps busy code from evicting itself, and a
        random order does not.""").table(
        "layouts", ["Workload", "Barrier", "Cycles per assignment", "Least", "Most", "Shortest run", "Longest run"],
        rows)


def sections(lab: Lab) -> list[Section]:
    return [on_programs(lab), on_mixes(lab), on_machines(lab), on_layouts(lab)]
