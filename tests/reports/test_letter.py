"""The letter as the builder receives it, in PDF and in Word, and the handout."""

import html
import io
import json
import re
import zipfile

import docx
import pytest

import plancheck
import rails
import sheds
from paths import ROOT
from pdfs import pdf_pages
from plancheck.reports.content.document import Picture
from plancheck.reports.content.instructions import instruction
from plancheck.reports.content.letter import corrections
from plancheck.reports.content.letter.extent import not_checked
from plancheck.reports.rendering import Settings, render
from plancheck.reviews.decisions.rulings import digest_of_rule
from plancheck.reviews.decisions.store import open_review
from plancheck.reviews.review import Review
from yard import yard

BASEMENT = """
    format: 1
    project:
      {name: Basement, packs: [irc-2021], scope: [basement-finish], applicant: Example Builders, permit_number: B-12}
    elements:
      story: {basement: {level: basement}}
      room:
        bed: {name: Bedroom 2, use: bedroom, story: basement, ceiling_height: 6 ft 10 in, floor_area: 120 ft2}
      window:
        W1: {room: bed, escape_opening: yes, clear_width: 18 in, clear_height: 48 in, opening_bottom_height: 52 in}
      stair:
        S1: {riser_height: 8.5 in, tread_depth: 10 in, handrails: 0, risers: 13}
"""
AWKWARD = '=1+1 <w:p/> #panic("x") *b* $y$ &amp; {limit}'
BY = ("--by", "A. Examiner")


def pages(content):
    return [" ".join(page.split()) for page in pdf_pages(content)]


def words(content):
    if content.startswith(b"%PDF"):
        return " ".join(pages(content))
    document = docx.Document(io.BytesIO(content))
    cells = (cell.text for table in document.tables for row in table.rows for cell in row.cells)
    return " ".join((*(paragraph.text for paragraph in document.paragraphs), *cells))


def review_of(path):
    return open_review(plancheck.check(path), [path], None)


def letter(path):
    return words(render(review_of(path), "docx"))


def tick_the_rest(run, path):
    lines = (part for each in review_of(path).checklist.open_lines for part in ("--line", each.line.id))
    assert not run("tick", path, *lines, "--as", "fine", *BY).err


def shed(write, body, facts, more=""):
    write("sheds.yaml", sheds.pack(body))
    return write("b.yaml", sheds.building(facts, more, "project: {packs: [sheds.yaml]}"))


def said(path, units=None):
    review = review_of(path)
    return [str(instruction(review, each.finding, units)) for each in review.corrections]


@pytest.mark.parametrize("ticked", [False, True])
def test_a_basement_bedroom_gets_at_most_two_pages_of_instructions(run, write, ticked):
    path = write("b.yaml", BASEMENT)
    run("comment", path, "--number", "1", "--sheet", "A3", *BY)
    if ticked:
        tick_the_rest(run, path)
    assert run("check", path, "-o", path.with_suffix(".pdf"), *BY).code == 1
    found = pages(path.with_suffix(".pdf").read_bytes())
    assert len(found) <= 2
    assert "Chapter 3 (building planning)" in found[0] and "Not checked." in found[0]
    text = letter(path)
    assert "Bedroom 2, sheet A3: the ceiling height is 6'-10\". Raise it to at least 7'-0\" (R305.1)." in text
    assert "Stair S1: the flight has no handrail. Add one on at least one side (R311.7.8)." in text
    assert ("Show on the plans" in text) is not ticked
    assert not re.search(r"[a-z]_[a-z]|\.yaml|irc-2021|laundry|[<>]=|Own check", text)


