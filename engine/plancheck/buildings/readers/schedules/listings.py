"""Reads a list of facts and values, for the project, the site or the building."""

import re
from pathlib import Path

from plancheck.buildings.draft import DraftElement
from plancheck.buildings.model import OpenMatter, Project
from plancheck.buildings.readers.project import read_project_file
from plancheck.buildings.readers.schedules.cells import CellReader, check_cell
from plancheck.buildings.readers.schedules.column_notes import report_column
from plancheck.buildings.readers.schedules.columns import FactColumn
from plancheck.buildings.readers.schedules.fact_table import near_miss
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.headers import meaning_of, misspelt
from plancheck.buildings.readers.schedules.layout import ScheduleTable
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.documents.nodes import Items, Section, Text
from plancheck.documents.scalars import plain_name, says_unknown
from plancheck.documents.sheets import Sheet
from plancheck.documents.yaml_text import checked_format
from plancheck.errors import Refusal, Source, quoted, refuse
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Vocabulary
from plancheck.quantities.decimal_marks import decimal_mark


def is_project_sheet(sheet: Sheet) -> bool:
    return plain_name(sheet.name or Path(sheet.file).stem) == "project" and sheet.header_row(["fact"]) is not None


def read_project_sheet(sheet: Sheet) -> Project:
    """The keys of `project:`, one a row."""
    log = Log()
    problems = log.problems
    section = Section(Source(sheet.file, None, sheet.name))
    table, rows, key_column, value_column = _listing(sheet, Names(Vocabulary()), log)
    for row in rows:
        key, text = sheet.text(row, key_column), sheet.text(row, value_column)
        with problems.gathering(text.source, key):
            check_cell(table.sheet.cell(row, value_column), is_figure=False)
            if key in section:
                raise Refusal("It is repeated.", "Keep one of the two.")
            if plain_name(key) == "format":
                checked_format(Section(key.source, [("format", text)]), sheet.file)
            elif plain_name(key) in ("packs", "files", "scope", "partly_listed") and not says_unknown(text):
                section[key] = Items(text.source, (Text(part.strip(), text.source) for part in re.split("[,;]", text)))
            elif not says_unknown(text):
                section[key] = text
    problems.raise_any()
    return read_project_file(Section(section.source, [("project", section)]), Path(sheet.file).parent).project


def read_listing(sheet: Sheet, kind: str, names: Names, log: Log) -> list[DraftElement]:
    """The site or the building, if the list says anything of it."""
    table, rows, key_column, value_column = _listing(sheet, names, log)
    unit_column = table.take(["unit", "units"])
    mark = decimal_mark((sheet.cell(row, value_column) for row in rows), sheet.delimiter)
    facts: dict[str, Cell] = {}
    stated: dict[str, Text] = {}
    undecided: dict[str, Text] = {}
    unused: list[Text] = []
    for row, unit in zip(rows, table.texts(rows, unit_column), strict=True):
        key, raw = sheet.text(row, key_column), sheet.cell(row, value_column)
        with log.problems.gathering(key.source):
            meaning = meaning_of(f"{key} ({unit})" if unit else key, kind, names)
            if meaning is None:
                unused += [] if says_unknown(raw) else [key]
                continue
            fact = meaning.facts[0]
            column = FactColumn(sheet, value_column, CellReader(fact, meaning, names.cell_values(fact.name)))
            [cell] = column.read([raw], mark)
            report_column(column, [row], [raw], key, log)
            if cell is not None and fact.name in facts:
                raise Refusal(f"'{fact.name}' is already given at {stated[fact.name].source}.", "Keep one of the two.")
            if column.undecided and (text := column.withdrawn(row)):
                undecided[fact.name] = text
            if cell is not None:
                facts[fact.name], stated[fact.name] = cell, column.stated(row)
    listed = []
    for key in unused:
        close = misspelt(key, kind, names)
        listed.append(quoted(key) + (f" (did you mean {close.name}?)" if close else ""))
        if close and close.name not in facts:
            undecided[close.name] = Text("unknown", key.source)
            problem = near_miss(key, close).at(key.source)
            log.open_matters.append(OpenMatter(f"The row {quoted(key)} was not read", problem))
    if listed:
        log.notes.append(f"Rows of {sheet} not used: {', '.join(listed)}.")
    source = Source(sheet.file, None, sheet.name)
    element = DraftElement(Text(kind, source), kind, source, undecided, typed=(facts, stated))
    return [element] if facts or undecided else []


def _listing(sheet: Sheet, names: Names, log: Log) -> tuple[HeadedSheet, list[int], int, int]:
    """The table, its rows, and its columns of facts and of values."""
    header_row = sheet.header_row(["fact"]) or 0
    table = HeadedSheet(ScheduleTable.under(sheet, header_row), "", names, log)
    key_column, value_column = table.take(["fact"]) or 0, table.take(["value"])
    if value_column is None:
        raise refuse(sheet.source(header_row, key_column), "No 'Value' header stands beside 'Fact'.", "Add one.")
    return table, table.body(key_column, has_totals=False).elements, key_column, value_column
