"""Reads schedules: a row for each element, or a list of facts and values for the site or the building."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from plancheck.buildings.draft import Draft
from plancheck.buildings.readers.schedules.elements import ID_HEADERS, ElementRows
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.kinds import is_other_matter, kinds_in
from plancheck.buildings.readers.schedules.layout import FIGURE, TITLE_WORD, ScheduleTable, find_tables, is_known
from plancheck.buildings.readers.schedules.listings import read_listing
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names, key, without_unit
from plancheck.documents.sheets import Sheet, TurnedSheet, own_cells
from plancheck.errors import Refusal, Source, quoted
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.limits import ROWS_ABOVE_HEADER

KEY_HEADERS = (*ID_HEADERS, "fact", "number", "type_mark", "element_id")
_NAMES_DOWN_A_TURNED_TABLE = 4


def read_schedules(sheets: list[Sheet], has_types: bool, must_give: bool, names: Names) -> Draft:
    """The sheets of one file, each as a part. If the file `must_give` a schedule, it is refused without one."""
    draft, log = Draft(), Log()
    left_out: list[Sheet] = []
    for sheet in (sheet for sheet in sheets if any(map(any, sheet.rows))):
        schedule = Schedule(sheet, names, log)
        if schedule.is_meant():
            with log.problems.gathering(Source(sheet.file, None, sheet.name)):
                draft.parts.append(schedule.read(has_types))
        else:
            left_out.append(sheet)
    if must_give and not draft.parts and not log.problems.found:
        remedy = "Give a header row with 'id' or 'mark', and name the sheet or the file after a kind, as in 'walls'."
        log.problems.add(Source(sheets[0].file) if sheets else None, "The file holds no schedule.", remedy)
    log.problems.raise_any()
    draft.notes = [f"{sheet} is not a schedule of elements, and is not used." for sheet in left_out] + log.notes
    draft.open_matters = log.open_matters
    return draft


class Schedule:
    """One sheet, which may hold several tables. `kinds` are those that it lists, where its name need not tell."""

    def __init__(self, sheet: Sheet, names: Names, log: Log, kinds: set[str] | None = None) -> None:
        self._sheet, self._names, self._log = sheet, names, log
        self._named_kinds = kinds or kinds_in(sheet.name, names.vocabulary)
        self._kinds = self._named_kinds or kinds_in(Path(sheet.file).stem, names.vocabulary)
        self._kind = min(self._kinds) if len(self._kinds) == 1 else ""
        self._is_listing = self._kind in SINGLE_KINDS and sheet.header_row(["fact"]) is not None
        self._tables = find_tables(self._upright(sheet), self._kind, names)

    def _upright(self, sheet: Sheet) -> Sheet:
        """Archicad can give each element a column, with the headers down the side."""
        top = next((at for at, row in enumerate(sheet.rows[:ROWS_ABOVE_HEADER]) if len(own_cells(row)) > 1), 0)
        rows = [row for row in sheet.rows[top : top + ROWS_ABOVE_HEADER] if any(row)]
        down = {row[0] for row in rows if not FIGURE.match(row[0]) and is_known(row[0], self._names)}
        across = max((sum(is_known(cell, self._names) for cell in row[1:]) for row in rows[:4]), default=0)
        is_turned = len(down) >= _NAMES_DOWN_A_TURNED_TABLE and across < 2 and not self._facts_among(rows[0][1:])
        if not is_turned or self._is_listing or sheet.header_row(["fact"]) is not None:
            return sheet
        for row in sheet.rows[:top]:
            self._kinds = kinds_in(" ".join(own_cells(row)), self._names.vocabulary) or self._kinds
        return TurnedSheet(sheet, top)

    def is_meant(self) -> bool:
        """A workbook also holds covers and legends. A sheet that may hold elements is never passed over."""
        if is_other_matter(self._sheet.name):
            return False
        if self._named_kinds or not self._sheet.name or self._is_listing:
            return True
        return any(map(self._may_hold_elements, self._tables))

    def _may_hold_elements(self, table: ScheduleTable) -> bool:
        headers = {key(without_unit(cell)[0]) for row in table.heading for cell in row}
        has_id = not headers.isdisjoint(map(key, ID_HEADERS))
        facts = self._facts_among(headers)
        has_kind = "kind" in headers or bool((self._kind or self._titled(table)) and (has_id or facts))
        return has_kind or facts > 1 or self._is_turned(table)

    def _facts_among(self, headers: Iterable[str]) -> int:
        return sum(key(without_unit(header)[0]) in self._names.of_facts for header in headers)

    def _is_turned(self, table: ScheduleTable) -> bool:
        rows = (table.sheet.rows[number] for number in table.body[:ROWS_ABOVE_HEADER])
        has_facts = any(self._facts_among(row) for row in table.heading)
        is_by_kind = any(key(row[0]) == "kind" for row in table.heading)
        return not (has_facts or is_by_kind) and self._facts_among(row[0] for row in rows if any(row[1:])) > 1

    def _titled(self, table: ScheduleTable) -> set[str]:
        named = (kinds_in(title, self._names.vocabulary) - set(SINGLE_KINDS) for title in table.titles)
        return next(filter(None, named), set())

    def read(self, has_types: bool) -> Draft:
        draft = Draft()
        if self._is_listing:
            draft.elements = read_listing(self._sheet, self._kind, self._names, self._log)
        elif self._kind in SINGLE_KINDS and not any(map(self._may_hold_elements, self._tables)):
            raise Refusal(
                f"No row has the headers of a list of the {self._kind}'s facts.",
                "Give it the headers 'Fact' and 'Value'.",
            )
        elif not self._tables:
            remedy = "Put 'Mark' above the column that names the elements, or take the sheet out if it lists none."
            searched = f"Only the first {ROWS_ABOVE_HEADER} rows were searched."
            raise Refusal(f"No row has an 'id' or a 'mark' header, or the name of a fact. {searched}", remedy)
        marks: Counter[tuple[str, str]] = Counter()
        before: tuple[ScheduleTable, set[str]] | None = None
        for table in self._tables if not self._is_listing else ():
            kinds = self._kinds_of(table, before) if before else self._first_kinds(table)
            if kinds is None:
                place = table.sheet.source(table.header_rows.start, 0)
                self._log.notes.append(
                    f"The table {quoted(table.titles[0])} at {place} lists no elements, and is not used."
                )
                continue
            if self._is_turned(table):
                raise Refusal(
                    "The elements run across the columns.", "Give each element a row, and each fact a column."
                )
            with self._log.problems.gathering(self._source(table, is_first=before is None)):
                headed = HeadedSheet(table, min(kinds) if len(kinds) == 1 else "", self._names, self._log)
                ElementRows(headed, kinds, has_types, marks, draft).read()
            before = table, kinds
        return draft

    def _source(self, table: ScheduleTable, is_first: bool) -> Source:
        if is_first:
            return Source(self._sheet.file, None, self._sheet.name)
        return table.sheet.source(min((*table.title_rows, table.header_rows.start)), 0)

    def _first_kinds(self, table: ScheduleTable) -> set[str]:
        """A title that says it is a schedule's counts for more than the name of a file."""
        for title in table.titles:
            named = kinds_in(title, self._names.vocabulary) - set(SINGLE_KINDS)
            is_only_kinds = len(title.split()) < 3 and title.lower().endswith("s")
            if named and (TITLE_WORD.search(title) or is_only_kinds) and not (self._kind and self._kind in named):
                return named
        return self._kinds - set(SINGLE_KINDS) or self._titled(table)

    def _kinds_of(self, table: ScheduleTable, before: tuple[ScheduleTable, set[str]]) -> set[str] | None:
        """For a table below another. None if it is of other matter, and empty if nothing tells."""
        title = "".join(table.titles[:1])
        is_title = TITLE_WORD.search(title) or title.lower().endswith("s")
        is_alike = table.heading == before[0].heading
        if is_other_matter(title) and not is_alike:
            return None
        if (named := self._titled(table)) and (is_title or not is_alike):
            return named
        if is_alike and not TITLE_WORD.search(title):
            return before[1]
        has_facts = any(self._facts_among(row) for row in table.heading)
        return None if title and not has_facts else set()
