"""Reads schedules: a row for each element, or a list of facts and values for the site, the building or the project."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import Project
from plancheck.buildings.readers.project import read_project_file
from plancheck.buildings.readers.schedules.columns import FactColumn, check_cell, decimal_mark, match_header
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet, unused_words
from plancheck.documents.nodes import Items, Section, Text
from plancheck.documents.scalars import plain_name, says_unknown
from plancheck.documents.sheets import Sheet, header_name
from plancheck.documents.yaml_text import checked_format
from plancheck.errors import Problems, Refusal, Source, refuse
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Vocabulary
from plancheck.limits import ROWS_ABOVE_HEADER

_ID_HEADERS = ("id", "globalid", "global_id", "mark")
KEY_HEADERS = (*_ID_HEADERS, "fact")


def is_project_sheet(sheet: Sheet) -> bool:
    return plain_name(sheet.name or Path(sheet.file).stem) == "project" and sheet.header_row(["fact"]) is not None


def read_project_sheet(sheet: Sheet) -> Project:
    """The keys of `project:`, one a row."""
    problems = Problems()
    section = Section(Source(sheet.file, None, sheet.name))
    table, rows, key_column, value_column = _listing(sheet, problems, [])
    for row in rows:
        key, text = sheet.text(row, key_column), sheet.text(row, value_column)
        with problems.gathering(text.source, key):
            check_cell(table.sheet.cell(row, value_column), is_figure=False)
            if key in section:
                raise Refusal("It is repeated.", "Keep one of the two.")
            if plain_name(key) == "format":
                checked_format(Section(key.source, [("format", text)]), sheet.file)
            elif plain_name(key) in ("packs", "files", "scope", "partly_listed") and not says_unknown(text):
                section[key] = Items(text.source, (Text(part.strip(), text.source) for part in re.split("[,;]", text)))
            elif not says_unknown(text):
                section[key] = text
    problems.raise_any()
    return read_project_file(Section(section.source, [("project", section)]), Path(sheet.file).parent).project


def read_schedules(sheets: list[Sheet], has_types: bool, must_give: bool, vocabulary: Vocabulary) -> Draft:
    """The sheets of one file, each as a part. If the file `must_give` a schedule, it is refused without one."""
    draft, problems = Draft(), Problems()
    left_out: list[_Schedule] = []
    for sheet in (sheet for sheet in sheets if any(map(any, sheet.rows))):
        schedule = _Schedule(sheet, has_types, vocabulary, problems)
        if schedule.is_meant():
            with problems.gathering(Source(sheet.file, None, sheet.name)):
                draft.parts.append(schedule.read())
        else:
            left_out.append(schedule)
    if must_give and not draft.parts and not problems.found:
        remedy = "Give a header row with 'id' or 'mark', and name the sheet or the file after a kind, as in 'walls'."
        problems.add(Source(sheets[0].file) if sheets else None, "The file holds no schedule.", remedy)
    problems.raise_any()
    draft.notes += [f"{schedule.sheet} is not a schedule of elements, and is not used." for schedule in left_out]
    return draft


class _Schedule:
    def __init__(self, sheet: Sheet, has_types: bool, vocabulary: Vocabulary, problems: Problems) -> None:
        self.sheet = sheet
        self._has_types = has_types
        self._vocabulary = vocabulary
        self._draft = Draft()
        self._problems = problems
        self._named_kinds = _kinds_in(sheet.name, vocabulary)
        kinds = self._named_kinds or _kinds_in(Path(sheet.file).stem, vocabulary)
        self._kind = min(kinds) if len(kinds) == 1 else ""
        own_ids = (f"{plain_name(self._kind)}_{word}" for word in ("id", "mark", "no", "number") if self._kind)
        self._ids = [*_ID_HEADERS, *own_ids]
        self._header_row = sheet.header_row(self._ids)

    def is_meant(self) -> bool:
        """A workbook also holds covers and legends. A sheet that may hold elements is never passed over."""
        if re.search(r"\b(types|legends?|notes)$", self.sheet.name, re.IGNORECASE):
            return False
        if self._named_kinds or not self.sheet.name:
            return True
        headers = [] if self._header_row is None else self.sheet.rows[self._header_row]
        is_listing = self._kind in SINGLE_KINDS and self.sheet.header_row(["fact"]) is not None
        has_kind = "kind" in map(_without_unit, headers) or bool(self._kind and headers)
        return is_listing or has_kind or self._facts_among(headers) > 1 or self._is_turned()

    def _facts_among(self, headers: Iterable[str]) -> int:
        names = map(_without_unit, headers)
        return sum(any(self._vocabulary.find(kind, name) for kind in self._vocabulary.kinds) for name in names)

    def _is_turned(self) -> bool:
        """The facts run down the first column, and the elements across."""
        if self._header_row is None:
            return False
        headers, *rows = self.sheet.rows[self._header_row : self._header_row + ROWS_ABOVE_HEADER]
        return not self._facts_among(headers) and self._facts_among(row[0] for row in rows if row) > 1

    def read(self) -> Draft:
        kind = self._kind
        if self._is_turned():
            raise Refusal("The elements run across the columns.", "Give each element a row, and each fact a column.")
        if self._header_row is not None:
            self._read_rows(
                HeadedSheet(self.sheet, self._header_row, self._problems, self._draft.notes), kind, self._ids
            )
        elif kind not in SINGLE_KINDS:
            remedy = "Put one above the column that names the elements, or take the sheet out if it lists none."
            raise Refusal("No row has an 'id' or a 'mark' header.", remedy)
        elif self.sheet.header_row(["fact"]) is None:
            raise Refusal(f"No row has the headers of a list of the {kind}'s facts.", "Head it 'Fact' and 'Value'.")
        else:
            self._read_listing(kind)
        return self._draft

    def _read_rows(self, table: HeadedSheet, sheet_kind: str, ids: list[str]) -> None:
        kind_column = table.take(["kind"])
        if kind_column is None and sheet_kind in ("", *SINGLE_KINDS):
            remedy = "Add a 'kind' column, or name the sheet or the file after one kind, as in 'walls'."
            raise Refusal("Nothing says which kind of element the rows are.", remedy)
        id_column = table.take(ids) or 0
        name_column, type_column = table.take(["name", "mark"]), table.take(["type"] if self._has_types else [])
        rows = table.rows(id_column)
        by_kind: dict[str, list[int]] = {}
        kinds = {"": sheet_kind}
        for row, spelling in zip(rows, table.names(rows, kind_column), strict=True):
            try:
                if spelling not in kinds:
                    kinds[spelling] = self._vocabulary.kind(spelling)
                if not kinds[spelling]:
                    raise Refusal("The row has no kind.", "Give one.")
                by_kind.setdefault(kinds[spelling], []).append(row)
            except Refusal as refusal:
                self._problems.found.append(refusal.at(self.sheet.source(row, kind_column or 0)))
        for kind, own in by_kind.items():
            self._read_kind(table, kind, own, id_column, name_column, type_column)

    def _read_kind(
        self,
        table: HeadedSheet,
        kind: str,
        rows: list[int],
        id_column: int,
        name_column: int | None,
        type_column: int | None,
    ) -> None:
        sheet = self.sheet
        kind_text = Text(kind, sheet.source(rows[0], id_column))
        naming = (table.names(rows, column) for column in (id_column, name_column, type_column))
        facts = table.facts(rows, kind, self._vocabulary)
        for row, name, label, type_name, typed in zip(rows, *naming, facts, strict=True):
            source = sheet.source(row, id_column)
            if kind in SINGLE_KINDS:
                name = name if name and plain_name(name) != kind else kind
            elif says_unknown(name):
                self._problems.add(
                    source, "The row has no id.", "Give it one, or write 'Total' there if it sums others."
                )
                continue
            elif name.lower() == "none" and not typed[0]:
                self._draft.empty_kinds.append(Text(kind, source))
                continue
            element = DraftElement(kind_text, name, source, label="" if says_unknown(label) else label, typed=typed)
            if type_column is not None and not says_unknown(type_name):
                element.type = sheet.text(row, type_column)
            if element.type or table.has_undecided:
                element.facts = typed[1].withdrawn()
            self._draft.elements.append(element)

    def _read_listing(self, kind: str) -> None:
        sheet, problems = self.sheet, self._problems
        table, rows, key_column, value_column = _listing(sheet, problems, self._draft.notes)
        unit_column = table.take(["unit", "units"])
        mark = decimal_mark(sheet, (sheet.cell(row, value_column) for row in rows))
        facts: dict[str, Cell] = {}
        stated: dict[str, Text] = {}
        undecided: dict[str, Text] = {}
        unused = []
        for row, unit in zip(rows, table.names(rows, unit_column), strict=True):
            key, raw = sheet.text(row, key_column), sheet.cell(row, value_column)
            with problems.gathering(key.source):
                found = match_header(f"{key} ({unit})" if unit else key, kind, self._vocabulary)
                if found is None:
                    unused += [unused_words(key, kind, self._vocabulary)] if raw else []
                    continue
                column, name = FactColumn(sheet, value_column, *found), found[0].name
                [cell] = column.read([row], [raw], mark, problems)
                if cell is not None and name in facts:
                    raise Refusal(f"'{name}' is already given at {stated[name].source}.", "Keep one of the two.")
                if column.has_undecided:
                    undecided[name] = sheet.text(row, value_column)
                if cell is not None:
                    facts[name], stated[name] = cell, Text(column.written[raw], sheet.source(row, value_column))
        if unused:
            self._draft.notes.append(f"Rows of {sheet} not used: {', '.join(unused)}.")
        if facts or undecided:
            source = Source(sheet.file, None, sheet.name)
            self._draft.elements.append(
                DraftElement(Text(kind, source), kind, source, undecided, typed=(facts, stated))
            )


def _without_unit(header: str) -> str:
    return header_name(re.split(r"[(\[,]", header)[0])


def _listing(sheet: Sheet, problems: Problems, notes: list[str]) -> tuple[HeadedSheet, list[int], int, int]:
    """The table, its rows, and its columns of facts and of values."""
    header_row = sheet.header_row(["fact"]) or 0
    table = HeadedSheet(sheet, header_row, problems, notes)
    key_column, value_column = table.take(["fact"]) or 0, table.take(["value"])
    if value_column is None:
        raise refuse(sheet.source(header_row, key_column), "No 'Value' header stands beside 'Fact'.", "Add one.")
    return table, table.rows(key_column, has_totals=False), key_column, value_column


def _kinds_in(title: str, vocabulary: Vocabulary) -> set[str]:
    """The kinds that a name such as `Wall Schedule` or `lot-7-doors` mentions."""
    with suppress(Refusal):
        return {vocabulary.kind(title)}
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title).casefold())
    found = set()
    for phrase in (*words, *map(" ".join, pairwise(words))):
        with suppress(Refusal):
            found.add(vocabulary.kind(phrase))
    return found - set(SINGLE_KINDS) or found
