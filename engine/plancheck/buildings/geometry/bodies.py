"""The parts of a house, each as a mesh with the part that it plays."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

import numpy as np

from plancheck.buildings.geometry.shapes import Array, Shape, covered, unit

Role = Literal[
    "wall", "slab", "roof", "beam", "column", "stair", "stringer", "ramp", "railing",
    "window", "door", "space", "ground", "other",
]  # fmt: skip
"""A slab is any floor or ceiling, with its finishes. `other` is anything of unknown use that may hang overhead."""
ROLES: tuple[Role, ...] = get_args(Role)


@dataclass(frozen=True, eq=False)
class Body:
    id: str
    role: Role
    triangles: Array
    clear: Array = None
    """For each triangle, whether it can be seen through."""
    host: str = ""
    """The wall or roof that a door or a window sits in."""
    opening: Array = None
    """The triangles of the hole that it fills."""

    @cached_property
    def _crossed(self) -> Array:
        """Some exports turn a solid inside out, which shows as a negative volume."""
        first, second, third = np.moveaxis(self.triangles - self.triangles.mean(axis=(0, 1)), 1, 0)
        crossed = np.cross(second - first, third - first)
        return -crossed if np.einsum("ij,ij->", first, crossed) < -1e-9 else crossed

    @cached_property
    def normals(self) -> Array:
        return unit(self._crossed)

    @cached_property
    def areas(self) -> Array:
        return np.linalg.norm(self._crossed, axis=1) / 2

    @cached_property
    def bottom(self) -> float:
        return float(self.triangles[..., 2].min())

    @cached_property
    def top(self) -> float:
        return float(self.triangles[..., 2].max())

    @cached_property
    def outline(self) -> Shape:
        return covered(self.triangles[np.abs(self.normals[:, 2]) > 1e-4])

    @cached_property
    def facing(self) -> Array:
        """The normal that most of its surface has, one way or the other."""
        largest = self.normals[np.argsort(-self.areas)[:200]]
        return largest[np.argmax((np.abs(largest @ self.normals.T) > 0.9999) @ self.areas)]

    @cached_property
    def facing_in_plan(self) -> Array:
        """The direction in plan that most of its upright surface faces."""
        areas = self.areas * (np.abs(self.normals[:, 2]) < 0.3)
        largest = self.normals[np.argsort(-areas)[:200]]
        return unit(largest[np.argmax((np.abs(largest @ self.normals.T) > 0.9999) @ areas)][:2])


@dataclass(frozen=True)
class Datum:
    """A level that the designer drew. It need not be a story, nor lie at a finished floor."""

    id: str
    name: str
    height: float
