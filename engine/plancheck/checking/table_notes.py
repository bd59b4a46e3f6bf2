"""What a table adds to a finding: the notes on the cells that were read, and whether they forbid the case."""

from collections.abc import Sequence
from functools import reduce

from plancheck.documents.scalars import spaced
from plancheck.expressions.types import Cell
from plancheck.expressions.unlimited import NOT_PERMITTED, NOT_REQUIRED, says
from plancheck.law.tables.rows import Remarks, TableRow
from plancheck.law.tables.table import Table


def remarks_on(rows: Sequence[TableRow], column: int) -> Remarks:
    return reduce(Remarks.joined, (row.remarks[column] for row in rows), Remarks())


def table_notes(table: Table, column: int, rows: Sequence[TableRow], result: Cell) -> tuple[str, ...]:
    clause = table.citation.clause
    notes = tuple(f"{clause}, note {mark}: {table.notes[mark]}" for mark in sorted(remarks_on(rows, column).notes))
    if rows and says(result, NOT_PERMITTED):
        return f"Not permitted by {clause} for {_case(table, rows)}.", *notes
    if rows and says(result, NOT_REQUIRED):
        return f"Not required by {clause} for {_case(table, rows)}.", *notes
    return notes


def _case(table: Table, rows: Sequence[TableRow]) -> str:
    """In the table's own words, leaving out the keys that do not matter."""
    parts = []
    for at, key in enumerate(table.keys):
        words = " to ".join(dict.fromkeys(row.written[at] for row in rows))
        unit = f" {key.type.unit.symbol}" if key.type.unit and words[-1].isdigit() else ""
        parts += [] if words.lower() == "any" else [f"{spaced(key.name)} {words}{unit}"]
    return ", ".join(parts)
