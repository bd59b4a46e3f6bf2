"""Structural schedules, with the titles and the headers that drafters give them."""

import pytest

from code_sections import checked, whole_edition
from plancheck.buildings.readers.schedules.kinds import kinds_in

INCH = 0.0254


@pytest.mark.parametrize(
    ("title", "kind"),
    [
        ("Beam Schedule", "header"),
        ("Header and Beam Schedule", "header"),
        ("Deck Beam Schedule", "deck"),
        ("Braced Wall Schedule", "braced_wall_line"),
        ("Wall Bracing Schedule", "braced_wall_line"),
        ("Braced Wall Panel Schedule", "braced_wall_panel"),
        ("Pad Footing Schedule", "pad_footing"),
        ("Wall Schedule", "wall"),
    ],
)
def test_a_title_names_its_kind(title, kind):
    assert kinds_in(title, whole_edition(2021).vocabulary) == {kind}


@pytest.mark.parametrize(
    ("kind", "table", "facts"),
    [
        (
            "header",
            "MARK,HEADER SIZE,TRIMMERS,KING STUDS\nH1,(3) 2x8,1,2",
            {"plies": 3, "jack_studs": 1, "full_height_studs": 2},
        ),
        ("floor_joist", "MARK,JOIST SIZE,O.C. (in)\nJ1,2x10,16", {"spacing": 16 * INCH}),
        ("footing", "MARK,SIZE\nF1,20 in x 10 in", {"width": 20 * INCH, "thickness": 10 * INCH}),
        ("pad_footing", "MARK,SIZE\nP1,30 in x 36 in x 12 in", {"length": 36 * INCH, "thickness": 12 * INCH}),
        ("braced_wall_line", "BWL,REQUIRED (ft),PROVIDED (ft)\nA,9.5,12", {"bracing_length": 144 * INCH}),
    ],
)
def test_the_usual_columns_are_read(write, kind, table, facts):
    (element,) = checked(write(f"{kind}.csv", table), 2021).building.elements[kind]
    assert {name: element.facts[name] for name in facts} == pytest.approx(facts)
