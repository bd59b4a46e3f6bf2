"""Three houses that other people modelled. The expected sizes were measured from the same files by other means."""

from functools import cache

import pytest

pytest.importorskip("ifcopenshell")

from ifc_results import Checked

checked = cache(Checked)


@pytest.fixture
def fzk(shared):
    return checked(shared / "ifc" / "AC20-FZK-Haus.ifc")


@pytest.fixture
def duplex(shared):
    return checked(shared / "ifc" / "Duplex_A_20110907.ifc")


def near(value, within=0.02):
    return pytest.approx(value, abs=within)


def check_rooms(house, rooms):
    for name, (use, area, width, ceiling) in rooms.items():
        assert house.facts("room", name, "use", "least_width", "ceiling_height") == near([use, width, ceiling]), name
        assert house.facts("room", name, "floor_area") == pytest.approx(area, rel=0.01), name


def test_the_rooms_of_the_fzk_house(fzk):
    assert fzk.labels("story") == ["Erdgeschoss", "Dachgeschoss"]
    rooms = {
        "Schlafzimmer": ("bedroom", 22.07, 4.05, 2.5),
        "Bad": ("bathroom", 12.5, 3.37, 2.5),
        "Buero": ("living", 12.99, 3.5, 2.5),
        "Wohnen": ("living", 25.99, 3.71, 2.5),
        "Flur": ("hallway", 11.53, 1.5, 2.5),
        "Küche": ("kitchen", 16.31, 3.71, 2.5),
        "Galerie": ("living", 107.16 - 15.8, 9.4, 0.67),
    }
    check_rooms(fzk, rooms)
    assert fzk.facts("room", "Flur", "obstruction_height") == near(2.26)
    assert fzk.facts("room", "Galerie", "area_5_ft_high", "area_7_ft_high") == pytest.approx([64, 44.5], rel=0.01)
    assert [fzk.facts("room", name, "entered_from") for name in ("Schlafzimmer", "Bad", "Buero")] == ["Flur"] * 3


def test_the_openings_of_the_fzk_house(fzk):
    sills = {"EG-Fenster-8": ("Schlafzimmer", 0.8), "EG-Fenster-2": ("Bad", 0.8), "EG-Fenster-7": ("Küche", 0.95)}
    for name, expected in (sills | {"EG-Fenster-5": ("Wohnen", 0.8), "OG-Fenster-1": ("Galerie", 0.8)}).items():
        assert fzk.facts("window", name, "room", "sill_height") == near(list(expected))
    assert fzk.facts("window", "OG-Fenster-1", "opening_above_grade")[0] == near(3.5)
    outside = [door.label for door in fzk.building.elements["door"] if door.facts["exterior"]]
    assert [fzk.facts("door", name, "room") for name in outside] == ["Flur", "Wohnen"]


def test_the_stair_and_guards_of_the_fzk_house(fzk):
    names = ("form", "open_risers", "riser_height", "riser_variation", "width", "walkline_tread_depth")
    assert fzk.facts("stair", "Wendeltreppe", *names) == near(["spiral", True, 0.1767, 0.127, 0.75, 0.113], 0.003)
    assert fzk.facts("stair", "Wendeltreppe", "headroom") == near(1.69, 0.1)
    for name in ("0o5vgCKyTBzO5$QJcI2YDP", "09axaKU7X1_O8n6dmmiZ1E"):
        assert fzk.facts("guard", name, "height", "drop", "opening") == near([1, 2.7, 0.176], 0.003)
    certain = {(item.citation.clause, item.rule) for item in fzk.failures if not item.provisional}
    assert certain == {
        *(("R312.1.1", "guard-provided"), ("R312.1.2", "guard-height"), ("R312.1.3", "guard-openings")),
        *(
            ("R311.7.10.1", "spiral-treads"),
            ("R311.7.10.1", "spiral-headroom"),
            ("R311.7.5.1", "stair-riser-variation"),
        ),
    }
    assert fzk.outcome("room-glazing", "Galerie") == "fail?"


