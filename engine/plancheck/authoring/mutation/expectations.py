"""Records what the passing scenarios expect, so that each mutant is tried only against those that could notice it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from plancheck.authoring.mutation.mutants import Alteration
from plancheck.authoring.specs.features import ScenarioCase, StepText
from plancheck.authoring.specs.results import Result, attempt
from plancheck.authoring.specs.scenario import Replay, Scenario
from plancheck.authoring.specs.steps import is_expectation
from plancheck.buildings.model import Building
from plancheck.checking.evaluation import Evaluation
from plancheck.errors import InputError, Refusal
from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.law.library import Library
from plancheck.law.model import Law, Obligation


class _Expectation(NamedTuple):
    """One expectation of a passing scenario, ready to be put to a changed law."""

    law: Law
    building: Building
    step: StepText


class Expectations:
    """The expectations of the passing scenarios, filed under what each one uses."""

    def __init__(self) -> None:
        self.laws: dict[Law, dict[Node | str | None, list[_Expectation]]] = {}

    def record(self, library: Library, case: ScenarioCase) -> Result | None:
        """Gives the result if the scenario fails."""
        scenario, found = Scenario(library, case.path), []
        for step in case.steps:
            replay = _replay(scenario) if is_expectation(step.text) else None
            if failure := attempt(replay or scenario, step):
                return Result(case, failure)
            if replay:
                found.append((_Expectation(replay.law, replay.building, step), _used(replay)))
        for check, triggers in found:
            for trigger in triggers:
                self.laws.setdefault(check.law, {}).setdefault(trigger, []).append(check)
        return None

    def notice(self, law: Law, alteration: Alteration) -> bool:
        checks = self.laws.get(law, {}).get(alteration.trigger, [])
        altered = alteration.make() if checks else law
        for at, check in enumerate(checks):
            if attempt(Replay(altered, check.building), check.step):
                # The next mutant is a near neighbour, so what caught this one is tried first.
                checks.insert(0, checks.pop(at))
                return True
        return False


def _replay(scenario: Scenario) -> Replay | None:
    try:
        return Replay(scenario.law, scenario.building)
    except (Refusal, InputError):
        return None


def _used(replay: Replay) -> Iterable[Node | str | None]:
    evaluation = replay.report.evaluation
    if replay.obligations_named:
        # Asking about one obligation works out all of them, but only it and its causes bear on the answer.
        evaluation = Evaluation(replay.law, replay.report.building)
        for item in _with_causes(replay.law, replay.obligations_named):
            evaluation.column(item.applies, item.kind)
    nodes = evaluation.worked_out
    # A step that works nothing out may be reading a table.
    tables = {node.key for node in nodes if isinstance(node, tree.Lookup)} if nodes else replay.law.tables
    return [None, *nodes, *tables]


def _with_causes(law: Law, names: Sequence[str]) -> list[Obligation]:
    found = [item for item in law.obligations if item.id in names or item.key in names]
    for effect in found:
        found += [item for item in law.obligations if item not in found and set(item.raises) & set(effect.after)]
    return found
