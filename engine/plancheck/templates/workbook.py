"""A blank workbook that asks only for what a law checks."""

import io
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import DEFAULT_FONT, Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.reports.content.wording import law_words
from plancheck.reports.formats.terminal import printable
from plancheck.templates.building_file import BLANK_KEYS, Asked, Heading, guidance
from plancheck.version import FORMAT

_AS_TYPED = "@"
"""Excel's text format, under which 1/2 and 4:12 do not become dates."""
_LONGEST_LIST = 255
_LONGEST_TITLE = 31
_ROWS = 2000
_HOW = (
    "Fill in each sheet, and leave blank what you do not know. A bare number takes the unit shown; "
    "you may type another, as in 8'-6\" or 2.4 m. Point at a column's header to read its note."
)


def workbook_template(law: Law, heading: Heading, asked: Asked) -> bytes:
    book = Workbook()
    _project(book.worksheets[0], law, heading)
    for kind, facts in asked.items():
        page = book.create_sheet(_words(kind)[:_LONGEST_TITLE])
        if kind in SINGLE_KINDS:
            _listing(page, facts)
        else:
            _schedule(page, kind, facts)
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def _project(page: Any, law: Law, heading: Heading) -> None:
    page.title = "Project"
    _put(page, 1, [f"A building to check against: {law_words(law)}"])[0].font = Font(
        name=DEFAULT_FONT.name, bold=True, size=13
    )
    _put(page, 2, [_HOW])[0].alignment = Alignment(wrap_text=True, vertical="top")
    page.merge_cells("A2:C2")
    page.row_dimensions[2].height = 34
    _headers(page, 4, {"Fact": 18, "Value": 40, "Note": 60})
    rows = [(_words(key), "", about) for key, about in BLANK_KEYS.items() if key not in heading]
    rows += [(_words(key), value if isinstance(value, str) else ", ".join(value), "") for key, value in heading.items()]
    for number, row in enumerate([*rows, ("Format", str(FORMAT), "Leave this as it is")], start=5):
        _put(page, number, row)


def _listing(page: Any, facts: list[Declaration]) -> None:
    _headers(page, 1, {"Fact": 36, "Value": 24, "Unit": 8, "Note": 100})
    page.freeze_panes = "A2"
    for number, fact in enumerate(facts, start=2):
        unit = fact.type.unit.symbol if fact.type.unit else ""
        _put(page, number, [_words(fact.name), "", unit, guidance(fact)])
        _drop_down(page, fact, f"B{number}")


def _schedule(page: Any, kind: str, facts: list[Declaration]) -> None:
    titles = ["ID", *(_words(f.name) + (f" ({f.type.unit.symbol})" if f.type.unit else "") for f in facts)]
    noun = spaced(kind)
    notes = [f"One row for each {noun}, with its own id. If there is no {noun}, write none.", *map(guidance, facts)]
    cells = _headers(page, 1, {title: max(14, len(title) // 2 + 6) for title in titles})
    for cell, note in zip(cells, notes, strict=True):
        cell.comment = Comment(printable(note), "plancheck", height=60 + len(note) // 2, width=320)
        page.column_dimensions[cell.column_letter].number_format = _AS_TYPED
    for letter, fact in ((get_column_letter(number), fact) for number, fact in enumerate(facts, start=2)):
        _drop_down(page, fact, f"{letter}2:{letter}{_ROWS}")
    page.row_dimensions[1].height = 48
    page.freeze_panes = "B2"


def _headers(page: Any, row: int, widths: dict[str, int]) -> list[Any]:
    cells = _put(page, row, list(widths))
    for cell, width in zip(cells, widths.values(), strict=True):
        cell.font, cell.fill = Font(name=DEFAULT_FONT.name, bold=True), PatternFill("solid", fgColor="E3E9F0")
        cell.alignment = Alignment(wrap_text=True, vertical="center")
        page.column_dimensions[cell.column_letter].width = width
    return cells


def _put(page: Any, row: int, texts: Sequence[str]) -> list[Any]:
    cells = [page.cell(row, column, printable(text) or None) for column, text in enumerate(texts, start=1)]
    for cell in cells:
        cell.number_format = _AS_TYPED
        if cell.value:
            cell.data_type = "s"  # text that starts with = is not a formula
    return cells


def _drop_down(page: Any, fact: Declaration, cells: str) -> None:
    choices = ("yes", "no") if fact.type.sort == "boolean" else fact.type.choices or ()
    listed = printable(",".join(choices))
    if choices and len(listed) <= _LONGEST_LIST and '"' not in listed and listed.count(",") < len(choices):
        validation = DataValidation(type="list", formula1=f'"{listed}"', allow_blank=True, showErrorMessage=True)
        validation.add(cells)
        page.add_data_validation(validation)


def _words(name: str) -> str:
    return spaced(name).capitalize()