@pytest.mark.parametrize(
    ("require", "facts", "expected"),
    [
        ("setback >= 5 ft", "setback: 4.5 ft", "the setback is 4'-6\". Increase it to at least 5'-0\""),
        # Neither figure is rounded towards the other: 8.004 ft is 8'-0.05", and 7.999 ft is 7'-11.99".
        ("height <= 7.999 ft", "height: 8.004 ft", "the height is 8'-0 1/4\". Lower it to at most 7'-11 3/4\""),
        # 8 ft is 2438.4 mm.
        ("height <= 8 ft", "height: 2500 mm", "the height is 2500 mm. Lower it to at most 2438 mm"),
        ("bays < 3", "bays: 4", "the number of bays is 4. Reduce it to less than 3"),
        (
            "bays >= 2 and area <= 50 ft2 and pitch > 1 deg",
            "bays: 1, area: 60 ft2, pitch: 5 deg",
            "the number of bays is 1. Increase it to at least 2. The area is 60 ft². Reduce it to at most 50 ft²",
        ),
        (
            "height <= (if wired then 9 ft else 8 ft)",
            "height: 10 ft",
            "the height is 10'-0\". Lower it to at most 8'-0\"",
        ),
        ("wired", "wired: no", "revise the plans so that it is wired"),
        (
            "not heated",
            "heated: yes",
            "the plans show that it is heated. Revise the plans to meet this requirement: it",
        ),
        (
            'cladding != "turf"',
            "cladding: turf",
            "the plans give “turf” for the cladding. "
            "Change the cladding to sheet or board, to meet this requirement: it",
        ),
    ],
)
def test_a_pack_with_no_wording_still_gives_instructions(write, require, facts, expected):
    assert said(shed(write, sheds.rule(require), facts)) == [f"Shed S1: {expected} (1)."]


def test_a_case_that_the_table_bars_says_so(write):
    path = write("b.yaml", rails.building(grade="No. 3", wind="120 mph", height="6 ft"))
    review = Review(plancheck.check(path, packs=write("rails.yaml", rails.pack())))
    assert "table does not permit this case" in instruction(review, review.corrections[0].finding).text


def test_a_second_remedy_is_offered_but_no_third(tmp_path):
    # 12 * sqrt(1/2) ft is 8'-5.8", and 12 * (9/12)^2 in is 6.75 in.
    assert said(yard(tmp_path, A={"height": "9 ft"})) == [
        "Shed A: the height is 9'-0\". Lower it to at most 8'-5 3/4\", or increase the post to at least 6 3/4 in (1)."
    ]


def test_a_rules_own_wording_is_filled_in_and_is_no_part_of_its_digest(write):
    plain = review_of(shed(write, sheds.rule("setback >= 5 ft"), "setback: 4 ft"))
    path = shed(write, sheds.rule("setback >= 5 ft", correction="It is {found} off. Make it {limit}."), "setback: 4 ft")
    assert said(path) == ["Shed S1: it is 4'-0\" off. Make it at least 5'-0\" (1)."]
    assert digest_of_rule(review_of(path).report, plain.corrections[0].finding) == digest_of_rule(
        plain.report, plain.corrections[0].finding
    )
    with pytest.raises(plancheck.InputError, match="cannot fill in 'size'"):
        review_of(shed(write, sheds.rule("wired", correction="Make it {size}."), "wired: no"))


def test_a_place_has_its_own_letterhead_units_and_terms_and_no_stale_wording(run, write):
    path = shed(write, sheds.rule("wired", correction="Wire it."), "wired: no, setback: 4 ft")
    more = "letterhead: [Office of Sheds, 1 Example Road]\nletter: {units: si, terms: {setback: side yard}}\n"
    town = write("town.yaml", sheds.place("replace: it, require: setback >= 1.5 m, by: By-law 7", more=more))
    out = path.with_suffix(".docx")
    run("check", path, "-j", town, "--date", "2031-02-03", "--letter-date", "2031-03-04", "-o", out, *BY)
    text = words(out.read_bytes())
    assert text.startswith("Office of Sheds 1 Example Road")
    assert "the side yard is 1219 mm. Increase it to at least 1500 mm (1, as amended)." in text
    assert "March 4, 2031" in text and "A. Examiner" in text


def test_like_failures_share_a_text_and_keep_their_numbers(write, monkeypatch):
    others = "    S2: {setback: 3 ft}\n    S3: {setback: 4 ft}\n"
    path = shed(write, sheds.rule("setback >= 5 ft"), "setback: 4 ft", others)
    text = letter(path)
    assert "Shed S1 (item 1) and shed S3 (item 3): the setback is 4'-0\"." in text
    assert "the 3 corrections" in text
    monkeypatch.setattr(corrections, "MOST_CORRECTIONS", 1)
    assert "2 more corrections, under 1, are not listed here." in letter(path)


