"""The comments on a page that can change what it says. A viewer shows them, but they are no part of its text."""

from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.letters import annotation_entry
from plancheck.buildings.readers.drawings.pdfium.placing import display_matrix
from plancheck.limits import PDF_LETTERS_ON_A_SHEET

_COVERING = (pdf.FPDF_ANNOT_FREETEXT, pdf.FPDF_ANNOT_STRIKEOUT, pdf.FPDF_ANNOT_STAMP, pdf.FPDF_ANNOT_REDACT)
_DRAWN = (pdf.FPDF_ANNOT_LINE, pdf.FPDF_ANNOT_INK, pdf.FPDF_ANNOT_POLYLINE)
_THICKEST_STRIKE = 14
"""In points. A line whose box is wider both ways is a leader or a cloud, and strikes nothing out."""
_LONGEST_TEXT = 200


def markups_on(page: Any) -> Iterator[tuple[tuple[float, ...], str]]:
    """Each as its box and its words."""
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
