"""Tells the rows that are elements from group headings, subtotals, totals and notes."""

import re
from functools import cached_property
from math import isclose

from plancheck.buildings.readers.schedules.layout import FIGURE, TITLE_WORD, ScheduleTable
from plancheck.buildings.readers.schedules.names import words
from plancheck.documents.scalars import says_unknown
from plancheck.documents.sheets import MergedText, own_cells
from plancheck.errors import Problems, Refusal, quoted
from plancheck.patterns import lazy_pattern
from plancheck.quantities.reading import read_measurement

_TOTALS = lazy_pattern(r"(?:sub-? ?|grand )?totals?(?:$|[: ])|sum$", re.IGNORECASE)
_NOT_AN_ID = lazy_pattern(r"(?i:total|sum$)|: \d+$|^# |^```", re.MULTILINE)
_FOOTER = lazy_pattern(r".*: \d+|.+ (?:sub-?)?totals?:?", re.IGNORECASE)
_CODE = lazy_pattern(r"\S*\d\S*|[A-Z]{1,2}")
_WORDS_IN_A_NOTE = 5


class BodyRows:
    """The rows under one table's headers. `key` is the column that names a row, if one does."""

    def __init__(self, table: ScheduleTable, span: range, width: int, key: int | None, problems: Problems) -> None:
        self._table, self._sheet, self._span = table, table.sheet, span
        self._width, self._key, self._problems = width, key, problems
        self.elements: list[int] = []
        self.passed_over: list[int] = []
        self.headings: list[int] = []
        """The rows passed over that hold only words."""
        self._group_start = 0
        self._has_codes: bool | None = None

    def list_all(self) -> None:
        """For a list of facts, which has no totals or groups."""
        for number in self._span:
            row = self._sheet.rows[number]
            if row and row[0].startswith(("# ", "```")) and not any(row[1:]):
                self.passed_over.append(number)
            elif any(row) and row not in self._table.heading:
                self._keep(number)

    def sort(self) -> None:
        rows, width, key, heading = self._sheet.rows, self._width, self._key or 0, self._table.heading
        unused = set(words().unused)
        for number in self._span:
            row = rows[number]
            if len(row) < width:
                row += [""] * (width - len(row))
            is_plain = len(row) - row.count("") > 1 and row[key] and type(row[key]) is str and type(row[1]) is str
            is_plain = is_plain and row[1].lower() not in unused
            lead = f"{row[0]}\n{row[key]}" if key else row[0]
            if row in heading or not (is_plain or own_cells(row)):
                self._end_group()
            elif (is_plain and not _NOT_AN_ID.search(lead)) or self._is_element(number):
                self._keep(number)
            else:
                self._end_group()
                self.passed_over.append(number)
        self._end_group()

    def _keep(self, number: int) -> None:
        row, width = self._sheet.rows[number], self._width
        if len(row) > width and self._sheet.delimiter and any(row[width:]):
            remedy = f"Put quotes round any cell that holds {quoted(self._sheet.delimiter)}, or add a header."
            self._problems.add(self._sheet.source(number, width), "This row has more cells than the header.", remedy)
        else:
            row += [""] * (width - len(row))
            self.elements.append(number)

    def _is_element(self, number: int) -> bool:
        row = self._sheet.rows[number]
        first, *others = own_cells(row)
        mark = row[self._key] if self._key is not None else ""
        if first.startswith(("# ", "```")) and not others:
            return False
        for name in (mark, first) if not mark or self._key else (mark,):
            if _TOTALS.match(name) and self._is_total(name, number, mark):
                return False
        if _FOOTER.fullmatch(first) and all(map(FIGURE.match, others)) and len(others) < max(self._width - 1, 2):
            return False
        if others and all(cell.lower() in words().unused for cell in others):
            return False
        if others or self._width == 1 or (first != mark and isinstance(mark, MergedText)):
            return True
        is_across = len(row) > 1 and isinstance(row[1], MergedText) and row[1] == row[0]
        is_figure = FIGURE.match(first) and len(first.split()) < _WORDS_IN_A_NOTE and not is_across
        if is_figure and not (self._is_closed_by_footer(first, number) or self._names_group(first, number)):
            return True  # if it is a sum, the end of its group shows it
        if first == mark and not self._is_heading(first, number):
            return True
        self.headings.append(number)
        return False

    def _is_total(self, name: str, number: int, mark: str) -> bool:
        """`Total length` heads a sum, but `Total privacy fence` may be an element."""
        row = own_cells(self._sheet.rows[number])
        others = [cell for cell in row if cell != name and not says_unknown(cell)]
        if not any(map(str.isalpha, _TOTALS.sub("", name, count=1))) or (not mark and self._key is not None):
            return True
        if not all(map(FIGURE.match, others)):
            return False
        if others and not any(len(own_cells(self._sheet.rows[at])) > len(row) for at in self.elements[-1:]):
            remedy = "Call it just 'Total', or give it an id that does not start with that word."
            source = self._sheet.source(number, self._key or 0)
            self._problems.add(source, "This row could be a total or an element.", remedy)
        return True

    def _is_heading(self, text: str, number: int) -> bool:
        """A mark with no facts is an element still to be described, so a heading must show that it is one."""
        rows = self._sheet.rows
        if any(isinstance(cell, MergedText) and cell == text for cell in rows[number]) or TITLE_WORD.search(text):
            return True
        if text.endswith(":") or len(text.split()) >= _WORDS_IN_A_NOTE:
            return True
        if self._is_closed_by_footer(text, number):
            return True
        if self._has_codes is None:
            marks = [self._sheet.cell(at, self._key or 0) for at in self._span if len(own_cells(rows[at])) > 1]
            self._has_codes = bool(marks) and 2 * sum(bool(_CODE.fullmatch(mark)) for mark in marks) > len(marks)
        if self._names_group(text, number):
            return True
        starts_group = len(self.elements) == self._group_start
        is_plural = text.lower().endswith("s") and self._leads_rows(number)
        return self._has_codes and not _CODE.fullmatch(text) and (starts_group or is_plural)

    def _names_group(self, text: str, number: int) -> bool:
        return " " in text and bool(re.fullmatch(words().groups, text, re.IGNORECASE)) and self._leads_rows(number)

    def _is_closed_by_footer(self, text: str, number: int) -> bool:
        """A footer such as `Entry: 2` repeats its heading."""
        return self._footers.get(text, -1) > number

    @cached_property
    def _footers(self) -> dict[str, int]:
        firsts = ((at, cell) for at in self._span for cell in own_cells(self._sheet.rows[at])[:1])
        return {cell.rpartition(": ")[0]: at for at, cell in firsts if _FOOTER.fullmatch(cell)}

    def _leads_rows(self, number: int) -> bool:
        below = (own_cells(self._sheet.rows[at]) for at in range(number + 1, min(number + 3, self._span.stop)))
        return len(next(filter(None, below), [])) > 1

    def _end_group(self) -> None:
        """Take off any rows at the end of a group that only add up the rows above them."""
        while len(self.elements) > 1 and len(self.elements) > self._group_start and self._is_sum():
            self.passed_over.append(self.elements.pop())
        self._group_start = len(self.elements)

    def _is_sum(self) -> bool:
        rows = self._sheet.rows
        last, above = rows[self.elements[-1]], rows[self.elements[-2]]
        filled = [at for at, cell in enumerate(last) if cell]
        if len(filled) >= sum(map(bool, above)):
            return False
        title = own_cells(rows[self.headings[-1]])[0] if self.headings else None
        after_heading = [at for at in self.elements[:-1] if not self.headings or at > self.headings[-1]]
        for group in filter(None, (self.elements[self._group_start : -1], after_heading, self.elements[:-1])):
            is_label = last[0] == title or (last[0] == str(len(group)) and len(filled) > 1 and not self._is_run(group))
            sums = [at for at in filled if at or not is_label]
            if self._key not in sums and all(self._adds_up(group, at, last[at]) for at in sums):
                return len(group) > 1 or is_label or len(filled) == 1
        return False

    def _is_run(self, group: list[int]) -> bool:
        """Whether the marks count up from 0, so that a last mark of 3 after three rows is no count of them."""
        return self._key == 0 and self._sheet.cell(group[-1], 0) == str(len(group) - 1)

    def _adds_up(self, group: list[int], column: int, text: str) -> bool:
        try:
            total = read_measurement(text)
            cells = (self._sheet.cell(at, column) for at in group)
            parts = [read_measurement(cell) for cell in cells if FIGURE.match(cell)]
        except Refusal:
            return False
        rounding = sum(part.step for part in (*parts, total)) / 2
        slack = min(rounding, 0.05 * total.value)
        # Rooms that are not placed have no area, and their footer says 0.
        return (bool(parts) or not total.value) and isclose(
            total.value, sum(part.value for part in parts), abs_tol=slack, rel_tol=1e-4
        )
