"""Input that could be taken for something that passes is read rightly, left open or refused."""

import openpyxl
import pytest

import plancheck
from plancheck.errors import Refusal
from plancheck.quantities.reading import read_as
from plancheck.quantities.units import read_unit
from sheds import building, check, finding, pack, rule

LOW = rule("height <= 9 ft")
BOARDED = rule('front_cladding == "board"')


@pytest.fixture
def checked(write):
    """Checks files, given by name and text, against one rule."""
    return lambda law, files: plancheck.check(
        [write(name, text) for name, text in files.items()], packs=write("law.yaml", pack(law))
    )


def outcomes(report):
    return {found.element: found.outcome for found in report.findings}


@pytest.mark.parametrize(
    ("text", "unit", "advice"),
    [
        ('11/2"', "in", "1 1/2 in"),
        ("31⁄2 in", "in", "1 1/2 in"),
        ("1,200 N/mm2", "MPa", "1200 or 1.200"),
        ("4/12", "deg", "4:12"),
        ("4/12 deg", "deg", "4:12"),
        ("1/12 %", "%", "1:12"),
        ("0.083", "%", "8.3%"),
    ],
)
def test_a_measurement_that_reads_two_ways_is_refused(text, unit, advice):
    with pytest.raises(Refusal) as refusal:
        read_as(text, read_unit(unit))
    assert advice in refusal.value.remedy


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1-hr", "min", 60),
        ('16" o.c.', "in", 16),
        ("2 ft on center", "in", 24),
        ("9 sqm", "m2", 9),
        ("11/16 in", "in", 0.6875),
        ("5/4 in", "in", 1.25),
        ("22 1/2 deg", "deg", 22.5),
    ],
)
def test_measurements_as_drawings_give_them(text, unit, value):
    assert read_as(text, read_unit(unit)).value / read_unit(unit).size == pytest.approx(value)


def test_feet_and_inches_mean_the_same_in_a_pack(write):
    assert finding(write, rule("height >= 6 ft-8 in"), "height: 6 ft").limit.value == pytest.approx(6 + 8 / 12)


@pytest.mark.parametrize("test", ['wood == "red cedar"', 'wood in ["oak", "red cedar"]', "durable(wood)"])
def test_free_text_matches_in_any_case(write, test):
    shape = "keys: {wood: }, columns: {it: {type: boolean}}, rows: [[red cedar, yes]]"
    table = f"tables:\n  durable: {{clause: T, evidence: read, {shape}}}\n"
    law = pack(table + rule(test)).replace("  vent:", "    wood: {type: text, about: Wood}\n  vent:")
    report = plancheck.check(write("b.yaml", building("wood: Red  Cedar")), packs=write("law.yaml", law))
    assert report.findings[0].outcome == "pass"


@pytest.mark.parametrize(
    ("schedule", "cause"),
    [
        ('id,height (ft),remarks\nA,8,new\nB,8,"\nC,12,"\n', "joins this row with the next"),
        ("id;height (mm)\nA;2.438\n", "thousands or decimals"),
        ("id,height (ft)\nA,8\nTotal loss,12\n", "a total or an element"),
        ("id,height,\n,ft,in\nA,8,11\n", "no header of its own"),
        ("id,height (ft-in)\nA,8-6\n", "Write 8'-6\""),
        ("id,pitch (deg)\nA,4/12\n", "4:12"),
        ("id,A,B\nHeight,8 ft,12 ft\nSetback,5 ft,5 ft\n", "across the columns"),
    ],
)
def test_a_schedule_that_could_lose_a_failure_is_refused(checked, schedule, cause):
    with pytest.raises(plancheck.InputError) as error:
        checked(LOW, {"sheds.csv": schedule})
    assert cause in str(error.value)


def test_a_remark_of_several_lines_is_one_cell(checked):
    report = checked(LOW, {"sheds.csv": 'id,height (ft),remarks\nA,8,"new, low\nand, we hope, dry"\nB,12,\n'})
    assert outcomes(report) == {"A": "pass", "B": "fail"}


