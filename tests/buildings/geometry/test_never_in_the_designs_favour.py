"""Ways of drawing the cottage that once gave a firm pass. Sizes are in metres, and come from how it is drawn.

The faults stand apart from each other, so that two models serve for all. The ground floor's finish is at 0.02.
"""

import pytest

from ifc_cottage import RISER, STAIR_END, STAIR_START, UPPER, WELL, cottage
from ifc_results import Checked


def named(house, name):
    return next(own for own in house.model.by_type("IfcProduct") if name in (own.Name, getattr(own, "LongName", None)))


def spaces(house, *old, **new):
    """Takes out the old spaces, and draws each new one on the ground floor."""
    for name in old:
        house.model.remove(named(house, name))
    for name, (x, y) in new.items():
        house.part("IfcSpace", name, house.block(x, y, (0, 2.4)), LongName=name)


def near(*figures):
    return pytest.approx(figures[0] if len(figures) == 1 else figures, abs=0.011)


@pytest.fixture(scope="module")
def overhead(tmp_path_factory):
    house = cottage()
    part, block = house.part, house.block
    bays = {name: ((1.5 * at, 1.5 * at + 1.5), (0, 3.6)) for at, name in enumerate("ABCDEF")}
    spaces(house, "Séjour", "Hall", **bays, Hall=((0, 9), (3.7, 5)), Powder=((4.6, 6.4), (5, 6)))
    part("IfcCovering", "Untyped", block((0, 1.5), (0, 3.6), (1.95, 1.97)))
    part("IfcBuildingElementProxy", "Bulkhead", block((1.5, 3), (0, 1), (1.9, 2.6)))
    part("IfcWall", "Soffit", block((3, 4.3), (0, 1), (1.8, 2.6)))
    low = part("IfcCovering", "Low", block((4.6, 6), (0, 3.6), (2.0, 2.02)), PredefinedType="CEILING")
    part("IfcCovering", "High", block((0, 2), (3.7, 5), (2.5, 2.52)), PredefinedType="CEILING").GlobalId = low.GlobalId
    duct = [(6.75, 1.7), (6.95, 1.8), (6.95, 2.0), (6.75, 2.1), (6.55, 2.0), (6.55, 1.8)]
    part("IfcFlowSegment", "Duct", house.profile(duct, (0, 3.6)))
    part("IfcBuildingElementProxy", "Cupboards", block((7.5, 9), (0, 0.6), (1.4, 2.6)))
    part("IfcFlowSegment", "Standpipe", block((8, 8.05), (2, 2.05), (0, 1.4)))
    lost = part("IfcCovering", "Lost", block((7.5, 9), (0, 3.6), (2.0, 2.02)), PredefinedType="CEILING")
    lost.Representation.Representations[0].RepresentationIdentifier = "Surface"
    part("IfcBuildingElementProxy", "Shelf", block((3, 3.3), (5, 6), (1.8, 1.85)))
    part("IfcWall", "Across", block((0, 9), (1.7, 1.8), (UPPER, UPPER + 2.4)))
    named(house, "Schlafzimmer").LongName = "Garden Suite Bed 2"
    return Checked(house.save(tmp_path_factory.mktemp("overhead") / "house.ifc"))


@pytest.mark.parametrize(("room", "least"), [("A", 1.93), ("B", 1.88), ("C", 1.78)])
def test_what_may_be_the_ceiling_leaves_its_height_open(overhead, room, least):
    assert overhead.facts("room", room, "ceiling_height") == near(least, 2.58)


def test_two_parts_with_one_id_are_both_measured(overhead):
    assert overhead.facts("room", "D", "ceiling_height") == near(1.98)
    assert overhead.facts("room", "Hall", "ceiling_height") == near(2.48)


def test_a_round_duct_is_an_obstruction_but_cupboards_and_a_standpipe_are_not(overhead):
    assert overhead.facts("room", "E", "obstruction_height") == near(1.68)
    assert overhead.facts("room", "F", "ceiling_height", "obstructions") == [near(2.58), False]


def test_a_ceiling_that_cannot_be_built_is_a_review_item(overhead):
    [matter] = overhead.building.open_matters
    assert matter.problem.cause.endswith(": 'Lost'.")


def test_a_room_under_the_stair_is_a_room_with_a_low_ceiling(overhead):
    soffit = 2.4 * (4.6 - 3.4) / (STAIR_END + 0.1 - 3.4) - 0.02
    assert overhead.facts("room", "Powder", "ceiling_height")[0] == near(soffit)


