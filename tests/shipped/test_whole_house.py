"""One house under the planning, structure and energy packs together."""

import pytest
from tests.support.paths import ROOT

import plancheck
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
    report = plancheck.check(HOUSE, jurisdiction=f"irc-{edition}-model")
    passes = report.findings_with(Outcome.PASS)
    assert {each.pack for each in passes} == {f"irc-{edition}{part}" for part in ("", "-structure", "-energy")}
    assert not report.findings_with(Outcome.FAIL, Outcome.NEEDS_INFO)
    assert {each.rule for each in report.findings_with(Outcome.NEEDS_REVIEW)} == LEFT_TO_A_PERSON[edition]
    assert {each.rule for each in passes if each.provisional} == ({"dwelling-sprinklers"} if edition == 2018 else set())
