"""Sheet lists, pictures, search, and files that cannot be used."""

import io
import sys

import pytest
from PIL import Image
from pypdf import PdfWriter
from pypdf.generic import StreamObject
from reportlab.lib.utils import ImageReader

import plancheck
from plan_sheets import Drawing
from plancheck.buildings.progress import telling
from plancheck.buildings.readers.drawings import pdf_process, plan_set
from plancheck.buildings.readers.drawings.plan_set import open_plans
from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.errors import Refusal

HOUSE = [
    ("A102", "1ST & 2nd Floor"),
    ("A103", "Third Floor"),
    ("A201", "Elevations - North & West"),
    ("A202", "Elevations - South & East"),
    ("A301", "E/W Section Looking South"),
    ("A302", "E/W Section Looking North"),
    ("A303", "N/S Section Looking West_1"),
    ("A304", "N/S Section Looking East_1"),
    ("A305", "N/S Section Looking East_2"),
]


def listed(plans):
    return [(sheet.number, sheet.title) for sheet in plans.sheets()]


@pytest.mark.parametrize(
    ("name", "sheets"),
    [("revit-house-full-size", HOUSE), ("revit-house-reduced", HOUSE), ("revit-stairs-shrunk", [("A600", "Stairs")])],
)
def test_real_sheet_lists(shared, name, sheets):
    assert listed(open_plans((shared / "plans" / f"{name}.pdf").read_bytes(), name)) == sheets


@pytest.mark.parametrize(
    ("name", "count", "why"), [("county-sample-raster", 4, "picture"), ("city-sample-outlines", 7, "lines")]
)
def test_real_sheets_that_cannot_be_read(shared, name, count, why):
    sheets = open_plans((shared / "plans" / f"{name}.pdf").read_bytes(), name).sheets()
    assert [why in sheet.unreadable for sheet in sheets] == [True] * count


@pytest.mark.parametrize("turning", [{}, {"rotate": 90}, {"rotate": 180}, {"rotate": 270}, {"turn": 90}, {"turn": 180}])
def test_a_title_block_along_the_bottom(turning):
    drawing = Drawing(**turning)
    drawing.title_block("A600", "Schedules")
    drawing.text(1900, 1300, "A301")
    assert listed(drawing.opened()) == [("A600", "Schedules")]


def test_a_labelled_title_block_down_the_side():
    drawing = Drawing(2592, 1728)
    for number, lines in (("A-1.1", ["MAIN LEVEL", "FLOOR PLAN"]), ("S2", ["LATERAL LOADS"]), ("3", ["WALL TYPES"])):
        drawing.text(2360, 1200, "EXAMPLE DESIGN STUDIO", 24)
        drawing.text(2360, 1450, "SHEET TITLE:", 7)
        for at, words in enumerate(lines):
            drawing.text(2360, 1475 + 18 * at, words, 16)
        drawing.text(2360, 1550, "JOB NO. R-204", 10)
        drawing.text(2360, 1570, "DRAWN BY: AB", 10)
        drawing.text(2360, 1620, "SHEET NO.", 7)
        drawing.text(2400, 1665, number, 36)
        if number != "3":
            drawing.next_sheet()
    assert listed(drawing.opened()) == [
        ("A-1.1", "MAIN LEVEL FLOOR PLAN"),
        ("S2", "LATERAL LOADS"),
        ("3", "WALL TYPES"),
    ]


def test_a_small_number_in_stroke_lettering_shares_a_line_with_its_title():
    drawing = Drawing(2592, 1728)
    drawing.text(2300, 1500, "EXAMPLE HOUSE", 24)
    assert listed(drawing.opened(lettering=[((2300, 1660, 2450, 1670), "A001.01 – SITE PLAN")])) == [
        ("A001.01", "SITE PLAN")
    ]


