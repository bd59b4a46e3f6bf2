import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import plancheck
from paths import ROOT
from sheds import building, pack, rule

EXAMPLES = ROOT / "examples"


@pytest.fixture
def sheds(write):
    return write("sheds.yaml", pack())


def test_the_cottage_complies(run):
    result = run("check", EXAMPLES / "cottage.yaml")
    assert result.code == 0
    assert "Complies with the clauses checked" in result.out
    assert "Not checked" in result.out


def test_tall_walls_fail_with_citations(run):
    result = run("check", EXAMPLES / "tall-walls.yaml", "--format", "json")
    failed = [found["citation"] for found in result.json["findings"] if found["outcome"] == "fail"]
    assert result.code == 1
    assert {citation["clause"] for citation in failed} == {"2405.12", "Table 2405.14"}
    assert all("2012 proposal" in citation["edition"] and citation["standing"] == "proposed" for citation in failed)


def test_the_report_leads_with_failures_and_fits_the_terminal(run, write, sheds, monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    house = write("b.yaml", building("setback: 4 ft, height: 8 ft", "    S2: {setback: 6 ft, height: 8 ft}"))
    result = run("check", house, "--pack", sheds)
    assert "Shed S1: the setback is 4'-0\". Increase it to at least 5'-0\" (3.1)." in result.words
    assert result.out.index("Failures (1)") < result.out.index("Questions (1)")
    assert "cladding of shed S1, S2" in result.words
    assert "Passes" not in result.out
    assert max(map(len, result.out.splitlines())) <= 60
    assert "setback is 1.829 m" in run("check", house, "--pack", sheds, "--all", "--units", "si").words


def test_users_text_stays_text_in_the_terminal(run, write, sheds):
    house = write("b.yaml", building("setback: 4 ft", top='project: {name: "[red]x[/blue] :smile: \\e[2J"}'))
    out = run("check", house, "--pack", sheds).out
    assert "[red]x[/blue] :smile:" in out
    assert "\x1b" not in out


def test_explain_shows_formula_numbers_citations_and_sources(run, write, sheds, monkeypatch):
    monkeypatch.chdir(sheds.parent)
    house = write("b.yaml", building("height: 132 in, cladding: board")).name
    words = run("explain", house, "--pack", sheds, "--rule", "4.10", "--element", "S1").words
    assert "height = 11'-0\"" in words
    assert "b.yaml:5, written 132 in" in words
    assert "row board = 10'-0\" Example Shed Code, 2030, Table 4" in words
    assert "require: height <= height_limit 11'-0\" <= 10'-0\" -> no" in words


@pytest.mark.parametrize(
    ("facts", "cause"),
    [
        ("height: 8", "has no unit"),
        ("height: 8 psf", "a length is needed"),
        ("height: -8 ft", "is negative"),
        ("height: .nan", "not a measurement"),
        ("hieght: 8 ft", "Did you mean 'height'"),
        ("height: 8 ft, height: 9 ft", "is repeated"),
        ("height: 8 ft, Height: 9 ft", "already given"),
        ("bays: 2.5", "not a whole number"),
        ("heated: maybe", "neither yes nor no"),
        ("type: barn", "no type 'barn'"),
    ],
)
def test_unusable_input_gives_file_line_and_cause(run, write, sheds, facts, cause):
    result = run("check", write("b.yaml", building(facts)), "--pack", sheds)
    assert (result.code, result.out) == (2, "")
    assert "b.yaml:5: " in result.err
    assert cause in result.err


def test_a_building_with_no_law_is_refused(run, write):
    result = run("check", write("b.yaml", building()))
    assert (result.code, "--pack" in result.err) == (2, True)


def test_the_api_gives_what_the_command_gives(run):
    house = EXAMPLES / "tall-walls.yaml"
    assert plancheck.to_json(plancheck.check(house)) == run("check", house, "--format", "json").out


def test_version(run):
    assert run("--version").out == f"plancheck {plancheck.__version__}\n"


def test_help_imports_nothing_heavy():
    trace = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "plancheck", "--help"], capture_output=True, text=True, check=True
    )
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in trace.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"pint", "pydantic", "fastapi", "uvicorn", "ifcopenshell", "typst", "openpyxl", "dask"}


def test_the_engine_names_no_code():
    words = ("straw", "bale", "plaster", "riser", "2405", "ontario", "handrail")
    sources = [file for file in (ROOT / "engine").rglob("*") if file.is_file() and "__pycache__" not in file.parts]
    assert sources
    found = [(file, word) for file in sources for word in words if word.encode() in file.read_bytes().lower()]
    # What measures or draws a stair has to name its parts.
    shapes = {"geometry", "views.py", "stair_sections.py"}
    assert not [
        (file.name, word) for file, word in found if word not in ("riser", "handrail") or not shapes & {*file.parts}
    ]


