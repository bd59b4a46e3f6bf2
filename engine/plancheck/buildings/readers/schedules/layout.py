"""Finds the tables of a sheet, each with its title, its rows of headers and the rows under them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from plancheck.buildings.readers.schedules.headers import Header
from plancheck.buildings.readers.schedules.names import ID_KEYS, Names, key, without_unit
from plancheck.documents.sheets import MergedText, Sheet, own_cells
from plancheck.limits import ROWS_ABOVE_HEADER
from plancheck.patterns import lazy_pattern

FIGURE = lazy_pattern(r"[-+.$]?\d(?!d\b)", re.IGNORECASE)
TITLE_WORD = lazy_pattern(r"\b(schedule|legend)s?\b", re.IGNORECASE)
_MOST_HEADER_ROWS = 4


@dataclass(frozen=True)
class ScheduleTable:
    sheet: Sheet
    header_rows: range
    body: range
    title_rows: tuple[int, ...] = ()

    @staticmethod
    def under(sheet: Sheet, header_row: int) -> "ScheduleTable":
        return ScheduleTable(sheet, range(header_row, header_row + 1), range(header_row + 1, len(sheet.rows)))

    @property
    def titles(self) -> list[str]:
        """The nearest first."""
        return [own_cells(self.sheet.rows[row])[0] for row in reversed(self.title_rows)]

    @property
    def heading(self) -> list[list[str]]:
        return [self.sheet.rows[row] for row in self.header_rows]

    def headers(self) -> list[Header]:
        """A band is written over its first column only, and runs on until another header starts."""
        columns = list(zip_longest(*self.heading, fillvalue=""))
        # Revit lifts each ungrouped header to the top row, so that there a band's end is certain.
        is_certain = any(isinstance(cell, MergedText) for column in columns for cell in column)
        is_revit = any(column[0] and not column[-1] for column in columns)
        found, running = [], [""] * len(self.header_rows)
        for column in columns:
            first = next((depth for depth, cell in enumerate(column) if cell), len(column))
            above = [] if is_certain else running[:first]
            running = [*running[:first], *column[first:]] if first < len(column) else [""] * len(column)
            *bands, text = list(dict.fromkeys(filter(None, (*above, *column)))) if any(column) else [""]
            found.append(Header(text, tuple(bands), any(above) and not is_revit))
            if is_revit and first < len(column):
                running[max(depth for depth, cell in enumerate(column) if cell)] = ""
        return found


def is_known(cell: str, names: Names) -> bool:
    return key(cell) in names.known or key(without_unit(cell)[0]) in names.known


def find_tables(sheet: Sheet, kind: str, names: Names) -> list[ScheduleTable]:
    """`kind` is the one that the sheet's or the file's name gives, if any."""
    return _Layout(sheet, kind, names).tables()


class _Layout:
    def __init__(self, sheet: Sheet, kind: str, names: Names) -> None:
        self._sheet, self._rows, self._names = sheet, sheet.rows, names
        self._kind = key(kind)
        self._ids = {*ID_KEYS, *(f"{self._kind} {word}" for word in ("id", "mark", "number") if kind)}

    def tables(self) -> list[ScheduleTable]:
        top = range(min(len(self._rows), ROWS_ABOVE_HEADER))
        first = next((row for row in top if self._is_header(row, is_first=True)), None)
        if first is None:
            wide = (row for row in top if len(own_cells(self._rows[row])) > 1)
            first = next((row for row in filter(self._is_words, wide) if self._facts_in(self._rows[row])), None)
        if first is None:
            return []
        found = [self._table(first, 0)]
        for row in self._breaks(found[0].body.start):
            last = found[-1]
            if row >= last.body.start and (self._is_header(row) or self._follows_title(row)):
                new = self._table(row, last.body.start)
                # A header repeated for a new page or a new group starts nothing.
                if new.heading != last.heading or new.title_rows or len(new.header_rows) > 1:
                    end = min((*new.title_rows, new.header_rows.start))
                    found[-1:] = [replace(last, body=range(last.body.start, end)), new]
        return found

    def _breaks(self, start: int) -> Iterator[int]:
        """The rows where a table could start. This runs on every row of a long schedule, so it looks at little."""
        starts = self._names.known | self._ids
        is_after_gap = False
        for number in range(start, len(self._rows)):
            row = self._rows[number]
            if len(row) - row.count("") < 2 or (type(row[1]) is MergedText and len(own_cells(row)) < 2):
                is_after_gap = True
            elif is_after_gap or row[0].lower() in starts:
                is_after_gap = False
                yield number

    def _is_words(self, row: int) -> bool:
        return not any(map(FIGURE.match, self._rows[row]))

    def _known_in(self, cells: list[str]) -> int:
        return sum(is_known(cell, self._names) or key(cell) in self._ids for cell in cells)

    def _facts_in(self, cells: list[str]) -> int:
        spellings = (key(without_unit(cell)[0]) for cell in own_cells(cells))
        return sum(spelling.removeprefix(f"{self._kind} ") in self._names.of_facts for spelling in spellings)

    def _is_header(self, row: int, is_first: bool = False) -> bool:
        cells = own_cells(self._rows[row])
        has_id = any(key(cell) in self._ids for cell in cells)
        if has_id and is_first:
            return True
        if not self._is_words(row) or any(cell.endswith(":") for cell in cells[:-1] if not cells[-1].endswith(":")):
            return False
        known = self._known_in(cells)
        return known > 1 and (has_id or 2 * known > len(cells) or (is_first and self._facts_in(cells) > 0))

    def _follows_title(self, row: int) -> bool:
        """A table of other matter has headers of its own, which mean nothing here."""
        above = (own_cells(self._rows[at]) for at in range(row - 1, max(row - 3, -1), -1))
        title = next(filter(None, above), [])
        is_title = len(title) == 1 and TITLE_WORD.search(title[0]) and len(title[0].split()) < 6
        return bool(is_title) and not any(character.isdigit() for cell in self._rows[row] for character in cell)

    def _table(self, row: int, floor: int) -> ScheduleTable:
        top, bottom = row, row + 1
        while bottom < len(self._rows) and bottom - top < _MOST_HEADER_ROWS and self._continues(top, bottom):
            bottom += 1
        while top > floor and bottom - top < _MOST_HEADER_ROWS and self._is_band(top - 1, floor):
            top -= 1
        titles: list[int] = []
        for above in range(top - 1, floor - 1, -1):
            cells = own_cells(self._rows[above])
            if floor and (len(cells) > 1 or (titles and not cells)):
                break
            titles[:0] = [above] if cells else []
        # Below another table, only the line next to the headers is a title. The others may be that table's rows.
        kept = [at for at in titles[-1:] if len(own_cells(self._rows[at])[0]) > 4] if floor else titles
        return ScheduleTable(self._sheet, range(top, bottom), range(bottom, len(self._rows)), tuple(kept))

    def _continues(self, top: int, row: int) -> bool:
        """Whether this row is a further row of headers."""
        cells, above = self._rows[row], self._rows[row - 1]
        own = own_cells(cells)
        if not own or cells == self._rows[top] or not self._is_words(row):
            return False
        if not any(own_cells(cells[1:])):
            return key(f"{above[0]} {own[0]}") in self._names.known | self._ids
        if 2 * self._known_in(own) > len(own):
            return True
        pairs = list(zip_longest(above, cells, fillvalue=""))
        is_under_band = any(own_cells([cell]) and not own_cells([over]) for over, cell in pairs)
        is_id_blank = not any(own_cells([cell]) for over, cell in pairs if key(over) in self._ids) and not own_cells(
            cells[:1]
        )
        is_units = all(len(cell.strip("()[]")) < 4 and cell.islower() for cell in own)
        return is_under_band and is_id_blank and not is_units

    def _is_band(self, row: int, floor: int) -> bool:
        cells, own = self._rows[row], own_cells(self._rows[row])
        if not own or not self._is_words(row) or any(":" in cell or TITLE_WORD.search(cell) for cell in own):
            return False
        if len(own) == 1:
            return not cells[0] and any(own_cells(self._rows[row + 1][: cells.index(own[0])]))
        # Between tables, a row of words may be the last element of the one above.
        return not floor or row == floor or len(own_cells(self._rows[row - 1])) < 2
