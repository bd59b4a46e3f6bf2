"""The springs that join the blocks to each other and to the frame."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from plancheck.analysis.panels import Panel
from plancheck.analysis.rigid_bodies.mesh import FRAME, BlockMesh, Indices, Numbers

_GAUSS_POINTS = (0.5 - 0.5 / np.sqrt(3), 0.5 + 0.5 / np.sqrt(3))
_POINTS_ON_A_RAIL = 40
_UP = np.array([0.0, 1.0])


@dataclass(frozen=True)
class Springs:
    """In order: those across the joints, those along the same joints, and the links to rails and dowels."""

    from_blocks: sparse.csr_array
    """Each spring's stretch, for each block's two movements and its turn."""
    from_drift: Numbers
    """Its stretch for a unit drift of the frame."""
    stiffness: Numbers
    areas: Numbers
    """The area of joint that each joint spring stands for."""
    on_frame: Numbers
    link_strengths: Numbers


def springs_of(panel: Panel, mesh: BlockMesh) -> Springs:
    points = np.vstack([mesh.ends[:, 0] + share * (mesh.ends[:, 1] - mesh.ends[:, 0]) for share in _GAUSS_POINTS])
    blocks, normals, gaps = np.tile(mesh.blocks, (2, 1)), np.tile(mesh.normals, (2, 1)), np.tile(mesh.gaps, 2)
    areas = np.tile(np.linalg.norm(mesh.ends[:, 1] - mesh.ends[:, 0], axis=1), 2) * panel.thickness / 2
    link_points, strengths, link_stiffness = _links(panel)
    link_blocks = np.column_stack([mesh.nearest(link_points), np.full(len(link_points), FRAME)])
    from_blocks, from_drift = _stretches(
        mesh,
        np.vstack([points, points, link_points]),
        np.vstack([blocks, blocks, link_blocks]),
        np.vstack([normals, normals[:, ::-1] * [-1, 1], np.tile(_UP, (len(link_points), 1))]),
    )
    # Kawai's springs for plane stress.
    across = panel.modulus / (1 - panel.poisson_ratio**2) * areas / gaps
    along = panel.modulus / (1 + panel.poisson_ratio) * areas / gaps
    stiffness = np.concatenate([across, along, link_stiffness])
    return Springs(from_blocks, from_drift, stiffness, areas, blocks[:, 1] == FRAME, strengths)


def _links(panel: Panel) -> tuple[Numbers, Numbers, Numbers]:
    """Rails and dowels are evenly spaced, and resist only up and down. Gives places, strengths and stiffnesses."""
    piece = panel.length / _POINTS_ON_A_RAIL
    on_rails = [
        ((step + 0.5) * piece, (rail + 1) * panel.height / (panel.rails + 1))
        for rail in range(round(panel.rails))
        for step in range(_POINTS_ON_A_RAIL)
    ]
    rows = range(round(panel.dowel_rows))
    dowels = [(side, (row + 0.5) * panel.height / len(rows)) for row in rows for side in (0.0, panel.length)]
    counts, bearing = (len(on_rails), len(dowels)), panel.rail_strength * piece
    return (
        np.array([*on_rails, *dowels]).reshape(-1, 2),
        np.repeat([bearing, panel.dowel_strength], counts),
        np.repeat([bearing / panel.rail_yield_slip, panel.dowel_stiffness], counts),
    )


def _stretches(
    mesh: BlockMesh, points: Numbers, blocks: Indices, directions: Numbers
) -> tuple[sparse.csr_array, Numbers]:
    rows, columns, entries = [], [], []
    for side, sign in enumerate((-1, 1)):
        own = np.flatnonzero(blocks[:, side] != FRAME)
        block, (along_x, along_y) = blocks[own, side], directions[own].T
        arm_x, arm_y = (points[own] - mesh.centres[block]).T
        for freedom, entry in enumerate((along_x, along_y, along_y * arm_x - along_x * arm_y)):
            rows.append(own)
            columns.append(3 * block + freedom)
            entries.append(sign * entry)
    places = (np.concatenate(rows), np.concatenate(columns))
    matrix = sparse.csr_array((np.concatenate(entries), places), shape=(len(points), 3 * len(mesh.centres)))
    # The frame leans without stretching, so each point of it moves sideways by the drift times its height.
    return matrix, np.where(blocks[:, 1] == FRAME, points[:, 1] * directions[:, 0], 0.0)
