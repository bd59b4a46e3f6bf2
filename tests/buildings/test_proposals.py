import pickle

import pytest

from plancheck.buildings.assembly import assemble
from plancheck.buildings.draft import Draft, DraftElement
from plancheck.buildings.model import EXISTS, Proposed
from plancheck.buildings.proposals import proposal_groups
from plancheck.checking.report import Report
from plancheck.documents.nodes import Text
from plancheck.errors import Source
from plancheck.law.library import Library
from plancheck.projects import Choice, law_for, read_files
from plancheck.reviews.acceptances import record_acceptances
from yard import PACK, yard

SHEET = Source("plans.pdf", None, "sheet A1")


def proposing(kind, element, **facts):
    proposed = {name: Proposed(text, SHEET, "from the drawing") for name, text in facts.items()}
    return Draft(elements=[DraftElement(Text(kind, SHEET), element, SHEET, proposed=proposed)])


def checked(project, *parts, answers=None):
    draft = read_files([project], answers=answers)
    draft.parts[:0] = parts
    law = law_for(draft.project, Choice(), Library())
    return Report(law, assemble(draft, law.vocabulary))


def result(report, rule, element="S1"):
    [found] = [item for item in report.findings if (item.rule, item.element) == (rule, element)]
    return found.outcome, found.provisional


def waiting(report):
    return [item for group in proposal_groups(report.building) for item in group.proposals]


@pytest.mark.parametrize(("height", "outcome"), [("8 ft", "pass"), ("6 ft", "fail")])
def test_a_result_on_a_proposal_is_provisional(tmp_path, height, outcome):
    report = checked(yard(tmp_path, S1={"height": None}), proposing("shed", "S1", height=height))
    assert (result(report, "headroom"), result(report, "roof")) == ((outcome, True), ("pass", False))
    assert report.verdict == "incomplete"
    [group] = proposal_groups(pickle.loads(pickle.dumps(report.building)))
    assert (group.key, group.title) == ("shed.height", "Shed height, from the drawing")


def test_a_rule_that_a_proposal_switches_off_keeps_the_verdict_open(tmp_path):
    project = yard(tmp_path, S1={"height": "10 ft"}, panes={"P": {"shed": "S1", "width": "4 ft", "depth": "3 ft"}})
    report = checked(project, proposing("shed", "S1", engineered="yes"))
    assert [item.rule for item in report.set_aside_by_proposals] == ["height"]
    assert (report.verdict, sum(report.provisional_totals.values())) == ("incomplete", 0)


@pytest.mark.parametrize(("stated", "outcome"), [("6 ft", "fail"), ("TBD", "needs_info")])
def test_a_stated_fact_takes_its_place_without_dispute(tmp_path, stated, outcome):
    report = checked(yard(tmp_path, S1={"height": stated}), proposing("shed", "S1", height="8 ft"))
    assert (result(report, "headroom"), waiting(report)) == ((outcome, False), [])


def test_a_fact_stated_for_the_whole_takes_the_place_of_one_proposed_for_a_part(tmp_path):
    assert checked(yard(tmp_path, S1={}), proposing("shed", "S1", inner_coat="0.1 in")).verdict == "complies"


def test_an_answer_takes_its_place(tmp_path, write):
    answers = write("a.yaml", "format: 1\nelements: {shed: {S1: {height: 8 ft}}}")
    report = checked(yard(tmp_path, S1={"height": None}), proposing("shed", "S1", height="6 ft"), answers=answers)
    assert report.verdict == "complies"


@pytest.mark.parametrize("others", [["9 ft"], ["tall"]])
def test_proposals_that_disagree_or_cannot_be_read_leave_a_question(tmp_path, others):
    parts = [proposing("shed", "S1", height=text) for text in ("8 ft", *others)]
    report = checked(yard(tmp_path, S1={"height": None}), *parts)
    assert result(report, "headroom") == ("needs_info", False)
    assert "The height of shed S1" in report.notes[0]


