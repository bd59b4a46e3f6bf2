"""A pytest plugin that hands every pytest-bdd step to plancheck's shared steps."""

from pathlib import Path
from typing import Any

import pytest
from pytest_bdd import parsers, step

from plancheck.authoring.specs.features import StepText
from plancheck.authoring.specs.results import Failure, attempt
from plancheck.authoring.specs.scenario import Scenario
from plancheck.law.library import Library

LIBRARY = pytest.StashKey[Library]()
"""On the config."""
ORIGINAL = pytest.StashKey[Path]()
"""On a test whose feature file is a copy."""
FAILURE = pytest.StashKey[Failure]()
_SCENARIO = pytest.StashKey[Scenario]()
_STEP = pytest.StashKey[StepText]()


def pytest_bdd_before_step(request: pytest.FixtureRequest, feature: Any, step: Any) -> None:
    stash = request.node.stash
    if _SCENARIO not in stash:
        library = request.config.stash.setdefault(LIBRARY, Library())
        stash[_SCENARIO] = Scenario(library, stash.get(ORIGINAL, Path(feature.filename)))
    table = tuple(map(tuple, step.datatable.raw())) if step.datatable else None
    stash[_STEP] = StepText(step.keyword.strip(), step.name, table, step.line_number)


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_apply_tag(tag: str, function: Any) -> bool:
    """Tags such as @clause:7.1 are for readers and for lint. They are not pytest marks."""
    return True


@step(parsers.re(r"(?s).*"))
def _any_step(request: pytest.FixtureRequest) -> None:
    scenario, current = request.node.stash[_SCENARIO], request.node.stash[_STEP]
    if failure := attempt(scenario, current):
        request.node.stash[FAILURE] = failure
        pytest.fail(f"{scenario.source}: {current.keyword} {current.text}\n{failure.message}", pytrace=False)
