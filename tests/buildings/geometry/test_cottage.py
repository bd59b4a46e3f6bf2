"""A generated house, whose sizes follow from how it is drawn."""

import math
import zipfile

import pytest

pytest.importorskip("ifcopenshell")

from ifc_cottage import FINISH, RISER, STAIR_START, TREAD, UPPER, WELL, cottage
from ifc_results import Checked
from plancheck.buildings.progress import telling
from plancheck.quantities.ranges import Range

FOOT = 0.3048


def near(value, within=0.002):
    return pytest.approx(value, abs=within)


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return cottage().save(tmp_path_factory.mktemp("cottage") / "house.ifc")


@pytest.fixture(scope="module")
def house(model):
    return Checked(model)


def test_only_levels_with_floors_are_stories(house):
    assert house.labels("story") == ["Ground floor", "Upper floor"]
    assert house.facts("building", "building", "stories", "width", "length") == near([2, 9.6, 6.6])
    assert house.facts("building", "building", "roof_slope") == near(math.atan(0.75))


def test_a_room_is_measured_from_its_finished_floor(house):
    names = ("use", "story", "floor_area", "least_width", "ceiling_height", "obstruction_height")
    assert house.facts("room", "Séjour", *names) == near(["living", "Ground floor", 32.4, 3.6, 2.58, 2.33])
    assert house.outcome("ceiling-height", "Séjour") == "pass"  # whatever its use, which is only proposed


def test_a_slope_is_cut_at_the_heights_that_the_mapping_names(house):
    def area(height):
        return 3.6 * (9 - 2 * (height - 1.0) / 0.75)

    names = ("ceiling_form", "ceiling_height", "area_5_ft_high", "area_7_ft_high", "entered_from")
    assert house.facts("room", "Schlafzimmer", *names) == near(["sloped", 1, area(5 * FOOT), area(7 * FOOT), "Landing"])


def test_a_stairs_well_narrows_a_hallway(house):
    assert house.facts("room", "Landing", "floor_area") == near(9 * 2.3 - (STAIR_START + 14 * TREAD - WELL))
    assert house.facts("room", "Landing", "least_width") == near(1.3, 0.01)


def test_windows_and_doors_find_their_rooms(house):
    names = ("room", "sill_height", "glazed_area", "escape_opening")
    assert house.facts("window", "Casement", *names) == near(["Schlafzimmer", 0.8, 0.9 * 1.1, True])
    assert house.facts("window", "Casement", "opening_above_grade") == near((UPPER + 0.9, UPPER + 0.95))
    assert house.facts("window", "Picture window", "openable_area", "escape_opening") == [0, False]
    assert house.facts("door", "Front door", "room", "exterior", "egress_door") == ["Hall", True, True]
    assert house.facts("door", "Bedroom door", "room", "exterior") == ["Schlafzimmer", False]


def test_an_overall_size_does_not_pass_for_a_clear_size(house):
    assert house.outcome("escape-area", "Casement") == house.outcome("egress-door-width", "Front door") == "needs_info"


def test_the_finishes_make_the_end_risers_differ(house):
    names = ("risers", "riser_height", "riser_variation", "tread_depth", "greatest_nosing", "width")
    assert house.facts("stair", "Stair", *names) == near([15, RISER + FINISH, 2 * FINISH, TREAD, 0.025, 1.0], 0.0005)
    assert house.outcome("stair-riser-height", "Stair") == "fail"
    source = house.element("stair", "Stair").stated["riser_height"].source
    assert "measured on each step, between the finished floors" in source.detail


def test_headroom_is_least_at_the_edge_of_the_well(house):
    assert house.facts("stair", "Stair", "headroom") == near(2.6 - RISER * (1 + (WELL - STAIR_START) / TREAD), 0.02)


def test_a_rail_on_a_wall_is_a_handrail_and_no_guard(house):
    names = ("handrails", "handrail_height", "handrail_wall_gap", "handrail_projection", "width_at_handrail")
    assert house.facts("stair", "Stair", *names) == near([1, 0.9, 0.05, 0.09, 0.91])
    assert "Handrail" not in house.labels("guard")


def test_guards_and_the_edges_that_lack_one(house):
    assert house.facts("guard", "Gallery rail", "height", "opening", "on_stair") == near([0.95, 0.11, False])
    assert house.outcome("guard-provided", "Open edge of Landing") == "fail"
    assert house.outcome("guard-provided", "Open right side of Stair") == "fail?"
    assert len(house.labels("guard")) == 3


def test_walls_are_placed_and_their_construction_is_proposed(house):
    assert house.facts("wall", "South", "exterior", "construction", "story_height") == near([True, "wood-frame", 2.8])
    assert "construction" in house.element("wall", "South").proposals
    assert house.facts("wall", "Upper partition", "exterior", "plate_support") == [False, "floor"]


