"""Tests the `when` and `unless` of a mapping's readings."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from plancheck.documents.scalars import plain_name, read_boolean
from plancheck.expressions.intervals import as_range
from plancheck.expressions.types import Cell
from plancheck.quantities.ranges import Range, read_range
from plancheck.quantities.reading import read_measurement

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def has_words(name: str, phrases: Sequence[str]) -> bool:
    """Whole words, in any case and with or without accents. A star stands for the rest of a word."""
    spellings = {_words(name), _words(unicodedata.normalize("NFC", name).lower().translate(_UMLAUTS))}
    return any(_pattern(phrase).search(f" {words} ") for phrase in phrases for words in spellings)


def _words(text: str) -> str:
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    bare = "".join(c for c in unicodedata.normalize("NFKD", parted.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"(?:[^\W\d_]|\*)+|\d+", bare))


@cache
def _pattern(phrase: str) -> re.Pattern[str]:
    return re.compile(" " + r"\w*".join(map(re.escape, _words(phrase).split("*"))) + " ")


def is_among(cell: Cell, options: Sequence[str]) -> bool:
    """A figure must lie wholly within a bound, so one that is near its end is neither in nor out."""
    if isinstance(cell, bool):
        return cell in map(read_boolean, options)
    if isinstance(cell, float | Range):
        own = as_range(cell)
        return any(all(_holds(bound(option), end) for end in (own.low, own.high)) for option in options)
    return isinstance(cell, str) and plain_name(cell) in map(plain_name, options)


def _holds(wanted: Range, end: float) -> bool:
    return end in (wanted.low, wanted.high) if abs(end) == float("inf") else wanted.holds(end)


@cache
def bound(text: str) -> Range:
    def figure(words: str) -> float:
        return read_measurement(words).value

    return read_range(text, figure) or Range(figure(text), figure(text))
