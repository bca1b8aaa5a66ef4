"""Tables V and VI of Improving, the bounds of its section 4.4 and its theorem, against counted stores."""

from dataclasses import dataclass

from lab import SOLUTIONS, Lab, Run
from overheads import condition_cycles
from page import Section, count, listed, percent
from workloads import small_applications, store_mix

# The paper assumes that the unit sees true colours.
AS_THE_PAPER = "--tags header"
THEOREM_BOUND = 0.25
# The deepest nesting of scopes in each workload.
LEVELS = {"scopes": 4}


@dataclass
class Shares:
    """The paper's h, i and s, each divided by m: stores between regions, by where the value lies."""

    h: float
    i: float
    s: float

    @staticmethod
    def of(run: Run) -> "Shares":
        def share(area: str) -> float:
            crossing = run.stores_where(lambda store: store.crosses_regions and store.value_area == area)
            return crossing / run["barrier.assignments"]

        return Shares(share("heap"), share("immortal"), share("scope"))

    @property
    def x(self) -> float:
        return self.h + self.i + self.s

    @property
    def single_traps(self) -> float:
        return self.x + THEOREM_BOUND * self.h

    def conditions(self, barrier: str, levels: int) -> float:
        """The sum of the region and collector bounds of section 4.4, with the 1.25 that its tables give."""
        if barrier == "split":
            return self.i + (levels + 1) * self.s + (1 + THEOREM_BOUND) * self.h
        software = 2 + levels * self.s + 3 + 2 * (1 - self.x)
        return software * (self.single_traps if barrier == "trap" else 1)


def table_5(runs: dict[str, dict[str, Run]]) -> Section:
    parameters, rows, exceeded = [], [], []
    for name, run in runs.items():
        shares, m = Shares.of(run["trap"]), run["trap"]["barrier.assignments"]
        nulls = run["trap"].stores_where(lambda store: store.value_area == "null") / m
        parameters.append([f"`{name}`", count(m), *(percent(share, 3) for share in
                                                    (shares.x, shares.h, shares.i, shares.s, nulls))])
        for event, bound, barrier, key in [
                ("Solution 2: `gc_notify`", shares.single_traps, "trap", "traps.gc_notify"),
                ("Solution 2: region checks", shares.single_traps * shares.s, "trap", "actions.nesting"),
                ("Solution 3: `gc_notify_1`", shares.x - shares.h, "split", "traps.gc_notify_1"),
                ("Solution 3: region checks", shares.s, "split", "actions.nesting"),
                ("Solution 3: `gc_notify_1_0`", shares.h, "split", "traps.gc_notify_1_0"),
                ("Solution 3: `gc_notify_0`", THEOREM_BOUND * shares.h, "split", "traps.gc_notify_0")]:
            most, seen = round(bound * m), run[barrier]["barrier." + key]
            rows.append([f"`{name}`", event, count(most), count(seen), "yes" if seen <= most else "no"])
            exceeded += [event] * (seen > most)
    return Section("Bounds on events").text(f"""
        Table V of *Improving* bounds the events in m assignments by x, the number that cross regions, of which h, i
        and s store an object of the heap, of immortal memory and of a scope. We count them in a trace of every store,
        under `{AS_THE_PAPER}` as the paper assumes, in
        {listed(f'`{workload}`' for workload in small_applications().values())}.""").table(
        "store-shares", ["Workload", "m", "x/m", "h/m", "i/m", "s/m", "Null values"], parameters).table(
        "event-bounds", ["Workload", "Event", "Bound", "Measured", "Holds"], rows).verdict(
        f"{len(exceeded)} of {len(rows)} bounds are exceeded" if exceeded else "the bounds hold", """
        The table has no term for null, which the unit takes for a white object of the heap. It bounds greying by
        0.25 h, where h counts stores between regions, but greying follows stores within the heap. For solution 2 it
        multiplies the share of traps by the share of scoped stores, though every such store traps.""")


