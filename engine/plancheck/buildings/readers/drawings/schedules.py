"""Gives the tables of a plan set to the reader of schedules, and makes proposals of what it reads."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import EXISTS, Proposed
from plancheck.buildings.readers.drawings.grids import DrawnGrid, GridCell
from plancheck.buildings.readers.drawings.shapes import SheetPlace
from plancheck.buildings.readers.drawings.shorthand import plain_rows
from plancheck.buildings.readers.drawings.sources import place_of, source_on
from plancheck.buildings.readers.drawings.title_blocks import PlanSheet
from plancheck.buildings.readers.drawings.withdrawals import Withdrawal
from plancheck.buildings.readers.drawings.wording import compiled, pattern, room_use, wording
from plancheck.buildings.readers.schedules.kinds import kinds_in
from plancheck.buildings.readers.schedules.layout import FIGURE, TITLE_WORD
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.buildings.readers.schedules.reading import Schedule
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_undecided
from plancheck.documents.sheets import MergedText, Sheet
from plancheck.errors import Problem, Source
from plancheck.law.own_names import renamed_facts
from plancheck.law.vocabulary import Vocabulary
from plancheck.phrasing import first_few

_MOST_PROBLEMS = 5


@dataclass
class FoundSchedule:
    sheet: PlanSheet
    grid: DrawnGrid
    title: str
    kinds: set[str]
    repeats: list[PlanSheet] = field(default_factory=list)
    """The other sheets that show the same table."""
    withdrawn: list[Withdrawal] = field(default_factory=list)

    @property
    def place(self) -> SheetPlace:
        return SheetPlace(self.sheet.page, self.grid.box)

    @property
    def method(self) -> str:
        """How its proposals were made. They all share this wording, so that they can be accepted together."""
        return f"from '{self.title}' on {self.sheet}"


def scheduled_kinds(title: str, vocabulary: Vocabulary) -> set[str]:
    """The kinds that a table with this title lists."""
    title = re.sub(r"(?<=\w) ?\([^()]*\)$", "", title) if TITLE_WORD.search(title.partition("(")[0]) else title
    is_other = len(title) > 80 or pattern("not_a_schedule").search(title)
    return set() if is_other else kinds_in(title, vocabulary) & set(map(str, wording().schedules))


def kinds_by_columns(title: str, grid: DrawnGrid) -> set[str]:
    """For a title such as `Finish Schedule`, which may list rooms or paints."""
    headers = [cell for row in grid.rows[:3] for cell in row]
    for form in wording().other_titles:
        if compiled(form.title).search(title) and any(map(compiled(form.column).fullmatch, headers)):
            return set(map(str, form.kinds))
    return set()


class _GridSheet(Sheet):
    def __init__(self, found: FoundSchedule, file: str, names: Names) -> None:
        # A blank among the headers is truly blank here, and is not the rest of a band.
        rows = [
            row if any(map(FIGURE.match, row)) or not any(row) else [cell or MergedText() for cell in row]
            for row in plain_rows(found.grid.rows, names)
        ]
        super().__init__(file, f"{found.sheet.number or found.sheet} {found.title}", rows)
        self._found = found

    def __str__(self) -> str:
        return f"'{self._found.title}' on {self._found.sheet}"

    def source(self, row: int, column: int) -> Source:
        cells = self._found.grid.cells[row]
        return source_on(self.file, self._found.sheet, cells[min(column, len(cells) - 1)].box)


def read_found(found: list[FoundSchedule], file: str, names: Names, log: Log) -> Iterator[Draft]:
    """A part for each table, so that the same mark in two of them is one element."""
    seen: dict[tuple[str, str], tuple[str, dict[str, Proposed]]] = {}
    for schedule in found:
        own, draft = Log(is_lenient=True, notes=log.notes, open_matters=log.open_matters), Draft()
        source = source_on(file, schedule.sheet, schedule.grid.box)
        with own.problems.gathering(source):
            draft = Schedule(_GridSheet(schedule, file, names), names, own, schedule.kinds).read(has_types=False)
        if not (draft.elements or own.problems.found):
            own.problems.add(source, "None of its rows is an element.", "Give them in another file.")
        for problem in own.problems.found[:_MOST_PROBLEMS]:
            log.leave_open(f"Part of '{schedule.title}' on {schedule.sheet} was not read", problem)
        elements = [
            _proposed(element, schedule.method, _remarked(element, schedule, file), names.vocabulary)
            for element in _standing(draft.elements, schedule, log)
        ]
        title = plain_name(schedule.title)
        # The exterior and the interior doors may each start from 01.
        clashes = any(_is_another(element, title, seen.get((element.kind, element.id))) for element in elements)
        for element in elements:
            element.id = f"{element.id} ({schedule.title})" if clashes else element.id
            seen.setdefault((element.kind, element.id), (title, element.proposed or {}))
        yield Draft(elements=elements)


def _standing(elements: list[DraftElement], schedule: FoundSchedule, log: Log) -> list[DraftElement]:
    """A window that is taken out must not light its room, nor serve as its way out."""
    reasons = dict(schedule.withdrawn)
    kept, gone = [], []
    for element in elements:
        row = _row_of(element, schedule) if reasons else []
        if why := next((reasons[cell.box] for cell in row if cell.box in reasons), ""):
            gone.append((element.source, f"{element.id} ({why})"))
        else:
            kept.append(element)
    if gone:
        cause = f"These rows of '{schedule.title}' are left out: {first_few([told for _, told in gone])}."
        log.leave_open("Part of a schedule may not be built", Problem(gone[0][0], cause, "Add any that is built."))
    return kept


def _row_of(element: DraftElement, schedule: FoundSchedule) -> list[GridCell]:
    place = place_of(element.source) if element.source else None
    rows = (row for row in schedule.grid.cells if place and any(cell.box.holds(place.box.middle) for cell in row))
    return next(rows, [])


def _is_another(element: DraftElement, title: str, first: tuple[str, dict[str, Proposed]] | None) -> bool:
    facts = (element.proposed or {}).items()
    return bool(first and first[0] != title and any(first[1].get(name, value) != value for name, value in facts))


def _remarked(element: DraftElement, schedule: FoundSchedule, file: str) -> dict[str, Text]:
    """What a remark in the element's row claims, such as `EGRESS`."""
    return {
        str(form.fact): Text(form.value, source_on(file, schedule.sheet, cell.box))
        for cell in _row_of(element, schedule)
        for form in wording().remarks
        for parts in [re.split(r" ?[,;/] ?", cell.text)]
        if form.kind == element.kind and any(map(compiled(form.words).fullmatch, parts))
        if not any(map(pattern("denial").fullmatch, parts))
    }


def _proposed(element: DraftElement, method: str, remarked: dict[str, Text], vocabulary: Vocabulary) -> DraftElement:
    def shipped(name: str) -> str:
        return renamed_facts(vocabulary).get((element.kind, name), name)

    stated = {
        **{shipped(name): text for name, text in remarked.items() if shipped(name) not in element.facts},
        **(element.typed[1] if element.typed else {}),
        **(element.proposed or {}),
    }
    proposed = {name: Proposed(text, text.source, method) for name, text in stated.items()}
    gives = wording().room_label
    if element.kind == gives.kind and (use := room_use(element.label or element.id)):
        proposed.setdefault(shipped(str(gives.name)), Proposed(use, element.source, method))
    proposed[EXISTS] = Proposed("yes", element.source, method)
    undecided = {name: text for name, text in element.facts.items() if says_undecided(text)}
    return replace(element, typed=None, facts=undecided, proposed=proposed)
