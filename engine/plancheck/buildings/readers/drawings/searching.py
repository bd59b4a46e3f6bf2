"""Finds words on a sheet, in any case and however they are spaced."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.phrases import phrases, plain_marks
from plancheck.buildings.readers.drawings.shapes import Box, Word


class Hit(NamedTuple):
    page: int
    box: Box
    text: str
    """The phrase that holds it."""


def search_page(page: Page, query: str, whole_words: bool) -> Iterator[Hit]:
    letters = "".join(_plain(query[:200]).split())
    if not letters:
        return
    body = r"[\s-]*".join(map(re.escape, letters.replace("-", "") or letters))
    wanted = re.compile(rf"(?<!\w){body}(?:e?s)?(?!\w)" if whole_words else body, re.IGNORECASE)
    first = _plain(query).split()[0].casefold()
    all_phrases = [*page.phrases, *phrases(word for word in page.all_words if word.is_ocr)]
    for phrase in all_phrases:
        text = _plain(phrase.text)
        # A note may wrap in the middle of what is sought.
        wraps = " " in query.strip() and first in text.casefold()
        below = _next_line(phrase, all_phrases) if wraps else ""
        for found in wanted.finditer(f"{text} {below}"):
            if found.start() < len(text):
                yield Hit(page.number, _part(phrase, found.start() / len(text), found.end() / len(text)), phrase.text)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", plain_marks(text))


def _next_line(phrase: Word, others: list[Word]) -> str:
    for other in others:
        along, below = phrase.offset(other.x, other.y)
        if other.angle == phrase.angle and 0.7 < below / phrase.size < 1.8 and -other.length < along < phrase.length:
            return _plain(other.text)
    return ""


def _part(phrase: Word, start: float, end: float) -> Box:
    """Letters differ in width, so the box is a little generous."""
    margin = 0.4 * phrase.size
    first, last = max(start * phrase.length - margin, 0), min(end * phrase.length + margin, phrase.length)
    x, y = phrase.at(first, 0)
    return phrase._replace(x=x, y=y, length=last - first).box
