"""Says where an element of a model is, for one whose name would not help a builder to find it."""

import math
import re
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

from plancheck.buildings.model import Building, Element
from plancheck.buildings.views import Plan, PlanShape, Point
from plancheck.checking.report import Report

STAND_IN = re.compile(r"\b[A-Za-z]+ #\d+\b")
"""What the model's reader calls an element that has no name, as in "Railing #49831"."""

_SERIAL_NUMBER = re.compile(r"\b\d{5,}\b")
_STANDS_IN_A_ROOM = ("guard", "open-edge", "stair", "ramp")
_BESIDE_A_ROOM = 0.3
"""In metres. A guard runs along the edge of its room, and may be drawn just outside it."""


class Whereabouts(NamedTuple):
    words: str
    """As in "in Gallery on Upper floor". Empty if the model does not say."""
    which: str
    """As in "1 of 2", where several of its kind in that place have no name."""


_KNOWN: WeakKeyDictionary[Report, dict[tuple[str, str], Whereabouts]] = WeakKeyDictionary()


def is_unnamed(element: Element) -> bool:
    return element.from_ifc and (element.label == element.id or bool(STAND_IN.match(element.label)))


def whereabouts(report: Report, element: Element) -> Whereabouts | None:
    """None for an element that a person has named, and not a program."""
    if not element.from_ifc:
        return None
    if report not in _KNOWN:
        _KNOWN[report] = _locate_all(report.building)
    return _KNOWN[report].get((element.kind, element.id))


def _locate_all(building: Building) -> dict[tuple[str, str], Whereabouts]:
    elements = [element for listed in building.elements.values() for element in listed if element.from_ifc]
    names = {element.id: element.label for element in elements if not is_unnamed(element)}
    # A stair is drawn on two plans, and the lower one counts.
    drawn = {figure.element: (plan, figure) for plan in reversed(building.plans) for figure in plan.figures}
    found, unnamed = {}, defaultdict(list)
    for element in elements:
        if is_unnamed(element) or _SERIAL_NUMBER.search(element.label):
            plan, figure = drawn.get(element.id, (None, None))
            room = names.get(str(element.facts.get("room") or (plan and figure and _room_around(plan, figure))))
            story = names.get(plan.story) if plan else None
            words = " ".join(filter(None, (room and f"in {room}", story and f"on {story}")))
            found[element.kind, element.id] = Whereabouts(words, "")
            if is_unnamed(element):
                unnamed[element.kind, words].append(element.id)
    for (kind, words), ids in unnamed.items():
        for number, own in enumerate(ids if len(ids) > 1 else (), 1):
            found[kind, own] = Whereabouts(words, f"{number} of {len(ids)}")
    return found


def _room_around(plan: Plan, figure: PlanShape) -> str:
    if figure.style not in _STANDS_IN_A_ROOM:
        return ""
    rooms = ((_distance(figure.middle, other), other.element) for other in plan.figures if other.style == "room")
    distance, room = min(rooms, default=(math.inf, ""))
    return room if distance <= _BESIDE_A_ROOM else ""


def _distance(point: Point, figure: PlanShape) -> float:
    """Zero for a point within the figure."""
    x, y = point
    nearest, is_within = math.inf, False
    for (x1, y1), (x2, y2) in (edge for ring in figure.rings for edge in pairwise((*ring, ring[0]))):
        run, rise = x2 - x1, y2 - y1
        share = min(max(((x - x1) * run + (y - y1) * rise) / (run**2 + rise**2 or 1), 0), 1)
        nearest = min(nearest, math.dist(point, (x1 + share * run, y1 + share * rise)))
        is_within ^= (y1 > y) != (y2 > y) and x < x1 + (y - y1) * run / rise
    return 0.0 if is_within else nearest
