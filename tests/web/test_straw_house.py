"""A straw-bale house from its files to its documents, and the worksheet, in a real browser."""

import pytest

from paths import ROOT
from pdfs import pdf_text

FILES = sorted((ROOT / "examples" / "orillia-straw-house").glob("*.yaml"))
PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def downloaded(page, control):
    with page.expect_download(timeout=60_000) as download:
        control.click()
    return pdf_text(download.value.path())


def test_a_straw_house_in_orillia_reaches_a_letter_and_its_alternative_solution(me, address):
    page = me.page
    page.goto(address)
    page.get_by_label("Your name").fill("A. Examiner")
    page.get_by_label("Place").select_option("orillia")  # the designer's methods must outlast this choice
    page.locator("#files").set_input_files(FILES)
    with page.expect_navigation(timeout=90_000):
        page.get_by_role("button", name="Start the review").click()
    me.settled()
    waiting = me.line("products").inner_text()
    assert "Part 9 does not describe this wall" in waiting and "Walls North, South, East and West" in waiting

    letter = downloaded(page, page.get_by_role("button", name="Download the letter"))
    assert "The plans are not approved yet" in letter and "9.7.2.3" in letter
    assert "2002, 3.1; not a code" in letter and "(3.1)" not in letter
    assert "(Division A, 1.2.1.1.(1)(b))" in letter
    me.settled()

    document = downloaded(page, page.get_by_role("link", name="as a PDF"))
    assert "Not decided yet" in document and "32.9 kN/m 29.2 kN/m 1.13 Exceeded" in document
    page.get_by_role("link", name="on a page").click()
    assert "The factored load is within the design value" in page.locator("tr.marked").inner_text()


@pytest.fixture
def sheet(me, address):
    me.page.goto(f"{address}worksheet/oregon/irc-strawbale-2021", timeout=90_000)
    return me.page


def test_the_worksheet_takes_one_key_for_a_clause_and_a_paste_for_a_table(me, sheet):
    """The figures are made up."""
    sheet.locator('[data-clause="AS102"] [type=checkbox]').focus()
    for _ in range(3):
        sheet.keyboard.press("Enter")
    assert sheet.locator(".agrees :checked").count() == 3

    rows = "".join(
        f"{speed}\t{spacing}" + "\t7" * 6 + "\n" for speed in (110, 120, 130) for spacing in (10, 20, 30, 40)
    )
    grid = sheet.locator('[data-item="table panel_wind_length"]')
    grid.locator("input").first.evaluate(PASTE, '"Wind\n(mph)"\tSpacing\tA1\t"A2,\nA3"\tB\tC1\tD1\tE1\n' + rows)
    typed = grid.locator(".typing input").evaluate_all("all => all.map((each) => each.value).filter(Boolean)")
    assert typed[:9] == ["A1", "A2, A3", "B", "C1", "D1", "E1", "110", "10", "7"] and len(typed) == 6 + 12 * 8

    strengths = sheet.locator('[data-item="table least_plaster_strength"]')
    strengths.locator("input").first.evaluate(PASTE, "Lime\t650\nclay\t100\nclay-lime\t200\n")
    assert [each.input_value() for each in strengths.locator("input.changed").all()] == ["650"]
    assert [each.input_value() for each in strengths.locator("tbody tr").nth(5).locator("input").all()] == [
        "clay-lime",
        "200",
    ]
    assert sheet.locator("#unsaved").is_visible() and not strengths.get_by_role("alert").count()
    strengths.locator("input").first.evaluate(PASTE, "gypsum\t300\nadobe\t50\n")
    assert "left out in whole or in part: adobe 50." in strengths.get_by_role("alert").inner_text()
