"""Splits a railing into straight runs, and measures each against the floor or the flight that it guards."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.drops import greatest_drop
from plancheck.buildings.geometry.flights import Flight
from plancheck.buildings.geometry.handrails import BESIDE, OFF_PITCH
from plancheck.buildings.geometry.measures import Found, Measure, Measures, about, between, says
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import (
    Array,
    Shape,
    commonest,
    covered,
    joined,
    pieces,
    square_to,
    unit,
    widest_circle,
)

_SHORTEST = 0.35
_CORRIDOR = 0.08
_TALLEST = 1.6
_RAKING = 0.2


@dataclass
class Run:
    """Its top is the line `top + pitch * distance`, at a distance along it from `start`."""

    start: Array
    along: Array
    length: float
    top: float
    pitch: float

    def points(self, distances: Array) -> Array:
        return self.start + self.along * np.asarray(distances)[..., None]

    @property
    def plan(self) -> Shape:
        return shapely.LineString(self.points([0.0, self.length])).buffer(0.04, cap_style="flat")


@dataclass
class Guard:
    run: Run
    flight: Flight | None
    height: float
    least: float
    """Its height where that is less than usual, as beside a raised part of the floor."""
    gap: float
    triangle: float | None
    drop: Callable[[float], Measure | None]


def straight_runs(body: Body) -> list[Run]:
    """Rails are long edges. Those that run alike, over the same line in plan, make one run."""
    ends = np.concatenate([body.triangles[:, pair] for pair in ([0, 1], [1, 2], [2, 0])])
    # The diagonal of a face belongs to two triangles in one plane, and is no rail.
    keys = np.sort(np.round(ends, 5) @ [1.0, 1e3 * np.pi, 1e6 * np.exp(1)], axis=1)
    _, first, same, uses = np.unique(keys, axis=0, return_index=True, return_inverse=True, return_counts=True)
    sums = np.zeros((len(first), 3))
    np.add.at(sums, same.ravel(), np.tile(body.normals, (3, 1)))
    ends = ends[first][(uses == 1) | (np.linalg.norm(sums, axis=1) < uses - 1e-6)]
    spans = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(spans[:, 0], spans[:, 1])
    left, runs = lengths > _SHORTEST, []
    while left.any():
        longest = np.argmax(lengths * left)
        along, pitch = unit(spans[longest, :2]), spans[longest, 2] / lengths[longest]
        offsets = ends - ends[longest, 0]
        distances = offsets[..., :2] @ along
        lifts = offsets[..., 2] - pitch * distances
        alike = left & (np.abs(offsets[..., :2] @ square_to(along)).max(axis=1) < 1.5 * _CORRIDOR)
        alike &= (np.abs(lifts[:, 1] - lifts[:, 0]) < 0.02) & (np.abs(lifts[:, 0]) < _TALLEST)
        alike = _touching(distances, alike, int(longest))
        low, high = distances[alike].min(), distances[alike].max()
        middle = np.median(offsets[alike][..., :2] @ square_to(along))
        start = ends[longest, 0, :2] + along * low + square_to(along) * middle
        runs.append(Run(start, along, high - low, ends[longest, 0, 2] + pitch * low + lifts[alike].max(), pitch))
        left &= ~alike
    return runs


def _touching(distances: Array, among: Array, seed: int) -> Array:
    """The edges that continue from the one at `seed`, with no more than a post between."""
    starts, stops = distances.min(axis=1), distances.max(axis=1)
    chosen = np.arange(len(among)) == seed
    while True:
        grown = chosen | (among & (starts < stops[chosen].max() + 0.2) & (stops > starts[chosen].min() - 0.2))
        if grown.sum() == chosen.sum():
            return chosen
        chosen = grown


def measure_railing(
    scene: Scene, body: Body, flights: list[Flight], held: Callable[[Flight], bool]
) -> list[Found] | None:
    """Empty for a handrail on a wall, and None if the shape is not understood."""
    runs = straight_runs(body)
    followed = joined(run.plan.buffer(0.15) for run in runs)
    if not runs or (body.outline & followed).area < 0.8 * body.outline.area:
        return None
    guards = [_guard(scene, body, run, flights) for run in runs if not _is_on_a_wall(scene, run)]
    groups: dict[tuple[bool, float], list[Guard]] = {}
    for guard in guards:
        if guard is None:
            return None
        groups.setdefault((guard.flight is None, round(guard.height / 0.03)), []).append(guard)
    found = []
    for number, ((is_level, _), group) in enumerate(sorted(groups.items()), 1):
        name = body.id + (f"/{number}" if number > 1 else "")
        part = (
            ""
            if len(groups) == 1
            else ("level part" if is_level else "on the stair") + f" {number}" * (len(groups) > 2)
        )
        plan, foot = joined(guard.run.plan for guard in group), min(_foot(guard) for guard in group)
        found.append(Found("guard", name, body.id, part, _measures(group, held), True, plan, foot))
    return found


def _foot(guard: Guard) -> float:
    return guard.run.top + min(guard.run.pitch * guard.run.length, 0.0) - guard.height


def _measures(group: list[Guard], held: Callable[[Flight], bool]) -> Measures:
    def drop(reach: float) -> Measure | None:
        drops = [guard.drop(reach) for guard in group]
        known = [item for item in drops if item]
        return max(known, key=lambda item: item.high) if len(known) == len(drops) else None

    flight = group[0].flight
    triangles = [guard.triangle for guard in group if guard.triangle is not None]
    usual, least = min(guard.height for guard in group), min(guard.least for guard in group)
    tolerance = 0.005 if flight else 0.002
    return {
        "height": between(least, usual + tolerance) if least < usual - OFF_PITCH else about(usual, tolerance),
        "largest_gap": about(max(guard.gap for guard in group)),
        "step_gap": about(max(triangles), 0.005) if triangles else None,
        "drop": drop,
        "on_stair": says(flight),
        "is_handrail": says(held(flight)).sure_if(not held(flight)) if flight else None,
        "is_built": says(True),
        "length": about(sum(guard.run.length for guard in group), 0.1),
    }


def _is_on_a_wall(scene: Scene, run: Run) -> bool:
    distances = np.linspace(0.1, 0.9, 7) * run.length
    ways = square_to(run.along) * np.array([1, -1])[:, None, None]
    reach = scene.reach(run.points(distances), run.top + run.pitch * distances, ways, ("wall",))
    return bool((reach.min(axis=0) < 0.15).mean() > 0.8)


def _guard(scene: Scene, body: Body, run: Run, flights: list[Flight]) -> Guard | None:
    distances = np.linspace(0.01, 0.99, 25) * run.length
    tops, across = run.top + run.pitch * distances, square_to(run.along)
    flight = steps = None
    if abs(run.pitch) > _RAKING:
        if (beside := _flight_beside(run, flights)) is None:
            return None
        flight, walk, steps = beside
        way = np.sign((shapely.get_coordinates(flight.outline.centroid)[0] - run.start) @ across)
        distances = distances[(distances > walk[0, 0]) & (distances < walk[-1, 0])]
        floors = np.interp(distances, *walk.T)
        # The last riser may differ from the rest, so the usual height is taken and not the least.
        heights = run.top + run.pitch * distances - floors
        height = float(np.median(heights))
        heights = heights[(distances > walk[1, 0]) & (distances < walk[-2, 0])]
    else:
        sides = {way: scene.below(run.points(distances) + across * way * 0.3, tops - 0.1) for way in (1, -1)}
        standing = {way: (tops - floors < _TALLEST) for way, floors in sides.items()}
        way = max(sides, key=lambda way: (standing[way].mean() > 0.3, np.median(sides[way])))
        if standing[way].mean() <= 0.3:
            return None
        heights = (tops - sides[way])[standing[way]]
        height, heights = commonest(heights), heights[1:-1]
        distances, floors = distances[standing[way]], tops[standing[way]] - height
        walk = np.array([[at, run.top + run.pitch * at - height] for at in (0.0, run.length)])
    if not len(distances):
        return None
    solid = _elevation(scene, body, run)
    gap = widest_circle(_under_the_top(run, walk) - solid)
    triangle = None
    if steps is not None:
        holes, line = pieces(_under_the_top(run, steps) - solid), shapely.LineString(walk - [0, 0.02])
        triangle = widest_circle(shapely.union_all([hole for hole in holes if hole.intersects(line)]))
    drop = partial(greatest_drop, scene, run.points(distances), floors, -way * across)
    return Guard(run, flight, height, float(heights.min(initial=height)), gap, triangle, drop)


def _flight_beside(run: Run, flights: list[Flight]) -> tuple[Flight, Array, Array] | None:
    """The flight beside the run, with the line of its nosings and the outline of its steps in elevation."""
    best = None
    for flight in flights:
        ends = np.array(
            [
                min((n.left, n.right), key=lambda end: abs((end - run.start) @ square_to(run.along)))
                for n in flight.nosings
            ]
        )
        line = np.stack([(ends - run.start) @ run.along, [nosing.level for nosing in flight.nosings]], axis=1)
        heights = run.top + run.pitch * line[:, 0] - line[:, 1]
        near = (
            (np.abs((ends - run.start) @ square_to(run.along)) < BESIDE + 0.1) & (heights > 0.2) & (heights < _TALLEST)
        )
        near &= (line[:, 0] > -0.3) & (line[:, 0] < run.length + 0.3)
        if near.sum() > 1 and (best is None or near.sum() > len(best[1])):
            line = line[near]
            corners = np.stack([line[1:, 0], line[:-1, 1]], axis=1)
            steps = np.concatenate([np.stack([line[:-1], corners], axis=1).reshape(-1, 2), line[-1:]])
            order = 1 if line[0, 0] < line[-1, 0] else -1
            best = flight, line[::order], steps[::order]
    return best


def _under_the_top(run: Run, floor: Array) -> Shape:
    tops = [[at, run.top + run.pitch * at - 0.002] for at in (floor[-1, 0], floor[0, 0])]
    return shapely.make_valid(shapely.Polygon([*floor, *tops])) & shapely.box(0, -1e4, run.length, 1e4)


def _elevation(scene: Scene, body: Body, run: Run) -> Shape:
    """The run seen square on, with any curb, post or stringer that stands in line with it."""
    flat = []
    others = (other for other in scene.of("wall", "column", "stringer", "railing", "beam") if other is not body)
    for part in (body, *(other for other in others if other.outline.distance(run.plan) < _CORRIDOR)):
        offsets = part.triangles[..., :2] - run.start
        depths = offsets @ square_to(run.along)
        reach = 2 * _CORRIDOR if part.role == "railing" else 0.35
        in_line = (depths.min(axis=1) < reach) & (depths.max(axis=1) > -reach)
        in_line &= np.abs(part.normals[:, :2] @ square_to(run.along)) > (1e-6 if part is body else 0.5)
        flat.append(np.stack([offsets @ run.along, part.triangles[..., 2]], axis=-1)[in_line])
    return covered(np.concatenate(flat))
