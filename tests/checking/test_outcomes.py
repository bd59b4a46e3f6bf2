import pytest

from sheds import LAW, check, finding, rule


@pytest.mark.parametrize(
    ("facts", "outcome", "missing"),
    [
        ("heated: no", "not_applicable", ()),
        ("movable: yes, height: 1 ft", "not_applicable", ()),
        ("height: 9 ft", "pass", ()),
        ("height: 7 ft", "needs_info", ("heated",)),
        ("heated: yes", "needs_info", ("height",)),
        ("", "needs_info", ("heated", "height")),
        ("heated: yes, height: 7 ft", "fail", ()),
    ],
)
def test_outcomes_in_their_order(write, facts, outcome, missing):
    found = finding(write, rule("height >= 8 ft", when="heated", unless="movable"), facts)
    assert (found.outcome, found.missing) == (outcome, missing)


@pytest.mark.parametrize(
    ("require", "facts", "outcome", "missing"),
    [
        ("heated and wired", "heated: no", "fail", ()),
        ("heated or wired", "heated: yes", "pass", ()),
        ("(heated and wired) or height > 1 ft", "heated: no", "needs_info", ("height",)),
        ("if heated then height > 1 ft else setback > 1 ft", "heated: no", "needs_info", ("setback",)),
        ("if heated then height > 1 ft else height > 2 ft", "height: 3 ft", "pass", ()),
        ("site.gust < 90 mph", "", "needs_info", ("site.gust",)),
        ("height / setback < 2", "height: 3 ft, setback: 0 ft", "needs_review", ()),
        ("sqrt((height - setback) / 1 ft) < 2", "height: 3 ft, setback: 4 ft", "needs_review", ()),
        ("exp(height / 1 mm) > 2", "height: 3 ft", "needs_review", ()),
        ("height / setback < 2 or heated", "height: 3 ft, setback: 0 ft", "needs_info", ("heated",)),
        ("front_cladding == back_cladding", "", "needs_info", ("cladding",)),
        ("front_cladding == back_cladding", "front_cladding: turf", "needs_info", ("back_cladding",)),
        ("front_cladding == back_cladding", "cladding: board, back_cladding: turf", "fail", ()),
    ],
)
def test_three_valued_logic_names_only_what_still_matters(write, require, facts, outcome, missing):
    found = finding(write, rule(require), facts)
    assert (found.outcome, found.missing) == (outcome, missing)


def test_one_elements_lack_of_an_answer_leaves_the_others_alone(write):
    more = "    S2: {height: 4 ft, setback: 1 ft}\n    S3: {height: 1 ft, setback: 1 ft}\n    S4: {}"
    report = check(write, rule("height / setback < 2"), "height: 3 ft, setback: 0 ft", more)
    assert [found.outcome for found in report.findings] == ["needs_review", "fail", "pass", "needs_info"]


def test_outside_a_methods_range_is_neither_pass_nor_fail(write):
    body = rule("height < 10 ft", within="height > 0 ft and area <= 100 ft2")
    outside = finding(write, body, "height: 1 ft, area: 101 ft2")
    assert (outside.outcome, outside.reason.partition("needs ")[2]) == ("needs_review", "area <= 100 ft2.")
    assert finding(write, body, "height: 1 ft").missing == ("area",)


VENTS = "sum(area for vent where screened) >= 2 ft2"


@pytest.mark.parametrize(
    ("require", "vents", "outcome", "missing"),
    [
        (VENTS, "{A: {shed: S1, area: 1 ft2, screened: y}, B: {shed: S1, area: 1 ft2, screened: y}}", "pass", ()),
        (VENTS, "{A: {shed: S1, area: 9 ft2, screened: no}}", "fail", ()),
        (VENTS, "{A: {shed: S1, screened: yes}}", "needs_info", ("vent.A.area",)),
        (VENTS, "{A: {area: 9 ft2, screened: yes}}", "needs_info", ("vent.A.shed",)),
        (VENTS, "{A: {area: 9 ft2, screened: no}}", "fail", ()),
        (VENTS, "{A: {shed: none, area: 9 ft2, screened: yes}}", "fail", ()),
        ("all(screened for vent)", "none", "pass", ()),
        ("all(screened for vent)", "", "needs_info", ("elements.vent",)),
        ("all(screened for vent)", "{A: {shed: S1, screened: no}, B: {}}", "fail", ()),
        ("any(screened for vent)", "{A: {shed: S1, screened: yes}, B: {}}", "pass", ()),
        ("count(vent) == 2", "{A: {shed: S1}, B: {shed: S1}}", "pass", ()),
        ("max(area for vent) < 1 ft2", "none", "needs_review", ()),
        ("all(area < shed.area for vent)", "{A: {shed: S1, area: 1 ft2}}", "needs_info", ("area",)),
    ],
)
def test_related_elements(write, require, vents, outcome, missing):
    found = finding(write, rule(require), more=f"  vent: {vents}")
    assert (found.outcome, found.missing) == (outcome, missing)


DOUBTFUL = """\
values:
  shed:
    guess: {clause: "2", unit: ft, formula: 10 ft, evidence: unconfirmed}
"""


@pytest.mark.parametrize(
    ("require", "provisional"),
    [
        ("height < guess", True),
        ("height > guess", True),
        ("height < guess or heated", False),
        ("height > guess and not heated", False),
        ("height < (if heated then 9 ft else guess)", False),
    ],
)
def test_provisional_only_where_the_result_rests_on_the_doubt(write, require, provisional):
    report = check(write, DOUBTFUL + rule(require), "height: 8 ft, heated: yes")
    assert report.findings[0].provisional is provisional
    assert (report.verdict == "incomplete") is provisional


@pytest.mark.parametrize(
    ("facts", "gust", "verdict"),
    [
        ("setback: 5 ft, height: 10 ft, cladding: board", "90 mph", "complies"),
        ("setback: 4 ft", "90 mph", "does_not_comply"),
        ("setback: 5 ft, height: 10 ft", "90 mph", "incomplete"),
        ("setback: 5 ft, height: 10 ft, cladding: turf", "90 mph", "incomplete"),
        ("setback: 5 ft, height: 9 ft, cladding: board", "110 mph", "incomplete"),
        ("setback: 5 ft, height: 10 ft, cladding: board", "110 mph", "incomplete"),
    ],
)
def test_verdicts(write, facts, gust, verdict):
    assert check(write, LAW, facts, top=f"site: {{gust: {gust}}}").verdict == verdict


def test_a_building_to_which_no_rule_applies_does_not_comply_by_default(write):
    assert check(write, rule("heated", when="wired"), "wired: no").verdict == "incomplete"


def test_defaults_used_are_listed(write):
    [default] = check(write, LAW, more="    S2: {movable: no}").defaults
    assert (default.name, default.value, default.elements) == ("movable", False, ("S1",))


def test_the_figures_are_those_of_the_comparison_that_fails(write):
    found = finding(write, rule("setback >= 1 ft and 34 in <= height <= 38 in"), "setback: 2 ft, height: 1 m")
    assert (found.provided.value, found.provided.unit) == (pytest.approx(1 / 0.3048), "ft")
    assert found.limit.value == pytest.approx(38 / 12)
    assert found.figures.margin.value == pytest.approx(38 / 12 - 1 / 0.3048)
