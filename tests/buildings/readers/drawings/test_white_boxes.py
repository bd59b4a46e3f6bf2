"""Text under a white box is noticed, however an editor has packed the two."""

import io

import pypdfium2
import pytest
from pypdf import PdfWriter
from pypdf.annotations import Rectangle
from reportlab.pdfgen.canvas import Canvas

from plancheck.buildings.readers.drawings.pdfium.markups import markups_on


def text(canvas):
    canvas.drawString(100, 100, "30 PSF")


def box(canvas):
    canvas.setFillGray(1)
    canvas.rect(95, 95, 60, 20, stroke=0, fill=1)


def form(*steps, right=600, opacity=1):
    """Its content is stored moved and at half size, and put back by the page."""

    def draw(canvas):
        canvas.beginForm(name := f"form{id(draw)}", 0, 0, right / 2 + 40, 600)
        canvas.transform(0.5, 0, 0, 0.5, 40, 70)
        paint(canvas, steps)
        canvas.endForm()
        canvas.transform(2, 0, 0, 2, -80, -140)
        if opacity < 1:
            canvas.setFillAlpha(opacity)
        canvas.doForm(name)

    return draw


def paint(canvas, steps):
    for step in steps:
        canvas.saveState()
        step(canvas)
        canvas.restoreState()


def marks(*steps, rotation=0, comment=None):
    plain, marked = io.BytesIO(), io.BytesIO()
    canvas = Canvas(plain, (600, 800))
    paint(canvas, steps)
    canvas.save()
    writer = PdfWriter(clone_from=plain)
    writer.pages[0].rotation = rotation
    if comment:
        writer.add_annotation(0, comment)
    writer.write(marked)
    with pypdfium2.PdfDocument(marked.getvalue()) as document:
        return [box for box, _ in markups_on(document[0])]


HIDDEN = {
    "both on the page": (text, box),
    "the box in a form": (text, form(box)),
    "the text in a form": (form(text), box),
    "each in its own": (form(text), form(box)),
    "both in one": (form(text, box),),
    "a form in a form": (form(form(text), form(form(box))),),
}
SEEN = {
    "the box is behind": (form(box), form(text)),
    "the box is cropped away": (text, form(box, right=98)),
    "its form is see-through": (text, form(box, opacity=0.3)),
}


@pytest.mark.parametrize("steps", HIDDEN.values(), ids=HIDDEN)
def test_hidden_text_is_found_in_its_place(steps):
    # Six letters of 12 point Helvetica are 40 long and 9 high.
    assert marks(*steps) == [pytest.approx((100, 691, 140, 700), abs=1)]
    assert marks(*steps, rotation=90) == [pytest.approx((100, 100, 109, 140), abs=1)]


@pytest.mark.parametrize("steps", SEEN.values(), ids=SEEN)
def test_text_that_can_be_seen_stands(steps):
    assert marks(*steps) == []


@pytest.mark.parametrize(("color", "found"), [("ffffff", [(95, 685, 155, 705)]), (None, [])])
def test_a_rectangle_added_as_a_comment_hides_if_it_is_filled_white(color, found):
    assert marks(text, comment=Rectangle((95, 95, 155, 115), interior_color=color)) == found
