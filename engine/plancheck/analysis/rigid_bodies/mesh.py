"""Cuts a rectangle into hexagonal blocks."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import Voronoi

Numbers = NDArray[np.float64]
Indices = NDArray[np.intp]

FRAME = -1
"""Stands for the frame, in place of a block's number."""


@dataclass(frozen=True)
class BlockMesh:
    centres: Numbers
    blocks: Indices
    """For each joint, the block on each side. The second may be the frame."""
    ends: Numbers
    """For each joint, its two ends."""
    normals: Numbers
    """From the first block towards the second."""
    gaps: Numbers
    """From the first centre to the second, or to the frame."""

    def nearest(self, points: Numbers) -> Indices:
        """The block that each point is in."""
        return np.asarray(np.linalg.norm(points[:, None] - self.centres, axis=2).argmin(axis=1))


def hexagons(length: float, height: float, size: float) -> BlockMesh:
    """The blocks stand in columns and have level tops, so that a crack can step across or run along the panel."""
    columns, rows = max(2, round(length / (size * np.sqrt(3) / 2))), max(2, round(height / size))
    centres = np.array(
        [
            ((column + 0.5) * length / columns, (row + (0.75 if column % 2 else 0.25)) * height / rows)
            for column in range(columns)
            for row in range(rows)
        ]
    )
    # A mirror image beyond each side puts the outer joints exactly on that side.
    mirrors = ((-1, 1), (0, 0)), ((-1, 1), (2 * length, 0)), ((1, -1), (0, 0)), ((1, -1), (0, 2 * height))
    points = np.vstack([centres, *(centres * np.array(sign) + np.array(shift) for sign, shift in mirrors)])
    diagram = Voronoi(points)
    pairs, corners = np.sort(diagram.ridge_points, axis=1), np.array(diagram.ridge_vertices)
    ends = diagram.vertices[corners]
    kept = (pairs[:, 0] < len(centres)) & (np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1) > size * 1e-6)
    pairs, ends = pairs[kept].astype(np.intp), ends[kept]
    across = points[pairs[:, 1]] - points[pairs[:, 0]]
    distances, on_frame = np.linalg.norm(across, axis=1), pairs[:, 1] >= len(centres)
    pairs[on_frame, 1] = FRAME
    return BlockMesh(centres, pairs, ends, across / distances[:, None], np.where(on_frame, distances / 2, distances))