@pytest.mark.parametrize(
    "siting",
    [
        {"turned": 33.3, "moved": (412_000, 5_300_000, 212), "unit": "ft"},
        {"turned": 135, "moved": (-80, 14, -3), "unit": "mm", "schema": "IFC2X3"},
        {"turned": 268},
    ],
)
def test_siting_and_units_change_no_fact(house, tmp_path, siting):
    def facts(checked):
        return {
            (kind, element.label, name, end): value
            for kind, elements in checked.building.elements.items()
            for element in elements
            for name, cell in element.facts.items()
            for end, value in enumerate((cell.low, cell.high) if isinstance(cell, Range) else (cell,))
            if not (isinstance(value, str) and len(value) == 22)
        }

    other = Checked(cottage(**siting).save(tmp_path / "house.ifc"))
    close = {
        key: pytest.approx(v, rel=0.003, abs=0.003) if isinstance(v, float) else v for key, v in facts(house).items()
    }
    assert facts(other) == close
    assert other.report.totals == house.report.totals


def test_rooms_come_from_the_walls_where_no_space_is_drawn(tmp_path):
    house = Checked(cottage(spaces=False).save(tmp_path / "house.ifc"))
    assert len(house.labels("room")) == 4
    assert house.facts("room", "Ground floor room 1", "floor_area", "ceiling_height", "use") == near([32.4, 2.58, None])
    assert house.facts("window", "Casement", "room") == "Upper floor room 1"
    assert "exists" in house.element("room", "Upper floor room 1").proposals


def test_with_no_ground_the_grade_is_only_proposed(tmp_path):
    house = Checked(cottage(ground=False).save(tmp_path / "house.ifc"))
    assert "opening_above_grade" in house.element("window", "Casement").proposals


def test_a_partial_model_asks_where_a_whole_one_would_fail(tmp_path, write):
    house = cottage(roof=False, stair=False, gallery_rail=False)
    house.model.by_type("IfcWindow")[1].Name = "Fixed light"
    model = house.save(tmp_path / "house.ifc")
    partial = Checked(model)
    assert (partial.failures, partial.outcome("escape-bedroom", "Schlafzimmer")) == ([], "needs_info")
    assert "model_complete" in [question.name for question in partial.report.questions]
    answered = Checked(model, answers=write("a.yaml", "format: 1\nbuilding: {model_complete: yes}"))
    assert answered.outcome("escape-bedroom", "Schlafzimmer") == "fail?"


@pytest.mark.parametrize(
    ("stated", "outcome", "notes"), [("206.7 mm", "fail", 0), ("7 1/2 in", "needs_info", 1), ("8 1/2 in", "fail", 1)]
)
def test_a_stated_figure_that_the_model_contradicts_decides_only_where_both_agree(model, write, stated, outcome, notes):
    house = Checked(model, write("p.yaml", f"format: 1\nelements: {{stair: {{Stair: {{riser_height: {stated}}}}}}}"))
    assert house.outcome("stair-riser-height", "Stair") == outcome
    assert sum("is left open" in note for note in house.report.notes) == notes


def test_an_answer_stands_in_spite_of_the_model_and_later_readings_follow_it(model, write):
    elements = "{stair: {Stair: {riser_height: 7 1/2 in}}, room: {'103': {use: storage}}}"
    house = Checked(model, answers=write("a.yaml", f"format: 1\nelements: {elements}"))
    assert house.outcome("stair-riser-height", "Stair") == "pass"
    assert house.facts("window", "Casement", "escape_opening") is False


def test_one_answer_serves_a_type_of_wall(house, model, write):
    [asked] = [question for question in house.report.questions if question.name == "fire_separation_distance"]
    assert asked.subjects == ("type 'Outside 300' (all 4)",)
    types = "types: {Outside 300: {construction: masonry, fire_separation_distance: 20 ft}}"
    house = Checked(
        model, answers=write("a.yaml", f"format: 1\n{types}\nelements: {{wall: {{East: {{construction: sip}}}}}}")
    )
    built = [house.facts("wall", name, "construction") for name in ("South", "West", "East", "Lower partition")]
    assert built == ["masonry", "masonry", "sip", None]
    assert house.outcome("wall-fire-rating", "North") == "not_applicable"


def test_stories_that_a_project_file_lists_take_the_place_of_the_models(model, write):
    elements = "{story: {down: {level: above-grade}}, room: {Hall: {story: down}}}"
    house = Checked(model, write("p.yaml", f"format: 1\nelements: {elements}"))
    assert (house.labels("story"), house.facts("room", "Hall", "story")) == (["down"], "down")


