"""The five outcomes and the three verdicts."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from typing import Any

from plancheck.documents.scalars import spaced
from plancheck.expressions.operations import Column
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell


class Outcome(StrEnum):
    """Worst first."""

    FAIL = "fail"
    NEEDS_INFO = "needs_info"
    NEEDS_REVIEW = "needs_review"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def words(self) -> str:
        return spaced(self)


class Verdict(StrEnum):
    COMPLIES = "complies"
    DOES_NOT_COMPLY = "does_not_comply"
    INCOMPLETE = "incomplete"

    @property
    def words(self) -> str:
        return spaced(self)

    @property
    def exit_code(self) -> int:
        return {Verdict.COMPLIES: 0, Verdict.DOES_NOT_COMPLY: 1, Verdict.INCOMPLETE: 3}[self]


def _outcome(applies: Cell, met: Cell) -> Outcome:
    if applies is False:
        return Outcome.NOT_APPLICABLE
    if met is True:
        return Outcome.PASS
    if UNKNOWN in (applies, met):
        return Outcome.NEEDS_INFO
    if NO_ANSWER in (applies, met):
        return Outcome.NEEDS_REVIEW
    return Outcome.FAIL


_TRUTHS = (True, False, UNKNOWN, NO_ANSWER)
OUTCOMES = {applies: {met: _outcome(applies, met) for met in _TRUTHS} for applies in _TRUTHS}
"""By whether the rule applies, then by whether its requirement is met."""


class Decided(Sequence[Outcome]):
    """The outcomes of a rule that is met or not by every element. A long schedule needs no second list for them."""

    _BY_TRUTH = (Outcome.FAIL, Outcome.PASS)

    def __init__(self, met: list[bool]) -> None:
        self._met = met

    def __len__(self) -> int:
        return len(self._met)

    def __iter__(self) -> Iterator[Outcome]:
        return map(self._BY_TRUTH.__getitem__, self._met)

    def __getitem__(self, at: Any) -> Any:
        return Decided(self._met[at]) if isinstance(at, slice) else self._BY_TRUTH[self._met[at]]

    def __contains__(self, outcome: object) -> bool:
        return outcome in self._BY_TRUTH and (outcome == Outcome.PASS) in self._met


def where_it_applies(met: Column) -> Sequence[Outcome]:
    """The outcomes of a rule that applies to every element."""
    return Decided(met.cells) if met.settled else list(map(OUTCOMES[True].__getitem__, met.cells))
