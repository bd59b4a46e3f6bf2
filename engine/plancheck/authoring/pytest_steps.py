"""A pytest plugin that hands every pytest-bdd step to plancheck's shared steps."""

from pathlib import Path
from typing import Any

import pytest
from pytest_bdd import parsers, step

from plancheck.authoring.scenario import Scenario
from plancheck.authoring.steps import Mismatch, run_step
from plancheck.errors import InputError, Refusal, Source
from plancheck.packs.library import Library

_RUNNING = pytest.StashKey[tuple[Scenario, Any]]()


@pytest.fixture(scope="session")
def plancheck_library() -> Library:
    return Library()


def pytest_bdd_before_step(request: pytest.FixtureRequest, feature: Any, step: Any) -> None:
    earlier = request.node.stash.get(_RUNNING, None)
    scenario = earlier[0] if earlier else Scenario(request.getfixturevalue("plancheck_library"), Path(feature.filename))
    scenario.source = Source(feature.filename, step.line_number)
    request.node.stash[_RUNNING] = (scenario, step)


@pytest.hookimpl(tryfirst=True)
def pytest_bdd_apply_tag(tag: str, function: Any) -> bool:
    """Tags such as @clause:7.1 are for readers and for lint. They are not pytest marks."""
    return True


@step(parsers.re(r"(?s).*"))
def _any_step(request: pytest.FixtureRequest) -> None:
    scenario, current = request.node.stash[_RUNNING]
    try:
        run_step(scenario, current.name, current.datatable.raw() if current.datatable else None)
    except (Mismatch, Refusal, InputError) as error:
        message = f"{scenario.source}: {current.keyword.strip()} {current.name}\n{error}"
    else:
        return
    pytest.fail(message, pytrace=False)
