"""Finds the treads in a stair's mesh, their nosings, and the flights that they make."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.landings import Landing, landing
from plancheck.buildings.geometry.scene import Rays, Scene
from plancheck.buildings.geometry.shapes import (
    LEVEL,
    UP,
    Array,
    Shape,
    covered,
    edges,
    pieces,
    raised,
    sides,
    spread_over,
    square_to,
    unit,
)

HIGHEST_STEP = 0.4
FLUSH = 0.03
"""A top tread this close to the level of the floor is a part of that floor."""
_LEAST_TREAD = (0.35, 0.08)
_LANDING_DEPTH = 0.65
_TURNING = float(np.radians(1.5))


@dataclass(frozen=True)
class Nosing:
    """The front edge of a tread or of the floor at the top, from its left end to its right as one climbs."""

    left: Array
    right: Array
    level: float
    rounding: float = 0.0
    """How far this, its tip, stands out from the level top."""

    @property
    def middle(self) -> Array:
        return (self.left + self.right) / 2

    @property
    def width(self) -> float:
        return float(np.linalg.norm(self.right - self.left))

    @property
    def across(self) -> Array:
        return unit(self.right - self.left)

    @property
    def ahead(self) -> Array:
        return square_to(self.across)

    def turn_to(self, other: "Nosing") -> float:
        """The angle to the other nosing in radians, positive to the left."""
        return float(np.arctan2(self.ahead @ other.across, self.across @ other.across))

    def turns_to(self, other: "Nosing") -> bool:
        return abs(self.turn_to(other)) > _TURNING


@dataclass(frozen=True)
class Tread:
    plan: Shape
    level: float


@dataclass(eq=False)
class Flight:
    body: Body
    treads: list[Tread]
    nosings: list[Nosing]
    """One for each tread, then one for the floor at the top if there is a step up to it."""
    bottom: Landing | None
    top: Landing | None

    @cached_property
    def outline(self) -> Shape:
        return shapely.union_all([tread.plan.buffer(0.002, join_style="mitre") for tread in self.treads])

    def line(self, share: Array, steps: int) -> Array:
        """Points on the surface through the nosings, at shares of the width from the left."""
        ends = np.array(
            [[raised(nosing.left, nosing.level), raised(nosing.right, nosing.level)] for nosing in self.nosings]
        )
        rows = ends[:, None, 0] + (ends[:, None, 1] - ends[:, None, 0]) * np.reshape(share, (-1, 1))
        parts = [low + (high - low) * (np.arange(steps) / steps)[:, None, None] for low, high in pairwise(rows)]
        return np.concatenate([*parts, rows[-1:]])


def find_flights(scene: Scene, body: Body) -> list[Flight]:
    """Empty if the shape is not understood."""
    rays = Rays([body])
    treads = _treads(body, rays)
    if len(treads) < 2:
        return []
    fronts = [_edge_toward(upper, lower.plan) for lower, upper in pairwise(treads)]
    fronts.insert(0, _opposite_edge(treads[0], fronts[0], -1))
    fronts = [_at_its_tip(rays, front) for front in fronts]
    backs = [*fronts[1:], _opposite_edge(treads[-1], fronts[-1], 1)]
    flights, start = [], 0
    for index, tread in enumerate(treads):
        is_landing = _is_landing(tread, fronts[index], backs[index])
        if is_landing and index > start:
            flights.append(_flight(scene, body, treads[start:index], fronts[start : index + 1], is_closed=True))
        elif index == len(treads) - 1 and not is_landing:
            flights.append(_flight(scene, body, treads[start:], [*fronts[start:], backs[-1]], is_closed=False))
        start = index + 1 if is_landing else start
    return [flight for flight in flights if len(flight.nosings) > 1]


def _at_its_tip(rays: Rays, edge: Nosing) -> Nosing:
    stand_off = 0.06
    start = edge.middle + edge.across * edge.width / 4 - edge.ahead * stand_off
    reach = rays.cast(raised(start, edge.level - np.arange(0.0005, 0.045, 0.0005)), raised(edge.ahead)).distances
    rounding = round(max(stand_off - float(reach.min()), 0.0), 4)
    return Nosing(edge.left - edge.ahead * rounding, edge.right - edge.ahead * rounding, edge.level, rounding)


def _is_landing(tread: Tread, front: Nosing, back: Nosing) -> bool:
    """A winder comes to a point too, but turns less and covers less."""
    if not front.turns_to(back):
        return bool((back.middle - front.middle) @ front.ahead > _LANDING_DEPTH)
    return bool(abs(front.turn_to(back)) > np.radians(60) and tread.plan.area > 0.7 * front.width**2)


def _flight(scene: Scene, body: Body, treads: list[Tread], nosings: list[Nosing], is_closed: bool) -> Flight:
    """Unless it `is_closed` by a landing of its own, the last of `nosings` is the back of the last tread."""
    first, last = nosings[0], nosings[-1]
    bottom = landing(scene, first.middle, -first.ahead, first.width, first.level - 0.02, first.level - HIGHEST_STEP)
    top = landing(scene, last.middle, last.ahead, last.width, last.level + HIGHEST_STEP, last.level - FLUSH)
    if not is_closed:
        nosings = nosings[:-1]
        if top and top.level > last.level + FLUSH:
            nosings.append(_floor_edge(scene, nosings, last, top.level))
        elif top:
            last = nosings[-1]
            top = landing(scene, last.middle, last.ahead, last.width, last.level + HIGHEST_STEP, last.level - FLUSH)
    return Flight(body, treads, nosings, bottom, top)


def _floor_edge(scene: Scene, nosings: list[Nosing], back: Nosing, level: float) -> Nosing:
    """The front of the floor at the top, or of the last riser if that stands further out."""
    last = nosings[-1]
    if len(nosings) > 1 and nosings[-2].turns_to(last) and last.turns_to(back):
        return Nosing(back.left, back.right, level)
    heights = np.arange(last.level + 0.005, level, 0.002)
    start = last.middle + last.ahead * (last.rounding + 0.02)
    reach = float(scene.reach(start, heights, last.ahead, ("stair", "slab")).min()) + last.rounding + 0.02
    shift = last.ahead * min(reach, float((back.middle - last.middle) @ last.ahead) + 0.1)
    return (
        Nosing(back.left, back.right, level)
        if last.turns_to(back)
        else Nosing(last.left + shift, last.right + shift, level)
    )


def _treads(body: Body, rays: Rays) -> list[Tread]:
    """The longest run of level faces with free air above them, each one step above the last."""
    tops = body.triangles[body.normals[:, 2] > LEVEL]
    levels = np.round(tops[:, 0, 2], 4)
    found: list[Tread] = []
    for level in np.unique(levels):
        if found and level - found[-1].level < 0.0005:
            continue
        for plan in pieces(covered(tops[np.abs(levels - level) < 0.0005]), 0.02):
            hits = rays.cast(raised(spread_over(plan, 0.05), level + 0.001), UP)
            is_free = (hits.distances > 0.1) & (hits.normals[:, 2] <= 0)
            if all(np.greater(sides(plan)[:2], _LEAST_TREAD)) and is_free.mean() > 0.3:
                found.append(Tread(plan, float(tops[levels == level][0, 0, 2])))
    runs: list[list[Tread]] = []
    for tread in found:
        below = [
            run
            for run in runs
            if FLUSH < tread.level - run[-1].level < HIGHEST_STEP and tread.plan.distance(run[-1].plan) < 0.15
        ]
        runs.append([*max(below, key=len, default=[]), tread])
    longest = max(runs, key=len, default=[])
    # Treads that are left over belong to a second run, or to a shape that this does not follow.
    return longest if len(longest) >= 0.8 * len(found) else []


def _edge_toward(tread: Tread, lower: Shape) -> Nosing:
    near = lower.buffer(tread.plan.distance(lower) + 0.02)
    candidates = edges(tread.plan)
    overlaps = shapely.length(shapely.intersection(shapely.linestrings(candidates), near))
    # Where a tread runs far in under the next, its sides overlap too, but they do not face down the stair.
    uphill = unit(shapely.get_coordinates(tread.plan.centroid)[0] - shapely.get_coordinates(lower.centroid)[0])
    facing = square_to(unit(candidates[:, 1] - candidates[:, 0])) @ uphill
    left, right = candidates[np.argmax(overlaps * (facing > 0.05))]
    shared = shapely.get_coordinates(shapely.LineString([left, right]) & near)
    if len(shared) and np.linalg.norm(right - left) > 1.5 * np.ptp(shared @ unit(right - left)):
        left, right = (shared[pick(shared @ (right - left))] for pick in (np.argmin, np.argmax))  # a wide landing
    return Nosing(left, right, tread.level)


def _opposite_edge(tread: Tread, known: Nosing, way: int) -> Nosing:
    """The front of the first tread (`way` is -1), or the back of the last."""
    candidates = edges(tread.plan)[:, ::-way]
    spans = candidates[:, 1] - candidates[:, 0]
    is_beyond = way * (candidates.mean(axis=1) - known.middle) @ known.ahead > 0.02
    left, right = candidates[np.argmax((spans @ known.across) * is_beyond)]
    return Nosing(left, right, tread.level)
