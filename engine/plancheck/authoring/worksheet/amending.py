"""Turns a department's readings into its jurisdiction file."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

import yaml

from plancheck.authoring.worksheet.figures import corrected, figures
from plancheck.authoring.worksheet.items import SITE, WorksheetItem
from plancheck.authoring.worksheet.record import BookReading, WorksheetEntry
from plancheck.documents.nodes import without_places
from plancheck.documents.scalars import plain_name
from plancheck.law.amending.adoptions import amended
from plancheck.law.amending.corrections import PACKS_OWN, local_wording
from plancheck.law.jurisdictions import Jurisdiction
from plancheck.law.model import Law, Rule
from plancheck.law.places import SiteValue
from plancheck.law.tables.table import Table
from plancheck.law.text.worksheet_forms import MissingTableForm
from plancheck.version import FORMAT

Amendment = dict[str, Any]
_HEADING = (
    "# Written from the department's worksheet, and written again at each save. Keep ordinances in another file.\n"
)


class _GridDumper(yaml.SafeDumper):
    """A grid stays a grid."""

    def represent_str(self, data: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", data, style="|" if "\n" in data else None)


_GridDumper.add_representer(str, _GridDumper.represent_str)


def jurisdiction_text(base: Jurisdiction, law: Law, checked: Sequence[tuple[WorksheetItem, WorksheetEntry]]) -> bytes:
    """The department's jurisdiction file.

    It has its parent's id, so it replaces the parent in any library that holds it.
    """
    amendments: dict[str, list[Amendment]] = {}
    site: dict[str, dict[str, object]] = {}
    tie = _Ties(base, law.date or date.today())
    for item, entry in checked:
        if isinstance(item.subject, SiteValue):
            value = entry.reading.figures.get(SITE, str(item.subject.text))
            dates = {"from": item.subject.period.since, "until": item.subject.period.until}
            site[item.name] = {"value": value, "in_place_of": str(item.subject.text), "by": str(entry)}
            site[item.name] |= {key: day for key, day in dates.items() if day}
        elif own := [*_corrections(item, entry.reading), *_settled(law, item, entry.reading)]:
            signed = (each | tie(item.pack, each) | {"corrected_by": str(entry)} for each in own)
            amendments.setdefault(item.pack, []).extend(signed)
    adopted = {adoption.text.pack.id for adoption in base.adoptions}
    content = {
        "format": FORMAT,
        "jurisdiction": base.place.id,
        "name": base.place.name,
        "parent": base.place.id,
        "about": base.place.about,
        "letterhead": list(base.place.letterhead),
        "site": site,
        "adopts": [
            {"pack": pack, **({} if pack in adopted else {"only_if_named": True}), "amendments": own}
            for pack, own in amendments.items()
        ],
    }
    stated = {key: value for key, value in content.items() if value}
    return (_HEADING + yaml.dump(stated, Dumper=_GridDumper, sort_keys=False, allow_unicode=True, width=120)).encode()


class _Ties:
    """Gives each amendment the wording that the department saw, so that it gives way to another day's ordinance."""

    def __init__(self, base: Jurisdiction, day: date) -> None:
        adoptions = base.adoptions_on(day)
        self._texts = {each.text.pack.id: (each.text, amended(each.text, adoptions, day)) for each in adoptions}

    def __call__(self, pack: str, amendment: Amendment) -> Amendment:
        target = amendment.get("replace") or amendment.get("delete") or ("row" in amendment and amendment.get("add"))
        if not isinstance(target, str):
            return {}
        texts = self._texts.get(pack)
        return {"in_place_of": local_wording(*texts, target, amendment) if texts else PACKS_OWN}


def fits(item: WorksheetItem, reading: BookReading) -> bool:
    """Whether the item has a place for each figure and row of the reading.

    Only editing the file by hand makes this false.
    """
    places = {SITE, *(f"{key} {at}" for key, node in item.formulas.items() for at in range(len(figures(node))))}
    widths = {len(row) for row in reading.rows}
    if isinstance(item.subject, MissingTableForm):
        return len(widths) == 1 and len(reading.rows) > 1
    is_table = isinstance(item.subject, Table) and widths == {len(headings(item.subject))}
    return reading.figures.keys() <= places and (is_table or not widths)


def _corrections(item: WorksheetItem, reading: BookReading) -> Iterator[Amendment]:
    subject = item.subject
    if isinstance(subject, MissingTableForm):
        yield _typed_table(item.name, subject, reading)
        yield from without_places(subject.then)
    elif reading.differs:
        yield {"not_encoded": item.target, "about": reading.differs}
    elif isinstance(subject, Table):
        yield from (_row(item.target, subject, row) for row in reading.rows)
    elif changes := _formulas(item, reading.figures):
        # A new requirement would drop the rule's wording, which names no figure and so still serves.
        wording = subject.correction if isinstance(subject, Rule) and "require" in changes else ""
        yield {"replace": item.target, **changes, **({"correction": wording} if wording else {})}


def _formulas(item: WorksheetItem, typed: Mapping[str, str]) -> dict[str, str]:
    changes: dict[str, dict[int, str]] = {}
    for place, text in typed.items():
        key, _, position = place.partition(" ")
        changes.setdefault(key, {})[int(position)] = text
    return {key: corrected(item.formulas[key], own) for key, own in changes.items()}


def headings(table: Table) -> list[str]:
    return [heading.name for heading in (*table.keys, *table.columns) if not heading.note]


def written_rows(table: Table) -> list[list[str]]:
    """The table's rows as they are written, with a cell for each of its `headings`."""
    shown = [not heading.note for heading in (*table.keys, *table.columns)]
    return [[text for text, wanted in zip(row.written, shown, strict=True) if wanted] for row in table.rows]


def _row(target: str, table: Table, row: Sequence[str]) -> Amendment:
    case = [plain_name(cell) for cell in row[: len(table.keys)]]
    exists = any(list(map(plain_name, old.written[: len(case)])) == case for old in table.rows)
    return {"replace" if exists else "add": target, "row": dict(zip(headings(table), row, strict=True))}


def _typed_table(name: str, form: MissingTableForm, reading: BookReading) -> Amendment:
    """The first of the rows holds the keys across the top."""
    *side, across = map(str, form.keys)
    top, *body = reading.rows
    lines = [[*[""] * (len(side) - 1), across, *top[len(side) :]], side, *body]
    keys = without_places(form.keys)
    for key in form.may_interpolate if reading.interpolated else ():
        keys[key]["match"] = "interpolate"
    # A first line that starts with a blank cell would be taken for a frame.
    grid = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    heading = {"add": name, "clause": str(form.clause), "title": str(form.title), "evidence": "read"}
    return heading | {"keys": keys, "columns": without_places(form.columns), "grid": grid}


def _settled(law: Law, item: WorksheetItem, reading: BookReading) -> list[Amendment]:
    """The pack's `once_checked` amendments for the item, less any that name a rule which is not in force here."""
    form = next((pack.worksheet for pack in law.packs if pack.id == item.pack), None)
    known = {rule.id for rule in law.rules if rule.pack == item.pack}
    own = without_places(form.once_checked).get(item.target, []) if form and not reading.differs else []
    return [each for each in own if each.get("replace", each.get("delete")) in known]
