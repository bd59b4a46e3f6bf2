"""The sheets that mention the subject of a line of the checklist."""

import re
from functools import lru_cache

from plancheck.law.checklists.model import Line
from plancheck.reviews.plans.sheets import PlanFile, Sheets

_FILLERS = "with|from|that|than|have|their|there|other|within|between|each|every|enough"
_TITLE_WORD = re.compile(rf"\b(?!(?:{_FILLERS})\b)[^\W\d]{{4,}}")
_SEARCHES_KEPT = 4000


def subject_words(line: Line) -> list[str]:
    """The pack's words for the line, or else the longer words of its title."""
    return list(line.words) or [re.sub(r"(?<!s)s$", "", word) for word in _TITLE_WORD.findall(line.title.lower())]


def sheets_mentioning(sheets: Sheets, line: Line) -> list[str]:
    words = subject_words(line)
    return [sheet.name for sheet in sheets.all if any(sheet.page in _pages_with(sheet.file, word) for word in words)]


@lru_cache(_SEARCHES_KEPT)
def _pages_with(file: PlanFile, phrase: str) -> frozenset[int]:
    return frozenset(hit.page for hit in file.plans.search(phrase, whole_words=True))
