"""What is laid over a page and can change what it says: comments, and white boxes. The old text is still there."""

import ctypes
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.letters import annotation_entry
from plancheck.buildings.readers.drawings.pdfium.placing import display_matrix
from plancheck.buildings.readers.drawings.pdfium.strokes import is_white
from plancheck.limits import PDF_LETTERS_ON_A_SHEET

_COVERING = (pdf.FPDF_ANNOT_FREETEXT, pdf.FPDF_ANNOT_STRIKEOUT, pdf.FPDF_ANNOT_STAMP, pdf.FPDF_ANNOT_REDACT)
_DRAWN = (pdf.FPDF_ANNOT_LINE, pdf.FPDF_ANNOT_INK, pdf.FPDF_ANNOT_POLYLINE)
_THICKEST_STRIKE = 14
"""In points. A line whose box is wider both ways is a leader or a cloud, and strikes nothing out."""
_LONGEST_TEXT = 200
_LAST_OBJECTS = 200
"""An editor adds its white boxes after all that the drawing program printed."""
_MOST_CORNERS = 6


def markups_on(page: Any) -> Iterator[tuple[tuple[float, ...], str]]:
    """Each as its box and its words."""
    yield from _comments(page)
    yield from ((box, "") for box in _whited_out(page))


def _comments(page: Any) -> Iterator[tuple[tuple[float, ...], str]]:
    rect, matrix = pdf.FS_RECTF(), display_matrix(page)
    for at in range(min(pdf.FPDFPage_GetAnnotCount(page), PDF_LETTERS_ON_A_SHEET)):
        annotation = pdf.FPDFPage_GetAnnot(page, at)
        sort = pdf.FPDFAnnot_GetSubtype(annotation)
        is_shown = not pdf.FPDFAnnot_GetFlags(annotation) & pdf.FPDF_ANNOT_FLAG_HIDDEN
        if is_shown and sort in _COVERING + _DRAWN and pdf.FPDFAnnot_GetRect(annotation, rect):
            left, top, right, bottom = box = matrix.box(rect.left, rect.bottom, rect.right, rect.top)
            if sort in _COVERING or min(right - left, bottom - top) < _THICKEST_STRIKE:
                keys = (b"Contents", b"Subj", b"Name") if sort == pdf.FPDF_ANNOT_STAMP else (b"Contents",)
                words = next(filter(None, (annotation_entry(annotation, key) for key in keys)), "")
                yield tuple(box), " ".join(words[:_LONGEST_TEXT].split())
        pdf.FPDFPage_CloseAnnot(annotation)


def _whited_out(page: Any) -> Iterator[tuple[float, ...]]:
    """The parts of texts that a later white box hides."""
    count, matrix = pdf.FPDFPage_CountObjects(page), display_matrix(page)
    last = ((at, pdf.FPDFPage_GetObject(page.raw, at)) for at in range(max(count - _LAST_OBJECTS, 0), count))
    masks = [(at, _bounds(member)) for at, member in last if _is_mask(member)]
    for at in range(masks[-1][0] if masks else 0):
        member = pdf.FPDFPage_GetObject(page.raw, at)
        if pdf.FPDFPageObj_GetType(member) == pdf.FPDF_PAGEOBJ_TEXT:
            text = _bounds(member)
            for mask in (mask for order, mask in masks if order > at):
                (left, bottom), (right, top) = map(max, text[:2], mask[:2]), map(min, text[2:], mask[2:])
                if min(right - left, top - bottom) > 0.5 * min(text[2] - text[0], text[3] - text[1]):
                    yield tuple(matrix.box(left, bottom, right, top))


def _is_mask(member: Any) -> bool:
    if pdf.FPDFPageObj_GetType(member) != pdf.FPDF_PAGEOBJ_PATH or pdf.FPDFPath_CountSegments(member) > _MOST_CORNERS:
        return False
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    pdf.FPDFPath_GetDrawMode(member, fill, stroke)
    is_opaque = not pdf.FPDFPageObj_HasTransparency(member)
    return bool(fill.value and is_opaque and is_white(pdf.FPDFPageObj_GetFillColor, member))


def _bounds(member: Any) -> list[float]:
    sides = [ctypes.c_float() for _ in range(4)]
    pdf.FPDFPageObj_GetBounds(member, *sides)
    return [side.value for side in sides]
