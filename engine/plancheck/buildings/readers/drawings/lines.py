"""A sheet's straight lines, and the points on them to which a ruler snaps."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from plancheck.buildings.readers.drawings.shapes import CHORD, Box, Point, direction

Segment = tuple[float, float, float, float]
SnapSort = Literal["dimension", "crossing", "end", "line"]

_LETTER_STROKE = 0.004
"""A line shorter than this share of the sheet is likelier part of a letter or a hatch than of the building."""
_SHORTEST_MET = 4
_MOST_LINES = 40
_PULL: dict[SnapSort, float] = {"dimension": 0.0, "crossing": 0.25, "end": 0.35, "line": 1.0}


class Snap(NamedTuple):
    point: Point
    sort: SnapSort


class Lines:
    def __init__(self, table: NDArray[np.float32]) -> None:
        self.table = table
        """A row for each: its two ends, and how it is drawn."""
        self._low, self._high = np.minimum(table[:, :2], table[:, 2:4]), np.maximum(table[:, :2], table[:, 2:4])

    @staticmethod
    def from_answer(answer: bytes) -> "Lines":
        table = np.frombuffer(answer, np.float32).reshape(-1, 5)
        return Lines(table[np.isfinite(table).all(axis=1)])

    def within(self, box: Box) -> "Lines":
        """Those that may touch the box."""
        low, high = self._low, self._high
        across = (high[:, 0] >= box.left) & (low[:, 0] <= box.right)
        return Lines(self.table[across & (high[:, 1] >= box.top) & (low[:, 1] <= box.bottom)])

    def seen_from(self, origin: Point, angle: int) -> NDArray[np.float64]:
        """The table, measured along and below a baseline that starts at `origin`."""
        right, down = direction(angle)
        table = self.table.astype(np.float64)
        for start in (0, 2):
            table[:, start : start + 2] = (table[:, start : start + 2] - origin) @ [[right, -down], [down, right]]
        return table

    def segments(self, most: int, shortest: float = 0) -> list[Segment]:
        """The longest first."""
        table = self.table[self.table[:, 4] != CHORD, :4].astype(np.float64)
        lengths = np.hypot(table[:, 2] - table[:, 0], table[:, 3] - table[:, 1])
        order = np.argsort(-lengths)[: min(most, int((lengths > shortest).sum()))]
        return [(a, b, c, d) for a, b, c, d in table[order].round(3).tolist()]


def snaps(lines: Lines, sheet: Box, near: Point, radius: float, dimension_ends: Iterable[Point]) -> list[Snap]:
    """The best first."""
    close = lines.within(Box(*near, *near).grown(radius)).segments(50 * _MOST_LINES, _LETTER_STROKE * max(sheet))
    close = sorted(close, key=lambda segment: math.dist(_foot(segment, near), near))[:_MOST_LINES]
    found = [Snap(point, "dimension") for point in dimension_ends]
    found += [Snap(point, "crossing") for pair in combinations(close, 2) for point in _crossing(*pair)]
    found += [Snap(end, "end") for segment in close for end in (segment[:2], segment[2:])]
    found += [Snap(_foot(segment, near), "line") for segment in close]
    ranked = sorted(found, key=lambda snap: math.dist(snap.point, near) / radius / 2 + _PULL[snap.sort])
    distinct: dict[tuple[int, int], Snap] = {}
    for snap in (snap for snap in ranked if math.dist(snap.point, near) <= radius):
        distinct.setdefault((round(snap.point[0] * 4), round(snap.point[1] * 4)), snap)
    return list(distinct.values())


def square_snap(lines: Lines, found: list[Snap], start: Point, near: Point, radius: float) -> Point | None:
    """Where a level or plumb ruler from `start` ends. `found` are the snaps round `near`.

    It ends where it meets a line, or else in line with a corner. Sliding a point off a sloping line would change
    the length, so that is never done.
    """
    axis = int(abs(near[1] - start[1]) > abs(near[0] - start[0]))

    def on_ruler(along: float) -> Point:
        return (start[0], along) if axis else (along, start[1])

    end = on_ruler(near[axis])
    reach = (*on_ruler(near[axis] - radius), *on_ruler(near[axis] + radius))
    close = lines.within(Box(*end, *end).grown(radius)).segments(50 * _MOST_LINES, _SHORTEST_MET)
    met = [point for segment in close for point in _crossing(reach, segment)]
    corners = [on_ruler(snap.point[axis]) for snap in found if snap.sort != "line"]
    beside = lines.within(Box(*near, *near).grown(radius)).segments(_MOST_LINES, _SHORTEST_MET)
    square = [on_ruler(segment[axis]) for segment in beside if abs(segment[axis] - segment[axis + 2]) < 0.05]
    if math.dist(end, near) > radius:
        met = corners[:1] or square or met
    return min(met or corners[:1] or square, key=lambda point: math.dist(point, end), default=None)


def _foot(segment: Segment, point: Point) -> Point:
    x, y, across, down = *segment[:2], segment[2] - segment[0], segment[3] - segment[1]
    share = min(1.0, max(0.0, ((point[0] - x) * across + (point[1] - y) * down) / (across**2 + down**2)))
    return x + share * across, y + share * down


def _crossing(first: Segment, second: Segment) -> Iterator[Point]:
    (a, b), (c, d) = ((line[2] - line[0], line[3] - line[1]) for line in (first, second))
    turn = a * d - b * c
    if abs(turn) > 0.2 * math.hypot(a, b) * math.hypot(c, d):
        share = ((second[0] - first[0]) * d - (second[1] - first[1]) * c) / turn
        point = first[0] + share * a, first[1] + share * b
        if all(math.dist(_foot(line, point), point) < 0.3 for line in (first, second)):
            yield point
