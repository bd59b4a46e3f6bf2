import pytest

import plancheck
from paths import ROOT
from sheds import building, check, finding, pack, rule

SPANS = """\
tables:
  spans:
    clause: Table 5
    evidence: read
    keys: {cladding: {match: exact}, area: {match: interpolate, unit: ft2}}
    columns: {greatest: {unit: ft}}
    rows:
      - [board, 100, 12]
      - [board, 200, 8]
      - [board, 300, 10]
      - [sheet, 100, 14]
      - [sheet, 300, 11]
      - {cladding: turf, area: 100, greatest: 9, evidence: unconfirmed}
      - {cladding: turf, area: 300, greatest: 7, evidence: unconfirmed}
"""


@pytest.mark.parametrize(
    ("require", "facts", "outcome"),
    [
        ("height >= 8 ft", "height: 8 ft min", "pass"),
        ("height > 8 ft", "height: 8 ft min", "needs_info"),
        ("height > 8 ft", "height: over 8 ft", "pass"),
        ("height <= 12 ft", "height: 8 ft min", "needs_info"),
        ("height < 8 ft", "height: 8 ft min", "fail"),
        ("height < 8 ft", "height: under 8 ft", "pass"),
        ("height < 8 ft", "height: 8 ft max", "needs_info"),
        ("height >= 9 ft", "height: 8 ft max", "fail"),
        ("7 ft <= height <= 9 ft", "height: 7 ft to 9 ft", "pass"),
        ("7 ft <= height <= 9 ft", "height: 7 ft to 10 ft", "needs_info"),
        ("height == 8 ft", "height: 7 ft to 9 ft", "needs_info"),
        ("height != 8 ft", "height: under 8 ft", "pass"),
        ("height * setback <= 40 ft2", "height: 8 ft max, setback: 5 ft max", "pass"),
        ("height - setback >= 3 ft", "height: 8 ft min, setback: 5 ft min", "needs_info"),
        ("area / height >= 10 ft", "area: 80 ft2 min, height: 4 ft to 8 ft", "pass"),
        ("area / height >= 10 ft", "area: 80 ft2 min, height: 8 ft max", "needs_info"),
        ("height + setback >= 5 ft", "height: 6 ft", "pass"),
        ("bays in [2, 3, 4]", "bays: 2 to 4", "pass"),
        ("bays >= 3", "bays: over 2", "pass"),
        ("height >= (if heated then 8 ft else 7 ft)", "height: 6 ft", "fail"),
        ("height >= (if heated then 8 ft else 7 ft)", "height: 8 ft", "pass"),
        ("height >= (if heated then 8 ft else 7 ft)", "height: 7.5 ft", "needs_info"),
        ('height >= (if heated then 8 ft else review("Ask."))', "height: 6 ft", "needs_info"),
        ("height <= min(9 ft, setback)", "height: 10 ft", "fail"),
        ('cladding != "turf"', "cladding: board or sheet", "pass"),
        ('cladding == "board"', "cladding: board or sheet", "needs_info"),
        ('cladding in ["board", "sheet", "turf"]', "", "pass"),
        ("(heated and height > 9 ft) or (not heated and height > 8 ft)", "height: 10 ft", "pass"),
        ("(if heated then 9 ft else 5 ft) > (if heated then 8 ft else 4 ft)", "", "pass"),
        ("height > 8 ft or not height > 8 ft", "", "pass"),
        ("height <= spans(cladding, area)", "height: 7 ft, area: 300 ft2", "pass"),
        ("height <= spans(cladding, area)", "height: 15 ft, area: 100 ft2 to 300 ft2", "fail"),
        ("height <= spans(cladding, area)", "height: 8 ft, area: 300 ft2", "needs_info"),
        # The ends allow 12 ft and 10 ft, and the middle only 8 ft.
        ("height <= spans(cladding, area)", "height: 9 ft, cladding: board, area: 100 ft2 to 300 ft2", "needs_info"),
        ("height <= spans(cladding, area)", "height: 5 ft, cladding: board, area: 100 ft2 min", "needs_info"),
        ("height <= spans(cladding, area)", "height: 5 ft, area: 400 ft2", "needs_review"),
    ],
)
def test_a_rule_is_decided_only_where_all_possible_values_agree(write, require, facts, outcome):
    found = finding(write, SPANS + rule(require), facts)
    assert found.outcome == outcome
    assert bool(found.missing) == (outcome == "needs_info")


def test_a_result_over_several_rows_is_as_firm_as_the_least_firm(write):
    body = SPANS + rule("height <= spans(cladding, area)")
    assert finding(write, body, "height: 7 ft, area: 300 ft2").provisional
    assert not finding(write, body, "height: 7 ft, area: 300 ft2, cladding: board or sheet").provisional


