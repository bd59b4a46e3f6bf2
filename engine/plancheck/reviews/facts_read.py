"""What a finding rests on: its rule, and the facts that the rule reads for that element."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import partial
from math import isclose
from typing import NamedTuple

from plancheck.buildings.model import Element, element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.checking.tracing import Tracer
from plancheck.documents.scalars import spaced
from plancheck.errors import Refusal
from plancheck.expressions import tree
from plancheck.expressions.types import UNKNOWN, Cell, Open, Type, decimal_value
from plancheck.law.declarations import Declaration
from plancheck.law.model import Rule
from plancheck.law.typed_cells import read_cell
from plancheck.quantities.ranges import read_range
from plancheck.quantities.reading import read_measurement

Facts = Mapping[str, str | None]
"""By `kind.element.name`, each as text, or None where it is unknown. Stored in users' files."""

_LISTED = "(listed)"
_STORED_DIGITS = 12
_LONG_DECIMAL = re.compile(r"\b\d+\.\d{5,}\b")


class FactPlace(NamedTuple):
    """One fact of one element."""

    kind: str
    position: int
    name: str


def rule_of(report: Report, finding: Finding) -> Rule:
    """For a designer's figure, a rule that stands for the value claimed."""
    value = report.provision_of(finding)
    if isinstance(value, Rule):
        return value
    cited = (value.pack, value.kind, value.citation, value.unconfirmed, value.note, value.source)
    return Rule(*cited, finding.rule, finding.title, None, None, None, value.expression, None, None)


def places_read(tracer: Tracer, *starts: Point, every_branch: bool = False) -> list[FactPlace]:
    """The facts read, in order. A branch not taken, and an element that a `where` leaves out, are not read."""
    found: dict[FactPlace, None] = {}
    seen: set[Point] = set()

    def visit(point: Point) -> None:
        if point in seen:
            return
        seen.add(point)
        node = point.node
        if isinstance(node, tree.Fact):
            found[FactPlace(point.kind, point.position, node.name)] = None
        elif isinstance(node, tree.Aggregate):
            for related in _related(tracer, point, node, every_branch):
                found[FactPlace(related.kind, related.position, node.link or _LISTED)] = None
                visit(related)
        else:
            for part in _parts(tracer, point, every_branch):
                visit(part)

    for start in starts:
        visit(start)
    return list(found)


def _parts(tracer: Tracer, point: Point, every_branch: bool) -> list[Point]:
    node = point.node
    if isinstance(node, tree.Derived | tree.Via | tree.Sibling):
        return tracer.parts(point)
    own = [point.at(argument) for argument in node.args]
    if isinstance(node, tree.Conditional) and not every_branch and not isinstance(tracer.cell(own[0]), Open):
        # Outside a method's range a person judges the very case that the formula would have worked out.
        return own if isinstance(node, tree.WithinRange) else tracer.parts(point)
    return own


def _related(tracer: Tracer, point: Point, node: tree.Aggregate, every_branch: bool) -> Iterator[Point]:
    members, strays = tracer.evaluation.relatives(node, point.kind)
    for position in (*members[point.position], *strays):
        related = Point(node.term, node.kind, position)
        if every_branch or tracer.cell(related.at(node.args[1])) is not False:
            yield related


def facts_behind(report: Report, finding: Finding, with_conditions: bool = True) -> Facts:
    evaluation, rule = report.evaluation, rule_of(report, finding)
    own = report.position_of(finding)
    starts = [
        Point(node, rule.kind, own)
        for node in (rule.applies if with_conditions else None, rule.test, rule.shows)
        if node
    ]
    facts: dict[str, str | None] = {}
    failed = finding.outcome is Outcome.FAIL
    bounded = dict(_bounded_facts(report.tracer, Point(rule.test, rule.kind, own), set())) if failed else {}
    for kind, position, name in places_read(report.tracer, *starts):
        element, text = evaluation.elements(kind)[position], "yes"
        key = f"{kind}.{element.id}.{name}"
        if name != _LISTED:
            cell = evaluation.fact(kind, name).cells[position]
            if cell is UNKNOWN:
                cell = bounded.get(FactPlace(kind, position, name), evaluation.stated(kind, name)[position])
            if isinstance(cell, Open):
                facts[key] = None
                continue
            text = written(report.law.vocabulary.kinds[kind][name], element, cell)
        facts[key] = text
    return facts | _claims(report, finding)


