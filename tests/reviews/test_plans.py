"""Marking up an applicant's PDF, and comparing one set with the next."""

import io

import pypdf
import pypdfium2
import pytest
from PIL import Image, ImageChops
from pypdf.generic import RectangleObject

from plan_sheets import Drawing
from plancheck.buildings.readers.drawings.pdfium.notes import Note, lines_of
from plancheck.buildings.readers.drawings.plan_set import open_plans
from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.errors import Refusal
from plancheck.reviews.decisions.record import Pin
from plancheck.reviews.plans.places import correction_spot
from plancheck.reviews.plans.revisions import changes, earlier_sheets, overlaid_tile
from plancheck.reviews.plans.sheets import Sheets

PLACE = Box(200, 150, 260, 190)


def rewritten(content, change):
    writer, buffer = pypdf.PdfWriter(clone_from=io.BytesIO(content)), io.BytesIO()
    change(writer)
    writer.write(buffer)
    return buffer.getvalue()


def picture(content):
    return pypdfium2.PdfDocument(content)[0].render().to_pil().convert("RGB")


def marked(content, *notes):
    return open_plans(content, "plans.pdf").with_notes(
        notes or [Note(1, PLACE, "7", "Raise the guard.")], "A. Reviewer"
    )


def is_red(image, point):
    near = [image.getpixel((point[0] + across, point[1] + down)) for across in (-1, 0, 1) for down in (-1, 0, 1)]
    return any(red > 180 and green < 150 for red, green, _ in near)


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
def test_a_note_is_where_it_was_pinned_and_upright_on_a_turned_and_cropped_page(rotate):
    def crop(writer):
        page = writer.pages[0]
        page.cropbox = RectangleObject([40, 90, page.mediabox.width - 60, page.mediabox.height - 10])

    content = rewritten(Drawing(900, 700, rotate=rotate).pdf(), crop)
    result = marked(content)
    assert result.startswith(content)
    image = picture(result)
    assert all(is_red(image, point) for point in ((198, 170), (262, 170), (230, 148), (230, 192)))
    assert not is_red(image, (230, 170))
    upright = picture(marked(Drawing(*image.size).pdf()))
    assert sum(ImageChops.difference(image, upright).convert("L").histogram()[128:]) < 30


def test_the_marks_that_were_there_stay_and_each_new_one_has_its_own_appearance():
    once = marked(Drawing(900, 700).pdf(lettering=[((10, 10, 60, 20), "KITCHEN")]))
    twice = marked(once, Note(1, None, "8", "Укажите (высоту) \\ перил"))
    assert twice.startswith(once)
    notes = pypdf.PdfReader(io.BytesIO(twice), strict=True).pages[0].annotations
    assert [(each["/Subtype"], each["/Contents"]) for each in notes] == [
        ("/Square", "KITCHEN"),
        ("/Square", "7. Raise the guard."),
        ("/FreeText", "7. Raise the guard."),
        ("/FreeText", "8. Укажите (высоту) \\ перил"),
    ]
    assert all(each["/AP"]["/N"].get_data() and each["/T"] == "A. Reviewer" for each in notes[1:])


def test_notes_on_one_place_do_not_cover_each_other():
    result = marked(Drawing(900, 700).pdf(), *(Note(1, None, str(at), "Show it. " * 20) for at in range(6)))
    boxes = [Box(*map(float, each["/Rect"])) for each in pypdf.PdfReader(io.BytesIO(result)).pages[0].annotations]
    assert all(one.gap_to(other) for at, one in enumerate(boxes) for other in boxes[:at])


def test_a_long_note_is_cut_on_the_sheet_and_says_so():
    assert lines_of(Note(1, None, "1", "W" * 4000))[-1] == "… The letter has the rest."


def test_a_file_locked_against_changes_is_refused():
    locked = rewritten(Drawing().pdf(), lambda writer: writer.encrypt("", "owner", algorithm="RC4-128"))
    with pytest.raises(Refusal, match="locked against changes"):
        marked(locked)


@pytest.fixture
def sheets(tmp_path):
    def sheets(name, *numbers, width="3'-0\""):
        drawing = Drawing()
        for at, number in enumerate(numbers):
            if at:
                drawing.next_sheet()
            drawing.title_block(number, "Floor Plan")
            drawing.text(400, 300, width if number == "A2" else "KITCHEN")
        (tmp_path / name).write_bytes(drawing.pdf())
        return Sheets([tmp_path / name])

    return sheets


def test_sheets_are_matched_by_number_and_one_changed_digit_is_found(sheets):
    old, new = sheets("old.pdf", "A1", "A2", "A3"), sheets("new.pdf", "A0", "A2", "A1", width="3'-8\"")
    earlier = {now.number: (before, now) for now, before in earlier_sheets(old, new).items()}
    assert {number: (before.page, now.page) for number, (before, now) in earlier.items()} == {
        "A1": (1, 3),
        "A2": (2, 2),
    }
    assert changes(*earlier["A1"]) == ()
    [box] = changes(*earlier["A2"])
    assert box.holds((411, 297)) and box.width < 40


def test_the_overlay_shows_what_went_in_red_and_what_came_in_blue(sheets):
    old, new = sheets("old.pdf", "A2", width="HH"), sheets("new.pdf", "A2", width="            HH")
    image = Image.open(io.BytesIO(overlaid_tile(old.all[0], new.all[0], 8, 6, 4)))
    gone, come = (
        {colour for _, colour in image.crop(box).getcolors()} for box in ((0, 0, 280, 512), (280, 0, 512, 512))
    )
    assert (255, 51, 0) in gone - come
    assert (0, 51, 255) in come - gone


def test_a_pin_follows_its_sheet_and_never_lands_on_another(sheets):
    new = sheets("new.pdf", "A0", "A3", "A-1")
    spot = correction_spot(new, Pin(1, (0.5, 0.25, 0.5, 0.25), "old.pdf", "A1"), "A1")
    assert (spot.sheet.page, spot.box) == (3, (1224, 396, 1224, 396))
    assert correction_spot(new, Pin(2, (0.5, 0.25, 0.5, 0.25), "old.pdf", "A2"), "A2") is None
