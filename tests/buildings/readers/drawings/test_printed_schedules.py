"""Look-alikes of the schedules that drawing programs print. Each is a sheet of one set, which is read once."""

from functools import cache

import pytest

from plan_sheets import Drawing
from plancheck.buildings.model import EXISTS
from plancheck.buildings.readers.drawings.plan_set import open_plans
from plancheck.buildings.readers.drawings.schedules import read_found
from plancheck.buildings.readers.drawings.survey import survey
from plancheck.buildings.readers.schedules.log import Log
from plancheck.buildings.readers.schedules.names import Names
from plancheck.law.library import shared_vocabulary
from plancheck.quantities.reading import read_measurement
from printed_schedules import LOOKALIKES, Stroked

PRINTINGS = {"upright": {}, "turned and halved": {"rotate": 270, "turn": 90, "shrink": 0.5}}


def surveyed(drawing):
    return survey(open_plans(drawing.pdf(), "plans.pdf"), Names(shared_vocabulary()))


@cache
def whole_set(printing):
    drawing, stated = Drawing(**PRINTINGS[printing]), {}
    for page, (name, draw) in enumerate(LOOKALIKES.items(), 1):
        if stated:
            drawing.next_sheet()
        stated[name] = page, draw(drawing)
    return surveyed(drawing), stated


def assert_gives(found, page, stated):
    own = [each for each in found.schedules if page in (sheet.page for sheet in (each.sheet, *each.repeats))]
    log, read = Log(), {}
    for draft in read_found(own, "plans.pdf", Names(shared_vocabulary()), log):
        for element in draft.elements:
            facts = {name: str(text) for name, text in element.proposed.items()}
            read.setdefault(str(element.kind), {})[str(element.id)] = facts
    assert not log.open_matters
    assert {kind: list(marks) for kind, marks in read.items()} == {kind: list(marks) for kind, marks in stated.items()}
    for kind, mark, facts in ((kind, *each) for kind, marks in stated.items() for each in marks.items()):
        texts = read[kind][mark]
        assert texts.keys() - {EXISTS, "use", "room", "story"} == facts.keys()
        for name, value in facts.items():
            assert texts[name] == value or read_measurement(texts[name]).value == pytest.approx(value * 0.0254)


@pytest.mark.parametrize("printing", PRINTINGS)
@pytest.mark.parametrize("name", LOOKALIKES)
def test_every_cell(name, printing):
    found, stated = whole_set(printing)
    assert_gives(found, *stated[name])


@pytest.mark.parametrize("name", ["autocad_door_and_frame", "autocad_in_a_double_border_with_a_spaced_title"])
def test_in_stroke_lettering(name):
    drawing = Stroked()
    stated = LOOKALIKES[name](drawing)
    assert_gives(surveyed(drawing), 1, stated)
