"""What a reviewer meets on a first try: a figure gets an answer, and nothing reads as a pass that is none."""

import re

import pytest

import plancheck
from desk import HERE, words, yard
from pdfs import pdf_pages
from plancheck.checking.figures import Figures
from plancheck.errors import InputError
from plancheck.quantities.printing import Quantity
from plancheck.reports.content.document import Sender
from plancheck.reports.content.letter.composing import letter
from plancheck.reports.content.measures import found_and_limit
from plancheck.reviews.facts_read import readable
from plancheck.reviews.review import Review

DECK = """
    format: 1
    project: {{packs: [irc-2021, irc-2021-structure], scope: [deck], partly_listed: [deck]}}
    elements:
      deck:
        D1: {{species: southern-pine, joist_size: 2x8, joist_spacing: 16 in, joist_span: {span}}}
"""


@pytest.fixture
def web(web):
    web.post("/settings", data={"reviewer": "Examiner"})
    return web


def start(web, scope, **more):
    web.post(
        "/projects", data={"start": "review", "name": "Yard", "jurisdiction": "new-jersey", "scope": scope, **more}
    )


def ticked(review, name, mark):
    return Review(review.report, review.record.adding(review.checklist.tick(name, mark, "Examiner")))


def text_of(review):
    return str(letter(review, None, Sender([], "", None)))


def test_a_typed_span_is_answered_at_once(web):
    start(web, "deck")
    for fact, text in (("joist_size", "2x8"), ("joist_spacing", "16"), ("joist_span", "11")):
        web.act("answer", kind="deck", fact=fact, text=text, line="deck-joists")
    assert re.search(r"Not judged yet\. That needs: [^.]*species", words(web.get(HERE)))
    web.act("answer", kind="deck", fact="joist_span", text="13", line="deck-joists")
    # Table R507.6: southern pine 2x8 at 16 in spans 11-10 under 40 psf, and no other species spans as far.
    page = words(web.get(HERE))
    assert "Joist span 13'-0\" is outside the code's tables. In the best case it must be at most 11'-10\"." in page
    assert "Set your department's letterhead" in page


def test_a_span_beyond_the_table_is_not_fine_and_makes_an_earlier_tick_stale(write):
    review = ticked(Review(plancheck.check(write("b.yaml", DECK.format(span="11 ft 10 in")))), "deck-joists", "fine")
    assert not review.checklist.line("deck-joists").is_open
    longer = Review(plancheck.check(write("b.yaml", DECK.format(span="11 ft 11 in"))), review.record)
    assert longer.checklist.line("deck-joists").is_open
    with pytest.raises(InputError, match=r"R507\.6"):
        ticked(longer, "deck-joists", "fine")
    assert "do not allow the joist span of 11'-11\"" in ticked(longer, "deck-joists", "correct").remarks[0].text


def test_flood_questions_wait_for_the_first(write):
    def asked(site):
        report = plancheck.check(write("b.yaml", DECK.format(span="10 ft") + f"    site: {{{site}}}"))
        return [each.name or each.kind for each in report.questions if "flood" in each.question and not each.waits]

    assert asked("") == ["flood_hazard_area"]
    assert "flood_zone" in asked("flood_hazard_area: yes")
    assert asked("flood_hazard_area: no") == []


@pytest.mark.parametrize(("construction", "stays"), [("", False), (", construction: straw-bale", True)])
def test_no_straw_bale_walls_takes_them_out_of_the_letter(write, construction, stays):
    house = f"""
        format: 1
        project: {{jurisdiction: new-jersey, scope: [new-dwelling], partly_listed: [wall]}}
        site: {{seismic_design_category: B}}
        elements:
          wall: {{W1: {{exterior: yes, plate_support: foundation, anchor_bolt_spacing: 96 in{construction}}}}}
    """
    text = text_of(ticked(Review(plancheck.check(write("b.yaml", house))), "straw-bale", "no"))
    assert bool(re.search(r"bale|AS10\d", text)) is stays
    assert "R405.1.1" not in text


def test_the_letter_leaves_out_a_settled_doubt_and_a_name_that_repeats_the_address(write):
    building = """
        format: 1
        project: {name: B-1 1 Example St, permit_number: B-1, address: 1 Example St, packs: [irc-2021]}
        elements:
          room: {bed: {use: bedroom, ceiling_height: 96 ft}}
    """
    review = Review(plancheck.check(write("b.yaml", building)))
    doubt = next(each for each in review.undecided if each.citation.is_own_check)
    record = review.record.adding(review.decision(doubt, "accept", "Examiner", "Checked against the plans"))
    text = text_of(Review(review.report, record))
    assert "Checked against the plans" not in text and "'Project'" not in text


def test_the_resubmittal_tab_gives_corrections_in_the_words_of_the_letter(web):
    web.upload(yard("A: {setback: 4 ft}"))
    web.resubmit(yard("A: {setback: 4.44444444444 ft}"))
    page = words(web.get(HERE, params={"view": "resubmittal"})).partition("The plans have come back")[0]
    assert "Increase it to at least 5'-0\"" in page and "4 ft, now 4.444 ft" in page


def test_reading_a_draft_does_not_end_the_round(web):
    web.upload(yard("A: {setback: 4 ft}"))
    assert "Draft: not issued" in pdf_pages(web.get(f"{HERE}/draft").content)[0]
    web.act("answer", kind="shed", fact="setback", text="3", elements=["A"])
    report = web.report()
    assert report["round"] == 1 and report["findings"][0]["provided"]["value"] == 3


def test_two_long_figures_are_cut_short_only_while_they_differ():
    assert readable("4.44444444444 ft2", "12345.678912 mm") == ("4.444 ft2", "12350 mm")
    assert readable("7.0000004 in", "7 in") == ("7.0000004 in", "7 in")


@pytest.mark.parametrize(
    ("millimetres", "operator", "limit", "expected"), [(10, ">=", 0.75, "3/8 in"), (126.7, "<=", 0.375, "5 in")]
)
def test_a_small_measured_size_is_in_sixteenths(millimetres, operator, limit, expected):
    figures = Figures("", operator, Quantity(millimetres / 25.4, "in"), Quantity(limit, "in"))
    assert found_and_limit(figures, None)[0] == expected


def test_the_lookup_page_starts_in_the_last_place_and_uses_its_units(web):
    start(web, "deck", jurisdiction="ontario")
    listed = web.get("/lookup").text
    assert 'value="place:ontario" selected' in listed
    limit = re.search(r"limit=([\w-]*floor-joist[\w-]*)", listed)[1]
    page = words(web.get("/lookup", params={"law": "place:ontario", "limit": limit, "fact:spacing": "400"}))
    assert "Spacing (mm)" in page and "(in)" not in page.partition("Look it up")[0]
    assert re.search(r"Spacing ?400 mm", page)