def test_the_rooms_and_windows_of_the_duplex(duplex):
    assert duplex.labels("story") == ["Level 1", "Level 2"]
    assert (len(duplex.labels("room")), duplex.facts("building", "building", "dwelling_units")) == (18, 2)
    rooms = {
        "A102 Living Room": ("living", 27.66, 4.78, 2.58),
        "A103 Kitchen": ("kitchen", 12.95, 2.23, 2.59),
        "A104 Bathroom 1": ("bathroom", 3.16, 1.46, 2.59),
        "A101 Foyer": ("hallway", 15.59, 1.02, 2.58),
        "A201 Hallway": ("hallway", 6.89, 0.95, 2.58),
        "A202 Bedroom 1": ("bedroom", 22.04, 3.71, 2.58),
        "A203 Bedroom 2": ("bedroom", 22.04, 3.71, 2.58),
    }
    check_rooms(duplex, rooms)
    assert duplex.facts("room", "A203 Bedroom 2", "entered_from") == "A201 Hallway"
    windows = {"RBU": ("A102 Living Room", 0.08), "RRL": ("A103 Kitchen", 0.09), "S_W": ("A203 Bedroom 2", 0.08)}
    for end, expected in (windows | {"S1M": ("A203 Bedroom 2", 0.91), "S4Q": ("A203 Bedroom 2", 1.73)}).items():
        assert duplex.facts("window", f"1hOSvn6df7F8_7GcBWl{end}", "room", "sill_height") == near(list(expected))
    assert duplex.outcome("escape-area", "1hOSvn6df7F8_7GcBWlS1M") == "needs_info"
    assert duplex.outcome("room-ventilation", "A103 Kitchen") == "needs_info"


@pytest.mark.parametrize(
    ("stair", "guard"),
    [("1oKjKg9PD3fP1iIwXLh3lK", "0wkEuT1wr1kOyafLY4v_PH"), ("3KMJUyUe9DfQ2FOCd5ZoiN", "21ldoMpbP4VfsJ0XGY_335")],
)
def test_the_stairs_of_the_duplex(duplex, stair, guard):
    names = ("risers", "rise", "riser_height", "riser_variation", "tread_depth", "greatest_nosing")
    assert duplex.facts("stair", stair, *names) == near([16, 3.1, 0.213, 0.038, 0.25, 0.01], 0.003)
    names = ("handrail_height", "handrail_width", "handrail_wall_gap")
    assert duplex.facts("stair", stair, *names) == near([0.9, 0.04, 0.005], 0.003)
    assert duplex.facts("stair", stair, "headroom") == near(2.2, 0.03)
    assert (duplex.facts("stair", stair, "width")[0], duplex.outcome("stair-width", stair)) == (0.9144, "pass")
    assert duplex.facts("guard", guard, "on_stair", "height", "opening") == near([True, 1.1, 0.1], 0.003)
    assert duplex.facts("guard", f"{guard}/2", "on_stair", "height", "opening") == near([False, 1.08, 0.1], 0.003)
    clauses = sorted(item.citation.clause for item in duplex.failures if item.element == stair)
    assert (clauses, len(duplex.failures)) == (
        ["R311.7.5.1", "R311.7.5.1", "R311.7.5.2", "R311.7.5.3", "R311.7.8.3"],
        10,
    )


def test_part_of_a_house_has_no_violation(shared):
    part = checked(shared / "ifc" / "Aalseth_Lane_02.ifc")
    assert (part.failures, part.labels("room"), len(part.labels("story"))) == ([], [], 3)
    for door, width in {"0oK8rRtRvChf8OgA0G7mgg": 0.914, "3SpJtzG0H6IvpyPWoND3zP": 0.864}.items():
        assert part.facts("door", door, "width", "height") == near([width, 2.134], 0.003)
