"""What the panel of sheets is told. A sheet is named by its position in the submittal, and places are in points."""

from collections.abc import Iterable
from typing import Any

from plancheck.buildings.model import element_words
from plancheck.buildings.proposals import Proposal, proposal_groups
from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.checking.report import Report
from plancheck.reports.content.sheet_marks import sheet_marks
from plancheck.reviews.decisions.record import Item
from plancheck.reviews.plans.places import Spot, drawn_source, is_drawn, spot_of
from plancheck.reviews.plans.revisions import earlier_sheets
from plancheck.reviews.plans.sheets import Sheets
from plancheck.reviews.review import Review

Json = dict[str, Any]

MOST_HITS = 2000


def sheet_list(sheets: Sheets) -> list[Json]:
    return [
        vars(sheet) | {"file": sheet.file.name, "name": sheet.name, "digest": sheet.file.plans.digest}
        for sheet in sheets.all
    ]


def _placed(sheets: Sheets, spot: Spot | None) -> Json:
    return {"sheet": sheets.all.index(spot.sheet), "box": spot.box} if spot else {"sheet": None, "box": None}


def marks(review: Review, sheets: Sheets) -> list[Json]:
    return [
        {"number": number, "text": text, **_placed(sheets, spot)} for number, text, spot in sheet_marks(review, sheets)
    ]


def readings(report: Report, sheets: Sheets) -> list[Json]:
    """Each table, or set of labels or criteria, that waits to be accepted, with the boxes that were read."""
    found: dict[str, list[tuple[Proposal, Spot]]] = {}
    for proposal in (each for group in proposal_groups(report.building) for each in group.proposals):
        if spot := spot_of(sheets, proposal.value.source):
            found.setdefault(proposal.value.method, []).append((proposal, spot))
    listed = []
    for method, members in found.items():
        sheet = members[0][1].sheet
        cells = list(dict.fromkeys(spot.box for _, spot in members if spot.sheet == sheet and spot.box))
        rows = _rows(report, [proposal for proposal, _ in members])
        listed.append(
            {"method": method, "rows": rows, "cells": cells} | _placed(sheets, Spot(sheet, Box.round_boxes(cells)))
        )
    return listed


def _rows(report: Report, proposals: list[Proposal]) -> list[list[str]]:
    """A heading, and a row for each element."""
    vocabulary = report.law.vocabulary
    labels: dict[tuple[str, str], str] = {}
    rows: dict[tuple[str, str, str], dict[tuple[str, str], str]] = {}
    for kind, element, label, name, value in proposals:
        row = rows.setdefault((kind, element, label), {})
        if fact := vocabulary.find(kind, name):
            labels[kind, name], row[kind, name] = fact.label, str(value)
    body = [
        [element_words(kind, label), *(row.get(key, "") for key in labels)] for (kind, _, label), row in rows.items()
    ]
    return [["", *labels.values()], *body]


def hits(sheets: Sheets, phrases: Iterable[str], whole_words: bool) -> list[Json]:
    positions = {(sheet.file, sheet.page): at for at, sheet in enumerate(sheets.all)}
    found = {
        (positions[file, hit.page], hit.box[1::-1]): hit
        for phrase in phrases
        for file in sheets.files
        for hit in file.plans.search(phrase, whole_words)
    }
    return [{"sheet": at, "box": hit.box, "text": hit.text} for (at, _), hit in sorted(found.items())[:MOST_HITS]]


def place(review: Review, sheets: Sheets, item: Item) -> Json:
    """Where a finding was read on the sheets. If `item` names no rule, where its element was read."""
    if finding := review.finding(item):
        return _placed(sheets, spot_of(sheets, drawn_source(review.report, finding)))
    element = review.report.building.by_kind_and_id().get((item.kind, item.element))
    sources = [element.source, *(text.source for text in element.stated.values())] if element else []
    return _placed(sheets, spot_of(sheets, next(filter(is_drawn, sources), None)))


def revision_list(old: Sheets, new: Sheets) -> Json:
    earlier = earlier_sheets(old, new)
    return {
        "added": [at for at, sheet in enumerate(new.all) if sheet not in earlier],
        "removed": [f"{sheet.name} {sheet.title}".strip() for sheet in old.all if sheet not in earlier.values()],
    }
