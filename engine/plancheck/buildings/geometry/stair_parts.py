"""Some exports give each tread and riser of a stair as an element of its own, over a bare flight."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from plancheck.buildings.geometry.bodies import Body

_ONE_STEP = 0.3
_BESIDE = 0.06


def with_finished_steps(bodies: Sequence[Body]) -> list[Body]:
    """Each such board joins the flight that it lies on, so that risers are measured where one walks."""
    stairs = [body for body in bodies if body.role == "stair"]
    boards: dict[Body, list[Body]] = {stair: [] for stair in stairs}
    for part in (body for body in bodies if body.role == "stringer" and body.top - body.bottom < _ONE_STEP):
        near = part.outline.buffer(_BESIDE)
        level_with = (own for own in stairs if own.bottom - _BESIDE < part.top < own.top + _ONE_STEP)
        shared = {stair: (stair.outline & near).area for stair in level_with}
        if any(shared.values()):
            boards[max(shared, key=shared.__getitem__)].append(part)
    taken = {part for parts in boards.values() for part in parts}
    return [_joined(body, boards[body]) if boards.get(body) else body for body in bodies if body not in taken]


def _joined(stair: Body, boards: list[Body]) -> Body:
    return replace(stair, triangles=np.concatenate([body.triangles for body in (stair, *boards)]), clear=None)
