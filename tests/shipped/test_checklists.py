import datetime
import re

import pytest

from plancheck.checking.scoping import within
from plancheck.law.library import Library
from state_changes import FOLDER

STATES = sorted(path.stem for path in FOLDER.glob("*.txt"))
# The key presses that are left for lines and opening questions, besides the start and the letter.
MOST_PRESSES = {"deck": 22, "basement-finish": 27, "new-dwelling": 112}


def laws():
    library = Library()
    for edition in ("irc-2018", "irc-2021", "irc-2024"):
        yield library.law([pack for pack in library.ids("pack") if pack.startswith(edition)])
    yield from (library.law([], state, datetime.date(2026, 6, 1)) for state in STATES)


@pytest.fixture(scope="module")
def every_law():
    return list(laws())


def test_every_rule_of_the_code_is_on_a_declared_line(every_law):
    own = {line.id for law in every_law for line in law.checklist.lines if re.match(r"irc-20.*/", line.id)}
    assert own == set(), "Add the clause to `covers`, or the id to `rules`, of a line in rules/irc-2021/checklist-*"


@pytest.mark.parametrize("scope", MOST_PRESSES)
def test_the_whole_code_fits_within_the_counts(every_law, scope):
    for law in every_law:
        checklist = within(law, [law.checklist.scopes[scope]]).checklist
        lines = [line for line in checklist.lines if "/" not in line.id]
        assert len(lines) + len(checklist.questions) <= MOST_PRESSES[scope]


def test_every_limit_in_the_wording_names_a_rule_of_its_line():
    for line in Library().law(["irc-2021"]).checklist.lines:
        named = {f"irc-2021/{name}" for phrase in line.says for name in re.findall(r"\{([\w-]+)", phrase)}
        assert named <= set(line.rules), line.id
        assert not re.search(r"\d", " ".join(line.says)), line.id


def test_a_deck_is_asked_nothing_about_the_house(run, write):
    deck = """
        format: 1
        project: {jurisdiction: new-jersey, permit_date: 2026-06-01, scope: [deck]}
        elements:
          guard: {G1: {height: 36 in, drop: 8 ft}}
          stair: {S1: {riser_height: 8 1/2 in}}
          door: none
        """
    file = write("deck.yaml", deck)
    assert [each["rule"] for each in run("check", file, "-f", "json").json["corrections"]] == ["stair-riser-height"]
    assert not re.search("exit door|egress door|bedroom|alarm|garage", run("check", file).words.lower())


@pytest.mark.parametrize(("scope", "is_asked"), [("deck", False), ("deck, addition", True)])
def test_only_a_deck_alone_says_that_its_stairs_are_outdoors(run, write, scope, is_asked):
    file = write(
        "b.yaml", f"format: 1\nproject: {{packs: [irc-2021], scope: [{scope}]}}\nelements: {{stair: {{S1: }}}}"
    )
    assert ("setting" in [each["name"] for each in run("check", file, "-f", "json").json["questions"]]) is is_asked


def test_a_basement_bedroom_gets_a_short_letter(run, write, tmp_path):
    from pypdfium2 import PdfDocument

    basement = """
        format: 1
        project: {jurisdiction: new-jersey, permit_date: 2026-06-01, scope: [basement-finish]}
        elements:
          room: {Bedroom: {use: bedroom, ceiling_height: 6 ft 10 in}}
          window: {W1: {room: Bedroom, escape_opening: yes, clear_width: 18 in}}
        """
    assert run("check", write("b.yaml", basement), "-o", tmp_path / "letter.pdf").code == 1
    assert len(PdfDocument(tmp_path / "letter.pdf")) <= 2


@pytest.mark.parametrize("state", ["arkansas", "georgia", "montana", "new-york", "south-carolina"])
def test_a_state_without_chapter_11_keeps_the_energy_lines_for_a_person(every_law, state):
    lines = {line.id: line for line in every_law[3 + STATES.index(state)].checklist.lines}
    for line in (lines["insulation"], lines["air-sealing"]):
        assert (line.by_eye, list(line.rules), list(line.clauses)) == (True, [], [])
