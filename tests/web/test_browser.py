"""Whole reviews in a real browser against the real command, with every press and click counted."""

import json
import shutil
import subprocess
import urllib.request

import pytest

from browsing import Reviewer, serving
from paths import ROOT

STUDIO = (ROOT / "examples" / "tall-walls.yaml").read_text(encoding="utf-8")
FIRST = STUDIO.replace("      height: 10'-6\"\n", "", 1)
SECOND = FIRST.replace("12'-6\"", "10'-11\"")


def report(me):
    with urllib.request.urlopen(me.page.url.partition("?")[0].replace("/projects/", "/api/v1/projects/")) as reply:
        return json.load(reply)


def go_to(me, line):
    for _ in range(40):
        if me.at != line:
            me.press("ArrowDown")
    assert me.at == line


def pdf_words(path):
    assert path.read_bytes().startswith(b"%PDF")
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    return " ".join(subprocess.check_output(["pdftotext", path, "-"], text=True).split())


@pytest.mark.parametrize(("scope", "most"), [("Deck", 30), ("Basement finish", 35), ("New dwelling", 120)])
def test_from_nothing_to_a_letter_with_nothing_open(me, address, scope, most):
    """The work has everything that the opening questions ask about, so that no line is removed."""
    me.start(address, scope)
    me.go_through()
    assert me.letter().read_bytes().startswith(b"%PDF")
    found = report(me)
    assert (found["verdict_after_decisions"], found["checklist"]["open"]) == ("complies", 0)
    assert found["project"]["address"] == "1 Example Street"
    print(f"{scope}: {me.presses} presses, {me.loads} page loads")
    assert len(found["checklist"]["lines"]) < me.presses <= most
    assert me.loads <= 5


def test_a_figure_typed_on_a_line_is_decided_in_place_and_can_be_undone(me, address):
    me.start(address, "Deck")
    go_to(me, "stair-steps")
    line, loads = me.line("stair-steps"), me.loads
    assert "Risers at most 8 1/4 in" in line.inner_text()
    top = line.bounding_box()["y"]
    me.type("8 1/2")
    assert "8 1/2 in" in line.locator(".correction").inner_text()
    assert (me.at, me.loads) == ("stair-steps", loads) and line.bounding_box()["y"] == pytest.approx(top, abs=1)
    me.type("9 min")
    me.press("f")
    assert me.at == "stair-size" and [each["rule"] for each in report(me)["corrections"]] == ["stair-riser-height"]
    me.press("u", "u", "u")
    assert report(me)["corrections"] == [] and line.get_by_label("Riser height").input_value() == ""


def test_a_figure_that_falls_short_cannot_be_ticked_away(me, address):
    me.start(address, "Deck")
    go_to(me, "guards")
    me.type("34")
    me.press("f")
    assert "Not saved" in me.page.get_by_role("alert").inner_text() and me.at == "guards"
    me.type("8 ft")
    assert [each["rule"] for each in report(me)["corrections"]] == ["guard-height"]


def test_a_slip_stays_in_its_box_with_the_reason(me, address):
    me.start(address, "Deck")
    go_to(me, "guards")
    me.type("36 psi")
    assert "Guard height" in me.page.get_by_role("alert").inner_text()
    assert me.page.evaluate("[document.activeElement.value, document.activeElement.ariaInvalid]") == ["36 psi", "true"]


def test_comments_and_wording_reach_the_letter(me, address):
    me.start(address, "Deck")
    me.press("n", "n", "c", "e")
    me.page.get_by_label("What the applicant must do").fill("Draw the plans to <b>scale</b>.")
    me.press("Control+Enter")
    me.press("m")
    me.page.keyboard.type("Remove the hot tub.")
    me.press("Tab")
    me.page.keyboard.type("A2")
    me.press("Control+Enter")
    me.go_through()
    listed = me.page.locator("#letter .typed").all_inner_texts()
    assert listed == ["Draw the plans to <b>scale</b>.", "Sheet A2: Remove the hot tub."]
    assert "stair-steps" not in me.page.locator("#lines").inner_html()
    assert [each["text"] for each in report(me)["comments"]] == [
        "Draw the plans to <b>scale</b>.",
        "Remove the hot tub.",
    ]


def test_the_grid_takes_a_paste_and_one_answer_for_all(me, address):
    me.start(address, "Deck")
    me.page.get_by_role("link", name="Elements").click()
    me.settled()
    me.page.get_by_role("link", name="Guards").click()
    me.settled()
    me.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    me.page.evaluate("navigator.clipboard.writeText('Mark\\tGuard height\\nG1\\t36\\nG2\\t34\\n')")
    me.page.get_by_label("Paste rows").click()
    me.press("Control+v")
    me.page.get_by_label("Drop, All 2").click()
    me.type("8 ft")
    assert [(each["rule"], each["element"]) for each in report(me)["corrections"]] == [("guard-height", "G2")]
    me.page.get_by_role("button", name="Copy the table").click()
    assert "G2\t34\t" in me.page.evaluate("navigator.clipboard.readText()")
    assert me.loads == 2


