"""What users wrote against a release must keep working. The files under frozen/ are never edited, only added to."""

import inspect
import json
import re
from pathlib import Path

import pytest
import typer

import plancheck
from plancheck.cli import app
from plancheck.law.library import Library, shared_vocabulary

FROZEN = Path(__file__).parent / "frozen"
# Wording may improve, and the release number will change.
FREE_KEYS = {"plancheck", "reason", "remark", "notes", "text", "sentence", "caveat", "expects"}


def holds(new, old):
    """Whether `new` says all that `old` does. Keys may be added."""
    if isinstance(old, dict):
        return all(key in new and (key in FREE_KEYS or holds(new[key], value)) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == (pytest.approx(old) if isinstance(old, float) else old)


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


def public_names():
    yield from (f"python {name}" for name in plancheck.__all__ if getattr(plancheck, name))
    yield from (f"python check({name})" for name in inspect.signature(plancheck.check).parameters)
    for name, command in typer.main.get_command(app).commands.items():
        yield f"command {name}"
        for option in (item for item in command.params if item.param_type_name == "option"):
            listed = re.search(r"[<\[](\w+(?:\|\w+)+)", option.get_help_record(typer.Context(command))[0])
            choices = ["", *(listed[1].split("|") if listed else ())]
            yield from (f"command {name} {flag} {choice}".strip() for flag in option.opts for choice in choices)
    library = Library()
    for pack in library.ids("pack"):
        yield from (f"{sort} {pack}/{name}" for sort, name in library.pack(pack).provisions)
    yield from (f"jurisdiction {name}" for name in library.ids("jurisdiction"))
    for fact in shared_vocabulary().declarations():
        yield from (f"fact {fact.kind}.{fact.name}: {choice}" for choice in fact.type.choices or [fact.type])


def test_no_public_name_is_gone():
    frozen = (FROZEN / "names.txt").read_text(encoding="utf-8").splitlines()
    assert len(frozen) > 1000
    assert sorted(set(frozen) - set(public_names())) == []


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
