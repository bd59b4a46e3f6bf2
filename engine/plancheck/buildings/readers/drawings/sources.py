"""A fact's source names its sheet, and keeps the box in which it stands."""

import re

from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace
from plancheck.buildings.readers.drawings.title_blocks import PlanSheet
from plancheck.errors import Source

_PLACE = re.compile(r"page (\d+), box (-?\d+) (-?\d+) (-?\d+) (-?\d+)")


def source_on(file: str, sheet: PlanSheet, box: Box | None = None) -> Source:
    return source_at(file, sheet.number, sheet.page, box or Box(0, 0, sheet.width, sheet.height))


def source_at(file: str, number: str, page: int, box: Box) -> Source:
    sides = " ".join(str(round(side)) for side in box)
    return Source(file, None, f"{f'sheet {number}, ' if number else ''}page {page}, box {sides}")


def place_of(source: Source) -> SheetPlace | None:
    found = _PLACE.search(source.detail) if source.file.lower().endswith(".pdf") else None
    return SheetPlace(int(found[1]), Box(*map(float, found.groups()[1:]))) if found else None
