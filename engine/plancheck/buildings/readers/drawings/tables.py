"""Finds the tables on a sheet, from the names of their columns or from a box that the reviewer has drawn."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache

from plancheck.buildings.readers.drawings.grids import DrawnGrid, IsName
from plancheck.buildings.readers.drawings.lines import Lines
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.ruled_lines import level_and_upright
from plancheck.buildings.readers.drawings.ruled_tables import ruled_table
from plancheck.buildings.readers.drawings.shapes import Box, Word
from plancheck.buildings.readers.drawings.spaced_tables import spaced_table

_MOST_TRIES = 80
_LEAST_SPACED_NAMES = 3


class TableFinder:
    """A sheet's lines are slow to read, so `lines` is called only where there may be a table."""

    def __init__(self, page: Page, lines: Callable[[], Lines], is_name: IsName, is_title: IsName) -> None:
        self._page, self._is_name, self._is_title = page, is_name, is_title
        self._rules = cache(lambda angle: level_and_upright(lines(), angle))
        self._words = cache(lambda angle: [word.turned(angle) for word in page.words])

    def from_headers(self, anchors: Iterable[Word]) -> Iterator[DrawnGrid]:
        """`anchors` are phrases that may head a column."""
        anchors, found = list(anchors), list[Box]()
        for angle in self._page.angles if anchors else ():
            turned = sorted(((own.turned(angle), own) for own in anchors), key=lambda pair: pair[0].middle[::-1])
            # Headers may stand on end, but a table's text as a whole is level.
            tried = (pair for pair in turned if pair[0].angle in (0, 270))
            new = (anchor for anchor, own in tried if not any(box.holds(own.middle) for box in found))
            for anchor, _ in zip(new, range(_MOST_TRIES), strict=False):
                grid = self._at(anchor, self._words(angle), angle)
                if grid and not any(box.holds(grid.box.middle) for box in found):
                    found.append(grid.box)
                    yield grid

    def in_box(self, box: Box) -> DrawnGrid | None:
        inside = [phrase for phrase in self._page.phrases if box.holds(phrase.middle) and phrase.angle % 90 == 0]
        if not inside:
            return None
        angle = Counter(phrase.angle for phrase in inside).most_common(1)[0][0]
        level, within = (
            sorted((own.turned(angle) for own in inside), key=lambda own: own.middle[::-1]),
            box.turned(angle),
        )
        words = [word for word in self._words(angle) if within.holds(word.middle)]
        # With no name that is known, the first line of several phrases is taken for the headers.
        anchors = [own for own in level if self._is_name(own.text) and not self._is_title(own.text)]
        anchors = anchors or [own for own in level if sum(abs(other.y - own.y) < 1 for other in level) > 1]
        return next(filter(None, (self._at(anchor, words, angle, within) for anchor in anchors[:8])), None)

    def _at(self, anchor: Word, words: list[Word], angle: int, within: Box | None = None) -> DrawnGrid | None:
        rules = self._rules(angle)
        grid = ruled_table(anchor, words, rules, self._is_name, within)
        if not grid and not anchor.angle and (within or self._names_beside(anchor, angle) >= _LEAST_SPACED_NAMES):
            grid = spaced_table(anchor, words, rules[0], within)
        box = grid.box if grid else None
        angles = [word.angle for word in words if box and box.holds(word.middle)]
        if not grid or 2 * angles.count(0) <= len(angles):
            return None
        if not self._is_title(grid.title):
            grid = replace(grid, title=self._title_near(grid.box, anchor.size, angle) or grid.title)
        return grid.turned(-angle)

    def _names_beside(self, anchor: Word, angle: int) -> int:
        level = self._page.level(angle)
        return len({own.text for own in level if abs(own.y - anchor.y) < 2 * anchor.size and self._is_name(own.text)})

    def _title_near(self, box: Box, size: float, angle: int) -> str:
        """Above the table, or else under it like the title of a view."""
        near = [
            phrase
            for phrase in self._page.level(angle)
            if phrase.box.gap_to(box) < 3 * max(size, phrase.size) + size
            and phrase.box.right > box.left
            and phrase.x < box.right
            and not box.holds(phrase.middle)
            and self._is_title(phrase.text)
        ]
        return min(near, key=lambda phrase: (phrase.y > box.top, phrase.box.gap_to(box))).text if near else ""
