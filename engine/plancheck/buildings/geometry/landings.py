"""The clear floor in front of a door, or at the end of a flight or a ramp."""

from typing import NamedTuple

import numpy as np

from plancheck.buildings.geometry.bodies import Role
from plancheck.buildings.geometry.measures import Measure, about, between
from plancheck.buildings.geometry.scene import UNDERFOOT, Scene
from plancheck.buildings.geometry.shapes import DOWN, Array, raised, square_to

_FARTHEST = 2.0
_STEP = 0.005
_JOINT = 0.06
"""A gap as small as this between a wall or a step and the floor is taken as closed."""
_HANDRAIL = 0.15
_UNEVEN, _STEEPEST = 0.03, 0.09
_BARRIERS: tuple[Role, ...] = ("wall", "window", "column")


class Landing(NamedTuple):
    level: float
    width: Measure
    depth: Measure
    slope: Measure
    turns: bool
    """It is short ahead, and goes on to one side."""


def landing(scene: Scene, middle: Array, ahead: Array, width: float, highest: float, lowest: float) -> Landing | None:
    """The floor that starts at `middle`, if there is one between the two heights."""
    start = middle + ahead * 0.15
    hit = scene.rays(*UNDERFOOT).cast(raised(start, highest), DOWN)
    level = highest - float(hit.distances)
    if level < lowest:
        return None
    across = square_to(ahead)
    lanes = middle + across * np.linspace(-1, 1, 5)[:, None] * max(width / 2 - _JOINT, 0.0)
    depth = min(_run(scene, lane, ahead, level, _FARTHEST) for lane in lanes)
    hindered = _first_hindrance(scene, middle, ahead, width, level)
    farthest = _FARTHEST + width / 2
    row = middle + ahead * min(0.45, max(depth / 2, 0.1))
    left, right = (_run(scene, row, side, level, farthest) for side in (across, -across))
    return Landing(
        level,
        _up_to(left + right, max(left, right) >= farthest),
        between(hindered, depth + _STEP) if hindered < depth - _JOINT else _up_to(depth, depth >= _FARTHEST),
        about(100 * np.hypot(*hit.normals[:2]) / max(abs(hit.normals[2]), 1e-6), 0.05, "%"),
        depth < 1.25 * width and max(left, right) > width / 2 + 0.5,
    )


def _first_hindrance(scene: Scene, middle: Array, ahead: Array, width: float, level: float) -> float:
    """How far it is to a post or a railing that the lanes would miss. The edges are left to handrails and newels."""
    offsets = np.linspace(-1, 1, 15)[:, None] * max(width / 2 - _HANDRAIL, 0.0)
    starts = middle + ahead * _JOINT + square_to(ahead) * offsets
    heights = level + np.arange(0.5, 1.2, 0.025)
    return float(scene.reach(starts[:, None], heights, ahead, (*_BARRIERS, "railing")).min()) + _JOINT


def _run(scene: Scene, start: Array, direction: Array, level: float, farthest: float) -> float:
    """How far one can walk on the level."""
    distances = np.arange(_JOINT, farthest, _STEP)
    floors = scene.below(start + direction * distances[:, None], level + 0.4)
    floors = np.where(np.isfinite(floors), floors, level - 10)
    broken = (np.abs(floors - level) > _UNEVEN + _STEEPEST * distances) | (
        np.abs(np.diff(floors, prepend=floors[0])) > _UNEVEN
    )
    barrier = scene.reach(start + direction * _JOINT, level + np.array([0.5, 1.2]), direction, _BARRIERS).min()
    return float(min(distances[broken.argmax()] - _STEP / 2 if broken.any() else farthest, barrier + _JOINT))


def _up_to(size: float, goes_on: bool) -> Measure:
    return between(size, np.inf) if goes_on else about(size, _STEP)
