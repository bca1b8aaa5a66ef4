"""The papers' overheads per assignment and per condition."""

from lab import SOLUTIONS, Lab, Run
from page import Section, count
from workloads import store_mix

# What Hardware Support calls each test, its overhead there, and our workload's name for it.
CHECKS = [("Maintain the root set", 31, "root set"), ("Keep the tri-colour invariant", 31, "greying"),
          ("Detect an illegal reference", 65, "between areas")]
LEVEL_OVERHEAD, CONDITION_OVERHEAD = 45, 16
FEW_LEVELS, MANY_LEVELS = 1, 20


def overheads_of(run: Run) -> dict[str, float]:
    return {name: float(value.strip(" %")) for name, value in (line.split(":") for line in run.output.splitlines())}


def per_level(overheads: dict[str, float]) -> float:
    growth = overheads[f"across {MANY_LEVELS} scopes"] - overheads[f"across {FEW_LEVELS} scope"]
    return growth / (MANY_LEVELS - FEW_LEVELS)


def condition_cycles(lab: Lab) -> float:
    """The software barrier's inline test is one condition: two operands, a mask and a branch."""
    return lab.run(store_mix("root", 0), "--barrier software")["marked.barrier.cycles_per_assignment"]


def sections(lab: Lab) -> list[Section]:
    runs = [lab.run("overheads", f"--barrier {barrier}") for barrier in SOLUTIONS]
    measured = [overheads_of(run) for run in runs]
    rows = [[check, f"{paper}%", *(count(each[name]) + "%" for each in measured)] for check, paper, name in CHECKS]
    rows.append(["Check one more level of scopes", f"{LEVEL_OVERHEAD}%",
                 *(count(per_level(each)) + "%" for each in measured)])
    rows.append(["One condition, on a store that needs nothing", f"{CONDITION_OVERHEAD}%",
                 *(count(each["within a scope"]) + "%" for each in measured)])
    condition = condition_cycles(lab)
    ratio = measured[0]["within a scope"] / CONDITION_OVERHEAD
    return [Section("Overhead per assignment").text("""
        Section 5.2 of *Hardware Support* gives the cost of each software test in per cent of an assignment, and
        *Single Parent Rule* that of one condition. Ours come from the papers' own `getWriteBarrierOverhead` methods
        (`pjsim run overheads`), and include the action that follows the test.""").table(
        "overheads", ["Test", "The papers", *(f"`{barrier}`" for barrier in SOLUTIONS)], rows).verdict(
        "they do not carry over to the chip" if ratio > 2 else "they carry over", f"""
        One condition takes {condition:.1f} cycles here, which is {ratio:.0f} times the papers' share. Their
        assignment is an interpreted bytecode, with its dispatch; on the chip it is one folded group.""")]
