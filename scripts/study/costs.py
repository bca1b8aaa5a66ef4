"""What the papers do not price: stale tags, null, the car map, scope models and handles."""

from chart import Chart
from lab import MEGABYTE, Lab, Store
from page import Section, change, count, percent
from workloads import small_applications

PER_ASSIGNMENT = "barrier.cycles_per_assignment"
MODELS = ("stack", "display", "names", "cycles")
DEPTHS = (1, 2, 5, 10, 15, 20, 25, 28, 30)


def trapped_by_stale_tag(store: Store) -> bool:
    return store.trap != "none" and store.is_within_heap and not store.is_black_to_white


def tags_and_null(lab: Lab) -> Section:
    runs = {(name, tags): lab.run(workload, f"--barrier trap --tags {tags}", stores=True)
            for name, workload in small_applications().items() for tags in ("reference", "header")}
    rows = []
    for (name, tags), run in runs.items():
        rows.append([f"`{name}`", f"`{tags}`", count(run["barrier.diverted"]), count(run["barrier.actions.grey"]),
                     count(run.stores_where(trapped_by_stale_tag)), count(run["barrier.idle.by_value.null"]),
                     f"{run['barrier.unit_cycles'] / run['barrier.assignments']:.2f}", f"{run[PER_ASSIGNMENT]:.2f}"])
    cheaper = sum(runs[name, "reference"][PER_ASSIGNMENT] < runs[name, "header"][PER_ASSIGNMENT]
                  for name in small_applications())
    nulls = max(run["barrier.idle.by_value.null"] / max(run["barrier.diverted"], 1) for run in runs.values())
    return Section("Stale tags and null").text("""
        The papers assume that the unit knows each object's colour, and never mention null. Tags in references go
        stale and cause needless traps; reading the headers costs two loads on every store. A trap counts as
        stale if it is within the heap and the true colours were not black and white. The barrier is
        `trap`.""").table(
        "tags", ["Workload", "Tags", "Traps", "That greyed", "On a stale tag", "On null",
                 "Header reads, cycles per assignment", "In all, cycles per assignment"], rows).verdict(
        "stale tags cost less than fresh ones" if 2 * cheaper > len(small_applications())
        else "reading the headers pays", f"""
        Tags in references are cheaper on {cheaper} of {len(small_applications())} workloads. Null causes up to
        {percent(nulls, 0)} of a workload's traps.""")


def car_map(lab: Lab) -> Section:
    runs = {(workload, size): lab.run(workload, f"--car-size {size}")
            for workload in (small_applications()["scopes"], "nesting 20 1000") for size in ("8K", "32K", "64K")}
    runs["gcbench", "8K"] = lab.run("gcbench", "--barrier trap")
    rows = []
    for (workload, size), run in runs.items():
        held = run["memory.freed_scopes.held_bytes"]
        rows.append([f"`{workload}`", size, f"{run['memory.peak_bytes'] / MEGABYTE:.2f}",
                     f"{run['memory.pages_end'] / MEGABYTE:.1f}",
                     percent(1 - run["memory.freed_scopes.consumed_bytes"] / held, 0) if held else "",
                     count(run["barrier.diverted"]), count(run["barrier.idle.by_value.same_scope"])])
    heap_only = runs["gcbench", "8K"]
    spread = heap_only["memory.pages_end"] / heap_only["memory.peak_bytes"]
    return Section("What the car map wastes").text("""
        The papers warn of fragmentation inside a region's pages. The interleaved map also spreads each region over
        the address space, and the chip has no address translation to gather it again.""").table(
        "car-map", ["Workload", "Car size", "Peak in use, MB", "Addresses spanned, MB", "Unused in scopes' pages",
                    "Traps", "Traps within a shared car's scope"], rows).verdict(
        "the span matters more than the pages" if spread > 2 else "the waste is small", f"""
        `gcbench` spans {spread:.0f} times the memory that it uses, so a board would need that much memory, or a
        decoder that ignores the car bits of unused regions. A small scope wastes most of its one page.""")


def scope_models(lab: Lab) -> Section:
    runs = {model: [lab.run(f"nesting {depth} 1000", f"--scopes {model}") for depth in DEPTHS] for model in MODELS}
    runs["names, to the parent"] = [lab.run(f"nesting {depth} 1000 parent", "--scopes names") for depth in DEPTHS]
    lines = {model: [(float(depth), run["marked." + PER_ASSIGNMENT]) for depth, run in zip(DEPTHS, curve)]
             for model, curve in runs.items()}
    slopes = {model: (line[-1][1] - line[0][1]) / (line[-1][0] - line[0][0]) for model, line in lines.items()}
    rows = [[model, f"{line[0][1]:.1f}", f"{line[-1][1]:.1f}", f"{round(slopes[model], 1) + 0:.1f}"]
            for model, line in lines.items()]
    return Section("Scope models by depth").text("""
        *Single Parent Rule* promises a check in constant time. `nesting` stores a reference to the outermost scope in
        the innermost, under `--barrier trap`. Figures are cycles per assignment.""").table(
        "scope-models", ["Model", f"Depth {DEPTHS[0]}", f"Depth {DEPTHS[-1]}", "Each level"], rows).chart(
        "scope-depth", Chart("One store across nested scopes", "depth", "cycles per assignment", lines)).verdict(
        "it holds" if slopes["display"] < 0.1 < slopes["stack"] else "it does not hold", """
        `names` compares as many letters as the value's scope is deep, so the outermost scope is its best case and the
        parent its worst. `cycles` walks the scope stack, as `stack` does.""")


def handles(lab: Lab) -> Section:
    workloads = [small_applications()[name] for name in ("gcbench", "shuffle")]
    runs = {workload: (lab.run(workload, "--barrier trap"), lab.run(workload, "--handles")) for workload in workloads}
    keys = ("memory.heap_allocated_bytes", "accounts.program", "accounts.collector", "cycles")
    rows = [[f"`{workload}`", *(change(indirect[key], direct[key]) for key in keys)]
            for workload, (direct, indirect) in runs.items()]
    slower = all(indirect["cycles"] > direct["cycles"] for direct, indirect in runs.values())
    return Section("Handles").text("""
        *Hardware Support* expects handles to take 12% of the memory, for objects of 33 bytes, and to slow both program
        and collector. This is `--handles` against direct references, in the same heap.""").table(
        "handles", ["Workload", "Bytes allocated", "Program's cycles", "Collector's cycles", "All cycles"],
        rows).verdict("it holds" if slower else "it does not always hold",
                      "One word weighs more here, since these objects are smaller than 33 bytes.")


def sections(lab: Lab) -> list[Section]:
    return [tags_and_null(lab), car_map(lab), scope_models(lab), handles(lab)]
