"""What `batch` spends on each house and on each check, today and in the first release."""

import json
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from benchmarks.timing import best_times, process

FIRST_RELEASE = "cc42c1b"
FEW, MANY = 10, 110


class Cost(NamedTuple):
    each_house: float
    each_check: float
    """In seconds. A check is one rule on one element."""


def check_time(house: Path, jurisdiction: str, folder: Path) -> Cost:
    return _cost(house, folder / "today", ("--jurisdiction", jurisdiction))


def first_release_check_time(folder: Path) -> Cost:
    """Its own farmhouse, under its own irc-2021. The release is taken from this repository's history."""
    release, archive, house = folder / "release", folder / "release.zip", folder / "farmhouse"
    subprocess.run(["git", "archive", "--output", archive, FIRST_RELEASE], cwd=Path(__file__).parents[1], check=True)
    shutil.unpack_archive(archive, release)
    house.mkdir()
    shutil.copy(release / "examples" / "farmhouse.yaml", house)
    return _cost(house, folder / "first", (), ("env", f"PYTHONPATH={release / 'engine'}"))


def _cost(house: Path, folder: Path, options: tuple[str, ...], prefix: tuple[str, ...] = ()) -> Cost:
    """Two sizes of batch are timed, and their difference leaves start-up out."""
    jobs = {}
    for count in (FEW, MANY):
        for number in range(count):
            shutil.copytree(house, folder / str(count) / str(number))
        command = (sys.executable, "-m", "plancheck", "batch", folder / str(count), "--jobs", "1", *options)
        jobs[str(count)] = process(*prefix, *command, "--format", "jsonl")
    (few, _), (many, finished) = best_times(jobs, rounds=5).values()
    rows = [json.loads(line) for line in finished.output.splitlines()]
    if len(rows) != MANY:
        raise SystemExit("The batch did not give one result for each house.")
    each_house = (many - few) / (MANY - FEW)
    return Cost(each_house, each_house / sum(rows[0]["totals"].values()))
