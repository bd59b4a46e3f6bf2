"""Tables, and looking a case up in one. Nothing is ever extrapolated."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from plancheck.documents.scalars import same_words
from plancheck.errors import Source
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NO_ANSWER, Cell, Type
from plancheck.law.citations import Citation, Ordinance
from plancheck.law.text.forms import Match


class Band(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True
    includes_high: bool = True

    def holds(self, number: float) -> bool:
        at_low, at_high = math.isclose(number, self.low), math.isclose(number, self.high)
        if at_low or at_high:
            return (self.includes_low or not at_low) and (self.includes_high or not at_high)
        return self.low < number < self.high


@dataclass(frozen=True)
class Heading:
    name: str
    type: Type
    match: Match | None = None
    """How a key is matched. A column has none."""

    @property
    def interpolates(self) -> bool:
        return self.match in ("interpolate", "interpolate-log")

    def matches(self, cell: Cell, wanted: Cell) -> bool:
        if isinstance(cell, Band):
            return cell.holds(wanted)
        return same_words(cell, wanted) if self.type.sort == "text" else equal(cell, wanted)


@dataclass(frozen=True)
class TableRow:
    keys: tuple[Cell, ...]
    """A `Band` under a banded key."""
    cells: tuple[Cell, ...]
    written: tuple[str, ...]
    """The keys and cells as the pack gives them."""
    unconfirmed: bool
    source: Source
    amendments: tuple[Ordinance, ...] = ()


@dataclass(frozen=True, eq=False)
class Table:
    key: str
    pack: str
    name: str
    title: str
    citation: Citation
    note: str
    keys: tuple[Heading, ...]
    columns: tuple[Heading, ...]
    rows: tuple[TableRow, ...]
    source: Source

    @cached_property
    def unconfirmed(self) -> bool:
        return any(row.unconfirmed for row in self.rows)

    @cached_property
    def _axis(self) -> int | None:
        return next((position for position, key in enumerate(self.keys) if key.interpolates), None)

    def rows_for(self, case: Sequence[Cell]) -> tuple[TableRow, ...]:
        """The one row that holds the case, the two that it lies between, or none."""
        axis = self._axis
        rows = [
            row
            for row in self.rows
            if all(key.matches(row.keys[at], case[at]) for at, key in enumerate(self.keys) if at != axis)
        ]
        if axis is None:
            return tuple(rows) if len(rows) == 1 else ()
        if len({row.keys[axis] for row in rows}) < len(rows):
            return ()
        if exact := [row for row in rows if equal(row.keys[axis], case[axis])]:
            return (exact[0],)
        rows.sort(key=lambda row: row.keys[axis])
        below = [row for row in rows if row.keys[axis] < case[axis]]
        return (below[-1], rows[len(below)]) if 0 < len(below) < len(rows) else ()

    def look_up(self, column: int, case: Sequence[Cell]) -> Cell:
        rows = self.rows_for(case)
        cells = [row.cells[column] for row in rows]
        if not rows or NO_ANSWER in cells:
            return NO_ANSWER
        if self._axis is None or equal(cells[0], cells[-1]):
            return cells[0]
        if self.columns[column].type.sort != "number":
            return NO_ANSWER
        points = [rows[0].keys[self._axis], case[self._axis], rows[1].keys[self._axis]]
        low, wanted, high = map(math.log, points) if self.keys[self._axis].match == "interpolate-log" else points
        return cells[0] + (cells[1] - cells[0]) * (wanted - low) / (high - low)
