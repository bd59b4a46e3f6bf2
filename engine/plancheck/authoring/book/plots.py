"""Plots a rule's limit where it varies with one measurement. The evaluator works out every point."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from plancheck.buildings.model import Building, Element, Project
from plancheck.checking.evaluation import Evaluation
from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.printing import show
from plancheck.expressions.types import UNKNOWN, Cell, Open, show_value
from plancheck.expressions.unlimited import Unlimited
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Rule
from plancheck.quantities.printing import show_number
from plancheck.quantities.units import NO_UNIT

_SAMPLES = 48
_MOST_LINES = 4
_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 540, 15, 235

Curve = tuple[float | None, ...]


@dataclass(frozen=True)
class Plot:
    x_title: str
    y_title: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: list[tuple[str, str]]
    """Each one's label and SVG path."""


def limit_plot(law: Law, rule: Rule, examples: Callable[[Declaration], Sequence[float]]) -> Plot | None:
    """`examples` gives the values that the scenarios use for a fact. They set the range."""
    test = rule.require
    if not isinstance(test, tree.Compare) or test.args[1].type.sort != "number" or test.operator[0] not in "<>":
        return None
    provided, limit = test.args
    facts = [fact for fact in dependencies(law, [limit]).facts.values() if not fact.same_as and fact.default is UNKNOWN]
    sizes = [fact for fact in facts if fact.type.sort == "number"]
    others = [fact for fact in facts if fact not in sizes]
    if len(sizes) != 1 or len(others) > 1 or not (seen := examples(sizes[0])):
        return None
    [size] = sizes
    x_unit, y_unit = size.type.unit or NO_UNIT, provided.type.unit or limit.type.unit or NO_UNIT
    low, high = x_unit.from_base(min(seen)), x_unit.from_base(max(seen))
    xs = _ticks(*((low, high) if high > 1.3 * low else (low / 2, high * 1.5)))
    samples = [xs[0] + (xs[-1] - xs[0]) * step / _SAMPLES for step in range(_SAMPLES + 1)]
    curves: dict[Curve, list[str]] = {}
    for label, fixed in _cases(others):
        cells = (_limit(law, rule, limit, [*fixed, (size, x_unit.to_base(x))]) for x in samples)
        curve = tuple(None if isinstance(cell, Open | Unlimited) else y_unit.from_base(cell) for cell in cells)
        if any(y is not None for y in curve):
            curves.setdefault(curve, []).append(label)
    if not any(len(set(curve) - {None}) > 1 for curve in curves) or len(curves) > _MOST_LINES:
        return None
    heights = [y for curve in curves for y in curve if y is not None]
    ys = _ticks(min(heights), max(heights))
    across, up = _scale(xs, _LEFT, _RIGHT), _scale(ys, _BOTTOM, _TOP)

    def path(curve: Curve) -> str:
        runs = groupby(zip(samples, curve, strict=True), lambda point: point[1] is not None)
        drawn = ([f"{across(x)},{up(y)}" for x, y in run if y is not None] for _, run in runs)
        return " ".join("M" + " L".join(points) for points in drawn if points)

    bound = "Greatest" if "<" in test.operator else "Least"
    return Plot(
        _titled(spaced(size.name), x_unit.symbol),
        _titled(f"{bound} {spaced(show(provided))}", y_unit.symbol),
        [(across(x), show_number(x)) for x in xs],
        [(up(y), show_number(y)) for y in ys],
        [
            (f"{spaced(others[0].name)}: {', '.join(labels)}" if others else "", path(curve))
            for curve, labels in curves.items()
        ],
    )


def _titled(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _cases(others: Sequence[Declaration]) -> Iterator[tuple[str, list[tuple[Declaration, Cell]]]]:
    if not others:
        yield "", []
    for fact in others:
        choices: Sequence[bool | str] = (True, False) if fact.type.sort == "boolean" else fact.type.choices or ()
        yield from ((show_value(choice), [(fact, choice)]) for choice in choices)


def _limit(law: Law, rule: Rule, limit: tree.Node, stated: Sequence[tuple[Declaration, Cell]]) -> Cell:
    elements = {
        kind: [Element(kind, kind, kind, {fact.name: cell for fact, cell in stated if fact.kind == kind}, {})]
        for kind in (*SINGLE_KINDS, rule.kind)
    }
    return Evaluation(law, Building(Project(), elements)).column(limit, rule.kind).cells[0]


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers that take in the range."""
    low, high = sorted((round(low, 9), round(high, 9)))
    rough = (high - low or 1) / 6
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(multiple * power for multiple in (1, 2, 5, 10) if multiple * power >= rough)
    first = math.floor(low / step)
    return [number * step for number in range(first, max(math.ceil(high / step), first + 1) + 1)]


def _scale(ticks: Sequence[float], start: float, end: float) -> Callable[[float], float]:
    return lambda value: round(start + (end - start) * (value - ticks[0]) / (ticks[-1] - ticks[0]), 1)
