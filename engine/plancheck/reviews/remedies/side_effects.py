"""Finds the other rules that a changed fact would break or leave open."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import rule_dependencies
from plancheck.law.model import Law, Rule

OPEN = (Outcome.NEEDS_INFO, Outcome.NEEDS_REVIEW)

_READERS: WeakKeyDictionary[Law, dict[tuple[str, str], list[Rule]]] = WeakKeyDictionary()


def worsened(before: Report, after: Report, fact: Declaration) -> Iterator[Finding]:
    for rule in _readers(before.law).get((fact.kind, fact.name), ()):
        pairs = zip(before.evaluation.outcomes(rule), after.evaluation.outcomes(rule), strict=True)
        for position, (old, new) in enumerate(pairs):
            if old not in (new, Outcome.FAIL) and (new is Outcome.FAIL or (new in OPEN and old not in OPEN)):
                yield after.finding(rule, position)


def _readers(law: Law) -> dict[tuple[str, str], list[Rule]]:
    """The rules that each fact could bear on."""
    if law not in _READERS:
        readers: dict[tuple[str, str], list[Rule]] = {}
        for rule in law.rules:
            for fact in rule_dependencies(law, rule).facts:
                readers.setdefault(fact, []).append(rule)
        _READERS[law] = readers
    return _READERS[law]