def section_4_4(lab: Lab, runs: dict[str, dict[str, Run]]) -> Section:
    condition = condition_cycles(lab)
    rows, tests_over, totals_over = [], 0, 0
    for name, run in runs.items():
        for barrier in SOLUTIONS:
            bound = Shares.of(run["trap"]).conditions(barrier, LEVELS.get(name, 0)) * condition
            each = run[barrier]
            m = each["barrier.assignments"]
            tests = (each["barrier.parts.cause"] - each["barrier.unit_cycles"] + each["barrier.parts.region"]) / m
            trap = (each["barrier.parts.entry"] + each["barrier.parts.store"]) / m
            rows.append([f"`{name}`", f"`{barrier}`", f"{bound:.2f}", f"{tests:.2f}", f"{trap:.2f}",
                         f"{each['barrier.unit_cycles'] / m:.2f}"])
            tests_over += round(tests, 2) > round(bound, 2)
            totals_over += round(tests + trap, 2) > round(bound, 2)
    return Section("Bounds on cost").text(f"""
        Section 4.4 bounds the cost by the conditions of table VI, and counts neither greying nor root-set updates.
        Below is the sum of its two bounds in cycles per assignment, at the measured {condition:.1f} cycles for a
        condition, beside what the tests took and the two costs that the paper leaves out.""").table(
        "cost-bounds", ["Workload", "Barrier", "Bound", "Tests and region checks", "Entry, return and the store",
                        "Reading headers"], rows).verdict(
        "they do not bound the real cost" if totals_over else "the bounds hold", f"""
        The tests alone exceed the bound in {tests_over} of {len(rows)} cases, and with the trap in {totals_over}.
        The bound for `software` is loose, since a fair software barrier settles most stores with one condition.""")


def table_6(lab: Lab) -> Section:
    # The kind of store, and the most conditions that the paper gives for one handler and for three.
    events = [("Between regions", "immortal", 2, 1), ("Root set", "root", 3, 1), ("Greying", "white", 2, 1)]
    runs = {(kind, barrier): lab.run(store_mix(kind, 40), f"--barrier {barrier} {AS_THE_PAPER}")
            for _, kind, _, _ in events for barrier in SOLUTIONS[1:]}

    def per_trap(run: Run) -> float:
        return (run["marked.barrier.parts.cause"] - run["marked.barrier.unit_cycles"]) / run["marked.barrier.diverted"]

    rows = [[event, str(single), f"{per_trap(runs[kind, 'trap']):.1f}", str(split),
             f"{per_trap(runs[kind, 'split']):.1f}"] for event, kind, single, split in events]
    saved = [per_trap(runs[kind, "trap"]) - per_trap(runs[kind, "split"]) for _, kind, _, _ in events]
    return Section("Conditions per trap").text("""
        Table VI counts the conditions that a handler evaluates to find the cause. These are the cycles that it
        spends on them, in `store-mix`.""").table(
        "conditions", ["Event", "Conditions, solution 2", "Cycles, `trap`", "Conditions, solution 3",
                       "Cycles, `split`"], rows).verdict(
        "three traps do need fewer" if min(saved) > 0 else "three traps do not always need fewer",
        f"They save between {min(saved):.0f} and {max(saved):.0f} cycles on each trap.")


def theorem(lab: Lab, runs: dict[str, dict[str, Run]]) -> Section:
    cases = {name: run["trap"] for name, run in runs.items()}
    cases[store_mix("white", 90)] = lab.run(store_mix("white", 90), f"--barrier trap {AS_THE_PAPER}", stores=True)
    rows, broken = [], []
    for name, run in cases.items():
        within = run.stores_where(lambda store: store.is_within_heap)
        marking = run.stores_where(lambda store: store.is_within_heap and store.marking)
        hidden = run.stores_where(lambda store: store.is_within_heap and store.is_black_to_white)
        rows.append([f"`{name}`", count(within), count(marking), count(hidden),
                     percent(hidden / max(marking, 1), 2)])
        broken += [f"`{name}`"] * (hidden > THEOREM_BOUND * marking)
    return Section("The 0.25 theorem").text("""
        *Improving* proves that at most a quarter of stores within the heap put a white object in a black one, if
        every object is as likely to be referred to as any other.""").table(
        "theorem", ["Workload", "Stores within the heap", "While marking", "White into black", "Share while marking"],
        rows).verdict("an average under its assumption, and no worst case" if broken else "it holds here", f"""
        It is exceeded by {listed(broken)}. Ordinary programs stay below it, since most stores are of new objects,
        which are born black. A program that moves old objects into new ones need not.""")


def sections(lab: Lab) -> list[Section]:
    runs = {name: {barrier: lab.run(workload, f"--barrier {barrier} {AS_THE_PAPER}", stores=barrier == "trap")
                   for barrier in SOLUTIONS} for name, workload in small_applications().items()}
    return [table_5(runs), table_6(lab), section_4_4(lab, runs), theorem(lab, runs)]
