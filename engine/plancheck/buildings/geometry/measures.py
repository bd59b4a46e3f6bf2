"""What measuring gives: figures with their tolerance, gathered by the thing that was measured."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from plancheck.buildings.geometry.shapes import Shape

FLAT_FACES = 0.001
"""The tolerance of a distance between flat faces of the mesh."""


@dataclass(frozen=True)
class Measure:
    value: float | bool | str | None
    """None where only bounds are known."""
    unit: str = ""
    low: float = -math.inf
    high: float = math.inf
    sure: bool = True
    """False where it rests on a guess at what the designer meant, or at what the model leaves out."""

    def sure_if(self, sure: object) -> "Measure":
        return replace(self, sure=self.sure and bool(sure))


def about(value: float, tolerance: float = FLAT_FACES, unit: str = "m") -> Measure:
    """A size that the mesh shows to be nothing, such as the slope of a level face, has no tolerance."""
    value = round(float(value), 5) + 0.0
    tolerance = round(float(tolerance), 5) if abs(value) >= 5e-5 else 0.0
    return Measure(value if tolerance else round(value, 3) + 0.0, unit, value - tolerance, value + tolerance)


def between(low: float, high: float, tolerance: float = FLAT_FACES, unit: str = "m") -> Measure:
    if abs(high - low) <= tolerance:
        return about((low + high) / 2, tolerance, unit)
    return Measure(None, unit, round(float(min(low, high)), 5), round(float(max(low, high)), 5))


def area(value: float, share: float = 0.005) -> Measure:
    return about(value, value * share, "m2")


def count(number: int) -> Measure:
    return Measure(float(number), "", number, number)


def says(value: object) -> Measure:
    """A yes or no, a word, or the id of another thing."""
    return Measure(value if isinstance(value, str) else bool(value))


Measures = dict[str, Measure | Callable[[float], Measure | None] | None]
"""By name. One that is None could not be taken. A function takes a length that the caller chooses."""


@dataclass
class Found:
    sort: str
    id: str
    body: str = ""
    """The body or datum that it is, or is a part of. Empty if it was worked out from others."""
    part: str = ""
    """Which part of the body it is, or else its whole name."""
    measures: Measures = field(default_factory=dict)
    sure: bool = True
    """Whether it is certain that there is such a thing."""
    outline: Shape = None
    level: float = 0.0
    """The height at which its `outline` is drawn."""
