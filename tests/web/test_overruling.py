"""An answer replaces a failing figure in the files only on purpose, and then in plain sight."""

import pytest

from desk import HERE, PACK, words, yard
from paths import ROOT
from pdfs import pdf_pages
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files

SAID = "setback of shed A: 4 ft as submitted, which fails 3.1. The reviewer took it as 6 ft."


@pytest.fixture
def web(web):
    web.post("/settings", data={"reviewer": "Examiner"})
    return web


def answer(web, text, *elements):
    return web.act("answer", kind="shed", fact="setback", text=text, elements=elements)


def setbacks(report):
    return [each["outcome"] for each in report["findings"] if each["rule"] == "setback"]


def test_one_figure_is_corrected_at_once_and_the_letter_says_so(web):
    web.upload(yard("A: {setback: 4 ft}, B: {setback: 7 ft}"))
    answer(web, "8", "B")
    undo = answer(web, "6", "A").json()["undo"]
    assert web.verdict() == "complies"
    page = " ".join(pdf_pages(web.get(f"{HERE}/draft").content)[0].split())
    assert SAID.lower() in page.lower() and "shed B" not in page
    web.act(**undo)
    assert web.verdict() == "does_not_comply"


@pytest.mark.parametrize(("text", "elements"), [("6", "ABC"), ("5 min", "ABC"), ("5 min", "A")])
def test_a_broad_answer_leaves_the_failure(web, text, elements):
    web.upload(yard("A: {setback: 4 ft}, B: {setback: 7 ft}, C: {}"))
    for _ in range(2):
        answer(web, text, *elements)
    assert setbacks(web.report()) == ["fail", "pass", "pass" if "C" in elements else "needs_info"]


def test_an_answer_that_is_older_than_the_figure_must_be_confirmed(web):
    web.upload(yard("A: {}"))
    answer(web, "6", "A")
    web.upload({"more.yaml": yard("A: {setback: 4 ft}")}, f"{HERE}/files", version=web.version())
    assert web.verdict() == "incomplete" and "4 ft as submitted, which fails 3.1" in words(web.get(HERE))
    [doubt] = (each["rule"] for each in web.report()["findings"] if each["outcome"] == "needs_review")
    web.act("decide", item=["sheds", doubt, "building", "building"], decision="accept", reason="It is a misprint")
    assert web.verdict() == "complies"


LISTED = "reread: [{kind: shed, element: A, fact: setback, value: 6 ft, in_place_of: 4 ft}]"


def test_answers_saved_with_no_list_stay_meant_until_the_files_change(web, tmp_path):
    web.upload(yard("A: {setback: 4 ft}, B: {}, C: {}"))
    answer(web, "7", "C")
    [saved] = tmp_path.rglob("answers.yaml")
    saved.write_text("format: 1\nelements: {shed: {A: {setback: 6 ft}, C: {setback: 7 ft}}}")
    answer(web, "7", "B")
    assert web.verdict() == "complies"
    web.upload({"more.yaml": yard("C: {setback: 3 ft}")}, f"{HERE}/files", version=web.version())
    assert web.verdict() == "incomplete" and "3 ft as submitted, which fails 3.1" in words(web.get(HERE))


@pytest.mark.parametrize(
    ("reread", "filed", "code"), [(LISTED, "4 ft", 0), (LISTED, "3 ft", 3), ("reread: []", "4 ft", 3), ("", "4 ft", 0)]
)
def test_where_corrections_are_listed_each_holds_only_for_its_figure(run, write, reread, filed, code):
    answers = write("answers.yaml", f"format: 1\nelements: {{shed: {{A: {{setback: 6 ft}}}}}}\n{reread}")
    building = write("yard.yaml", yard(f"A: {{setback: {filed}}}"))
    result = run("check", building, "--pack", write("sheds.yaml", PACK), "--answers", answers)
    heading = " ".join(result.out.partition("Limits of this check")[0].split())
    assert result.code == code and SAID.replace("4 ft", filed).lower() in heading.lower()


def overruled(write, files, answers):
    report = check_files(files, Choice(("irc-2021",)), Library(), write("answers.yaml", f"format: 1\n{answers}"))
    return [(each.rereading.in_place_of, each.clauses) for each in report.overruled]


@pytest.mark.parametrize(
    ("filed", "answered"),
    [
        ("landing_depth: 30 in", "bottom_landing_depth: 36 in"),
        ("bottom_landing_depth: 30 in", "landing_depth: 36 in"),
        ("bottom_landing_depth: 30 in", "bottom_landing_depth: unknown"),
    ],
)
def test_a_related_fact_or_a_withdrawal_is_noticed_too(write, filed, answered):
    house = write("b.yaml", f"format: 1\nelements: {{stair: {{S: {{setting: interior, {filed}}}}}}}")
    assert overruled(write, [house], f"elements: {{stair: {{S: {{{answered}}}}}}}") == [("30 in", ("R311.7.6",))]


def test_so_is_a_figure_that_was_read_from_a_sheet(write):
    plans = ROOT / "examples" / "plan-set" / "larch-cottage.pdf"
    assert overruled(write, [plans], "elements: {window: {W7: {clear_height: 26 in}}}") == [('20"', ("R310.2.2",))]
