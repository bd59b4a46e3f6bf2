"""Appends notes to a PDF as standard annotations. No byte of the original is changed."""

import datetime
import io
from collections.abc import Sequence
from typing import Any

import pypdf
from pypdf import generic

from plancheck.buildings.readers.drawings.pdfium.notes import ENCODING, LEADING, Note, clear_place, ems, lines_of
from plancheck.buildings.readers.drawings.pdfium.placing import Matrix, display_matrix
from plancheck.buildings.readers.drawings.shapes import Box, Point

_RED = (0.8, 0.1, 0.1)
_INK = "{0} {1} {2} RG {0} {1} {2} rg".format(*_RED)
_PRINTS = 4
_PICTURE_PIXELS = 800
_FONT = {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}


def update_with(content: bytes, document: Any, notes: Sequence[Note], author: str) -> bytes:
    """The bytes that go after `content`. `document` is the same file, open in pdfium."""
    writer = pypdf.PdfWriter(io.BytesIO(content), incremental=True)
    if len(writer.pages) != len(document):
        raise ValueError("The two libraries see different pages.")
    expected = {}
    for number in sorted({note.page for note in notes}):
        page = document[number - 1]
        sheet = _Sheet(writer, number, page, author)
        sheet.add([note for note in notes if note.page == number])
        expected[number] = _annotations_on(page) + sheet.added
        page.close()
    buffer = io.BytesIO()
    writer.write(buffer)
    whole = buffer.getvalue()
    # A damaged file may open, and yet lose what is appended to it.
    result = type(document)(whole)
    if not whole.startswith(content) or any(_annotations_on(result[at - 1]) != due for at, due in expected.items()):
        raise ValueError("The notes did not take.")
    return whole[len(content) :]


def _annotations_on(page: Any) -> int:
    import pypdfium2.raw as pdf

    return int(pdf.FPDFPage_GetAnnotCount(page))


class _Sheet:
    """All is laid out as the sheet is displayed, and turned into the page's own space last."""

    def __init__(self, writer: pypdf.PdfWriter, number: int, page: Any, author: str) -> None:
        self._writer, self._number, self._author = writer, number, author
        self._whole, self._rotation = Box(0, 0, *page.get_size()), page.get_rotation()
        longer = max(self._whole)
        self._picture = page.render(_PICTURE_PIXELS / longer, may_draw_forms=False).to_pil().convert("L")
        self._em = max(longer / 190, 7)
        a, b, c, d, e, f = display_matrix(page)
        # A right-angled turn with a flip undoes itself.
        self._to_page = Matrix(a, b, c, d, -(a * e + c * f), -(b * e + d * f))
        self.added = 0

    def add(self, notes: Sequence[Note]) -> None:
        em = self._em
        frames = [self._frame(note.box) if note.box else None for note in notes]
        taken = [frame.grown(em) for frame in frames if frame]
        for note, frame in zip(notes, frames, strict=True):
            lines = lines_of(note)
            size = (em * (max(map(ems, lines)) + 1), em * (LEADING * len(lines) + 0.9))
            label = clear_place(self._picture, self._whole, size, frame or Box(0, 0, 0, 0), taken)
            taken.append(label.grown(em / 2))
            if frame:
                self._annotate(note, "Square", frame.grown(em / 8), self._outline(frame), BS={"W": em / 6}, C=_RED)
            self._call_out(note, lines, label, frame)

    def _frame(self, box: Box) -> Box:
        return box.grown(max(self._em / 3, self._em - max(box.width, box.height) / 2))

    def _outline(self, box: Box, paint: str = "S") -> str:
        return f"{self._em / 6:.2f} w {box.left:.2f} {box.top:.2f} {box.width:.2f} {box.height:.2f} re {paint}"

    def _call_out(self, note: Note, lines: list[str], label: Box, frame: Box | None) -> None:
        em, extent = self._em, label
        drawing = [f"q 1 1 0.9 rg {self._outline(label, 'B')} Q BT /Helv {em:.2f} Tf"]
        for at, line in enumerate(lines):
            x, y = label.left + em / 2, label.top + em * (1.3 + LEADING * at)
            drawing.append(f"1 0 0 -1 {x:.2f} {y:.2f} Tm <{line.encode(ENCODING).hex()}> Tj")
        drawing.append("ET")
        more: dict[str, Any] = {}
        if frame:
            tip = _nearest(frame, label.middle)
            start = _nearest(label, tip)
            drawing.append("{:.2f} w {:.2f} {:.2f} m {:.2f} {:.2f} l S".format(em / 10, *tip, *start))
            extent = Box.round_points([*label.corners, tip])
            more = {"IT": "/FreeTextCallout", "CL": [*self._to_page.point(*tip), *self._to_page.point(*start)]}
        extent = extent.grown(em / 8)
        margins = [abs(a - b) for a, b in zip(self._to_page.box(*extent), self._to_page.box(*label), strict=True)]
        style = generic.TextStringObject("/Helv {:.1f} Tf {} {} {} rg".format(em, *_RED))
        self._annotate(note, "FreeText", extent, " ".join(drawing), DA=style, RD=margins, Rotate=self._rotation, **more)

    def _annotate(self, note: Note, subtype: str, extent: Box, drawing: str, **more: Any) -> None:
        rect = self._to_page.box(*extent)
        appearance = generic.DecodedStreamObject()
        appearance.set_data(f"{' '.join(f'{part:.3f}' for part in self._to_page)} cm {_INK} {drawing}".encode())
        resources = {"Font": {"Helv": _FONT}}
        appearance.update(_object({"Type": "/XObject", "Subtype": "/Form", "BBox": rect, "Resources": resources}))
        texts = {
            "Contents": str(note),
            "T": self._author,
            "Subj": f"Correction {note.number}" if note.number else "Corrections",
            "M": f"D:{datetime.datetime.now(datetime.UTC):%Y%m%d%H%M%S}Z",
        }
        entries = {"Type": "/Annot", "Subtype": f"/{subtype}", "Rect": rect, "F": _PRINTS, **more}
        entries |= {key: generic.TextStringObject(text) for key, text in texts.items()}
        entries["AP"] = {"N": self._writer._add_object(appearance)}
        page = self._writer.pages[self._number - 1]
        old = page.get("/Annots", generic.NullObject()).get_object()
        added = self._writer._add_object(_object(entries | {"P": page.indirect_reference}))
        # A list of its own, as pages may share one.
        page[generic.NameObject("/Annots")] = generic.ArrayObject([*(old if isinstance(old, list) else ()), added])
        self.added += 1


def _nearest(box: Box, point: Point) -> Point:
    return min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)


def _object(value: Any) -> Any:
    """Plain text here is a PDF name."""
    if isinstance(value, generic.TextStringObject | generic.IndirectObject):
        return value
    if isinstance(value, dict):
        return generic.DictionaryObject({generic.NameObject(f"/{key}"): _object(each) for key, each in value.items()})
    if isinstance(value, list | tuple):
        return generic.ArrayObject(map(_object, value))
    if isinstance(value, str):
        return generic.NameObject(value)
    return generic.NumberObject(value) if isinstance(value, int) else generic.FloatObject(round(value, 3))
