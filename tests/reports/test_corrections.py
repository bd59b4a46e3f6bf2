"""What one correction says to a builder, in the cases where the usual words would mislead."""

import pytest

import plancheck
from plancheck.reports.content.instructions import instruction, remark_instruction
from plancheck.reports.content.letter.corrections import numbered_entries
from plancheck.reviews.decisions.record import Record
from plancheck.reviews.resubmittals import compare
from plancheck.reviews.review import Review


@pytest.fixture
def check(write):
    def check(elements, scope=""):
        project = f"{{packs: [irc-2021], scope: [{scope}]}}" if scope else "{packs: [irc-2021]}"
        return plancheck.check(write("house.yaml", f"format: 1\nproject: {project}\nelements: {{{elements}}}\n"))

    return check


def guard(height):
    return f"guard: {{G1: {{height: {height}, drop: 8 ft, screen_only: no}}}}"


def test_a_missing_guard_is_one_correction_that_gives_its_height(check):
    review = Review(check(guard("0 in")))
    [correction] = review.corrections
    said = str(instruction(review, correction.finding))
    assert "has no guard" in said
    assert said.endswith("The guard height must be at least 36 in (R312.1.1, R312.1.2).")
    assert [review.number(each) for each in review.report.findings if each.outcome == "fail"] == [1, 1]


def test_accepting_the_missing_guard_does_not_hide_the_failure_of_its_height(check):
    review = Review(check(guard("0 in")))
    accepted = review.decision(review.corrections[0].finding, "accept", "A. Examiner", "A planter")
    assert [each.finding.rule for each in Review(review.report, Record((accepted,))).corrections] == ["guard-height"]


def test_a_low_guard_that_is_then_left_out_is_not_resolved(check):
    fates = compare(check(guard("30 in")), check(guard("0 in"))).entries
    assert [(each.finding.rule, each.status) for each in fates] == [("guard-height", "open"), ("guard-provided", "new")]


def test_the_letter_points_from_a_low_ceiling_to_the_limit_for_ducts(check):
    room = "rec: {use: living, story: B, ceiling_height: 79 in}"
    [entry] = numbered_entries(Review(check(f"story: {{B: {{level: basement}}}}, room: {{{room}}}")), None)
    assert "Raise it to at least 7'-0\"" in entry.text
    assert entry.note.startswith("Beams and ducts may hang lower")


def test_a_line_marked_correct_gives_its_figures_as_an_instruction(check):
    review = Review(check("", "new-dwelling"))
    ids = {each.line.title: each.line.id for each in review.checklist.lines}
    ticks = tuple(review.checklist.tick(ids[title], "correct", "A. Examiner") for title in ("Room sizes", "Ramps"))
    rooms, ramps = (remark_instruction(each).text for each in Review(review.report, Record(ticks)).remarks)
    assert rooms.startswith(
        "Revise the plans for room sizes to meet these requirements: habitable rooms at least 70 ft²"
    )
    assert "Show the use and the dimensions of each room" in rooms
    assert "at least 36 in" in ramps
