"""Runs one scenario, step by step, and says how it turned out."""

from dataclasses import dataclass

from plancheck.authoring.specs.features import ScenarioCase, StepText
from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.steps import run_step
from plancheck.authoring.specs.then_steps import Mismatch
from plancheck.checking.findings import Finding
from plancheck.errors import InputError, Refusal, Source
from plancheck.law.library import Library


@dataclass(frozen=True)
class Failure:
    step: StepText
    message: str


@dataclass(frozen=True)
class Result:
    case: ScenarioCase
    failure: Failure | None
    asserted: tuple[Finding, ...] = ()
    """The findings whose outcomes the scenario stated, up to any failure."""

    @property
    def passed(self) -> bool:
        return self.failure is None


def run_case(library: Library, case: ScenarioCase) -> Result:
    scenario = Scenario(library, case.path)
    failure = next(filter(None, (attempt(scenario, step) for step in case.steps)), None)
    return Result(case, failure, tuple(scenario.asserted))


def attempt(scenario: Scenario, step: StepText) -> Failure | None:
    scenario.source = Source(scenario.source.file, step.line)
    try:
        run_step(scenario, step.text, step.table)
    except (Mismatch, Refusal, InputError) as error:
        return Failure(step, str(error))
    return None
