import pytest

import plancheck
from plancheck import InputError
from plancheck.law.library import Library
from sheds import building, pack, place, rule

SHED = "setback: 5 ft, height: 9 ft, cladding: board"


@pytest.fixture
def check(write):
    write("sheds.yaml", pack())

    def check(text, date="2033-01-01", facts=SHED, top=""):
        house = write("b.yaml", building(facts, top=top))
        return plancheck.check(house, jurisdiction=write("town.yaml", text), date=date)

    return check


def of(report, rule):
    return next(found for found in report.findings if found.rule == rule)


STRICTER = "replace: setback, by: Ordinance 1, from: 2032-07-01, until: 2034-12-31, require: setback >= 6 ft"


@pytest.mark.parametrize(
    ("date", "outcome", "by"),
    [
        ("2032-06-30", "pass", None),
        ("2032-07-01", "fail", "Ordinance 1"),
        ("2034-12-31", "fail", "Ordinance 1"),
        ("2035-01-01", "pass", None),
    ],
)
def test_an_amendment_holds_between_its_dates_and_is_cited_beside_the_clause(check, date, outcome, by):
    found = of(check(place(STRICTER), date), "setback")
    assert (found.outcome, found.citation.clause, found.citation.amended_by) == (outcome, "3.1", by)


def test_the_permit_date_is_used_unless_a_date_is_given(check):
    permit = "project: {permit_date: 2031-02-03}"
    assert of(check(place(STRICTER), None, top=permit), "setback").outcome == "pass"
    assert of(check(place(STRICTER), "2033-01-01", top=permit), "setback").outcome == "fail"


def test_a_later_amendment_takes_the_place_of_an_earlier_one(check):
    later = "replace: setback, by: Ordinance 2, from: 2032-08-01, require: setback >= 7 ft"
    assert of(check(place(later, STRICTER)), "setback").limit.value == 7


@pytest.mark.parametrize(
    ("amendment", "cladding", "outcome", "by"),
    [
        ("replace: height_limit, formula: 8 ft", "board", "fail", "O"),
        ("replace: heights, row: {cladding: board, greatest: 8 ft}", "board", "fail", "O"),
        ("replace: heights, row: {cladding: board, greatest: 8 ft}", "sheet", "pass", None),
        ("add: heights, row: [turf, 20]", "turf", "pass", "O"),
        ("delete: heights, row: {cladding: board}", "board", "needs_review", "O"),
        ("replace: height, also_unless: setback > 1 ft", "board", "not_applicable", "O"),
        ("replace: height, review: Ask the official.", "board", "needs_review", "O"),
    ],
)
def test_values_rows_and_exceptions_can_be_amended(check, amendment, cladding, outcome, by):
    found = of(check(place(f"{amendment}, by: O"), facts=SHED.replace("board", cladding)), "height")
    assert (found.outcome, found.citation.amended_by) == (outcome, by)


def test_rules_can_be_added_and_deleted(check):
    added = "add: cold, by: O, clause: '9', title: Cold, for: shed, require: not heated, evidence: read"
    report = check(place(added, "delete: [wind, height], by: O"))
    assert [(found.rule, found.citation.amended_by) for found in report.findings] == [("setback", None), ("cold", "O")]


def test_a_child_inherits_and_amends_further(check, write):
    write("county.yaml", place(STRICTER, "delete: wind, by: County 2", name="county"))
    child = place("replace: setback, by: Town 5, unless: none", period="", more="parent: county.yaml")
    report = check(child, facts=SHED + ", movable: yes")
    assert (of(report, "setback").outcome, len(report.findings)) == ("fail", 2)
    assert of(report, "setback").citation.amended_by == "Ordinance 1; Town 5"
    with pytest.raises(InputError, match="Nothing is in force"):
        check(child, "2030-01-01")


ROW = "replace: heights, by: O, row: {cladding: board, greatest: 8 ft}"


@pytest.mark.parametrize(
    ("amendments", "message", "line"),
    [
        (["replace: setbak, by: O, require: heated"], "has nothing to change.*Did you mean 'setback'", 8),
        (["delete: setbak, by: O, from: 2099-01-01"], "has nothing to change", 8),
        ([STRICTER, STRICTER.replace("6 ft", "7 ft")], "clashes with the one at .*town.yaml:8", 9),
        (["delete: wind, by: O", "replace: wind, by: P, title: New"], "clashes with the one at .*town.yaml:8", 9),
        ([ROW, ROW.replace("8 ft", "7 ft")], "town.yaml:8 changes this row", 9),
        ([ROW.replace("board", "turf")], "no row with these keys", 8),
        (["replace: setback, require: heated"], "does not name its ordinance", 8),
        (["replace: setback, by: O, requires: heated"], "Did you mean 'require'", 8),
        (["replace: setback, by: O, require: setback > 3"], "plain number", 8),
        (["add: setback, by: O, require: heated"], "already a rule", 8),
    ],
)
def test_a_faulty_amendment_points_at_its_line(check, amendments, message, line):
    with pytest.raises(InputError, match=message) as error:
        check(place(*amendments))
    assert error.value.problems[0].source[1:2] == (line,)


def test_a_date_with_nothing_in_force_points_at_the_adoption(check):
    with pytest.raises(InputError, match=r"town.yaml:5: Nothing is in force in Town on 2030-12-31"):
        check(place(), "2030-12-31")


def test_an_adoption_with_no_known_date_says_so(check):
    assert "No date is known" in check(place(period="")).notes[0]


