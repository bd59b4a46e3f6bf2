"""A table under its headers: which rows hold data, and which columns hold ids and the like."""

import re
from collections.abc import Collection, Sequence
from itertools import zip_longest

from plancheck.buildings.readers.schedules.cells import check_cell
from plancheck.buildings.readers.schedules.headers import is_unit, role_of
from plancheck.buildings.readers.schedules.layout import ScheduleTable
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.buildings.readers.schedules.rows import BodyRows
from plancheck.documents.scalars import says_unknown
from plancheck.documents.sheets import header_name, own_cells
from plancheck.errors import Source
from plancheck.phrasing import first_few


class HeadedSheet:
    def __init__(self, table: ScheduleTable, kind: str, names: Names, log: Log) -> None:
        self.table, self.sheet, self.names, self.log = table, table.sheet, names, log
        self.headers = [header.joined(kind, names) for header in table.headers()]
        self.taken: set[int] = set()
        """Columns that are not read as facts."""
        self._kind = kind
        self._span = table.body
        self._join_units_row()

    def header_source(self, position: int) -> Source:
        rows = self.table.header_rows
        row = next((row for row in reversed(rows) if own_cells([self.sheet.cell(row, position)])), rows[-1])
        return self.sheet.source(row, position)

    def take(self, names: Collection[str]) -> int | None:
        """The column with the first of these headers that the table has."""
        for name in names:
            positions = [position for position, header in enumerate(self.headers) if header_name(header) == name]
            for twin in positions[1:]:
                self.repeated(name, positions[0], twin)
            if positions:
                self.taken.update(positions)
                return positions[0]
        return None

    def take_role(self, role: str, only_own: bool = False) -> int | None:
        """The best column that holds something, of those whose header is a usual one or the user's for this role."""
        roles = ((role_of(header, self._kind, self.names), at) for at, header in enumerate(self.headers))
        for rank, position in sorted((rank, at) for (found, rank), at in roles if found == role):
            if position not in self.taken and not (only_own and rank) and self.is_filled(position):
                self.taken.add(position)
                return position
        return None

    def is_filled(self, position: int) -> bool:
        rows = (self.sheet.rows[number] for number in self._span)
        return any(row[position:] and row[position] and len(own_cells(row)) > 1 for row in rows)

    def repeated(self, name: str, first: int, second: int) -> None:
        cause = f"A column for '{name}' is already given at {self.header_source(first)}."
        self.log.problems.add(self.header_source(second), cause, "Keep one of the two.")

    def _join_units_row(self) -> None:
        """Units may stand in a row of their own, under the header."""
        units = [cell.strip("()[] ") for row in self._span[:1] for cell in self.sheet.rows[row]]
        known = [unit for unit in units if not says_unknown(unit)]
        is_dashes = any(units) and all(unit in ("", "-", "–", "—") for unit in units)
        if (known or is_dashes) and len(units) <= len(self.headers) and not units[0] and all(map(is_unit, known)):
            pairs = list(zip_longest(self.headers, units, fillvalue=""))
            for position in (at for at, (header, unit) in enumerate(pairs) if not (header or says_unknown(unit))):
                remedy = "If feet and inches have a column each, join them in one, as in 6'-11\"."
                source = self.sheet.source(self._span[0], position)
                self.log.problems.add(source, "This unit has no header of its own above it.", remedy)
            self.headers = [_with_unit(header, unit) for header, unit in pairs]
            self._span = self._span[1:]

    def body(self, key: int | None, has_totals: bool = True) -> BodyRows:
        """`key` is the column that names a row."""
        body = BodyRows(self.table, self._span, len(self.headers), key, self.log.problems)
        body.sort() if has_totals else body.list_all()
        if body.passed_over:
            places = first_few([self.sheet.place(row) for row in sorted(body.passed_over)], 40)
            self.log.notes.append(f"Rows of {self.sheet} left out as headings, totals or comments: {places}.")
        return body

    def texts(self, rows: Sequence[int], position: int | None) -> list[str]:
        """A column of ids, kinds or the like."""
        if position is None:
            return [""] * len(rows)
        texts = [self.sheet.rows[number][position] for number in rows]
        for number, text in zip(rows, texts, strict=True):
            if type(text) is not str:
                with self.log.problems.gathering(self.sheet.source(number, position), self.headers[position]):
                    check_cell(text)
        return texts


def _with_unit(header: str, unit: str) -> str:
    is_repeated = re.search(rf"[\W_]{re.escape(unit)}[)\]]?$", header, re.IGNORECASE)
    return header if says_unknown(unit) or is_repeated else f"{header} ({unit})"
