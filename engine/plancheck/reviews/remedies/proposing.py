"""For a failure, the nearest changes to one fact that would pass. Each is proved by checking again."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress, islice
from math import inf, isfinite
from typing import NamedTuple

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import spaced
from plancheck.errors import Refusal, Source
from plancheck.expressions import tree
from plancheck.expressions.types import Cell, Open
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import rule_dependencies
from plancheck.quantities.printing import UnitSystem
from plancheck.quantities.ranges import Range
from plancheck.reviews.facts_read import FactPlace, places_read, rule_of
from plancheck.reviews.remedies.buildable import BuildableSizes
from plancheck.reviews.remedies.design_choices import changeable, is_named_by, named_choices
from plancheck.reviews.remedies.remedy import Remedy
from plancheck.reviews.remedies.search import nearest
from plancheck.reviews.remedies.side_effects import OPEN, worsened
from plancheck.reviews.remedies.table_keys import nearest_first, table_keys
from plancheck.reviews.remedies.trials import Trials, excerpt

_MOST_FACTS = 40
_FACTS_TIMES_ELEMENTS = 2_000
_MOST_PROVED = 8
_MOST_CHANGES = 4
_MOST_EXCEPTIONS = 1
_MOST_CHOICES = 3
_FAR = 4
"""A number so many times larger or smaller is offered only for want of a nearer one."""


class _Candidate(NamedTuple):
    place: FactPlace
    value: str
    relation: str
    factor: float
    """How many times larger or smaller it is than what was provided."""


def remedies(report: Report, finding: Finding, units: UnitSystem | None = None) -> tuple[Remedy, ...]:
    """Changes come before exceptions. Those that upset no other rule come first, and then the smallest."""
    if finding.outcome is not Outcome.FAIL:
        return ()
    failure = _Failure(report, finding, units)
    candidates = sorted(failure.candidates(), key=lambda candidate: candidate.factor)
    worded = [candidate for candidate in candidates if candidate.factor == 1]
    sized = [candidate for candidate in candidates if candidate.factor > 1]
    sized = [candidate for candidate in sized if candidate.factor < _FAR] or sized
    chosen = failure.in_order([*sized[:_MOST_PROVED], *worded[:_MOST_PROVED]])
    proved = [remedy for candidate in chosen if (remedy := failure.prove(candidate))]
    proved.sort(key=lambda remedy: (bool(remedy.breaks), bool(remedy.opens)))
    changes = [remedy for remedy in proved if not remedy.exception]
    exceptions = [remedy for remedy in proved if remedy.exception]
    return (*changes[:_MOST_CHANGES], *exceptions[:_MOST_EXCEPTIONS])


class _Failure:
    def __init__(self, report: Report, finding: Finding, units: UnitSystem | None) -> None:
        self._report = report
        self._law = report.law
        self._finding = finding
        self._units = units
        self._rule = rule = rule_of(report, finding)
        self._position = report.position_of(finding)
        everything = self._read(rule.applies, rule.test, every_branch=True)
        self._kept = excerpt([FactPlace(rule.kind, self._position, ""), *everything])
        self._keys = table_keys(self._law, rule)
        conditions = changeable(self._report, self._rule, self._read(rule.unless, rule.when))
        self._excepting = [place for place in conditions if not self._names_the_member(place)]

    def _read(self, *nodes: tree.Node | None, every_branch: bool = False) -> list[FactPlace]:
        points = (Point(node, self._rule.kind, self._position) for node in nodes if node)
        return places_read(self._report.tracer, *points, every_branch=every_branch)

    def _fact(self, place: FactPlace) -> Declaration:
        return self._law.vocabulary.kinds[place.kind][place.name]

    def _is_remedy(self, place: FactPlace, outcome: Outcome) -> bool:
        return outcome is Outcome.PASS or (outcome is Outcome.NOT_APPLICABLE and place in self._excepting)

    def _works(self, place: FactPlace, cells: Sequence[Cell]) -> list[bool]:
        outcomes = Trials(self._report.evaluation, self._kept, place, cells).results(self._rule, self._position)
        return [self._is_remedy(place, outcome) for outcome in outcomes]

    def candidates(self) -> Iterator[_Candidate]:
        most = min(_MOST_FACTS, _FACTS_TIMES_ELEMENTS // sum(map(len, self._kept.values())))
        required = changeable(self._report, self._rule, self._read(self._rule.test))
        places = list(dict.fromkeys((*self._excepting[:most], *required[:most])))
        entries = {place: self._next_entry(place) for place in places if self._is_own(place) and self._is_key(place)}
        for place in places:
            if entry := entries.get(place):
                yield entry
            # Where another member would do, nobody changes the building to suit this one.
            elif self._is_own(place) or not (self._is_key(place) and any(entries.values())):
                yield from self._changes(place)

    def in_order(self, candidates: list[_Candidate]) -> list[_Candidate]:
        """Where a table would pass another member, its own facts come first, in the order of the vocabulary."""
        if not any(self._is_own(item.place) and self._is_key(item.place) for item in candidates):
            return sorted(candidates, key=lambda item: not is_named_by(self._law, self._rule, item.place))
        names = list(self._law.vocabulary.kinds[self._rule.kind])
        return sorted(candidates, key=lambda item: names.index(item.place.name) if self._is_own(item.place) else inf)

    def _is_own(self, place: FactPlace) -> bool:
        return (place.kind, place.position) == (self._rule.kind, self._position)

    def _is_key(self, place: FactPlace) -> bool:
        return (place.kind, place.name) in self._keys

    def _names_the_member(self, place: FactPlace) -> bool:
        """A size or a count of plies that is too small for the table lifts the rule, and mends nothing."""
        fact = self._fact(place)
        return self._is_own(place) and self._is_key(place) and bool(fact.type.choices or fact.whole)

    def _cell(self, place: FactPlace) -> Cell:
        cell = self._report.evaluation.fact(place.kind, place.name).cells[place.position]
        return self._end_of_range(place) if isinstance(cell, Open) else cell

    def _next_entry(self, place: FactPlace) -> _Candidate | None:
        fact, cell = self._fact(place), self._cell(place)
        entries = named_choices(fact) or self._keys[place.kind, place.name]
        if cell is None or not (others := nearest_first(entries, cell)):
            return None
        found = next(compress(others, self._works(place, others)), None)
        if found is None:
            return None
        text = self._scale(place).write(found) if fact.type.sort == "number" else fact.type.show(found)
        return _Candidate(place, text, "", 1)

    def _changes(self, place: FactPlace) -> Iterator[_Candidate]:
        fact, cell = self._fact(place), self._cell(place)
        if cell is None:
            return
        if fact.type.sort == "number":
            yield from self._numbers(place, fact, cell)
        elif others := [not cell] if fact.type.sort == "boolean" else nearest_first(named_choices(fact), cell):
            for other in islice(compress(others, self._works(place, others)), _MOST_CHOICES):
                yield _Candidate(place, fact.type.show(other), "", 1)

    def _scale(self, place: FactPlace) -> BuildableSizes:
        stated = self._report.evaluation.elements(place.kind)[place.position].stated.get(place.name)
        return BuildableSizes.of(self._fact(place), stated, self._units)

    def _end_of_range(self, place: FactPlace) -> float | None:
        """Where to search from, for a figure that is only partly known."""
        known = self._report.tracer.known(Point(tree.Fact(place.kind, place.name), place.kind, place.position))
        ends = (known.measured, known.high, known.low) if isinstance(known, Range) else ()
        return next((end for end in ends if end is not None and isfinite(end)), None)

    def _numbers(self, place: FactPlace, fact: Declaration, start: float) -> Iterator[_Candidate]:
        scale = self._scale(place)
        hints = {cell for node, cell in self._own_numbers if node.type.dimension == fact.type.dimension}
        plausible = self._law.vocabulary.plausible(fact)
        for number, relation in nearest(fact, scale, start, hints, lambda cells: self._works(place, cells)):
            if plausible and not plausible.holds(number):
                continue
            smaller, larger = sorted((abs(start), abs(number)))
            yield _Candidate(place, scale.write(number), relation, larger / smaller if smaller else 2)

    @cached_property
    def _own_numbers(self) -> list[tuple[tree.Node, float]]:
        """The numbers that the rule and its values write, and the two sides of each of its comparisons."""
        roots = [self._rule.applies, self._rule.test]
        values = [value.expression for value in rule_dependencies(self._law, self._rule).values.values()]
        nodes = (node for root in roots + values for node in tree.walk(root))
        found: list[tuple[tree.Node, Cell]] = [(node, node.value) for node in nodes if isinstance(node, tree.Literal)]
        for node in (node for root in roots for node in tree.walk(root, stop_at=(tree.Via, tree.Aggregate))):
            sides = node.args if isinstance(node, tree.Compare) else ()
            found += [(side, self._report.tracer.cell(Point(side, self._rule.kind, self._position))) for side in sides]
        return [(node, cell) for node, cell in found if type(cell) is float]

    def prove(self, candidate: _Candidate) -> Remedy | None:
        """Check the whole building again, with the fact read from the text that will be offered."""
        place, fact = candidate.place, self._fact(candidate.place)
        element = self._report.evaluation.elements(place.kind)[place.position]
        try:
            changed = element.with_fact(fact.name, fact.read(candidate.value), Text(candidate.value, Source("remedy")))
        except Refusal:
            return None
        after = Report(self._law, self._report.submitted.with_element(changed))
        result = after.finding(self._rule, self._position)
        if not self._is_remedy(place, result.outcome):
            return None
        exception = result.outcome is Outcome.NOT_APPLICABLE
        upset = list(worsened(self._report, after, fact))
        return Remedy(
            place.kind,
            element.id,
            element.label,
            fact.name,
            candidate.value,
            candidate.relation,
            exception,
            self._finding.provisional if exception else result.provisional,
            tuple(finding for finding in upset if finding.outcome is Outcome.FAIL),
            tuple(finding for finding in upset if finding.outcome in OPEN),
            self._words(candidate, element.label, exception),
        )

    def _words(self, candidate: _Candidate, label: str, exception: bool) -> str:
        place, fact = candidate.place, self._fact(candidate.place)
        owner = "" if self._is_own(place) else element_words(place.kind, label)
        if fact.type.sort == "boolean":
            about = fact.about if fact.about[1:2].isupper() else fact.about[:1].lower() + fact.about[1:]
            change = f"{'' if candidate.value == 'yes' else 'it is not the case that '}{about}"
            change += f" ({owner})" if owner else ""
            if not exception:
                return f"a design in which {change}"
        else:
            name = spaced(fact.name) + (f" of {owner}" if owner else "")
            change = f"{name} {'is ' if exception else ''}{candidate.relation}".strip()
            change += f"{'' if exception or candidate.relation else ':'} {candidate.value}"
        return f"the clause does not apply if it is shown that {change}" if exception else change
