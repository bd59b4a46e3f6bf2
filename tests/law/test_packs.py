import pickle

import pytest

import plancheck
from plancheck import InputError, Report
from sheds import LAW, building, check, finding, pack, rule


def table(match, rows):
    return f"""\
tables:
  curve:
    clause: Table 1
    evidence: read
    keys: {{area: {{match: {match}, unit: ft2}}}}
    columns: {{limit: {{unit: ft}}}}
    rows: {rows}
""" + rule("height <= curve(area)")


BANDS = '[["< 10", 1], ["10 to 20", 2], ["> 20 to < 30", 3], ["25 to 40", 4], [">= 50", n/a]]'
POINTS = "[[100, 30], [1, 10]]"


@pytest.mark.parametrize(
    ("match", "rows", "area", "limit"),
    [
        *(("band", BANDS, area, limit) for area, limit in [(9, 1), (10, 2), (20, 2), (21, 3), (30, 4)]),
        *(("band", BANDS, area, None) for area in (26, 45, 50)),
        *(("interpolate", POINTS, area, limit) for area, limit in [(1, 10), (50.5, 20), (100, 30)]),
        *(("interpolate", POINTS, area, None) for area in (0.9, 101)),
        ("interpolate-log", POINTS, 10, 20),
        ("exact", POINTS, 100, 30),
        ("exact", POINTS, 50, None),
    ],
)
def test_tables_answer_only_within_their_rows(write, match, rows, area, limit):
    found = finding(write, table(match, rows), f"height: 0.5 ft, area: {area} ft2")
    if limit is None:
        assert found.outcome == "needs_review"
        assert "Table 1 gives no single value" in found.reason
    else:
        assert found.limit.value == pytest.approx(limit)


def values(**formulas):
    lines = (f'    {name}: {{clause: "1", unit: ft, formula: {formula}}}\n' for name, formula in formulas.items())
    return "values:\n  shed:\n" + "".join(lines)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (values(a="b", b="c", c="a"), "cycle: a needs b needs c needs a"),
        (values(a="area"), "is an area, where a length is needed"),
        (values(**{f"v{n}": f"v{n + 1}" for n in range(500)}, v500="height"), "steps deep"),
        (values(v0="height", **{f"v{n + 1}": f"v{n}" for n in range(500)}), "steps deep"),
        ('values: {shed: {a: {clause: "1", formula: height}}}', "has no unit"),
        (rule("heated").replace("    evidence: read\n", ""), "'evidence' is missing"),
        (rule("heated").replace('    clause: "1"\n', ""), "'clause' is missing"),
        (rule("heated", evidence="sure"), "'sure' is not a choice"),
        (rule("heated", kind="shedd"), "Did you mean 'shed'"),
        (rule("heated", review="Decide."), "either require or review"),
        (rule("heated", unles="movable"), "Did you mean 'unless'"),
        (rule("heated") + rule("wired").removeprefix("rules:\n"), "already given at .*sheds.yaml:27"),
        (table("exact", "[[1, 2], [1, 3]]"), "has the same keys"),
        (table("band", "[[5 to 3, 2]]"), "is not a band"),
        (table("exact", "[[1]]"), "needs 2 cells"),
        ("uses: sheds.yaml", "leads back to itself"),
        ("extends: nothing", "There is no pack 'nothing'"),
    ],
    ids=lambda text: text[:30],
)
def test_a_faulty_pack_is_refused_with_its_line(write, body, message):
    with pytest.raises(InputError, match=message) as error:
        check(write, body)
    assert all(problem.source.line and problem.remedy for problem in error.value.problems)


def test_several_faults_are_reported_together(write):
    with pytest.raises(InputError) as error:
        check(write, values(a="nothing", b="area") + rule("hieght > 1 ft"))
    assert [problem.source.line for problem in error.value.problems] == [28, 29, 36]


def test_a_clause_number_stays_as_written(write):
    assert finding(write, rule("heated").replace('"1"', "2405.10")).citation.clause == "2405.10"


def other(name, body):
    source = "source: {document: Other, edition: '2033', standing: research}"
    return f"format: 1\npack: {name}\ntitle: Other\n{source}\n{body}"


def test_a_pack_may_be_a_folder(write):
    write("code/rules.yaml", "format: 1\n" + LAW)
    report = plancheck.check(write("b.yaml", building()), packs=write("code/pack.yaml", pack("")).parent)
    assert [found.rule for found in report.findings] == ["setback", "height", "wind"]


def test_a_pack_reuses_anothers_values_without_its_rules(write):
    write("sheds.yaml", pack())
    user = write("user.yaml", other("user", "uses: sheds.yaml\n" + rule("height <= height_limit / 2")))
    [found] = plancheck.check(write("b.yaml", building("cladding: sheet, height: 7 ft")), packs=user).findings
    assert (found.outcome, found.limit.value) == ("fail", 6)


def test_a_value_supplies_a_fact_and_the_stated_one_is_set_aside(write):
    packs = [write("sheds.yaml", pack()), write("survey.yaml", other("survey", values(setback="2 ft")))]
    house = write("b.yaml", building("setback: 9 ft"))
    report = plancheck.check(house, packs=packs)
    assert (report.findings[0].outcome, report.findings[0].provided.value) == ("fail", 2)
    assert "is set aside" in report.notes[0]
    with pytest.raises(InputError, match="both supply this fact"):
        plancheck.check(house, packs=[*packs, write("rival.yaml", other("rival", values(setback="3 ft")))])


def test_an_edition_is_its_differences(write):
    write("sheds.yaml", pack())
    body = """\
extends: sheds.yaml
renumber: {"4": "6", "3.1": "3.2"}
inherited_evidence: unconfirmed
amendments:
  - {replace: setback, require: setback >= 4 ft, evidence: read}
  - delete: wind
"""
    house = write("b.yaml", building("setback: 4 ft, height: 9 ft, cladding: board"))
    findings = plancheck.check(house, packs=write("new.yaml", other("new", body))).findings
    assert [(f.outcome, f.provisional, f.citation.clause) for f in findings] == [
        ("pass", False, "3.2"),
        ("pass", True, "6.10"),
    ]
    assert {(f.citation.edition, f.citation.amended_by) for f in findings} == {("2033", None)}


def test_a_renumbering_that_hits_no_whole_number_is_refused(write):
    write("sheds.yaml", pack())
    edition = write("new.yaml", other("new", 'extends: sheds.yaml\nrenumber: {"4.1": "9"}\n'))
    with pytest.raises(plancheck.InputError, match=r"new\.yaml:6: sheds has no clause '4\.1'"):
        plancheck.check(write("b.yaml", building()), packs=edition)


def test_law_survives_pickling(write):
    report = check(write, LAW, "setback: 4 ft")
    again = Report(*pickle.loads(pickle.dumps((report.law, report.building))))
    assert [found.outcome for found in again.findings] == ["fail", "needs_info", "needs_info"]