@pytest.mark.parametrize(
    ("stated", "used", "told"),
    [
        ("", ("110 mph", "2000 psf"), 0),
        ("gust: 90 mph, soil: 3000 psf", ("110 mph", "2000 psf"), 2),
        ("gust: 120 mph, soil: 1500 psf", ("120 mph", "1500 psf"), 0),
    ],
)
def test_the_stricter_site_value_is_used_and_a_laxer_one_is_told_so(check, stated, used, told):
    site = "site: {gust: {value: 110 mph, by: Ordinance 9}, soil: 2000 psf}"
    report = check(place(more=site), top=f"site: {{{stated}}}")
    [element] = report.building.elements["site"]
    assert (element.stated["gust"], element.stated["soil"]) == used
    assert sum("is laxer than" in note for note in report.notes) == told


def test_a_confirmation_holds_until_something_behind_the_rule_changes(check, run, write):
    doubtful = pack().replace("Table 4\n    evidence: read", "Table 4\n    evidence: unconfirmed")
    write("sheds.yaml", doubtful)
    assert of(check(place()), "height").provisional
    confirm = ("confirm", "-j", write("town.yaml", place()), "--date", "2033-01-01")
    assert "[ ] board 10" in run(*confirm).words
    assert run(*confirm, "--rule", "height", "--by", "Examiner").code == 2
    assert run(*confirm, "--rule", "height", "--by", "Examiner: no", "--printing", "2").code == 0
    assert not of(check(place()), "height").provisional
    assert not of(check(place(STRICTER)), "height").provisional
    write("sheds.yaml", doubtful.replace("[sheet, 12]", "[sheet, 13]"))
    report = check(place())
    assert of(report, "height").provisional
    assert "has lapsed" in report.notes[0]


def test_own_files_load_by_id_from_a_configured_folder(run, write, monkeypatch):
    write("law/sheds.yaml", pack())
    town = write("law/places/town.yaml", place(STRICTER, "delete: wind, by: Ordinance 2").replace(".yaml", ""))
    monkeypatch.setenv("PLANCHECK_PATH", str(town.parent.parent))
    assert "town: Town sheds, from 2031-01-01, with 2 amendment(s)" in run("jurisdictions").words
    rules = run("rules", "--jurisdiction", "town", "--date", "2033-01-01").words
    assert "[setback, read] amended by Ordinance 1 (from 2032-07-01)" in rules
    assert "[wind] deleted by Ordinance 2" in rules


IN_TOWN = rule("setback >= 6 ft", when='site.zone == "town"')
IN_COUNTRY = rule("height <= 8 ft", when='site.zone == "country"').replace("rules:\n  - id: it", "  - id: other")


@pytest.mark.parametrize(
    ("law", "set_by_town", "stated", "verdict", "told"),
    [
        (IN_TOWN, "country", "town", "does_not_comply", "asks more of this building, and is used"),
        (IN_TOWN, "town", "country", "does_not_comply", "asks no more of this building, and is not used"),
        (IN_TOWN + IN_COUNTRY, "town", "country", "incomplete", "unknown until they agree"),
    ],
)
def test_the_rules_say_which_site_value_is_stricter_where_the_vocabulary_does_not(
    check, write, law, set_by_town, stated, verdict, told
):
    write("sheds.yaml", pack(law))
    report = check(place(more=f"site: {{zone: {set_by_town}}}"), top=f"site: {{zone: {stated}}}")
    assert report.verdict == verdict
    assert told in report.notes[0]


def test_a_pack_outside_its_dates_is_named(check):
    report = check(place(more="  - {pack: moab-strawbale, from: 2040-01-01}\n"))
    assert "moab-strawbale is not applied on 2033-01-01: Town adopts it from 2040-01-01." in report.notes


def test_the_worksheet_lists_an_unconfirmed_site_value(run, write):
    write("sheds.yaml", pack(rule("height <= 9 ft")))
    town = write("town.yaml", place(more="site: {gust: {value: 110 mph, evidence: unconfirmed}}"))
    assert "[ ] gust = 110 mph" in run("confirm", "-j", town, "--date", "2033-01-01").out


def test_a_resubmittal_does_not_resolve_a_correction_by_moving_its_date(run, write):
    write("sheds.yaml", pack())
    write("town.yaml", place(STRICTER))
    old, new = (
        write(f"{day}.yaml", building(SHED, top=f"project: {{jurisdiction: town.yaml, permit_date: {day}}}"))
        for day in ("2033-01-01", "2031-06-01")
    )
    assert [entry["status"] for entry in run("compare", old, new, "-f", "json").json["corrections"]] == ["unsettled"]
    assert "The law has changed. Before: Town on 2033-01-01" in run("compare", old, new).words


@pytest.mark.parametrize(
    "text",
    [
        "Format: 1\nJurisdiction: oregon\nName: Ours\nParent: oregon\n",
        "# Ours\n---\n  format: 1\n  jurisdiction: oregon\n  name: Ours\n  parent: oregon\n",
        '{"format": 1, "jurisdiction": "oregon", "name": "Ours", "parent": "oregon"}',
        'format: 1\n"jurisdiction": oregon\nname: Ours\n"parent": oregon\n',
    ],
)
def test_a_file_takes_the_place_of_a_shipped_one_however_it_is_laid_out(tmp_path, text):
    (tmp_path / "ours.yaml").write_text(text)
    place = Library([tmp_path]).jurisdiction("oregon")
    assert (place.place.name, place.parent) == ("Ours", "oregon")
