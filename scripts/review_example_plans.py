"""Reviews examples/plan-set in a browser, and keeps the answers, the ticks and the pictures of the docs.

The review is as invented as the house. Run this again when the law or the page changes, as ticks lapse with their
rules. It needs the `dev` extra, and Chromium on the PATH.
"""

import datetime
import io
import shutil
import sys
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests" / "support"))

from browsing import Reviewer, serving  # noqa: E402
from sheet_viewer import Viewer  # noqa: E402

EXAMPLE, IMAGES = ROOT / "examples" / "plan-set", ROOT / "docs" / "images"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
NOT_SHOWN = ("bathrooms", "bracing", "trusses")
NOSINGS = [(620 + 6 * (10 * step - 11), 1320 - 6 * 8.5 * step) for step in (6, 7)]
NOSING_TO_HANDRAIL = [(614, 1320 - 6 * (8.5 + height)) for height in (0, 32)]
BEDROOM = ((1400, 880), (1620, 980))
WIDTH, HEIGHT = 1366, 800


def save(picture, name):
    """Few colors keep the files small."""
    ImageOps.expand(picture.convert("RGB"), 1, "silver").quantize(192).save(IMAGES / f"{name}.png", optimize=True)


def photograph(me, name):
    save(Image.open(io.BytesIO(me.page.screenshot())), name)


def print_page(path, index, name):
    document = pypdfium2.PdfDocument(path.read_bytes())
    page = document[index]
    save(page.render(WIDTH / max(page.get_size())).to_pil(), name)


def go_to(me, line):
    me.line(line).evaluate("line => { line.scrollIntoView({ block: 'center' }); line.focus(); }")


def begin(me, viewer, address):
    page = me.page
    page.goto(address)
    page.get_by_text("Work is saved in").locator("code").evaluate("folder => folder.textContent = 'plan-reviews'")
    photograph(me, "start")
    viewer.submit("Larch Cottage")
    page.get_by_label("Your name").fill("A. Reviewer")
    page.locator("#signing button").click()
    page.wait_for_selector("#signing", state="detached")
    viewer.drawn()


def accept_readings(me, viewer):
    page = me.page
    viewer.tray.get_by_role("button", name="WINDOW SCHEDULE on sheet A3").click()
    viewer.comes_to("A3")
    photograph(me, "schedule")
    viewer.tray.get_by_role("button", name="Accept").click()
    me.settled()
    while (accept := page.locator("#proposals .proposal > button, #doubts button").first).count():
        accept.click()
        me.settled()


def answer_questions(me, viewer):
    page = me.page
    for question in page.locator(".line.opening").evaluate_all("lines => lines.map((line) => line.dataset.line)"):
        me.line(question).focus()
        me.press("y" if question == "question:stairs" else "n")
    go_to(me, "escape-size")
    viewer.drawn()
    photograph(me, "checklist")
    for line in NOT_SHOWN:
        me.line(line).focus()
        me.press("s")


def lay_ruler(me, viewer, way):
    go_to(me, "stair-steps")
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


def measure_handrail(me, viewer):
    go_to(me, "handrails")
    me.page.wait_for_selector("#plan-hits :text('Handrails')")
    viewer.comes_to("A2")
    viewer.fit()
    viewer.zoom((614, 1170), 3)
    me.page.keyboard.press("r")
    viewer.click(*NOSING_TO_HANDRAIL)
    viewer.tray.get_by_role("button", name="Use as Handrail height").click()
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


def send_back(me, viewer):
    me.page.get_by_role("tab", name="Letter").click()
    print_page(viewer.downloaded("Download the letter"), 0, "letter")
    print_page(viewer.downloaded("Download the marked-up set"), 2, "marked-up")


def resubmit(me, viewer):
    viewer.drop(EXAMPLE / "larch-cottage-revised.pdf")
    viewer.submit("It is a resubmittal")
    me.page.wait_for_selector("#plan-changes :text('1 sheet unchanged')")
    me.page.locator("#plan-changes").get_by_role("button", name="A2").click()
    me.page.wait_for_selector("#stage .changed")
    viewer.comes_to("A2")
    photograph(me, "resubmittal")


def main():
    with tempfile.TemporaryDirectory() as folder, serving(folder) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        me = Reviewer(browser.new_page(viewport={"width": WIDTH, "height": HEIGHT}))
        viewer = Viewer(me.page)
        begin(me, viewer, address)
        accept_readings(me, viewer)
        answer_questions(me, viewer)
        measure_stair(me, viewer)
        measure_handrail(me, viewer)
        pin_alarm(me, viewer)
        lay_ruler(me, viewer, "Up")
        me.page.wait_for_selector("#stage .pin")
        viewer.drawn()
        photograph(me, "plan-set")
        me.press("Escape")
        tick_the_rest(me)
        keep(Path(folder))
        send_back(me, viewer)
        resubmit(me, viewer)


if __name__ == "__main__":
    main()
