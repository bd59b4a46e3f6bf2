"""Edges of floors and flights that no railing follows: bare, or with a low wall or a rail of the stair's own."""

import hashlib
from dataclasses import replace
from itertools import groupby, product

import numpy as np
import shapely

from plancheck.buildings.geometry.drops import drops_beyond, greatest_drop
from plancheck.buildings.geometry.flights import HIGHEST_STEP, Flight
from plancheck.buildings.geometry.handrails import BESIDE, FlightSide
from plancheck.buildings.geometry.measures import Found, Measure, Measures, about, between, says
from plancheck.buildings.geometry.scene import ENCLOSING, Scene
from plancheck.buildings.geometry.shapes import Array, Shape, edges, joined, pieces, square_to, unit

_STEP = 0.02
_SHORTEST = 0.3
_NARROWEST_GAP = 0.06
GAP = "gap"
"""The sort of a bare edge that is too short to be a guard's place. It is an opening in the railing beside it."""
_ODD_SAMPLES = 3
"""So many of the lowest heights along a wall are taken for its joints and ends."""
_HEIGHTS = np.arange(0.05, 1.5, 0.01)
_BARRIER = 0.55
_FALL = HIGHEST_STEP + 0.1


def floor_edges(scene: Scene, owner: str, floor: Shape, level: float, flights: list[Flight], sure: bool) -> list[Found]:
    """`owner` is the room or the door that the floor belongs to."""
    rails = joined(body.outline for body in scene.of("railing") if body.bottom < level + 1 and body.top > level + 0.3)
    heads = [flight.nosings[-1] for flight in flights if abs(flight.nosings[-1].level - level) < HIGHEST_STEP]
    rails |= joined(shapely.LineString([head.left, head.right]).buffer(0.15) for head in heads)
    found, gaps = [], []
    for start, end in (edge for part in pieces(floor) for edge in edges(part, holes=True)):
        length = float(np.linalg.norm(end - start))
        if length < _SHORTEST:
            continue
        steps, outward = round(length / _STEP), -square_to(unit(end - start))
        points = start + (end - start) * ((np.arange(steps) + 0.5) / steps)[:, None]
        inside = points - outward * 0.05
        falls = drops_beyond(scene, inside, level, outward, np.array([0.15, 0.4])).max(axis=1) > _FALL
        falls &= ~shapely.intersects(
            shapely.linestrings(np.stack([points - outward * 0.2, points + outward * 0.3], 1)), rails
        )
        falls &= scene.reach(inside, level + 0.1, outward, ("roof",)) > 1.5
        if not falls.any():
            continue
        blocked = scene.reach(inside[:, None], level + _HEIGHTS, outward, ENCLOSING) < _BARRIER
        heights = np.where(blocked, _HEIGHTS, 0.0).max(axis=1)
        # A wall that runs up to the roof is no guard, however low the roof is there.
        falls &= (heights < _HEIGHTS[-1]) & (scene.above(inside, level + 0.1) > level + heights + 0.4)
        for (is_open, is_bare), run in groupby(range(steps), lambda at: (falls[at], not heights[at])):  # noqa: B023
            own = list(run)
            if is_open and len(own) * length / steps >= _SHORTEST:
                found.append(_edge(scene, points[own], outward, level, None if is_bare else heights[own]))
            elif is_open and is_bare and len(own) * length / steps >= _NARROWEST_GAP:
                gaps.append(replace(_edge(scene, points[own], outward, level, None), sort=GAP))
    for number, item in enumerate(found, 1):
        item.id, item.sure = f"edge-{_short(owner)}-{number}", item.sure and sure
        item.measures["beside"] = says(owner)
    return found + gaps


def widen_openings(guards: list[Found], gaps: list[Found]) -> None:
    """Something that is not drawn may close a gap, so it only widens the range."""
    for guard, gap in product(guards, gaps):
        own, width = guard.measures.get("largest_gap"), gap.measures["length"]
        is_beside = abs(guard.level - gap.level) < HIGHEST_STEP and guard.outline.distance(gap.outline) < _SHORTEST
        if is_beside and isinstance(own, Measure) and isinstance(width, Measure) and width.high > own.high:
            guard.measures["largest_gap"] = between(own.low, width.high)


def _edge(scene: Scene, points: Array, outward: Array, level: float, heights: Array) -> Found:
    ends = points[[0, -1]] + unit(points[-1] - points[0]) * np.array([[-_STEP], [_STEP]]) / 2
    measures: Measures = {
        "height": about(0.0) if heights is None else about(np.sort(heights)[_ODD_SAMPLES] + 0.005, 0.005),
        "largest_gap": None if heights is None else about(0.0),
        "drop": lambda reach: greatest_drop(scene, points - outward * 0.05, np.array(level), outward, reach),
        "on_stair": says(False),
        "is_built": says(heights is not None),
        "length": about(float(np.linalg.norm(ends[1] - ends[0])), _STEP),
    }
    plan = shapely.LineString(ends).buffer(0.04, cap_style="flat")
    return Found(
        "guard", "", "", "Open edge" if heights is None else "Low wall", measures, heights is None, plan, level
    )


def flight_edges(
    scene: Scene, name: str, sides: tuple[FlightSide, FlightSide], railed: Shape, is_held: bool
) -> list[Found]:
    """`railed` is where the railings that are guards stand."""
    found = []
    for word, side in zip(("left", "right"), sides, strict=True):
        drops = drops_beyond(scene, side.ends[:, :2], side.ends[:, 2], side.outward, np.array([0.15, 0.4])).min(axis=1)
        is_open = (
            (drops > _FALL) & (side.walls > BESIDE) & ~shapely.dwithin(shapely.points(side.ends[:, :2]), railed, 0.35)
        )
        ends, outward = side.ends[is_open], side.outward[is_open]
        if len(ends) < 2 or np.linalg.norm(np.diff(ends[:, :2], axis=0), axis=1).mean() < 0.08:
            continue  # the inner side of a spiral, which its post closes
        has_rail = len(side.tops) > len(side.ends) / 2
        low_wall = (scene.reach(ends[:, :2] - outward * 0.2, ends[:, 2] + 0.4, outward) < 0.45).mean() > 0.5
        measures: Measures = {
            "height": None if low_wall else about(np.median(side.tops), 0.01) if has_rail else about(0.0),
            "drop": lambda reach, ends=ends, out=outward: greatest_drop(scene, ends[:, :2], ends[:, 2], out, reach),  # type: ignore[misc]
            "on_stair": says(True),
            "is_handrail": says(is_held and has_rail),
            "is_built": says(has_rail or low_wall),
            "beside": says(name),
        }
        plan = shapely.LineString(ends[:, :2]).buffer(0.04, cap_style="flat")
        title = f"{'Guard on the' if has_rail or low_wall else 'Open'} {word} side"
        found.append(
            Found("guard", f"edge-{_short(name)}-{word}", "", title, measures, False, plan, float(side.ends[0, 2]))
        )
    return found


def _short(name: str) -> str:
    return hashlib.sha256(name.encode()).hexdigest()[:6]
