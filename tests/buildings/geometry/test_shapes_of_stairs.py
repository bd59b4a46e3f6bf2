"""Stairs, ramps and guards of other shapes, each between two plain floors."""

import math

import pytest

pytest.importorskip("ifcopenshell")

from ifc_cottage import UPPER, cottage
from ifc_houses import House
from ifc_results import Checked


def near(value, within=0.002):
    return pytest.approx(value, abs=within)


def box(x, y):
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]


@pytest.fixture
def built(tmp_path):
    def built(plans, top, thickness=None, riser=0.18, floors=True):
        """Each tread is a plan. With no thickness it is solid down to the floor."""
        house = House(turned=17)
        levels = [riser * (step + 1) for step in range(len(plans))]
        treads = [
            house.prism(plan, (z - thickness if thickness else 0, z)) for plan, z in zip(plans, levels, strict=True)
        ]
        house.part("IfcStair", "S", *treads)
        if floors:
            house.part("IfcSlab", "Lower", house.block((-5, 8), (-5, 8), (-0.2, 0)))
            house.part("IfcSlab", "Upper", house.prism(top, (levels[-1] + riser - 0.15, levels[-1] + riser)))
        return Checked(house.save(tmp_path / "house.ifc"))

    return built


def east(count, lap=0.0):
    return [box((0.28 * step, 0.28 * (step + 1) + lap), (0, 1)) for step in range(count)]


def north(count, x):
    return [box((x, x + 1), (1 + 0.28 * step, 1 + 0.28 * (step + 1))) for step in range(count)]


def test_a_landing_parts_one_body_into_two_flights(built):
    house = built([*east(4), box((1.12, 2.12), (0, 1)), *north(3, 1.12)], box((1.12, 2.12), (1.84, 4)))
    names = ("risers", "rise", "tread_depth", "winders")
    assert house.facts("stair", "S, flight 1", *names, "top_landing_depth") == near([5, 0.9, 0.28, False, 1], 0.006)
    assert house.facts("stair", "S, flight 2", *names, "bottom_landing_depth") == near([4, 0.72, 0.28, False, 1], 0.006)


def test_winders_are_measured_at_the_walkline_and_at_their_points(built):
    x, t = 1.12, math.tan(math.radians(30))
    winders = [
        [(x, 1), (x, 0), (x + t, 0)],
        [(x, 1), (x + t, 0), (x + 1, 0), (x + 1, 1 - t)],
        [(x, 1), (x + 1, 1 - t), (x + 1, 1)],
    ]
    house = built([*east(4), *winders, *north(3, x)], box((x, x + 1), (1.84, 4)))
    names = ("risers", "winders", "tread_depth", "narrow_end_depth", "walkline_tread_depth", "form")
    assert house.facts("stair", "S", *names) == near([11, True, 0.28, 0, 2 * 0.3048 * math.sin(math.radians(15)), None])
    assert house.outcome("winder-narrow-end", "S") == "fail"


def test_a_spiral_is_told_by_the_turn_of_its_treads(built):
    def at(radius, step):
        return radius * math.cos(math.radians(30 * step)), radius * math.sin(math.radians(30 * step))

    plans = [[at(0.1, step), at(0.9, step), at(0.9, step + 1), at(0.1, step + 1)] for step in range(9)]
    house = built(plans, box((0, 2), (-2, -0.05)), thickness=0.05, riser=0.22)
    depth = 2 * (0.1 + 0.3048) * math.sin(math.radians(15))
    names = ("form", "walkline_tread_depth", "walkline_radius", "identical_treads", "riser_height")
    assert house.facts("stair", "S", *names) == near(["spiral", depth, 0.4048, True, 0.22])


def test_open_risers_have_their_gap_and_their_lap_measured(built):
    house = built(east(6, lap=0.03), box((1.68, 4), (0, 1)), thickness=0.05)
    names = ("open_risers", "riser_opening", "tread_depth", "greatest_nosing")
    assert house.facts("stair", "S", *names) == near([True, 0.13, 0.28, 0.03])


def test_a_riser_at_its_limit_is_left_open(built):
    house = built(east(6), box((1.68, 4), (0, 1)), riser=7.75 * 0.0254)
    assert house.outcome("stair-riser-height", "S") == "needs_info"


