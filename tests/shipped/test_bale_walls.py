"""A wall that the code does not cover is never passed over, and a bale wall is asked about in a sensible order."""

import pytest

import plancheck
from plancheck.law.dependencies import rule_digest
from plancheck.law.library import Library
from plancheck.reviews.decisions.record import Record
from plancheck.reviews.review import Review

PLACES = Library().ids("jurisdiction")
WALL = "height: 20 ft, bale_thickness: 14 in, exterior: yes, load_bearing: yes"
FIRST = ["plaster", "mesh", "vertical_load", "shear_wall", "out_of_plane_method", "exterior"]


def house(write, wall, place="oregon", scope="new-dwelling"):
    project = f"{{jurisdiction: {place}, permit_date: 2026-06-01, scope: [{scope}]}}"
    return write("house.yaml", f"format: 1\nproject: {project}\nelements:\n  wall:\n    North: {{{wall}}}\n")


def flagged(report):
    """The height that each failure or matter for review puts before the reviewer, in feet."""
    found = report.findings_with(plancheck.Outcome.FAIL, plancheck.Outcome.NEEDS_REVIEW)
    return {each.rule: each.provided and round(each.provided.value, 6) for each in found if each.element == "North"}


@pytest.mark.parametrize("place", PLACES)
def test_a_20_ft_bale_wall_is_caught_everywhere(write, place):
    for scope in ("", "addition"):
        report = plancheck.check(house(write, f"construction: straw-bale, {WALL}", place, scope))
        assert 20 in flagged(report).values(), scope


def test_the_same_wall_fails_the_appendix_once_it_is_described(write):
    wall = f"construction: straw-bale, {WALL}, plaster: lime, out_of_plane_method: reinforced-plaster"
    report = plancheck.check(house(write, wall))
    [found] = [each for each in report.findings_with(plancheck.Outcome.FAIL) if each.rule == "unrestrained-dimension"]
    assert (found.citation.clause, found.limit.value) == ("Table AS105.4", pytest.approx(9 * (14 / 12) ** 0.5))
    assert "higher-than-any-row" not in flagged(report)


@pytest.mark.parametrize(
    ("place", "material"),
    [("oregon", "cob"), ("washington", "straw bale"), ("washington", "Hempcrete"), ("orillia", "rammed earth")],
)
def test_a_wall_with_no_appendix_goes_to_review_with_its_submittals(write, place, material):
    report = plancheck.check(house(write, f"construction: {material}, load_bearing: yes", place))
    assert "alternative-wall" in flagged(report)
    application = "alternative-solution-evidence" if place == "orillia" else "alternative-approval"
    assert {application, "alternative-wall-design"} <= {each.id for each in report.obligations if each.required}


@pytest.mark.parametrize("place", ["washington", "orillia"])
def test_an_accepted_wall_that_grows_is_open_again(write, place):
    def review(height, record=None):
        return Review(plancheck.check(house(write, f"construction: cob, height: {height} ft", place)), record)

    low = review(8)
    [finding] = [each for each in low.undecided if each.rule == "alternative-wall"]
    record = Record().adding(low.decision(finding, "accept", "R", "Tests seen"))
    assert [review(height, record).rulings[0].status for height in (8, 20)] == ["current", "stale"]


def test_the_plaster_and_the_load_path_are_asked_before_what_depends_on_them(write, run):
    def asked(wall):
        questions = plancheck.check(house(write, f"construction: straw-bale, {wall}")).questions
        return [each.name for each in questions if each.kind == "wall" and not each.waits]

    dependent = {"plaster_thickness", "hydraulic_lime", "pin_spacing", "staple_gage", "roof_bearing_width"}
    assert asked("")[:6] == FIRST and not dependent & {*asked("")}
    assert "plaster thickness of" not in run("check", house(write, "construction: straw-bale")).words
    pinned = "plaster: lime, mesh: none, vertical_load: 0 plf, shear_wall: no, out_of_plane_method: pins, exterior: yes"
    assert dependent & {*asked(pinned)} == {"plaster_thickness", "pin_spacing"}


def test_the_2021_clauses_have_the_numbers_of_its_contents():
    law = Library().law(["irc-strawbale-2021"])
    numbers = {
        "clay-lime-plaster": "AS104.4.7",
        "cement-lime-mix": "AS104.4.8",
        "cement-mix": "AS104.4.9",
        "clay-in-rain": "AS104.4.3.4",
        "hydraulic-lime": "AS104.4.6.3",
    }
    assert {rule: law.rule(rule).citation.clause for rule in numbers} == numbers
    assert rule_digest(law, law.rule("cement-mix")).startswith("e81d70b9fb63")  # as in the first release
    assert "AS103.8" not in {rule.citation.clause for rule in law.rules}


def test_sending_clay_lime_to_review_leaves_earlier_decisions_current():
    """The digests are those of the first release."""
    law = Library().law(["irc-strawbale-2018"])
    digests = {
        "unrestrained-dimension": "bf4c6cdf5c8c",
        "out-of-plane-mesh": "3268b5012c97",
        "panel-plaster": "e499d49999e4",
    }
    assert {rule: rule_digest(law, law.rule(rule))[:12] for rule in digests} == digests
