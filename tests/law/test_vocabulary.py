from dataclasses import replace

import pytest

import plancheck
from plancheck.authoring.lint.vocabulary import undescribed
from plancheck.authoring.specs.scenario import Scenario
from plancheck.law.library import Library, shared_vocabulary

OLD_PACK = """
    format: 1
    pack: huts
    title: Huts
    source: {document: Example Hut Code, edition: "2030", standing: adopted}
    facts:
      tool_hut:
        wall_height: {unit: ft, about: Height of the walls}
        heated: {type: boolean, default: false, about: It is heated}
    rules:
      - {id: low, clause: "1", title: Low, for: tool_hut, unless: heated, require: wall_height <= 8 ft, evidence: read}
"""


def test_every_shipped_fact_has_a_topic_words_and_a_range():
    assert [str(problem) for problem in undescribed(shared_vocabulary())] == []


def test_lint_says_what_a_fact_lacks(write):
    vocabulary = Library().law([str(write("huts.yaml", OLD_PACK))]).vocabulary
    assert [
        problem.cause for problem in undescribed(replace(vocabulary, kinds={"tool_hut": vocabulary.kinds["tool_hut"]}))
    ] == [
        "The fact tool_hut.wall_height has no topic.",
        "The fact tool_hut.wall_height lacks a label or a question.",
        "The fact tool_hut.wall_height has no plausible range.",
        "The fact tool_hut.heated has no topic.",
        "The fact tool_hut.heated lacks a label or a question.",
        "The kind tool_hut has no label.",
    ]


def test_a_pack_with_no_such_words_is_not_faulted_and_is_asked_about_by_its_descriptions(write, run):
    pack = write("huts.yaml", OLD_PACK)
    assert "undescribed-fact" not in run("lint", pack, "--format", "json").out
    building = write("yard.yaml", "format: 1\nelements: {tool_hut: {H: {}}}")
    said = run("check", building, "--pack", pack).words
    assert "1. Height of the walls?" in said
    assert "Tool hut: Heated: no." in said


def test_facts_stand_in_the_order_of_their_topics():
    vocabulary = shared_vocabulary()
    topics = [fact.topic for fact in vocabulary.kinds["stair"].values()]
    assert topics.index("stairs") < topics.index("steps") < topics.index("landings") < topics.index("handrails")


def test_questions_and_assumptions_are_in_plain_words(write, run):
    alarm = "{alarm: {A: {detects: smoke, bathroom_door_distance: 2 ft}}}"
    building = write("house.yaml", f"format: 1\nproject: {{packs: [irc-2021]}}\nelements: {alarm}")
    said = run("check", building).words
    assert "Does the work include joists, beams or rafters?" in said
    assert "How many stories are above grade?" in said
    assert "the alarm could be placed elsewhere" in said
    member = next(question for question in plancheck.check(building).questions if question.kind == "member")
    assert member.needed_for == ["the pack's own check"]


def test_a_choice_before_a_kind_keeps_the_fact_that_had_it_first(tmp_path):
    scenario = Scenario(Library(), tmp_path / "words.feature")
    scenario.packs = ("irc-2021",)
    assert scenario.add("slab wall", None).facts == {"plaster_support": "slab"}


@pytest.mark.parametrize(
    ("thickness", "step", "passes"),
    [
        ("18 ft", "the doubts are bale thickness", True),
        ("18 ft", "nothing is doubted", False),
        ("18 in", "the doubts are bale thickness", False),
        ("18 in", "nothing is doubted", True),
    ],
)
def test_a_scenario_can_expect_doubts(write, run, thickness, step, passes):
    feature = f"""
        Feature: Doubts
          Scenario: Bales
            Given the pack irc-strawbale-2018
            And a straw-bale wall with:
              | bale thickness | {thickness} |
            Then {step}
    """
    assert run("spec", write("doubts.feature", feature)).code == (0 if passes else 1)
