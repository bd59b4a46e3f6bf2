"""Puts to the reviewer whatever a plan set may hold beyond what was read from it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from plancheck.buildings.draft import DraftElement, DrawnTable
from plancheck.buildings.readers.drawings.labels import Label
from plancheck.buildings.readers.drawings.schedules import scheduled_kinds
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace
from plancheck.buildings.readers.drawings.sources import source_on
from plancheck.buildings.readers.drawings.survey import PlanSurvey
from plancheck.buildings.readers.drawings.title_blocks import PlanSheet
from plancheck.buildings.readers.drawings.wording import pattern, room_use, wording
from plancheck.buildings.readers.schedules.log import Log
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problem, Source, quoted
from plancheck.law.vocabulary import Vocabulary
from plancheck.phrasing import first_few

SheetsGiven = dict[tuple[str, str], tuple[str, int]]
"""By its number and title, the file and the page of each sheet that has given something."""

_DRAW_A_BOX = "Draw a box round it and say which kind it lists, or give its rows in another file."


class Gaps:
    def __init__(
        self, found: PlanSurvey, sheets: Sequence[PlanSheet], file: str, vocabulary: Vocabulary, log: Log
    ) -> None:
        self._found, self._sheets, self._file, self._vocabulary, self._log = found, sheets, file, vocabulary, log

    def tell(self, drawn: Iterable[DrawnTable], given: SheetsGiven) -> None:
        self._tell_of_sheets()
        self._tell_of_twins(given)
        self._tell_of_tables(drawn)

    def _leave_open(self, title: str, place: SheetPlace, cause: str, remedy: str) -> None:
        source = source_on(self._file, self._sheets[place.page - 1], place.box)
        self._log.leave_open(title, Problem(source, cause, remedy))

    def _source(self, page: int) -> Source:
        return source_on(self._file, self._sheets[page - 1])

    def _tell_of_sheets(self) -> None:
        found, log = self._found, self._log
        for why in dict.fromkeys(found.unread.values()):
            pages = [page for page, own in found.unread.items() if own == why]
            named = ", ".join(str(self._sheets[page - 1]) for page in pages)
            remedy = "Look there yourself: nothing there was checked, and it may show more than is listed."
            problem = Problem(self._source(pages[0]), f"{named[0].upper()}{named[1:]} cannot be read. {why}", remedy)
            log.leave_open(
                "A sheet cannot be read" if len(pages) == 1 else f"{len(pages)} sheets cannot be read", problem
            )
        for page, stamp in found.superseded.items():
            cause = f"This sheet is marked {quoted(stamp)}, so nothing was read from it."
            log.leave_open(
                "A sheet is superseded", Problem(self._source(page), cause, "See that another takes its place.")
            )

    def _tell_of_twins(self, given: SheetsGiven) -> None:
        """An old sheet that was left in would keep a window that the new one has taken out."""
        found = self._found
        pages = {own.sheet.page for own in found.schedules} | {own.place.page for own in found.labels}
        for sheet in (self._sheets[page - 1] for page in sorted(pages) if self._sheets[page - 1].number):
            file, page = given.setdefault((sheet.number.upper(), plain_name(sheet.title)), (self._file, sheet.page))
            if (file, page) != (self._file, sheet.page):
                cause = f"Sheet {sheet.number} is also page {page} of {PurePath(file).name}, and both were read."
                remedy = "If one is out of date, see that no result rests on it."
                self._log.leave_open("A sheet is given twice", Problem(self._source(sheet.page), cause, remedy))

    def _tell_of_tables(self, drawn: Iterable[DrawnTable]) -> None:
        found = self._found
        for sheet, grid in found.untitled:
            cause = f"A table on {sheet} has the columns of a schedule, but no title that names a kind."
            self._leave_open("A table was not read", SheetPlace(sheet.page, grid.box), cause, _DRAW_A_BOX)
        for page in dict.fromkeys(place.page for _, place in found.strays):
            marks, places = zip(*(stray for stray in found.strays if stray[1].page == page), strict=True)
            cause = f"These look like rows of a schedule, but stand apart from its table: {first_few(marks)}."
            self._leave_open("Some rows were not read", places[0], cause, "Give them in another file, or add them.")
        missed = {plain_name(title): (title, place) for title, place in found.titles if self._is_missed(title, place)}
        for title, place in missed.values():
            cause = f"The set names {quoted(title)}, but no such table was found."
            self._leave_open("A schedule was not found", place, cause, _DRAW_A_BOX)
        new = {kind for own in found.schedules if not pattern("existing").search(own.title) for kind in own.kinds}
        for old in (own for own in found.schedules if pattern("existing").search(own.title) and own.kinds & new):
            cause = f"{quoted(old.title)} was read with the other schedules, though some of its rows may be taken out."
            self._leave_open("Existing work may not remain", old.place, cause, "See that no result rests on those.")
        for option in (own for own in found.schedules if pattern("option").search(own.title)):
            cause = f"{quoted(option.title)} was read with the other schedules, though it may not be built."
            self._leave_open("A schedule is of an option", option.place, cause, "See that no result rests on it.")
        tables = [(sheet.page, own.grid.box) for own in found.schedules for sheet in (own.sheet, *own.repeats)]
        for table in drawn:
            if not any(page == table.page and not box.gap_to(Box(*table.box)) for page, box in tables):
                cause = f"No table of a known kind was found in the box on page {table.page}."
                problem = Problem(table.source, cause, "Draw it again, and give its kind.")
                self._log.leave_open("A box holds no schedule", problem)

    def _is_missed(self, title: str, place: SheetPlace) -> bool:
        """One schedule of a kind does not stand for another with a title of its own, such as the basement's."""
        schedules = self._found.schedules
        if not scheduled_kinds(title, self._vocabulary) <= {kind for own in schedules for kind in own.kinds}:
            return True
        reach = 6 * min(place.box.width, place.box.height)
        is_by_a_table = any(
            own.sheet.page == place.page and own.grid.box.gap_to(place.box) < reach for own in schedules
        )
        titles = [*(own.title for own in schedules), *(kind for own in schedules for kind in own.kinds)]
        known = {word for text in titles for word in _words(text)}
        is_of_a_sheet = any(_words(title) <= _words(sheet.title) for sheet in self._sheets)
        return "sched" in title.lower() and not (_words(title) <= known or is_by_a_table or is_of_a_sheet)

    def tell_of_rooms(self, left_out: Sequence[Label], unlabelled: Sequence[DraftElement]) -> None:
        """Rooms on the plans that the schedule lacks. `unlabelled` are the rows that no label was joined to."""
        gives = wording().room_label
        rows = Counter(room_use(row.label or row.id) for row in unlabelled if row.kind == gives.kind)
        rooms = [label for label in left_out if label.is_room and room_use(label.name) not in gives.minor]
        by_use: dict[str, dict[tuple[str, str], Label]] = {}
        for label in rooms:
            by_use.setdefault(room_use(label.name), {}).setdefault((plain_name(label.name), label.number), label)
        short = [list(labels.values()) for use, labels in by_use.items() if len(labels) > rows[use]]
        # A row whose name tells no use may be any of them.
        if sum(len(labels) - rows[room_use(labels[0].name)] for labels in short) > rows[""]:
            names = first_few([label.name for labels in short for label in labels])
            cause = f"The plans show more rooms than the schedule lists: {names}. Those without a row were not checked."
            self._leave_open("A room is not in the schedule", short[0][0].place, cause, "Add each that is missing.")


def _words(title: str) -> set[str]:
    words = plain_name(title).split("_")
    return {word.removesuffix("s") for word in words if word and not pattern("title_filler").fullmatch(word)}
