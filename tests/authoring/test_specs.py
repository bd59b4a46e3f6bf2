"""`plancheck spec`, and the reading, finding and running of feature files."""

import pytest

import sheds
from plancheck.authoring.specs.features import read_feature
from plancheck.authoring.specs.law_features import features_of
from plancheck.authoring.specs.results import run_case
from plancheck.law.library import Library

SETBACK = """\
@clause:3.1
Feature: Setbacks
  Background:
    Given the pack sheds

  Scenario Outline: A shed stands back from the line
    Given a shed with:
      | setback | <setback> |
    Then rule setback <outcome>

    @skip
    Examples:
      | setback | outcome |
      | 5 ft    | passes  |
      | 4.95 ft | fails   |
"""
WRONG = SETBACK.replace("4.95 ft", "6 ft   ")


def test_an_outline_is_read_into_cases_and_run(write):
    write("code.yaml", sheds.pack())
    [scenario] = read_feature(write("a.feature", WRONG)).scenarios
    assert (scenario.line, scenario.clauses) == (6, ("3.1",))
    assert [(case.line, case.steps[1].table) for case in scenario.cases] == [
        (14, (("setback", "5 ft"),)),
        (15, (("setback", "6 ft"),)),
    ]
    good, bad = (run_case(Library(), case) for case in scenario.cases)
    assert [(finding.rule, finding.outcome) for finding in good.asserted] == [("setback", "pass")]
    assert (good.passed, bad.passed, bad.failure.step.line) == (True, False, 9)


@pytest.mark.parametrize(
    ("pack", "feature", "name"),
    [
        ("code.yaml", "a.feature", "sheds"),
        ("code.yaml", "a.feature", "code.yaml"),
        ("code.yaml", "features/deep/a.feature", "sheds"),
        ("code.yaml", "features/a.feature", "../code.yaml"),
        ("code/pack.yaml", "a.feature", "sheds"),
        ("code/pack.yaml", "code/a.feature", "sheds"),
        ("code/pack.yaml", "code/specs/a.feature", "sheds"),
        ("rules/code/pack.yaml", "features/rules/code/a.feature", "sheds"),
    ],
)
def test_features_and_their_pack_find_each_other(write, pack, feature, name):
    library = Library()
    path = library.pack(str(write(pack, sheds.pack()))).path
    file = write(feature, SETBACK.replace("pack sheds", f"pack {name}"))
    write("unreadable.yaml", "").write_bytes(b"pack\x81\x8d")
    file.with_name("other.feature").write_text(SETBACK.replace("pack sheds", "pack irc-2021"))
    [found] = features_of(library, path)
    assert found.path == file
    assert [run_case(library, case).passed for case in found.cases] == [True, True]


def test_a_failure_is_shown_in_the_scenarios_terms_whatever_pytest_files_are_near(run, write, tmp_path, monkeypatch):
    write("code.yaml", sheds.pack())
    write("a.feature", WRONG)
    write("conftest.py", "raise SystemExit('the conftest ran')")
    write("pytest.py", "raise SystemExit('the wrong pytest ran')")
    write("pytest.ini", "[pytest]\naddopts = --no-such-option\n")
    monkeypatch.setenv("PYTEST_ADDOPTS", "-k nothing")
    monkeypatch.chdir(tmp_path)
    before = sorted(tmp_path.rglob("*"))
    result = run("spec", "code.yaml")
    assert result.code == 1
    assert result.words.startswith(
        "a.feature:15: A shed stands back from the line For setback: 6 ft; outcome: fails "
        "Then rule setback fails (line 9) Expected that rule setback fails, but found pass"
    )
    assert result.words.endswith("2 scenarios: 1 passed, 1 failed.")
    assert sorted(tmp_path.rglob("*")) == before


def test_a_folder_of_features_saved_by_notepad_passes(run, write, tmp_path):
    write("code.yaml", sheds.pack())
    (tmp_path / "a.feature").write_bytes(SETBACK.replace("\n", "\r\n").encode("utf-16"))
    result = run("spec", tmp_path, "--format", "json")
    assert (result.code, result.json) == (0, {"format": 1, "passed": 2, "failed": 0, "failures": []})


def test_a_misspelt_pack_fails_and_is_not_passed_over(run, write):
    write("a.feature", SETBACK.replace("pack sheds", "pack shedz"))
    result = run("spec", write("code.yaml", sheds.pack()))
    assert result.code == 1
    assert "There is no pack 'shedz'" in result.words


def test_a_shipped_jurisdiction_is_named_by_its_id(run):
    result = run("spec", "moab", "--format", "json")
    assert (result.code, result.json["failed"]) == (0, 0)
    assert result.json["passed"] > 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SETBACK.replace("    Then rule", "    then rule"), "a.feature:9: 'then rule setback <outcome>' cannot stand"),
        (SETBACK.replace("| passes  |", "| passes"), "a.feature:14: This row has more or fewer cells"),
        (SETBACK.replace("Given a shed", "And a shed"), "a.feature:7: A first step cannot start with 'And'"),
        (SETBACK + SETBACK[SETBACK.index("  Scenario") :], "a.feature:16: The scenario at line 6 has the same name"),
        (SETBACK[: SETBACK.index("      | 5 ft")], "a.feature:6: The examples have no rows"),
        (SETBACK + "  Scenario: Empty\n", "a.feature:16: The scenario has no steps"),
        ("Feature: Nothing yet\n", "No scenarios were found"),
        ("", "No scenarios were found"),
    ],
)
def test_unusable_features_are_refused(run, write, text, message):
    write("a.feature", text)
    result = run("spec", write("code.yaml", sheds.pack()))
    assert result.code == 2
    assert message in result.err


def test_nothing_to_run_is_not_a_success(run, write, tmp_path):
    assert run("spec", tmp_path).code == 2
    assert run("spec", write("code.yaml", sheds.pack())).code == 2
    assert "Did you mean 'irc-2021'?" in run("spec", "irc2021").err


def test_a_fact_given_twice_in_one_table_is_refused(run, write):
    write("code.yaml", sheds.pack())
    feature = write(
        "setback.feature", SETBACK.replace("      | setback | <", "      | setback | 1 ft |\n      | setback | <")
    )
    result = run("spec", feature)
    assert result.code == 1
    assert "'setback' is repeated" in result.out


def test_any_heading_is_filled_in_and_in_the_background_too(write):
    text = SETBACK.replace("<setback>", "<gap (ft>").replace("| setback | outcome", "| gap (ft | outcome")
    [scenario] = read_feature(write("a.feature", text.replace("pack sheds", "pack <outcome>"))).scenarios
    background, given, _ = scenario.cases[0].steps
    assert (background.text, given.table) == ("the pack passes", (("setback", "5 ft"),))