def test_a_user_drops_an_element_or_says_what_it_is(tmp_path, write):
    house = cottage(gallery_rail=False)
    house.part(
        "IfcBuildingElementProxy", "Glass screen", house.block((WELL, 6.64), (4.95, 4.97), (UPPER, UPPER + 1.07))
    )
    corrections = "model: {Glass screen: guard, Girder: none, Open right side of Stair: none, Chimney: none}"
    checked = Checked(house.save(tmp_path / "house.ifc"), write("p.yaml", f"format: 1\n{corrections}"))
    assert checked.facts("guard", "Glass screen", "height", "opening") == near([1.07, 0])
    assert checked.labels("guard") == ["Glass screen", "Open edge of Landing"]
    assert checked.facts("room", "Séjour", "obstructions") is False
    assert any("has no element 'Chimney'" in note for note in checked.report.notes)


def test_a_slip_in_a_correction_is_refused(run, model, write):
    result = run("facts", model, write("p.yaml", "format: 1\nmodel: {Girder: sofa}"))
    assert result.code == 2
    assert "p.yaml:2: Girder: An element of a model cannot be made a 'sofa'" in result.err


def test_proposals_are_listed_and_accepted_on_the_command_line(run, model, tmp_path):
    answers = tmp_path / "answers.yaml"
    assert "Room use, from its name [room.use] Séjour: living" in run("proposals", model).words
    assert run("accept", model, "--answers", answers, "--group", "room.use", "-e", "Schlafzimmer").code == 0
    waiting = run("proposals", model, "--answers", answers, "-f", "json").json["proposals"]
    assert [item["label"] for item in waiting if item["group"] == "room.use"] == ["Séjour", "Hall", "Landing"]
    assert run("accept", model, "--answers", answers, "--all").code == 0
    house = Checked(model, answers=answers)
    assert (sum(house.report.provisional_totals.values()), house.report.set_aside_by_proposals) == (0, ())


def test_a_zipped_model_is_read_and_is_meshed_only_once(house, model, tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "house.ifcZIP", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(model, "export/House.IFC")
    monkeypatch.setattr("ifcopenshell.geom.create_shape", lambda *_, **__: pytest.fail("It was meshed again."))
    monkeypatch.setattr("plancheck.buildings.readers.ifc.surveys._RECENT", {})
    told = []
    with telling(told.append):
        assert Checked(tmp_path / "house.ifcZIP").report.totals == house.report.totals
    assert told[-2:] == ["Measuring house.ifcZIP", ""]


def test_the_model_gives_what_ontario_asks_in_its_own_way(house):
    names = ("adjacent_riser_variation", "adjacent_tread_variation")
    assert house.facts("stair", "Stair", *names) == near([FINISH, 0])
    assert house.facts("guard", "Gallery rail", "setting") == "interior"
    assert house.facts("window", "Casement", "glass_area") == near(0.9 * 1.1)
    assert house.facts("room", "Schlafzimmer", "area_2300_mm_high") == near(3.6 * (9 - 2 * 1.3 / 0.75))
    assert house.facts("door", "Bedroom door", "from_garage") is False


def test_a_users_own_facts_are_not_filled_from_the_shipped_mapping(model, write):
    """`shape` is the name of a measure, and the others of facts that were shipped after the first release."""
    facts = "{adjacent_riser_variation: {type: boolean, about: x}, shape: {one_of: [spiral, other], about: x}}"
    rule = "{id: mine, clause: '1', title: Mine, for: stair, evidence: read, require: adjacent_riser_variation}"
    source = "{document: Own Code, edition: '1', standing: adopted}"
    own = f"format: 1\npack: own\ntitle: Own\nsource: {source}\nrules: [{rule}]\n"
    own += f"facts: {{stair: {facts}, guard: {{setting: {{type: boolean, about: x}}}}}}"
    stated = write("p.yaml", "format: 1\nelements: {stair: {Stair: {shape: spiral}}}")
    house = Checked(model, stated, pack=str(write("own.yaml", own)))
    names = ("adjacent_riser_variation", "standard_adjacent_riser_variation", "form")
    assert house.facts("stair", "Stair", *names) == near([None, FINISH, None])
    assert house.facts("guard", "Gallery rail", "setting", "standard_setting") == [None, "interior"]


@pytest.mark.parametrize(("more", "is_asked"), [("", False), (", opening_above_grade: 9 ft", True)])
def test_a_measured_figure_is_asked_for_only_when_nothing_else_is_unknown(write, more, is_asked):
    window = f"{{escape_opening: yes, clear_area: 5.7 ft2 +/- 0.1 ft2{more}}}"
    report = Checked(write("p.yaml", f"format: 1\nelements: {{window: {{W: {window}}}}}")).report
    [finding] = [item for item in report.findings if item.rule == "escape-area"]
    assert (finding.outcome, "clear_area" in finding.missing) == ("needs_info", is_asked)


def test_the_caution_on_ducts_goes_with_a_low_ceiling_and_not_with_a_small_room(write):
    room = "{use: bedroom, floor_area: 50 ft2, ceiling_height: 79 in}"
    failures = Checked(write("p.yaml", f"format: 1\nelements: {{room: {{R: {room}}}}}")).failures
    assert {item.rule: "ducts" in item.reason for item in failures} == {"ceiling-height": True, "room-area": False}
