"""Checks the cells that a department types, so that a slip is told by its row and not by a line of some file."""

from collections.abc import Sequence

from plancheck.authoring.worksheet.record import BookReading
from plancheck.documents.forms import validate
from plancheck.errors import Refusal, quoted
from plancheck.law.tables.headings import Heading
from plancheck.law.tables.reading import column_heading, key_heading
from plancheck.law.tables.row_builder import RowBuilder
from plancheck.law.tables.table import Table
from plancheck.law.text.forms import ColumnForm, KeyForm, TableForm
from plancheck.law.text.worksheet_forms import MissingTableForm
from plancheck.law.vocabulary import Vocabulary


def check_rows(table: Table, rows: Sequence[Sequence[str]]) -> None:
    builder = RowBuilder(table.keys, table.columns, table.notes, in_grid=bool(table.layout), doubted=False)
    for row in rows:
        for text, heading in zip(row, (*builder.keys, *builder.columns), strict=True):
            _check(builder, text, heading, f"Row {quoted(', '.join(row[: len(table.keys)]))}")


def check_grid(form: MissingTableForm, reading: BookReading, vocabulary: Vocabulary) -> None:
    if not reading.rows:
        return
    *side, across = (key_heading(name, validate(KeyForm, key), vocabulary) for name, key in form.keys.items())
    name, column = next(iter(form.columns.items()))
    result = column_heading(name, validate(ColumnForm, column), TableForm.model_construct(keys=form.keys), vocabulary)
    builder = RowBuilder([*side, across], [result], (), in_grid=True, doubted=False)
    top, *body = reading.rows
    if not body or len(top) <= len(side):
        raise Refusal(
            "The table needs its headings in the first row, and its figures below.", "Type both, or clear it."
        )
    for at, text in enumerate(top[len(side) :], len(side) + 1):
        if not text:
            remedy = "The first row holds the headings. Leave out any title above them."
            raise Refusal(f"Column {at} has no heading for the {across.words}.", remedy)
        _check(builder, text, across, f"Heading of column {at}")
    for number, row in enumerate(body, 1):
        for at, (text, heading) in enumerate(zip(row, (*side, *[result] * len(row)), strict=False)):
            if text or number == 1 or at >= len(side):  # a blank key repeats the one above it
                _check(builder, text, heading, f"Row {number}, column {at + 1}")


def _check(builder: RowBuilder, text: str, heading: Heading, place: str) -> None:
    if not text or "|" in text:
        fault = "holds a bar" if text else "is blank"
        remedy = "Type n/a where the book has no value."
        if heading in builder.keys:
            remedy = "Fill it in, or clear the row if it holds no figures."
        raise Refusal(f"{place}: the cell for {heading.words} {fault}.", remedy)
    try:
        builder.read(text, heading)
    except Refusal as refusal:
        raise Refusal(f"{place}: {refusal.cause}", refusal.remedy) from None
