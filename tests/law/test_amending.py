import pytest

import plancheck
from paths import ROOT
from plancheck import InputError
from plancheck.law.library import Library
from plancheck.reports.rendering import render
from sheds import LAW, building, pack, place, rule

SHED = "setback: 5 ft, height: 9 ft, cladding: board"
MORE = """\
  - {id: gable, clause: "4.1.2", title: Gable, for: shed, require: height <= height_limit + 1 ft, evidence: read}
  - {id: both, clause: "3.1 and 6.1", title: Both, for: shed, require: setback > 1 ft, evidence: read}
obligations:
  - {id: plan, clause: "3.1.1", title: A site plan, category: submittal, evidence: read, raises: drawn}
  - {id: stamp, clause: "8", title: A stamp, category: submittal, evidence: read, after: drawn}
"""


@pytest.fixture
def check(write):
    write("sheds.yaml", pack(LAW + MORE))

    def check(*amendments, facts=SHED, gust="90 mph", packs=(), **keys):
        house = write("b.yaml", building(facts, top=f"site: {{gust: {gust}}}"))
        town = write("town.yaml", place(*amendments, **keys))
        return plancheck.check(house, jurisdiction=town, packs=packs, date="2033-01-01")

    return check


def outcomes(report):
    return {found.rule: found.outcome for found in report.findings}


def of(report, name):
    return next(found for found in report.findings if found.rule == name)


@pytest.mark.parametrize(("more", "outcome"), [("heated: no", "not_applicable"), ("heated: yes", "fail")])
def test_also_when_narrows_a_rule(check, more, outcome):
    amendment, facts = "replace: wind, also_when: heated, by: O", f"height: 10 ft, {more}"
    assert outcomes(check(amendment, facts=facts, gust="120 mph"))["wind"] == outcome
    assert outcomes(check(amendment, facts=facts))["wind"] == "not_applicable"


def test_a_jurisdiction_renumbers_and_then_amends_by_the_new_number(check):
    report = check("delete: clause 7.10, by: O", period="renumber: {'4': '7'}")
    citation = of(report, "gable").citation
    assert (citation.clause, citation.amended_by) == ("7.1.2", "Town (renumbered from 4.1.2); O")
    assert "height" not in outcomes(report)


@pytest.mark.parametrize(
    ("target", "gone"),
    [
        ("clause 4.1", {"gable"}),
        ("clause 4", {"gable", "height"}),
        ("clause 4.2 to 5", {"height", "wind"}),
        ("[clause 5, gable]", {"gable", "wind"}),
        ("clause 4, except: gable", {"height"}),
        ("clause 3 to 6, except: [clause 4.10, plan]", {"setback", "gable", "wind", "both"}),
        ("clause 3.1 only", {"setback"}),
    ],
)
def test_a_clause_is_deleted_with_all_its_rules(check, target, gone):
    report = check(f"delete: {target}, by: O")
    assert {"setback", "height", "wind", "gable", "both"} - outcomes(report).keys() == gone


def test_what_rests_on_a_deleted_clause_goes_to_review(check):
    for clause, name in (("4.10", "gable"), ("Table 4", "height"), ("6.1", "both")):
        found = of(check(f"delete: clause {clause}, by: O"), name)
        assert (found.outcome, found.reason.split(",")[0]) == ("needs_review", f"O deletes {clause}")


def test_a_deleted_clause_leaves_no_value_or_table_and_its_ids_are_free(check):
    again = "add: height, by: O, clause: '4', title: New, for: shed, require: height < 8 ft, evidence: read"
    report = check(again, "delete: clause 4, by: O")
    assert (report.law.values, report.law.tables, outcomes(report)["height"]) == ({}, {}, "fail")


def test_a_clause_is_changed_in_all_its_rules(check):
    report = check("replace: clause 4, evidence: unconfirmed, by: O")
    assert {found.rule for found in report.findings if found.provisional} == {"height", "gable"}


