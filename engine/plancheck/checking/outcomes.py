"""The five outcomes and the three verdicts."""

from enum import StrEnum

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


def where_it_applies(met: Column) -> list[Outcome]:
    """The outcomes of a rule that applies to every element."""
    if not met.settled:
        return list(map(OUTCOMES[True].__getitem__, met.cells))
    passed, failed = Outcome.PASS, Outcome.FAIL
    return [passed if cell else failed for cell in met.cells]
