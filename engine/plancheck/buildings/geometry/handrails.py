"""What stands on each side of a flight, from a cut across it at every tread."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Role
from plancheck.buildings.geometry.flights import Flight
from plancheck.buildings.geometry.measures import Measures, about, between, count, says
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import UP, Array, Shape, cut, joined, pieces, raised, unit

_GRIP_HEIGHTS = (0.6, 1.35)
_OVER_THE_GRIP = 1.3
_BARRIERS: tuple[Role, ...] = ("wall", "window", "column")
_LARGEST_GRIP = 0.15
_PLACES = 7
"""The number of places on each tread at which a cut can be made."""
OFF_PITCH = 0.01
"""A rail whose height varies by more than this has no one height."""
BESIDE = 0.25
"""A wall or a rail this close to the end of the treads belongs to that side."""


@dataclass
class FlightSide:
    """Distances are outward from the end of the treads, and heights are above the line of the nosings."""

    ends: Array
    outward: Array
    walls: Array
    """At each cut, the distance to a wall."""
    grips: list[Shape]
    """The section of the rail, at each cut that has one."""
    is_own_rail: bool
    """The rail is not also the top of a guard."""
    tops: list[float]
    pitch: float
    nearest: float
    """The least distance to a wall or a post, anywhere above the handrail."""

    @property
    def is_walled(self) -> bool:
        return bool((self.walls < BESIDE).mean() > 0.5)

    @property
    def has_rail(self) -> bool:
        return len(self.grips) > len(self.ends) / 2


def flight_sides(scene: Scene, flight: Flight) -> tuple[FlightSide, FlightSide]:
    near = flight.outline.buffer(BESIDE + 0.1)
    bodies = [flight.body, *(body for body in scene.of("railing") if body.outline.intersects(near))]
    triangles = np.concatenate([body.triangles for body in bodies])
    rows = flight.line(np.array([0.0, 1.0]), _PLACES)
    return _side(scene, triangles, rows, 0), _side(scene, triangles, rows, 1)


def _side(scene: Scene, triangles: Array, rows: Array, which: int) -> FlightSide:
    points, directions = rows[:, which], unit(rows[:, which, :2] - rows[:, 1 - which, :2])
    middles = np.arange(_PLACES // 2, len(rows), _PLACES)
    ends, outward, inset = points[middles], directions[middles], 0.3
    walls = scene.reach(ends[:, :2] - outward * inset, ends[:, 2] + 0.9, outward, _BARRIERS) - inset
    grips: list[Shape] = []
    tops: list[float] = []
    apart = []
    for middle in middles:
        # A cut through a baluster joins it to the rail, so another place on the tread is tried.
        for at in (middle, middle - 1, middle + 2)[: 3 if grips or len(tops) < 3 else 1]:
            sections = _sections(triangles, points[at], directions[at])
            if (small := [part for part in sections if _is_grip(part)]) or not sections:
                break
        if sections:
            tops.append(min(max(part.bounds[3] for part in sections), _GRIP_HEIGHTS[1]))
        if small:
            # A guard may carry a handrail of its own, further in and lower down than its top.
            grips.append(min(small, key=lambda part: (round(part.centroid.x / 0.04), -part.bounds[3])))
            apart.append(grips[-1].bounds[3] < tops[-1] - 0.05)
    rises = [np.arctan2(b[2] - a[2], np.linalg.norm(b[:2] - a[:2])) for a, b in pairwise(points)]
    is_own = bool((walls < BESIDE).mean() > 0.5 or (apart and np.mean(apart) > 0.5))
    starts = points[1:-1, :2] - directions[1:-1] * inset
    nearest = scene.reach(starts, points[1:-1, 2] + _OVER_THE_GRIP, directions[1:-1], _BARRIERS).min() - inset
    return FlightSide(ends, outward, walls, grips, is_own, tops, float(np.median(rises)), float(nearest))


def _sections(triangles: Array, end: Array, outward: Array) -> list[Shape]:
    lateral, heights = (triangles[..., :2] - end[:2]) @ outward, triangles[..., 2] - end[2]
    near = (lateral.min(axis=1) < 2 * BESIDE) & (lateral.max(axis=1) > -2 * BESIDE) & (heights.min(axis=1) < 2)
    parts = pieces(joined(cut(triangles[near], end, raised(outward), UP)))
    return [p for p in parts if abs(p.centroid.x) < BESIDE and p.bounds[1] < _GRIP_HEIGHTS[1] and p.bounds[3] > 0.15]


def _is_grip(section: Shape) -> bool:
    west, south, east, north = section.bounds
    return bool(0.015 < east - west < _LARGEST_GRIP and north - south < _LARGEST_GRIP and north > _GRIP_HEIGHTS[0])


def held_sides(sides: tuple[FlightSide, FlightSide]) -> list[FlightSide]:
    """The top of a guard is taken as the handrail only where the flight has no other."""
    railed = [side for side in sides if side.has_rail]
    return [side for side in railed if side.is_own_rail] or railed


def measure_handrails(scene: Scene, flight: Flight, sides: tuple[FlightSide, FlightSide]) -> Measures:
    width = min(nosing.width for nosing in flight.nosings)
    # Beyond the treads, the clear space runs over a stringer to a wall, but not out into the open.
    to_walls = [float(side.walls.min()) if side.is_walled or side.walls.min() < 0 else 0.0 for side in sides]
    to_rails = [
        min(wall, float(np.median([grip.bounds[0] for grip in side.grips]))) if side.has_rail else wall
        for side, wall in zip(sides, to_walls, strict=True)
    ]
    clear = width + sum(to_walls)
    narrowest = width + sum(min(side.nearest, wall) for side, wall in zip(sides, to_walls, strict=True))
    measures: Measures = {
        "tread_width": about(width),
        "clear_width": between(min(width, narrowest), clear),
        "width_between_rails": about(width + sum(to_rails), 0.005),
    }
    held = held_sides(sides)
    if not held:
        is_bare = scene.of("railing") and not any(side.tops for side in sides)
        return measures | {"handrails": count(0).sure_if(False) if is_bare else None}
    is_sure = all(side.is_own_rail for side in held)
    heights = [height for side in held for height in _heights(side)]
    gaps = [float(np.median(side.walls)) - _median(side, 2) for side in held if side.is_walled]
    projections = [(float(np.median(side.walls)) if side.is_walled else 0.0) - _median(side, 0) for side in held]
    projection = max(*projections, 0.0)  # on an open side it is not plain where the stair's width begins
    own: Measures = {
        "handrails": count(len(held)),
        "handrail_height": between(min(heights), max(heights), 0.005),
        "handrail_tops_guard": says(not is_sure),
        "handrail_projection": between(projection if gaps else 0.0, projection, 0.003),
        "handrail_beside_wall": says(gaps),
        "handrail_wall_gap": about(max(min(gaps), 0.0), 0.002) if gaps else None,
        "handrail_unbroken": says(all(len(side.grips) == len(side.ends) for side in held)).sure_if(False),
        **_grip(held[0]),
    }
    return measures | {name: item and item.sure_if(is_sure) for name, item in own.items()}  # type: ignore[union-attr]


def _heights(side: FlightSide) -> list[float]:
    """The rail's usual height, and any other where it does not follow the nosings. Its two ends may be eased."""
    usual = _median(side, 3)
    return [usual, *(grip.bounds[3] for grip in side.grips[1:-1] if abs(grip.bounds[3] - usual) > OFF_PITCH)]


def _median(side: FlightSide, bound: int) -> float:
    return float(np.median([grip.bounds[bound] for grip in side.grips]))


def _grip(side: FlightSide) -> Measures:
    """The shape and size of the rail. An upright cut through a raking rail is taller than its true section."""
    section = shapely.transform(side.grips[len(side.grips) // 2], lambda points: points * [1, np.cos(side.pitch)])
    west, south, east, north = section.bounds
    width, depth = east - west, north - south
    is_round = abs(width - depth) < 0.2 * width and 0.68 < section.area / (width * depth) < 0.84
    return {
        "handrail_is_round": says(is_round),
        "handrail_width": about(width, 0.002),
        "handrail_perimeter": about(section.length, 0.005),
    }
