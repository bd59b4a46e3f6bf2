"""Reads a table laid out as a code prints it, with keys down the side and across the top."""

import re
from collections.abc import Iterable, Sequence
from itertools import dropwhile
from typing import NamedTuple

from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Problems, Refusal, Source, located, quoted, refuse, suggest
from plancheck.law.tables.cells import is_marker, split_marks
from plancheck.law.tables.grid_text import GridLine, grid_lines
from plancheck.law.tables.headings import Heading
from plancheck.law.tables.row_builder import ReadCell, RowBuilder
from plancheck.law.tables.rows import Remarks
from plancheck.law.tables.table import Layout
from plancheck.quantities.decimal_marks import DecimalMark, decimal_mark, settled
from plancheck.quantities.notation import split_notation

_MOST_PROBLEMS = 20
_FIGURE = re.compile(r"^[\d.,]+", re.MULTILINE)
_LIST_OR_DECIMAL = re.compile(r"(\d+),(\d\d?)")

Cells = dict[str, ReadCell]
"""By the name of the key or column."""


class _Label(NamedTuple):
    """What a line or a column of the grid holds: one key or column, or several joined by `+`."""

    headings: tuple[Heading, ...]
    names: str
    remarks: Remarks

    @staticmethod
    def of(headings: Iterable[Heading], remarks: Remarks) -> "_Label":
        own = tuple(headings)
        return _Label(own, " + ".join(heading.name for heading in own), remarks)


class _Block(NamedTuple):
    """The columns of the grid that stand under the same keys."""

    keys: Cells
    columns: list[tuple[int, _Label]]


def read_grid(grid: Text, builder: RowBuilder) -> Layout:
    return _Grid(grid, builder).read()