def test_output_goes_through_a_link_and_leaves_it_a_link(run, write, tmp_path):
    target, link = write("target.txt", "old"), tmp_path / "link.txt"
    link.symlink_to(target)
    run("check", EXAMPLES / "cottage.yaml", "-o", link)
    assert link.is_symlink()
    assert "Complies" in target.read_text()


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no named pipes here")
def test_output_goes_into_a_pipe_and_leaves_it_a_pipe(run, tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    run("check", EXAMPLES / "cottage.yaml", "--format", "summary", "-o", pipe)
    assert (pipe.is_fifo(), os.read(reader, 8)) == (True, b"Complies")
    os.close(reader)


@pytest.mark.parametrize("name", ["b.yaml", "b.json", "walls.csv"])
def test_a_nul_in_any_text_file_is_refused_with_its_line(run, write, name):
    result = run("facts", write(name, "first\nsec\0ond"))
    assert (result.code, f"{name}:2: " in result.err) == (2, True)


def test_the_fence_round_a_pasted_schedule_is_no_element(run, write):
    schedule = write("walls.csv", "```csv\nid,height\nW1,8 ft\n```\n")
    findings = run("check", schedule, "--pack", "ibc-strawbale-2012", "--format", "json").json["findings"]
    assert {found["element"] for found in findings} == {"W1"}


@pytest.fixture
def commands(write, sheds, monkeypatch):
    """Each command that takes -o and writes text or JSON."""
    monkeypatch.chdir(sheds.parent)
    write("all/b.yaml", building("height: 11 ft, cladding: board"))
    law = ["--pack", "sheds.yaml"]
    return {
        "check": ["check", "all/b.yaml", *law],
        "explain": ["explain", "all/b.yaml", "--rule", "height", *law],
        "facts": ["facts", "all/b.yaml", *law],
        "compare": ["compare", "all/b.yaml", "all/b.yaml", *law],
        "rules": ["rules", *law],
        "diff": ["diff", "sheds.yaml", "sheds.yaml"],
        "batch": ["batch", "all", "--jobs", "1", *law],
        "schema": ["schema"],
    }


@pytest.mark.parametrize("name", ["check", "explain", "facts", "compare", "rules", "diff", "batch"])
def test_the_suffix_chooses_the_format_in_every_command(run, commands, name):
    run(*commands[name], "-o", "out.json")
    run(*commands[name], "-o", "out.txt")
    assert json.loads(Path("out.json").read_text())["format"] == 1
    assert not Path("out.txt").read_text().startswith("{")
    assert "cannot be written as .odt" in run(*commands[name], "-o", "out.odt").err


@pytest.mark.parametrize("name", ["check", "explain", "facts", "compare", "rules", "diff", "batch", "schema"])
def test_no_command_writes_over_a_pack(run, commands, sheds, name):
    result = run(*commands[name], "-o", "sheds.yaml")
    assert (result.code, sheds.read_text()) == (2, pack())
    assert "would replace" in result.err


def test_explain_facts_and_decide_take_the_answers_that_check_takes(run, commands, write):
    answers = ["--answers", write("answers.yaml", building("setback: 2 ft"))]
    project = ["all/b.yaml", "--pack", "sheds.yaml", *answers]
    assert "setback = 2'-0\"" in run("facts", *project).out
    assert "2'-0\" >= 5 ft" in run("explain", *project, "--rule", "setback").out
    run("decide", *project, "--rule", "setback", "--accept", "--by", "Reviewer", "--reason", "Variance")
    assert [item["status"] for item in run("check", *project, "--format", "json").json["decisions"]] == ["current"]


def test_corrections_and_rules_are_listed_in_the_order_of_their_clauses(run, write):
    rules = "".join(
        f"  - {{id: r{at}, clause: '{clause}', title: It, for: shed, require: height < 1 ft, evidence: read}}\n"
        for at, clause in enumerate(["4.10", "Table 4.2", "4.9", "3.1"])
    )
    law = ["--pack", write("sheds.yaml", pack("rules:\n" + rules))]
    report = run("check", write("b.yaml", building("height: 2 ft")), *law, "--format", "json").json
    assert [(item["number"], item["rule"]) for item in report["corrections"]] == [
        (1, "r3"),
        (2, "r1"),
        (3, "r2"),
        (4, "r0"),
    ]
    assert re.findall(r"\[(r\d)", run("rules", *law).out) == ["r3", "r1", "r2", "r0"]


def test_a_rule_cannot_pass_for_a_designers_figure(run, write):
    result = run("rules", "--pack", write("sheds.yaml", pack(rule("height < 9 ft").replace("id: it", "id: claim:it"))))
    assert result.code == 2
    assert "names a designer's figure" in result.err


def test_complies_says_what_it_never_saw_and_what_it_set_aside_on_trust(run, write):
    vents = rule("screened", kind="vent").replace("rules:\n", "")
    law = write("sheds.yaml", pack() + vents)
    house = write("b.yaml", building("setback: 5 ft, height: 8 ft, cladding: board", top="site: {gust: 90 mph}"))
    summary = run("check", house, "-p", law, "-f", "summary")
    assert (summary.code, summary.out.splitlines()[0]) == (
        0,
        "Complies with the clauses checked. No vent is described or checked.",
    )
    assert "by conditions that are unconfirmed: 5.1." in run("check", house, "-p", law).words