def test_a_pass_is_shown_at_its_worst_and_a_failure_at_its_best(write):
    body = rule("height >= (if heated then 8 ft else 7 ft)")
    passed, failed = (finding(write, body, f"height: {text}") for text in ("9 ft to 10 ft", "5 ft to 6 ft"))
    assert (passed.provided.value, passed.limit.value) == pytest.approx((9, 8))
    assert (failed.provided.value, failed.limit.value) == pytest.approx((6, 7))


def test_a_measurement_is_open_within_its_tolerance_and_shown_as_measured(write):
    assert finding(write, rule("height >= 8 ft"), "height: 96.2 in ± 0.5 in").outcome == "needs_info"
    assert finding(write, rule("height >= 8 ft"), "height: 9 ft ± 0.5 in").provided.value == pytest.approx(9)


@pytest.mark.parametrize(
    ("require", "vents", "outcome"),
    [
        ("sum(area for vent) >= 3 ft2", "{A: {shed: S1, area: 3 ft2}, B: {shed: S1}}", "pass"),
        ("sum(area for vent) >= 3 ft2", "{A: {shed: S1, area: 3 ft2}, B: {area: 1 ft2}}", "pass"),
        ("sum(area for vent) >= 3 ft2", "{A: {shed: S1, area: 1 ft2}, B: {area: 1 ft2 max}}", "fail"),
        ("sum(area for vent) >= 3 ft2", "{A: {shed: S1, area: 1 ft2}, B: {area: 2 ft2}}", "needs_info"),
        ("min(area for vent) >= 3 ft2", "{A: {shed: S1, area: 1 ft2}, B: {shed: S1}}", "fail"),
        ("min(area for vent where screened) >= 3 ft2", "{A: {shed: S1, area: 1 ft2}}", "needs_info"),
        ("count(vent where screened) <= 2", "{A: {shed: S1}, B: {shed: S1}}", "pass"),
    ],
)
def test_related_elements_bound_their_total(write, require, vents, outcome):
    assert finding(write, rule(require), more=f"  vent: {vents}\n").outcome == outcome


BOUNDED = "    gap: {unit: ft2, at_most: [area, shed.area / 10], about: Clear opening}\n"


def test_one_fact_bounds_another_and_proves_no_more_than_that(write):
    def outcome(vent, shed=""):
        body = BOUNDED + rule("gap >= 2 ft2", kind="vent")
        found = finding(write, body, shed, f"  vent: {{A: {{shed: S1, {vent}}}}}\n")
        return found.outcome, found.missing

    assert outcome("area: 1 ft2") == outcome("", "area: 19 ft2") == ("fail", ())
    assert outcome("area: 50 ft2") == outcome("") == ("needs_info", ("gap",))
    assert outcome("area: 50 ft2, gap: 3 ft2") == ("pass", ())


def test_a_condition_settles_a_yes_that_is_not_stated_and_never_a_no(write):
    def outcome(vent):
        body = "    wide: {type: boolean, yes_if: area > 4 ft2, about: Wide}\n" + rule("wide", kind="vent")
        found = finding(write, body, more=f"  vent: {{A: {{shed: S1, {vent}}}}}\n")
        return found.outcome, found.missing

    assert outcome("area: 5 ft2") == ("pass", ())
    assert outcome("area: 1 ft2") == outcome("") == ("needs_info", ("wide",))
    assert outcome("area: 5 ft2, wide: no") == ("fail", ())


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ("    gap: {unit: ft2, yes_if: area > 1 ft2, about: Gap}\n", "Only a yes-or-no fact"),
        ("    gap: {unit: ft2, at_most: aera, about: Gap}\n", "Did you mean 'area'"),
        ("    gap: {unit: ft, at_most: area, about: Gap}\n", "where a length is needed"),
        ("    a: {unit: ft, at_most: b, about: A}\n    b: {unit: ft, at_least: a, about: B}\n", "form a cycle"),
    ],
)
def test_a_slip_in_a_bound_is_refused_with_its_line(write, facts, words):
    with pytest.raises(plancheck.InputError, match=rf"sheds.yaml:2\d: .*{words}"):
        check(write, facts + rule("heated"))


