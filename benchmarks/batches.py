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
FEW, MANY = 10, 110


class Cost(NamedTuple):
    each_house: float
    each_check: float
    """In seconds. A check is one rule on one element."""


def costs(house: Path, jurisdiction: str, folder: Path) -> tuple[Cost, Cost]:
    """The first release's, on its own farmhouse under its own irc-2021, and then today's.

    The two take turns. Each runs two sizes of batch, and the difference leaves start-up out.
    """
    engine, farmhouse = _first_release(folder)
    jobs = {}
    for count in (FEW, MANY):
        jobs[f"first {count}"] = _batch(farmhouse, folder / f"first-{count}", count, (), f"PYTHONPATH={engine}")
        jobs[f"today {count}"] = _batch(house, folder / f"today-{count}", count, ("--jurisdiction", jurisdiction))
    times = best_times(jobs, rounds=9)
    first, today = (_cost(times[f"{name} {FEW}"][0], *times[f"{name} {MANY}"]) for name in ("first", "today"))
    return first, today


def _first_release(folder: Path) -> tuple[Path, Path]:
    """Its engine and a folder with its farmhouse, taken from this repository's history."""
    release, archive, house = folder / "release", folder / "release.zip", folder / "farmhouse"
    subprocess.run(["git", "archive", "--output", archive, FIRST_RELEASE], cwd=Path(__file__).parents[1], check=True)
    shutil.unpack_archive(archive, release)
    house.mkdir()
    shutil.copy(release / "examples" / "farmhouse.yaml", house)
    return release / "engine", house


def _batch(house: Path, folder: Path, count: int, options: tuple[str, ...], *variables: str) -> Callable[[], Finished]:
    for number in range(count):
        shutil.copytree(house, folder / str(number))
    command = (sys.executable, "-m", "plancheck", "batch", folder, "--jobs", "1", *options, "--format", "jsonl")
    return process("env", *variables, *command)


def _cost(few: float, many: float, finished: Finished) -> Cost:
    rows = [json.loads(line) for line in finished.output.splitlines()]
    if len(rows) != MANY:
        raise SystemExit("The batch did not give one result for each house.")
    each_house = (many - few) / (MANY - FEW)
    return Cost(each_house, each_house / sum(rows[0]["totals"].values()))
