"""Takes the site's values from a user's table of places."""

from dataclasses import replace
from pathlib import Path

from plancheck.buildings.model import Building
from plancheck.buildings.places import plain_place
from plancheck.buildings.readers.files import input_file, read_sheets
from plancheck.buildings.readers.schedules.fact_table import FactTable
from plancheck.buildings.readers.schedules.headed_sheet import HeadedSheet
from plancheck.buildings.readers.schedules.layout import ScheduleTable
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.buildings.site_values import Imposed, with_imposed
from plancheck.documents.files import read_bytes
from plancheck.errors import Source, quoted, refuse, suggest
from plancheck.law.vocabulary import Vocabulary

_LOCATION = "location"


def with_climate(building: Building, path: Path, vocabulary: Vocabulary) -> Building:
    [site] = building.elements["site"]
    if _LOCATION not in site.facts:
        cause = "A climate table is given, but the building does not say where it stands."
        raise refuse(Source(str(path)), cause, f"Add '{_LOCATION}' under 'site'.")
    content = read_bytes(path)
    log = Log()
    problems, names = log.problems, Names(vocabulary)
    sheets = [(sheet, sheet.header_row([_LOCATION])) for sheet in read_sheets(path, content, [_LOCATION])]
    tables = [
        HeadedSheet(ScheduleTable.under(sheet, row), "site", names, log) for sheet, row in sheets if row is not None
    ]
    if len(tables) != 1:
        cause = f"The file has {len(tables)} tables with a '{_LOCATION}' header."
        raise refuse(Source(str(path)), cause, "Keep one, with a row for each place.")
    [table] = tables
    key = table.take([_LOCATION]) or 0
    rows = table.body(key).elements
    places, wanted = table.texts(rows, key), site.stated[_LOCATION]
    # The whole table is read, since its other numbers tell what a comma means.
    entries = zip(rows, places, FactTable(table, rows, "site"), strict=True)
    found = [(row, facts) for row, place, facts in entries if plain_place(place) == plain_place(wanted)]
    if not found:
        starting = [place for place in places if plain_place(place).startswith(plain_place(wanted))]
        remedy = suggest(wanted, starting or filter(None, places), "Use a name from its first column.")
        problems.add(wanted.source, f"There is no location {quoted(wanted)} in {path}.", remedy)
    for row, _ in found[1:]:
        cause = f"{quoted(wanted)} is already given at {table.sheet.source(found[0][0], key)}."
        problems.add(table.sheet.source(row, key), cause, "Give each place its own name.")
    problems.raise_any()
    [(_, (cells, stated))] = found
    values = {name: Imposed(cell, stated[name], str(stated[name].source)) for name, cell in cells.items()}
    files = (*building.files, input_file(path, content))
    matters = (*building.open_matters, *log.open_matters)
    building = replace(building, files=files, notes=(*building.notes, *log.notes), open_matters=matters)
    return with_imposed(replace(building, has_climate_table=True), values, vocabulary, "The climate table's")
