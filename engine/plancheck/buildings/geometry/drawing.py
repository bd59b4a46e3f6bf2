"""Draws each story's plan, and a section through each flight."""

from collections.abc import Iterator
from itertools import groupby, pairwise

import numpy as np
import shapely

from plancheck.buildings.geometry.flights import Flight
from plancheck.buildings.geometry.openings import Opening
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Shape, cut, joined, pieces
from plancheck.buildings.geometry.stairs import EDGE, RAYS_A_TREAD, headroom_over
from plancheck.buildings.geometry.stories import Story
from plancheck.buildings.geometry.survey import Survey
from plancheck.buildings.views import Plan, PlanShape, Point, StairSection, Style

_CUT_HEIGHT = 0.3
"""Low enough to pass through a knee wall."""
_SLAB, _FLOOR_SHOWN = 0.15, 0.8
_HIGHEST_SHOWN = 3.2


def plans(survey: Survey) -> list[Plan]:
    drawn = (Plan(story.id, story.name, tuple(filter(None, _figures(survey, story)))) for story in survey.stories)
    return [plan for plan in drawn if plan.figures]


def _figures(survey: Survey, story: Story) -> Iterator[PlanShape | None]:
    def is_here(level: float) -> bool:
        below = [other for other in survey.stories if other.level < level + 0.9] or survey.stories[:1]
        return below[-1] is story and level > story.level - 1.5

    if not story.rooms:
        yield _figure("floor", survey.scene.floor_between(story.level - 0.05, story.level + 0.05))
    steps = joined((flight.outline for flight in survey.flights.values() if is_here(flight.nosings[0].level)), 0.1)
    for room in story.rooms:
        yield _figure("void", room.outline if room.is_stairwell else room.outline - room.floor)
        yield None if room.is_stairwell else _figure("room", room.floor, room.id, room.floor - steps)
    floor = joined(room.floor for room in story.rooms if not room.is_stairwell)
    for name, flight in survey.flights.items():
        starts_here = is_here(flight.nosings[0].level - 0.9)
        if starts_here or is_here(flight.nosings[-1].level):
            hidden = [*(upper.plan.buffer(0.002) for upper in flight.treads[1:]), shapely.Polygon()]
            treads = [own.plan - upper for own, upper in zip(flight.treads, hidden, strict=True)]
            seen = shapely.GeometryCollection(treads if starts_here else [tread - floor for tread in treads])
            yield _figure("stair", seen, name, flight.outline)
    for body in survey.scene.of("wall", "column"):
        if body.bottom < story.level + 1 and body.top > story.level + _CUT_HEIGHT + 0.01:
            origin = np.array([0, 0, max(story.level + _CUT_HEIGHT, body.bottom + 0.01)])
            yield _figure("wall", joined(cut(body.triangles, origin, *np.eye(3)[:2])) & body.outline, body.id)
    here = {item.id: item for item in survey.found if item.outline is not None and is_here(item.level)}
    yield from _openings([item for item in survey.openings if item.body.id in here])
    for found in here.values():
        if found.sort == "ramp" or (found.sort == "stair" and found.id not in survey.flights):
            yield _figure("ramp" if found.sort == "ramp" else "stair", found.outline, found.id)
        elif found.sort == "guard":
            is_bare = getattr(found.measures.get("is_built"), "value", True) is False
            yield _figure("open-edge" if is_bare else "guard", found.outline, found.id)


def _openings(openings: list[Opening]) -> Iterator[PlanShape | None]:
    """Those that are one above another share the thickness of the wall, so that each can be seen and picked."""
    upright = [item for item in openings if not item.is_skylight]
    yield from (_figure("skylight", item.outline, item.body.id) for item in openings if item.is_skylight)
    for item in upright:
        stack = [
            other for other in upright if other is item or (other.outline & item.outline).area > 0.3 * item.outline.area
        ]
        place = sorted(stack, key=lambda other: other.bottom).index(item)
        near, far = sorted((side.face for side in item.sides), key=lambda face: round(face @ (1, 1.7), 3))
        faces = [near + (far - near) * (place + edge) / len(stack) for edge in (0, 1)]
        corners = [face + item.along * way * item.width / 2 for face in faces for way in (-1, 1)]
        strip = shapely.multipoints(corners).convex_hull.buffer(0.01, join_style="mitre")
        yield _figure("door" if item.body.role == "door" else "window", strip, item.body.id)


