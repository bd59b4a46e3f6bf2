"""Measures an element's body in its own axes, in metres."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from plancheck.buildings.geometry.shapes import covered
from plancheck.buildings.readers.ifc.meshes import Meshes

Sizes = dict[str, float]
"""By `along`, `across`, `up` and `footprint`. One that the shape does not settle is left out."""

_LEAST_FILL = 0.8
_SAME_LEVEL = 0.01


class Bodies:
    def __init__(self, meshes: Meshes) -> None:
        self._meshes = meshes
        self._axes: dict[int, Any] = {}
        self._levels: dict[int, tuple[float, float]] = {}

    def sizes(self, entity: Any, host: Any = None) -> Sizes:
        """An opening is measured in the axes of its `host`."""
        if (mesh := self._mesh(entity)) is None:
            return {}
        points, faces, own_axes = mesh
        normals = np.cross(points[faces[:, 1]] - points[faces[:, 0]], points[faces[:, 2]] - points[faces[:, 0]])
        footprint = float(covered(points[faces]).area)
        if host is not None and host.id() not in self._axes:
            self.sizes(host)
        axes = self._axes.get(host.id()) if host is not None else _straightened(own_axes, points, normals)
        self._axes[entity.id()] = axes
        sizes = {"up": float(np.ptp(points[:, 2])), "footprint": footprint}
        if axes is not None:
            along, across = (float(np.ptp(points @ axis)) for axis in axes)
            # Mitred ends take up to a square from the box. Any more is a curve or a bend, whose box is not its size.
            if host is not None or footprint >= _LEAST_FILL * (along - min(across, 1.0, along * 0.6)) * across:
                sizes |= {"along": along, "across": across}
            else:
                self._axes[entity.id()] = None
        return {name: round(size, 8) for name, size in sizes.items() if size > 1e-8}

    def stacked_height(self, parts: Iterable[Any]) -> float | None:
        """From the lowest foot to the highest top, if the parts do not all stand at one level."""
        levels = [self._levels[part.id()] for part in parts if part.id() in self._levels or self._mesh(part)]
        feet = [foot for foot, _ in levels]
        return max(top for _, top in levels) - min(feet) if feet and max(feet) - min(feet) > _SAME_LEVEL else None

    def _mesh(self, entity: Any) -> tuple[Any, Any, Any] | None:
        """Points turned to the model's axes, triangles, and the element's own x axis."""
        if (mesh := self._meshes.of(entity, with_openings=False)) is None:
            return None
        heights = mesh.points[:, 2] + mesh.origin[2]
        self._levels[entity.id()] = (heights.min(), heights.max())
        return mesh.points, mesh.faces, mesh.own_axis


def _straightened(own: Any, points: Any, normals: Any) -> Any:
    """The level directions along and across a body: its own, unless its largest upright face lies askew."""

    def axes(x: float, y: float) -> Any:
        return np.array([[x, y, 0.0], [-y, x, 0.0]]) / np.hypot(x, y)

    def box(pair: Any) -> Any:
        return np.ptp(points @ pair.T, axis=0)

    upright = np.hypot(normals[:, 0], normals[:, 1])
    if not upright.any():
        return None
    largest = normals[upright.argmax()]
    by_face = axes(-largest[1], largest[0])
    if np.hypot(own[0], own[1]) < 0.5:
        return by_face
    by_placement = axes(own[0], own[1])
    along, across = box(by_placement)
    lies_across = across > max(along, 1.0)
    return by_face if lies_across or box(by_face).prod() < 0.95 * along * across else by_placement