def numbers_in_word(content):
    """As Word would count them, from the numbering part."""
    document, counts, found = docx.Document(io.BytesIO(content)), {}, []
    numbering = document.part.numbering_part.element
    for paragraph in (each for each in document.paragraphs if each.style.name == "Item"):
        own = paragraph._p.pPr.numPr.numId.val
        [pattern] = numbering.xpath(f"w:num[@w:numId={own}]/w:abstractNumId/@w:val")
        [level] = numbering.xpath(f"w:abstractNum[@w:abstractNumId={pattern}]/w:lvl")
        start, counting = (next(iter(part.attrib.values())) for part in level[:2])
        counts[own] = counts.get(own, int(start) - 1) + 1
        found.append(f"{counts[own] if counting == 'decimal' else chr(64 + counts[own])}.")
    return found


def test_the_next_round_keeps_the_numbers_and_says_what_was_resolved(run, write):
    low = "    S2: {setback: 3 ft}\n    S3: {setback: 2 ft}\n    S4: {setback: 1 ft}\n"
    path = shed(write, sheds.rule("setback >= 5 ft"), "setback: 4 ft", low)
    run("comment", path, "--text", "Move the gate.", "--sheet", "A2", *BY)
    run("check", path, "--record")
    again = "    S2: {setback: 6 ft}\n    S3: {}\n    S5: {setback: 1 ft}\n    S6: {}\n"
    path = shed(write, sheds.rule("setback >= 5 ft"), "setback: 4 ft", again)
    content = render(review_of(path), "docx")
    assert numbers_in_word(content) == ["1.", "5.", "6.", "A."]
    for expected in (
        "Resolved: item 2. Still to correct: items 1 and 5. Not yet closed: item 3.",
        "No longer part of the review: item 4. New: item 6.",
        "Sheet A2: Move the gate.",
        "For sheds S3 and S6, show the setback (1).",
    ):
        assert expected in words(content)


@pytest.mark.parametrize(
    ("body", "facts", "expected"),
    [
        (sheds.rule("wired"), "wired: yes", "The plans are approved only as to the clauses checked."),
        (sheds.rule("wired"), "heated: yes", "show whether it is wired"),
        (sheds.rule("wired", evidence="unconfirmed"), "wired: yes", "not yet confirmed that the plans meet 1."),
        (sheds.rule("wired", evidence="unconfirmed"), "wired: no", "Provisional: we have still to confirm"),
        (sheds.rule(review="See our source."), "wired: yes", "Still under review"),
        (sheds.rule("wired", when="heated"), "heated: no", "This is not an approval."),
    ],
)
def test_it_is_an_approval_only_with_nothing_open(write, body, facts, expected):
    text = letter(shed(write, body, facts))
    assert expected in text and "our source" not in text
    assert ("are approved" in text) is ("approved" in expected)


def test_an_approval_waits_for_the_last_tick_and_lists_the_inspections(run, write):
    path = write("b.yaml", "format: 1\nproject: {packs: [irc-2021], scope: [deck]}")
    tick_the_rest(run, path)
    text = letter(path)
    assert "The plans are approved." in text
    assert "The finished work is inspected before it is occupied (R109.1.6)." in text
    run("tick", path, "--line", "site-plan", "--as", "cleared", *BY)
    assert "are approved" not in letter(path) and "not finished with site plan" in letter(path)
    run("tick", path, "--line", "site-plan", "--as", "not-shown", *BY)
    assert "are approved" not in letter(path) and "Show a site plan" in letter(path)


@pytest.mark.parametrize("format", ["pdf", "docx"])
def test_users_text_stays_text_and_the_bytes_repeat(run, write, format):
    write("sheds.yaml", sheds.pack(sheds.rule("wired")))
    project = {"name": AWKWARD, "packs": ["sheds.yaml"]}
    elements = {"shed": {"S1": {"name": f"Shed {AWKWARD}\x01", "wired": "no"}}}
    path = write("b.json", json.dumps({"format": 1, "project": project, "elements": elements}))
    run("comment", path, "--text", f"Mind {AWKWARD}", *BY)
    content = render(review_of(path), format, Settings(letterhead=(f"Office {AWKWARD}",)))
    assert [lead for lead in ("Shed", "Mind", "Office") if f"{lead} {AWKWARD}" not in words(content)] == []
    assert content == render(review_of(path), format, Settings(letterhead=(f"Office {AWKWARD}",)))


