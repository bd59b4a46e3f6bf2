"""Reads a column of facts by its distinct texts."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.buildings.readers.schedules.cells import CellReader, check_cell, is_blank, is_open
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import says_undecided
from plancheck.documents.sheets import Sheet
from plancheck.errors import Refusal
from plancheck.expressions.types import Cell
from plancheck.quantities.decimal_marks import DecimalMark
from plancheck.quantities.reading import read_measurement

_PLAIN_NUMBER = re.compile(r"\d{1,15}(?:\.\d{1,2})?", re.ASCII)


@dataclass(eq=False)
class FactColumn:
    sheet: Sheet
    position: int
    reader: CellReader
    is_lenient: bool = False
    """Its meaning is inferred, so a cell that does not suit leaves the fact open, and refuses nothing."""
    written: dict[str, str] = field(default_factory=dict)
    """For each text that gives a value, that text with the header's unit."""
    undecided: set[str] = field(default_factory=set)
    """The texts that leave the fact open, so that no default fills it."""
    faults: dict[str, Refusal] = field(default_factory=dict)
    sorts: set[type] = field(default_factory=set)
    """Such as `Merged` and `Stale`, of its cells."""
    has_blanks: bool = False
    """Some row gives no value."""

    def read(self, texts: Sequence[str], mark: DecimalMark) -> list[Cell]:
        """The cell of each row, or None where it is unknown."""
        fact = self.reader.fact
        self.sorts = set(map(type, texts))
        if self.sorts == {str}:
            distinct = set(texts)
            cells = self._plain_numbers(distinct)
            others = list(distinct - cells.keys())
        else:
            # Texts that are equal may be of different sorts, such as a date that shows as a number.
            cells, others = {}, [raw for _, raw in set(zip(map(type, texts), texts, strict=True))]
        for raw in others:
            try:
                if leaves_unknown(fact, raw):
                    self.undecided.update([raw] if says_undecided(raw) else [])
                elif raw not in (fact.type.choices or ()) and is_open(raw):
                    self.undecided.add(raw)
                elif not is_blank(raw):
                    check_cell(raw, fact.type.sort != "text" or bool(fact.type.choices))
                    if text := self.reader.as_written(raw, mark):
                        cells[raw], self.written[raw] = fact.read(text), text
            except Refusal as refusal:
                self.faults[raw] = refusal
        for raw in self.faults:
            cells.pop(raw, None)
            self.written.pop(raw, None)
            self.undecided.add(raw)
        self.has_blanks = bool(self.faults) or any(raw not in cells for raw in others)
        return list(map(cells.get, texts))

    def _plain_numbers(self, texts: set[str]) -> dict[str, Cell]:
        """Most cells of a long schedule are bare figures under a header's unit, and these are read together."""
        fact, unit = self.reader.fact, self.reader.meaning.unit
        size = _size_of(unit) if len(self.reader.meaning.facts) == 1 and not self.reader.values else None
        if not size or fact.whole:
            return {}
        cells: dict[str, Cell] = {raw: float(raw) * size for raw in filter(_PLAIN_NUMBER.fullmatch, texts)}
        try:
            for extreme in (min, max) if cells else ():
                fact.check(extreme(cells.values()), "")
        except Refusal:
            return {}
        self.written = {raw: f"{raw} {unit}" for raw in cells}
        return cells

    def stated(self, row: int) -> Text:
        return Text(self.written[self.sheet.cell(row, self.position)], self.sheet.source(row, self.position))

    def withdrawn(self, row: int) -> Text | None:
        """If the cell says in words that the fact is unknown. Unlike an empty cell, a type does not fill it."""
        raw = self.sheet.cell(row, self.position)
        if not raw or raw in self.written:
            return None
        text = raw if says_undecided(raw) else "unknown" if raw in self.undecided else "-"
        return Text(text, self.sheet.source(row, self.position))


def _size_of(unit: str) -> float | None:
    """None where a figure is not just so many of the unit, as a temperature is not."""
    with suppress(Refusal):
        one, two = (read_measurement(f"{figure} {unit}").value for figure in (1, 2))
        return one if unit and two == 2 * one else None
    return None


class StatedRow(Mapping[str, Text]):
    """A row's known facts as written. Each gets its source only when asked for, which keeps a long schedule small."""

    __slots__ = ("_columns", "_number")

    def __init__(self, columns: Mapping[str, FactColumn], number: int) -> None:
        self._columns = columns
        self._number = number

    def __getitem__(self, name: str) -> Text:
        return self._columns[name].stated(self._number)

    def __contains__(self, name: object) -> bool:
        column = self._columns.get(name) if isinstance(name, str) else None
        return column is not None and column.sheet.cell(self._number, column.position) in column.written

    def withdrawn(self) -> dict[str, Text]:
        return {name: text for name, column in self._columns.items() if (text := column.withdrawn(self._number))}

    def __reduce__(self) -> tuple[type, tuple[dict[str, Text]]]:
        return dict, (dict(self),)  # a row sent to another process must not take its whole sheet along

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._columns if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)
