import pytest

import plancheck
from sheds import LAW, building, pack

VALUES = """\
values:
  shed:
    small: {clause: "2", formula: area < 50 ft2}
    exempt: {clause: "2", formula: movable or small}
"""
BODY = LAW.replace("values:\n  shed:\n", VALUES).replace("unless: movable", "unless: exempt")
SHED = {"setback": "4 ft", "area": "100 ft2", "height": "9 ft", "cladding": "board", "heated": "yes", "wired": "yes"}


@pytest.fixture
def cited(write):
    write("sheds.yaml", pack(BODY))

    def cited(amendments, rule="setback", **facts):
        adoption = ", ".join(f"{{{amendment}}}" for amendment in amendments)
        town = f"format: 1\njurisdiction: town\nname: Town\nadopts: [{{pack: sheds.yaml, amendments: [{adoption}]}}]\n"
        stated = ", ".join(f"{name}: {value}" for name, value in (SHED | facts).items() if value)
        report = plancheck.check(
            write("b.yaml", building(stated)), jurisdiction=write("t.yaml", town), date="2035-01-01"
        )
        found = next(found for found in report.findings if found.rule == rule)
        return found.outcome, found.citation.amended_by

    return cited


@pytest.mark.parametrize(
    "exception",
    ["replace: setback, also_unless: not heated", "replace: exempt, formula: movable or small or not heated"],
)
@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({}, ("fail", None)),
        ({"setback": "5 ft"}, ("pass", None)),
        ({"setback": ""}, ("needs_info", None)),
        ({"heated": "no"}, ("not_applicable", "O")),
        ({"heated": "no", "movable": "yes"}, ("not_applicable", None)),
        ({"heated": ""}, ("needs_info", "O")),
        ({"heated": "", "setback": ""}, ("needs_info", "O")),
        ({"heated": "", "setback": "5 ft"}, ("pass", None)),
    ],
)
def test_a_new_exception_is_cited_where_it_settles_the_result_or_leaves_it_open(cited, exception, facts, expected):
    assert cited([f"{exception}, by: O"], **facts) == expected


@pytest.mark.parametrize("removal", ["replace: setback, unless: none", "replace: exempt, formula: small"])
@pytest.mark.parametrize(("movable", "by"), [("yes", "O"), ("no", None)])
def test_a_removed_exception_is_cited_where_it_would_have_served(cited, removal, movable, by):
    assert cited([f"{removal}, by: O"], movable=movable) == ("fail", by)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({}, ("fail", "O")),
        ({"setback": "9 ft"}, ("pass", "O")),
        ({"setback": ""}, ("needs_info", "O")),
        ({"heated": "no"}, ("fail", None)),
        ({"movable": "yes"}, ("not_applicable", None)),
    ],
)
def test_a_requirement_is_cited_where_it_changes_the_limit_shown(cited, facts, expected):
    assert cited(["replace: setback, require: setback >= (if heated then 6 ft else 60 in), by: O"], **facts) == expected


@pytest.mark.parametrize(("heated", "by"), [("yes", "O"), ("no", None)])
def test_a_value_is_cited_where_it_changes_the_limit_shown(cited, heated, by):
    taller = "replace: height_limit, formula: heights(cladding) + (if heated then 1 ft else 0 ft), by: O"
    assert cited([taller], "height", heated=heated) == ("pass", by)


def test_a_new_requirement_with_no_figure_is_cited_even_if_the_outcome_is_the_same(cited):
    first = "replace: setback, require: heated, by: First, from: 2031-01-01"
    assert cited([first, "replace: setback, require: wired, by: O, from: 2032-01-01"]) == ("pass", "First; O")


@pytest.mark.parametrize("change", ["clause: '9.9'", "title: Stand well back", "note: Measure to the eave."])
def test_a_new_clause_number_or_new_words_are_always_cited(cited, change):
    assert cited([f"replace: setback, {change}, by: O"], movable="yes") == ("not_applicable", "O")


@pytest.mark.parametrize(("heated", "expected"), [("yes", ("fail", "First")), ("no", ("not_applicable", "Second"))])
def test_each_of_two_ordinances_answers_for_its_own_part(cited, heated, expected):
    limit = "replace: setback, require: setback >= 6 ft, by: First, from: 2031-01-01"
    exception = "replace: setback, also_unless: not heated, by: Second, from: 2032-01-01"
    assert cited([limit, exception], heated=heated) == expected


def test_an_earlier_exception_does_not_take_the_credit_for_a_later_limit(cited):
    exception = "replace: setback, also_unless: not heated, by: First, from: 2031-01-01"
    limit = "replace: setback, require: setback >= 6 ft, by: Second, from: 2032-01-01"
    assert cited([exception, limit]) == ("fail", "Second")


@pytest.mark.parametrize(
    ("wired", "expected"), [("yes", ("fail", "First")), ("no", ("not_applicable", "First; Second"))]
)
def test_an_added_rule_always_cites_its_ordinance_and_a_later_one_only_where_it_bears(cited, wired, expected):
    added = "add: cold, clause: '9', title: Cold, for: shed, require: not heated, evidence: read, by: First"
    exception = "replace: cold, also_unless: not wired, by: Second, from: 2032-01-01"
    assert cited([added, exception], "cold", wired=wired) == expected


@pytest.mark.parametrize(("movable", "by"), [("yes", "O"), ("no", None)])
def test_the_old_rule_may_need_values_that_have_been_deleted(cited, movable, by):
    amendments = ["replace: setback, unless: none, by: O", "delete: [exempt, small], by: O"]
    assert cited(amendments, movable=movable) == ("fail", by)


@pytest.mark.parametrize(("cladding", "by"), [("sheet", "O"), ("board", None)])
def test_the_old_rule_may_need_a_table_that_has_been_deleted(cited, cladding, by):
    amendments = ["replace: height_limit, formula: 10 ft, by: O", "delete: heights, by: O"]
    assert cited(amendments, "height", cladding=cladding) == ("pass", by)


def test_the_old_rule_may_need_a_clause_that_has_been_deleted(cited):
    amendments = ["replace: setback, unless: none, by: O", "delete: clause 2, by: O"]
    assert cited(amendments, movable="yes") == ("fail", "O")


def test_an_ordinance_is_cited_if_the_old_rule_can_no_longer_be_worked_out(cited):
    amendments = ["replace: setback, unless: exempt > 5 ft, by: O", "replace: exempt, formula: 1 ft, unit: ft, by: O"]
    assert cited(amendments) == ("fail", "O")


def test_an_old_value_and_a_new_one_may_need_each_other(cited):
    first = "replace: exempt, formula: movable, by: First, from: 2031-01-01"
    second = "replace: small, formula: exempt, by: Second, from: 2032-01-01"
    assert cited([first, second]) == ("fail", "First")


def test_an_ordinance_may_give_a_table_other_keys(write):
    town = """\
format: 1
jurisdiction: town
name: Town
adopts:
  - pack: irc-2021
    amendments:
      - replace: live_loads
        by: Table
        keys: {use: {match: exact}, stories: {type: integer}}
        rows: [[deck, 1, 60 psf]]
      - {replace: design-live-load, by: Rule, require: "live_load >= live_loads(use, building.stories)"}
"""
    house = "format: 1\nbuilding: {stories: 1}\nelements: {design_load: {deck: {use: deck, live_load: 50 psf}}}\n"
    report = plancheck.check(write("b.yaml", house), jurisdiction=write("t.yaml", town))
    assert [found.outcome for found in report.findings if found.rule == "design-live-load"] == ["fail"]