def test_a_floor_plan_is_placed_in_both_formats(write):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"><rect width="2" height="2"/></svg>'
    review = review_of(shed(write, sheds.rule("wired"), "wired: no"))
    settings = Settings(pictures=(Picture(svg, "First floor"),))
    assert "First floor" in words(render(review, "pdf", settings))
    assert "word/media/image1.png" in zipfile.ZipFile(io.BytesIO(render(review, "docx", settings))).namelist()


def test_the_handout_has_this_places_figures_and_nothing_of_the_project(write):
    path = write("b.yaml", BASEMENT.replace("packs: [irc-2021]", "jurisdiction: new-jersey, permit_date: 2026-06-01"))
    text = words(render(plancheck.check(path), "handout"))
    assert "Risers at most 8 1/4 in" in text
    assert not re.search("Example Builders|Bedroom 2|B-12", text)


@pytest.mark.parametrize("format", ["text", "html"])
def test_the_reviewers_reports_start_with_their_limits_and_use_the_letters_words(run, write, format):
    path = write("b.yaml", BASEMENT)
    run("comment", path, "--text", "Remove the bar sink.", *BY)
    content = render(review_of(path), format, Settings(everything=True)).decode()
    text = " ".join(html.unescape(re.sub(r"(?s)<style.*?</style>|<[^<>]+>", " ", content)).split())
    first = text.index("Bedroom 2: the ceiling height is 6'-10\". Raise it to at least 7'-0\" (R305.1).")
    assert text.index("lines are settled") < first and text.index("We have not finished with") < first
    assert "Remove the bar sink." in text
    assert re.findall(r"\w+_\w+", text) == []


@pytest.mark.parametrize("format", ["text", "html"])
@pytest.mark.parametrize(("facts", "apart"), [("wired: yes", True), ("wired: yes, heated: yes", False)])
def test_a_pass_that_may_not_apply_is_shown_apart(write, format, facts, apart):
    review = review_of(shed(write, sheds.rule("wired", when="heated"), facts))
    assert (b"ould pass, but may not apply" in render(review, format, Settings(everything=True))) is apart


@pytest.mark.parametrize("example", ["farmhouse", "tall-walls", "appendix-s-house", "ontario-residence"])
def test_no_letter_of_an_example_shows_the_machinery(example):
    text = words(render(Review(plancheck.check(ROOT / "examples" / f"{example}.yaml")), "docx"))
    assert not re.search(r"[a-z]_[a-z]|\.yaml|[<>=]=|\bpack\b|unconfirmed|transcription", text)


def left_out(write, clauses):
    entries = [{"clause": clause, "about": f"The {about}. This is a remark"} for clause, about in clauses.items()]
    heading = {"format": 1, "pack": "gates", "title": "Gates", "not_encoded": entries}
    heading["source"] = {"document": "Gate Code", "edition": "2030", "standing": "adopted"}
    lines = {"posts": {"title": "Gate posts", "says": "Sound posts", "clause": "4"}}
    pack = write(
        "gates.yaml", json.dumps(heading | {"checklist": {"topics": {"all": {"title": "All", "lines": lines}}}})
    )
    return not_checked(Review(plancheck.check(write("b.yaml", "format: 1"), packs=[str(pack)])))


def test_what_was_not_checked_is_told_by_its_subject(write):
    few = {"4.1": "depth of posts", "7.2": "paint"}
    assert "We did not check the depth of posts (4.1) or the paint (7.2). We" in left_out(write, few)
    many = left_out(write, few | {"4.2": "caps", "4.3": "bolts", "4.4": "braces"})
    assert "These subjects were checked only in part: gate posts. We did not check the paint (7.2). We" in many
    most = left_out(write, {f"8.{number}": "hinges" for number in range(1, 8)})
    assert "the hinges (8.2), the hinges (8.3) or 4 other matters." in most
