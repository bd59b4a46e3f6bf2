"""What a resubmittal did to each sheet, found by laying its picture over the old one's."""

import io
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import TYPE_CHECKING

from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.reviews.plans.sheets import Sheets, SubmittedSheet

if TYPE_CHECKING:
    from PIL.Image import Image

_FAINTEST = 24
_CELL = 16
_REACH = 3
"""Changes within so many cells of each other are shown as one."""
_UNCHANGED_INK = 150
_PAIRS_KEPT = 1000


def earlier_sheets(old: Sheets, new: Sheets) -> dict[SubmittedSheet, SubmittedSheet]:
    """For each new sheet that has one, its forerunner."""
    pairs = ((new.following(sheet.number, sheet.file.name, sheet.page), sheet) for sheet in old.all)
    # A match by number comes last, and so takes the place of a match by page.
    return {now: before for now, before in sorted(pairs, key=lambda pair: bool(pair[1].number)) if now}


@lru_cache(_PAIRS_KEPT)
def changes(old: SubmittedSheet, new: SubmittedSheet) -> tuple[Box, ...]:
    """Boxes on the new sheet round all that differs."""
    from PIL import ImageChops

    from plancheck.buildings.readers.drawings.plan_set import comparing_scale

    if (old.file.plans.digest, old.page) == (new.file.plans.digest, new.page):
        return ()
    whole = Box(0, 0, new.width, new.height)
    if abs(old.width - new.width) + abs(old.height - new.height) > 1:
        return (whole,)
    scale = comparing_scale(new.width, new.height)
    before, after = (_grey(sheet.file.plans.render(sheet.page, scale, whole)) for sheet in (old, new))
    differing = ImageChops.difference(before, after).point(lambda level: 255 * (level > _FAINTEST))
    if not differing.getbbox():
        return ()
    cells = differing.reduce(_CELL)
    changed = {(at % cells.width, at // cells.width) for at, level in enumerate(cells.tobytes()) if level}
    return tuple(Box(*(side * _CELL / scale for side in box)) for box in _clusters(changed))


def _clusters(cells: set[tuple[int, int]]) -> Iterator[Box]:
    steps = list(product(range(-_REACH, _REACH + 1), repeat=2))
    while cells:
        cluster = [min(cells, key=lambda cell: cell[::-1])]
        cells.remove(cluster[0])
        for column, row in cluster:
            near = cells.intersection((column + across, row + down) for across, down in steps)
            cells -= near
            cluster += near
        left, top, right, bottom = Box.round_points(cluster)
        yield Box(left, top, right + 1, bottom + 1)


def overlaid_tile(old: SubmittedSheet, new: SubmittedSheet, scale: float, column: int, row: int) -> bytes:
    """What was taken out is red, what was put in is blue, and the rest is grey."""
    from PIL import Image, ImageChops

    after = _grey(new.file.plans.tile(new.page, scale, column, row))
    before = _grey(old.file.plans.tile(old.page, scale * new.width / old.width, column, row))
    common = ImageChops.lighter(before, after).point(lambda level: 255 - (255 - level) * (255 - _UNCHANGED_INK) // 255)
    added, removed = ImageChops.subtract(before, after), ImageChops.subtract(after, before)
    inks = (added, ImageChops.add(added, removed, 1.25), removed)
    buffer = io.BytesIO()
    Image.merge("RGB", [ImageChops.subtract(common, ink) for ink in inks]).save(buffer, "PNG", compress_level=1)
    return buffer.getvalue()


def _grey(picture: bytes) -> "Image":
    from PIL import Image

    return Image.open(io.BytesIO(picture)).convert("L")
