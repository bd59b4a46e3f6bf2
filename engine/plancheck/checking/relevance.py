"""Which stated facts bore on a result."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.parts import Point
from plancheck.checking.tracing import Gap, Tracer
from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.expressions.types import UNKNOWN
from plancheck.law.dependencies import dependencies, law_dependencies
from plancheck.quantities.ranges import Range

ElementFact = tuple[str, int, str]
"""A kind, a position among its elements, and the name of a fact."""


def facts_read(tracer: Tracer, point: Point, seen: set[ElementFact]) -> Iterator[tuple[Point, str]]:
    """Each known fact that bore on a result, once, by the name under which it was stated."""
    node = point.node
    if isinstance(node, tree.Fact | tree.Derived):
        name = tracer.stated_name(point, node.name) if isinstance(node, tree.Fact) else node.key
        if (point.kind, point.position, name) in seen:
            return
        seen.add((point.kind, point.position, name))
        if isinstance(node, tree.Fact) and tracer.known(point) is not UNKNOWN:
            yield point, name
    for part in tracer.parts(point):
        yield from facts_read(tracer, part, seen)


def cautions(tracer: Tracer, point: Point, subject: str) -> tuple[str, ...]:
    """The vocabulary's warnings about the facts that bore on a result. `subject` is the figure that missed a limit."""
    known = tracer.evaluation.law.vocabulary.cautions
    if all(kind != point.kind for kind, _ in known):
        return ()
    read = ((part.kind, name) for part, name in facts_read(tracer, point, set()))
    named = set(re.findall(r"\w+", subject))
    return tuple(dict.fromkeys(known[fact] for fact in read if fact in known and (not named or fact[1] in named)))


def unmeasured_first(evaluation: Evaluation, gaps: tuple[Gap, ...]) -> tuple[Gap, ...]:
    """A figure that was measured is asked for only when its tolerance is all that keeps a rule open."""

    def is_measured(gap: Gap) -> bool:
        position = evaluation.positions(gap.kind).get(gap.element) if gap.name else None
        cell = None if position is None else evaluation.elements(gap.kind)[position].facts.get(gap.name)
        return isinstance(cell, Range) and cell.measured is not None

    return tuple(gap for gap in gaps if not is_measured(gap)) or gaps


class _Result(NamedTuple):
    """A rule, an obligation, or a value that is reported for its own sake."""

    pack: str
    kind: str
    applies: Node
    then: Node


class Relevance:
    def __init__(self, tracer: Tracer) -> None:
        self._tracer = tracer
        self._law = tracer.evaluation.law
        self._read_anywhere: dict[_Result, set[ElementFact]] = {}

    def pack_that_reads(self, place: ElementFact) -> str | None:
        """None if no result of the law in force rests on that fact of that element."""
        kind, position, name = place
        results = self._readers.get((kind, name), ())
        # The element's own results are few, so they are tried before those of the whole building.
        for result in results:
            if result.kind == kind and place in self._read(result, position, set()):
                return result.pack
        for result in results:
            if result not in self._read_anywhere:
                seen = self._read_anywhere[result] = set()
                for other in range(len(self._tracer.evaluation.elements(result.kind))):
                    self._read(result, other, seen)
            if place in self._read_anywhere[result]:
                return result.pack
        return None

    def _read(self, result: _Result, position: int, seen: set[ElementFact]) -> set[ElementFact]:
        applies = Point(result.applies, result.kind, position)
        for point in (applies,) if self._tracer.cell(applies) is False else (applies, applies.at(result.then)):
            for _ in facts_read(self._tracer, point, seen):
                pass
        return seen

    @cached_property
    def _readers(self) -> dict[tuple[str, str], list[_Result]]:
        law, needed = self._law, law_dependencies(self._law).values
        in_force = {pack.id for pack in law.packs}
        results = [
            *(_Result(rule.pack, rule.kind, rule.applies, rule.shows or rule.test) for rule in law.rules),
            *(_Result(item.pack, item.kind, item.applies, tree.TRUE) for item in law.obligations),
            *(
                _Result(value.pack, value.kind, law.scopes.get((value.pack, value.kind), tree.TRUE), value.expression)
                for value in law.values.values()
                if value.pack in in_force and value.key not in needed
            ),
        ]
        readers: dict[tuple[str, str], list[_Result]] = {}
        for result in results:
            for fact in dependencies(law, (result.applies, result.then)).facts:
                readers.setdefault(fact, []).append(result)
        return readers