def _figure(style: Style, shape: Shape, element: str = "", whole: Shape = None) -> PlanShape | None:
    parts = [part.simplify(0.003) for own in shapely.get_parts(shape) for part in pieces(own, 1e-4)]
    if not parts:
        return None
    rings = tuple(tuple(map(_point, ring.coords[:-1])) for part in parts for ring in (part.exterior, *part.interiors))
    largest = max((pieces(whole) if whole else []) or parts, key=lambda part: part.area)
    circle = shapely.maximum_inscribed_circle(largest, 0.02)
    is_central = (
        largest.contains(largest.centroid) and largest.boundary.distance(largest.centroid) > 0.7 * circle.length
    )
    x, y = largest.centroid.coords[0] if is_central else circle.coords[0]
    chords = shapely.get_parts(largest & shapely.LineString([(x - 1e3, y), (x + 1e3, y)]))
    room = max((2 * min(x - chord.bounds[0], chord.bounds[2] - x) for chord in chords), default=0.0)
    return PlanShape(style, rings, element, _point((x, y)), round(room, 2))


def _point(pair: tuple[float, ...]) -> Point:
    return round(float(pair[0]), 3), round(float(pair[1]), 3)


def stair_section(scene: Scene, name: str, flight: Flight) -> StairSection:
    points, clear = headroom_over(scene, flight, EDGE)
    # Of lanes that are as tight as one another, the one nearest the middle.
    lane = min(range(clear.shape[1]), key=lambda at: (round(clear[:, at].min(), 2), abs(at - clear.shape[1] // 2)))
    points, clear = points[:, lane], clear[:, lane]
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(points[:, :2], axis=0), axis=1))])
    nosings = list(zip(along[::RAYS_A_TREAD], points[::RAYS_A_TREAD, 2], strict=True))
    foot = flight.bottom.level if flight.bottom else nosings[0][1] - (nosings[1][1] - nosings[0][1])
    (end, top), start = nosings[-1], -_FLOOR_SHOWN * bool(flight.bottom)
    steps = [point for (_, low), (at, high) in pairwise([(0, foot), *nosings]) for point in ((at, low), (at, high))]
    far = end + (_FLOOR_SHOWN if flight.top else 0.25)
    under = [
        (far, top),
        (far, top - _SLAB),
        (end + 0.2, top - _SLAB - 0.05),
        (0.2, foot - _SLAB),
        (start, foot - _SLAB),
    ]
    figures = [_figure("steps", shapely.make_valid(shapely.Polygon([(start, foot), *steps, *under])), name)]
    heights = points[:, 2] + clear
    is_shown = heights < top + _HIGHEST_SHOWN
    jumps = np.concatenate([[0], np.cumsum(np.abs(np.diff(np.where(is_shown, heights, 0))) > 0.1)])
    for (shown, _), run in groupby(range(len(along)), lambda at: (is_shown[at], jumps[at])):
        if shown and len(own := [(along[at], heights[at]) for at in run]) > 1:
            figures.append(_figure("overhead", shapely.Polygon([*own, *((x, z + _SLAB) for x, z in own[::-1])])))
    least = int(np.argmin(clear))
    risers = [round(float(high - low), 4) for low, high in pairwise([foot, *(level for _, level in nosings)])]
    return StairSection(
        name,
        tuple(filter(None, figures)),
        tuple(map(_point, nosings)),
        (risers[0] if flight.bottom else None, *risers[1:]),
        (_point((along[least], points[least, 2])), round(float(clear[least]), 3)) if is_shown[least] else None,
        any(lower.turns_to(upper) for lower, upper in pairwise(flight.nosings)),
    )
