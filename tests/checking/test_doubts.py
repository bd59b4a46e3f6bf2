import pytest

import plancheck
from plancheck import Outcome, Verdict
from plancheck.law.dependencies import rule_digest

PACK = """
    format: 1
    pack: gates
    title: Gates
    source: {document: Example Gate Code, edition: "2030", standing: adopted}
    applies: {gate: not ornamental}
    facts:
      gate:
        ornamental: {type: boolean, default: false, about: It guards nothing}
        height: {unit: in, plausible: 2 ft to 10 ft, label: Gate height, about: Height}
        gap: {unit: in, plausible: "0, or 1/2 in to 12 in", about: Gap under it}
        hinge_gap: {unit: in, same_as: gap, about: Gap at the hinge}
        weight: {unit: lb, plausible: 5 lb to 500 lb, about: No rule reads this}
        latched: {type: boolean, about: It has a latch}
        latch_height: {unit: in, only_if: latched, about: Height of the latch, caution: Measure to the release.}
        latch_sort: {one_of: [bolt, spring], only_if: latched, about: Sort of latch}
    cross_checks:
      - id: latch-on-gate
        title: The latch is above the gate
        for: gate
        expect: latch_height <= height
        hint: Check whether the two were swapped.
    rules:
      - {id: height, clause: "1", title: High, for: gate, require: height >= 48 in, evidence: read}
      - {id: gap, clause: "2", title: Tight, for: gate, require: hinge_gap <= 4 in, evidence: read}
      - {id: latch, clause: "3", title: Latch, for: gate, when: latched, require: latch_height >= 40 in, evidence: read}
      - id: plain
        clause: "3"
        own_check: true
        title: The gate is ornate
        for: gate
        when: height > 9 ft
        review: Look at it.
        evidence: read
"""
GOOD = {"height": "60 in", "gap": "2 in", "latched": "no"}


@pytest.fixture
def gate(write, tmp_path, monkeypatch):
    """Writes a yard with one gate, each fact on its own line from line 6."""
    monkeypatch.chdir(tmp_path)
    write("gates.yaml", PACK)

    def gate(**facts):
        lines = "".join(f"      {name}: {text}\n" for name, text in (GOOD | facts).items())
        write("yard.yaml", f"format: 1\nproject: {{packs: [gates.yaml]}}\nelements:\n  gate:\n    G:\n{lines}")
        return "yard.yaml"

    return gate


def doubts(file):
    return {finding.rule: finding for finding in plancheck.check(file).other_findings}


def test_what_is_plausible_adds_no_finding_and_no_question(gate):
    report = plancheck.check(gate())
    assert report.verdict is Verdict.COMPLIES
    assert (len(report.findings), sum(report.totals.values()), report.questions) == (4, 4, ())


@pytest.mark.parametrize(
    ("typed", "slip"),
    [
        ("46 ft", "Perhaps 46 in was meant, and ft was typed for in."),
        ("1200 in", "Perhaps 1200 mm was meant, and in was typed for mm."),
        ("1200 m", "Perhaps 1200 mm was meant, and m was typed for mm."),
        ("46 mm", "Perhaps 46 in was meant, and mm was typed for in."),
        ("4 in", "Perhaps 4 ft was meant, and in was typed for ft."),
        ("0 in", "Check the figure and its unit."),
    ],
)
def test_an_implausible_figure_is_told_with_both_sources_and_the_likely_slip(gate, typed, slip):
    finding = doubts(gate(height=typed))["doubt:height"]
    assert finding.outcome is Outcome.NEEDS_REVIEW
    told = f"Gate height: {typed} (yard.yaml:6), but a plausible figure is 2 ft to 10 ft (gates.yaml:9). {slip}"
    assert finding.reason == told


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"height": "3048 mm"}, []),
        ({"gap": "0 in"}, []),
        ({"gap": "0.2 in"}, ["gap"]),
        ({"hinge_gap": "0.2 in"}, ["hinge_gap"]),
        ({"height": "at least 48 in"}, []),
        ({"height": "at least 48 ft"}, ["height"]),
        ({"height": "8 ft to 12 ft"}, []),
        ({"gap": "0.2 in max"}, []),
        ({"height": "TBD", "latched": "yes", "latch_height": "70 in"}, []),
        ({"height": "60 in min", "latched": "yes", "latch_height": "70 in"}, []),
        ({"height": "60 in max", "latched": "yes", "latch_height": "70 in"}, ["latch-on-gate"]),
        ({"weight": "9000 lb"}, []),
        ({"height": "46 ft", "ornamental": "yes"}, []),
        ({"latch_height": "0 in"}, []),
        ({"latch_height": "30 in", "latch_sort": "bolt"}, ["gate-only-if-latched"]),
        ({"latch_height": "30 in", "latched": "TBD"}, []),
    ],
)
def test_only_what_cannot_be_right_and_bears_on_the_law_is_doubted(gate, facts, expected):
    assert list(doubts(gate(**facts))) == [f"doubt:{name}" for name in expected]


