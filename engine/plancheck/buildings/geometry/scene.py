"""All the bodies of a house, set square to their walls, with rays to cast among them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import trimesh
from trimesh.ray.ray_pyembree import RayMeshIntersector

from plancheck.buildings.geometry.bodies import Body, Role
from plancheck.buildings.geometry.shapes import DOWN, LEVEL, UP, Array, Shape, commonest, covered, raised

UNDERFOOT: tuple[Role, ...] = ("slab", "ground", "stair", "ramp", "roof")
OVERHEAD: tuple[Role, ...] = ("slab", "roof")
ENCLOSING: tuple[Role, ...] = ("wall", "window", "door", "column")

# A ray that runs exactly along the seam of two triangles can slip between them.
_OFF_THE_SEAMS = np.array([1.1e-5, 1.7e-5, 0.7e-5])
_FAN = np.radians([-50, -25, 0, 25, 50])


class Hits(NamedTuple):
    distances: Array
    """Infinite where a ray meets nothing."""
    normals: Array


class Rays:
    def __init__(self, bodies: Sequence[Body]) -> None:
        self._caster: Any = None
        if bodies:
            self._triangles = np.concatenate([body.triangles for body in bodies])
            self._normals = np.concatenate([body.normals for body in bodies])
            # Embree works in single precision, so it is kept near the origin and only asked which face is hit.
            self._middle = self._triangles.mean(axis=(0, 1))
            points = self._triangles.reshape(-1, 3) - self._middle
            mesh = trimesh.Trimesh(points, np.arange(len(points)).reshape(-1, 3), process=False)
            self._caster = RayMeshIntersector(mesh, scale_to_box=False)

    def cast(self, origins: Array, directions: Array) -> Hits:
        origins, directions = np.broadcast_arrays(origins, directions)
        distances, normals = np.full(origins.shape[:-1], np.inf), np.zeros(origins.shape)
        if self._caster is None or not origins.size:
            return Hits(distances, normals)
        starts = origins.reshape(-1, 3) - self._middle + _OFF_THE_SEAMS
        faces = self._caster.intersects_first(starts, directions.reshape(-1, 3).copy()).reshape(distances.shape)
        met = faces >= 0
        normals[met] = self._normals[faces[met]]
        toward = np.einsum("ij,ij->i", normals[met], directions[met])
        offsets = np.einsum("ij,ij->i", normals[met], self._triangles[faces[met], 0] - origins[met])
        distances[met] = np.abs(offsets) / np.maximum(np.abs(toward), 1e-9)
        return Hits(distances, normals)


class Scene:
    def __init__(self, bodies: Sequence[Body]) -> None:
        self.bodies = {body.id: body for body in _squared(bodies)}
        self._rays: dict[tuple[Role, ...], Rays] = {}

    def of(self, *roles: Role) -> list[Body]:
        return [body for body in self.bodies.values() if body.role in roles]

    def rays(self, *roles: Role) -> Rays:
        if roles not in self._rays:
            self._rays[roles] = Rays(self.of(*roles))
        return self._rays[roles]

    def below(self, points: Array, height: Array, roles: tuple[Role, ...] = UNDERFOOT) -> Array:
        """The level of what lies under points in plan, from that height down. Minus infinity if nothing does."""
        return height - self.rays(*roles).cast(raised(points, height), DOWN).distances

    def above(self, points: Array, height: Array, roles: tuple[Role, ...] = OVERHEAD) -> Array:
        return height + self.rays(*roles).cast(raised(points, height), UP).distances

    def reach(self, points: Array, height: Array, direction: Array, roles: tuple[Role, ...] = ENCLOSING) -> Array:
        """How far level rays go."""
        return self.rays(*roles).cast(raised(points, height), raised(direction)).distances

    def in_the_open(self, points: Array, height: Array, direction: Array) -> Array:
        """Whether there is sky overhead, or else a way out for level rays that fan out in that direction."""
        angles = np.arctan2(direction[..., 1], direction[..., 0])[..., None] + _FAN
        fan = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
        closing: tuple[Role, ...] = (*ENCLOSING, *OVERHEAD)
        escaping = np.isinf(self.reach(points[..., None, :], np.asarray(height)[..., None], fan, closing))
        return (escaping.sum(axis=-1) >= 2) | np.isinf(self.above(points, height, closing))

    def floor_between(self, low: float, high: float) -> Shape:
        """All the level faces of slabs between two heights."""
        tops = [np.empty((0, 3, 3))]
        for body in self.of("slab"):
            heights = body.triangles[:, 0, 2]
            tops.append(body.triangles[(np.abs(body.normals[:, 2]) > LEVEL) & (heights >= low) & (heights <= high)])
        return covered(np.concatenate(tops))


def _squared(bodies: Sequence[Body]) -> list[Body]:
    """Turned so that most walls run along the axes, and moved to the origin. No size then depends on the siting."""
    guides = [body for body in bodies if body.role == "wall"] or [body for body in bodies if body.role != "ground"]
    if not guides:
        return list(bodies)
    angles = np.array([np.arctan2(*body.facing_in_plan[::-1]) for body in guides])
    angles = (angles + np.pi / 4 - 1e-4) % (np.pi / 2) - np.pi / 4 + 1e-4
    nearly = commonest(angles, np.array([body.areas.sum() for body in guides]), 1e-5)
    angle = angles[np.argmin(np.abs(angles - nearly))]
    turn = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    corner = raised(np.min([(body.triangles @ turn).min(axis=(0, 1))[:2] for body in guides], axis=0))

    def moved(triangles: Array) -> Array:
        return None if triangles is None else triangles @ turn - corner

    return [replace(body, triangles=moved(body.triangles), opening=moved(body.opening)) for body in bodies]
