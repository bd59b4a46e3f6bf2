"""The pytest process that `run_features` starts. In the folder given, it reads job.json and writes outcomes.json."""

import json
import os
import sys
from pathlib import Path
from typing import Any

import pytest


class _Job:
    def __init__(self, features: dict[str, str], folders: list[str]) -> None:
        self.outcomes: dict[str, list[dict[str, Any] | None]] = {}
        """For each scenario, each example's failure or None."""
        self.faults = 0
        self._features = features
        self._folders = folders

    def pytest_configure(self, config: pytest.Config) -> None:
        from plancheck.authoring.specs.pytest_steps import LIBRARY
        from plancheck.law.library import Library

        config.stash[LIBRARY] = Library(self._folders)

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        # pytest-bdd turns the tags of examples into marks, and @skip must not pass for a success.
        for item in items:
            item.own_markers.clear()

    def pytest_bdd_before_scenario(self, request: pytest.FixtureRequest, feature: Any) -> None:
        from plancheck.authoring.specs.pytest_steps import ORIGINAL

        request.node.stash[ORIGINAL] = Path(self._features[Path(feature.filename).name])

    def pytest_bdd_after_scenario(self, request: pytest.FixtureRequest, feature: Any, scenario: Any) -> None:
        from plancheck.authoring.specs.pytest_steps import FAILURE

        failure = request.node.stash.get(FAILURE, None)
        self.faults -= bool(failure)
        outcomes = self.outcomes.setdefault(f"{Path(feature.filename).name}:{scenario.line_number}", [])
        outcomes.append({"line": failure.step.line, "message": failure.message} if failure else None)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        """Any failure that no step accounts for is a fault in plancheck."""
        self.faults += not report.passed


def main(work: Path) -> int:
    job = _Job(**json.loads((work / "job.json").read_text(encoding="utf-8")))
    (work / "pytest.ini").write_text("[pytest]\n", encoding="utf-8")
    (work / "test_specs.py").write_text("from pytest_bdd import scenarios\n\nscenarios('.')\n", encoding="utf-8")
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    arguments = [str(work / "test_specs.py"), "-c", str(work / "pytest.ini"), "--rootdir", str(work), "--noconftest"]
    arguments += ["-p", "no:cacheprovider", "-p", "pytest_bdd.plugin", "-p", "plancheck.authoring.specs.pytest_steps"]
    code = pytest.main([*arguments, "-q", "--assert=plain", "--tb=short", "--disable-warnings"], plugins=[job])
    (work / "outcomes.json").write_text(json.dumps(job.outcomes), encoding="utf-8")
    return int(bool(job.faults) or code not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
