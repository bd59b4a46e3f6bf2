"""Finds the slips of copying a table: a mistyped key, and a cell that breaks the trend that its column declares."""

from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise

from plancheck.errors import Problem, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.operations import equal
from plancheck.expressions.types import Cell
from plancheck.law.model import Law
from plancheck.law.tables.headings import ANY, Band
from plancheck.law.tables.rows import TableRow
from plancheck.law.tables.table import Table
from plancheck.law.typed_cells import plain_words

_ALIKE = 0.85
_MOST_KEYS_COMPARED = 200

Others = tuple[Cell, ...]
"""A row's keys, less one."""


def lookups_by_table(law: Law) -> dict[str, list[tree.Lookup]]:
    roots = [node for rule in law.rules for node in rule.formulas]
    roots += [*(value.expression for value in law.values.values()), *(item.applies for item in law.obligations)]
    found: dict[str, list[tree.Lookup]] = {}
    for node in (node for root in roots for node in tree.walk(root) if isinstance(node, tree.Lookup)):
        found.setdefault(node.key, []).append(node)
    return found


def mistyped_keys(table: Table, lookups: Sequence[tree.Lookup]) -> Iterator[Problem]:
    for at, key in enumerate(table.keys):
        rows: dict[Cell, list[TableRow]] = {}
        for row in (row for row in table.rows if row.keys[at] != ANY):
            rows.setdefault(row.keys[at], []).append(row)
        given = [lookup.args[at] for lookup in lookups if not isinstance(lookup.args[at], tree.Literal)]
        if key.type.sort == "text" and key.type.choices is None and given and all(node.type.choices for node in given):
            choices = {word for lookup in lookups for word in lookup.args[at].type.choices or ()}
            known = set(map(plain_words, choices))
            for cell in (cell for cell in rows if plain_words(cell) not in known):
                cause = f"No building can have {key.name} {quoted(cell)}, so {table.name} never uses this row."
                yield Problem(rows[cell][0].source, cause, suggest(cell, choices, "Correct it."))
        elif key.type.choices is None and len(rows) <= _MOST_KEYS_COMPARED:
            for row, meant in _strays(rows, at):
                cause = f"{table.name} has {key.name} {quoted(row.written[at])} just where {quoted(meant)} is missing."
                yield Problem(row.source, cause, "Correct it, or put a ! after it if the source has it so.")


def _strays(rows: dict[Cell, list[TableRow]], at: int) -> Iterator[tuple[TableRow, str]]:
    """Finds a rare key that stands just where a common one is missing, and is spelled like it or is the grid's only
    flaw.
    """
    places = {cell: {_others(row, at) for row in own} for cell, own in rows.items()}
    everywhere: set[Others] = set().union(*places.values())
    partial = [cell for cell in places if places[cell] != everywhere]
    for cell in (cell for cell in partial if not rows[cell][0].remarks[0].breaks_trend):
        for other in (other for other in partial if len(places[cell]) < len(places[other])):
            only_flaw = len(partial) == 2 and len(places) > 2 and places[cell] | places[other] == everywhere
            alike = isinstance(cell, str) and get_close_matches(plain_words(cell), [plain_words(other)], 1, _ALIKE)
            if (only_flaw or alike) and places[cell].isdisjoint(places[other]):
                yield rows[cell][0], rows[other][0].written[at]


def _others(row: TableRow, at: int) -> Others:
    return row.keys[:at] + row.keys[at + 1 :]


def broken_trends(table: Table) -> Iterator[Problem]:
    names = [key.name for key in table.keys]
    for column, heading in enumerate(table.columns):
        trends = [*((name, 1) for name in heading.rises_with), *((name, -1) for name in heading.falls_with)]
        breaks = {
            (first.source, second.source): (first, second, name, sign)
            for name, sign in trends
            for first, second in _neighbours(table, column, names.index(name))
            if _goes_against(first, second, column, sign)
        }
        # A slip usually breaks several trends, and its neighbours only one each.
        counts = Counter(source for pair in breaks for source in pair)
        blamed = {}
        for first, second, name, sign in breaks.values():
            other, row = sorted((first, second), key=lambda item: counts[item.source])
            cells = [f"{item.written[len(names) + column]} for {item.case}" for item in (row, other)]
            cause = f"{heading.name} should {'rise' if sign > 0 else 'fall'} with {name}, but {table.name} has "
            remedy = "Correct it. If the source has it so, put a ! after it, or a ? if the source is in doubt."
            blamed[row.source] = Problem(row.source, f"{cause}{cells[0]}, and {cells[1]} at {other.source}.", remedy)
        yield from blamed.values()


def _neighbours(table: Table, column: int, at: int) -> Iterator[tuple[TableRow, TableRow]]:
    """Each two rows with a figure that differ only by one step along a key."""
    key = table.keys[at]
    words = (False, True) if key.type.sort == "boolean" else key.type.choices or table.breakpoints(at)
    ranks = {word: rank for rank, word in enumerate(words)}
    lines: dict[Others, list[TableRow]] = {}
    for row in table.rows:
        if isinstance(row.cells[column], float) and row.keys[at] != ANY:
            lines.setdefault(_others(row, at), []).append(row)

    def place(row: TableRow) -> Band:
        cell = row.keys[at]
        return Band.of(cell if key.type.sort == "number" else ranks.get(cell, 0))

    for line in lines.values():
        yield from pairwise(sorted(line, key=place))


def _goes_against(first: TableRow, second: TableRow, column: int, sign: int) -> bool:
    before, after = float(first.cells[column]), float(second.cells[column])
    owned_up = first.remarks[column].breaks_trend or second.remarks[column].breaks_trend
    return sign * after < sign * before and not equal(before, after) and not owned_up
