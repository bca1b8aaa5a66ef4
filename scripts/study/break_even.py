"""How many stores may trap before a test in software is cheaper, and on which machines."""

from typing import Sequence

from chart import Chart
from lab import SOLUTIONS, Lab, Run
from page import Section
from workloads import small_applications, store_mix

BARRIERS = (*SOLUTIONS, "null-filter", "logging")
PER_ASSIGNMENT = "barrier.cycles_per_assignment"
SHARES = (0, 10, 30, 60, 100)
KINDS = {
    "root": "a heap object into an immortal one",
    "immortal": "an immortal object into the heap",
    "nested": "an outer scope into an inner one",
    "white": "a white object into a black one",
    "null": "null into the heap",
    "scoped-null": "null into a scope",
}
CHARTED_KINDS = ("root", "white", "scoped-null")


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
        stay within the heap and need nothing. The caches are warm, and only the barrier's own cycles count, so this is
        a trap's best case: a program's traps may cost more. Each hardware barrier is cheaper than `software` below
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


def sections(lab: Lab) -> list[Section]:
    return [on_mixes(lab), on_machines(lab)]
