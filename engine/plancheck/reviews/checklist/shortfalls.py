"""Finds a figure that no case of a table allows, while facts that choose the case are still missing.

The engine leaves such a result open, since the missing facts could lead off the table to a person's judgment. But it
can no longer pass, and a reviewer who has typed the figure must be told.
"""

import math
import operator
from functools import lru_cache
from typing import NamedTuple

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.checking.table_cases import cases
from plancheck.checking.tracing import Tracer
from plancheck.expressions import tree
from plancheck.expressions.operations import equal
from plancheck.expressions.parser import MIRRORED
from plancheck.expressions.possibilities import possible
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Possible
from plancheck.law.model import Law
from plancheck.reviews.facts_read import rule_of

_MEETS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Shortfall(NamedTuple):
    fact: tree.Fact
    figure: float
    operator: str
    limit: float
    """The most generous that the tables could give."""


def beyond_tables(report: Report, finding: Finding) -> Shortfall | None:
    if finding.outcome is not Outcome.NEEDS_INFO:
        return None
    found = _shortfalls(report.tracer, Point(rule_of(report, finding).test, finding.kind, report.position_of(finding)))
    return min(found, key=lambda each: abs(each.figure - each.limit)) if found else None


def _shortfalls(tracer: Tracer, point: Point) -> list[Shortfall] | None:
    """None if the condition could still be met."""
    node, cell = point.node, tracer.cell(point)
    if cell is not UNKNOWN:
        return None if cell is True else []
    if isinstance(node, tree.Compare):
        return _compared(tracer, point, node)
    if not isinstance(node, tree.Logic | tree.Conditional | tree.Derived):
        return None
    parts = [_shortfalls(tracer, part) for part in _ways(tracer, point)]
    if isinstance(node, tree.Logic) and node.operator == "and":
        return next(filter(None, parts), None)
    return None if None in parts else [each for part in parts for each in part or ()]


def _ways(tracer: Tracer, point: Point) -> list[Point]:
    """The parts that could give the result, without a condition that only chooses between them."""
    condition = point.node.args[0] if isinstance(point.node, tree.Conditional) else None
    return [part for part in tracer.parts(point) if part.node is not condition]


def _compared(tracer: Tracer, point: Point, node: tree.Compare) -> list[Shortfall] | None:
    (fact, bound), sign = node.args, node.operator
    if sign not in _MEETS:
        return None
    if not isinstance(fact, tree.Fact):
        fact, bound, sign = bound, fact, MIRRORED[sign]
    if not (isinstance(fact, tree.Fact) and isinstance(figure := tracer.cell(point.at(fact)), float)):
        return None
    if not (limits := _limits(tracer, point.at(bound))):
        return None
    limit = max(limits) if "<" in sign else min(limits)
    is_met = "=" in sign if math.isfinite(limit) and equal(figure, limit) else _MEETS[sign](figure, limit)
    return None if is_met else [Shortfall(fact, figure, sign, limit)]


def _limits(tracer: Tracer, point: Point) -> frozenset[float] | None:
    """Every figure that it could be. None if they cannot be listed."""
    node, cell = point.node, tracer.cell(point)
    if cell is not UNKNOWN:
        return frozenset([cell] if isinstance(cell, float) else [])
    if isinstance(node, tree.Lookup):
        keys = (tracer.evaluation.column(key, point.kind).partial[point.position] for key in node.args)
        return _cells(tracer.evaluation.law, node.key, node.column, tuple(map(possible, keys)))
    if not isinstance(node, tree.Conditional | tree.Derived):
        return None
    parts = [_limits(tracer, part) for part in _ways(tracer, point)]
    return None if None in parts else frozenset(each for part in parts for each in part or ())


@lru_cache(maxsize=1024)
def _cells(law: Law, key: str, column: int, keys: tuple[Possible, ...]) -> frozenset[float] | None:
    table = law.tables[key]
    if (every := cases(table, keys)) is None:
        return None
    cells = (table.look_up(column, case) for case in every if NO_ANSWER not in case)
    return frozenset(cell for cell in cells if isinstance(cell, float))
