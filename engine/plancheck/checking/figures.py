"""Finds the comparison that governs a result: what was provided, against what limit."""

import math
from dataclasses import dataclass

from plancheck.checking.parts import Point
from plancheck.checking.tracing import Tracer
from plancheck.expressions import tree
from plancheck.expressions.intervals import hull
from plancheck.expressions.operations import Column
from plancheck.expressions.parser import MIRRORED
from plancheck.expressions.possibilities import numbers_among, possible
from plancheck.expressions.printing import show
from plancheck.expressions.types import UNKNOWN, Cell, Open
from plancheck.expressions.unlimited import Unlimited
from plancheck.quantities.printing import Quantity, base_unit
from plancheck.quantities.ranges import Range
from plancheck.quantities.units import NO_UNIT, Unit

_WORDS = {"<=": "at most", "<": "less than", ">=": "at least", ">": "more than", "==": "exactly", "!=": "other than"}
_NEGATED = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Figures:
    subject: str
    """The left of the comparison, as the rule writes it."""
    operator: str
    provided: Quantity | None
    limit: Quantity | None
    ranges: tuple[Range | None, Range | None] = (None, None)
    """In base units, for a side that is partly known. Its figure is then the measured one, or the end that decides."""
    unit: Unit = NO_UNIT

    @property
    def relation(self) -> str:
        return _WORDS.get(self.operator, "")

    @property
    def margin(self) -> Quantity | None:
        """Room to spare; negative by the amount that the limit is missed."""
        if self.provided is None or self.limit is None or self.operator == "!=":
            return None
        provided, limit = self.provided.value, self.limit.value
        over = 0.0 if math.isclose(provided, limit) else provided - limit
        spare = -abs(over) if self.operator == "==" else -over if "<" in self.operator else over
        return self.provided.difference(spare + 0.0)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity: above 1 fails."""
        if self.provided is None or self.limit is None or self.operator in ("==", "!="):
            return None
        demand, capacity = (self.provided.value, self.limit.value)[:: 1 if "<" in self.operator else -1]
        return demand / capacity if capacity > 0 and demand >= 0 else None


def governing(tracer: Tracer, point: Point, negated: bool = False) -> Figures | None:
    node = point.node
    if isinstance(node, tree.Compare):
        return _figures(tracer, point, node, negated) if node.args[0].type.sort == "number" else None
    if node.type.sort != "boolean" or isinstance(node, tree.Lookup | tree.Aggregate):
        return None
    parts = tracer.parts(point)
    if isinstance(node, tree.Conditional):
        if isinstance(tracer.cell(point.at(node.args[0])), Open):
            return None
        parts = parts[1:]
    if isinstance(tracer.cell(point), Open):
        parts = [part for part in parts if isinstance(tracer.cell(part), Open)]
    negated ^= isinstance(node, tree.Not)
    candidates = [figures for part in parts if (figures := governing(tracer, part, negated))]
    any_will_do = isinstance(node, tree.Logic) and node.decisive != negated
    return (min if any_will_do else max)(candidates, key=_strain, default=None)


def _strain(figures: Figures) -> float:
    if figures.utilisation is not None:
        return figures.utilisation
    return math.inf if figures.margin and figures.margin.value < 0 else 0.0


def _figures(tracer: Tracer, point: Point, node: tree.Compare, negated: bool) -> Figures:
    left, right = node.args
    operator = _NEGATED[node.operator] if negated else node.operator
    if isinstance(left, tree.Literal):
        left, right, operator = right, left, MIRRORED[operator]
    unit = left.type.unit or right.type.unit or base_unit(left.type.dimension)
    result = tracer.cell(point)
    compared = dict(zip(node.args, tracer.evaluation.arguments(node, point.kind), strict=True))
    known = [_known(tracer, point.at(side), compared[side], isinstance(result, bool)) for side in (left, right)]
    # For a range, a pass shows the end nearest to failing, and a failure the end nearest to passing.
    takes_high = ("<" in operator) == (result is not negated)
    ends = (
        _figure(own, high, isinstance(result, bool))
        for own, high in zip(known, (takes_high, not takes_high), strict=True)
    )
    provided, limit = (None if end is None else Quantity.of(end, unit) for end in ends)
    first, second = (own if isinstance(own, Range) else None for own in known)
    return Figures(show(left), operator, provided, limit, (first, second), unit)


def _known(tracer: Tracer, side: Point, compared: Column, decided: bool) -> Cell:
    own = compared.partial[side.position]
    if not isinstance(own, frozenset | Range):
        return own
    told = tracer.known(side)
    if isinstance(told, Range) and told.measured is not None:
        return told
    numbers = numbers_among(possible(own))
    return hull(numbers) if numbers and (decided or told is not UNKNOWN) else UNKNOWN


def _figure(known: Cell, takes_high: bool, decided: bool) -> float | None:
    if not isinstance(known, Range):
        return None if isinstance(known, Open | Unlimited) else known
    end = known.measured if known.measured is not None else known.high if takes_high else known.low
    return end if decided and math.isfinite(end) else None
