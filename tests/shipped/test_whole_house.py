"""One house under the planning, structure and energy packs together."""

import pytest
from tests.support.paths import ROOT

from code_sections import checked
from plancheck import Outcome

HOUSE = ROOT / "examples" / "whole-house" / "project.yaml"
# The copy of the 2018 edition lacks these tables and limits, and a person checks each 2024 credit's conditions.
LEFT_TO_A_PERSON = {
    2018: {"air-leakage", "insulation-tables", "fenestration-tables"},
    2021: set(),
    2024: {"efficiency-measure-conditions"},
}


def test_the_house_complies(run):
    assert run("check", HOUSE).code == 0


@pytest.mark.parametrize("edition", LEFT_TO_A_PERSON)
def test_one_choice_names_a_whole_edition_and_the_house_fails_none_of_it(edition):
    report = checked(HOUSE, edition)
    passes = report.findings_with(Outcome.PASS)
    assert {each.pack for each in passes} == {f"irc-{edition}{part}" for part in ("", "-structure", "-energy")}
    assert not report.findings_with(Outcome.FAIL, Outcome.NEEDS_INFO)
    assert {each.rule for each in report.findings_with(Outcome.NEEDS_REVIEW)} == LEFT_TO_A_PERSON[edition]
    assert {each.rule for each in passes if each.provisional} == ({"dwelling-sprinklers"} if edition == 2018 else set())


def questions(write, facts):
    report = checked(write("house.yaml", f"format: 1\n{facts}"), 2021)
    return {(each.kind, each.name) for each in report.questions}


@pytest.mark.parametrize(
    ("fact", "kind", "element"),
    [
        ("whole_house_ventilation", "ventilation_system", "fan: hrv"),
        ("fuel_fired_appliance", "appliance", "fuel: propane, location: room"),
    ],
)
def test_what_is_listed_is_not_asked_for_again(write, fact, kind, element):
    house = "building: {air_sealed: yes, attached_garage: no}\nelements:\n  room: {A: {use: bedroom}}\n"
    assert ("building", fact) in questions(write, house)
    assert ("building", fact) not in questions(write, f"{house}  {kind}: {{A: {{{element}}}}}")


def test_the_county_gives_the_climate_zone_to_the_structure_pack_too(write):
    wall = "elements: {wall_covering: {A: {material: vinyl, backing: OSB, vapor_retarder: none}}}\n"

    def outcome(site, packs=()):
        report = checked(write("house.yaml", f"format: 1\n{wall}site: {{{site}}}"), 2021, packs)
        return next((each.outcome, each.missing) for each in report.findings if each.rule == "vapor-retarder")

    # Table N1101.7 puts Hennepin County in zone 6 and Miami-Dade in zone 1, which R702.7 excuses.
    assert outcome("state: MN, county: Hennepin") == (Outcome.FAIL, ())
    assert outcome("state: FL, county: Miami-Dade") == (Outcome.NOT_APPLICABLE, ())
    assert outcome("climate_zone: 6", ("irc-2021-structure",)) == (Outcome.FAIL, ())
    assert outcome("", ("irc-2021-structure",)) == outcome("") == (Outcome.NEEDS_INFO, ("site.climate_zone",))


def test_the_county_decides_whether_paint_is_vapor_retarder_enough(write):
    wall = "{material: hardboard, backing: OSB, vapor_retarder: class-3, stud_size: 2x6, continuous_insulation: R-0}"
    house = f"format: 1\nelements: {{wall_covering: {{A: {wall}}}}}\nsite: {{state: MN, county: Hennepin}}"
    failures = checked(write("house.yaml", house), 2021).findings_with(Outcome.FAIL)
    assert "class-3-vapor-retarder" in {each.rule for each in failures}
