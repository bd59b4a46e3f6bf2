"""The farmhouse with one thing changed, under each state."""

import pytest
import yaml

import plancheck
from paths import ROOT
from plancheck.law.library import Library
from state_changes import FOLDER

STATES = sorted(path.stem for path in FOLDER.glob("*.txt"))


@pytest.fixture
def house():
    return yaml.load((ROOT / "examples" / "farmhouse.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.fixture
def check(write, house):
    return lambda state: plancheck.check(write("house.yaml", yaml.safe_dump(house)), jurisdiction=state).findings


@pytest.mark.parametrize("state", STATES)
def test_a_tall_wall_of_straw_bales_is_caught(house, check, state):
    house["types"]["outside-wall"] |= {"construction": "straw-bale", "bale_thickness": "14 in", "height": "20 ft"}
    found = {(finding.rule, finding.outcome) for finding in check(state)}
    has_appendix = state in ("new-jersey", "oregon")
    assert (("structural-stories", "fail") in found) == has_appendix
    assert (("alternative-wall", "needs_review") in found) != has_appendix


@pytest.mark.parametrize("state", STATES)
def test_only_california_fails_a_house_with_no_sprinklers(house, check, state):
    house["building"]["sprinklered"] = "no"
    failed = [f.citation.clause for f in check(state) if "sprinklers" in f.rule and f.outcome == "fail"]
    assert failed == (["R309.2"] if state == "california" else [])


@pytest.mark.parametrize("state", STATES)
def test_a_stated_climate_zone_serves_whether_or_not_the_state_keeps_the_energy_chapter(write, state):
    attic = "{area: 600 ft2, vented: yes, vent_area: 2 ft2, upper_vent_area: 0.9 ft2, ceiling_vapor_retarder: none}"
    text = f"format: 1\nsite: {{climate_zone: 7}}\nelements: {{attic: {{A1: {attic}}}}}\n"
    findings = plancheck.check(write("attic.yaml", text), jurisdiction=state).findings
    # In zone 7 the smaller vents need a vapor retarder. Pennsylvania asks for either it or the balance.
    expected = "pass" if state == "pennsylvania" else "fail"
    assert [finding.outcome for finding in findings if finding.rule == "attic-vent-area"] == [expected]


@pytest.mark.parametrize(
    "state", ["arkansas", "georgia", "montana", "new-york", "oregon", "south-carolina", "washington"]
)
def test_no_part_of_a_dropped_energy_chapter_is_listed_beside_the_chapter(state):
    clauses = [omission.clause for omission in Library().law(jurisdiction=state).omissions]
    assert "Chapter 11" in clauses
    assert [clause for clause in clauses if clause.startswith("N11")] == []


def test_washingtons_allowances_for_lofts_and_replacements_are_not_cited_on_an_ordinary_house(check):
    ordinary = ("stair-riser-height", "ceiling-height", "room-area", "room-glazing", "escape-area", "escape-sill")
    cited = {(f.rule, f.citation.amended_by) for f in check("washington") if f.rule in ordinary}
    assert cited == {(rule, None) for rule in ordinary}


@pytest.mark.parametrize("state", ["new-jersey", "oregon"])
def test_a_deck_is_asked_nothing_about_straw_bales(write, state):
    deck = write("deck.yaml", "format: 1\nproject: {scope: [deck]}\nelements: {guard: {G1: {height: 36 in}}}\n")
    assert {finding.pack for finding in plancheck.check(deck, jurisdiction=state).findings} == {"irc-2021"}


@pytest.mark.parametrize(
    ("state", "left"),
    [
        ("new-jersey", {}),
        ("pennsylvania", {}),
        ("california", {"design-live-load": "fail", "guard-height": "fail"}),
        (
            "north-carolina",
            {
                "county-wind-speed": "needs_info",
                "foam-termites": "needs_info",
                "pad-bearing": "needs_info",
                "high-basement": "needs_info",
                "foundation-waterproofing": "needs_review",
                "deck-construction": "needs_review",
            },
        ),
        (
            "oregon",
            {
                # The house is framed for 30 psf of snow, and the state's least is 36 psf.
                "design-snow-load": "fail",
                "exterior-header-span": "fail",
                "rafter-span": "fail",
                "rafter-heel-joint": "fail",
                "truss-snow-load": "needs_review",
                "isolated-footing": "needs_review",
                "water-heater-straps": "needs_review",
                "county-wind-speed": "needs_info",
                "attic-vent-area": "needs_info",
                "wall-drainage": "needs_info",
                "exhaust-duct-length": "needs_info",
            },
        ),
        (
            "washington",
            {
                "design-live-load": "fail",
                "garage-heat-alarm": "fail",
                "water-heater-straps": "needs_info",
                # The deck is of Southern pine, which the state's tables leave out.
                "deck-joist-span": "needs_review",
                "deck-beam-span": "needs_review",
                "deck-post-height": "needs_review",
            },
        ),
    ],
)
def test_the_whole_house_is_left_with_only_what_the_state_changes(state, left):
    findings = plancheck.check(ROOT / "examples" / "whole-house" / "project.yaml", jurisdiction=state).findings
    assert {f.rule: f.outcome for f in findings if f.outcome not in ("pass", "not_applicable")} == left


@pytest.mark.parametrize("state", ["arkansas", "georgia", "montana", "new-york", "south-carolina", "washington"])
def test_a_state_with_its_own_energy_code_still_reads_the_climate_zone(write, state):
    wall = "{material: hardboard, backing: OSB, vapor_retarder: class-3, stud_size: 2x6, continuous_insulation: R-0}"
    house = "format: 1\nproject: {permit_date: 2026-06-01}\n"
    house += f"site: {{climate_zone: 6}}\nelements: {{wall_covering: {{A: {wall}}}}}"
    findings = plancheck.check(write("house.yaml", house), jurisdiction=state).findings
    assert [f.outcome for f in findings if f.rule == "class-3-vapor-retarder"] == ["fail"]
