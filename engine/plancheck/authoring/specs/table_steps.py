"""The steps that state what a table holds."""

import math

from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.step_patterns import Rows, StepPatterns
from plancheck.authoring.specs.then_steps import Mismatch
from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, quoted, suggest
from plancheck.law.tables.cells import read_table_cell, same_cells
from plancheck.law.tables.table import Table
from plancheck.law.typed_cells import read_column_cell

TABLES = StepPatterns()


@TABLES.add(r"table (?P<name>\S+) holds:")
def _holds(scenario: Scenario, name: str, table: Rows) -> None:
    found = _table(scenario, name)
    headings = (*found.keys, *found.columns)
    places = [_place(found, header) for header in table[0]]
    held = [[(*row.keys, *row.cells)[place] for place in places] for row in found.rows]
    for texts in table[1:]:
        pairs = zip(places, texts, strict=True)
        cells = [read_table_cell(text, headings[place], bool(found.layout)) for place, text in pairs]
        match = next((row for row in held if same_cells(row, cells)), None)
        if match is None:
            raise Mismatch(f"Expected the row {', '.join(texts)} in table {name}, but it has no such row.")
        held.remove(match)
    if held:
        raise Mismatch(f"Expected {len(table) - 1} rows in table {name}, but found {len(found.rows)}.")


@TABLES.add(r"table (?P<name>\S+) has (?P<count>\d+) figures under (?P<column>.+?), which add up to (?P<total>.+)")
def _adds_up(scenario: Scenario, name: str, count: str, column: str, total: str) -> None:
    found = _table(scenario, name)
    place = _place(found, column) - len(found.keys)
    if place < 0 or (kind := found.columns[place].type).sort != "number":
        raise Refusal(f"{quoted(column)} is not a column of numbers.", "Name one.")
    # A grid's cell counts once, however many items the lists of keys over it have.
    written = {row.source if found.layout else at: row.cells[place] for at, row in enumerate(found.rows)}
    figures = [cell for cell in written.values() if isinstance(cell, float) and math.isfinite(cell)]
    if len(figures) != int(count) or not math.isclose(sum(figures), read_column_cell(total, kind)):
        has = f"{len(figures)} that add up to {kind.show(sum(figures), digits=10)}"
        raise Mismatch(f"Expected {count} figures under {column} that add up to {total}, but found {has}.")


@TABLES.add(r"table (?P<name>\S+) has (?P<count>\d+) rows whose (?P<column>.+?) is (?P<value>.+)")
def _counts(scenario: Scenario, name: str, count: str, column: str, value: str) -> None:
    found = _table(scenario, name)
    place = _place(found, column) - len(found.keys)
    if place < 0:
        raise Refusal(f"{quoted(column)} is a key.", "Name a column of results.")
    wanted = read_column_cell(value, found.columns[place].type)
    if (rows := sum(row.cells[place] == wanted for row in found.rows)) != int(count):
        raise Mismatch(f"Expected {count} rows whose {column} is {value}, but found {rows}.")


def _table(scenario: Scenario, name: str) -> Table:
    tables = scenario.law.tables
    in_force = [f"{pack.id}/{name}" for pack in (*scenario.law.packs, *scenario.law.used_packs)]
    found = next((tables[key] for key in (name, *in_force) if key in tables), None)
    if found is None:
        raise Refusal(f"There is no table {quoted(name)}.", suggest(name, (item.name for item in tables.values())))
    return found


def _place(table: Table, header: str) -> int:
    names = [plain_name(heading.name) for heading in (*table.keys, *table.columns)]
    if plain_name(header) not in names:
        raise Refusal(f"The table has no key or column {quoted(header)}.", suggest(header, names))
    return names.index(plain_name(header))
