"""The downward faces that are over a room."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import shapely

from plancheck.buildings.geometry.bodies import Body
from plancheck.buildings.geometry.scene import Scene
from plancheck.buildings.geometry.shapes import Array, Shape, joined

CLEAR_OF_FLOOR = 0.3
FURNITURE = 1.2
"""A level face lower than this is a counter or a shelf."""
SLIVER = 0.03
_FLAT = 0.999
_CUPBOARD = 1.5
"""What hangs lower than this from a ceiling is a cupboard, under which nobody walks."""
_LEAST_SOFFIT = 0.5
"""In square metres. A lamp or an alarm covers less."""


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


def undersides(bodies: Iterable[Body], floor: Shape, level: float) -> list[Underside]:
    inner, found = floor.buffer(-SLIVER, join_style="mitre"), []
    for body in bodies:
        if body.top < level + CLEAR_OF_FLOOR or not body.outline.intersects(inner):
            continue
        # Exports do not always turn faces outward. A top face does no harm, as an underside lies below it.
        normals = body.normals * -np.sign(body.normals[:, 2:])
        least = np.where(-normals[:, 2] > _FLAT, FURNITURE, CLEAR_OF_FLOOR)
        over = (normals[:, 2] < -0.05) & (body.triangles[..., 2].max(axis=1) > level + least)
        for triangle, normal in zip(body.triangles[over], normals[over], strict=True):
            plan = shapely.Polygon(triangle[:, :2])
            if plan.area > 1e-8 and (plan & inner).area > 1e-5:
                face = Underside(plan & floor, triangle[0], normal, body)
                if face.heights(shapely.get_coordinates(face.plan)).max() > level + CLEAR_OF_FLOOR:
                    found.append(face)
    return found


def doubtful_undersides(scene: Scene, floor: Shape, level: float, top: float) -> list[Underside]:
    """Of things that may be the ceiling: a stair from another room, a hanging wall, or a part with no known role."""
    found = undersides((stair for stair in scene.of("stair") if passes_over(stair, floor, level)), floor, level)
    for body in (body for body in scene.of("wall", "other") if level + CLEAR_OF_FLOOR < body.bottom < top):
        is_high = body.bottom > level + _CUPBOARD
        # The lining of a sloping roof reaches lower than a cupboard.
        is_lining = body.role == "other" and body.top > level + _CUPBOARD
        faces = undersides([body], floor, level) if is_high or is_lining else []
        faces = [face for face in faces if is_high or not face.is_flat]
        found += faces if faces and joined(face.plan for face in faces).area > _LEAST_SOFFIT else []
    return found


def passes_over(stair: Body, floor: Shape, level: float) -> bool:
    """Whether it starts elsewhere on this floor, and rises over the room. A stair that stands in a room does not."""
    points = stair.triangles.reshape(-1, 3)
    foot = shapely.multipoints(points[points[:, 2] < level + CLEAR_OF_FLOOR, :2])
    return bool(stair.top > level + FURNITURE and not foot.is_empty and foot.distance(floor) > CLEAR_OF_FLOOR)
