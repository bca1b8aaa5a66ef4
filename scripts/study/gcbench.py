"""The papers' benchmark: its size, and table 6 of Hardware Support."""

from lab import MEGABYTE, Lab
from page import Section, count, listed, percent
from workloads import FULL_GCBENCH

PAPER_BYTECODES, PAPER_MEGABYTES, PAPER_TESTS = 262e6, 408, 15e6
# Heap in MB: collections, and the collector's share of the time in per cent.
TABLE_6 = {8: (51, 18.85), 16: (27, 18.11), 24: (17, 17.80), 32: (13, 16.50)}


def size(lab: Lab) -> Section:
    run = lab.run(FULL_GCBENCH, f"--heap {max(TABLE_6)}M", may_overflow=True)
    bytecodes, assignments = run["bytecodes"], run["barrier.assignments"]
    allocated = run["memory.heap_allocated_bytes"]
    share, paper_share = assignments / bytecodes, PAPER_TESTS / PAPER_BYTECODES
    return Section("The size of GCBench").text("""
        Our `gcbench` is written afresh, to the same sizes. Bytecodes are the instructions retired in Java methods.
        """).table("gcbench-size", ["Quantity", "The papers", "Measured"], [
            ["Bytecodes, millions", count(PAPER_BYTECODES / 1e6), f"{bytecodes / 1e6:,.1f}"],
            ["Allocated, MB", count(PAPER_MEGABYTES), f"{allocated / MEGABYTE:,.1f}"],
            ["Reference stores, millions", count(PAPER_TESTS / 1e6), f"{assignments / 1e6:,.1f}"],
            ["Reference stores per bytecode", "5%", percent(share)]]).verdict(
        "the same in kind" if 0.5 < share / paper_share < 2 else "it differs", f"""
        There is one store for each node, which makes {allocated / assignments:.0f} bytes a node here, with a header of
        one word, and about {PAPER_MEGABYTES * MEGABYTE / PAPER_TESTS:.0f} by the papers' totals. The count
        of bytecodes depends on how the benchmark is written and compiled.""")


def table_6(lab: Lab) -> Section:
    runs = {heap: lab.run(FULL_GCBENCH, f"--heap {heap}M", may_overflow=True) for heap in TABLE_6}
    shares = {heap: run["accounts.collector"] / run["cycles"] for heap, run in runs.items()
              if not run.ran_out_of_memory}
    rows = [[str(heap), str(passes), count(runs[heap]["gc.collections"]) if heap in shares else "out of memory",
             f"{overhead:.2f}%", percent(shares[heap], 2) if heap in shares else "",
             count(runs[heap]["gc.longest_pause_cycles"]) if heap in shares else ""]
            for heap, (passes, overhead) in TABLE_6.items()]
    too_small = [f"{heap} MB" for heap in TABLE_6 if heap not in shares]
    return Section("The collector's overhead by heap size").text("""
        Table 6 of *Hardware Support*, against `--barrier trap`.""").table(
        "gcbench-heaps", ["Heap, MB", "Collections, paper", "Collections", "Collector's share, paper",
                          "Collector's share", "Longest increment, cycles"], rows).verdict(
        "not reproduced" if too_small else "reproduced in kind", f"""
        Here the share goes from {percent(max(shares.values()))} to {percent(min(shares.values()))} as the heap grows.
        {f'The benchmark does not fit in {listed(too_small)}: its first tree alone has 10 MB of nodes at full size.'
         if too_small else ''}
        In the paper, collections times heap size is always close to the 408 MB allocated, as though each collection
        freed the whole heap. A collector that has live data to keep, and starts before the heap is full, needs more
        of them, and its cost falls faster with the heap's size.""")


def sections(lab: Lab) -> list[Section]:
    return [size(lab), table_6(lab)]
