"""One open PDF, and what can be asked of it. No form or script is ever loaded, and no link is followed."""

import hashlib
import io
import json
import logging
from contextlib import suppress
from functools import cached_property
from itertools import islice
from typing import Any

import pypdfium2
import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.letters import words_on
from plancheck.buildings.readers.drawings.pdfium.markups import markups_on
from plancheck.buildings.readers.drawings.pdfium.notes import Note
from plancheck.buildings.readers.drawings.pdfium.placing import display_matrix, objects
from plancheck.buildings.readers.drawings.pdfium.strokes import lines_on
from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.limits import PDF_SHEETS

_ENOUGH_PATHS = 1000


class NotMarked(Exception):
    """Its message names the fault, for the parent to word."""


class OpenPdf:
    def __init__(self, content: bytes) -> None:
        self._content = content
        self._pdf = pypdfium2.PdfDocument(content)
        self._open: tuple[int, Any] | None = None

    def _page(self, number: int) -> Any:
        """One page is kept open, as the tiles of a sheet come together."""
        if self._open and self._open[0] != number:
            self._open[1].close()
            self._open = None
        self._open = self._open or (number, self._pdf[number - 1])
        return self._open[1]

    def sizes(self) -> bytes:
        count = len(self._pdf)
        sizes = [self._pdf.get_page_size(at) for at in range(count)] if count <= PDF_SHEETS else []
        return json.dumps({"count": count, "sizes": sizes}).encode()

    def text(self, number: int) -> bytes:
        page = self._page(number)
        pictures = [matrix.box(0, 0, 1, 1) for _, matrix in objects(page, pdf.FPDF_PAGEOBJ_IMAGE)]
        paths = islice(objects(page, pdf.FPDF_PAGEOBJ_PATH), _ENOUGH_PATHS)
        strokes = sum(pdf.FPDFPath_CountSegments(path) for path, _ in paths)
        words = [
            [round(part, 2) if isinstance(part, float) else part for part in word]
            for word in words_on(page, bool(pictures))
        ]
        area = sum((right - left) * (bottom - top) for left, top, right, bottom in pictures)
        return json.dumps([words, list(markups_on(page)), area, strokes, self._pdf.get_page_label(number - 1)]).encode()

    def lines(self, number: int) -> bytes:
        return lines_on(self._page(number))

    def viewports(self, number: int) -> bytes:
        """Each as its box, the units in a point, and the name of the unit."""
        found, matrix = [], display_matrix(self._page(number))
        with suppress(Exception):  # they are only an aid, and pypdf is stricter than a viewer
            for entry in self._structure.pages[number - 1]["/VP"]:
                with suppress(Exception):
                    viewport = entry.get_object()
                    axis = viewport["/Measure"]["/X"][0].get_object()
                    box = matrix.box(*map(float, viewport["/BBox"]))
                    found.append([box, float(axis["/C"]), str(axis.get("/U", "")).strip()])
        return json.dumps(found).encode()

    @cached_property
    def _structure(self) -> Any:
        import pypdf

        logging.getLogger("pypdf").setLevel(logging.CRITICAL)
        return pypdf.PdfReader(io.BytesIO(self._content))

    def notes(self, listed: list[Any], author: str) -> bytes:
        """What to append to the file."""
        from plancheck.buildings.readers.drawings.pdfium.marking import update_with

        if pdf.FPDF_GetSecurityHandlerRevision(self._pdf) != -1:
            raise NotMarked("sealed")
        notes = [Note(page, box and Box(*box), number, text) for page, box, number, text in listed]
        try:
            return update_with(self._content, self._pdf, notes, author)
        except MemoryError:
            raise
        except Exception as error:  # pypdf has no one error for a file that it cannot follow
            raise NotMarked("unmarkable") from error

    def render(self, number: int, scale: float, left: int, top: int, width: int, height: int) -> bytes:
        """A PNG of these pixels of the page at this scale."""
        buffer = io.BytesIO()
        self._bitmap(number, scale, left, top, width, height).to_pil().save(buffer, "PNG", compress_level=1)
        return buffer.getvalue()

    def fingerprint(self, number: int, scale: float) -> bytes:
        """A digest of the page's picture, which is the same however the file was put together."""
        width, height = (max(round(side * scale), 1) for side in self._page(number).get_size())
        return hashlib.sha256(self._bitmap(number, scale, 0, 0, width, height).buffer).hexdigest().encode()

    def _bitmap(self, number: int, scale: float, left: int, top: int, width: int, height: int) -> Any:
        page = self._page(number)
        whole = (round(side * scale) for side in page.get_size())
        bitmap = pypdfium2.PdfBitmap.new_native(width, height, pdf.FPDFBitmap_BGR)
        bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
        pdf.FPDF_RenderPageBitmap(bitmap, page, -left, -top, *whole, 0, pdf.FPDF_ANNOT)
        return bitmap
