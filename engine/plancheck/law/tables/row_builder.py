"""Gathers a table's rows from their texts, and applies the amendments to them."""

from collections.abc import Collection, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from plancheck.documents.forms import scalar
from plancheck.documents.nodes import Items, Section
from plancheck.errors import Refusal, Source, quoted, suggest
from plancheck.expressions.types import Cell
from plancheck.law.tables.cells import list_items, read_table_cell, split_marks
from plancheck.law.tables.headings import Heading
from plancheck.law.tables.rows import Remarks, Rows, TableRow, digest_text
from plancheck.law.text.provisions import RowChange
from plancheck.law.typed_cells import plain_words


class ReadCell(NamedTuple):
    values: tuple[Cell, ...]
    """One value, or several where a key's cell is a list."""
    written: tuple[str, ...]
    remarks: Remarks


class RowBuilder:
    def __init__(
        self, keys: Sequence[Heading], columns: Sequence[Heading], notes: Collection[str], in_grid: bool, doubted: bool
    ) -> None:
        self.keys = keys
        self.columns = [column for column in columns if not column.note]
        """The columns whose cells are written in the table, leaving out those that only tell of a note."""
        self.notes = notes
        self._all_columns = columns
        self._note_columns = [(at, column.note) for at, column in enumerate(columns) if column.note]
        self.evidence = Remarks(unconfirmed=doubted)
        """What the table's own `evidence` says of each of its cells."""
        self._in_grid = in_grid
        self._doubted = doubted
        self._names = [heading.name for heading in (*keys, *self.columns)]
        self._read: dict[tuple[str, str], ReadCell] = {}
        self._spellings: dict[tuple[str, str], Cell] = {}
        self._rows: dict[tuple[Cell, ...], TableRow] = {}

    def rows(self) -> Rows:
        return Rows(self._rows.values())

    def read(self, text: str, heading: Heading) -> ReadCell:
        """A large table repeats few texts, so each is read once."""
        if (heading.name, text) not in self._read:
            bare, remarks = split_marks(text, self.notes) if self._in_grid or self.notes else (text, Remarks())
            items = tuple(map(str, list_items(bare, heading) if heading.match and self._in_grid else [bare]))
            values = tuple(self._one_spelling(read_table_cell(item, heading, self._in_grid), heading) for item in items)
            self._read[heading.name, text] = ReadCell(values, items, remarks)
        return self._read[heading.name, text]

    def _one_spelling(self, cell: Cell, heading: Heading) -> Cell:
        """Keys that mean the same become the same, so that a row can be found by its keys."""
        if heading.match is None or (isinstance(cell, str) and not self._in_grid):
            return cell
        meaning = plain_words(cell) if isinstance(cell, str) else digest_text([cell])
        return self._spellings.setdefault((heading.name, meaning), cell)

    def add(self, keys: Sequence[ReadCell], cells: Sequence[ReadCell], source: Source, shared: Remarks) -> None:
        """`shared` goes with every cell of the row."""
        key_values, key_words, key_remarks = zip(*keys, strict=True)
        for marks in filter(any, key_remarks):
            shared = shared.joined(marks)
        if any(shared):
            cells = [cell._replace(remarks=shared.joined(cell.remarks)) for cell in cells]
        values, written, remarks = self._filled(cells)
        for case, words in zip(product(*key_values), product(*key_words), strict=True):
            row = TableRow(case, values, words + written, remarks, source)
            if (twin := self._rows.setdefault(case, row)) is not row:
                raise Refusal(f"The row at {twin.source} has the same keys.", "Keep one of the two.")

    def _filled(self, given: Sequence[ReadCell]) -> tuple[tuple[Cell, ...], tuple[str, ...], tuple[Remarks, ...]]:
        """The row's cells, with those of the columns that tell of a note."""
        if len(given) == 1 and not self._note_columns:
            return given[0].values, given[0].written, (given[0].remarks,)
        cells = list(given)
        for at, note in self._note_columns:
            noted = any(note in cell.remarks.notes for cell in given)
            remarks = Remarks((note,) if noted else (), any(cell.remarks.unconfirmed for cell in given))
            cells.insert(at, ReadCell((noted,), ("yes" if noted else "no",), remarks))
        values, written, marks = zip(*cells, strict=True)
        return sum(values, ()), sum(written, ()), marks

    def add_written(self, node: object, source: Source) -> None:
        texts = self._named(node)
        shared = Remarks(unconfirmed=_is_doubted(texts.get("evidence"), self._doubted))
        self.add(self._cells(texts, self.keys), self._cells(texts, self.columns), source, shared)

    def change(self, change: RowChange) -> None:
        texts = self._named(change.row)
        evidence, keys = change.evidence or texts.get("evidence"), self._cells(texts, self.keys)
        if change.action == "add":
            shared = Remarks(unconfirmed=_is_doubted(evidence, self._doubted), amendments=change.amendments)
            self.add(keys, self._cells(texts, self.columns), change.source, shared)
            return
        for case in product(*(key.values for key in keys)):
            old = self._rows.get(case)
            if old is None:
                raise Refusal("The table has no row with these keys.", "Copy them from the table, or use 'add'.")
            if change.clashes_with(old.source):
                raise Refusal(f"The amendment at {old.source} changes this row from the same date.", "Keep one.")
            if change.action == "delete":
                del self._rows[case]
            else:
                self._rows[case] = self._amended(old, texts, evidence, change)

    def in_words(self, change: RowChange) -> str:
        texts = self._named(change.row)
        given = {name: ", ".join(text) if isinstance(text, list) else text for name, text in texts.items()}
        case = ", ".join(f"{key.name} {given.pop(key.name)}" for key in self.keys)
        cells = ", ".join(f"{name} {text}" for name, text in given.items())
        by = "; ".join(map(str, change.amendments)) or "This edition"
        verb = {"add": "adds", "delete": "deletes", "replace": "changes"}[change.action]
        return f"{by} {verb} the cell for {case}" + (f": {cells}." if cells else ".")

    def _amended(self, old: TableRow, texts: Mapping[str, object], evidence: object, change: RowChange) -> TableRow:
        """In a grid, only the cells that are given count as amended. Their notes stay unless others are given."""
        whole_row = not (self._in_grid and any(column.name in texts for column in self.columns))
        cells = []
        for at, column in enumerate(self._all_columns):
            cell = ReadCell((old.cells[at],), (old.written[len(old.keys) + at],), old.remarks[at])
            was = cell.remarks
            if column.name in texts:
                [cell] = self._cells(texts, [column])
            if whole_row or column.name in texts:
                doubted = _is_doubted(evidence, was.unconfirmed or cell.remarks.unconfirmed)
                notes, amendments = cell.remarks.notes or was.notes, was.amendments + change.amendments
                cell = cell._replace(remarks=Remarks(notes, doubted, cell.remarks.breaks_trend, amendments))
            cells += [] if column.note else [cell]
        values, written, remarks = self._filled(cells)
        return TableRow(old.keys, values, old.written[: len(old.keys)] + written, remarks, change.source)

    def _named(self, node: object) -> dict[str, object]:
        if isinstance(node, Items) and len(node) == len(self._names):
            return dict(zip(self._names, node, strict=True))
        if not isinstance(node, Section):
            raise Refusal(f"A row needs {len(self._names)} cells.", f"Give {', '.join(self._names)}.")
        for name in node:
            if name not in (*self._names, "evidence"):
                raise Refusal(f"{quoted(name)} is not a key or a column.", suggest(name, self._names))
        return dict(node)

    def _cells(self, texts: Mapping[str, object], headings: Sequence[Heading]) -> list[ReadCell]:
        if absent := [heading.name for heading in headings if heading.name not in texts]:
            raise Refusal(f"The row lacks {', '.join(absent)}.", "Add it; write n/a where the table has no value.")
        return [self._cell(texts[heading.name], heading) for heading in headings]

    def _cell(self, node: object, heading: Heading) -> ReadCell:
        if not (heading.match and isinstance(node, Items) and node):
            return self.read(scalar(node), heading)
        items = [self.read(scalar(item), heading) for item in node]
        values = tuple(value for item in items for value in item.values)
        return ReadCell(values, tuple(words for item in items for words in item.written), items[-1].remarks)


def _is_doubted(evidence: object, otherwise: bool) -> bool:
    if evidence not in (None, "read", "unconfirmed"):
        raise Refusal(f"{quoted(evidence)} is not a mark of evidence.", "Use read or unconfirmed.")
    return otherwise if evidence is None else evidence == "unconfirmed"
