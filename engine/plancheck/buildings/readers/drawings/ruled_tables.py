"""Grows a ruled table from one of its headers, so that a plan on the same sheet cannot upset it."""

import math
import re
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from plancheck.buildings.readers.drawings.grids import DrawnGrid, GridCell, IsName
from plancheck.buildings.readers.drawings.phrases import cell_text, joined, lines_of, phrases_in
from plancheck.buildings.readers.drawings.ruled_lines import NEAR, RuledLines, Stretch
from plancheck.buildings.readers.drawings.shapes import Box, Word
from plancheck.buildings.readers.schedules.layout import FIGURE, TITLE_WORD
from plancheck.documents.sheets import MergedText

_WHOLE_SIZE = re.compile(r"""(?!\d+/\d+")\d.*(?:['"]|sf|mm)|\d{3,6} ?[a-z ]*|.*\d ?x ?\d+""", re.IGNORECASE)
_OVERSHOOT = 1.1
_THINNEST_ROW = 0.7
_LONGEST_GAP = 12
"""In letter heights: a blank row, a subtotal and a heading may part two ruled blocks of one table."""


class _Band(NamedTuple):
    top: float
    bottom: float
    uprights: list[float]
    """The rules between its columns."""


def ruled_table(
    anchor: Word, words: list[Word], rules: tuple[RuledLines, RuledLines], is_name: IsName, within: Box | None = None
) -> DrawnGrid | None:
    """The words, lines and box must all be turned so that the table is level."""
    level, (x, y), size = rules[0], anchor.middle, anchor.size
    near = level.positions(Stretch(y - 10 * size, y + 14 * size), Stretch(x, x))
    runs = [run for at in near if (run := level.covering(at, x, x)) and run.high - run.low > 6 * size]

    def support(run: Stretch) -> tuple[int, float]:
        return sum(math.dist(run, other) < 2 * NEAR for other in runs), run.high - run.low

    if len(runs) < 2:
        return None
    ends = max(runs, key=support)
    sides = _own_part(anchor, _inside_overshoot(anchor, ends, rules[1]), words, rules[1])
    own = sorted((word for word in words if sides.low < word.middle[0] < sides.high), key=lambda word: word.middle[1])
    depth = Stretch(within.top - size, within.bottom + size) if within else Stretch(-math.inf, math.inf)
    return _Grower(sides, ends, size, own, rules, is_name).grid(y, depth)


def _inside_overshoot(anchor: Word, ends: Stretch, upright: RuledLines) -> Stretch:
    """A drafter may let the rules run a little past the table's sides."""
    reach, level = _OVERSHOOT * anchor.size, Stretch(anchor.y, anchor.y)
    left = upright.positions(Stretch(ends.low - NEAR, ends.low + reach), level)
    right = upright.positions(Stretch(ends.high - reach, ends.high + NEAR), level)
    return Stretch(max(ends.low, left[0]) if left else ends.low, min(ends.high, right[-1]) if right else ends.high)


def _own_part(anchor: Word, sides: Stretch, words: list[Word], upright: RuledLines) -> Stretch:
    """Two tables may share their rules. They part at the upright between their titles."""
    above = (word for word in words if 0 < anchor.y - word.y < 10 * anchor.size and sides.low < word.x < sides.high)
    for line in lines_of(word for word in above if TITLE_WORD.search(word.text))[-1:]:
        for first, second in pairwise(line):
            for x in upright.positions(Stretch(first.box.right, second.x), Stretch(first.y, first.y))[:1]:
                sides = (
                    Stretch(sides.low, min(sides.high, x)) if anchor.x < x else Stretch(max(sides.low, x), sides.high)
                )
    return sides


