"""Takes cells copied from a spreadsheet into the grid of elements."""

import csv
import io
import re
from collections.abc import Sequence

from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Problem, Problems, located, quoted, refuse
from plancheck.quantities.decimal_marks import decimal_mark, settled
from plancheck.web.answers import NAME
from plancheck.web.entering import Entering

_MARKS = ("id", "mark", "name", "tag", "no", "no.")
_MOST_ROWS = 2000
Column = tuple[str, str]
"""A fact, and the unit of its bare numbers if the header gives one."""


def paste(entering: Entering, kind: str, text: str, elements: Sequence[str], facts: Sequence[str]) -> None:
    """`elements` and `facts` are the rows and columns from the cell pasted into. Headers take the place of both."""
    rows = _rows(text)
    columns = _headers(entering, entering.kind(kind), rows[0])
    if columns:
        rows, elements = rows[1:], () if (NAME, "") in columns else elements
    columns = columns or [(fact, "") for fact in facts]
    if any(any(row[len(columns) :]) for row in rows):
        raise refuse(None, "The rows have more cells than there are columns.", "Copy the row of headers with them.")
    by_label = {each.label: each.id for each in entering.report.evaluation.elements(kind)}
    declared = entering.report.law.vocabulary.kinds[kind]
    numeric = {fact for fact, _ in columns if fact in declared and declared[fact].type.sort == "number"}
    figures = (cell for row in rows for (fact, _), cell in zip(columns, row, strict=False) if fact in numeric)
    decimals = decimal_mark(figures, "\t")
    problems, marks = Problems(), set[str]()
    for number, row in enumerate(rows):
        if not any(row):
            continue
        cells = dict(zip(columns, row, strict=False))
        try:
            if mark := cells.pop((NAME, ""), ""):
                if mark in marks:
                    raise refuse(None, f"The mark {quoted(mark)} is repeated.", "Give each row its own.")
                marks.add(mark)
                element = by_label.get(mark, mark)
                element = element if entering.exists(kind, element) else entering.add(kind, mark)
            else:
                element = elements[number] if number < len(elements) else entering.add(kind)
            for (fact, unit), typed in cells.items():
                if typed and fact:
                    with located(None):
                        text = settled(typed, typed, decimals) if fact in numeric else typed
                    entering.put(kind, element, fact, text, unit)
                elif typed:
                    raise refuse(None, f"{quoted(typed)} is under no header.", "Name its column.")
        except InputError as error:
            problems.found += [Problem(None, f"Row {number + 1}: {each.cause}", each.remedy) for each in error.problems]
    problems.raise_any()


def _rows(text: str) -> list[list[str]]:
    """A spreadsheet quotes a cell only if it holds a line break, so an inch mark is no quote."""
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    try:
        rows = [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text), "excel-tab", strict=True)]
    except csv.Error:
        rows = [[cell.strip() for cell in line.split("\t")] for line in text.split("\n")]
    while rows and not any(rows[-1]):
        rows.pop()
    if not 0 < len(rows) <= _MOST_ROWS:
        raise refuse(None, f"Paste from 1 to {_MOST_ROWS:,} rows.", "Upload a longer schedule as a file.")
    return rows


def _headers(entering: Entering, kind: str, row: Sequence[str]) -> list[Column]:
    """Empty if the first row holds values."""
    vocabulary = entering.report.law.vocabulary
    labels = {plain_name(fact.label): fact for fact in vocabulary.kinds[kind].values()}

    def column(header: str) -> Column | None:
        found = re.fullmatch(r"(.*?)\s*(?:[(\[](.*)[)\]])?", header, re.DOTALL)
        words, unit = (found[1], found[2] or "") if found else (header, "")
        fact = vocabulary.find(kind, words) or labels.get(plain_name(words))
        return (fact.name, unit) if fact else (NAME, "") if plain_name(words) in _MARKS else None

    columns = [column(header) if header else ("", "") for header in row]
    if not any(each and each[0] not in ("", NAME) for each in columns):
        return []
    if strangers := [quoted(header) for header, each in zip(row, columns, strict=True) if each is None]:
        raise refuse(None, f"No fact of a {kind} is called {', '.join(strangers)}.", "Rename it, or leave it out.")
    named = [each[0] for each in columns if each and each[0]]
    if len(set(named)) < len(named):
        raise refuse(None, "Two columns hold the same fact.", "Leave one out.")
    return [each for each in columns if each]