def test_a_contradiction_names_both_facts_and_cites_no_clause(gate, run):
    result = run("check", gate(latched="yes", latch_height="70 in"), "--format", "json")
    (finding,) = (item for item in result.json["findings"] if item["outcome"] == "needs_review")
    assert (result.code, finding["rule"]) == (3, "doubt:latch-on-gate")
    told = "Latch height: 70 in (yard.yaml:9); Gate height: 60 in (yard.yaml:6). Check whether the two were swapped."
    assert finding["reason"] == told
    assert finding["citation"]["own_check"] is True
    assert "Example Gate Code" not in str(finding)


def test_a_doubt_hides_no_failure(gate):
    report = plancheck.check(gate(height="46 mm"))
    assert report.verdict is Verdict.DOES_NOT_COMPLY
    assert [finding.rule for finding in report.findings_with(Outcome.FAIL)] == ["height"]


def test_a_reviewer_accepts_a_doubt_for_that_figure_only(gate, run):
    accept = ("--rule", "doubt:gap", "--element", "G", "--accept", "--by", "A. Reviewer", "--reason", "Measured")
    assert run("check", gate(gap="0.2 in")).code == 3
    assert run("decide", "yard.yaml", *accept).code == 0
    assert run("check", "yard.yaml").code == 0
    stale = run("check", gate(gap="0.1 in"))
    assert (stale.code, "Stale" in stale.words) == (3, True)
    mended = run("check", gate())
    assert (mended.code, "No longer needed" in mended.words) == (0, True)


@pytest.mark.parametrize("format", ["text", "html", "csv", "junit"])
def test_each_format_tells_a_doubt(gate, run, format):
    assert "mm was typed for in" in run("check", gate(gap="3 mm"), "--format", format).words


def test_a_rule_that_is_the_packs_own_cites_no_clause_and_keeps_its_digest(gate, write):
    report = plancheck.check(gate(height="9.5 ft"))
    (finding,) = report.findings_with(Outcome.NEEDS_REVIEW)
    assert str(finding.citation) == "The gates pack's own check, not a clause of the code"
    write("gates.yaml", PACK.replace("own_check: true", "own_check: false"))
    before = plancheck.check("yard.yaml").law
    assert before.rule("plain").citation.clause == "3"
    assert rule_digest(before, before.rule("plain")) == rule_digest(report.law, report.law.rule("plain"))


def test_a_caution_goes_with_a_failure_only(gate):
    def said(height):
        findings = plancheck.check(gate(latched="yes", latch_height=height)).findings
        return {finding.rule: finding.reason for finding in findings if finding.reason}

    assert (said("30 in"), said("50 in")) == ({"latch": "Measure to the release."}, {})


def test_a_shipped_check_is_dropped_when_a_pack_gives_its_fact_another_meaning(write):
    heading = PACK.partition("    applies")[0]
    rule = '    rules: [{id: r, clause: "1", title: T, for: stair, require: risers >= 1, evidence: read}]\n'
    stair = "elements: {stair: {S: {risers: 3, riser_height: 7 in, rise: 100 in}}}"
    file = write("house.yaml", f"format: 1\nproject: {{packs: [gates.yaml]}}\n{stair}")
    write("gates.yaml", heading + rule)
    assert list(doubts(file)) == ["doubt:risers-short-of-rise"]
    write("gates.yaml", heading + rule + "    facts: {stair: {rise: {unit: in, about: Rise of the whole stairway}}}\n")
    assert doubts(file) == {}


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("2 ft to 10 ft", "10 ft to 2 ft", "gates.yaml:9: height: The range '10 ft to 2 ft' runs backwards."),
        ("2 ft to 10 ft", "about 5 ft", "gates.yaml:9: height: 'about 5 ft' is not a range."),
        ("2 ft to 10 ft", "2 lb to 10 lb", "gates.yaml:9: height: '2 lb' is a force"),
        ("latch_height <= height", "latch_height <= hieght", "gates.yaml:20: 'hieght' is not a fact of a gate."),
        ("only_if: latched, about: Sort", "only_if: height, about: Sort", "gates.yaml:15: 'height' is a length"),
        ("id: latch-on-gate", "id: height", "gates.yaml:17: 'height' is the name of a fact."),
        ("id: plain", "id: doubt:plain", "names a doubt"),
    ],
)
def test_a_slip_in_the_pack_is_told_with_its_line(gate, write, run, right, wrong, message):
    write("gates.yaml", PACK.replace(right, wrong))
    result = run("check", gate())
    assert result.code == 2
    assert message in " ".join(result.err.split())
