"""Writes out a drafter's shorthand in a table, so that the reader of spreadsheets can follow it."""

from itertools import pairwise

from plancheck.buildings.readers.drawings.wording import compiled, pattern, wording
from plancheck.buildings.readers.schedules.headers import role_of
from plancheck.buildings.readers.schedules.layout import FIGURE
from plancheck.buildings.readers.schedules.names import Names, key
from plancheck.documents.sheets import own_cells


def plain_rows(rows: list[list[str]], names: Names) -> list[list[str]]:
    _repeat_dittos(rows)
    _settle_headers(rows, names)
    return rows


def _repeat_dittos(rows: list[list[str]]) -> None:
    """A ditto mark repeats the cell above it, but never a header."""
    for above, row in pairwise(rows):
        for at, cell in enumerate(row):
            if pattern("ditto").fullmatch(cell) and any(map(FIGURE.match, above)) and type(above[at]) is str:
                row[at] = above[at] or cell


def _settle_headers(rows: list[list[str]], names: Names) -> None:
    start = next((at for at, row in enumerate(rows) if any(map(FIGURE.match, row))), 0)
    body = [row for row in rows[start:] if len(own_cells(row)) > 1]
    headers = [(row, at) for row in rows[:start] for at, cell in enumerate(row) if own_cells([cell])]
    has_marks = any(_heads_marks(row[at], names) for row, at in headers)
    for row, at in headers:
        cells = [own[at] for own in body if own[at].strip("-")]
        for form in wording().open_headers:
            is_barred = _heads_marks(form.means, names) and (has_marks or at > 0)
            fits = (
                cells and compiled(form.header).fullmatch(row[at]) and all(map(compiled(form.cells).fullmatch, cells))
            )
            if fits and not is_barred:
                row[at] = str(form.means)
                break


def _heads_marks(header: str, names: Names) -> bool:
    kinds = (str(kind) for kind in wording().schedules if kind in names.vocabulary.kinds)
    return (
        header.lower() == "id"
        or "mark" in key(header).split()
        or any(role_of(header, kind, names)[0] == "id" for kind in kinds)
    )
