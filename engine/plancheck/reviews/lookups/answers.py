"""The answer to a lookup: the figure or its range, what else is needed, and all that it rests on."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Literal, NamedTuple

from plancheck.buildings.model import Building
from plancheck.checking.findings import Finding, gap_name
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.checking.table_citations import clause_cited
from plancheck.checking.tracing import Tracer
from plancheck.expressions import tree
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell, Open, Type
from plancheck.law.citations import Citation
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.model import DOUBT_PREFIX, Law, Value
from plancheck.law.tables.rows import TableRow
from plancheck.reviews.lookups.given import building_of, facts_of, name_of, read_given
from plancheck.reviews.lookups.limits import Limit
from plancheck.reviews.lookups.marked_tables import MarkedTable, marked_table
from plancheck.reviews.lookups.reading import Reading, beyond, read, with_fact

Status = Literal["answered", "needs_info", "needs_review", "not_applicable"]
_MOST_CASES = 200


class UsedFact(NamedTuple):
    fact: Declaration
    cell: Cell
    origin: Literal["given", "assumed", "set by the law"]


@dataclass(frozen=True)
class Answer:
    law: Law
    limit: Limit
    status: Status
    type: Type
    figure: Cell
    citation: Citation
    provisional: bool
    needs: list[Declaration]
    out_of_reach: list[str]
    """Missing facts of other elements, which only a project can give."""
    cases: list[tuple[tuple[Cell, ...], Cell]]
    """For each way of giving the missing facts that has a figure, those facts and the figure."""
    reasons: list[str]
    notes: list[str]
    used: list[UsedFact]
    steps: list[tuple[Value, Cell]]
    tables: list[MarkedTable]
    findings: list[Finding]
    """The rules' own results, if the limited fact was given too."""

    @property
    def range(self) -> tuple[float, float] | None:
        numbers = [cell for _, cell in self.cases if isinstance(cell, float)]
        return (min(numbers), max(numbers)) if numbers else None


def look_up(law: Law, limit: Limit, words: Sequence[str]) -> Answer:
    given = read_given(law, limit, words)
    whole = building_of(law, limit, given)
    subject = limit.subject and name_of(limit.subject, limit)
    reading = read(law, limit, whole)
    facts, basis, tracer = facts_of(law, limit), reading.basis, reading.report.tracer
    place = reading.figures[0][0] if reading.figures else limit.places[0]
    missing = [gap_name(gap, limit.kind, limit.kind).removeprefix(f"{limit.kind}.") for gap in basis.gaps]
    status = _status(reading)
    needs = [fact for name, fact in facts.items() if name in missing and status == "needs_info"]
    figures = [Point(own.node, limit.kind, 0) for own, _ in reading.figures]
    points = list(dict.fromkeys(own for point in figures for own in _beneath(tracer, point)))
    conditions = [own for point in reading.conditions for own in _beneath(tracer, point)]
    citation = place.rule.citation.amended(basis.amendments)
    if place.rule.cites_table:
        citation = replace(citation, clause=clause_cited(tracer, place.rule, 0))
    doubtful_law = (place.rule.unconfirmed or basis.unconfirmed_law) and place.rule.key not in law.confirmed
    past = (f"Beyond this figure: {reason}" for reason in beyond(law, limit, whole, reading.figure))
    stated = Report(law, whole)
    return Answer(
        law,
        limit,
        status,
        limit.subject.type if limit.subject else place.node.type,
        reading.figure,
        citation,
        status == "answered" and (doubtful_law or basis.unconfirmed_input),
        needs,
        [name for name in missing if name not in facts and status == "needs_info"],
        _cases(law, limit, whole, needs),
        [*basis.reasons] if status == "needs_review" else [],
        [
            *_doubts(stated.other_findings),
            *basis.notes,
            *past,
            *filter(None, [place.rule.note]),
            *stated.building.notes,
        ],
        _used(tracer, [*points, *conditions], whole, limit),
        _steps(tracer, points),
        _tables(tracer, points),
        [stated.finding(rule, 0) for rule in limit.rules if subject in given],
    )


