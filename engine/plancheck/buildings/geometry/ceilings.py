"""What is over a room. It is cut from the faces themselves, since a grid of rays misses the foot of a slope."""

from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body, Role
from plancheck.buildings.geometry.measures import Measure, Measures, about, area, between, says
from plancheck.buildings.geometry.scene import OVERHEAD, Scene
from plancheck.buildings.geometry.shapes import Array, Shape, joined, spread_over

_CLEAR_OF_FLOOR = 0.3
_FURNITURE = 1.2
"""A level face lower than this is a counter or a shelf."""
_SLIVER = 0.03
_TOLERANCE = 0.005
_FLAT = 0.999
_WHOLLY = 0.9
_GREATEST_FURRING = 1.0
_LARGEST_LANDING, _HIGHEST_LANDING = 8.0, 2.3


class Underside(NamedTuple):
    """The part of one downward face that is over the room."""

    plan: Shape
    corner: Array
    normal: Array
    body: Body

    @property
    def is_flat(self) -> bool:
        return bool(-self.normal[2] > _FLAT)

    def heights(self, points: Array) -> Array:
        return self.corner[2] - (points - self.corner[:2]) @ self.normal[:2] / self.normal[2]

    @property
    def lowest(self) -> float:
        return float(self.heights(shapely.get_coordinates(self.plan)).min())

    def lower_than(self, height: float) -> Shape:
        slope = np.hypot(*self.normal[:2])
        if slope < 1e-6:
            return self.plan if self.corner[2] < height else shapely.Polygon()
        uphill = self.normal[:2] / slope
        edge = self.corner[:2] + uphill * (height - self.corner[2]) * -self.normal[2] / slope
        along, far = np.array([-uphill[1], uphill[0]]) * 1e3, uphill * 1e6
        return self.plan & shapely.Polygon([edge + along, edge - along, edge - along - far, edge + along - far])


def measure_ceiling(scene: Scene, floor: Shape, level: float) -> Measures:
    faces = _undersides(scene, OVERHEAD, floor, level)
    if not faces:
        return {}
    lowest = min(faces, key=lambda face: face.lowest)
    height = max(lowest.lowest - level, 0.0)
    skylights = (window.outline.convex_hull & floor for window in scene.of("window") if window.bottom > level + height)
    if joined([*(face.plan for face in faces), *skylights]).area < _WHOLLY * floor.buffer(-_SLIVER).area:
        return {"ceiling_height": between(0.0, height + _TOLERANCE)}
    others = [face.lowest - level for face in faces if not _is_landing(scene, face.body, floor, level)]
    if others and min(others) > height + _TOLERANCE:
        # The space may take in the stair, and whether people are meant to walk under its landing is not drawn.
        return {"ceiling_height": between(height, min(others)), **_beams(scene, floor, level, True)}

    @cache
    def area_at_least(clear: float) -> Measure:
        return area(floor.area - joined(face.lower_than(level + clear) for face in faces).area, 0.01)

    tops = scene.above(spread_over(floor, 0.25), level + min(_FURNITURE, max(height - 0.01, 0.05))) - level
    tops = tops[np.isfinite(tops)]
    dropped = (tops > height + 0.05) & (tops < height + _GREATEST_FURRING)
    is_stepped = dropped.sum() > len(tops) / 2
    return {
        "ceiling_height": about(height, _TOLERANCE),
        "highest_ceiling": about(tops.max(), 0.1 if np.ptp(tops) > _TOLERANCE else _TOLERANCE) if len(tops) else None,
        "ceiling_shape": says("sloped" if not lowest.is_flat else "stepped" if is_stepped else "flat"),
        "area_with_ceiling": area_at_least,
        **_beams(scene, floor, level, lowest.is_flat),
    }


def _is_landing(scene: Scene, body: Body, floor: Shape, level: float) -> bool:
    """Whether it is a stair's landing over part of the room. Over most of a room, a landing is its ceiling."""
    is_small = body.role == "slab" and body.top < level + _HIGHEST_LANDING and body.outline.area < _LARGEST_LANDING
    is_on_a_stair = is_small and any(stair.outline.distance(body.outline) < 0.1 for stair in scene.of("stair"))
    return bool(is_on_a_stair and (body.outline & floor).area < floor.area / 2)


def _beams(scene: Scene, floor: Shape, level: float, under_flat_ceiling: bool) -> Measures:
    """Rafters follow the ceiling, and so are left out. A purlin under a slope may be part of the ceiling too."""
    hanging = []
    for face in (face for face in _undersides(scene, ("beam",), floor, level) if face.is_flat):
        point = shapely.get_coordinates(face.plan.representative_point())
        if scene.above(point, level + _FURNITURE)[0] > face.lowest + 0.01:
            hanging.append(face.lowest - level)
    lowest = about(min(hanging), _TOLERANCE).sure_if(under_flat_ceiling) if hanging else None
    return {"has_beams": says(hanging), "beam_height": lowest}


def _undersides(scene: Scene, roles: tuple[Role, ...], floor: Shape, level: float) -> list[Underside]:
    inner, found = floor.buffer(-_SLIVER, join_style="mitre"), []
    for body in scene.of(*roles):
        if body.top < level + _CLEAR_OF_FLOOR or not body.outline.intersects(inner):
            continue
        # Exports do not always turn faces outward. A top face does no harm, as an underside lies below it.
        normals = body.normals * -np.sign(body.normals[:, 2:])
        least = np.where(-normals[:, 2] > _FLAT, _FURNITURE, _CLEAR_OF_FLOOR)
        over = (normals[:, 2] < -0.05) & (body.triangles[..., 2].max(axis=1) > level + least)
        for triangle, normal in zip(body.triangles[over], normals[over], strict=True):
            plan = shapely.Polygon(triangle[:, :2])
            if plan.area > 1e-8 and (plan & inner).area > 1e-5:
                face = Underside(plan & floor, triangle[0], normal, body)
                if face.heights(shapely.get_coordinates(face.plan)).max() > level + _CLEAR_OF_FLOOR:
                    found.append(face)
    return found