@pytest.mark.parametrize(
    ("target", "open_rules"),
    [
        ("clause 4.10", {"height", "gable"}),
        ("clause Table 4", {"height", "gable"}),
        ("clause 5", {"wind"}),
        ("clause 5, unchanged: when", set()),
        ("clause 5.1.7", {"wind"}),
        ("clause 3.1, except: both", {"setback"}),
        ("setback", {"setback"}),
        ("clause 99", set()),
    ],
)
def test_a_change_that_is_not_encoded_goes_to_review(check, target, open_rules):
    report = check(f"not_encoded: {target}, about: New figures, by: Ordinance 7")
    reviews = report.findings_with(plancheck.Outcome.NEEDS_REVIEW)
    assert {found.rule for found in reviews} == open_rules
    assert all("Ordinance 7 amends" in found.reason and "is not encoded" in found.reason for found in reviews)
    assert report.law.omissions[-1].about == "The change made by Ordinance 7: New figures"


def test_an_exception_of_the_model_code_is_not_trusted_in_an_amended_clause(check):
    report = check("not_encoded: clause 3.1, by: O", facts="movable: yes")
    assert outcomes(report)["setback"] == "needs_review"
    assert "O amends 3.1" in report.obligations[0].title


def test_a_change_that_is_not_encoded_reaches_other_packs_of_the_same_code(check, write):
    text = pack(rule("height <= 20 ft")).replace("pack: sheds", "pack: more")
    for edition, outcome in (("2030", "needs_review"), ("2024", "pass")):
        more = write("more.yaml", text.replace("2030", edition))
        assert outcomes(check("not_encoded: clause 1, by: O", packs=more))["it"] == outcome


def test_a_town_can_encode_what_its_county_did_not(check, write):
    write("county.yaml", place("not_encoded: clause 3.1, by: County 1", name="county"))
    report = check("replace: setback, by: O, require: setback >= 6 ft", more="parent: county.yaml")
    assert (outcomes(report)["setback"], outcomes(report)["both"]) == ("fail", "needs_review")


def test_an_adjusted_fact_reaches_every_rule_of_every_pack(check, write):
    more = write("more.yaml", pack(rule("site.gust < 105 mph")).replace("pack: sheds", "pack: more"))
    report = check("adjust: site.gust, formula: 'max(gust, 110 mph)', by: O", facts="height: 10 ft", packs=more)
    assert (outcomes(report)["wind"], outcomes(report)["it"]) == ("fail", "fail")
    assert (of(report, "it").provided.value, of(report, "it").citation.amended_by) == (pytest.approx(110), "O")


def test_an_ordinance_that_adjusts_a_fact_is_cited_though_it_also_adds_an_idle_exception(check):
    amendments = "adjust: site.gust, formula: 'max(gust, 110 mph)', by: O", "replace: wind, also_unless: movable, by: O"
    finding = of(check(*amendments, facts="height: 10 ft, movable: no"), "wind")
    assert (finding.outcome, finding.citation.amended_by) == ("fail", "O")


def test_a_fact_that_falls_back_on_an_adjusted_one_is_adjusted(check, write):
    write("sheds.yaml", pack(rule('front_cladding == "sheet"')))
    adjustment = """adjust: shed.cladding, formula: 'if cladding == "board" then "sheet" else cladding', by: O"""
    assert [outcomes(check(adjustment, facts=f"cladding: {word}"))["it"] for word in ("board", "turf")] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(
    ("amendment", "message"),
    [
        ("delete: height_limit", r"breaks the rule '\w+' \(at .*sheds.yaml:\d+\).*as well"),
        ("delete: heights", "breaks the value 'shed.height_limit'"),
        ("replace: height_limit, unit: ft2, formula: 3 ft2", "breaks the rule"),
        ("replace: height, require: none", "either require or review"),
        ("replace: height, for: vent", "breaks the rule 'height'"),
        ("replace: height, title: none", "'title' is missing"),
        ("replace: heights, columns: {greatest: {unit: psf}}", "breaks the value"),
        ("delete: plan", "No obligation in force raises 'drawn'"),
        ("delete: clause 3.1.1", "No obligation in force raises 'drawn'"),
        ("delete: clause 44", "nothing in the pack cites '44'"),
        ("delete: clause 5 to 4", "not a run of clauses"),
        ("delete: clause 4, except: gabel", "Did you mean 'gable'"),
        ("delete: wind, except: gable", "'except' has no meaning"),
        ("adjust: site.gusts, formula: 1 mph", "Did you mean 'gust'"),
        ("adjust: gust, formula: 1 mph", "Add 'for'"),
        ("adjust: site.gust, formula: 1 ft", "Check the units"),
        ("replace: setback, require: 'setback > 1,500 m'", "1,500 m"),
    ],
)
def test_an_error_points_at_the_amendment_that_caused_it(check, amendment, message):
    with pytest.raises(InputError, match=message) as error:
        check("replace: wind, title: Sound, by: O", f"{amendment}, by: O")
    assert {(problem.source.file[-9:], problem.source.line) for problem in error.value.problems} == {("town.yaml", 9)}


