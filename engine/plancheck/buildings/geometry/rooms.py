"""Finds the rooms: the model's spaces, or else what its walls enclose."""

import hashlib
from dataclasses import dataclass, field

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.ceilings import measure_ceiling
from plancheck.buildings.geometry.measures import Found, Measure, Measures, about, area, between, says
from plancheck.buildings.geometry.scene import ENCLOSING, Scene
from plancheck.buildings.geometry.shapes import Array, Shape, commonest, joined, pieces, spread_over
from plancheck.buildings.geometry.undersides import passes_over
from plancheck.buildings.geometry.widths import is_rectangle, largest_square

_FINISHES = 0.35
"""How far a finished floor may lie from the foot of its space."""
_WAIST = 1.0
_LEAST_AREA, _LEAST_WIDTH = 0.5, 0.45
_LEAST_HOLE = 0.2
_EDGE = 0.12
_THICKEST_WALL = 0.45
_LEAST_UNDRAWN = 2.0
"""In square metres. Designers often give a closet no space."""


@dataclass(eq=False)
class Room:
    id: str
    outline: Shape
    floor: Shape
    """The outline without any holes in its floor."""
    level: float
    top: float
    has_floor: bool
    is_drawn: bool
    """It is one of the model's spaces."""
    is_stairwell: bool = False
    ways: list[tuple["Room | None", Shape]] = field(default_factory=list)
    """Each door, open side and stair, with the room that it leads to, or None for outdoors."""
    open_sides: dict["Room", float] = field(default_factory=dict)
    """The length of each."""

    def join(self, other: "Room | None", place: Shape) -> None:
        self.ways.append((other, place))
        if other:
            other.ways.append((self, place))


def room_at(rooms: list[Room], point: Array, height: float) -> Room | None:
    holding = [
        room
        for room in rooms
        if room.level - 0.05 <= height <= room.top and shapely.contains_xy(room.outline, point[0], point[1])
    ]
    return max(holding, key=lambda room: (round(room.level, 1), -room.outline.area), default=None)


def room_beside(rooms: list[Room], plan: Shape, level: float) -> Room | None:
    """The room in which a guard stands, or along whose edge it runs."""
    near = plan.buffer(_EDGE)
    own = (room for room in rooms if not room.is_stairwell and room.level - _FINISHES < level < room.top - _WAIST)
    shared = {room: (room.outline & near).area for room in own}
    best = max(shared, key=shared.__getitem__, default=None)
    return best if best and shared[best] > 0.15 * near.area else None


def drawn_rooms(scene: Scene) -> tuple[list[Room], dict[str, str]]:
    """The rooms that the model draws, and the reason why each other space is left out."""
    rooms, left_out = [], {}
    spaces = [space for space in scene.of("space") if space.outline.area > 0.01]
    for space in spaces:
        room = _room(scene, space.id, _within_walls(scene, space), space.bottom, space.top, is_drawn=True)
        inner = [other for other in spaces if other is not space and abs(other.bottom - space.bottom) < _WAIST]
        held = [other for other in inner if (other.outline & space.outline).area > 0.9 * other.outline.area]
        if _is_on_the_roof(scene, room):
            left_out[space.id] = "it lies on the roof"
        elif len(held) > 1 and sum(other.outline.area for other in held) > 0.6 * space.outline.area:
            left_out[space.id] = "it is a zone that holds other spaces"
        else:
            if _is_filled_by_stairs(scene, room) and room.top - room.level > 2:
                room.is_stairwell, left_out[space.id] = True, "it is a stairwell"
            rooms.append(room)
    return rooms, left_out


def _within_walls(scene: Scene, space: Body) -> Shape:
    """A space may be drawn to the middle of its walls, or to their outer faces."""
    outline, waist = space.outline, space.bottom + _WAIST
    standing = (wall.outline for wall in scene.of("wall") if wall.bottom < waist < wall.top)
    core = outline.buffer(-_THICKEST_WALL, join_style="mitre")
    laps = [lap for plan in standing if (lap := plan & outline).area > 0 and (lap & core).area < 0.1 * lap.area]
    if sum(lap.area for lap in laps) < 0.001 * outline.area:
        return outline
    clear = joined(pieces((outline - joined(laps)).buffer(-0.005, join_style="mitre"), 0.1))
    return outline if clear.is_empty else clear.buffer(0.005, join_style="mitre")


def _is_filled_by_stairs(scene: Scene, room: Room) -> bool:
    """A room that is tucked under a stair is no stairwell."""
    near = [stair for stair in scene.of("stair") if stair.bottom - _WAIST < room.level < stair.top + _WAIST]
    steps = joined(stair.outline for stair in near if not passes_over(stair, room.outline, room.level))
    return bool((steps & room.outline).area > 0.6 * room.outline.area)


def _is_on_the_roof(scene: Scene, room: Room) -> bool:
    points = spread_over(room.outline, 0.5)
    on_roof = scene.below(points, room.level + _WAIST, ("roof",)) > room.level - _WAIST
    return bool((on_roof & np.isinf(scene.above(points, room.level + _WAIST))).mean() > 0.8)