def _bounded_facts(tracer: Tracer, point: Point, seen: set[Point]) -> Iterator[tuple[FactPlace, Cell]]:
    """What is known of each unknown fact that bore on a result. A failure may rest on a bound alone."""
    seen.add(point)
    if isinstance(point.node, tree.Fact) and tracer.cell(point) is UNKNOWN:
        yield FactPlace(point.kind, point.position, point.node.name), tracer.known(point)
    for part in (part for part in tracer.parts(point) if part not in seen):
        yield from _bounded_facts(tracer, part, seen)


def _claims(report: Report, finding: Finding) -> dict[str, str | None]:
    if not finding.claimed_value:
        return {}
    wanted = (finding.pack, finding.kind, finding.element, finding.claimed_value)
    claims = (claim for claim in report.claims if (claim.pack, claim.kind, claim.element, claim.name) == wanted)
    texts = sorted((decimal_value(claim.claimed, digits=_STORED_DIGITS) for claim in claims), key=_size)
    key = f"{finding.kind}.{finding.element}.{finding.rule}"
    return {key if number == 1 else f"{key} {number}": text for number, text in enumerate(texts, 1)}


def _size(text: str) -> tuple[float, str]:
    with suppress(Refusal):
        return read_measurement(text).value, ""
    return 0.0, text


def written(fact: Declaration, element: Element, cell: Cell) -> str:
    """As the designer wrote it, where that text alone says the same."""
    exact = fact.type.show_decimal(cell, digits=_STORED_DIGITS)
    stated = element.stated.get(fact.name) or element.stated.get(fact.same_as or "")
    return str(stated).strip() if stated and fact.type.sort == "number" and _same(fact.type, stated, exact) else exact


def _same(declared: Type | None, first: str | None, second: str | None) -> bool:
    if first and second and first != second and (declared is None or declared.sort == "number"):
        with suppress(Refusal):
            if declared and (ranges := _ranges(declared, first, second)):
                return ranges[0] == ranges[1]
            one, other = read_measurement(first), read_measurement(second)
            return one.unit.dimension == other.unit.dimension and isclose(one.value, other.value)
    return first == second


def _ranges(declared: Type, *texts: str) -> list[str]:
    """The texts in one notation, so that they can be compared. Empty unless all are ranges."""
    found = [read_range(text, partial(read_cell, kind=declared)) for text in texts]
    return [declared.show(own, digits=_STORED_DIGITS - 3) for own in found] if all(found) else []


def differences(report: Report, before: Facts, now: Facts) -> list[str]:
    """A sentence for each fact that says something else now, whatever its units."""
    sentences = []
    for key in {**before, **now}:
        kind, _, rest = key.partition(".")
        element, _, name = rest.rpartition(".")
        fact = report.law.vocabulary.kinds.get(kind, {}).get(name)
        if key in before and key in now and _same(fact.type if fact else None, before[key], now[key]):
            continue
        position = report.evaluation.positions(kind).get(element)
        label = element if position is None else report.evaluation.elements(kind)[position].label
        old, new = readable(before.get(key) or "unknown", now.get(key) or "unknown")
        old, new = old if key in before else "not read before", new if key in now else "not read"
        sentences.append(f"{element_words(kind, label)}, {fact_label(fact, name)}: {old}, now {new}")
    return sentences


def fact_label(fact: Declaration | None, name: str) -> str:
    """A fact's label for the middle of a sentence. A first word such as R-value keeps its capital."""
    label = fact.label if fact and fact.label else spaced(name)
    return label[:1].lower() + label[1:] if label[1:2].islower() else label


def readable(old: str, new: str) -> tuple[str, str]:
    """Long decimals are cut short, as far as the two still differ."""

    def rounded(text: str, digits: int) -> str:
        return _LONG_DECIMAL.sub(lambda found: format(Decimal(f"{float(found[0]):.{digits}g}"), "f"), text)

    pairs = ((rounded(old, digits), rounded(new, digits)) for digits in range(4, _STORED_DIGITS))
    return next((pair for pair in pairs if pair[0] != pair[1]), (old, new))