def test_a_scanners_text_is_searched_but_not_read():
    drawing = Drawing(600, 400)
    drawing.canvas.drawImage(ImageReader(Image.new("L", (6, 4), 200)), 0, 0, 600, 400)
    for at in range(15):
        drawing.text(200, 100 + 12 * at, "BEDROOM 3050", mode=3)
    plans = drawing.opened()
    assert "picture" in plans.sheets()[0].unreadable
    assert len(plans.search("bedroom")) == 15


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
def test_search_and_pictures_agree_on_places(rotate):
    drawing = Drawing(600, 400, rotate=rotate)
    drawing.text(100, 50, "PROVIDE SMOKE")
    drawing.text(100, 60, "ALARMS UPSTAIRS")
    drawing.text(500, 300, 'Stairs 36" wide', angle=90)
    drawing.fill((300, 200), (340, 200), (340, 220), (300, 220))
    plans = drawing.opened()
    [alarm], [stair] = plans.search("smoke alarm"), plans.search("stair", whole_words=True)
    assert alarm.box.holds((150, 47)) and not alarm.box.holds((110, 47))
    assert stair.box.holds((497, 290))
    assert len(plans.search("stair")) == 2
    assert len(plans.search("36″")) == 1
    whole = Image.open(io.BytesIO(plans.render(1, 1)))
    assert (whole.size, whole.getpixel((320, 210)), whole.getpixel((320, 230))) == ((600, 400), (0, 0, 0), (255,) * 3)
    tile = Image.open(io.BytesIO(plans.tile(1, 2, 1, 0)))
    assert (tile.size, tile.getpixel((128, 420)), tile.getpixel((128, 460))) == ((512, 512), (0, 0, 0), (255,) * 3)


def blank(pages=1, password=None, mark=0):
    writer, buffer = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(600 + mark, 400)
    if password is not None:
        writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [(blank(password="secret"), "password"), (blank()[:150], "damaged"), (b"", "damaged"), (blank(501), "at most 500")],
    ids=["encrypted", "cut short", "empty", "long"],
)
def test_an_unusable_file_is_refused(content, cause):
    with pytest.raises(plancheck.InputError, match=rf"plans\.pdf: .*{cause}"):
        open_plans(content, "plans.pdf")


def test_a_file_locked_only_against_changes_is_read():
    assert len(open_plans(blank(password=""), "plans.pdf").sheets()) == 1


@pytest.mark.parametrize("view", [(2, 1), (1, 0), (1, 30), (1, 1, Box(0, 0, 0, 0)), (1, 1, Box(0, 0, float("nan"), 1))])
def test_a_picture_out_of_bounds_is_refused(view):
    with pytest.raises(Refusal):
        open_plans(blank(), "plans.pdf").render(*view)


@pytest.mark.parametrize(("limit", "value"), [("PDF_SECONDS_A_STEP", 0.001), ("PDF_MEMORY_BYTES", 20_000_000)])
def test_a_child_that_passes_a_bound_is_ended_and_the_next_one_works(monkeypatch, limit, value):
    plans = open_plans(blank(), "plans.pdf")
    plans.close()
    with monkeypatch.context() as patched:
        patched.setattr(pdf_process, limit, value)
        with pytest.raises(Refusal, match="cannot be read in"):
            plans.render(1, 8)
    assert plans.render(1, 1).startswith(b"\x89PNG")


def test_a_set_is_read_once_and_tells_its_progress(monkeypatch, tmp_path):
    monkeypatch.setenv("PLANCHECK_CACHE", str(tmp_path))
    content, told = blank(2, mark=1), []
    with telling(told.append):
        sheets = open_plans(content, "a.pdf").sheets()
        assert open_plans(content, "b.pdf").sheets() is sheets
    assert told == ["Reading sheet 1 of 2", "Reading sheet 2 of 2", ""]
    monkeypatch.setattr(plan_set, "_open", type(plan_set._open)())
    monkeypatch.setattr(pdf_process.PdfProcess, "ask", None)
    assert open_plans(content, "c.pdf").sheets() == sheets


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux bounds the memory")
def test_a_sheet_that_swells_past_the_memory_bound_is_named_and_the_others_are_read(monkeypatch):
    monkeypatch.setattr(pdf_process, "PDF_MEMORY_BYTES", 200_000_000)
    writer, buffer, drawn = PdfWriter(), io.BytesIO(), StreamObject()
    drawn.set_data(b"0 0 m 9 9 l S\n" * 2_000_000)
    writer.add_blank_page(600, 400).replace_contents(drawn.flate_encode(1))
    writer.add_blank_page(600, 400)
    writer.write(buffer)
    first, second = open_plans(buffer.getvalue(), "plans.pdf").sheets()
    assert "cannot be read in 30 seconds and 200 MB" in first.unreadable
    assert not second.unreadable
