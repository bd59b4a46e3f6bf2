"""Lengths and areas on a sheet, each with how far it may be off."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from plancheck.buildings.readers.drawings.scales import SNAPPED, Scale
from plancheck.buildings.readers.drawings.shapes import Point
from plancheck.errors import Refusal

_SQUARE_INCHES_IN_A_FOOT = 144


class Measured(NamedTuple):
    value: float
    tolerance: float
    unit: str

    def __str__(self) -> str:
        """As a fact reads it. The tolerance is rounded up, and covers the rounding of the value."""
        return f"{self.value:.2f} {self.unit} ± {math.ceil(self.tolerance * 100 + 0.5) / 100:.2f} {self.unit}"


def measure_length(scale: Scale, points: Sequence[Point], slack: float = SNAPPED) -> Measured:
    """Along two or more points. `slack` is how far each may be off, in points: more for one that did not snap."""
    if len(points) < 2:
        raise Refusal("A length needs two points.", "Pick its two ends.")
    ratio = _ratio(scale)
    inches = sum(math.dist(*pair) for pair in pairwise(points)) / ratio
    return Measured(inches, inches * scale.error + 2 * (len(points) - 1) * slack / ratio, "in")


def measure_area(scale: Scale, corners: Sequence[Point], slack: float = SNAPPED) -> Measured:
    sides = list(pairwise([*corners, *corners[:1]]))
    if len(corners) < 3 or any(_cross(*one, *other) for at, one in enumerate(sides) for other in sides[at + 2 :]):
        raise Refusal("These points do not go round one area.", "Pick three or more corners, in order.")
    per_foot = _ratio(scale) ** 2 * _SQUARE_INCHES_IN_A_FOOT
    area = abs(sum(start[0] * end[1] - end[0] * start[1] for start, end in sides)) / 2 / per_foot
    return Measured(area, 2 * area * scale.error + slack * sum(math.dist(*side) for side in sides) / per_foot, "ft2")


def _ratio(scale: Scale) -> float:
    if not scale.points_per_inch:
        raise Refusal("The scale here is not known.", "Calibrate on a length that you know.")
    return scale.points_per_inch


def _cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    def side(start: Point, end: Point, point: Point) -> float:
        return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])

    return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0