@pytest.mark.parametrize(("riser", "outcome"), [(0.18, "needs_info"), (0.21, "fail")])
def test_without_its_floors_a_flight_can_fail_but_not_pass(built, riser, outcome):
    assert built(east(6), None, riser=riser, floors=False).outcome("stair-riser-height", "S") == outcome


def test_a_stair_whose_shape_is_not_understood_only_proposes_what_it_states(tmp_path):
    house = House()
    stair = house.part("IfcStair", "S", house.profile([(0, 0), (3, 0), (3, 2)], (0, 1)))
    house.state(stair, "Pset_StairCommon", RiserHeight=("IfcPositiveLengthMeasure", 0.18))
    checked = Checked(house.save(tmp_path / "house.ifc"))
    assert checked.outcome("stair-riser-height", "S") == "pass?"
    assert any("not understood" in note for note in checked.report.notes)


def test_a_ramp_is_measured_and_is_not_hidden_by_a_file_that_says_there_is_none(tmp_path, write):
    house = House()
    house.part("IfcRamp", "R", house.profile([(0, 0), (3, 0), (3, 0.5)], (0, 1.1)))
    house.part("IfcSlab", "Walk", house.block((-1.5, 0), (0, 1.4), (-0.1, 0)))
    house.part("IfcSlab", "Stoop", house.block((3, 3.8), (0, 1.4), (0, 0.5)))
    checked = Checked(house.save(tmp_path / "house.ifc"), write("p.yaml", "format: 1\nelements: {ramp: none}"))
    names = ("slope", "width", "landing_depth", "landing_width")
    assert checked.facts("ramp", "R", *names) == near([1 / 6, 1.1, 0.8, 1.4], 0.006)
    assert checked.outcome("ramp-slope", "R") == "fail"
    assert [matter.title for matter in checked.building.open_matters] == ["The model holds a ramp"]


def test_a_balcony_has_its_low_wall_and_its_bare_edges_found(tmp_path):
    house = cottage()
    door = ((6, 6.9), (-0.2, -0.15), (UPPER, UPPER + 2))
    south = house.model.by_type("IfcWall")[0]
    house.fill(
        south, house.part("IfcDoor", "Balcony door", house.block(*door)), house.block(door[0], (-0.4, 0.1), door[2])
    )
    house.part("IfcSlab", "Balcony", house.block((5.5, 7.5), (-1.8, -0.3), (2.6, UPPER - 0.02)))
    house.part("IfcWall", "Parapet", house.block((5.5, 7.5), (-1.8, -1.7), (UPPER - 0.02, UPPER + 0.78)))
    checked = Checked(house.save(tmp_path / "house.ifc"))
    assert checked.facts("guard", "Low wall of Balcony door", "height", "drop") == near([0.8, 2.9], 0.011)
    assert checked.labels("guard").count("Open edge of Balcony door") == 2
    assert checked.facts("door", "Balcony door", "outside_landing_depth", "egress_door") == near([1.4, False], 0.006)


def test_a_dogleg_of_two_flights_a_landing_slab_and_one_railing(tmp_path):
    house = House(turned=200, unit="ft")
    up = [house.block((0.28 * n, 0.28 * (n + 1)), (0, 1), (0, 0.18 * (n + 1))) for n in range(5)]
    # The upper flight ends in a tread that is level with the floor.
    back = [
        house.block((1.4 - 0.28 * (n + 1), 1.4 - 0.28 * n), (1.2, 2.2), (0.9, 1.08 + 0.18 * (n + 1))) for n in range(6)
    ]
    flights = [house.part("IfcStairFlight", "Up", *up), house.part("IfcStairFlight", "Back", *back)]
    landing = house.part("IfcSlab", "Landing", house.block((1.4, 2.3), (0, 2.2), (0.9, 1.08)), PredefinedType="LANDING")
    house.rooted("IfcRelAggregates", RelatingObject=house.rooted("IfcStair", "S"), RelatedObjects=[*flights, landing])
    house.part("IfcSlab", "Lower", house.block((-3, 5), (-3, 5), (-0.2, 0)))
    house.part("IfcSlab", "Upper", house.block((-3, -0.28), (1.2, 2.2), (2, 2.16)))

    def run(start, end, y):
        (x0, z0), (x1, z1) = start, end
        rail = house.profile([(x0, z0 + 0.85), (x1, z1 + 0.85), (x1, z1 + 0.9), (x0, z0 + 0.9)], y)
        feet = [(x0 + (x1 - x0) * n / 10, z0 + (z1 - z0) * n / 10) for n in range(11)]
        return [rail, *(house.block((x - 0.01, x + 0.01), y, (z - 0.1, z + 0.86)) for x, z in feet)]

    house.part("IfcRailing", "R", *run((0, 0.18), (1.4, 1.08), (0.96, 1)), *run((1.4, 1.26), (0, 2.16), (1.2, 1.24)))
    checked = Checked(house.save(tmp_path / "house.ifc"))
    names = ("risers", "riser_height", "riser_variation", "tread_depth", "handrail_height")
    assert [checked.facts("stair", name, *names) for name in ("Up", "Back")] == [near([6, 0.18, 0, 0.28, 0.9])] * 2
    assert checked.facts("stair", "Back", "bottom_landing_depth", "bottom_landing_shape") == near(
        [0.9, "turning"], 0.006
    )
    assert checked.facts("guard", "R", "on_stair", "height", "opening") == near([True, 0.9, 0.12])


