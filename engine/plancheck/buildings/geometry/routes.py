"""Which room leads to which."""

from itertools import combinations

import numpy as np
import shapely

from plancheck.buildings.geometry.measures import Measure, Measures, about, area, says
from plancheck.buildings.geometry.rooms import Room
from plancheck.buildings.geometry.scene import ENCLOSING, Scene
from plancheck.buildings.geometry.shapes import Shape, edges, pieces, square_to, unit
from plancheck.buildings.geometry.widths import is_rectangle, passage_width

_THICKEST_WALL = 0.45
_STEP = 0.05
_LEAST_WAY = 0.5


def join_open_sides(scene: Scene, rooms: list[Room]) -> None:
    """Rooms are open to one another where a level ray gets from one into the other."""
    for one, other in combinations(rooms, 2):
        if abs(one.level - other.level) > 0.8 or one.outline.distance(other.outline) > _THICKEST_WALL:
            continue
        passing = []
        for start, end in (edge for part in pieces(one.outline) for edge in edges(part, holes=True)):
            steps = max(round(float(np.linalg.norm(end - start)) / _STEP), 1)
            points = start + (end - start) * ((np.arange(steps) + 0.5) / steps)[:, None]
            outward = -square_to(unit(end - start))
            probes = points[:, None] + outward * np.arange(0.02, _THICKEST_WALL, _STEP)[:, None]
            within = shapely.contains_xy(other.outline, probes[..., 0], probes[..., 1])
            heights = max(one.level, other.level) + np.array([[0.3], [1.4]])
            free = scene.reach(points - outward * 0.02, heights, outward, ENCLOSING).min(axis=0)
            passing += list(points[within.any(axis=1) & (free > 0.04 + within.argmax(axis=1) * _STEP)])
        if len(passing) * _STEP >= _LEAST_WAY:
            one.join(other, shapely.multipoints(passing))
            one.open_sides[other] = other.open_sides[one] = len(passing) * _STEP


def reached_from(start: Room, without: Room | None = None) -> list[Room]:
    reached = [start]
    for room in reached:
        reached += list(dict.fromkeys(to for to, _ in room.ways if to and to is not without and to not in reached))
    return reached


def suite_of(room: Room) -> str:
    """The same for all rooms that can be reached from one another indoors."""
    return min(other.id for other in reached_from(room))


def entered_from(room: Room) -> tuple[Room | None, bool]:
    """The neighbor on the way to the rest of the house, and whether it is the only one."""
    neighbors = list(dict.fromkeys(to for to, _ in room.ways if to and not to.is_stairwell))
    beyond = {other: len(reached_from(other, without=room)) for other in neighbors}
    onward = [other for other in neighbors if beyond[other] == max(beyond.values())]
    return max(onward, key=lambda other: (len(other.ways), other.id), default=None), len(onward) == 1


def measure_routes(room: Room, taken: dict[str, Measures], steps: Shape) -> Measures:
    """`taken` holds what was already measured of each room, and `steps` is where a stair stands on its floor."""
    before, is_only = entered_from(room)
    doorways = [place for _, place in room.ways if place.distance(room.outline) < _THICKEST_WALL]
    clear = max(pieces(room.floor - steps), key=lambda part: part.area, default=room.outline)
    is_unbroken = clear.area > 0.99 * room.outline.area
    clear = room.outline if is_unbroken else clear
    width = about(passage_width(clear, doorways), 0.001 if is_rectangle(clear) else 0.01)
    measures: Measures = {
        "entered_from": says(before.id).sure_if(is_only) if before else None,
        "passage_width": width.sure_if(is_rectangle(clear) or (is_unbroken and len(doorways) > 1)),
        "is_broken": says(not is_unbroken),
        "suite": says(suite_of(room)),
    }
    beside = {other: length for other, length in room.open_sides.items() if other.id in taken}
    tops = {other: _figure(taken[other.id], "highest_ceiling") for other in (room, *beside)}
    own = _figure(taken[room.id], "ceiling_height")
    if own is not None and None not in tops.values():
        tallest = max(beside, key=lambda other: other.level + (tops[other] or 0.0), default=None)
        step = tallest.level + (tops[tallest] or 0.0) - room.level - own if tallest else 0.0
        measures |= {"ceiling_step": about(max(step, 0.0), 0.1), "tallest_open": says(tallest.id) if tallest else None}
    if beside and own is not None:
        widest = max(beside, key=lambda other: (round(beside[other], 1), other.outline.area))
        shared = (room.outline.boundary & widest.outline.buffer(_THICKEST_WALL, join_style="mitre")).length
        measures |= {
            "widest_open": says(widest.id),
            "open_area": area(beside[widest] * own, 0.1).sure_if(False),
            "open_share": about(min(100 * beside[widest] / shared, 90), 10, "%").sure_if(False),
        }
    return measures


def _figure(measures: Measures, name: str) -> float | None:
    measure = measures.get(name)
    return measure.value if isinstance(measure, Measure) and isinstance(measure.value, float) else None
