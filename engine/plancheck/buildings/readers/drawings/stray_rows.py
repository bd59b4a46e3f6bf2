"""Finds what look like rows of a schedule but are no part of its table, as after a gap or on the next sheet."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from plancheck.buildings.readers.drawings.grids import DrawnGrid
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.phrases import lines_of
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace, Word
from plancheck.buildings.readers.schedules.layout import FIGURE

_MARK = re.compile(r"([A-Z]{0,3})[-. ]?(\d{0,4})[A-Z]?")
_FEWEST_CELLS = 3


class RowShape:
    """How a schedule's rows look: the series of their marks, and which columns hold figures."""

    def __init__(self, grid: DrawnGrid, page: Page) -> None:
        inside = Counter(word.angle for word in page.words if grid.box.holds(word.middle))
        level = grid.turned(inside.most_common(1)[0][0] if inside else 0)
        body = [row for row in level.cells if _series(row[0].text) and any(FIGURE.match(c.text) for c in row[1:])]
        self.marks = {row[0].text for row in body}
        self._series = set(map(_series, self.marks))
        first = body[0] if body else []
        self._edges = [cell.box.right - first[0].box.left for cell in first]
        self._figures = {at for at in range(1, len(first)) if all(FIGURE.match(row[at].text) for row in body)}
        self._mark_width = self._edges[0] if first else 0.0

    def fits(self, line: Sequence[Word]) -> bool:
        """Whether the line starts with a mark of the series, and has figures in the same columns."""
        mark = line[0]
        if not self._figures or _series(mark.text) not in self._series:
            return False
        # The mark may stand at the left of its cell, or in the middle.
        for start in (mark.x - 0.4 * mark.size, mark.middle[0] - self._mark_width / 2):
            cells = {sum(word.middle[0] - start > edge for edge in self._edges): word.text for word in line}
            if len(cells) >= _FEWEST_CELLS and all(FIGURE.match(cells.get(at, "")) for at in self._figures):
                return True
        return False


def stray_rows(page: Page, shapes: Sequence[RowShape], tables: Sequence[Box]) -> Iterator[tuple[str, SheetPlace]]:
    """Each with its mark. `tables` are the boxes of all that were found on this page."""
    read = {mark for shape in shapes for mark in shape.marks}
    for angle in page.angles if shapes else ():
        for line in lines_of(page.level(angle)):
            for at, mark in enumerate(line):
                if mark.text not in read and any(shape.fits(line[at:]) for shape in shapes if _series(mark.text)):
                    box = mark.box.turned(-angle)
                    if not any(table.holds(box.middle) for table in tables):
                        yield mark.text, SheetPlace(page.number, box)


def _series(mark: str) -> tuple[str, bool] | None:
    """`W1` and `W12` are of one series. So are `A` and `B`."""
    found = _MARK.fullmatch(mark) if mark else None
    return (found[1] if found[2] else str(len(mark)), bool(found[2])) if found else None
