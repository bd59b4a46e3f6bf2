"""What is over a room. It is cut from the faces themselves, since a grid of rays misses the foot of a slope."""

from functools import cache

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.measures import Measure, Measures, about, area, between, says
from plancheck.buildings.geometry.scene import OVERHEAD, Scene
from plancheck.buildings.geometry.shapes import Shape, joined, pieces, spread_over
from plancheck.buildings.geometry.undersides import CLEAR_OF_FLOOR, FURNITURE, SLIVER, doubtful_undersides, undersides

_TOLERANCE = 0.005
_DUCT = 0.7
"""A beam or a duct that is level is no deeper than this."""
_LEAST_STEP, _HIGHEST_PLATFORM = 0.05, 0.75
_LEAST_PLATFORM = 1.5
_WHOLLY = 0.9
_GREATEST_FURRING = 1.0
_LARGEST_LANDING, _HIGHEST_LANDING = 8.0, 2.3


def measure_ceiling(scene: Scene, floor: Shape, level: float) -> Measures:
    faces = undersides(scene.of(*OVERHEAD), floor, level)
    if not faces:
        return {}
    lowest = min(faces, key=lambda face: face.lowest)
    height = max(lowest.lowest - level, 0.0)
    skylights = (window.outline.convex_hull & floor for window in scene.of("window") if window.bottom > level + height)
    if joined([*(face.plan for face in faces), *skylights]).area < _WHOLLY * floor.buffer(-SLIVER).area:
        return {"ceiling_height": between(0.0, height + _TOLERANCE)}
    top = max(float(face.heights(shapely.get_coordinates(face.plan)).max()) for face in faces)
    doubtful = doubtful_undersides(scene, floor, level, top - SLIVER)
    lower = [face for face in doubtful if face.lowest - level < height - _TOLERANCE]
    least = max(min([height, _over_raised_floors(scene, floor, level), *(face.lowest - level for face in lower)]), 0.0)
    others = [face.lowest - level for face in faces if not _is_landing(scene, face.body, floor, level)]
    if others and min(others) > height + _TOLERANCE:
        # The space may take in the stair, and whether people are meant to walk under its landing is not drawn.
        return {"ceiling_height": between(least, min(others)), **_beams(scene, floor, level, True)}

    @cache
    def area_at_least(clear: float) -> Measure:
        most = floor.area - joined(face.lower_than(level + clear) for face in faces).area
        sure = floor.area - joined(face.lower_than(level + clear) for face in (*faces, *doubtful)).area
        return area(most, 0.01) if sure >= 0.99 * most else between(0.99 * sure, 1.01 * most, unit="m2")

    tops = scene.above(spread_over(floor, 0.25), level + min(FURNITURE, max(height - 0.01, 0.05))) - level
    tops = tops[np.isfinite(tops)]
    dropped = (tops > height + 0.05) & (tops < height + _GREATEST_FURRING)
    is_stepped = dropped.sum() > len(tops) / 2
    shape = "sloped" if not lowest.is_flat else "stepped" if is_stepped else "flat"
    return {
        "ceiling_height": about(height, _TOLERANCE)
        if least > height - _TOLERANCE
        else between(least, height + _TOLERANCE),
        "highest_ceiling": about(tops.max(), 0.1 if np.ptp(tops) > _TOLERANCE else _TOLERANCE) if len(tops) else None,
        "ceiling_shape": says(shape) if shape == "sloped" or all(face.is_flat for face in lower) else None,
        "area_with_ceiling": area_at_least,
        **_beams(scene, floor, level, lowest.is_flat),
    }


def _over_raised_floors(scene: Scene, floor: Shape, level: float) -> float:
    """The least height over a part of the floor that is a step or two up. It may be a seat, and so is only a doubt."""
    raised = pieces(scene.floor_between(level + _LEAST_STEP, level + _HIGHEST_PLATFORM) & floor, _LEAST_PLATFORM)
    points = np.concatenate([np.empty((0, 2)), *(spread_over(part, 0.25) for part in raised)])
    start = level + _HIGHEST_PLATFORM + 0.01
    return float((scene.above(points, start) - scene.below(points, start, ("slab",))).min(initial=np.inf))


def _is_landing(scene: Scene, body: Body, floor: Shape, level: float) -> bool:
    """Whether it is a stair's landing over part of the room. Over most of a room, a landing is its ceiling."""
    is_small = body.role == "slab" and body.top < level + _HIGHEST_LANDING and body.outline.area < _LARGEST_LANDING
    is_on_a_stair = is_small and any(stair.outline.distance(body.outline) < 0.1 for stair in scene.of("stair"))
    return bool(is_on_a_stair and (body.outline & floor).area < floor.area / 2)


def _beams(scene: Scene, floor: Shape, level: float, under_flat_ceiling: bool) -> Measures:
    """Rafters follow the ceiling, and so are left out. A purlin under a slope may be part of the ceiling too."""
    hanging = []
    for face in undersides((body for body in scene.of("beam") if body.bottom > level + CLEAR_OF_FLOOR), floor, level):
        # A round duct has no flat face.
        is_duct = face.body.bottom > max(level + FURNITURE, face.body.top - _DUCT)
        if not (face.is_flat or (under_flat_ceiling and is_duct)):
            continue
        point = shapely.get_coordinates(face.plan.representative_point())
        if scene.above(point, level + FURNITURE)[0] > face.lowest + 0.01:
            hanging.append(face.lowest - level)
    lowest = about(min(hanging), _TOLERANCE).sure_if(under_flat_ceiling) if hanging else None
    return {"has_beams": says(hanging), "beam_height": lowest}
