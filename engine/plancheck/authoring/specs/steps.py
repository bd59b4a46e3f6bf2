"""The one set of Gherkin steps that serves every pack. A step raises `Mismatch` when its expectation is not met."""

from functools import lru_cache
from typing import Any

from plancheck.authoring.specs.given_steps import LAW, SETTING
from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.step_patterns import Rows, StepPattern
from plancheck.authoring.specs.table_steps import TABLES
from plancheck.authoring.specs.then_steps import EXPECTATIONS
from plancheck.errors import Refusal, quoted


def run_step(scenario: Scenario, text: str, table: Rows | None = None) -> None:
    step, arguments = _match(text)
    if step is None:
        raise Refusal(f"{quoted(text)} is not a known step.", "Use a step from the guide to writing specs.")
    if step.takes_table != (table is not None):
        remedy = "Put one under it." if step.takes_table else "End it with 'with:', or remove the table."
        raise Refusal(f"The step {quoted(text)} takes {'a' if step.takes_table else 'no'} table.", remedy)
    step.action(scenario, **arguments, **({"table": table} if step.takes_table else {}))


def names_law(text: str) -> bool:
    """Whether the step says which packs or jurisdiction to apply."""
    return _match(text)[0] in LAW


def is_expectation(text: str) -> bool:
    return _match(text)[0] in (*EXPECTATIONS, *TABLES)


@lru_cache(maxsize=16384)
def _match(text: str) -> tuple[StepPattern | None, dict[str, Any]]:
    words = " ".join(text.split())
    for step in (*LAW, *SETTING, *EXPECTATIONS, *TABLES):
        if found := step.pattern.fullmatch(words):
            return step, found.groupdict()
    return None, {}
