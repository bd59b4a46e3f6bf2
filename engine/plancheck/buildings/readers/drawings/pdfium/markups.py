"""What is laid over a page and can change what it says: comments, and white boxes. The old text is still there."""

import ctypes
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.letters import annotation_entry
from plancheck.buildings.readers.drawings.pdfium.placing import display_matrix
from plancheck.buildings.readers.drawings.pdfium.white_boxes import is_white_box, whited_out
from plancheck.limits import PDF_LETTERS_ON_A_SHEET

_COVERING = (pdf.FPDF_ANNOT_FREETEXT, pdf.FPDF_ANNOT_STRIKEOUT, pdf.FPDF_ANNOT_STAMP, pdf.FPDF_ANNOT_REDACT)
_DRAWN = (pdf.FPDF_ANNOT_LINE, pdf.FPDF_ANNOT_INK, pdf.FPDF_ANNOT_POLYLINE)
_THICKEST_STRIKE = 14
"""In points. A line whose box is wider both ways is a leader or a cloud, and strikes nothing out."""
_LONGEST_TEXT = 200
_MOST_PARTS = 8


def markups_on(page: Any) -> Iterator[tuple[tuple[float, ...], str]]:
    """Each as its box and its words."""
    yield from _comments(page)
    yield from ((box, "") for box in whited_out(page))


def _comments(page: Any) -> Iterator[tuple[tuple[float, ...], str]]:
    rect, matrix = pdf.FS_RECTF(), display_matrix(page)
    for at in range(min(pdf.FPDFPage_GetAnnotCount(page), PDF_LETTERS_ON_A_SHEET)):
        annotation = pdf.FPDFPage_GetAnnot(page, at)
        sort = pdf.FPDFAnnot_GetSubtype(annotation)
        is_shown = not pdf.FPDFAnnot_GetFlags(annotation) & pdf.FPDF_ANNOT_FLAG_HIDDEN
        is_covering = sort in _COVERING or (sort == pdf.FPDF_ANNOT_SQUARE and _is_filled_white(annotation))
        if is_shown and (is_covering or sort in _DRAWN) and pdf.FPDFAnnot_GetRect(annotation, rect):
            left, top, right, bottom = box = matrix.box(rect.left, rect.bottom, rect.right, rect.top)
            if is_covering or min(right - left, bottom - top) < _THICKEST_STRIKE:
                keys = (b"Contents", b"Subj", b"Name") if sort == pdf.FPDF_ANNOT_STAMP else (b"Contents",)
                words = next(filter(None, (annotation_entry(annotation, key) for key in keys)), "")
                yield tuple(box), " ".join(words[:_LONGEST_TEXT].split())
        pdf.FPDFPage_CloseAnnot(annotation)


def _is_filled_white(annotation: Any) -> bool:
    """A rectangle that has a picture of its own is judged by that, and any other by its color."""
    if count := pdf.FPDFAnnot_GetObjectCount(annotation):
        return any(is_white_box(pdf.FPDFAnnot_GetObject(annotation, at)) for at in range(min(count, _MOST_PARTS)))
    color = [ctypes.c_uint() for _ in range(4)]
    is_known = pdf.FPDFAnnot_GetColor(annotation, pdf.FPDFANNOT_COLORTYPE_InteriorColor, *color)
    return bool(is_known) and min(part.value for part in color) > 250