def enclosed_rooms(scene: Scene, level: float, drawn: list[Room]) -> list[Room]:
    """What the walls enclose at this level, where no space is drawn. An open plan comes out as one room."""
    walls = [body for body in scene.of(*ENCLOSING) if body.bottom < level + _WAIST < body.top + _FINISHES + 0.3]
    walls = [body for body in walls if body.top > level + _FINISHES]
    taken = joined(room.outline for room in drawn if abs(room.level - level) < _WAIST)
    solid = joined((body.outline for body in walls), 0.02)
    rooms: list[Room] = []
    for ring in (ring for part in pieces(solid) for ring in part.interiors):
        outline = max(pieces(shapely.Polygon(ring) - solid), key=lambda part: part.area, default=shapely.Polygon())
        if outline.area < _LEAST_AREA or largest_square(outline) < _LEAST_WIDTH or (outline & taken).area > 0.1:
            continue
        # Named for its walls, so that an answer still finds it in the next submittal.
        around = sorted(body.id for body in walls if body.role == "wall" and body.outline.distance(outline) < 0.03)
        name = "room-" + hashlib.sha256(" ".join([*around, f"{level:.0f}"]).encode()).hexdigest()[:8]
        name += "+" * sum(room.id.startswith(name) for room in rooms)
        room = _room(scene, name, outline, level, level + 2.0, is_drawn=False)
        if room.has_floor and room.floor.area > 0.5 * outline.area:
            rooms.append(room)
    if not taken.is_empty:
        return [room for room in rooms if _lacks_its_space(scene, room)]
    # Where the walls close round only a closet or two, the model is unfinished and these are not its rooms.
    floor = scene.floor_between(level - 0.05, level + 0.05) & solid.convex_hull
    return rooms if sum(room.outline.area for room in rooms) > 0.3 * floor.area else []


def _lacks_its_space(scene: Scene, room: Room) -> bool:
    """Among drawn spaces, one that has a door and a roof over it is a room, and no chase or yard."""
    doors = (door for door in scene.of("door") if abs(door.bottom - room.level) < _FINISHES)
    has_door = any(door.outline.distance(room.outline) < _THICKEST_WALL for door in doors)
    is_covered = np.isfinite(scene.above(spread_over(room.outline, 0.5), room.level + _WAIST)).mean() > 0.8
    return bool(room.floor.area > _LEAST_UNDRAWN and has_door and is_covered and not _is_filled_by_stairs(scene, room))


def _room(scene: Scene, name: str, outline: Shape, foot: float, top: float, is_drawn: bool) -> Room:
    points = spread_over(outline, 0.3)
    levels = scene.below(points, foot + _FINISHES, ("slab",))
    levels = levels[levels > foot - _FINISHES]
    level, floor = commonest(levels) if len(levels) else foot, outline
    if len(levels):
        holes = pieces(outline - scene.floor_between(level - 2 * _FINISHES, level + 2 * _FINISHES), _LEAST_HOLE)
        floor = outline - joined(hole for hole in holes if largest_square(hole) > _LEAST_HOLE)
    ceilings = scene.above(points, level + _WAIST)
    ceilings = ceilings[np.isfinite(ceilings)]
    top = max(top, float(ceilings.max())) if len(ceilings) else top
    return Room(name, outline, outline if floor.is_empty else floor, level, top, bool(len(levels)), is_drawn)


def _largest_clear_part(scene: Scene, room: Room) -> Shape:
    """None, unless the space is drawn over a wall or a chimney that takes much of it or cuts it in two."""
    standing = (body.outline for body in scene.of("wall", "column") if body.bottom < room.level + _WAIST < body.top)
    clear = room.floor - joined((plan for plan in standing if plan.intersects(room.floor)), 0.02)
    part = max(pieces(clear), key=lambda part: part.area, default=None)
    whole = max((part.area for part in pieces(room.floor)), default=0.0)
    return part if part and part.area < 0.98 * whole else None


def measure_room(scene: Scene, room: Room) -> Found:
    is_floored = room.floor.area > 0.5 * room.outline.area
    ceiling = measure_ceiling(scene, room.floor, room.level)
    if not room.has_floor:
        ceiling = {name: item.sure_if(False) for name, item in ceiling.items() if isinstance(item, Measure)}
    measures: Measures = {
        "floor_area": area(room.floor.area) if is_floored else between(room.floor.area, room.outline.area, unit="m2"),
        "outline_area": area(room.outline.area),
        "floor_level": about(room.level).sure_if(room.has_floor),
        "is_rectangle": says(is_rectangle(room.outline)),
        "largest_square": about(largest_square(room.outline), 0.001 if is_rectangle(room.outline) else 0.01),
    }
    if part := _largest_clear_part(scene, room):
        measures["floor_area"] = between(part.area, room.floor.area, unit="m2")
        measures["largest_square"] = between(largest_square(part), largest_square(room.outline) + 0.01)
    body = room.id if room.is_drawn else ""
    return Found("room", room.id, body, "", measures | ceiling, room.is_drawn, room.outline, room.level)
