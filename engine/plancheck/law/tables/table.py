"""Tables, and looking a case up in one. Nothing is ever extrapolated."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, NamedTuple

from plancheck.errors import Source
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NO_ANSWER, Cell
from plancheck.law.citations import Citation
from plancheck.law.tables.headings import ANY, Band, Heading
from plancheck.law.tables.index import Between, Found, Index, positions
from plancheck.law.tables.rows import Rows, TableRow

_LEGEND = {
    "NP": "not permitted",
    "NR": "not required",
    "DR": "that a design is required",
    "n/a": "that the table gives no value",
    "?": "that the cell is unconfirmed",
    "!": "that the cell breaks the trend, as it does in the source",
}


class Layout(NamedTuple):
    """A grid as its author drew it, before any amendment."""

    head: tuple[tuple[str, ...], ...]
    body: tuple[tuple[str, ...], ...]
    side: int
    """How many columns hold keys."""
    changes: tuple[str, ...] = ()
    """What amendments have since done to its cells, in words."""

    @property
    def legend(self) -> list[str]:
        used = {part for line in self.body for text in line for part in (text[-1:], text.partition("^")[0])}
        return [f"{mark} means {words}." for mark, words in _LEGEND.items() if mark in used]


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
    rows: Rows
    source: Source
    notes: Mapping[str, str] = field(default_factory=dict)
    """The text of each note, by its mark."""
    layout: Layout | None = None
    fills_site: bool = False
    """Its one key names a place, and its columns are that place's site values."""

    def __getstate__(self) -> dict[str, Any]:
        return {item.name: getattr(self, item.name) for item in fields(self)}

    @property
    def unconfirmed(self) -> bool:
        return self.rows.unconfirmed

    @cached_property
    def _index(self) -> Index:
        return Index(self.keys, self.rows.keys)

    @cached_property
    def _breakpoints(self) -> dict[int, tuple[Cell, ...]]:
        return {}

    def breakpoints(self, position: int) -> tuple[Cell, ...]:
        """The numbers at which a key's result can change or bend, in rising order; or else its distinct words."""
        if position not in self._breakpoints:
            cells = [cell for cell in dict.fromkeys(keys[position] for keys in self.rows.keys) if cell != ANY]
            if self.keys[position].type.sort == "number":
                cells = sorted({end for cell in cells for end in Band.of(cell)[:2] if math.isfinite(end)})
            self._breakpoints[position] = tuple(cells)
        return self._breakpoints[position]

    def rows_for(self, case: Sequence[Cell]) -> tuple[TableRow, ...]:
        """The one row that holds the case, those that it lies between, or none."""
        found = self._index.find(case)
        return () if found is None else tuple(self.rows[position] for position in positions(found))

    def look_up(self, column: int, case: Sequence[Cell]) -> Cell:
        found = self._index.find(case)
        return NO_ANSWER if found is None else self._cell(column, found)

    def _cell(self, column: int, found: Found) -> Cell:
        if not isinstance(found, Between):
            return self.rows[found].cells[column]
        heading, low, high = self.columns[column], self._cell(column, found.below), self._cell(column, found.above)
        if equal(low, high):
            return low
        if NO_ANSWER in (low, high) or heading.type.sort == "text":
            return NO_ANSWER
        if heading.between:
            return max(low, high) if heading.between == "higher" else min(low, high)
        if heading.type.sort != "number" or math.isinf(low) or math.isinf(high):
            return NO_ANSWER
        return low + (high - low) * found.gone / found.gap
