"""The slips that could be made in a table. A large one is sampled."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from heapq import nsmallest
from typing import NamedTuple
from zlib import crc32

from plancheck.authoring.mutation.changes import cell_changes, key_changes
from plancheck.authoring.mutation.counts import Counts
from plancheck.documents.nodes import Section, source_of
from plancheck.errors import Source
from plancheck.expressions.types import Cell
from plancheck.law.tables.rows import Rows, TableRow
from plancheck.law.tables.table import Table
from plancheck.law.text.provisions import Provision

SAMPLE_OF_A_GRID = 20
SAMPLE_OF_A_LIST = 200


class TableChange(NamedTuple):
    source: Source
    words: str
    make: Callable[[], Table]


def table_changes(table: Table, provision: Provision, own_files: set[str], counts: Counts) -> Iterator[TableChange]:
    amended = {change.source: change.row for change in provision.row_changes if change.action == "replace"}
    columns = [list(dict.fromkeys(row.cells[at] for row in table.rows)) for at in range(len(table.columns))]
    for twins in _sample(table, own_files, set(amended)):
        row, stated = twins[0], amended.get(twins[0].source)
        for at, heading in enumerate((*table.keys, *table.columns)):
            cell, counted = (*row.keys, *row.cells)[at], (table.key, heading.name) in counts.headings
            if stated and (heading.match or (isinstance(stated, Section) and heading.name not in stated)):
                continue
            # A grid's key is written once for many cells, and a slip in it is for lint to find.
            if (heading.match and table.layout) or (heading.note and not cell):
                continue
            if heading.match:
                changes = key_changes(cell, heading, counted)
            else:
                changes = cell_changes(cell, heading.type, counted, columns[at - len(table.keys)])
            for words, new in changes:
                change = f"{words} under {heading.name} in the row for {row.case}"
                yield TableChange(source_of(stated, row.source), change, _changing(table, twins, at, new))


def _sample(table: Table, own_files: set[str], amended: set[Source]) -> list[list[TableRow]]:
    """A sample of the written cells, each as the rows that it stands for. The same keys always give the same sample."""
    written: dict[object, list[TableRow]] = {}
    for position, row in enumerate(table.rows):
        if row.source.file in own_files:
            written.setdefault(row.source if table.layout else position, []).append(row)
    size = SAMPLE_OF_A_GRID if table.layout else SAMPLE_OF_A_LIST
    chosen = set(nsmallest(size, written, key=lambda place: crc32(written[place][0].case.encode())))
    return [rows for place, rows in written.items() if place in chosen or rows[0].source in amended]


def _changing(table: Table, twins: Sequence[TableRow], at: int, cell: Cell) -> Callable[[], Table]:
    def changed(row: TableRow) -> TableRow:
        cells = [*row.keys, *row.cells]
        cells[at] = cell
        return row._replace(keys=tuple(cells[: len(row.keys)]), cells=tuple(cells[len(row.keys) :]))

    keys = {row.keys for row in twins}
    return lambda: replace(table, rows=Rows(changed(row) if row.keys in keys else row for row in table.rows))
