"""Small tools for triangles in space and outlines in plan."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

Array = Any
Shape = Any
"""A Shapely geometry."""

UP, DOWN = np.array([0.0, 0.0, 1.0]), np.array([0.0, 0.0, -1.0])
LEVEL = 0.99999
"""A face is level if its normal has at least this much upward or downward part."""
_SEAM = 1e-5


def unit(vector: Array) -> Array:
    return vector / np.maximum(np.linalg.norm(vector, axis=-1, keepdims=True), 1e-12)


def square_to(direction: Array) -> Array:
    """The direction in plan that lies a quarter turn to the left."""
    return np.stack([-direction[..., 1], direction[..., 0]], axis=-1)


def raised(points: Array, height: Array = 0.0) -> Array:
    """Points or directions in plan, as points in space."""
    points = np.asarray(points, dtype=float)
    shape = np.broadcast_shapes(points.shape[:-1], np.shape(height))
    return np.concatenate([np.broadcast_to(points, (*shape, 2)), np.broadcast_to(height, shape)[..., None]], axis=-1)


def joined(shapes: Iterable[Shape], gap: float = _SEAM) -> Shape:
    """Their union, with any crack narrower than twice `gap` closed."""
    whole = shapely.union_all(list(shapes))
    return whole.buffer(gap, join_style="mitre").buffer(-gap, join_style="mitre")


def covered(triangles: Array) -> Shape:
    """What triangles cover, seen along their last axis."""
    flat = shapely.polygons(np.round(triangles[:, :, :2], 7)) if len(triangles) else np.array([])
    return joined(flat[shapely.area(flat) > 1e-10] if len(flat) else ())


def pieces(shape: Shape, least_area: float = 0.0) -> list[Shape]:
    return [part for part in shapely.get_parts(shape) if part.geom_type == "Polygon" and part.area > least_area]


def edges(polygon: Shape, holes: bool = False) -> Array:
    """The polygon's edges, each as its two ends, with the polygon on its left."""
    simple = shapely.orient_polygons(polygon.simplify(0.0005))
    rings = [np.array(ring.coords) for ring in (simple.exterior, *(simple.interiors if holes else ()))]
    return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])


def sides(shape: Shape) -> tuple[float, float, Array]:
    """The long and the short side of the smallest rectangle round a shape, and the direction of the long one."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(shape))
    if len(corners) < 4:
        return 0.0, 0.0, np.array([1.0, 0.0])
    short, long = sorted((corners[1] - corners[0], corners[2] - corners[1]), key=lambda side: side @ side)
    return float(np.linalg.norm(long)), float(np.linalg.norm(short)), unit(long)


def spread_over(shape: Shape, step: float) -> Array:
    """Points on a grid within a shape, and at least one."""
    west, south, east, north = shape.bounds
    counts = [int(np.clip(np.ceil(size / step - 1e-6), 1, 60)) for size in (east - west, north - south)]
    shares = [(np.arange(count) + 0.5) / count for count in counts]
    grid = np.stack(np.meshgrid(west + shares[0] * (east - west), south + shares[1] * (north - south)), -1)
    inside = grid[shapely.contains_xy(shape, grid[..., 0], grid[..., 1])]
    return inside if len(inside) else shapely.get_coordinates(shape.representative_point())


def cut(triangles: Array, origin: Array, across: Array, up: Array) -> list[Shape]:
    """Where a plane passes through solids, as polygons in the plane's own axes."""
    offsets = (triangles - origin) @ np.cross(across, up) + 1.3e-7
    ahead = offsets > 0
    crossing = ahead.any(axis=1) & ~ahead.all(axis=1)
    if not crossing.any():
        return []
    starts, near = triangles[crossing] - origin, offsets[crossing]
    ends, far = np.roll(starts, -1, axis=1), np.roll(near, -1, axis=1)
    crosses = (near > 0) != (far > 0)
    share = near[crosses] / (near[crosses] - far[crosses])
    points = starts[crosses] + share[:, None] * (ends[crosses] - starts[crosses])
    lines = shapely.linestrings((points @ np.stack([across, up], axis=1)).reshape(-1, 2, 2))
    return pieces(shapely.polygonize([shapely.union_all(lines, grid_size=_SEAM)]), 1e-7)


def widest_circle(shape: Shape) -> float:
    circles = (shapely.maximum_inscribed_circle(part, 0.0002) for part in pieces(shape, 1e-6))
    return max((2 * float(circle.length) for circle in circles), default=0.0)


def commonest(values: Array, weights: Array = None, within: float = 0.002) -> float:
    """The value that most others are close to."""
    weights = np.ones(len(values)) if weights is None else weights
    distinct = np.unique(np.round(values, 6))
    return float(distinct[np.argmax((np.abs(distinct[:, None] - values) <= within) @ weights)])
