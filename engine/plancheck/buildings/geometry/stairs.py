"""A flight as a whole: its headroom, its landings and where it stands."""

import numpy as np
import shapely

from plancheck.buildings.geometry.flights import Flight
from plancheck.buildings.geometry.handrails import FlightSide, measure_handrails
from plancheck.buildings.geometry.measures import Found, Measure, Measures, about, between, says
from plancheck.buildings.geometry.rooms import Room, room_at
from plancheck.buildings.geometry.scene import Rays, Scene
from plancheck.buildings.geometry.shapes import UP, Array
from plancheck.buildings.geometry.steps import measure_steps

RAYS_A_TREAD = 16
_HEADROOM = 0.02
EDGE, _OFF_THE_EDGE = 0.03, 0.13
_OVER_THE_RAIL = 1.4


def headroom_over(scene: Scene, flight: Flight, inset: float) -> tuple[Array, Array]:
    """Points on the line of the nosings, in rows across the flight, and the clear height over each."""
    share = min(inset / min(nosing.width for nosing in flight.nosings), 0.5)
    points = flight.line(np.linspace(share, 1 - share, 9), RAYS_A_TREAD)
    lift = 0.25  # clear of the steps themselves, and of a floor finish that laps the last one
    clear = scene.rays("slab", "roof", "beam", "wall").cast(points + UP * lift, UP).distances + lift
    # A stair's body may hold its own handrail, so only what is well above that counts.
    stairs = Rays(scene.of("stair", "stringer")).cast(points + UP * _OVER_THE_RAIL, UP).distances + _OVER_THE_RAIL
    return points, np.minimum(clear, stairs)


def _headroom(scene: Scene, flight: Flight, is_whole: bool) -> Measure | None:
    """What overhangs only the very edge of the flight may not count, nor may a part of unknown use.

    So each only widens the range.
    """
    points, heights = headroom_over(scene, flight, _OFF_THE_EDGE)
    doubtful = scene.rays("other").cast(points + UP * _OVER_THE_RAIL, UP).distances + _OVER_THE_RAIL
    least, inner = float(min(headroom_over(scene, flight, EDGE)[1].min(), doubtful.min())), float(heights.min())
    if np.isinf(least):
        return between(10.0, np.inf) if is_whole else None
    if not is_whole:
        return between(0.0, inner + _HEADROOM)
    if inner - least <= 2 * _HEADROOM:
        return about(least, _HEADROOM + inner - least)
    return between(least - _HEADROOM, inner + _HEADROOM)


def rooms_at_ends(flight: Flight, rooms: list[Room]) -> tuple[Room | None, Room | None]:
    first, last = flight.nosings[0], flight.nosings[-1]
    lower = room_at(rooms, first.middle - first.ahead * 0.3, first.level + 0.3)
    return lower, room_at(rooms, last.middle + last.ahead * 0.4, last.level + 0.5)


def measure_flight(
    scene: Scene, flight: Flight, sides: tuple[FlightSide, FlightSide], rooms: list[Room], is_whole: bool
) -> Measures:
    measures = measure_steps(scene, flight) | measure_handrails(scene, flight, sides)
    measures["headroom"] = _headroom(scene, flight, is_whole)
    ends = {"bottom": flight.bottom, "top": flight.top}
    for name, end in ((name, end) for name, end in ends.items() if end):
        measures |= {f"{name}_width": end.width, f"{name}_depth": end.depth, f"{name}_turns": says(end.turns)}
    if flight.bottom and flight.top:
        measures["landing_slope"] = max(flight.bottom.slope, flight.top.slope, key=lambda slope: slope.high)
    last, middle = flight.nosings[-1], flight.nosings[len(flight.nosings) // 2]
    head = shapely.LineString([last.middle - last.ahead * 0.1, last.middle + last.ahead * 0.9]).buffer(
        0.3, cap_style="flat"
    )
    doors = (door for door in scene.of("door") if abs(door.bottom - last.level) < 0.5)
    lower, upper = rooms_at_ends(flight, rooms)
    is_indoors = bool(lower and upper) or room_at(rooms, middle.middle, middle.level + 0.3) is not None
    if is_whole:
        ways = np.array([middle.ahead, -middle.ahead, middle.across, -middle.across])
        is_outdoors = (
            not is_indoors and scene.in_the_open(np.tile(middle.middle, (4, 1)), middle.level + 1.2, ways).any()
        )
        measures["outdoors"] = says(is_outdoors)
        measures["door_at_top_drawn"] = says(any(door.outline.intersects(head) for door in doors))
    measures["room"] = says(lower.id) if lower and not lower.is_stairwell else None
    return measures


def found_flights(flights: list[Flight], measures: list[Measures]) -> list[Found]:
    """The first flight of a body keeps its id."""
    found = []
    for number, (flight, own) in enumerate(zip(flights, measures, strict=True), 1):
        name = flight.body.id + (f"/{number}" if number > 1 else "")
        part = f"flight {number}" if len(flights) > 1 else ""
        found.append(Found("stair", name, flight.body.id, part, own, True, flight.outline, flight.nosings[0].level))
    return found
