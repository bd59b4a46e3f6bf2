"""Ways in which silence, a scope or an opening question could hide a requirement."""

from dataclasses import replace

import pytest

import plancheck
from paths import ROOT
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files
from plancheck.reports.content.letter.composing import is_approval
from plancheck.reports.content.letter.extent import not_checked
from plancheck.reviews.decisions.record import Record
from plancheck.reviews.review import Review
from plancheck.web.answers import Answers

GARAGE_INTO_BEDROOM = (
    "building: {attached_garage: yes, garage_opens_into_dwelling: yes, garage_opens_into_bedroom: yes}"
)
LOW_BEDROOM = "elements: {room: {Loft: {use: bedroom, ceiling_height: %s}}}"


@pytest.fixture
def check(write):
    def checked(body="", scope=""):
        return plancheck.check(write("b.yaml", f"format: 1\nproject: {{packs: [irc-2021], scope: [{scope}]}}\n{body}"))

    return checked


def all_ticked(report):
    standing, record = Review(report).checklist, Record()
    for each in standing.open_lines:
        record = record.adding(standing.tick(each.line.id, "fine", "Examiner"))
    return Review(report, record)


@pytest.mark.parametrize(
    ("clause", "given"),
    [("R318.1", "termite_hazard: no"), ("R301.2.3", "ground_snow_load: 30 psf"), ("R318.1", "termite_hazard: TBD")],
)
def test_a_rule_that_silence_sets_aside_is_named_on_the_first_page(check, clause, given):
    def told(report):
        sentence = not_checked(Review(report)).partition("fact in brackets")[2].partition("). ")[0]
        listed = any(each.clause == clause and "do not give" in each.about for each in report.not_checked)
        return clause in sentence, listed

    assert told(check()) == (True, True)
    assert told(check(f"site: {{{given}}}")) == (False, False)


@pytest.mark.parametrize(
    ("law", "asked"),
    [
        ("packs: [irc-2021]", set()),
        ("packs: [irc-2021, irc-2021-structure]", {"snow-limit", "termite-protection", "topographic-wind"}),
        # Table R301.2 of each: New Jersey has termites and no topographic effects. Oregon deletes both subjects.
        ("jurisdiction: new-jersey", {"snow-limit"}),
        ("jurisdiction: oregon", {"snow-limit"}),
    ],
)
def test_a_whole_code_asks_for_the_sites_criteria_that_it_does_not_give(write, law, asked):
    report = plancheck.check(write("b.yaml", f"format: 1\nproject: {{{law}}}\nbuilding: {{engineered: no}}"))
    criteria = ("snow-limit", "termite-protection", "topographic-wind")
    found = (each for each in report.findings_with(plancheck.Outcome.NEEDS_INFO) if each.rule in criteria)
    assert {each.rule for each in found if any(gap.kind == "site" for gap in each.gaps)} == asked


def test_a_townhouse_is_asked_how_long_its_row_is(check):
    report = check("building: {townhouse: yes, dwelling_units: 1}")
    assert next(each for each in report.findings if each.rule == "accessible-units").outcome == "needs_info"


def test_a_wall_that_no_pack_is_about_is_named(write):
    cottage = (ROOT / "examples" / "cottage.yaml").read_text(encoding="utf-8")
    mixed = cottage.replace("  opening:", "    gable: {construction: other, height: 20 ft}\n  opening:")
    assert "no rules for wall gable" in not_checked(Review(plancheck.check(write("mixed.yaml", mixed))))
    assert "no rules for" not in not_checked(Review(plancheck.check(write("plain.yaml", cottage))))


