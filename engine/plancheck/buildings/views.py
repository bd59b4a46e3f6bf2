"""Plans and sections of a model, as plain outlines in metres. Reports add the findings and the styling."""

from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Style = Literal[
    "floor", "room", "void", "stair", "ramp", "wall", "window", "skylight", "door", "guard", "open-edge",
    "steps", "overhead",
]  # fmt: skip


@dataclass(frozen=True)
class PlanShape:
    style: Style
    rings: tuple[tuple[Point, ...], ...]
    """Closed. One that lies within another is a hole in it."""
    element: str = ""
    middle: Point = (0.0, 0.0)
    """A point well within it."""
    room_for_text: float = 0.0
    """How wide it is at that point."""


@dataclass(frozen=True)
class Plan:
    story: str
    name: str
    figures: tuple[PlanShape, ...]


@dataclass(frozen=True)
class StairSection:
    """Along the line of least headroom, unrolled if the flight turns."""

    stair: str
    figures: tuple[PlanShape, ...]
    nosings: tuple[Point, ...]
    risers: tuple[float | None, ...]
    """The one under each nosing."""
    tightest: tuple[Point, float] | None
    """Where the headroom is least, and what it is."""
    turns: bool = False
    headroom_fact: str = ""
