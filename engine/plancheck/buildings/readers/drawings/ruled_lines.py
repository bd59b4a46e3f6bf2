"""The level and upright lines that may rule a table."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from plancheck.buildings.readers.drawings.lines import Lines
from plancheck.buildings.readers.drawings.shapes import STROKE

NEAR = 2.6
"""Lines that come this close, in points, meet."""


class Stretch(NamedTuple):
    low: float
    high: float


class RuledLines:
    """Lines of one direction. Each has a position across that direction, and two ends along it."""

    def __init__(self, table: NDArray[np.float64]) -> None:
        self._table = table[np.argsort(table[:, 0])]
        self._positions = self._table[:, 0].copy()
        self._runs: dict[float, list[Stretch]] = {}

    def runs(self, position: float) -> list[Stretch]:
        """Cells may be ruled one at a time, so pieces that meet are one line."""
        if position not in self._runs:
            first, last = np.searchsorted(self._positions, (position - NEAR, position + NEAR))
            found = self._runs[position] = []
            for low, high in sorted(self._table[first:last, 1:].tolist()):
                if found and low <= found[-1].high + NEAR:
                    found[-1] = Stretch(found[-1].low, max(high, found[-1].high))
                else:
                    found.append(Stretch(low, high))
        return self._runs[position]

    def covering(self, position: float, low: float, high: float) -> Stretch | None:
        return next((run for run in self.runs(position) if run.low <= low + NEAR and run.high >= high - NEAR), None)

    def each_covering(self, position: float, low: float, high: float) -> Iterator[Stretch]:
        """As `covering`, and then each line near it by itself: a line of the plan may run close beside a rule."""
        if not (whole := self.covering(position, low, high)):
            return
        yield whole
        first, last = np.searchsorted(self._positions, (position - NEAR, position + NEAR))
        near = self._table[first:last]
        for own in np.unique(near[:, 0]).tolist():
            if run := RuledLines(near[near[:, 0] == own]).covering(own, low, high):
                yield run

    def positions(self, within: Stretch, touching: Stretch) -> list[float]:
        """In order. A doubled line counts once."""
        first, last = np.searchsorted(self._positions, within)
        table = self._table[first:last]
        found: list[float] = []
        for position in np.unique(table[(table[:, 1] <= touching.high) & (table[:, 2] >= touching.low), 0]).tolist():
            if not found or position - found[-1] > NEAR:
                found.append(position)
        return found


def level_and_upright(lines: Lines, angle: int) -> tuple[RuledLines, RuledLines]:
    """As seen by someone to whom text at this angle is level."""
    table = lines.seen_from((0, 0), angle)
    table = table[table[:, 4] == STROKE]

    def along(axis: int) -> RuledLines:
        ends, across = table[:, [axis, axis + 2]], table[:, [1 - axis, 3 - axis]]
        is_straight = (np.ptp(across, axis=1) < 0.4) & (np.ptp(ends, axis=1) > 3)
        return RuledLines(
            np.column_stack((across.mean(axis=1).round(1), ends.min(axis=1), ends.max(axis=1)))[is_straight]
        )

    return along(0), along(1)
