"""Doors and windows: what lies on each side, how high they sit, and their glass."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.landings import landing
from plancheck.buildings.geometry.measures import Found, Measure, Measures, about, area, between, says
from plancheck.buildings.geometry.rooms import Room, room_at
from plancheck.buildings.geometry.routes import entered_from, suite_of
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import UP, Array, Shape, covered, joined, pieces, raised, square_to, unit
from plancheck.buildings.geometry.stories import Grade

_STEPS_OFF = (0.05, 0.15, 0.3, 0.5)
_THICKEST_WALL = 1.0
_SILL = 0.005
_EAVE = 1.2


@dataclass
class WallSide:
    face: Array
    """The middle of the opening, on that face of the wall."""
    outward: Array
    room: Room | None
    is_outdoors: bool


class Opening:
    """A door or a window, in the axes of its wall."""

    def __init__(self, scene: Scene, body: Body, rooms: list[Room], is_whole: bool) -> None:
        self.body, self._scene, self._rooms, self._is_whole = body, scene, rooms, is_whole
        self._host = scene.bodies.get(body.host)
        # A deep frame has more surface in its reveals than in its face, so the glass is the better guide.
        has_glass = body.clear is not None and body.clear.any()
        self._pane = Body(body.id, body.role, body.triangles[body.clear]) if has_glass else body
        is_tilted = abs(self._pane.facing[2]) > 0.3
        self.is_skylight = body.role == "window" and (self._host.role != "wall" if self._host else is_tilted)
        self.normal = self._pane.facing_in_plan
        if self._host and self._host.role == "wall" and abs(self._host.facing_in_plan @ self.normal) < 0.3:
            self.normal = self._host.facing_in_plan  # a leaf that is drawn open
        self.along = square_to(self.normal)
        own = body.triangles.reshape(-1, 3)
        hole = own if body.opening is None or self.is_skylight else body.opening.reshape(-1, 3)
        # Several windows may share one hole, and a frame may lap over its hole, so the overlap is the opening.
        runs = [(points[:, :2] @ self.along, points[:, 2]) for points in (own, hole)]
        left, self.bottom = (float(max(run[axis].min() for run in runs)) for axis in (0, 1))
        right, self.top = (float(min(run[axis].max() for run in runs)) for axis in (0, 1))
        self.width, self.height = max(right - left, 0.0), max(self.top - self.bottom, 0.0)
        depths = np.sort(own[:, :2] @ self.normal)
        self.middle = self.along * (left + right) / 2 + self.normal * (depths[0] + depths[-1]) / 2
        self._faces = self._wall_faces((depths[0], depths[-1]))

    def _wall_faces(self, otherwise: tuple[float, float]) -> tuple[float, float]:
        if self._host and self._host.role == "wall":
            line = shapely.LineString([self.middle + self.normal * way * _THICKEST_WALL for way in (-1, 1)])
            depths = shapely.get_coordinates(self._host.outline & line) @ self.normal
            if len(depths):
                return float(depths.min()), float(depths.max())
        return otherwise

    @cached_property
    def outline(self) -> Shape:
        if self.is_skylight:
            return self.body.outline.convex_hull
        ends = [side.face + self.along * way * self.width / 2 for side in self.sides for way in (-1, 1)]
        return shapely.multipoints(ends).convex_hull

    @cached_property
    def sides(self) -> tuple[WallSide, WallSide]:
        height, found = (self.bottom + self.top) / 2, []
        for depth, outward in zip(self._faces, (-self.normal, self.normal), strict=True):
            face = self.middle + self.normal * (depth - self.middle @ self.normal)
            points = [face + outward * step for step in _STEPS_OFF]
            room = next(filter(None, (room_at(self._rooms, point, height) for point in points)), None)
            is_outdoors = not room and bool(self._scene.in_the_open(points[1], height, outward))
            found.append(WallSide(face, outward, room, is_outdoors))
        return found[0], found[1]

    @cached_property
    def outside(self) -> WallSide | None:
        outdoors = [side for side in self.sides if side.is_outdoors]
        return outdoors[0] if len(outdoors) == 1 and not self.is_skylight else None

    @cached_property
    def rooms(self) -> list[Room]:
        if not self.is_skylight:
            return list(dict.fromkeys(side.room for side in self.sides if side.room))
        point = shapely.get_coordinates(self.outline.centroid)[0]
        under = float(self._scene.below(point, self.body.bottom - 0.01, ("slab",)))
        room = room_at(self._rooms, point, under + 0.5) if np.isfinite(under) else None
        return [room] if room and abs(room.level - under) < 0.3 else []

    @cached_property
    def glass(self) -> Shape:
        """Seen square on, with heights as they are if it is upright."""
        if self._pane is self.body:
            return shapely.Polygon()
        along = (
            unit(np.cross(UP, self._pane.facing) + np.array([1e-9, 0, 0])) if self.is_skylight else raised(self.along)
        )
        axes = np.stack([along, np.cross(self._pane.facing, along) if self.is_skylight else UP], axis=1)
        flat = self.body.triangles @ axes
        panes, frame = covered(flat[self.body.clear]), covered(flat[~self.body.clear])
        # A pane runs on into its frame. But an opaque face across all of it is a shutter or a blind.
        return panes - frame if (panes - frame).area > 0.5 * panes.area else panes

    def found(self, grade: Grade) -> Found:
        rooms = [room for room in self.rooms if not room.is_stairwell]
        served = next((room for room in rooms if len(rooms) == 1 or entered_from(room)[0] in rooms), None)
        served = served or min(rooms, key=lambda room: len(room.ways), default=None)
        beyond = next((room for room in rooms if room is not served), None)
        is_inside = len(self.rooms) == 2
        measures: Measures = {
            "room": says(served.id) if served else says("none") if self.rooms else None,
            "room_beyond": says(beyond.id) if beyond else None,
            "suite": says(suite_of(self.rooms[0])) if self.rooms else None,
            "is_skylight": says(self.is_skylight),
            "glass_area": self.glass_area,
            "overall_area": None if self.is_skylight else area(self.width * self.height),
            "overall_width": None if self.is_skylight else about(self.width),
            "overall_height": None if self.is_skylight else about(self.height),
        }
        if is_inside or self.is_skylight or (self.outside and self._is_whole):
            measures["outside"] = says(not is_inside)
        if self.is_skylight:
            measures["under_cover"] = says(False)
        elif self.outside:
            point = self.outside.face + self.outside.outward * _EAVE
            measures["under_cover"] = says(np.isfinite(self._scene.above(point, self.top)))
        measures |= self._door(grade) if self.body.role == "door" else self._window(grade)
        level = self.rooms[0].level if self.rooms else self.bottom
        return Found(self.body.role, self.body.id, self.body.id, "", measures, True, self.outline, level)

    @property
    def glass_area(self) -> Measure | None:
        if not self.glass.is_empty:
            return area(self.glass.area, 0.02)
        return None if self.is_skylight else between(0.0, self.width * self.height, unit="m2")

    def _window(self, grade: Grade) -> Measures:
        """The part that opens starts somewhere from the sill up to the highest row of panes."""
        feet = [pane.bounds[1] for pane in pieces(joined([self.glass], 0.002), 0.01)]
        highest = self.body.top if self.is_skylight or not feet else max(max(feet), self.bottom)
        measures: Measures = {}
        if not (self.glass.is_empty or self.is_skylight):
            measures["glass_to_frame"] = between(self.glass.area, self.width * self.height, unit="m2")
        if self.rooms:
            level, is_sure = self.rooms[0].level, self.rooms[0].has_floor
            measures["sill"] = about(max(self.bottom - level, 0.0), _SILL).sure_if(is_sure)
            measures["sash_bottom"] = between(max(self.bottom - level, 0), max(highest - level, 0)).sure_if(is_sure)
        if self.outside and (ground := grade.at(self.outside.face + self.outside.outward * 0.3)) is not None:
            under = float(self._scene.below(self.outside.face + self.outside.outward * 0.3, self.bottom))
            measures["sill_above_grade"] = about(self.bottom - ground, 0.02).sure_if(grade.is_drawn)
            for name, surface in (("sash_above_grade", ground), ("sash_above_surface", max(under, ground))):
                measures[name] = between(self.bottom - surface, highest - surface).sure_if(grade.is_drawn)
        return measures

    def _door(self, grade: Grade) -> Measures:
        if not self.outside:
            return {}
        inner = next(side for side in self.sides if side is not self.outside)
        inside, outside = (
            landing(self._scene, side.face, side.outward, self.width, self.bottom + 0.3, self.bottom - 0.6)
            for side in (inner, self.outside)
        )
        threshold = max(self.bottom, inside.level) if inside else self.bottom
        measures: Measures = {}
        # A model seldom draws the threshold itself, so a step down from it is never certain.
        if inside:
            measures |= {"inside_width": inside.width, "inside_depth": inside.depth}
            measures["inside_step"] = about(threshold - inside.level).sure_if(False)
        point = self.outside.face + self.outside.outward * 0.15
        if outside:
            is_built = self._scene.below(point, self.bottom + 0.3, ("slab",)) > outside.level - 0.001
            sizes = {"outside_width": outside.width, "outside_depth": outside.depth, "outside_slope": outside.slope}
            is_step = (outside.depth.value or 1.0) < 0.45  # type: ignore[operator]
            measures |= {name: size.sure_if(is_built and not is_step) for name, size in sizes.items()}
            measures["outside_step"] = about(max(threshold - outside.level, 0.0)).sure_if(False)
        if (ground := grade.at(point)) is not None:
            measures["threshold_above_grade"] = about(threshold - ground, 0.02).sure_if(grade.is_drawn)
        return measures


def measure_light(room: Room, openings: list[Opening]) -> Measures:
    """What the room's own outside doors and windows add up to."""
    own = [item for item in openings if item.rooms == [room] and (item.outside or item.is_skylight)]
    doors = [item for item in own if item.body.role == "door"]
    doorways = sum(door.width * door.height for door in doors)
    glass = sum(item.glass.area or (item.width * item.height if item not in doors else 0.0) for item in own)
    return {
        "door_glass": area(sum(door.glass.area for door in doors), 0.02),
        # A leaf that slides clears half of its doorway, and one that swings nearly all.
        "door_opening": between(0.4 * doorways, doorways, unit="m2"),
        "glass_share": about(100 * glass / room.floor.area, 0.1, "%"),
    }