def test_only_a_sum_is_taken_for_a_total(checked):
    rows = "id,height (ft),cladding\nA,8,turf\nTotal Storage shed,12,board\nTotal height,20,\nTotal:,20,all\n"
    assert outcomes(checked(LOW, {"sheds.csv": rows})) == {"A": "pass", "Total Storage shed": "fail"}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["Mark", "B", "C"], ["Height", "12 ft", "8 ft"], ["Setback", "5 ft", "5 ft"]], "across the columns"),
        ([["Mark", "Kind (of thing)", "Height"], ["B", "shed", "12 ft"]], "which kind of element"),
    ],
)
def test_a_sheet_that_may_hold_elements_is_not_passed_over(write, tmp_path, rows, cause):
    book = openpyxl.Workbook()
    book.active.title = "Sheds"
    for row in (["Mark", "Height"], ["A", "8 ft"]):
        book.active.append(row)
    more = book.create_sheet("More")
    for row in rows:
        more.append(row)
    book.save(tmp_path / "lot.xlsx")
    with pytest.raises(plancheck.InputError, match=cause):
        plancheck.check(tmp_path / "lot.xlsx", packs=write("law.yaml", pack(LOW)))


@pytest.mark.parametrize(
    ("text", "outcome"), [("TBD", "needs_info"), ("?", "needs_info"), ("n/a", "pass"), ("", "pass")]
)
def test_a_fact_still_to_be_decided_is_not_filled_in(checked, write, text, outcome):
    in_yaml = finding(write, BOARDED, f"cladding: board, front_cladding: '{text}'")
    typed = finding(write, BOARDED, "type: t", top=f"types: {{t: {{cladding: board, front_cladding: '{text}'}}}}")
    [in_csv] = checked(BOARDED, {"sheds.csv": f"id,cladding,front cladding\nA,board,{text}\n"}).findings
    by_default = check(write, rule("not movable"), f"movable: '{text}'")
    assert {found.outcome for found in (in_yaml, typed, in_csv, *by_default.findings)} == {outcome}
    assert in_yaml.missing == (() if outcome == "pass" else ("front_cladding",))
    assert bool(by_default.defaults) == (outcome == "pass")


def test_withdrawing_a_fact_does_not_turn_a_fail_into_a_pass(write):
    facts = "cladding: board, front_cladding: turf, overrides: {front_cladding: unknown}"
    assert finding(write, BOARDED, facts).outcome == "needs_info"


def test_an_override_of_the_general_fact_reaches_the_particular_ones(write):
    report = check(write, BOARDED, "front_cladding: board, overrides: {cladding: turf}")
    assert report.findings[0].outcome == "fail"
    assert "front_cladding of shed S1 is turf" in report.notes[0]


@pytest.mark.parametrize("order", [1, -1])
def test_a_general_fact_in_one_file_can_disagree_with_a_particular_one_in_another(checked, order):
    files = [("b.yaml", building("front_cladding: board")), ("sheds.csv", "id,cladding\nS1,turf\n")]
    with pytest.raises(plancheck.InputError, match=r"front_cladding of shed S1 is board here, but turf"):
        checked(BOARDED, dict(files[::order]))
    settled = building("front_cladding: board, overrides: {front_cladding: board}")
    assert checked(BOARDED, dict(files[::order]) | {"b.yaml": settled}).verdict == "complies"


@pytest.mark.parametrize(("facts", "outcome"), [("height: 8 ft", "not_applicable"), ("setback: 1 ft", "needs_info")])
def test_a_default_does_not_hide_a_fact_that_belies_it(write, facts, outcome):
    law = pack(rule("setback >= 5 ft", when="movable")).replace("default: false", "default: no, ask_if_stated: setback")
    report = plancheck.check(write("b.yaml", building(facts)), packs=write("law.yaml", law))
    assert report.findings[0].outcome == outcome


def test_a_claim_that_is_not_yet_made_is_no_claim(write):
    law = 'values:\n  shed:\n    twice: {clause: "1", unit: ft, formula: 2 * height}\n' + LOW
    assert check(write, law, "height: 8 ft, claims: {twice: TBD}").claims == ()


def test_an_unknown_range_gives_no_reason(write):
    found = finding(write, rule("height <= 9 ft", within="area <= 100 ft2"), "height: 8 ft")
    assert (found.outcome, found.missing, found.reason) == ("needs_info", ("area",), "")