@pytest.mark.parametrize(
    ("scope", "body", "doubt"),
    [
        ("deck", LOW_BEDROOM % "6 ft", "room Loft fails R305.1"),
        ("deck", LOW_BEDROOM % "8 ft", ""),
        ("deck", "elements: {door: none, room: none, window: none}", ""),
        ("basement-finish", GARAGE_INTO_BEDROOM, "fails R302.5.1"),
        ("new-dwelling", "building: {work: repair}", "to be new, and not repair"),
        ("deck, accessory-building", "", "to be new, and not addition"),
        ("new-dwelling, deck", "", ""),
        ("alteration, deck", "", ""),
        ("new-dwelling", "building: {work: new}", ""),
        ("deck", "building: {work: new}", ""),
    ],
)
def test_a_scope_that_hides_a_requirement_is_not_approved_until_a_person_decides(check, scope, body, doubt):
    review = all_ticked(check(body, scope))
    assert [doubt in each.reason for each in review.undecided] == [True] * bool(doubt)
    assert is_approval(review) is not bool(doubt)
    if doubt:
        decision = review.decision(review.undecided[0], "accept", "Examiner", "It is not part of the work")
        assert is_approval(Review(review.report, review.record.adding(decision)))


@pytest.mark.parametrize(
    ("question", "line", "body"),
    [
        ("garage", "garage-lining", "building: {attached_garage: yes}"),
        ("garage", "garage-lining", "building: {attached_garage: no, attached_carport: yes}"),
        ("basement", "foundation-drainage", "elements: {story: {B: {level: basement}}}"),
        ("deck", "deck-ledger", "elements: {deck: {D1: }}"),
    ],
)
def test_a_no_does_not_outlast_files_that_say_yes(check, question, line, body):
    first = check("", "new-dwelling")
    record = Record().adding(Review(first).checklist.tick(question, "no", "Examiner"))
    assert not Review(first, record).checklist.line(line).is_open
    assert Review(check(body, "new-dwelling"), record).checklist.line(line).is_open


def test_a_partial_model_settles_no_line_about_what_it_may_not_list_whole(check):
    report = check("elements: {room: {Hall: {use: hallway, least_width: 4 ft}}}", "alteration")
    assert Review(report).checklist.line("hallways").settled_by == "files"
    partial = plancheck.Report(report.whole_law, replace(report.submitted, unfinished={"room": ""}))
    assert Review(partial).checklist.line("hallways").is_open


@pytest.mark.parametrize("mark", ["fine", "not_applicable"])
@pytest.mark.parametrize("before", ["", "site: {flood_hazard_area: no}"])
def test_a_tick_does_not_outlast_a_resubmittal_that_puts_the_site_in_a_flood_area(check, mark, before):
    first = check(before, "new-dwelling")
    record = Record().adding(Review(first).checklist.tick("flood", mark, "Examiner"))
    assert not Review(first, record).checklist.line("flood").is_open
    assert Review(check("site: {flood_hazard_area: yes}", "new-dwelling"), record).checklist.line("flood").is_open


@pytest.mark.parametrize(("mark", "is_open"), [("fine", False), ("not_applicable", True)])
def test_the_reviewers_own_yes_undoes_only_a_tick_that_it_contradicts(check, write, mark, is_open):
    first = check("", "new-dwelling")
    record = Record().adding(Review(first).checklist.tick("garage-lining", mark, "Examiner"))
    files = [write("b.yaml", "format: 1\nproject: {packs: [irc-2021], scope: [new-dwelling]}")]
    answers = write("answers.yaml", "format: 1\nbuilding: {attached_garage: yes}")
    answered = check_files(files, Choice(), Library(), answers)
    assert Review(answered, record).checklist.line("garage-lining").is_open is is_open


@pytest.mark.parametrize(("height", "kept"), [("5 ft", ["clear_area", "sill_height"]), ("4 ft", ["sill_height"])])
def test_an_answer_about_an_opening_is_dropped_when_the_window_changes_size(check, height, kept):
    old, new = (check(f"elements: {{window: {{W1: {{width: 3 ft, height: {own}}}}}}}") for own in ("5 ft", height))
    answers = Answers(facts={("window", "W1"): {"clear_area": "5.8 ft2", "sill_height": "30 in"}})
    assert list(answers.carried(old.submitted, new.submitted, new.law.vocabulary).facts["window", "W1"]) == kept
