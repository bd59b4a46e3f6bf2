"""The worksheet's items as the page shows them, and as the form brings them back."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from starlette.datastructures import FormData

from plancheck.authoring.worksheet.amending import headings, written_rows
from plancheck.authoring.worksheet.figures import figures, read_figure, worded
from plancheck.authoring.worksheet.grids import check_grid, check_rows
from plancheck.authoring.worksheet.items import SITE, WorksheetItem, clauses_of
from plancheck.authoring.worksheet.record import BookReading, WorksheetEntry
from plancheck.authoring.worksheet.sheet import Worksheet
from plancheck.errors import Problems, refuse
from plancheck.law.model import Law, Value
from plancheck.law.places import SiteValue
from plancheck.law.tables.table import Table
from plancheck.law.text.worksheet_forms import MissingTableForm
from plancheck.web import forms
from plancheck.web.boxes import page_id
from plancheck.web.entering import completed

_PARTS = {
    "when": "Applies where",
    "unless": "Except where",
    "require": "Requires that",
    "formula": "Means:",
    "within": "Only where",
}
_MOST_ROWS_TYPED_IN = 60
_MOST_ROWS = 400
_MOST_LETTERS = 200
_SPARE_ROWS = 2
_EMPTY_ROWS = 8
_COLUMNS_ACROSS = 5
_MOST_COLUMNS = 30


@dataclass(frozen=True)
class WorksheetBox:
    name: str
    """Empty where nothing can be typed."""
    value: str
    was: str = ""
    """What the pack has."""


@dataclass(frozen=True)
class ItemView:
    id: str
    item: WorksheetItem
    reading: BookReading
    sentences: list[tuple[str, list[str | WorksheetBox]]]
    grid: list[list[WorksheetBox]]
    is_missing: bool
    large_table: Table | None
    """Too large for a box in every cell. It is shown whole, above a few rows for corrections."""

    @property
    def is_folded(self) -> bool:
        """A long definition with no figure in it is there for whoever wants it, and does not fill the page."""
        pieces = [piece for _, own in self.sentences for piece in own]
        words = [piece for piece in pieces if isinstance(piece, str)]
        return isinstance(self.item.subject, Value) and words == pieces and len("".join(words)) > _MOST_LETTERS


def item_view(law: Law, item: WorksheetItem, entry: WorksheetEntry | None, refused: FormData) -> ItemView:
    """`refused` is a form that was not saved, from which all that was typed is kept."""
    id, reading, subject = page_id(item.key), entry.reading if entry else BookReading(), item.subject

    def figure(place: str, was: str) -> WorksheetBox:
        return WorksheetBox(f"{id} {place}", reading.figures.get(place, was), was)

    sentences: list[tuple[str, list[str | WorksheetBox]]] = []
    for key, node in item.formulas.items():
        own = figures(node)
        pieces = [figure(f"{key} {at}", own[at].text) if isinstance(at, int) else at for at in worded(node, law)]
        sentences.append((_PARTS[key], pieces))
    if isinstance(subject, SiteValue):
        sentences.append((f"{subject.by} gives", [figure(SITE, str(subject.text))]))
    grid: list[list[WorksheetBox]] = []
    if isinstance(subject, Table):
        grid = _table_cells(id, subject, reading)
    elif isinstance(subject, MissingTableForm):
        grid = _blank_cells(id, subject, _typed_grid(id, refused) or reading.rows)
    is_large = isinstance(subject, Table) and len(subject.rows) > _MOST_ROWS_TYPED_IN
    large = subject if isinstance(subject, Table) and is_large else None
    return ItemView(id, item, reading, sentences, grid, isinstance(subject, MissingTableForm), large)


def _table_cells(id: str, table: Table, reading: BookReading) -> list[list[WorksheetBox]]:
    side, width = len(table.keys), len(headings(table))
    changed = {tuple(row[:side]): row for row in reading.rows}
    old = written_rows(table) if len(table.rows) <= _MOST_ROWS_TYPED_IN else []
    pairs = [(was, changed.pop(tuple(was[:side]), was)) for was in old]
    pairs += [([""] * width, row) for row in (*changed.values(), *[[""] * width] * _SPARE_ROWS)]
    return [
        [
            WorksheetBox("" if was[0] and at < side else f"{id} cell {line} {at}", row[at], was[at])
            for at in range(width)
        ]
        for line, (was, row) in enumerate(pairs)
    ]


def _blank_cells(id: str, form: MissingTableForm, rows: Sequence[Sequence[str]]) -> list[list[WorksheetBox]]:
    """The first row holds the keys across the top."""
    side = len(form.keys) - 1
    width = max([side + _COLUMNS_ACROSS, *map(len, rows)])
    padded = [[*row, *[""] * width] for row in (*rows, *[[]] * max(_EMPTY_ROWS - len(rows), _SPARE_ROWS))]
    return [
        [WorksheetBox("" if not line and at < side else f"{id} cell {line} {at}", row[at]) for at in range(width)]
        for line, row in enumerate(padded)
    ]


def _typed_grid(id: str, form: FormData) -> list[list[str]]:
    """Without its empty rows and columns, though the first row stays."""
    cells: dict[tuple[int, int], str] = {}
    for name in (name for name in form if name.startswith(f"{id} cell ")):
        line, _, at = name.removeprefix(f"{id} cell ").partition(" ")
        if not (line.isdecimal() and at.isdecimal() and len(line + at) < 9):
            raise forms.garbled()
        if text := " ".join(forms.text(form, name).split()):
            cells[int(line), int(at)] = text
    width, lines = max((at + 1 for _, at in cells), default=0), sorted({0, *(line for line, _ in cells)})
    if width > _MOST_COLUMNS or len(lines) > _MOST_ROWS:
        raise refuse(None, f"A table may have {_MOST_ROWS} rows and {_MOST_COLUMNS} columns.", "Write it in a file.")
    return [[cells.get((line, at), "") for at in range(width)] for line in lines] if cells else []


def _reading(law: Law, view: ItemView, form: FormData) -> BookReading:
    item, subject = view.item, view.item.subject

    def typed(cell: WorksheetBox) -> str:
        return " ".join(forms.text(form, cell.name).split()) if cell.name in form else cell.value

    if isinstance(subject, MissingTableForm):
        rows = _typed_grid(view.id, form)
        reading = BookReading(rows=rows, interpolated=bool(rows) and f"{view.id} interpolated" in form)
        check_grid(subject, reading, law.vocabulary)
        return reading
    changes = {}
    for cell in (piece for _, pieces in view.sentences for piece in pieces if isinstance(piece, WorksheetBox)):
        place, text = cell.name.removeprefix(f"{view.id} "), typed(cell) or cell.was
        if text != cell.was and place == SITE:
            changes[place] = completed(law.vocabulary.kinds["site"][item.name], text)
        elif text != cell.was:
            key, _, position = place.partition(" ")
            changes[place] = read_figure(figures(item.formulas[key])[int(position)], text)
    rows = [new for row in view.grid if any(new := list(map(typed, row))) and new != [cell.was for cell in row]]
    if isinstance(subject, Table):
        check_rows(subject, rows)
    return BookReading(changes, rows, differs=" ".join(forms.text(form, f"{view.id} differs").split()))


def entries_after(sheet: Worksheet, pack: str, form: FormData) -> dict[str, WorksheetEntry]:
    """An item is recorded when its clause is ticked, or when something in it is changed."""
    entries, problems = dict(sheet.stored), Problems()
    by, printing = (" ".join(forms.text(form, name).split()) for name in ("by", "printing"))
    ticked = forms.texts(form, "clause")
    for clause, items in clauses_of(sheet.law, pack).items():
        was_ticked = is_checked(items, sheet.entries)
        for item in items:
            old = sheet.entries.get(item.key)
            with problems.gathering(None, f"{clause}, {item.title}"):
                reading = _reading(sheet.law, item_view(sheet.law, item, old, FormData()), form)
                is_changed = reading != (old.reading if old else BookReading())
                is_empty = isinstance(item.subject, MissingTableForm) and not reading.rows
                if is_empty or (was_ticked and clause not in ticked and not is_changed):
                    entries.pop(item.key, None)
                elif is_changed or (clause in ticked and not old):
                    entries[item.key] = WorksheetEntry(by, datetime.date.today(), printing, item.digest, reading)
    if not (by and printing):
        problems.add(None, "A confirmation needs your name and the book's printing.", "Give both, at the top.")
    problems.raise_any()
    return entries


def is_checked(items: Sequence[WorksheetItem], entries: Mapping[str, WorksheetEntry]) -> bool:
    return all(item.key in entries for item in items)
