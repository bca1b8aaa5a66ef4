"""A critical task's response time beside the collector."""

from lab import Lab
from page import Section, count

CYCLES_PER_MICROSECOND = 100
PAPER_LATENCY_MICROSECONDS = 1
CRITICAL_TASK = "threads.1."
GROWTH_BY_CHANCE = 1.15


def sections(lab: Lab) -> list[Section]:
    heaps = ("256K", "1M", "4M")
    runs = {heap: lab.run("periodic", f"--heap {heap}") for heap in heaps}
    keys = (CRITICAL_TASK + "jobs", "gc.longest_pause_cycles", CRITICAL_TASK + "longest_latency_cycles",
            CRITICAL_TASK + "mean_response_cycles", CRITICAL_TASK + "longest_response_cycles",
            CRITICAL_TASK + "deadline_misses")
    responses = [run[CRITICAL_TASK + "longest_response_cycles"] for run in runs.values()]
    latency = max(run[CRITICAL_TASK + "longest_latency_cycles"] for run in runs.values())
    return [Section("A critical task beside the collector").text(f"""
        *Hardware Support* pre-empts its collector within {PAPER_LATENCY_MICROSECONDS} µs. `periodic` releases a
        critical task each millisecond while another thread keeps the collector busy. Latency runs from the release to
        the switch of threads, and response to the end of the job. Times are cycles.""").table(
        "response", ["Heap", "Jobs", "Collector's longest increment", "Worst latency", "Mean response",
                     "Worst response", "Deadlines missed"],
        [[heap, *(count(run[key]) for key in keys)] for heap, run in runs.items()]).verdict(
        "the response does not grow with the heap" if max(responses) < GROWTH_BY_CHANCE * responses[0]
        else "the response grows with the heap", f"""
        The worst latency is {latency / CYCLES_PER_MICROSECOND:.0f} µs at 100 MHz. It includes the interrupt and the
        scheduler, which run from cold caches; the paper does not say what its figure includes. Worst cases that
        are equal belong to the first job, which starts with nothing cached.""")]
