"""A table as it stands on a sheet: the text and the box of each cell."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from plancheck.buildings.readers.drawings.shapes import Box

IsName = Callable[[str], bool]
"""Whether a text is one that heads a column."""


class GridCell(NamedTuple):
    text: str
    """`Merged` where another cell covers this one."""
    box: Box


@dataclass(frozen=True, eq=False)
class DrawnGrid:
    cells: list[list[GridCell]]
    title: str = ""

    @property
    def rows(self) -> list[list[str]]:
        return [[cell.text for cell in row] for row in self.cells]

    @property
    def box(self) -> Box:
        return Box.round_boxes(cell.box for row in self.cells for cell in row)

    def turned(self, angle: int) -> "DrawnGrid":
        return DrawnGrid([[GridCell(text, box.turned(angle)) for text, box in row] for row in self.cells], self.title)
