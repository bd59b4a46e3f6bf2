"""`plancheck lint`."""

import pytest

import sheds

FEATURE = """\
Feature: F
  @clause:1
  Scenario Outline: S
    Given the pack sheds
    And a shed with:
      | wired | <wired> |
    Then rule it <outcome>
    Examples:
      | wired | outcome |
      | yes   | passes  |
      | no    | fails   |
"""
SMALL = sheds.HEADING.partition("facts:")[0] + "facts:\n  shed:\n    wired: {type: boolean, about: It is wired}\n"


@pytest.fixture
def lint(run, write):
    def lint(pack, feature=FEATURE, check=None):
        write("a.feature", feature)
        result = run("lint", write("sheds.yaml", pack), "--format", "json")
        result.causes = [item["cause"] for item in result.json["problems"] if check in (None, item["check"])]
        return result

    return lint


def table(*rows, key="{match: band, unit: ft}", reads="height", more=""):
    keys = f"{{size: {key}{more}}}"
    body = f"tables:\n  t: {{clause: T, evidence: read, keys: {keys}, columns: {{n: }}, rows: [{', '.join(rows)}]}}\n"
    return sheds.pack(body + sheds.rule(f"t({reads}) > 0"))


def test_a_sound_pack_has_no_problems(lint):
    result = lint(SMALL + sheds.rule("wired"))
    assert (result.code, result.causes) == (0, [])


def test_an_unused_fact(lint):
    result = lint(SMALL + "    heated: {type: boolean, about: It is heated}\n" + sheds.rule("wired"))
    assert (result.code, result.causes) == (1, ["No rule, value or obligation reads the fact shed.heated."])


def test_a_shared_fact_is_not_unused_even_when_all_that_is_shipped_is_linted(run, monkeypatch):
    for slow_check in ("_check_features", "_check_tables"):
        monkeypatch.setattr(f"plancheck.authoring.lint.linting.{slow_check}", lambda *_: None)
    problems = run("lint", "--format", "json").json["problems"]
    assert [item["cause"] for item in problems if item["check"] in ("load", "unused-fact")] == []


def test_a_rule_that_no_scenario_fails(lint):
    result = lint(SMALL + sheds.rule("wired"), FEATURE.replace("      | no    | fails   |\n", ""))
    assert result.causes == ["No scenario shows that rule it fails."]


def test_a_rule_that_passes_or_goes_to_review_needs_no_failure(lint):
    rule = sheds.rule('wired or review("Decide.")')
    assert lint(SMALL + rule, FEATURE.replace("| fails   |", "| needs review |")).causes == []


def test_a_failing_scenario_shows_nothing(lint):
    result = lint(SMALL + sheds.rule(review="Decide.", when="wired"))
    assert result.causes == ["The scenario 'S' fails.", "No scenario shows that rule it needs review."]


@pytest.mark.parametrize(("tag", "known"), [("1.10", True), ("1", True), ("1.1", False), ("10", False)])
def test_a_tag_names_a_clause_or_a_section_above_one(lint, tag, known):
    result = lint(SMALL + sheds.rule("wired").replace('"1"', '"1.10"'), FEATURE.replace("clause:1", f"clause:{tag}"))
    assert result.causes == ([] if known else [f"There is no clause '{tag}'."])


@pytest.mark.parametrize(
    ("pack", "missing"),
    [
        (table("[<= 8, 1]", "['> 8 to 12', 2]"), None),
        (table("[< 8, 1]", "['> 8', 2]"), "size 8 ft"),
        (table("[<= 8, 1]", "[9 to 12, 2]"), "size between 8 ft and 9 ft"),
        (table("[1 to 2, 1]", "[3 to 4, 2]", key="{match: band}", reads="bays"), None),
        (table("[1 to 2, 1]", "[4 to 5, 2]", key="{match: band}", reads="bays"), "size between 2 and 4"),
        (
            table("[any, yes, 1]", more=", warm: {type: boolean}", reads="height, heated"),
            "warm no",
        ),
    ],
)
def test_gaps_in_tables(lint, pack, missing):
    assert lint(pack, check="gap").causes == ([f"t has no row for {missing}."] if missing else [])


def test_overlaps_in_tables(lint):
    [cause] = lint(table("[<= 8, 1]", "[8 to 12, 2]", "['> 12', 3]"), check="overlap").causes
    assert cause.endswith("both hold size 8 ft.")


def test_a_pack_that_does_not_load(lint):
    result = lint(SMALL + sheds.rule("wyred"))
    assert (result.code, result.causes) == (2, ["'wyred' is not a fact or a value of a shed."])


def test_a_jurisdiction_is_loaded_on_the_day_after_an_amendment_lapses(run, write):
    write("sheds.yaml", sheds.pack())
    town = """
        format: 1
        jurisdiction: town
        name: Town
        adopts:
          - pack: sheds.yaml
            amendments:
              - {add: margin, for: shed, by: O1, until: 2090-06-30, clause: "9", unit: ft, formula: 6 ft}
              - {replace: setback, by: O1, require: setback >= margin}
    """
    result = run("lint", write("town.yaml", town))
    assert result.code == 2
    assert "town.yaml:8: On 2090-07-01: 'margin' is not a fact or a value of a shed." in result.words


def test_a_jurisdiction_may_delete_a_clause_that_has_a_table(run, write):
    town = """
        format: 1
        jurisdiction: town
        name: Town
        adopts:
          - pack: irc-2021
            amendments: [{delete: clause R301.5, by: O1}]
    """
    assert run("lint", write("town.yaml", town)).code == 0
