"""How many processes to run."""

import os
import sys

_MOST_ON_WINDOWS = 61
"""Python refuses a larger pool there."""


def processes(jobs: int | None) -> int:
    """As many as asked for, or else one for each core that this process may use."""
    count = jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1
    return min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count
