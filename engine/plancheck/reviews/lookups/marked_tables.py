"""Lays a table out as it is in force, amendments included, with the cells that were read marked."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from plancheck.documents.scalars import spaced
from plancheck.law.tables.rows import TableRow
from plancheck.law.tables.table import Table

_LINES_AROUND = 3


class MarkedCell(NamedTuple):
    text: str
    is_marked: bool = False


@dataclass(frozen=True)
class MarkedTable:
    table: Table
    read: tuple[tuple[TableRow, int], ...]
    """Each row that was read, with the column."""
    head: tuple[tuple[str, ...], ...]
    side: int
    lines: tuple[tuple[MarkedCell, ...], ...]

    @property
    def title(self) -> str:
        results = [column.words for column in self.table.columns if not column.note]
        words = self.table.title + (f". Each cell is the {results[0]}" if not self.head[-1][-1] else "")
        return ": ".join(filter(None, (self.table.citation.clause, words.removeprefix(". "))))

    @property
    def excerpt(self) -> list[tuple[MarkedCell, ...]]:
        marked = [at for at, line in enumerate(self.lines) if any(cell.is_marked for cell in line)]
        return [line for at, line in enumerate(self.lines) if any(abs(at - own) <= _LINES_AROUND for own in marked)]


def marked_table(table: Table, read: Collection[tuple[TableRow, int]]) -> MarkedTable:
    top = {name.strip() for line in _top_lines(table) for name in line.split("+")}
    across = [at for at, key in enumerate(table.keys) if key.name in top]
    down = [at for at in range(len(table.keys)) if at not in across]
    columns = [at for at, column in enumerate(table.columns) if not column.note]
    cells: dict[tuple[str, ...], dict[tuple[str, ...], MarkedCell]] = {}
    for row in table.rows:
        line = cells.setdefault(tuple(row.written[at] for at in down), {})
        for column in columns:
            heading = (*(row.written[at] for at in across), table.columns[column].words)
            line[heading] = MarkedCell(row.written[len(table.keys) + column], (row, column) in read)
    headings = list(dict.fromkeys(heading for line in cells.values() for heading in line))
    side = max(len(down), 1)
    head = [(*[""] * (side - 1), _words(table, key), *(own[at] for own in headings)) for at, key in enumerate(across)]
    head.append((*([_words(table, key) for key in down] or [""]), *(own[-1] for own in headings)))
    if across and len(columns) == 1:
        # The one result is named once, so that the columns stay narrow.
        head[-1] = (*head[-1][:side], *[""] * len(headings))
    lines = [
        (*map(MarkedCell, keys or [""]), *(line.get(heading, MarkedCell("")) for heading in headings))
        for keys, line in cells.items()
    ]
    return MarkedTable(table, tuple(read), tuple(head), side, tuple(lines))


def _top_lines(table: Table) -> list[str]:
    """The names of the keys that the grid's author put across the top."""
    return ["".join(line[: table.layout.side]) for line in table.layout.head[:-1]] if table.layout else []


def _words(table: Table, key: int) -> str:
    heading = table.keys[key]
    return spaced(heading.name) + (f" ({heading.type.unit.symbol})" if heading.type.unit else "")