def test_a_part_of_unknown_use_over_the_stair_leaves_the_headroom_open(overhead):
    nosings = RISER * (1 + 0.3 / 0.26)
    assert overhead.facts("stair", "Stair", "headroom")[0] == pytest.approx(1.8 - nosings - 0.02, abs=0.02)


def test_a_bedroom_is_not_outdoors_for_its_name(overhead):
    assert overhead.facts("room", "Garden Suite Bed 2", "use") == "bedroom"


@pytest.fixture(scope="module")
def rails(tmp_path_factory):
    house = cottage(gallery_rail=False)
    part, block = house.part, house.block
    spaces(house, "Séjour", "Schlafzimmer", Living=((-0.15, 9.15), (-0.15, 3.65)))
    part("IfcRailing", "Gallery rail", block((WELL + 0.25, STAIR_END), (4.95, 4.99), (UPPER, UPPER + 1)))
    part("IfcSlab", "Platform", block((5, 5.9), (4, 4.95), (UPPER, UPPER + 0.18)))
    part("IfcSlab", "Dais", block((0, 3), (0, 3.6), (0.02, 0.56)))
    part("IfcRailing", "Across", block((2.5, 2.55), (4.9, 6), (0.9, 0.95)))
    steps = [block((WELL - 0.1, WELL), y, (UPPER, UPPER + top)) for y, top in (((5, 5.6), 1), ((5.6, 6), 0.6))]
    part("IfcWall", "Stepped", *steps)
    part("IfcColumn", "Post", block((4.3, 4.4), (5, 5.25), (0, 2.6)))
    house.model.remove(named(house, "Handrail"))
    ends = ((STAIR_START, RISER + 1.02), (STAIR_END, 15 * RISER + 0.78))
    part("IfcRailing", "Handrail", house.profile([*((x, z - 0.05) for x, z in ends), *ends[::-1]], (5.91, 5.95)))
    house.state(house.model.by_type("IfcWindow")[0], "Pset_WindowCommon", Status=("IfcLabel", "DEMOLISH"))
    return Checked(house.save(tmp_path_factory.mktemp("rails") / "house.ifc"))


def test_a_space_that_is_drawn_to_the_middle_of_its_walls_is_measured_to_their_faces(rails):
    assert tuple(rails.facts("room", "Living", "floor_area", "least_width")) == near(9 * 3.6, 3.6)


def test_a_room_with_no_space_is_found_from_its_walls(rails):
    assert rails.facts("room", "Upper floor room 1", "floor_area") == near(9 * 3.6)


def test_a_demolished_window_is_left_out(rails):
    assert rails.labels("window") == ["Casement"]


def test_a_guard_is_lower_beside_a_platform_and_has_a_gap_at_its_end(rails):
    height, opening = rails.facts("guard", "Gallery rail", "height", "opening")
    assert (height, opening[1]) == (near(1 - 0.18, 1), pytest.approx(0.25, abs=0.04))
    assert [rails.outcome(rule, "Gallery rail") for rule in ("guard-height", "guard-openings")] == ["needs_info"] * 2


def test_a_low_wall_is_as_high_as_its_lowest_part(rails):
    assert rails.facts("guard", "Low wall of Landing", "height") == near(0.6)


def test_a_handrail_that_does_not_follow_the_nosings_has_no_one_height(rails):
    low, high = rails.facts("stair", "Stair", "handrail_height")
    assert 0.78 < low < 34 * 0.0254 and 38 * 0.0254 < high < 1.02


def test_a_post_between_two_treads_narrows_the_stair(rails):
    assert rails.facts("stair", "Stair", "width") == near(0.75, 1)


def test_a_ceiling_is_lower_over_a_raised_floor(rails):
    assert rails.facts("room", "Living", "ceiling_height") == near(2.6 - 0.56, 2.58)


def test_a_railing_across_a_landing_leaves_its_depth_open(rails):
    assert rails.facts("stair", "Stair", "bottom_landing_depth")[0] == near(STAIR_START - 2.55)


def test_a_space_that_is_drawn_across_a_wall_may_be_only_its_larger_part(overhead):
    assert overhead.facts("room", "Garden Suite Bed 2", "floor_area") == near(9 * 1.8, 9 * 3.6)
