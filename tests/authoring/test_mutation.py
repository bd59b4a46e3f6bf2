"""`plancheck spec --mutate`. The expected changes are worked out from the packs' text."""

import pytest

import sheds


def feature(*rows, law="the pack sheds", fact="setback", then="rule it <outcome>"):
    examples = "".join(f"      | {value} | {outcome} |\n" for value, outcome in rows)
    return (
        f"Feature: F\n  Scenario Outline: S\n    Given {law}\n    And a shed with:\n      | {fact} | <value> |\n"
        f"    Then {then}\n    Examples:\n      | value | outcome |\n{examples}"
    )


IDLE = "Feature: F\n  Scenario: S\n    Given {}\n    Then rule nothing is not in force\n"


@pytest.fixture
def mutate(run, write):
    def mutate(body, text="", *more, law=None):
        path = write("sheds.yaml", sheds.pack(body))
        path = write("own.yaml", law) if law else path
        write(
            "a.feature",
            text or IDLE.format(f"the {law.splitlines()[1].partition(':')[0] if law else 'pack'} {path.name}"),
        )
        result = run("spec", "--mutate", path, "--format", "json", "--jobs", 1, *more)
        [result.score] = result.json["scores"]
        result.changes = [survivor["change"] for survivor in result.score["survivors"]]
        return result

    return mutate


def test_scenarios_far_from_the_limit_miss_small_changes(mutate):
    result = mutate(sheds.rule("setback >= 5 ft"), feature(("6 ft", "passes"), ("4 ft", "fails")))
    assert (result.code, result.score["caught"], result.score["total"]) == (1, 2, 5)
    assert result.changes == [
        "change >= to > in setback >= 5 ft (require)",
        "raise 5 ft to 5.1 ft in setback >= 5 ft (require)",
        "lower 5 ft to 4.9 ft in setback >= 5 ft (require)",
    ]
    assert {survivor["line"] for survivor in result.score["survivors"]} == {sheds.HEADING.count("\n") + 7}


def test_scenarios_at_and_just_past_the_limit_catch_all(mutate):
    result = mutate(sheds.rule("setback >= 5 ft"), feature(("5 ft", "passes"), ("4.95 ft", "fails")))
    assert (result.code, result.score["caught"], result.changes) == (0, 5, [])


def test_the_mark_can_be_set_and_processes_share_the_work(mutate):
    text = feature(("6 ft", "passes"), ("4 ft", "fails"))
    alone = mutate(sheds.rule("setback >= 5 ft"), text, "--at-least", 40)
    shared = mutate(sheds.rule("setback >= 5 ft"), text, "--at-least", 40.1, "--jobs", 2)
    assert (alone.code, shared.code) == (0, 1)
    assert alone.score == shared.score


def test_a_failing_scenario_catches_nothing(mutate):
    result = mutate(sheds.rule("setback >= 5 ft"), feature(("5 ft", "fails")), "--at-least", 0)
    assert (result.code, result.score["caught"], len(result.score["failures"])) == (1, 0, 1)


@pytest.mark.parametrize(
    ("body", "change"),
    [
        (sheds.rule("bays <= 3"), "raise 3 to 4 in bays <= 3 (require)"),
        (sheds.rule("count(vent) >= (if heated then 2 else 1)"), "lower 2 to 1 in if heated then 2 else 1 (require)"),
        (sheds.rule("setback > 0 ft"), "raise 0 ft to 0.1 ft in setback > 0 ft (require)"),
        (sheds.rule("wired", unless="movable"), "drop movable (unless)"),
        (sheds.rule("wired", when="heated or movable"), "drop heated from heated or movable (when)"),
        (sheds.rule('cladding in ["board", "turf"]'), 'drop "turf" from cladding in ["board", "turf"] (require)'),
        (
            sheds.rule("count(vent where screened) > 0"),
            "drop the where of count(vent via shed where screened) (require)",
        ),
        ("applies: {shed: heated}\n" + sheds.rule("wired"), "drop heated"),
        (sheds.LAW, "lower 12 ft to 11.76 ft under greatest in the row for sheet"),
    ],
)
def test_each_sort_of_change_is_made(mutate, body, change):
    assert change in mutate(body).changes


@pytest.mark.parametrize(
    ("body", "same", "different"),
    [
        (sheds.rule("wired", when="height > 5 ft and height > 3 ft"), "drop height > 3 ft", "drop height > 5 ft"),
        (sheds.rule("setback >= 0 ft"), "lower 0 ft", "raise 0 ft"),
        (sheds.rule("bays < 2.5"), "change < to <=", "change < to >="),
        ("applies: {shed: heated}\n" + sheds.rule("wired", when="heated"), "drop heated", "drop wired"),
        (sheds.rule("area >= height^2"), "raise 2", "change >= to >"),
    ],
)
def test_a_change_that_provably_changes_nothing_is_not_counted(mutate, body, same, different):
    changes = mutate(body).changes
    assert not [change for change in changes if change.startswith(same)]
    assert [change for change in changes if change.startswith(different)]


