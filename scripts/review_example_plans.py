"""Reviews examples/plan-set in a browser, and keeps the answers, the ticks and the README's two pictures.

The review is as invented as the house. Run this again when the law or the page changes, as ticks lapse with their
rules. It needs the `dev` extra, and Chromium on the PATH.
"""

import datetime
import shutil
import sys
import tempfile
from pathlib import Path

import pypdfium2
from PIL import ImageOps
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests" / "support"))

from browsing import Reviewer, serving  # noqa: E402
from sheet_viewer import Viewer  # noqa: E402

EXAMPLE, IMAGES = ROOT / "examples" / "plan-set", ROOT / "docs" / "images"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
NOT_SHOWN = ("bathrooms", "bracing", "trusses")
NOSINGS = [(620 + 6 * (10 * step - 11), 1320 - 6 * 8.5 * step) for step in (6, 7)]
BEDROOM = ((1400, 880), (1620, 980))
WIDTH, HEIGHT = 1366, 800


def begin(me, address):
    page = me.page
    page.goto(address)
    Viewer(page).submit("Larch Cottage")
    page.get_by_label("Your name").fill("A. Reviewer")
    page.locator("#signing button").click()
    page.wait_for_selector("#signing", state="detached")
    Viewer(page).drawn()
    while (accept := page.locator("#proposals .proposal > button, #doubts button").first).count():
        accept.click()
        me.settled()
    for question in page.locator(".line.opening").evaluate_all("lines => lines.map((line) => line.dataset.line)"):
        me.line(question).focus()
        me.press("y" if question == "question:stairs" else "n")
    for line in NOT_SHOWN:
        me.line(line).focus()
        me.press("s")


def lay_ruler(me, viewer, way):
    me.line("stair-steps").evaluate("line => { line.scrollIntoView({ block: 'center' }); line.focus(); }")
    viewer.comes_to("A2")
    me.page.wait_for_selector("#plan-hits :text('Risers')")
    viewer.fit()
    viewer.zoom((1020, 1000), 4.2)
    me.page.keyboard.press("r")
    viewer.click(*NOSINGS)
    viewer.tray.get_by_role("button", name=way, exact=True).click()


def measure_stair(me, viewer):
    for way, box in (("Across", "Tread depth"), ("Up", "Riser height")):
        lay_ruler(me, viewer, way)
        viewer.tray.get_by_role("button", name=f"Use as {box}").click()
        me.settled()


def pin_alarm(me, viewer):
    page = me.page
    me.line("smoke-alarms").focus()
    me.press("c", "e")
    page.wait_for_selector("#comment[open]")
    page.locator("#comment textarea").fill("Add a smoke alarm in bedroom 3.")
    me.press("Control+Enter")
    me.line("smoke-alarms").focus()
    page.wait_for_selector("#plan-hits :text('Smoke alarms')")
    viewer.comes_to("A1")
    viewer.fit()
    page.keyboard.press("p")
    viewer.drag(*BEDROOM)
    viewer.tray.get_by_role("button", name="smoke alarm in bedroom 3").click()
    me.settled()


def tick_the_rest(me):
    me.page.get_by_role("link", name="Checklist").click()
    me.settled()
    for _ in range(me.page.locator(".line").count()):
        if not (line := me.at):
            break
        me.press("f")
        if me.page.locator("#trouble").is_visible():
            raise SystemExit(f"{line}: {me.page.locator('#trouble').inner_text()}")


def keep(folder):
    today = str(datetime.date.today())
    for pattern in ("*/submittal-1/answers.yaml", "*/review.decisions.yaml"):
        saved = next(folder.glob(pattern))
        (EXAMPLE / saved.name).write_text(saved.read_text("utf-8").replace(today, "2026-06-01"), "utf-8")


def main():
    with tempfile.TemporaryDirectory() as folder, serving(folder) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        me = Reviewer(browser.new_page(viewport={"width": WIDTH, "height": HEIGHT}))
        viewer = Viewer(me.page)
        begin(me, address)
        measure_stair(me, viewer)
        pin_alarm(me, viewer)
        lay_ruler(me, viewer, "Up")
        me.page.wait_for_selector("#stage .pin")
        viewer.drawn()
        me.page.screenshot(path=IMAGES / "plan-set.png")
        me.press("Escape")
        tick_the_rest(me)
        keep(Path(folder))
        me.page.get_by_role("tab", name="Letter").click()
        first = pypdfium2.PdfDocument(viewer.downloaded("Download the letter").read_bytes())[0]
        picture = first.render(HEIGHT * 1.5 / first.get_height()).to_pil().convert("L")
        ImageOps.expand(picture, 2, 180).save(IMAGES / "letter.png", optimize=True)


if __name__ == "__main__":
    main()
