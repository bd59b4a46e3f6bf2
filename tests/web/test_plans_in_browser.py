"""The example plan set, reviewed in a real browser."""

import re

import pypdf

from paths import ROOT
from pdfs import pdf_text
from sheet_viewer import Viewer

FIRST, REVISED = (ROOT / "examples" / "plan-set" / f"larch-cottage{end}.pdf" for end in ("", "-revised"))
# The section is at 6 points to the inch, and its foot is at 620, 1320. Treads are 10 in, with a 1 in nosing.
NOSINGS = [(620 + 6 * (10 * step - 11), 1320 - 6 * 8.5 * step) for step in (4, 5)]


def test_a_plan_set_is_read_measured_marked_up_and_resubmitted(me, address):
    page, viewer = me.page, Viewer(me.page)
    tray = viewer.tray
    viewer.start(address, FIRST)

    tray.get_by_role("button", name="WINDOW SCHEDULE on sheet A3").click()
    viewer.comes_to("A3")
    assert tray.locator("tr").count() == 1 + 7
    tray.get_by_role("button", name="Accept").click()
    me.settled()
    assert "WINDOW SCHEDULE" not in page.locator("#proposals").inner_text()
    tray.get_by_role("button", name="Later").click()

    me.line("stair-steps").focus()
    viewer.comes_to("A2")
    viewer.fit()
    viewer.zoom(NOSINGS[0], 5)
    page.keyboard.press("r")
    viewer.click(*NOSINGS)
    tray.get_by_role("button", name="Across").click()
    assert re.fullmatch(r"10\.00 in ± 0\.0\d in", tray.locator("output").inner_text())
    tray.get_by_role("button", name="Up", exact=True).click()
    assert re.fullmatch(r"8\.50 in ± 0\.0\d in", tray.locator("output").inner_text())
    assert "printed dimensions (STAIR SECTION" in tray.inner_text()
    page.keyboard.press("Enter")
    me.line("stair-steps").locator(".correction").wait_for()
    assert me.at == "stair-steps"

    me.line("handrails").focus()
    page.wait_for_selector("#plan-hits :text('Handrails')")
    me.press("f")
    me.line("hallways").focus()  # no sheet mentions them
    me.press("f")

    me.line("smoke-alarms").focus()
    viewer.comes_to("A1")
    viewer.fit()
    page.keyboard.press("p")
    viewer.drag((1400, 880), (1620, 980))
    page.keyboard.press("Enter")
    page.keyboard.type("Add a smoke alarm in bedroom 3.")
    me.press("Control+Enter")
    page.wait_for_selector("#stage .pin:has-text('smoke alarm in bedroom 3')")

    page.get_by_role("tab", name="Letter").click()
    letter = pdf_text(viewer.downloaded("Download the letter"))
    marked = viewer.downloaded("Download the marked-up set")
    assert marked.read_bytes().startswith(FIRST.read_bytes())
    cited = ("Sheet A1: Add a smoke alarm", "sheet A2: the riser", "W7, sheet A3: the")
    for sheet, said in zip(pypdf.PdfReader(marked).pages[1:], cited, strict=True):
        assert said in letter
        assert any(said in note["/Contents"] for note in sheet.annotations if note["/Subtype"] == "/FreeText")

    viewer.drop(REVISED)
    viewer.submit("It is a resubmittal")
    page.wait_for_selector("#plan-changes :text('1 sheet unchanged')")
    assert page.locator("#plan-changes button").all_inner_texts() == ["A1", "A2", "A3"]
    assert "riser height: 8.50 in" in page.locator("#changes").inner_text()
    page.get_by_text("Settled on the set as a whole").click()
    assert page.locator("#renewals-list li").all_inner_texts() == ["Marked fine: Hallways"]
    assert [each.partition(": ")[2] for each in page.locator("#renewals-sheets li").all_inner_texts()] == [
        "sheet A2 has changed"
    ]
    page.locator("#renew").click()
    page.wait_for_selector("#renewals", state="detached")
    page.locator("#plan-changes").get_by_role("button", name="A1").click()
    page.wait_for_selector("#stage .pin:has-text('smoke alarm in bedroom 3')")
    page.wait_for_selector("#stage .changed")
    viewer.drawn()
