"""Rules that were passed by only because the files are silent, so that the report can name them."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.expressions import tree
from plancheck.expressions.operations import Column
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law, Rule

_SETTLED = (Outcome.PASS, Outcome.NOT_APPLICABLE)


class Unasked(NamedTuple):
    rule: Rule
    facts: tuple[Declaration, ...]
    """Those that would bring it in, and that are not given."""


def unasked(evaluation: Evaluation) -> Iterator[Unasked]:
    """Each rule that `stated()` sets aside for some element, and that would otherwise be open or fail."""
    switches = _switches(evaluation.law)
    asking = _AskingAll(evaluation, switches)
    for rule in evaluation.law.rules:
        outcomes = evaluation.outcomes(rule)
        if rule.citation.is_own_check or Outcome.NOT_APPLICABLE not in outcomes:
            continue
        silent = [fact for fact in switches.of(rule.applies) if _is_left_out(evaluation, fact)]
        pairs = zip(outcomes, asking.outcomes(rule), strict=True) if silent else ()
        if any(own is Outcome.NOT_APPLICABLE and asked not in _SETTLED for own, asked in pairs):
            yield Unasked(rule, tuple(silent))


def _is_left_out(evaluation: Evaluation, fact: Declaration) -> bool:
    return any(element.is_silent_on(fact.name) for element in evaluation.elements(fact.kind))


class _Switches:
    """For each formula, the facts of which it asks whether they are stated."""

    def __init__(self, law: Law) -> None:
        self._law = law
        self._found: dict[tree.Node, tuple[Declaration, ...]] = {}

    def of(self, node: tree.Node) -> tuple[Declaration, ...]:
        if node not in self._found:
            self._found[node] = self._search(node)
        return self._found[node]

    def _search(self, node: tree.Node) -> tuple[Declaration, ...]:
        if isinstance(node, tree.Stated) and isinstance(named := node.args[0], tree.Fact):
            fact = self._law.vocabulary.kinds[named.kind][named.name]
            return () if fact.optional else (fact,)
        inner = (self._law.values[node.key].expression,) if isinstance(node, tree.Derived) else node.args
        return tuple({(fact.kind, fact.name): fact for part in inner for fact in self.of(part)}.values())


_switches = lru_cache(maxsize=8)(_Switches)


class _AskingAll(Evaluation):
    """The same check, with each of those facts taken as stated but unknown."""

    def __init__(self, plain: Evaluation, switches: _Switches) -> None:
        super().__init__(plain.law, plain.building)
        self._plain = plain
        self._switches = switches

    def column(self, node: tree.Node, kind: str) -> Column:
        if not self._switches.of(node):
            return self._plain.column(node, kind)
        return self._constant(True, kind) if isinstance(node, tree.Stated) else super().column(node, kind)
