"""Fills in the site's values from a pack's table of places, once the building names its place."""

import unicodedata
from dataclasses import replace

from plancheck.buildings.model import Building
from plancheck.buildings.site_values import Imposed, with_imposed
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import quoted, suggest
from plancheck.expressions.types import NO_ANSWER
from plancheck.law.model import Law
from plancheck.law.tables.table import Table


def with_place_values(building: Building, law: Law) -> Building:
    """The user's own climate table and the jurisdiction's site values both come before the pack's figures."""
    if not building.has_climate_table:
        for table in (table for table in law.tables.values() if table.fills_site):
            building = _filled(building, law, table)
    return building


def _filled(building: Building, law: Law, table: Table) -> Building:
    [site] = building.elements["site"]
    place = site.facts.get(table.keys[0].name)
    wanted = [(at, column) for at, column in enumerate(table.columns) if column.name not in law.site_values]
    if not isinstance(place, str) or not wanted:
        return building
    row = next((row for row in table.rows if plain_place(row.keys[0]) == plain_place(place)), None)
    if row is None:
        remedy = suggest(place, [row.keys[0] for row in table.rows], "State the site's own figures.")
        note = f"{quoted(place)} is not in the table {quoted(table.title)}, so nothing is taken from it. {remedy}"
        return replace(building, notes=(*building.notes, note))
    by = f"{table.citation.clause} for {row.keys[0]}"
    values = {
        column.name: Imposed(
            row.cells[at],
            Text(column.type.show(row.cells[at]), row.source._replace(detail=by)),
            by,
            row.remarks[at].unconfirmed,
        )
        for at, column in wanted
        if row.cells[at] is not NO_ANSWER
    }
    note = f"The site's figures are those of {by}. {table.note}".strip()
    return with_imposed(replace(building, notes=(*building.notes, note)), values, law.vocabulary, "The table's")


def plain_place(place: str) -> str:
    """The same in any case, with or without accents and full stops."""
    letters = unicodedata.normalize("NFKD", place.replace("’", "'").replace(".", " "))
    return plain_name("".join(letter for letter in letters if not unicodedata.combining(letter)))
