"""The size at which the study runs each workload."""

FULL_GCBENCH = "gcbench --full"


def small_applications() -> dict[str, str]:
    """The microbenchmarks, small enough for experiments of many runs, or that read every store."""
    return {"gcbench": "gcbench", "shuffle": "shuffle 20000", "scopes": "scopes 40"}


def store_mix(kind: str, share: float) -> str:
    return f"store-mix {kind}={share:g}"
