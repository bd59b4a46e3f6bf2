"""Makes an element of each row of a table, or several where the row has a count."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import Proposed
from plancheck.buildings.readers.schedules.cells import is_blank
from plancheck.buildings.readers.schedules.fact_table import FactTable
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.kinds import NO_KIND, rows_by_kind
from plancheck.buildings.readers.schedules.layout import FIGURE
from plancheck.buildings.readers.schedules.names import ID_KEYS, words
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_undecided, says_unknown, spaced
from plancheck.documents.sheets import MergedText, own_cells, too_many_rows
from plancheck.errors import Problem, quoted
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.limits import ELEMENTS
from plancheck.phrasing import first_few

ID_HEADERS = tuple(map(plain_name, ID_KEYS))
_COUNT = re.compile(r"\(?(\d{1,9})(?:\.0+)?\)? ?(?:ea\.?|each|pcs?\.?|nos?\.?|units?)?", re.IGNORECASE | re.ASCII)


class ElementRows:
    """`marks` counts the elements under each kind and mark, and is shared by the tables of a sheet."""

    def __init__(
        self, table: HeadedSheet, kinds: set[str], has_types: bool, marks: Counter[tuple[str, str]], draft: Draft
    ) -> None:
        self._table, self._sheet, self._log = table, table.sheet, table.log
        self._kinds, self._marks, self._draft = kinds, marks, draft
        self._kind = table.take(["kind"])
        own_ids = [f"{plain_name(kind)}_{word}" for kind in kinds for word in ("id", "mark", "no", "number")]
        self._id = table.take_role("id", only_own=True)
        self._id = table.take([*ID_HEADERS, *own_ids]) if self._id is None else self._id
        self._count = table.take_role("count")
        # A mark with a count names a type, and so may any id under a less certain header.
        self._may_repeat = self._id is None or self._count is not None or table.log.is_lenient
        if self._id is None or not table.is_filled(self._id):
            usual = table.take_role("id")
            self._id, self._may_repeat = (self._id, self._may_repeat) if usual is None else (usual, True)
        self._name = table.take_role("name", only_own=True)
        self._name = table.take(["name", "mark"]) if self._name is None else self._name
        self._name = table.take_role("name") if self._name is None else self._name
        self._id = self._name if self._id is None else self._id
        self._type = table.take(["type"] if has_types else [])
        self._numbered: list[str] = []
        self._several: list[str] = []

    def read(self) -> None:
        if self._kind is None and not self._kinds - set(SINGLE_KINDS):
            raise NO_KIND
        body = self._table.body(self._id)
        for kind, rows in rows_by_kind(self._table, body, self._kinds, self._kind, self._id).items():
            self._read_kind(kind, rows)
        if self._numbered:
            self._log.notes.append(
                f"Rows of {self._sheet} with no id are called by number: {first_few(self._numbered)}."
            )
        if self._several:
            self._log.notes.append(
                f"In {self._sheet}, these marks stand for several elements, which are numbered from #2 on:"
                f" {first_few(list(dict.fromkeys(self._several)))}."
            )

    def _read_kind(self, kind: str, rows: list[int]) -> None:
        table, sheet, key = self._table, self._sheet, self._id or 0
        kind_text = Text(kind, sheet.source(rows[0], key))
        naming = (table.texts(rows, column) for column in (self._id, self._name, self._type))
        counts = self._counts(rows)
        facts = FactTable(table, rows, kind)
        for row, name, label, type_name, count, typed in zip(rows, *naming, counts, facts, strict=True):
            source = sheet.source(row, key)
            may_repeat = self._may_repeat
            if kind in SINGLE_KINDS:
                name, may_repeat = name if name and plain_name(name) != kind else kind, False
            elif says_unknown(name) or type(name) is MergedText or name[0] == "-":
                if not (name := self._stand_in(row, name, bool(typed[0]))):
                    continue
                may_repeat = True
            elif name.lower() == "none" and not typed[0]:
                self._draft.empty_kinds.append(Text(kind, source))
                continue
            element = DraftElement(kind_text, name, source, label="" if says_unknown(label) else label, typed=typed)
            if self._type is not None and not says_unknown(type_name):
                element.type = sheet.text(row, self._type)
            if element.type or facts.has_undecided:
                element.facts = facts.in_doubt(row) | typed[1].withdrawn()
            if facts.links:
                element.proposed = self._links(row, facts)
            if may_repeat:
                self._add_copies(element, count)
            else:
                self._draft.elements.append(element)
        self._doubt_sums(kind, facts, [row for row, count in zip(rows, counts, strict=True) if count > 1])

    def _stand_in(self, row: int, name: str, has_facts: bool) -> str:
        """The id for a row that has none of its own. Empty if the row is no element."""
        sheet, cells = self._sheet, own_cells(self._sheet.rows[row])
        if name and not (says_unknown(name) or is_blank(name)):
            stated = [cell for at, cell in enumerate(sheet.rows[row]) if at != self._id and own_cells([cell])]
            return name if type(name) is not MergedText or any(map(FIGURE.match, stated)) or len(stated) > 1 else ""
        if len(cells) == 1 and len(self._table.headers) > 1 and self._id is not None:
            if has_facts:
                remedy = "Give it one, or write 'Total' there if it sums others."
                self._log.problems.add(sheet.source(row, self._id), "The row has no id.", remedy)
            else:
                self._log.notes.append(f"Row {sheet.place(row)} of {sheet} has no id and no fact, and is left out.")
            return ""
        self._numbered.append(sheet.place(row))
        return f"{sheet.name or Path(sheet.file).stem} row {sheet.place(row)}"

    def _add_copies(self, element: DraftElement, count: int) -> None:
        key = (element.kind, element.id)
        numbers = range(self._marks[key] + 1, self._marks[key] + count + 1)
        self._marks[key] += count
        if self._marks[key] > 1:
            self._several.append(element.id)
        for suffix in (f" #{number}" if number > 1 else "" for number in numbers):
            label = element.label + suffix if element.label else ""
            self._draft.elements.append(replace(element, id=element.id + suffix, label=label) if suffix else element)

    def _counts(self, rows: list[int]) -> list[int]:
        if self._count is None:
            return [1] * len(rows)
        counts = []
        for row, text in zip(rows, self._table.texts(rows, self._count), strict=True):
            figure, source = _COUNT.fullmatch(text), self._sheet.source(row, self._count)
            counts.append(int(figure[1]) if figure else 1)
            if not counts[-1]:
                self._log.notes.append(f"{source} gives a count of 0, so the row is left out.")
            elif not figure and (says_undecided(text) or not (says_unknown(text) or is_blank(text))):
                problem = Problem(source, f"{quoted(text)} is not a count, so the row counts once.", "Give a number.")
                self._log.leave_open("A count was not read", problem)
        if sum(counts) > ELEMENTS:
            raise too_many_rows(self._sheet.file)
        return counts

    def _links(self, row: int, facts: FactTable) -> dict[str, Proposed]:
        found = {}
        for name, positions in facts.links.items():
            for at in reversed(positions):
                if not says_unknown(text := self._sheet.cell(row, at)) and not is_blank(text):
                    method = f"from the column {quoted(self._table.headers[at])}"
                    found[name] = Proposed(text, self._sheet.source(row, at), method)
        return found

    def _doubt_sums(self, kind: str, facts: FactTable, rows: list[int]) -> None:
        for name, column in facts.columns.items():
            if rows and f"{kind}.{name}" in words().sums:
                cause = f"The row stands for several, and this {spaced(name)} could be that of each or of all."
                problem = Problem(self._sheet.source(rows[0], column.position), cause, "Give each its own row.")
                self._log.leave_open(f"A {spaced(name)} may be a sum", problem)
