"""Runs features through pytest-bdd, in a process and a folder of their own, clear of any pytest set-up near them."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from plancheck.authoring.specs.features import Feature
from plancheck.authoring.specs.results import Failure, Result
from plancheck.cores import processes

_CASES_A_PROCESS = 400  # fewer than this do not repay the start of another process


def run_features(features: Sequence[Feature], folders: Sequence[Path], jobs: int | None = None) -> list[Result]:
    """`folders` are the library's."""
    features = [feature for feature in features if feature.scenarios]
    cases = [case for feature in features for case in feature.cases]
    count = min(processes(jobs), len(features), 1 + len(cases) // _CASES_A_PROCESS)
    with ThreadPoolExecutor(count) as pool:
        shares = pool.map(lambda start: _run(features[start::count], folders), range(count))
        results = {result.case: result for share in shares for result in share}
    return [results[case] for case in cases]


def _run(features: Sequence[Feature], folders: Sequence[Path]) -> list[Result]:
    with tempfile.TemporaryDirectory(prefix="plancheck-", ignore_cleanup_errors=True) as name:
        work = Path(name)
        # pytest-bdd reads plain UTF-8 only, so it is given copies.
        originals = {f"{at}.feature": feature for at, feature in enumerate(features)}
        for copy, feature in originals.items():
            (work / copy).write_text(feature.text, encoding="utf-8")
        job = {"features": {copy: str(f.path) for copy, f in originals.items()}, "folders": list(map(str, folders))}
        (work / "job.json").write_text(json.dumps(job), encoding="utf-8")
        environment = {key: value for key, value in os.environ.items() if not key.startswith("PYTEST_")}
        environment["PYTHONIOENCODING"] = "utf-8"
        # -P keeps Python files in the user's folder from being imported.
        command = [sys.executable, "-P", "-m", "plancheck.authoring.specs.pytest_job", name]
        done = subprocess.run(
            command, env=environment, capture_output=True, encoding="utf-8", errors="replace", check=False
        )
        if done.returncode:
            raise RuntimeError(f"pytest stopped with code {done.returncode}:\n{done.stdout}\n{done.stderr}")
        outcomes = json.loads((work / "outcomes.json").read_text(encoding="utf-8"))
    results = []
    for copy, feature in originals.items():
        for scenario in feature.scenarios:
            for case, failed in zip(scenario.cases, outcomes[f"{copy}:{scenario.line}"], strict=True):
                step = failed and next(step for step in case.steps if step.line == failed["line"])
                results.append(Result(case, Failure(step, failed["message"]) if failed else None))
    return results