def test_a_decision_on_a_failure_by_bound_goes_stale_when_the_bound_moves(run, write):
    law = write("sheds.yaml", pack(BOUNDED + rule("gap >= 2 ft2", kind="vent")))

    def status(area):
        path = write("b.yaml", building(more=f"  vent: {{A: {{shed: S1, area: {area}}}}}\n"))
        return path, [own["status"] for own in run("check", path, "-p", law, "--format", "json").json["decisions"]]

    path, _ = status("1.9 ft2")
    run(
        "decide",
        path,
        "-p",
        law,
        "--rule",
        "it",
        "--element",
        "A",
        "--accept",
        "--by",
        "A. Reviewer",
        "--reason",
        "Near",
    )
    assert [status(area)[1] for area in ("1.9 ft2", "0.2 ft2")] == [["current"], ["stale"]]


def test_files_narrow_each_other_and_may_not_contradict(write):
    def outcome(*heights):
        files = [write(f"{at}.yaml", building(f"height: {text}")) for at, text in enumerate(heights)]
        return (
            plancheck.check(files, packs=write("sheds.yaml", pack(rule("7 ft <= height <= 9 ft")))).findings[0].outcome
        )

    assert outcome("7 ft min", "9 ft max") == outcome("6 ft min", "8 ft") == "pass"
    with pytest.raises(plancheck.InputError, match="is 6 ft here, but 7 ft min"):
        outcome("7 ft min", "6 ft")


@pytest.mark.parametrize(
    ("gust", "outcome"), [("80 mph max", "pass"), ("80 mph min", "needs_info"), ("under 99 mph", "pass")]
)
def test_a_jurisdictions_value_is_the_floor_of_a_stated_range(write, gust, outcome):
    write("sheds.yaml", pack(rule("90 mph <= site.gust <= 100 mph")))
    town = write(
        "town.yaml", "format: 1\njurisdiction: t\nname: T\nadopts: [{pack: sheds.yaml}]\nsite: {gust: 90 mph}\n"
    )
    report = plancheck.check(write("b.yaml", building(top=f"site: {{gust: {gust}}}")), jurisdiction=town)
    assert report.findings[0].outcome == outcome


def test_a_pass_that_may_not_apply_is_counted_apart(run, write):
    law = write("sheds.yaml", pack(rule("height <= 9 ft", when="heated")))
    path = write("b.yaml", building("height: 8 ft", "    S2: {height: 8 ft, heated: yes}\n"))
    assert "1 pass, 1 more would pass if they apply" in run("check", path, "-p", law).words
    findings = plancheck.check(path, packs=law).findings
    assert [(found.outcome, found.may_not_apply) for found in findings] == [("pass", True), ("pass", False)]


@pytest.mark.parametrize(
    ("height", "outcome"),
    [("914 mm", "pass"), ("914.2 mm", "pass"), ("0.914 m min", "pass"), ("913 mm", "fail"), ("35.99 in", "fail")],
)
def test_the_printed_metric_figure_meets_its_limit(write, height, outcome):
    body = "metric_figures: {36 in: 914 mm}\n" + rule("height >= 3 ft")
    assert finding(write, body, f"height: {height}").outcome == outcome


def test_no_metric_figure_is_assumed_where_a_code_prints_none(write):
    assert finding(write, rule("height >= 3 ft"), "height: 914 mm").outcome == "fail"


@pytest.mark.parametrize(
    "window",
    ["clear_area: 3.33 ft2", "clear_width: 20 in, clear_height: 24 in", "width: 24 in, height: 24 in"],
)
def test_a_small_escape_opening_fails_whichever_limit_applies(write, window):
    path = write("b.yaml", f"format: 1\nelements: {{window: {{W1: {{escape_opening: yes, {window}}}}}}}\n")
    failures = plancheck.check(path, packs="irc-2021").findings_with(plancheck.Outcome.FAIL)
    assert "R310.2.1" in [found.citation.clause for found in failures]


def test_the_codes_own_millimetres_add_no_failure_to_the_farmhouse(run, write):
    answers = """
        format: 1
        elements:
          guard: {deck-guard: {height: 914 mm}}
          door: {front-door: {clear_height: 1981 mm}}
          stair: {main-stair: {width: 914 mm}}
    """
    result = run("check", ROOT / "examples/farmhouse.yaml", "--answers", write("a.yaml", answers), "--format", "json")
    assert [own["rule"] for own in result.json["corrections"]] == ["stair-riser-height"]


@pytest.mark.parametrize(("height", "outcome"), [("8 ft", "pass"), ("9 ft", "needs_info"), ("11 ft", "fail")])
def test_free_text_that_is_not_stated_is_asked_for_only_if_it_matters(write, height, outcome):
    limit = 'height <= (if site.county in ["Ash", "Elm"] then 10 ft else 8 ft)'
    assert finding(write, rule(limit), f"height: {height}").outcome == outcome
