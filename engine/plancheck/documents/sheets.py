"""A grid of text, from a CSV file or from one sheet of a workbook."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import zip_longest
from string import ascii_uppercase

from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Source, refuse
from plancheck.limits import ELEMENTS, ROWS_ABOVE_HEADER


class Dated(str):
    """A cell that the spreadsheet holds as a date or a time of day."""

    __slots__ = ()


class Uncalculated(str):
    """A formula that was saved without its result."""

    __slots__ = ()


class Stale(str):
    """A formula's saved result, in a workbook that shows signs of not having been recalculated."""

    __slots__ = ()


class MergedText(str):
    """The text of a merged cell, as it is seen from the other cells that it covers."""

    __slots__ = ()


@dataclass(eq=False)
class Sheet:
    file: str
    name: str
    """Empty for a CSV file."""
    rows: list[list[str]]
    lines: Sequence[int] = ()
    """For a CSV file, the line on which each row starts."""
    delimiter: str = ""

    def __str__(self) -> str:
        return f"{self.file} ({self.name})" if self.name else self.file

    def source(self, row: int, column: int) -> Source:
        cell = f"{_letters(column)}{row + 1}"
        if self.lines:
            return Source(self.file, self.lines[row], f"cell {cell}")
        return Source(self.file, None, f"{self.name}!{cell}")

    def place(self, row: int) -> str:
        """What a note calls this row."""
        return str(row + 1)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def text(self, row: int, column: int) -> Text:
        return Text(self.cell(row, column), self.source(row, column))

    def header_row(self, keys: Collection[str]) -> int | None:
        """The first row with one of these headers. A title may stand above it."""
        top = enumerate(self.rows[:ROWS_ABOVE_HEADER])
        return next((number for number, row in top if any(header_name(cell) in keys for cell in row)), None)


class TurnedSheet(Sheet):
    """A sheet whose columns are read as rows, from row `top` down."""

    def __init__(self, sheet: Sheet, top: int) -> None:
        rows = [list(column) for column in zip_longest(*sheet.rows[top:], fillvalue="")]
        super().__init__(sheet.file, sheet.name, rows, delimiter=sheet.delimiter)
        self._sheet, self._top = sheet, top

    def source(self, row: int, column: int) -> Source:
        return self._sheet.source(self._top + column, row)

    def place(self, row: int) -> str:
        return _letters(row)


def own_cells(row: Iterable[str]) -> list[str]:
    """The cells that hold text, leaving out those that only repeat a merged cell."""
    return [cell for cell in row if cell and not isinstance(cell, MergedText)]


def too_many_rows(file: str) -> InputError:
    cause = f"The file has rows for more than {ELEMENTS:,} elements."
    return refuse(Source(file), cause, "Split the project.")


def header_name(text: str) -> str:
    return plain_name(text.strip(" .:?*#"))


@cache
def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + ascii_uppercase[column % 26]