class _Grower:
    """`ends` are where the level rules stop, which may be past the `sides`."""

    def __init__(
        self,
        sides: Stretch,
        ends: Stretch,
        size: float,
        words: list[Word],
        rules: tuple[RuledLines, RuledLines],
        is_name: IsName,
    ) -> None:
        self._ends = ends
        self._sides, self._size, self._words, self._is_name = sides, size, words, is_name
        self._level, self._upright = rules
        self._heights = [word.middle[1] for word in words]
        self._columns: list[float] = []

    def grid(self, y: float, depth: Stretch) -> DrawnGrid | None:
        inside = Stretch(self._sides.low + NEAR, self._sides.high - NEAR)
        above = filter(self._is_rule, reversed(self._level.positions(Stretch(depth.low, y), inside)))
        below = filter(self._is_rule, self._level.positions(Stretch(y, depth.high), inside))
        top, bottom = next(above, None), next(below, None)
        if top is None or bottom is None or not (first := self._band(top, bottom)).uprights:
            return None
        self._columns = list(first.uprights)
        heading, titles = self._upward(chain([top], above))
        # A note may have a row of its own beside the title's.
        title = next(filter(TITLE_WORD.search, titles), " ".join(titles))
        bands = [*heading, first, *self._downward(chain([bottom], below))]
        # The strip within a doubled rule is no row.
        bands = [band for band in bands if band.bottom - band.top > _THINNEST_ROW * self._size or self._words_in(band)]
        return (
            DrawnGrid(self._cells([row for band in bands for row in self._parted(band)]), title)
            if len(bands) > 1
            else None
        )

    def _is_rule(self, y: float) -> bool:
        """A rule ends on the table's sides or uprights. A line of the plan runs past, and an underline stops short."""
        left, right = self._sides

        def ends_well(x: float) -> bool:
            is_inside = left < x < right and self._upright.covering(round(x, 1), y - 2 * NEAR, y + 2 * NEAR)
            return bool(is_inside) or min(abs(x - end) for end in (left, right, *self._ends)) < 2 * NEAR

        runs = [run for run in self._level.runs(y) if run.high > left and run.low < right]
        if any(run.high - run.low > 1.5 * self._size and all(map(ends_well, run)) for run in runs):
            return True
        ends = (end for x in (*self._columns, left) for run in self._upright.runs(x) for end in run)
        return bool(self._level.covering(y, left, right)) and any(abs(end - y) < NEAR for end in ends)

    def _band(self, top: float, bottom: float) -> _Band:
        middle = (top + bottom) / 2
        found = self._upright.positions(
            Stretch(self._sides.low + 2 * NEAR, self._sides.high - 2 * NEAR), Stretch(middle, middle)
        )

        def is_rule(x: float) -> bool:
            runs = self._upright.each_covering(x, top, bottom)
            return any(all(self._meets_rule(x, end) for end in run) for run in runs)

        return _Band(top, bottom, list(filter(is_rule, found)))

    def _meets_rule(self, x: float, y: float) -> bool:
        past = max(self._sides.low - self._ends.low, self._ends.high - self._sides.high)
        past = min(past, _OVERSHOOT * self._size) + NEAR
        return bool(
            self._level.covering(round(y, 1), x, x) or self._level.positions(Stretch(y - past, y + past), Stretch(x, x))
        )

    def _words_in(self, band: _Band) -> list[Word]:
        return self._words[bisect(self._heights, band.top) : bisect(self._heights, band.bottom)]

    def _joins(self, band: _Band) -> bool:
        """Whether its columns are this table's. If so, any new ones are added."""
        new = [x for x in band.uprights if all(abs(x - known) > NEAR for known in self._columns)]
        shared = len(band.uprights) - len(new)
        if not band.uprights or shared < 0.7 * min(len(band.uprights), len(self._columns)):
            return False
        self._columns = sorted(self._columns + new)
        return True

    def _upward(self, rules: Iterator[float]) -> tuple[list[_Band], list[str]]:
        bands: list[_Band] = []
        titles: list[str] = []
        for bottom, top in pairwise(rules):
            band = self._band(top, bottom)
            if not titles and self._joins(band):
                bands.insert(0, band)
            elif not band.uprights and bottom - top < 7 * self._size and self._is_boxed(band) and len(titles) < 2:
                titles.insert(0, _title_in(self._words_in(band)))
            else:
                break
        return bands, list(filter(None, titles))

    def _is_boxed(self, band: _Band) -> bool:
        return all(self._upright.covering(x, band.top, band.bottom) for x in self._sides)

    def _downward(self, rules: Iterator[float]) -> list[_Band]:
        bands: list[_Band] = []
        gap: list[_Band] = []
        for top, bottom in pairwise(rules):
            band = self._band(top, bottom)
            if not band.uprights:
                gap.append(band)
                text = cell_text(self._words_in(band))
                if bottom - gap[0].top > _LONGEST_GAP * self._size or (TITLE_WORD.search(text) and len(text) < 40):
                    break
            elif (gap and self._is_heading(band)) or not self._joins(band):
                break
            else:
                bands += [*gap, band]
                gap = []
        return bands

    def _is_heading(self, band: _Band) -> bool:
        texts = [cell_text(words) for words in self._by_column(band).values()]
        return sum(map(self._is_name, texts)) > 1 and not any(map(FIGURE.match, texts))

    def _by_column(self, band: _Band) -> dict[int, list[Word]]:
        columns = defaultdict(list)
        for word in self._words_in(band):
            columns[bisect(band.uprights, word.middle[0])].append(word)
        return columns

    def _parted(self, band: _Band) -> list[_Band]:
        """Rows may have no rule between them. They differ from a wrapped cell in having a whole size on each line."""
        columns = {column: lines_of(words) for column, words in sorted(self._by_column(band).items())}
        starts = [line[0].box.top - 0.1 * self._size for line in columns.get(0, [])]
        full = [lines for lines in columns.values() if len(lines) == len(starts)]
        has_sizes = any(all(_WHOLE_SIZE.fullmatch(joined(line).text) for line in lines) for lines in full[1:])
        if len(starts) < 2 or not has_sizes:
            return [band]
        return [_Band(*pair, band.uprights) for pair in pairwise([band.top, *starts[1:], band.bottom])]

    def _cells(self, bands: list[_Band]) -> list[list[GridCell]]:
        edges = [self._sides.low, *self._columns, self._sides.high]
        owners: dict[tuple[int, int], tuple[int, int]] = {}
        boxes: dict[tuple[int, int], list[Box]] = defaultdict(list)
        for row, band in enumerate(bands):
            is_ruled_off = not row or not (band.uprights and bands[row - 1].uprights) or not self._is_rule(band.top)
            for column, (left, right) in enumerate(pairwise(edges)):
                owner = (row, column)
                if column and all(abs(x - left) > NEAR for x in band.uprights):
                    owner = owners[row, column - 1]
                elif not is_ruled_off and not self._level.covering(band.top, left + NEAR, right - NEAR):
                    owner = owners[row - 1, column]
                owners[row, column] = owner
                boxes[owner].append(Box(left, band.top, right, band.bottom))
        words = defaultdict(list)
        for row, band in enumerate(bands):
            for word in self._words_in(band):
                words[owners[row, bisect(self._columns, word.middle[0])]].append(word)
        cells = {owner: GridCell(cell_text(words[owner]), Box.round_boxes(own)) for owner, own in boxes.items()}
        return [
            [
                cells[place] if (place := (row, column)) in cells else _covered(cells[owners[row, column]])
                for column in range(len(edges) - 1)
            ]
            for row in range(len(bands))
        ]


def _title_in(words: list[Word]) -> str:
    """Smaller words beside a title, or on a line under it, are a note."""
    lines = lines_of(words)
    titled = (own for line in lines for own in phrases_in(line, 2) if re.search(r"(?i)\w\W+sched", own.text))
    return next((own.text for own in titled), cell_text(words))


def _covered(cell: GridCell) -> GridCell:
    return GridCell(MergedText(cell.text), cell.box)
