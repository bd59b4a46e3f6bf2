"""Looks over a whole plan set once, for all that can be read from it."""

import re
import time
from dataclasses import dataclass, field
from functools import partial

from plancheck.buildings.draft import DrawnTable
from plancheck.buildings.progress import tell
from plancheck.buildings.readers.drawings.certificates import Certificate, find_certificates
from plancheck.buildings.readers.drawings.criteria import Statement, find_criteria, find_editions
from plancheck.buildings.readers.drawings.grids import DrawnGrid
from plancheck.buildings.readers.drawings.labels import Label, PlanLabels
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.plan_set import PlanSet
from plancheck.buildings.readers.drawings.schedules import FoundSchedule, kinds_by_columns, scheduled_kinds
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace, Word
from plancheck.buildings.readers.drawings.stray_rows import RowShape, stray_rows
from plancheck.buildings.readers.drawings.tables import TableFinder
from plancheck.buildings.readers.drawings.title_blocks import PlanSheet
from plancheck.buildings.readers.drawings.withdrawals import is_struck_out, stamp_on, withdrawn_rows
from plancheck.buildings.readers.drawings.wording import compiled, wording
from plancheck.buildings.readers.schedules.layout import TITLE_WORD, is_known
from plancheck.buildings.readers.schedules.names import ROLES, Names, key, without_unit
from plancheck.errors import Refusal
from plancheck.limits import PDF_SECONDS_A_SET

_MOST_ANCHORS = 400
_MARKS = ("mark", "id")


@dataclass
class PlanSurvey:
    schedules: list[FoundSchedule] = field(default_factory=list)
    untitled: list[tuple[PlanSheet, DrawnGrid]] = field(default_factory=list)
    """Tables with a schedule's columns, whose kind nothing tells."""
    titles: list[tuple[str, SheetPlace]] = field(default_factory=list)
    """Every title of a schedule, whether or not its table was found."""
    strays: list[tuple[str, SheetPlace]] = field(default_factory=list)
    """The marks of rows that stand outside any table."""
    criteria: list[Statement] = field(default_factory=list)
    editions: list[Statement] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    certificates: list[Certificate] = field(default_factory=list)
    unread: dict[int, str] = field(default_factory=dict)
    """By page, why it could not be read."""
    superseded: dict[int, str] = field(default_factory=dict)
    """By page, the words that it is stamped with."""


def survey(plans: PlanSet, names: Names, drawn: tuple[DrawnTable, ...] = ()) -> PlanSurvey:
    """It is kept with the set. `drawn` are the reviewer's boxes on this set."""
    asked = (names.known, tuple(names.vocabulary.kinds), tuple(table[1:4] for table in drawn))
    return plans.once(asked, _Surveyor(plans, names, drawn).survey)


def table_in(plans: PlanSet, page: int, box: Box, names: Names) -> DrawnGrid | None:
    """What a box that the reviewer has drawn holds."""
    return _Surveyor(plans, names, ()).finder(plans.page(page)).in_box(box)


def _without_kind(header: str) -> str:
    """`Door Size` is a size."""
    first, _, rest = header.partition(" ")
    return rest if rest and first.lower() in wording().schedules else header