class _Grid:
    def __init__(self, grid: Text, builder: RowBuilder) -> None:
        self._source = grid.source
        self._builder = builder
        self._keys = {plain_name(key.name): key for key in builder.keys}
        self._columns = {plain_name(column.name): column for column in builder.columns}
        self._lines = list(dropwhile(self._is_title, grid_lines(grid, self._keys)))
        self._names = [heading.name for heading in (*builder.keys, *builder.columns)]
        self._read_before: dict[tuple[str, str, Remarks], Cells] = {}
        self._decimals: DecimalMark = "point"

    def _is_title(self, line: GridLine) -> bool:
        return len(line.cells) == 1 and not self._names_a_key(line.cells[0])

    def read(self) -> Layout:
        top, side = self._labels()
        head, body = self._lines[: len(top) + 1], self._lines[len(top) + 1 :]
        if not body:
            raise refuse(self._source, "The grid has no lines under its headings.", "Add them.")
        width = max(len(side) + 1, *(len(line.cells) for line in (*head, body[0])))
        results = "\n".join(cell for line in body for cell in line.cells[len(side) :])
        self._decimals = decimal_mark(_FIGURE.findall(results), body[0].sheet.delimiter)
        blocks = self._blocks(top, head, range(len(side), width))
        problems = Problems()
        keys: Cells = {}
        for line in body:
            with problems.gathering():
                for column, label in enumerate(side):
                    keys |= self._merged(line, column, label, keys)
                self._add_line(line, keys, blocks, width)
            # The lines below may lean on keys that could not be read.
            if len(problems.found) >= _MOST_PROBLEMS or (problems.found and line is body[0]):
                break
        problems.raise_any()
        drawn = tuple(tuple(map(line.cell, range(width))) for line in self._lines)
        return Layout(drawn[: len(head)], drawn[len(head) :], len(side))

    def _labels(self) -> tuple[list[_Label], list[_Label]]:
        """The keys across the top, one a line, and then the line that names all the others."""
        left = dict(self._keys)
        top: list[_Label] = []
        for line in self._lines:
            labels: list[_Label] = []
            for column, text in enumerate(line.cells):
                if text and (not labels or (left and self._names_a_key(text))):
                    labels.append(self._label(line, column, left, "one of the keys that the headings have yet to name"))
                    left = {name: key for name, key in left.items() if key not in labels[-1].headings}
                elif labels:
                    break
            if not left and all(map(line.cell, range(len(labels)))) and self._names_a_key(line.cells[0]):
                return top, labels
            if not left or len(labels) > 1:
                cause = "This line should name every key that is not across the top, from the first column on."
                raise refuse(line.source(0), cause, f"Add {', '.join(left)}." if left else "Move the names left.")
            top += labels
        raise refuse(self._source, f"The grid does not place {', '.join(left)}.", "Name each key in its headings.")

    def _names_a_key(self, text: str) -> bool:
        return plain_name(text.partition("^")[0].partition("+")[0].rstrip("?! ")) in self._keys

    def _label(self, line: GridLine, column: int, known: dict[str, Heading], what: str) -> _Label:
        with located(line.source(column)):
            text, remarks = split_marks(line.cell(column), self._builder.notes)
            names = [name.strip() for name in text.split("+")]
            for name in (name for name in names if plain_name(name) not in known):
                raise Refusal(f"{quoted(name)} is not {what}.", suggest(name, known))
        return _Label.of((known[plain_name(name)] for name in names), remarks)

    def _blocks(self, top: Sequence[_Label], head: Sequence[GridLine], columns: range) -> list[_Block]:
        for line in head[:-1]:
            if sum(map(bool, line.cells[: columns.start])) != 1:
                cause = "The name of a key across the top must stand alone over the keys down the side."
                raise refuse(line.source(0), cause, "Add or remove a blank cell, so that the columns line up.")
        blocks: dict[tuple[object, ...], _Block] = {}
        keys: Cells = {}
        label = _Label.of(self._columns.values(), Remarks())
        for column in (column for column in columns if any(line.cell(column) for line in self._lines)):
            for line, key_label in zip(head, top, strict=False):
                keys |= self._merged(line, column, key_label, keys)
            if head[-1].cell(column):
                label = self._label(head[-1], column, self._columns, "a column of the table")
            elif len(self._columns) == 1:
                label = label._replace(remarks=Remarks())
            block = blocks.setdefault(tuple(cell.values for cell in keys.values()), _Block(dict(keys), []))
            block.columns.append((column, label))
        if not blocks:
            raise refuse(head[-1].source(columns.start), "The grid has keys, but no results.", "Add their columns.")
        for block in blocks.values():
            self._check_whole(block, head[-1].source(block.columns[-1][0]))
        return list(blocks.values())

    def _check_whole(self, block: _Block, source: Source) -> None:
        given = [heading.name for _, label in block.columns for heading in label.headings]
        under = ", ".join(words for cell in block.keys.values() for words in cell.written)
        for column in self._builder.columns:
            if (count := given.count(column.name)) != 1:
                cause = f"{count} columns of the grid hold {column.name}{' for ' if under else ''}{under}."
                raise refuse(source, cause, "There should be one. Check the headings, and count the cells.")

    def _merged(self, line: GridLine, column: int, label: _Label, before: Cells) -> Cells:
        """A blank key repeats the one before it, as a merged cell does."""
        return {} if not line.cell(column) and label.headings[0].name in before else self._read(line, column, label)

    def _add_line(self, line: GridLine, side: Cells, blocks: Sequence[_Block], width: int) -> None:
        if len(line.cells) > width:
            cause = f"This line has {len(line.cells)} cells, and the grid has {width} columns."
            raise refuse(line.source(width), cause, "Remove one. In a CSV file, put quotes round a list.")
        builder, cells = self._builder, dict(side)
        for block in blocks:
            cells |= block.keys
            for column, label in block.columns:
                cells |= self._read(line, column, label)
            row, source = list(map(cells.__getitem__, self._names)), line.source(block.columns[0][0])
            try:
                builder.add(row[: len(builder.keys)], row[len(builder.keys) :], source, builder.evidence)
            except Refusal as refusal:
                raise InputError(refusal.at(source)) from None

    def _read(self, line: GridLine, column: int, label: _Label) -> Cells:
        """A large grid repeats few texts, so each is read once under its label."""
        key = line.cell(column), label.names, label.remarks
        if key not in self._read_before:
            self._read_before[key] = self._read_anew(line, column, label)
        return self._read_before[key]

    def _read_anew(self, line: GridLine, column: int, label: _Label) -> Cells:
        text, headings = line.cell(column), label.headings
        try:
            if not text:
                raise Refusal("The cell is blank.", "Fill it in; write n/a where the table has no value.")
            parts = [text] if len(headings) == 1 else self._parts(text, len(headings))
            cells = [self._builder.read(self._settled(*pair), pair[1]) for pair in zip(parts, headings, strict=True)]
        except Refusal as refusal:
            with located(line.source(column), label.names):
                raise refusal from None
        if any(label.remarks):
            cells = [cell._replace(remarks=label.remarks.joined(cell.remarks)) for cell in cells]
        return {heading.name: cell for heading, cell in zip(headings, cells, strict=True)}

    def _settled(self, text: str, heading: Heading) -> str:
        if heading.type.sort != "number":
            return text
        may_be_decimal = heading.type.unit and self._decimals == "comma"
        if heading.match and "," in text and not may_be_decimal and (both := _LIST_OR_DECIMAL.fullmatch(text)):
            remedy = f"Write '{both[1]}, {both[2]}' or '{both[1]}.{both[2]}'."
            raise Refusal(f"{quoted(text)} could be a list, or one number.", remedy)
        return settled(text, text, self._decimals)

    def _parts(self, text: str, count: int) -> list[str]:
        bare, _ = split_marks(text, self._builder.notes)
        parts = [bare] * count if is_marker(bare) or bare.lower() == "any" else split_notation(bare, count)
        if parts is None:
            raise Refusal(f"{quoted(text)} does not hold {count} things.", "Write as in (2) 2x10, #4 @ 24 or 12 x 6.")
        return [part + text[len(bare) :] for part in parts]
