import pytest

import plancheck
from sheds import check, finding, rule

POSTS = "  post:\n    town: {type: text, about: Town, endings: [township, twp.]}\n"


@pytest.mark.parametrize(
    ("facts", "outcome"),
    [
        ("", "not_applicable"),
        ("height: 9 ft", "pass"),
        ("height: 11 ft", "fail"),
        ("height: 8 ft to 12 ft", "needs_info"),
        ("height: TBD", "needs_info"),
    ],
)
def test_a_fact_is_checked_only_if_it_is_stated(write, facts, outcome):
    assert finding(write, rule("height <= 10 ft", when="stated(height)"), facts).outcome.value == outcome


def test_a_fact_is_not_asked_for_just_to_see_whether_it_is_stated(write):
    report = check(write, rule("(if stated(height) then height else setback) <= 10 ft"))
    assert [gap.name for gap in report.findings[0].gaps] == ["setback"]


def test_stated_takes_only_a_fact(write):
    with pytest.raises(plancheck.InputError, match="own facts"):
        check(write, rule("stated(height + setback)"))


@pytest.mark.parametrize(
    ("town", "outcome"), [("Elm", "pass"), ("Elm Township", "pass"), ("ELM TWP.", "pass"), ("Elmtownship", "fail")]
)
def test_an_ending_is_dropped_from_a_text(write, town, outcome):
    law = POSTS + rule('town == "Elm"', kind="post")
    assert finding(write, law, more=f"  post:\n    P1: {{town: {town}}}\n").outcome.value == outcome
