"""Inferred regions against the collector, on the three kinds of program that Region-Based finds."""

from lab import Lab
from page import Section, change, count, listed, percent

# What the paper finds for programs of each workload's kind, and the peak memory, as a multiple of the collector's,
# within which we take that to hold.
KINDS = {
    "orbits": ("Nearly constant space (BiSort, Power)", 0.0, 0.5),
    "diffusion": ("As with a collector (Em3d, MST)", 0.5, 1.5),
    "rewiring": ("A region explodes (Voronoi)", 1.5, float("inf")),
}
COLLECTED_HEAP = "--heap 512K"
ROOM_TO_EXPLODE = "--heap 16M"


def sections(lab: Lab) -> list[Section]:
    runs = {name: (lab.run(name, COLLECTED_HEAP), lab.run(name, f"--regions inferred {ROOM_TO_EXPLODE}"))
            for name in KINDS}
    rows, differing = [], []
    for name, (collected, inferred) in runs.items():
        finding, least, most = KINDS[name]
        with_collector, with_regions = collected["memory.peak_bytes"], inferred["memory.peak_bytes"]
        rows.append([f"`{name}`", finding, count(with_collector / 1024), count(with_regions / 1024),
                     percent(collected["accounts.collector"] / collected["cycles"]),
                     change(inferred["cycles"], collected["cycles"])])
        differing += [f"`{name}`"] * (not least <= with_regions / with_collector < most)
    return [Section("Inferred regions").text(f"""
        *Region-Based* finds three kinds of program. These workloads are written to be one of each, and run with the
        collector (`{COLLECTED_HEAP}`) and with [inferred regions](regions.md).""").table(
        "regions", ["Workload", "The paper's finding for its kind", "Peak KB, collector", "Peak KB, regions",
                    "Collector's share", "Cycles with regions"], rows).verdict(
        f"it differs for {listed(differing)}" if differing else "all three kinds appear", """
        A region is freed whole, so garbage that was once connected to a lasting structure stays. The collector's peak
        follows the heap that it is given, and not the live data.""")]