def test_a_second_tab_saves_nothing_until_it_has_seen_the_change(me, address):
    me.start(address, "Deck")
    other = Reviewer(me.page.context.new_page())
    other.page.goto(me.page.url)
    me.press("n")
    other.press("y")
    assert "another tab" in other.page.get_by_role("alert").inner_text()
    assert other.line("question:stairs").locator("[aria-pressed=true]").inner_text() == "No"
    assert report(me)["checklist"]["questions"][0]["answer"] is False


def test_a_script_in_the_side_panel_follows_the_focus_answers_and_pins(me, address):
    me.start(address, "Deck")
    me.page.evaluate("""() => {
        const panel = plancheck.addPanel("Sheet");
        document.addEventListener("plancheck:focus", ({ detail }) => { panel.textContent = detail.question?.label });
    }""")
    go_to(me, "stair-steps")
    assert me.page.locator("#panels").inner_text() == "Riser height"
    assert me.page.evaluate("plancheck.answer('9 in')")
    assert me.page.evaluate("plancheck.addComment({text: 'Look here.', page: 2, box: [0, 0, 0.5, 0.5]})")
    assert [each["pin"] and each["pin"]["page"] for each in me.page.evaluate("plancheck.corrections()")] == [None, 2]


def test_a_whole_round_with_files_survives_a_kill(me, tmp_path, write):
    page, requested = me.page, []
    page.on("request", lambda request: requested.append(request.url))
    with serving(tmp_path / "desk") as first_address:
        page.goto(first_address)
        page.get_by_label("Your name").fill("A. Reviewer")
        page.get_by_label("The applicant's drawings").set_input_files(write("first/studio.yaml", FIRST))
        with page.expect_navigation():
            page.get_by_role("button", name="Start the review").click()
        me.press("d")
        page.locator(".details").get_by_label("Wall east").first.click()
        me.type("9")
        assert "2 fail, 0 needs info" in page.locator("#own-result").inner_text()

        page.get_by_role("link", name="Findings").click()
        overloaded = page.get_by_role("article").filter(has_text="wall north")
        overloaded.get_by_text("Record a decision").click()
        overloaded.get_by_label("Reason").fill("Posts carry the roof")
        overloaded.get_by_role("button", name="Accept an alternative").click()
        me.settled()
        assert "Alternative accepted by A. Reviewer" in overloaded.inner_text()
        page.get_by_role("button", name="Download the letter").focus()
        letter = me.letter()

        page.get_by_role("link", name="Resubmittal").click()
        page.get_by_label("The whole new set of files").set_input_files(write("second/studio.yaml", SECOND))
        with page.expect_navigation():  # its scripts must have loaded before the server is killed
            page.get_by_role("button", name="Check the resubmittal").click()
        assert "Resolved" in page.locator("#changes tr", has_text="wall south, 2405.12").inner_text()

    page.get_by_role("link", name="Checklist", exact=True).click()
    assert "did not answer" in page.get_by_role("alert").inner_text()
    with serving(tmp_path / "desk") as address:
        page.goto(address)
        assert "ready to approve" in page.locator("#projects").inner_text()
    assert all(url.removeprefix("blob:").startswith((first_address, address)) for url in requested)
    assert "2405.12" in pdf_words(letter)


def test_a_click_on_the_models_plan_opens_the_elements_questions(me, address, tmp_path):
    pytest.importorskip("ifcopenshell")
    from ifc_cottage import cottage

    page, panel = me.page, me.page.locator("#model")
    page.goto(address)
    page.get_by_label("Your name").fill("A. Reviewer")
    page.get_by_label("Place").select_option(label="New Jersey")
    page.get_by_label("The applicant's drawings").set_input_files(cottage().save(tmp_path / "house.ifc"))
    with page.expect_navigation(timeout=90_000):
        page.get_by_role("button", name="Start the review").click()
    panel.locator("figure:visible a", has_text="wall West").click(position={"x": 4, "y": 150})
    distance = panel.locator("input[aria-label='All 4 of its type']").first
    fact = json.loads(distance.get_attribute("data-answer"))["fact"]
    distance.fill("20")
    me.press("Enter")
    still_asked = {label for asked in report(me)["questions"] if asked["name"] == fact for label in asked["labels"]}
    assert still_asked.isdisjoint({"South", "North", "West", "East"})

    panel.get_by_role("button", name="Plan of Upper floor").click()
    panel.locator("figure:visible a", has_text="guard Gallery rail").last.click()
    panel.get_by_role("heading", name="guard Gallery rail").wait_for()
    assert "R312.1.3" in panel.locator("#model-card").inner_text()
    panel.get_by_text("This element was read wrongly").click()
    panel.get_by_role("button", name="Leave it out").click()
    panel.get_by_text("Elements that you left out").wait_for()
    assert "Gallery rail" not in [finding["label"] for finding in report(me)["findings"]]
