"""A sheet under its header row: which rows hold data, and which columns hold facts."""

import re
from collections.abc import Collection, Iterator, Sequence
from difflib import get_close_matches
from itertools import chain, repeat, zip_longest

from plancheck.buildings.readers.schedules.columns import FactColumn, StatedRow, check_cell, decimal_mark, match_header
from plancheck.documents.scalars import says_unknown
from plancheck.documents.sheets import Sheet, header_name
from plancheck.errors import Problems, Refusal, quoted
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Vocabulary
from plancheck.quantities.units import is_thermal_letter, read_unit

_TOTALS = re.compile(r"(?:sub-?|grand )?totals?(?:$|[: ])|sum$", re.IGNORECASE)
_FIGURE = re.compile(r"[-+.$]?\d")


class HeadedSheet:
    def __init__(self, sheet: Sheet, header_row: int, problems: Problems, notes: list[str]) -> None:
        self.sheet = sheet
        self.headers = sheet.rows[header_row]
        self._header_row = header_row
        self._problems = problems
        self._notes = notes
        self._taken: set[int] = set()
        self._first_row = header_row + 1
        self.has_undecided = False
        """Whether a cell read so far says that its fact is still open."""
        self._join_units_row()

    def take(self, names: Collection[str]) -> int | None:
        """The column with the first of these headers that the table has. It is not read as a fact."""
        for name in names:
            positions = [position for position, header in enumerate(self.headers) if header_name(header) == name]
            for twin in positions[1:]:
                self._repeated(name, positions[0], twin)
            if positions:
                self._taken.update(positions)
                return positions[0]
        return None

    def _join_units_row(self) -> None:
        """Units may stand in a row of their own, under the header."""
        below = self.sheet.rows[self._header_row + 1 : self._header_row + 2]
        units = [cell.strip("()[] ") for row in below for cell in row]
        known = [unit for unit in units if not says_unknown(unit)]
        if known and len(units) <= len(self.headers) and not units[0] and all(map(_is_unit, known)):
            pairs = list(zip_longest(self.headers, units, fillvalue=""))
            for position in (at for at, (header, unit) in enumerate(pairs) if not (header or says_unknown(unit))):
                remedy = "If feet and inches have a column each, join them in one, as in 6'-11\"."
                source = self.sheet.source(self._header_row + 1, position)
                self._problems.add(source, "This unit has no header of its own above it.", remedy)
            self.headers = [header if says_unknown(unit) else f"{header} ({unit})" for header, unit in pairs]
            self._first_row += 1

    def rows(self, key: int, has_totals: bool = True) -> list[int]:
        """Leaves out blank rows, repeats of the header, comments and totals. `key` is the column that names a row."""
        found: list[int] = []
        skipped = []
        width = len(self.headers)
        for number in range(self._first_row, len(self.sheet.rows)):
            row = self.sheet.rows[number]
            if not any(row) or row == self.sheet.rows[self._header_row]:
                continue
            name = self.sheet.cell(number, key) or next(filter(None, row))
            is_comment = row[0].startswith(("# ", "```")) and not any(row[1:])
            if is_comment or (has_totals and _TOTALS.match(name) and self._is_total(name, number, key, found[-1:])):
                skipped.append(str(number + 1))
            elif self.sheet.delimiter and len(row) > width and any(row[width:]):
                remedy = f"Put quotes round any cell that holds {quoted(self.sheet.delimiter)}, or add a header."
                self._problems.add(self.sheet.source(number, width), "This row has more cells than the header.", remedy)
            else:
                row += [""] * (width - len(row))
                found.append(number)
        if skipped:
            self._notes.append(f"Rows of {self.sheet} left out as totals or comments: {', '.join(skipped)}.")
        return found

    def _is_total(self, name: str, number: int, key: int, above: list[int]) -> bool:
        """`Total length` heads a sum, but `Total privacy fence` may be an element."""
        row = self.sheet.rows[number]
        others = [cell for cell in row if cell != name and not says_unknown(cell)]
        if not self.sheet.cell(number, key) or not any(map(str.isalpha, _TOTALS.sub("", name, count=1))):
            return True
        if not all(map(_FIGURE.match, others)):
            return False
        if others and not any(sum(map(bool, self.sheet.rows[at])) > sum(map(bool, row)) for at in above):
            remedy = "Call it just 'Total', or give it an id that does not start with that word."
            self._problems.add(self.sheet.source(number, key), "This row could be a total or an element.", remedy)
        return True

    def names(self, rows: Sequence[int], position: int | None) -> list[str]:
        """A column of ids, kinds or the like."""
        if position is None:
            return [""] * len(rows)
        texts = [self.sheet.rows[number][position] for number in rows]
        for number, text in zip(rows, texts, strict=True):
            if type(text) is not str:
                with self._problems.gathering(self.sheet.source(number, position), self.headers[position]):
                    check_cell(text)
        return texts

    def facts(
        self, rows: Sequence[int], kind: str, vocabulary: Vocabulary
    ) -> Iterator[tuple[dict[str, Cell], StatedRow]]:
        """The known facts of each row, typed and as written."""
        body = [self.sheet.rows[number] for number in rows]
        columns = self._columns(body, kind, vocabulary)
        texts = {name: [row[column.position] for row in body] for name, column in columns.items()}
        numbers = (set(texts[name]) for name, column in columns.items() if column.fact.type.sort == "number")
        mark = decimal_mark(self.sheet, chain.from_iterable(numbers))
        cells = [column.read(rows, texts[name], mark, self._problems) for name, column in columns.items()]
        self.has_undecided |= any(column.has_undecided for column in columns.values())
        for number, values in zip(rows, zip(*cells, strict=True) if cells else repeat(()), strict=False):
            known = {name: cell for name, cell in zip(columns, values, strict=True) if cell is not None}
            yield known, StatedRow(columns, number)

    def _columns(self, body: list[list[str]], kind: str, vocabulary: Vocabulary) -> dict[str, FactColumn]:
        columns: dict[str, FactColumn] = {}
        unused = []
        for position, header in enumerate(self.headers):
            if position in self._taken or not any(row[position] for row in body):
                continue
            source = self.sheet.source(self._header_row, position)
            try:
                found = match_header(header, kind, vocabulary)
            except Refusal as refusal:
                self._problems.found.append(refusal.at(source))
                continue
            if found is None:
                unused.append(unused_words(header, kind, vocabulary) if header else f"the one under {source.detail}")
            elif found[0].name in columns:
                self._repeated(found[0].name, columns[found[0].name].position, position)
            else:
                columns[found[0].name] = FactColumn(self.sheet, position, *found)
        if any(any(row[len(self.headers) :]) for row in body if len(row) > len(self.headers)):
            unused.append("those past the last header")
        if unused:
            self._notes.append(f"Columns of {self.sheet} not used for the kind {kind}: {', '.join(unused)}.")
        return columns

    def _repeated(self, name: str, first: int, second: int) -> None:
        cause = f"A column for '{name}' is already given at {self.sheet.source(self._header_row, first)}."
        self._problems.add(self.sheet.source(self._header_row, second), cause, "Keep one of the two.")


def _is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text[:100])) and not is_thermal_letter(text)
    except Refusal:
        return False


def unused_words(header: str, kind: str, vocabulary: Vocabulary) -> str:
    name = header_name(re.split(r"[(\[]", header)[0])[:100]
    close = get_close_matches(name, vocabulary.kinds[kind], n=1, cutoff=0.8)
    return quoted(header) + (f" (did you mean {close[0]}?)" if close else "")
