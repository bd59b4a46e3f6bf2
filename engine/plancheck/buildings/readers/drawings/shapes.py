"""Places on a sheet, in points from the top left of the page as it is displayed."""

import math
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

Point = tuple[float, float]

GARBLED = "\ufffd"
"""Stands for a letter whose font does not say what it is."""
STROKE, FILL_EDGE, CHORD = range(3)
"""How a line is drawn. A chord joins the ends of a curve."""


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def round_points(points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def round_boxes(boxes: Iterable["Box"]) -> "Box":
        return Box.round_points(corner for box in boxes for corner in box.corners)

    @property
    def corners(self) -> tuple[Point, Point]:
        return (self.left, self.top), (self.right, self.bottom)

    @property
    def middle(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def gap_to(self, other: "Box") -> float:
        across = max(self.left - other.right, other.left - self.right, 0)
        return math.hypot(across, max(self.top - other.bottom, other.top - self.bottom, 0))

    def turned(self, angle: int) -> "Box":
        return Box.round_points(turned(corner, angle) for corner in self.corners)


@cache
def direction(angle: int) -> Point:
    return round(math.cos(math.radians(angle)), 12), round(math.sin(math.radians(angle)), 12)


def turned(point: Point, angle: int) -> Point:
    """The point as seen by someone to whom text at this angle is level. The opposite angle undoes it."""
    right, down = direction(angle)
    return point[0] * right + point[1] * down, point[1] * right - point[0] * down


class Word(NamedTuple):
    text: str
    x: float
    y: float
    """With `x`, where its baseline starts."""
    length: float
    size: float
    angle: int
    """In degrees, clockwise."""
    is_ocr: bool = False

    def offset(self, x: float, y: float) -> Point:
        """How far a point is along the baseline, and below it."""
        return turned((x - self.x, y - self.y), self.angle)

    def at(self, along: float, below: float) -> Point:
        x, y = turned((along, below), -self.angle)
        return self.x + x, self.y + y

    @property
    def box(self) -> Box:
        top, bottom = -0.8 * self.size, 0.1 * self.size
        if not self.angle:
            return Box(self.x, self.y + top, self.x + self.length, self.y + bottom)
        return Box.round_points(self.at(along, below) for along in (0, self.length) for below in (top, bottom))

    @property
    def middle(self) -> Point:
        return self.at(self.length / 2, -0.35 * self.size)

    def turned(self, angle: int) -> "Word":
        x, y = turned((self.x, self.y), angle)
        return self._replace(x=x, y=y, angle=(self.angle - angle) % 360)


class SheetPlace(NamedTuple):
    page: int
    """From 1."""
    box: Box
