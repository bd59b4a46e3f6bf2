"""Times calls and whole processes. Rivals take turns, so that a busy moment hurts them alike."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple


class Finished(NamedTuple):
    output: str
    megabytes: float


def best_times(jobs: Mapping[str, Callable[[], Any]], rounds: int) -> dict[str, tuple[float, Any]]:
    """For each job, its shortest time in seconds and its result."""
    best: dict[str, tuple[float, Any]] = {}
    for _ in range(rounds):
        for name, job in jobs.items():
            start = time.perf_counter()
            result = job()
            seconds = time.perf_counter() - start
            if name not in best or seconds < best[name][0]:
                best[name] = seconds, result
    return best


def process(*command: object, codes: Sequence[int] = (0, 1, 3)) -> Callable[[], Finished]:
    def run() -> Finished:
        with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
            child = subprocess.Popen(
                list(map(str, command)), stdout=output, stderr=errors, cwd=Path(__file__).parents[1]
            )
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            output.seek(0)
            errors.seek(0)
            if child.returncode not in codes:
                raise RuntimeError(f"{command} failed: {errors.read()}")
            return Finished(output.read(), usage.ru_maxrss / 1000)

    return run


def peak_megabytes(*command: object) -> float:
    """A child's peak counts the memory of the process that started it, so a small one starts it here."""
    script = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:]);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    return int(process(sys.executable, "-c", script, *command)().output.split()[-1]) / 1000