def _status(reading: Reading) -> Status:
    if not reading.applies or not (reading.figures or reading.basis.reasons or reading.basis.gaps):
        return "not_applicable"
    return "needs_info" if reading.figure is UNKNOWN else "needs_review" if reading.figure is NO_ANSWER else "answered"


def _doubts(findings: Sequence[Finding]) -> list[str]:
    return [f"{found.title}. {found.reason}" for found in findings if found.rule.startswith(DOUBT_PREFIX)]


def _beneath(tracer: Tracer, point: Point) -> Iterator[Point]:
    for part in tracer.parts(point):
        yield from _beneath(tracer, part)
    yield point


def _used(tracer: Tracer, points: Sequence[Point], given: Building, limit: Limit) -> list[UsedFact]:
    """What was given, and then whatever else was read."""
    kinds = tracer.evaluation.law.vocabulary.kinds
    found = {
        (kind, name): UsedFact(kinds[kind][name], cell, "given")
        for kind, elements in given.elements.items()
        for name, cell in elements[0].facts.items()
    }
    for point in points:
        if isinstance(point.node, tree.Fact) and (cell := tracer.cell(point)) is not UNKNOWN:
            fact = kinds[point.kind][point.node.name]
            own = found.get((fact.kind, fact.same_as or "")) or found.get((fact.kind, fact.name))
            if fact is not limit.subject and (own is None or own.cell != cell):
                is_set = fact.name in tracer.element(point).facts
                found[fact.kind, fact.name] = UsedFact(fact, cell, "set by the law" if is_set else "assumed")
    return list(found.values())


def _steps(tracer: Tracer, points: Sequence[Point]) -> list[tuple[Value, Cell]]:
    values = tracer.evaluation.law.values
    found = ((values[own.node.key], tracer.cell(own)) for own in points if isinstance(own.node, tree.Derived))
    return [(value, cell) for value, cell in dict(found).items() if isinstance(cell, float)]


def _tables(tracer: Tracer, points: Sequence[Point]) -> list[MarkedTable]:
    law = tracer.evaluation.law
    cells: dict[str, list[tuple[TableRow, int]]] = {}
    for point in points:
        if isinstance(point.node, tree.Lookup):
            rows = () if tracer.cell(point) is UNKNOWN else tracer.rows(point, point.node)
            cells.setdefault(point.node.key, []).extend((row, point.node.column) for row in rows)
    return [marked_table(law.tables[key], list(dict.fromkeys(own))) for key, own in cells.items()]


def _cases(
    law: Law, limit: Limit, building: Building, needs: Sequence[Declaration]
) -> list[tuple[tuple[Cell, ...], Cell]]:
    """The figure for each case. Empty unless all are settled, since a partial list could miss the smallest."""
    options = [_options(law, limit, fact) for fact in needs]
    if not needs or math.prod(map(len, options)) > _MOST_CASES:
        return []
    found = []
    for case in product(*options):
        own = building
        for fact, cell in zip(needs, case, strict=True):
            own = with_fact(own, fact, cell)
        reading = read(law, limit, own)
        if reading.figure is UNKNOWN:
            return []
        if not isinstance(reading.figure, Open):
            found.append((case, reading.figure))
    return found


def _options(law: Law, limit: Limit, fact: Declaration) -> list[Cell]:
    """Its choices, or else the figures at which the tables list it."""
    if fact.type.sort != "number":
        return [True, False] if fact.type.sort == "boolean" else list(fact.type.choices or ())
    roots = [rule.test for rule in limit.rules]
    formulas = [*roots, *(value.formula for value in dependencies(law, roots).values.values())]
    found: set[Cell] = set()
    for node in (node for formula in formulas for node in tree.walk(formula)):
        for at, argument in enumerate(node.args if isinstance(node, tree.Lookup | tree.Compare) else ()):
            own = argument.args[-1] if isinstance(argument, tree.Via) else argument
            if isinstance(own, tree.Fact) and (own.kind, own.name) == (fact.kind, fact.name):
                if isinstance(node, tree.Lookup):
                    found.update(law.tables[node.key].breakpoints(at))
                elif isinstance(other := node.args[1 - at], tree.Literal) and other.value:
                    found.add(other.value)
    return sorted(found)
