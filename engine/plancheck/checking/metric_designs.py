"""A design in metric units meets a limit with the rounded figure that the code prints beside it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

from plancheck.buildings.model import Element
from plancheck.errors import Refusal
from plancheck.expressions import tree
from plancheck.expressions.operations import Column
from plancheck.expressions.possibilities import column_of, gathered, numbers_among, possible
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law
from plancheck.quantities.ranges import Range, figures_in

_ANY_SIZE = Range(low=0.0)
_METRIC_UNITS = {"mm", "cm", "m", "sqm", "L", "N", "kN", "kg", "Pa", "kPa", "MPa", "lx"}


def as_printed(
    law: Law, node: tree.Node, own: Column, limits: Column, kind: str, elements: Callable[[str], Sequence[Element]]
) -> Column:
    """`own` is the column of `node`. A metric figure between its limit and the printed rounding counts as the limit."""
    if not any(map(_has_a_figure, set(own.partial))):
        return own
    beside, dimension = law.vocabulary.metric_figures.beside, node.type.dimension
    zones = {
        stated: own_zones
        for stated in set(limits.partial)
        if (own_zones := [(limit, Range(min(limit, *near), max(limit, *near)))
            for limit in possible(stated) if isinstance(limit, float) and (near := beside(dimension, limit))])
    }  # fmt: skip
    if not zones:
        return own
    pairs = set(zip(own.partial, limits.partial, strict=True))
    moved = {pair: new for pair in pairs if (new := _moved(pair[0], zones.get(pair[1], ()))) != pair[0]}
    if not moved:
        return own
    facts = list(dependencies(law, [node]).facts)

    def is_metric(row: int) -> bool:
        holders = ((elements(k)[row : row + 1] if k == kind else elements(k), name) for k, name in facts)
        return any(_is_metric(holder.stated.get(name)) for listed, name in holders for holder in listed)

    rows = enumerate(zip(own.partial, limits.partial, strict=True))
    return column_of([moved[pair] if pair in moved and is_metric(row) else pair[0] for row, pair in rows])


def _has_a_figure(cell: Cell) -> bool:
    """A fact that is left out could be anything from nothing up, and no rounding moves that."""
    return any(own is not UNKNOWN and own != _ANY_SIZE for own in possible(cell))


def _moved(cell: Cell, zones: Sequence[tuple[float, Range]]) -> Cell:
    if isinstance(cell, frozenset):
        return gathered(_moved(member, zones) for member in cell)
    for limit, zone in zones if numbers_among(possible(cell)) else ():
        if not isinstance(cell, Range):
            cell = limit if zone.holds(cell) else cell
            continue
        if zone.holds(cell.low):
            cell = replace(cell, low=limit, includes_low=True)
        if zone.holds(cell.high):
            cell = replace(cell, high=limit, includes_high=True)
    return cell


def _is_metric(text: str | None) -> bool:
    with suppress(Refusal):
        return any(name in _METRIC_UNITS for figure in figures_in(text or "") for name, _ in figure.unit.factors)
    return False
