"""The size at which the study runs each workload."""

from lab import Lab

FULL_DEPTH = 18
QUICK_DEPTH = 14


def gcbench(lab: Lab) -> str:
    return "gcbench --full" if lab.full else "gcbench"


def applications(lab: Lab) -> dict[str, str]:
    """The workloads on which barriers are ranked, by name."""
    return {
        "gcbench": gcbench(lab),
        "shuffle": "shuffle 200000" if lab.full else "shuffle 20000",
        "scopes": "scopes 400" if lab.full else "scopes 40",
    }


def small_applications() -> dict[str, str]:
    """For experiments of many runs, or that read every store. The size is the same in both studies."""
    return {"gcbench": "gcbench", "shuffle": "shuffle 20000", "scopes": "scopes 40"}


def store_mix(kind: str, share: float) -> str:
    return f"store-mix {kind}={share:g}"
