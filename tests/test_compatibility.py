"""What users wrote against a release must keep working. The files under frozen/ are never edited, only added to."""

import json
import re
import runpy
from datetime import date
from pathlib import Path

import pytest

import plancheck
from frozen_files import FROZEN, holds
from plancheck.law.library import Library


@pytest.fixture
def report(run, monkeypatch):
    monkeypatch.chdir(FROZEN / "format-1")
    return run("check", "yard.yaml", "--format", "json").json


def test_files_of_format_1_keep_their_meaning(report):
    outcomes = [(found["rule"], found["outcome"], found["provisional"]) for found in report["findings"]]
    assert outcomes == [
        *(("setback", outcome, False) for outcome in ("fail", "pass", "needs_info")),
        *(("height", outcome, False) for outcome in ("pass", "needs_review", "fail")),
        *(("wind", outcome, False) for outcome in ("pass", "pass", "fail")),
    ]
    assert [decision["status"] for decision in report["decisions"]] == ["current"]
    assert [correction["number"] for correction in report["corrections"]] == [2, 3]


def test_a_report_of_format_1_keeps_its_keys_and_values(report):
    assert holds(report, json.loads(Path("report.json").read_text()))


@pytest.mark.parametrize(("building", "count"), [("garden.yaml", 5), ("walls.yaml", 2)])
def test_decisions_of_the_first_release_are_still_current(run, building, count):
    decisions = run("check", FROZEN / "release-1" / building, "--format", "json").json["decisions"]
    assert [(decision["status"], decision["changes"]) for decision in decisions] == [("current", [])] * count


@pytest.mark.parametrize(
    ("riser", "limit", "status"),
    [("8 1/4 in", "8 in", "current"), ("8 1/2 in", "8 in", "stale"), ("8 1/4 in", "7 in", "stale")],
)
def test_an_alternative_outlasts_a_correction_of_the_conditions_alone(run, write, riser, limit, status):
    """Oregon's exemptions for stairs have been corrected since this riser was accepted."""
    house = (FROZEN / "release-1" / "farmhouse-oregon.yaml").read_text(encoding="utf-8")
    amendment = f"{{replace: stair-riser-height, by: Ordinance 1, require: riser_height <= {limit}}}"
    adopts = f"[{{pack: irc-2021, amendments: [{amendment}]}}]"
    town = write("town.yaml", f"format: 1\njurisdiction: town\nname: Town\nparent: oregon\nadopts: {adopts}")
    stored = FROZEN / "release-1" / "farmhouse-oregon.decisions.yaml"
    building = write("house.yaml", house.replace("riser_height: 8 1/4 in", f"riser_height: {riser}"))
    report = run("check", building, "-j", town, "--decisions", stored, "-f", "json").json
    assert [decision["status"] for decision in report["decisions"]] == [status]


def test_confirmations_of_the_first_release_still_hold():
    law = Library().law(jurisdiction=str(FROZEN / "release-1" / "town.yaml"), day=date(2033, 1, 1))
    recorded = re.findall(r"rule: (\S+)", (FROZEN / "release-1" / "town.confirmations.yaml").read_text())
    assert {key.partition("/")[0] for key in recorded} == {"fences", "ibc-strawbale-2012"}
    assert list(law.confirmed) == recorded


@pytest.fixture(scope="module")
def script():
    return runpy.run_path(FROZEN.parents[1] / "scripts" / "freeze_names.py")


def lines(file):
    return set(file.read_text(encoding="utf-8").splitlines())


def test_no_public_name_is_gone(script):
    names, files = script["public_names"](), list((FROZEN / "names").glob("*.txt"))
    assert len(lines(FROZEN / "names.txt")) > 1000 and len(files) > 10
    assert sorted(lines(FROZEN / "names.txt").difference(*names.values())) == []
    assert [(file.stem, name) for file in files for name in sorted(lines(file) - names[file.stem])] == []


def test_freezing_only_adds(script, tmp_path):
    (tmp_path / "irc-2021.txt").write_text("rule irc-2021/gone\n")
    script["freeze"](tmp_path)
    expected = {
        "irc-2021": {"rule irc-2021/gone", "rule irc-2021/guard-height", "scope deck", "line guards", "question ramp"},
        "vocabulary": {"cross-check backfill-within-wall"},
        "http": {"route POST /api/v1/check scope", "route POST /api/v1/projects/{project}/actions action tick line"},
        "files": {"key jurisdiction adopts amendments also_when", "key building measured box", "measure room.story"},
    }
    for owner, names in expected.items():
        assert names < lines(tmp_path / f"{owner}.txt")


def test_the_documented_members_of_a_report():
    report = plancheck.check(FROZEN / "format-1" / "yard.yaml")
    finding = report.findings_with(plancheck.Outcome.FAIL)[0]
    members = {
        report: "verdict totals findings questions values claims obligations defaults notes not_checked",
        finding: "pack rule title kind element label outcome provisional reason missing citation provided limit",
        finding.citation: "document edition clause standing amended_by",
        finding.limit: "value unit",
        report.verdict: "exit_code",
        report.questions[0]: "kind name about elements clauses",
        report.values[0]: "element name value unit citation",
        report.claims[0]: "element name status claimed computed factor flatters",
        report.obligations[0]: "id title category required chain",
        report.explain(finding, units="si"): "inputs steps conditions",
        report.explain(finding).conditions[0]: "name formula filled result citation",
    }
    assert [name for owner, names in members.items() for name in names.split() if not hasattr(owner, name)] == []