def test_an_error_in_a_shipped_state_is_blamed_on_the_town_under_it(write):
    text = "format: 1\njurisdiction: t\nname: T\nparent: oregon\nadopts:\n  - pack: irc-2021\n    amendments:\n"
    town = write("t.yaml", text + "      - {delete: stair.required_width, by: O}\n")
    with pytest.raises(InputError, match="jurisdictions/oregon") as error:
        Library().law(jurisdiction=str(town))
    assert {problem.source[:2] for problem in error.value.problems} == {(str(town), 8)}


@pytest.mark.parametrize(
    ("require", "limit"),
    [
        ("area <= 1,000 sf", 1000),
        ("area <= 1,250,500 sf", 1250500),
        ("area <= max(1,200 sf, 1,100 sf)", 1200),
        ("area <= min(1,050, 2000) * 1 sf", 1050),
        ("area <= max(1,200) * 1 sf", 200),
    ],
)
def test_a_comma_may_mark_thousands_in_a_formula(check, write, require, limit):
    write("sheds.yaml", pack(rule(require)))
    assert of(check(facts="area: 5 sf"), "it").limit.value == pytest.approx(limit)


def test_the_list_of_rules_gives_what_an_amendment_must_name(run, write):
    sheds = write("sheds.yaml", pack(LAW + MORE))
    words = run("rules", "--pack", sheds).words
    assert "[setback, read] for: shed unless: movable require: setback >= 5 ft" in words
    assert "[value shed.height_limit] formula: heights(cladding)" in words
    assert "[table heights] keys: cladding columns: greatest" in words
    assert "[obligation plan]" in words
    [value] = run("rules", "--pack", sheds, "--format", "json").json["values"]
    assert (value["name"], value["unit"], value["formula"]) == ("height_limit", "ft", "heights(cladding)")


def test_a_town_may_delete_what_its_county_has_deleted_but_not_change_it(check, write):
    write("county.yaml", place("delete: clause 5, by: County 1", name="county"))
    assert "wind" not in outcomes(check("delete: wind, by: O", more="parent: county.yaml"))
    with pytest.raises(InputError, match=r"town.yaml:8: .* is deleted at .*county.yaml:8"):
        check("replace: wind, title: New, by: O", more="parent: county.yaml")


def test_nothing_of_a_shipped_code_passes_where_all_of_it_is_amended(write):
    text = place("not_encoded: clause R101 to R999, by: O").replace("sheds.yaml", "irc-2021")
    house = ROOT / "examples/farmhouse.yaml"
    town = write("town.yaml", text)
    report = plancheck.check(house, jurisdiction=town, packs="irc-2021-structure", date="2033-01-01")
    of_the_code = [found for found in report.findings if not found.citation.is_own_check]
    assert len(of_the_code) > 100
    assert {found.outcome for found in of_the_code} == {"needs_review"}
    assert "is not encoded" in render(report, "html").decode()


@pytest.mark.parametrize(("more", "listed"), [("", False), (", except: [gable]", True)])
def test_what_a_pack_leaves_out_of_a_clause_goes_once_nothing_is_left_of_the_clause(write, check, more, listed):
    omissions = 'not_encoded: [{clause: "4.7", about: Dormers}, {clause: "9", about: Paint}]\n'
    write("sheds.yaml", pack(LAW + MORE + omissions))
    left_out = [omission.about for omission in check(f"delete: clause 4, by: O{more}").not_checked]
    assert ("Dormers" in left_out, "Paint" in left_out) == (listed, True)


def test_a_chapter_that_a_place_replaces_is_named_in_full_among_the_limits_of_the_check(check):
    report = check("delete: wind, by: O", more="not_encoded: [{clause: Chapter 5, about: The town's own wind code}]")
    summary = " ".join(render(report, "text").decode().partition("Not checked\n")[0].split())
    assert "Not checked in Chapter 5: the town's own wind code." in summary