@pytest.mark.parametrize(("board", "has_flight"), [("IfcMember", False), ("IfcBuildingElementProxy", True)])
def test_treads_that_are_elements_of_their_own_give_the_risers(tmp_path, board, has_flight):
    house = House(turned=40)
    tops = [(plan, 0.18 * step) for step, plan in enumerate(east(4), 1)]
    parts = [house.part(board, "Tread", house.prism(plan, (z - 0.04, z))) for plan, z in tops]
    if has_flight:
        parts.append(house.part("IfcStairFlight", "S", *(house.prism(plan, (0, z - 0.04)) for plan, z in tops)))
    house.rooted("IfcRelAggregates", RelatingObject=house.rooted("IfcStair", "S"), RelatedObjects=parts)
    house.part("IfcSlab", "Lower", house.block((-3, 5), (-3, 5), (-0.2, 0)))
    house.part("IfcSlab", "Upper", house.block((1.12, 4), (0, 1), (0.7, 0.9)))
    checked = Checked(house.save(tmp_path / "house.ifc"))
    names = ("risers", "riser_height", "riser_variation", "tread_depth")
    assert checked.facts("stair", "S", *names) == near([5, 0.18, 0, 0.28])


def test_a_landing_in_a_corner_of_a_room_leaves_its_ceiling_open(tmp_path):
    house = House()
    house.part("IfcStair", "S", *(house.prism(plan, (0, 0.18 * step)) for step, plan in enumerate(east(7), 1)))
    house.part("IfcSlab", "Landing", house.block((1.96, 3), (0, 1), (1.3, 1.44)))
    for name, level in (("Lower", -0.2), ("Upper", 2.5)):
        house.part("IfcSlab", name, house.block((-1, 3), (0, 4), (level, level + 0.2)))
    house.part("IfcSpace", "1", house.block((-1, 3), (0, 4), (0, 2.5)), LongName="Living")
    checked = Checked(house.save(tmp_path / "house.ifc"))
    assert checked.facts("room", "Living", "ceiling_height") == near((1.3, 2.5))
    assert checked.outcome("ceiling-height", "Living") == "needs_info"


def test_a_hole_that_is_cut_past_its_wall_is_no_larger_than_the_wall(tmp_path):
    house = House()
    house.door("Door", house.wall("Wall", height=2.5), (0.9, 4), (0.9, 2))
    assert Checked(house.save(tmp_path / "house.ifc")).facts("opening", "Door", "width", "height") == near([0.9, 2.5])


def test_revits_names_are_shortened_and_both_forms_find_the_element(tmp_path, write):
    house = House()
    wall = house.wall("Basic Wall:Brick:138062")
    house.door("Flush:36 x 80:36 x 80:146596", wall, (0.9, 2), (0.9, 2))
    stated = "{wall: {'Basic Wall:Brick:138062': {exterior: yes}}, door: {Flush 146596: {exterior: no}}}"
    checked = Checked(house.save(tmp_path / "house.ifc"), write("p.yaml", f"format: 1\nelements: {stated}"))
    assert checked.facts("wall", "Brick 138062", "exterior", "height") == [True, 2.5]
    assert checked.facts("door", "Flush 146596", "exterior", "height") == [False, 2]
