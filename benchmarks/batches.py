"""What `batch` spends on each house and on each check, today and in the first release."""

import json
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import Finished, best_times, process

FIRST_RELEASE = "cc42c1b"
FEW = 10
MANY = {"first": 310, "today": 110}
"""Batches that take about as long, so that a busy moment is as likely to strike either."""


class Cost(NamedTuple):
    each_house: float
    each_check: float
    """In seconds. A check is one rule on one element."""


def costs(house: Path, jurisdiction: str, folder: Path) -> tuple[Cost, Cost]:
    """The first release's, on its own farmhouse under its own irc-2021, and then today's.

    The two take turns. Each runs two sizes of batch, and the difference leaves start-up out.
    """
    engine, farmhouse = _first_release(folder)
    sides = {
        "first": (farmhouse, (), f"PYTHONPATH={engine}"),
        "today": (house, ("--jurisdiction", jurisdiction)),
    }
    jobs = {
        f"{name}-{count}": _batch(folder / f"{name}-{count}", count, *side)
        for name, side in sides.items()
        for count in (FEW, MANY[name])
    }
    times = best_times(jobs, rounds=7)
    first, today = (_cost(many, times[f"{name}-{FEW}"][0], *times[f"{name}-{many}"]) for name, many in MANY.items())
    return first, today


def _first_release(folder: Path) -> tuple[Path, Path]:
    """Its engine and a folder with its farmhouse, taken from this repository's history."""
    release, archive, house = folder / "release", folder / "release.zip", folder / "farmhouse"
    subprocess.run(["git", "archive", "--output", archive, FIRST_RELEASE], cwd=Path(__file__).parents[1], check=True)
    shutil.unpack_archive(archive, release)
    house.mkdir()
    shutil.copy(release / "examples" / "farmhouse.yaml", house)
    return release / "engine", house


def _batch(folder: Path, count: int, house: Path, options: tuple[str, ...], *variables: str) -> Callable[[], Finished]:
    for number in range(count):
        shutil.copytree(house, folder / str(number))
    command = (sys.executable, "-m", "plancheck", "batch", folder, "--jobs", "1", *options, "--format", "jsonl")
    return process("env", *variables, *command)


def _cost(count: int, few: float, many: float, finished: Finished) -> Cost:
    rows = [json.loads(line) for line in finished.output.splitlines()]
    if len(rows) != count:
        raise SystemExit("The batch did not give one result for each house.")
    each_house = (many - few) / (count - FEW)
    return Cost(each_house, each_house / sum(rows[0]["totals"].values()))
