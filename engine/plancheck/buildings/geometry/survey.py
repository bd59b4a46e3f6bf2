"""Measures the whole house, each part in the order that the others need."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body, Datum
from plancheck.buildings.geometry.envelope import measure_building, what_is_missing
from plancheck.buildings.geometry.flights import Flight, find_flights
from plancheck.buildings.geometry.handrails import FlightSide, flight_sides, held_sides
from plancheck.buildings.geometry.measures import Found, says
from plancheck.buildings.geometry.open_edges import GAP, flight_edges, floor_edges, widen_openings
from plancheck.buildings.geometry.openings import Opening, measure_light
from plancheck.buildings.geometry.railings import measure_railing
from plancheck.buildings.geometry.ramps import measure_ramp
from plancheck.buildings.geometry.rooms import Room, drawn_rooms, enclosed_rooms, measure_room, room_beside
from plancheck.buildings.geometry.routes import join_open_sides, measure_routes
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Shape, joined, pieces
from plancheck.buildings.geometry.stair_parts import with_finished_steps
from plancheck.buildings.geometry.stairs import found_flights, measure_flight, rooms_at_ends
from plancheck.buildings.geometry.stories import Grade, find_stories, measure_story
from plancheck.buildings.geometry.walls import measure_wall

ODD_SHAPES = (ValueError, IndexError, ArithmeticError, shapely.errors.ShapelyError)
"""The errors that measuring can raise on a mesh that is not a proper solid."""


class Survey:
    @np.errstate(invalid="ignore", divide="ignore")  # a ray that meets nothing goes infinitely far
    def __init__(self, bodies: Sequence[Body], datums: Sequence[Datum]) -> None:
        self.scene = scene = Scene(with_finished_steps(bodies))
        self.found: list[Found] = []
        self.not_understood: list[str] = []
        """Bodies whose shape could not be followed."""
        self.rooms, self.left_out = drawn_rooms(scene)
        """`left_out` says why a body is not the thing that its role suggests."""
        self.stories = find_stories(scene, self.rooms, datums)
        for story in self.stories:
            enclosed = enclosed_rooms(scene, story.level, self.rooms)
            if enclosed and not story.rooms:
                story.level = max(enclosed, key=lambda room: room.floor.area).level
            story.rooms += enclosed
            self.rooms += enclosed
        self.missing = what_is_missing(scene, self.rooms, self.stories)
        self.is_whole = not self.missing
        self.openings: list[Opening] = []
        for body in scene.of("door", "window"):
            with self._trying(body.id):
                self.openings.append(Opening(scene, body, self.rooms, self.is_whole))
        self.flights: dict[str, Flight] = {}
        doors = [item for item in self.openings if item.body.role == "door"]
        self.grade = Grade(
            scene, [door.rooms[0].level for door in doors if self.is_whole and door.outside and door.rooms]
        )
        self._measure_stairs()
        self._join_rooms(doors)
        self._measure_rooms()
        for item in self.openings:
            with self._trying(item.body.id):
                self.found.append(item.found(self.grade))
        for body in scene.of("wall"):
            with self._trying(body.id):
                self.found.append(measure_wall(scene, body, self.rooms, self.stories, self.is_whole))
        for body in scene.of("ramp"):
            with self._trying(body.id):
                self.found.append(measure_ramp(scene, body))
        self._measure_guards(doors)
        for guard in (item for item in self.found if item.sort == "guard" and item.measures):
            if room := room_beside(self.rooms, guard.outline, guard.level):
                guard.measures["room"] = says(room.id)
        self.found.append(measure_building(scene, self.stories, self.grade, self.is_whole))

    @contextmanager
    def _trying(self, name: str) -> Iterator[None]:
        """One odd shape must not cost the reviewer the rest of the house."""
        try:
            yield
        except ODD_SHAPES:
            self.not_understood += [name] if name in self.scene.bodies else []

    def _measure_stairs(self) -> None:
        self._sides: dict[Flight, tuple[FlightSide, FlightSide]] = {}
        for body in self.scene.of("stair"):
            found = []
            with self._trying(body.id):
                flights = find_flights(self.scene, body)
                self._sides |= {flight: flight_sides(self.scene, flight) for flight in flights}
                taken = [measure_flight(self.scene, f, self._sides[f], self.rooms, self.is_whole) for f in flights]
                found = found_flights(flights, taken)
                self.flights |= {item.id: flight for item, flight in zip(found, flights, strict=True)}
            self.found += found or [self._unmeasured("stair", body)]

    def _unmeasured(self, sort: str, body: Body) -> Found:
        self.not_understood.append(body.id)
        return Found(sort, body.id, body.id, outline=body.outline, level=body.bottom)

    def _join_rooms(self, doors: list[Opening]) -> None:
        join_open_sides(self.scene, self.rooms)
        for door in (door for door in doors if len(door.rooms) == 2 or (door.rooms and door.outside)):
            door.rooms[0].join(door.rooms[1] if len(door.rooms) == 2 else None, door.outline)
        for flight in self.flights.values():
            lower, upper = rooms_at_ends(flight, self.rooms)
            if lower and upper and lower is not upper:
                ends = (flight.nosings[0], flight.nosings[-1])
                lower.ways.append((upper, shapely.LineString([ends[0].left, ends[0].right])))
                upper.ways.append((lower, shapely.LineString([ends[1].left, ends[1].right])))

    def _measure_rooms(self) -> None:
        found = {}
        for room in (room for room in self.rooms if not room.is_stairwell):
            with self._trying(room.id):
                found[room] = measure_room(self.scene, room)
        taken = {room.id: item.measures for room, item in found.items()}
        for story in self.stories:
            self.found.append(measure_story(story, self.stories, self.grade))
            own = sorted((room for room in story.rooms if room in found), key=lambda room: -round(room.floor.area, 2))
            for number, room in enumerate(own, 1):
                found[room].part = "" if room.is_drawn else f"{story.name} room {number}"
                found[room].measures["story"] = says(story.id)
                with self._trying(room.id):
                    found[room].measures |= measure_routes(room, taken, self._steps_in(room))
                    found[room].measures |= measure_light(room, self.openings)
        self.found += found.values()

    def _steps_in(self, room: Room) -> Shape:
        treads = (tread for flight in self.flights.values() for tread in flight.treads)
        return joined((tread.plan for tread in treads if 0 < tread.level - room.level < 2), 0.02)

    def _measure_guards(self, doors: list[Opening]) -> None:
        def tops_guard(flight: Flight) -> bool:
            return any(not side.is_own_rail for side in held_sides(self._sides[flight]))

        flights, guards = list(self.flights.values()), []
        for body in self.scene.of("railing"):
            found = None
            with self._trying(body.id):
                found = measure_railing(self.scene, body, flights, tops_guard)
            guards += [self._unmeasured("guard", body)] if found is None else found
            if found == []:
                self.left_out[body.id] = "it is a handrail on a wall, which is checked with its stair"
        self.found += guards
        if not self.is_whole:
            return
        is_sure = bool(self.scene.of("railing"))
        for room in (room for room in self.rooms if room.has_floor and not room.is_stairwell):
            self.found += floor_edges(self.scene, room.id, room.floor, room.level, flights, is_sure and room.is_drawn)
        self._measure_balconies(doors, flights)
        widen_openings(guards, [item for item in self.found if item.sort == GAP])
        self.found = [item for item in self.found if item.sort != GAP]
        for name, flight in self.flights.items():
            low, high = flight.nosings[0].level - 0.5, flight.nosings[-1].level - 0.3
            railed = joined(guard.outline for guard in guards if low < guard.level < high)
            self.found += flight_edges(self.scene, name, self._sides[flight], railed, tops_guard(flight))

    def _measure_balconies(self, doors: list[Opening], flights: list[Flight]) -> None:
        """A floor outside a door. Where no ground is drawn, only one on an upper story can be said to have a drop."""
        seen = shapely.Polygon()
        for door in doors:
            if not door.outside or self.grade.mean is None:
                continue
            point = door.outside.face + door.outside.outward * 0.3
            level = float(self.scene.below(point, door.bottom + 0.3, ("slab",)))
            if level < door.bottom - 0.6 or (not self.grade.is_drawn and level < self.grade.mean + 1):
                continue
            walls = [wall.outline for wall in self.scene.of("wall") if wall.bottom < level + 0.5 < wall.top]
            floor = self.scene.floor_between(level - 0.05, level + 0.05) - joined(walls, 0.02)
            for part in (part for part in pieces(floor) if shapely.contains_xy(part, *point)):
                if not shapely.contains_xy(seen, *point):
                    self.found += floor_edges(self.scene, door.body.id, part, level, flights, False)
                    seen |= part
