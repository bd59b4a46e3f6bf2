"""Finds what is printed but no longer stands: a superseded sheet, and rows that are struck out or removed."""

import re
from collections.abc import Callable
from statistics import median
from typing import NamedTuple

import numpy as np

from plancheck.buildings.readers.drawings.grids import DrawnGrid, GridCell
from plancheck.buildings.readers.drawings.lines import Lines
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.shapes import STROKE, Box, Word
from plancheck.buildings.readers.drawings.wording import pattern

_STAMP_HEIGHT = 2
"""A stamp's letters are at least so many times the height of the sheet's usual ones."""
_VOID_HEIGHT = 0.03
"""As a share of the sheet's height. A smaller VOID may label an opening in a floor."""


class Withdrawal(NamedTuple):
    box: Box
    """Of one of the row's own cells."""
    why: str


def stamp_on(page: Page) -> str:
    """The words that mark the whole sheet as out of date, if any do."""
    usual = median(word.size for word in page.words) if page.words else 0.0
    marks = [(phrase.text, phrase.size) for phrase in page.phrases if phrase.size >= _STAMP_HEIGHT * usual]
    for text, height in (*marks, *((text, box.height) for box, text in page.markups)):
        is_large = height > _VOID_HEIGHT * page.height
        if pattern("superseded").fullmatch(text) or (is_large and pattern("void").fullmatch(text)):
            return text
    return ""


def withdrawn_rows(grid: DrawnGrid, page: Page, lines: Callable[[], Lines]) -> list[Withdrawal]:
    table = grid.box
    words, drawn = [word for word in page.words if table.holds(word.middle)], lines().within(table)
    struck = [word.middle for word in words if _is_struck(word, drawn)]
    covered = [word.middle for word in words if page.is_marked_over(word.box)]
    found = []
    for row in grid.cells:
        # A cell that is merged with others may reach into their rows.
        box = min((cell.box for cell in row), key=lambda own: own.width * own.height)
        if said := _remark(row):
            found.append(Withdrawal(box, f"marked '{said}'"))
        elif any(cell.box.holds(point) for point in struck for cell in row):
            found.append(Withdrawal(box, "struck out"))
        elif any(cell.box.holds(point) for point in covered for cell in row):
            found.append(Withdrawal(box, "covered over"))
    return found


def is_struck_out(box: Box, page: Page, lines: Lines) -> bool:
    near = lines.within(box)
    return any(_is_struck(word, near) for word in page.words if box.holds(word.middle))


def _remark(row: list[GridCell]) -> str:
    """A remark that stands alone or between commas. What is removed and then replaced is still built."""
    parts = [part for cell in row for part in re.split(r" ?[,;] ?| - ", cell.text)]
    is_replaced = any(map(pattern("replaced").search, parts))
    return "" if is_replaced else next(filter(pattern("not_built").fullmatch, parts), "")


def _is_struck(word: Word, lines: Lines) -> bool:
    """The symbol round a mark may cross its one letter, and a stacked fraction has a bar of its own."""
    if len(word.text) < 2 or "/" in word.text:
        return False
    table = lines.within(word.box).seen_from((word.x, word.y), word.angle)
    along, above = table[:, [0, 2]], -table[:, [1, 3]] / word.size
    is_through = (along.min(axis=1) < 0.1 * word.length) & (along.max(axis=1) > 0.9 * word.length)
    is_level = (np.abs(above - 0.35) < 0.2).all(axis=1)
    # Some programs draw the line as a thin filled bar, whose two edges then both cross the word.
    crossing = table[is_through & is_level]
    return bool((crossing[:, 4] == STROKE).any() or len(crossing) > 1)
