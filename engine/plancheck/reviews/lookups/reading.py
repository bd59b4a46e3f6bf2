"""Reads a limit from the evaluator for one case, and confirms it by putting it to the rules."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from plancheck.buildings.model import Building
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.checking.tracing import Basis, Tracer
from plancheck.documents.nodes import Text
from plancheck.expressions import tree
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell, Open
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.reviews.lookups.given import SOURCE
from plancheck.reviews.lookups.limits import Limit, LimitPlace, requires_its_condition

_A_LITTLE = 1e-6


@dataclass
class Reading:
    report: Report
    figures: list[tuple[LimitPlace, Cell]] = field(default_factory=list)
    """Each place that the case reaches, with what it gives."""
    bases: list[Basis] = field(default_factory=list)
    conditions: list[Point] = field(default_factory=list)
    """What was decided, or is still open, on the way there."""
    applies: bool = False

    @property
    def basis(self) -> Basis:
        return Basis.of(self.bases)

    @property
    def figure(self) -> Cell:
        """The one figure, if nothing else is needed for it."""
        cells = [cell for _, cell in self.figures]
        if not cells or NO_ANSWER in cells:
            return UNKNOWN if self.basis.gaps and NO_ANSWER not in cells else NO_ANSWER
        return UNKNOWN if self.basis.gaps or UNKNOWN in cells else cells[0]


def with_fact(building: Building, fact: Declaration, cell: Cell) -> Building:
    (element,) = building.elements[fact.kind]
    return building.with_element(element.with_fact(fact.name, cell, Text(fact.type.show(cell), SOURCE)))


def read(law: Law, limit: Limit, building: Building) -> Reading:
    """The figure that governs comes first. A rule may judge the limited fact further, so the figure is tried in it."""
    plain = _follow(law, limit, building)
    numbers = [cell for _, cell in plain.figures if isinstance(cell, float) and math.isfinite(cell)]
    if limit.subject is None or not numbers:
        return plain
    for number in sorted(set(numbers), reverse=limit.sense == "greatest"):
        tried = _follow(law, limit, with_fact(building, limit.subject, number))
        if tried.figures and tried.figure is not NO_ANSWER and not _fails(tried, limit):
            break
    tried.figures.sort(key=lambda own: own[1] != number)
    return tried


def beyond(law: Law, limit: Limit, building: Building, figure: Cell) -> list[str]:
    """What a person must decide of a design just past the figure, where that does not simply fail."""
    if limit.subject is None or not isinstance(figure, float) or not math.isfinite(figure):
        return []
    past = figure * (1 + (_A_LITTLE if limit.sense == "greatest" else -_A_LITTLE))
    report = Report(law, with_fact(building, limit.subject, past))
    open_rules = [rule for rule in limit.rules if report.evaluation.outcomes(rule)[0] is Outcome.NEEDS_REVIEW]
    return [reason for rule in open_rules for reason in report.tracer.basis(Point(rule.test, rule.kind, 0)).reasons]


def _fails(reading: Reading, limit: Limit) -> bool:
    return any(reading.report.evaluation.outcomes(rule)[0] is Outcome.FAIL for rule in limit.rules)


def _follow(law: Law, limit: Limit, building: Building) -> Reading:
    reading = Reading(Report(law, building))
    tracer = reading.report.tracer
    for rule in limit.rules:
        applies = Point(rule.applies, rule.kind, 0)
        reading.conditions.append(applies)
        if tracer.cell(applies) is False:
            continue
        reading.applies = True
        places = {place.within: place for place in limit.places if place.rule is rule}
        for point in (applies, *_path(tracer, Point(rule.test, rule.kind, 0), places)):
            if place := places.get(point.node):
                point = point.at(place.node)
                reading.figures.append((place, tracer.cell(point)))
            else:
                reading.conditions.append(point)
            basis = tracer.basis(point)
            reading.bases.append(_without_subject(basis, limit) if place is None else basis)
    if limit.sense and not any(isinstance(cell, Open) for _, cell in reading.figures):
        reading.figures.sort(key=lambda own: own[1], reverse=limit.sense == "least")
    return reading


def _without_subject(basis: Basis, limit: Limit) -> Basis:
    subject = limit.subject and (limit.subject.kind, limit.subject.name)
    return basis._replace(gaps=tuple(gap for gap in basis.gaps if (gap.kind, gap.name) != subject))


def _path(tracer: Tracer, point: Point, places: dict[tree.Node, LimitPlace]) -> Iterator[Point]:
    """The places that the case can reach, the conditions that lead to them, and any review that stands instead."""
    node = point.node
    if node in places or isinstance(node, tree.ToReview):
        yield point
    elif isinstance(node, tree.Derived):
        yield from _path(tracer, point.at(tracer.evaluation.law.values[node.key].expression), places)
    elif isinstance(node, tree.Logic):
        for operand in node.args:
            yield from (own for own in _path(tracer, point.at(operand), places) if _leads_on(operand, own, places))
    elif isinstance(node, tree.Conditional):
        condition, holds = point.at(node.args[0]), tracer.cell(point.at(node.args[0]))
        # A condition may repeat a comparison of its branch, and there it only chooses the way.
        held = {key: own for key, own in places.items() if own.within is own.node or requires_its_condition(node)}
        inside = [own for own in _path(tracer, condition, held) if own.node in held]
        yield from inside or [point if isinstance(node, tree.WithinRange) and holds is False else condition]
        if isinstance(holds, Open):
            onward = (own for branch in node.args[1:] for own in _path(tracer, point.at(branch), places))
            yield from () if holds is NO_ANSWER else (own for own in onward if not isinstance(own.node, tree.ToReview))
        elif not inside and not (isinstance(node, tree.WithinRange) and holds is False):
            yield from _path(tracer, point.at(node.args[1 if holds else 2]), places)


def _leads_on(operand: tree.Node, point: Point, places: dict[tree.Node, LimitPlace]) -> bool:
    """The rule's other requirements have no bearing on this limit."""
    return point.node in places or any(node in places for node in tree.walk(operand))