def test_a_table_is_pinned_by_stating_it(mutate):
    text = IDLE.format("the pack sheds") + "    And table heights holds:\n"
    result = mutate(sheds.LAW, text + "| cladding | greatest |\n| board | 10 |\n| sheet | 12 |\n")
    assert result.score["caught"] == 4
    assert "table heights" not in [survivor["provision"] for survivor in result.score["survivors"]]


def test_an_obligation_is_judged_through_those_that_follow_it(mutate):
    body = """
        obligations:
          - {id: design, clause: "1", title: D, category: design, for: shed, when: area > 400 ft2, evidence: read}
          - {id: visit, clause: "2", title: V, category: inspection, after: [design], evidence: read}
    """
    rows = ("400 ft2", "is not required"), ("401 ft2", "is required")
    result = mutate(body, feature(*rows, fact="area", then="obligation visit <outcome>"))
    assert (result.score["caught"], result.changes) == (6, [])


def test_an_edition_answers_only_for_its_differences(mutate):
    edition = """\
format: 1
pack: later
title: Later
source: {document: Example Shed Code, edition: "2033", standing: adopted}
extends: sheds.yaml
amendments:
  - {replace: setback, also_unless: heated}
  - {replace: heights, row: {cladding: board, greatest: 20}}
  - {delete: wind}
"""
    result = mutate(sheds.LAW, law=edition)
    assert [(item["line"], item["provision"], item["change"]) for item in result.score["survivors"]] == [
        (7, "rule setback", "drop heated (unless)"),
        (8, "table heights", "raise 20 ft to 20.4 ft under greatest in the row for board"),
        (8, "table heights", "lower 20 ft to 19.6 ft under greatest in the row for board"),
        (9, "rule wind", "keep it in force (delete)"),
    ]


def test_a_jurisdiction_answers_for_its_amendments_on_every_date_and_its_site_values(mutate):
    town = """\
format: 1
jurisdiction: town
name: Town
adopts:
  - pack: sheds.yaml
    amendments:
      - {replace: setback, by: O1, until: 2000-12-31, require: setback >= 7 ft}
      - {replace: setback, by: O2, from: 2001-01-01, require: setback >= 6 ft}
      - {delete: height, by: O3}
site:
  gust: {value: 100 mph, by: O4}
"""
    text = feature(("6 ft", "passes"), ("5.95 ft", "fails"), law="the jurisdiction town", then="rule setback <outcome>")
    text = text.replace(
        "    Examples", "    And rule wind does not apply\n    And rule height is not in force\n    Examples"
    )
    result = mutate(sheds.LAW, text, law=town)
    assert [item["line"] for item in result.score["survivors"]] == [7] * 5 + [11]
    assert (result.score["caught"], result.changes[-1]) == (5 + 1 + 1, "lower 100 mph to 98 mph")
    pinned = text.replace("    Examples", "    And the jurisdiction's gust is 100 mph\n    Examples")
    assert mutate(sheds.LAW, pinned, law=town).score["caught"] == 5 + 1 + 2


def test_a_reason_is_listed_but_catches_nothing_and_a_stale_one_is_reported(run, write):
    path = write("code/pack.yaml", sheds.pack(sheds.rule("setback >= 5 ft")))
    write("code/a.feature", feature(("5 ft", "passes"), ("4 ft", "fails")))
    write(
        "code/survivors.yaml",
        """
        format: 1
        survivors:
          sheds:
            - {provision: rule it, change: lower 5 ft to 4.9 ft in setback >= 5 ft (require), reason: Too fine.}
            - {provision: rule it, change: raise 5 ft to 5.1 ft in setback >= 5 ft (require), reason: Now caught.}
          shedz:
            - {provision: rule it, change: anything, reason: Misfiled.}
        """,
    )
    result = run("spec", "--mutate", path, "--jobs", 1)
    assert result.code == 1
    assert "sheds: 4 of 5 caught (80.0%)" in result.words
    assert "rule it: lower 5 ft to 4.9 ft in setback >= 5 ft (require) Reason: Too fine." in result.words
    assert "survivors.yaml:5: This reason matches no survivor of sheds." in result.words
    assert "survivors.yaml:7: This reason matches no survivor of shedz." in result.words
