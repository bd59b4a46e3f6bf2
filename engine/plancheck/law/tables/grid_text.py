"""Splits a grid into lines of cells, whether it stands in a pack's YAML or in a CSV file."""

import re
from collections.abc import Collection
from typing import NamedTuple

from plancheck.documents.delimited import read_delimited
from plancheck.documents.nodes import Text
from plancheck.documents.sheets import Sheet
from plancheck.errors import Source, quoted, refuse
from plancheck.law.text.grid_files import is_grid_file
from plancheck.version import FORMAT

_RULED = re.compile(r"[-=:+ ]*-{3}[-=:+ ]*")
_FORMAT = re.compile(r"(?:# ?)?format ?[:=]? ?(\S*)", re.IGNORECASE)


class GridLine(NamedTuple):
    cells: list[str]
    sheet: Sheet
    number: int

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def source(self, column: int) -> Source:
        if self.sheet.delimiter:
            return self.sheet.source(self.number, column)
        return Source(self.sheet.file, self.sheet.lines[self.number], f"column {column + 1}")


def grid_lines(grid: Text, names: Collection[str]) -> list[GridLine]:
    """Without blank lines, ruled lines and remarks. `names` are the table's keys."""
    if is_grid_file(grid):
        raise refuse(grid.source, "Only a pack can keep a grid in a file.", "Write the grid here, after 'grid: |'.")
    from_file = is_grid_file(grid.source.file)
    sheet = read_delimited(str(grid), grid.source.file, names) if from_file else _inline(grid)
    lines = []
    for number in range(_after_format(sheet) if from_file else 0, len(sheet.rows)):
        cells = [" ".join(cell.split()) for cell in sheet.rows[number]]
        while cells and not cells[-1]:
            cells.pop()
        is_remark = len(cells) == 1 and cells[0].startswith("# ")
        if not (is_remark or all(_RULED.fullmatch(cell) for cell in cells if cell)):
            lines.append(GridLine(cells, sheet, number))
    return lines


def _inline(grid: Text) -> Sheet:
    texts = grid.split("\n")
    if len(texts) < 2:
        raise refuse(grid.source, "A grid is several lines, or the name of a CSV file.", "Start it with 'grid: |'.")
    drawn = [text.strip() for text in texts if "|" in text]
    framed = all(text.startswith("|") for text in drawn)
    rows = [(text.strip().removeprefix("|") if framed else text).split("|") for text in texts]
    first = (grid.source.line or 0) + 1
    return Sheet(grid.source.file, "", rows, range(first, first + len(rows)))


def _after_format(sheet: Sheet) -> int:
    """A title may stand above the line that gives the format."""
    for number, row in enumerate(sheet.rows):
        if found := _FORMAT.fullmatch(" ".join(cell for cell in row if cell)):
            if not re.fullmatch(rf"{FORMAT}([.,]0*)?", found[1]):
                cause = f"This release cannot read a grid of format {quoted(found[1])}."
                raise refuse(sheet.source(number, 0), cause, f"Write 'format,{FORMAT}', or install a later release.")
            return number + 1
    raise refuse(
        Source(sheet.file, 1), "The grid does not give its format.", f"Start it with the line 'format,{FORMAT}'."
    )