class _Surveyor:
    def __init__(self, plans: PlanSet, names: Names, drawn: tuple[DrawnTable, ...]) -> None:
        self._plans, self._names, self._drawn = plans, names, drawn
        self._found = PlanSurvey()
        self._tables: dict[int, list[Box]] = {}

    def survey(self) -> PlanSurvey:
        found, pages = self._found, self._plans.pages()
        deadline = time.monotonic() + PDF_SECONDS_A_SET
        for page, sheet in zip(pages, self._plans.sheets(), strict=True):
            tell(f"Looking for schedules and labels on sheet {page.number} of {len(pages)}")
            try:
                if time.monotonic() > deadline:
                    raise Refusal("The time for reading the set ran out before it.")
                if stamp := stamp_on(page):
                    found.superseded[page.number] = stamp
                else:
                    self._look_over(page, sheet)
            except Refusal as refusal:
                found.unread[page.number] = refusal.cause
        found.certificates = list(find_certificates([page for page in pages if page.number not in found.superseded]))
        shapes = [RowShape(own.grid, pages[own.sheet.page - 1]) for own in found.schedules]
        found.strays = [row for at, boxes in self._tables.items() for row in stray_rows(pages[at - 1], shapes, boxes)]
        tell("")
        return found

    def finder(self, page: Page) -> TableFinder:
        return TableFinder(page, partial(self._plans.lines, page.number), self._is_name, self._is_title)

    def _is_name(self, text: str) -> bool:
        return len(text) < 40 and any(is_known(own, self._names) for own in {text, _without_kind(text)})

    def _is_title(self, text: str) -> bool:
        return bool(self._kinds(text)) or any(compiled(form.title).search(text) for form in wording().other_titles)

    def _kinds(self, title: str) -> set[str]:
        is_title = TITLE_WORD.search(title) or re.search(r"(?i)(s|list|sched)\W*$", title)
        return scheduled_kinds(title, self._names.vocabulary) if is_title else set()

    def _look_over(self, page: Page, sheet: PlanSheet) -> None:
        found, finder = self._found, self.finder(page)
        boxes = self._tables[page.number] = []
        for table in (table for table in self._drawn if table.page == page.number):
            if grid := finder.in_box(Box(*table.box)):
                kinds = {self._names.vocabulary.kind(table.kind)} if table.kind else self._kinds(grid.title)
                self._add(sheet, grid, grid.title or f"{table.kind} table".strip(), kinds)
                boxes.append(Box(*table.box))
        drawn = list(boxes)
        for grid in finder.from_headers(self._anchors(page)):
            if not any(box.gap_to(grid.box.grown(-5)) == 0 for box in drawn):
                self._add(sheet, grid, grid.title, self._kinds(grid.title) or kinds_by_columns(grid.title, grid))
                boxes.append(grid.box)
        titles = (own for own in page.phrases if TITLE_WORD.search(own.text) and len(own.text.split()) < 6)
        found.titles += [(own.text, SheetPlace(page.number, own.box)) for own in titles if self._kinds(own.text)]
        lines = partial(self._plans.lines, page.number)
        criteria = (own for own in find_criteria(page, lines) if not page.is_marked_over(own.place.box))
        found.criteria += [own for own in criteria if not is_struck_out(own.place.box, page, lines())]
        found.editions += find_editions(page)
        labels = PlanLabels(page, sheet.title, boxes)
        found.labels += [*labels.rooms(), *labels.call_sizes()]
        if sheet.unreadable and not boxes:
            found.unread[page.number] = sheet.unreadable

    def _anchors(self, page: Page) -> list[Word]:
        """Headers that a schedule uses, and that have another header in line with them."""
        named = [own for phrase in page.phrases for own in self._names_in(phrase, page)][:_MOST_ANCHORS]

        def is_in_line(own: Word, other: Word) -> bool:
            across, down = sorted(abs(first - second) for first, second in zip(own.middle, other.middle, strict=True))
            return other.text != own.text and across < 4 * own.size and down < 60 * own.size

        return [
            own
            for own in named
            if (key(own.text) in _MARKS or self._gives_fact(own.text, ("not_used",)))
            and any(is_in_line(own, other) for other in named)
        ]

    def _names_in(self, phrase: Word, page: Page) -> list[Word]:
        """In narrow columns, several headers run together as one phrase."""
        if self._is_name(phrase.text):
            return [phrase]
        parts = phrase.text.split()
        if not (len(parts) > 1 and self._is_name(parts[0]) and 2 * sum(map(self._is_name, parts)) > len(parts)):
            return []
        box = phrase.box
        return [
            word for word in page.words if word.text in parts and self._is_name(word.text) and box.holds(word.middle)
        ]

    def _gives_fact(self, header: str, roles: tuple[str, ...] = ROLES) -> bool:
        name, vocabulary = without_unit(header)[0], self._names.vocabulary
        name = name if is_known(name, self._names) else _without_kind(name)
        kinds = [kind for kind in map(str, wording().schedules) if kind in vocabulary.kinds]
        meanings = {(self._names.usual(kind) | self._names.own(kind)).get(key(name)) for kind in kinds}
        return bool(meanings - {None, *roles}) or any(vocabulary.find(kind, key(name)) for kind in kinds)

    def _add(self, sheet: PlanSheet, grid: DrawnGrid, title: str, kinds: set[str]) -> None:
        found, rows = self._found, grid.rows
        withdrawn = withdrawn_rows(grid, self._plans.page(sheet.page), partial(self._plans.lines, sheet.page))
        for other in found.schedules:
            is_same = other.grid.rows == rows and len(other.withdrawn) >= len(withdrawn)
            if is_same and (kinds == other.kinds or not (kinds or TITLE_WORD.search(title))):
                other.repeats.append(sheet)
                return
            # A long schedule carries on beside itself, with its headers but no title.
            if not kinds and not title and other.sheet is sheet and other.grid.rows[0] == rows[0]:
                title, kinds = f"{other.title}, continued", other.kinds
        if kinds:
            found.schedules.append(FoundSchedule(sheet, grid, title, kinds, withdrawn=withdrawn))
        elif (
            not TITLE_WORD.search(title) and sum(map(self._gives_fact, {cell for row in rows[:3] for cell in row})) > 1
        ):
            found.untitled.append((sheet, grid))