def test_a_proposed_link_makes_both_its_owner_and_the_others_provisional(tmp_path):
    project = yard(tmp_path, S1={}, S2={}, panes={"P": {"width": "3 ft", "depth": "3 ft"}})
    report = checked(project, proposing("pane", "P", shed="S1"))
    assert (result(report, "light"), result(report, "light", "S2")) == (("pass", True), ("fail", True))


def test_an_element_can_itself_be_proposed_until_a_file_names_it(tmp_path):
    part = proposing("pane", "P", shed="S1", width="3 ft", depth="3 ft", **{EXISTS: "yes"})
    report = checked(yard(tmp_path, S1={}, panes={"Q": {"shed": "S1", "width": "1 in", "depth": "1 in"}}), part)
    assert EXISTS in [item.name for item in waiting(report)]
    assert result(report, "light") == ("pass", True)
    assert EXISTS not in [item.name for item in waiting(checked(yard(tmp_path, S1={}, panes={"P": {}}), part))]


@pytest.mark.parametrize("name", ["answers.yaml", "answers.json"])
def test_an_acceptance_settles_it_and_lapses_if_the_value_changes(tmp_path, name):
    project, answers = yard(tmp_path, S1={"height": None}), tmp_path / name
    record_acceptances(answers, waiting(checked(project, proposing("shed", "S1", height="8 ft"))))
    assert checked(project, proposing("shed", "S1", height="96 in"), answers=answers).verdict == "complies"
    later = checked(project, proposing("shed", "S1", height="7.5 ft"), answers=answers)
    assert later.verdict == "incomplete"
    assert "was accepted as 8 ft" in later.notes[0]


def test_accepting_keeps_the_rest_of_the_answers_file(tmp_path, write):
    before = "format: 1\naccepted:\n  shed:\n\n    S1: {roof: steel}\n\n# Rang the designer\nsite: {gust: 100 mph}\n"
    answers, project = write("a.yaml", before), yard(tmp_path, S1={"height": None, "roof": None})
    part = proposing("shed", "S1", height="8 ft", roof="steel")
    record_acceptances(answers, waiting(checked(project, part, answers=answers)))
    assert "# Rang the designer\nsite: {gust: 100 mph}\n" in answers.read_text()
    assert checked(project, part, answers=answers).verdict == "complies"


def test_a_result_that_holds_whatever_the_proposal_is_not_provisional(tmp_path):
    pack = (
        PACK
        + """
  - {id: either, clause: "12", title: Either, for: shed, evidence: read,
     require: 'height >= (if roof == "slate" then 7 ft else 6 ft)'}
"""
    )
    sheds = {"S1": {"roof": None}, "S2": {"roof": None, "height": "6.5 ft"}}
    report = checked(yard(tmp_path, pack=pack, **sheds), *(proposing("shed", name, roof="steel") for name in sheds))
    assert (result(report, "either"), result(report, "either", "S2")) == (("pass", False), ("pass", True))


@pytest.mark.parametrize(
    ("kind", "answer", "is_listed", "waits"),
    [
        ("pane", "yes", True, False),
        ("panes", "yes", True, False),
        ("pane", "no", False, False),
        ("Panes", "no", False, False),
        ("pane", "N", False, False),
        ("pane", "TBD", True, True),
        ("pane", "", True, True),
    ],
)
def test_only_a_yes_accepts_that_an_element_exists(tmp_path, write, kind, answer, is_listed, waits):
    answers = write("a.yaml", f"format: 1\naccepted:\n  {kind}:\n    P:\n      exists: {answer}\n")
    report = checked(yard(tmp_path, S1={}), proposing("pane", "P", **{EXISTS: "yes"}), answers=answers)
    assert ("P" in report.evaluation.positions("pane")) == is_listed
    assert bool(waiting(report)) == waits
