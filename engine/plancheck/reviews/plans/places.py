"""Where on the sheets a finding or a correction belongs."""

from typing import NamedTuple

from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.buildings.readers.files import PLANS
from plancheck.checking.findings import Finding
from plancheck.checking.parts import Point
from plancheck.checking.report import Report
from plancheck.errors import Source
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.reviews.decisions.record import Pin
from plancheck.reviews.facts_read import places_read, rule_of
from plancheck.reviews.plans.sheets import Sheets, SubmittedSheet


class Spot(NamedTuple):
    sheet: SubmittedSheet
    box: Box | None
    """In points. None for the sheet as a whole."""


def is_drawn(source: Source | None) -> bool:
    return bool(source and source.file.lower().endswith(PLANS))


def drawn_source(report: Report, finding: Finding) -> Source | None:
    """Where a sheet gave the figure that was tested, or else the element."""
    evaluation, rule, position = report.evaluation, rule_of(report, finding), report.position_of(finding)
    if is_drawn(rule.source):
        return rule.source
    element = evaluation.elements(finding.kind)[position]
    # Nothing on a sheet is the place of the whole building, whatever was read there.
    stated = () if finding.kind in SINGLE_KINDS else element.stated
    read = places_read(report.tracer, Point(rule.test, rule.kind, position))
    tested = (place.name for place in read if place[:2] == (finding.kind, position) and place.name in element.stated)
    sources = [element.stated[name].source for name in tested]
    if stated:
        sources += [element.source or Source(""), *(text.source for text in element.stated.values())]
    return next(filter(is_drawn, sources), None)


def spot_of(sheets: Sheets, source: Source | None) -> Spot | None:
    from plancheck.buildings.readers.drawings.sources import place_of

    place = source and place_of(source)
    sheet = sheets.on_page(source.file, place.page) if source and place else None
    return Spot(sheet, place.box) if sheet and place else None


def correction_spot(sheets: Sheets, pin: Pin | None, cited: str, source: Source | None = None) -> Spot | None:
    """The reviewer's pin, else where the figure was read, unless the reviewer has cited another sheet."""
    if pin:
        sheet = sheets.following(pin.sheet, pin.file, pin.page)
        return Spot(sheet, sheet.box_of(pin.box) if pin.box else None) if sheet else None
    read, named = spot_of(sheets, source), sheets.numbered(cited)
    return read if not named or (read and read.sheet in named) else Spot(named[0], None)
