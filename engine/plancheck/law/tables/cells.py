"""Reads the text of one cell of a table: its value, and the marks that follow it."""

import math
import re
from collections.abc import Collection, Sequence

from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NO_ANSWER, Cell
from plancheck.expressions.unlimited import NOT_PERMITTED, NOT_REQUIRED, Unlimited
from plancheck.law.tables.headings import ANY, Band, Heading
from plancheck.law.tables.rows import Remarks
from plancheck.law.typed_cells import find_choice, plain_words, read_column_cell

_BOUND = re.compile(r"(<=|>=|<|>)?\s*(.+)", re.DOTALL)
_BAND_REMEDY = "Write a band as '< 3', '>= 3', '3 to 5', '> 3 to 5', '3 to < 5' or 'any'."
_LAST_MARK = re.compile(r"\s*(?:([?!])|\^\{([\w, ]+)\}|\^(\w+(?:,\w+)*))$")
_MARKS = frozenset("?!^")
_NO_REMARKS = Remarks()
_AS_A_DATE = re.compile(r"(?i)\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b|\d+([-/])\d+\2\d+")
_NO_VALUE = "no value"
_WORDS = {
    **dict.fromkeys(("np", NOT_PERMITTED), NOT_PERMITTED),
    **dict.fromkeys(("nr", NOT_REQUIRED), NOT_REQUIRED),
    **dict.fromkeys(("n/a", "dr", "-", "–", "—", _NO_VALUE), _NO_VALUE),
}


def split_marks(text: str, notes: Collection[str]) -> tuple[str, Remarks]:
    """`16-10^a?` is 16-10, with note a, unconfirmed."""
    if _MARKS.isdisjoint(text):
        return text, _NO_REMARKS
    marks: list[str] = []
    while found := _LAST_MARK.search(text):
        marks[:0] = [found[1]] if found[1] else (found[2] or found[3]).replace(",", " ").split()
        text = text[: found.start()]
    for mark in (mark for mark in marks if mark not in "?!" and mark not in notes):
        raise Refusal(f"The table has no note {quoted(mark)}.", suggest(mark, notes, "Give it under 'notes'."))
    return text, Remarks(tuple(mark for mark in marks if mark in notes), "?" in marks, "?" in marks or "!" in marks)


def is_marker(text: str) -> bool:
    """Whether the text stands in place of a value."""
    return text.strip().lower() in _WORDS


def list_items(text: str, key: Heading) -> list[str]:
    """The values that one key cell of a grid lists."""
    if key.type.choices and find_choice(text, key.type):
        return [text]
    return re.split(r",\s+" if key.type.sort == "number" else r"\s*,\s*", text)


def read_table_cell(text: str, heading: Heading, in_grid: bool = False) -> Cell:
    """Outside a grid, free text means what it says: `any` and `NP` are only words there."""
    word = text.strip().lower()
    if heading.match is None and word == "n/a":
        return NO_ANSWER
    is_own_word = (
        find_choice(text, heading.type) if heading.type.choices else heading.type.sort == "text" and not in_grid
    )
    if heading.match and word == "any" and not is_own_word:
        return ANY
    if heading.match is None and word in _WORDS and not is_own_word:
        return _marker(_WORDS[word], heading)
    try:
        return (
            _read_key(text, heading) if heading.match not in (None, "exact") else read_column_cell(text, heading.type)
        )
    except Refusal as refusal:
        if heading.type.sort == "number" and _AS_A_DATE.search(text):
            remedy = "A spreadsheet may have changed it. Format the cells as text, and type it again."
            raise Refusal(f"{quoted(text)} looks like a date.", remedy) from None
        raise refusal from None


def same_cells(first: Sequence[Cell], second: Sequence[Cell]) -> bool:
    return all(_same(x, y) for x, y in zip(first, second, strict=True))


def _same(first: Cell, second: Cell) -> bool:
    if isinstance(first, Band) and isinstance(second, Band):
        return same_cells(first, second)
    if isinstance(first, str) and isinstance(second, str):
        return plain_words(first) == plain_words(second)
    return equal(first, second)


def _marker(words: str, column: Heading) -> Cell:
    if words == _NO_VALUE:
        return NO_ANSWER
    if column.type.sort != "number":
        return words if column.type.sort == "text" else words == NOT_REQUIRED
    if column.limit is None:
        remedy = f"Give the column '{column.name}' either 'limit: minimum' or 'limit: maximum'."
        raise Refusal(f"To read '{words}', the column must say whether it is a minimum or a maximum.", remedy)
    return Unlimited(math.inf if (words == NOT_PERMITTED) == (column.limit == "minimum") else -math.inf, words)


def _read_key(text: str, key: Heading) -> Cell:
    band = _read_band(text, key)
    if key.match == "band":
        return band
    if key.match == "next-up" and band.low == -math.inf:
        band = band._replace(low=band.high)
    if key.match == "next-down" and band.high == math.inf:
        band = band._replace(high=band.low)
    if key.match == "interpolate-log" and any(end <= 0 for end in band[:2] if math.isfinite(end)):
        raise Refusal(f"{quoted(text)} has no place on a logarithmic axis.", "Give a value above zero.")
    return band.low if band == Band(band.low, band.low) else band


def _read_band(text: str, key: Heading) -> Band:
    if key.match == "band" and re.fullmatch(r"\d+ ?[-–] ?\d+", text.strip()):
        raise Refusal(f"{quoted(text)} could be a band, or feet and inches.", _BAND_REMEDY)
    ends = [_BOUND.fullmatch(end.strip()) for end in text.replace("≤", "<=").replace("≥", ">=").split(" to ")]
    match [(end[1], read_column_cell(end[2], key.type)) if end else None for end in ends]:
        case [("<" | "<=" as sign, high)]:
            return Band(high=high, includes_high=sign == "<=")
        case [(">" | ">=" as sign, low)]:
            return Band(low=low, includes_low=sign == ">=")
        case [(None, point)]:
            return Band(point, point)
        case [(None | ">" | ">=" as start, low), (None | "<" | "<=" as stop, high)] if low < high:
            return Band(low, high, start != ">", stop != "<")
    raise Refusal(f"{quoted(text)} is not a band.", _BAND_REMEDY)
