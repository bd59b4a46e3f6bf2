"""Reads CSV and TSV."""

import csv
import io
import re
from collections.abc import Collection
from contextlib import suppress
from functools import cache

from plancheck.documents.sheets import Sheet, header_name, too_many_rows
from plancheck.errors import Source, refuse
from plancheck.limits import ELEMENTS, ROWS_ABOVE_HEADER, SHEET_CELLS

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?\s*$', re.IGNORECASE)


def read_delimited(text: str, file: str, keys: Collection[str]) -> Sheet:
    """The table has at least one of the headers in `keys`. Finding it shows which character separates the columns."""
    delimiter = _delimiter(text, keys)
    _count_rows(text, delimiter, file)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, lines, cells = [], [1], 0
    stripped = cache(str.strip)  # columns repeat the same few texts, so one copy of each is kept
    try:
        for row in reader:
            rows.append(list(map(stripped, row)))
            if reader.line_num > lines[-1]:
                _refuse_joined_rows(row, delimiter, Source(file, lines[-1]))
            lines.append(reader.line_num + 1)
            cells += len(row) or 1
            if cells > SHEET_CELLS:
                raise refuse(Source(file), f"The file has more than {SHEET_CELLS:,} cells.", "Split it.")
    except csv.Error as error:
        remedy = 'Close each quoted cell, and double any inch mark inside it, as in "18""".'
        raise refuse(Source(file, lines[-1]), f"This row cannot be read: {error}.", remedy) from None
    return Sheet(file, "", rows, lines, delimiter)


def _count_rows(text: str, delimiter: str, file: str) -> None:
    if text.count("\n") > ELEMENTS:
        with suppress(csv.Error):  # the reading itself reports it, with its line
            if sum(map(any, csv.reader(io.StringIO(text), delimiter=delimiter))) - 1 > ELEMENTS:
                raise too_many_rows(file)


def _refuse_joined_rows(row: list[str], delimiter: str, source: Source) -> None:
    """CSV takes two ditto marks for a pair of quotes, and would read the rows between them as one cell."""
    if len(row) > 1 and sum(line.count(delimiter) == len(row) - 1 for line in delimiter.join(row).split("\n")) > 1:
        cause = 'A " here joins this row with the next, as if they were one cell.'
        raise refuse(source, cause, "Remove a ditto mark, or put a long remark on one line.")


def _delimiter(text: str, keys: Collection[str]) -> str:
    top = text[:200_000].split("\n", ROWS_ABOVE_HEADER)[:ROWS_ABOVE_HEADER]
    if (declared := _DECLARED.match(top[0])) and declared[1] in _DELIMITERS:
        return declared[1]
    for line in top:
        for delimiter in (mark for mark in _DELIMITERS if mark in line):
            if any(header_name(cell.strip().strip('"')) in keys for cell in line.split(delimiter)):
                return delimiter
    # Names and remarks hold commas, but only a delimiter is in nearly every row.
    return max(_DELIMITERS, key=lambda mark: _spread(top, mark))


def _spread(lines: list[str], mark: str) -> tuple[int, int]:
    counts = [line.count(mark) for line in lines]
    return sum(map(bool, counts)), sum(counts) if any(counts) else mark == ","
