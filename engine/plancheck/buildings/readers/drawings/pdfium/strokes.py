"""The straight lines that a page draws."""

import ctypes
from array import array
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.placing import Matrix, objects
from plancheck.buildings.readers.drawings.shapes import CHORD, FILL_EDGE, STROKE, Point
from plancheck.limits import PDF_LINES_ON_A_SHEET

_THIN = 2.5
_COLOR = [ctypes.c_uint() for _ in range(4)]


def lines_on(page: Any) -> bytes:
    """Five floats for each: its two ends, and how it is drawn."""
    found = array("f")
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    for path, matrix in objects(page, pdf.FPDF_PAGEOBJ_PATH):
        pdf.FPDFPath_GetDrawMode(path, fill, stroke)
        is_stroked = stroke.value and not is_white(pdf.FPDFPageObj_GetStrokeColor, path)
        # White shapes only mask what lies behind text.
        if not is_stroked and (not fill.value or is_white(pdf.FPDFPageObj_GetFillColor, path)):
            continue
        for outline in _outlines(path, matrix):
            if not is_stroked and (middle := _as_one_line([point for point, _ in outline])):
                found.extend((*middle, STROKE))
                continue
            for (start, _), (end, is_curved) in pairwise(outline):
                if start != end:
                    found.extend((*start, *end, CHORD if is_curved else STROKE if is_stroked else FILL_EDGE))
        if len(found) > 5 * PDF_LINES_ON_A_SHEET:
            raise OverflowError
    return found.tobytes()


def is_white(get_color: Any, path: Any) -> bool:
    red, green, blue, opacity = _COLOR
    is_known = get_color(path, red, green, blue, opacity)
    return bool(is_known) and (min(red.value, green.value, blue.value) > 250 or not opacity.value)


def _outlines(path: Any, matrix: Matrix) -> Iterator[list[tuple[Point, bool]]]:
    """The corners of each part of a path, and whether a curve leads to them."""
    x, y = ctypes.c_float(), ctypes.c_float()
    outline: list[tuple[Point, bool]] = []
    controls = 0
    for at in range(pdf.FPDFPath_CountSegments(path)):
        segment = pdf.FPDFPath_GetPathSegment(path, at)
        sort = pdf.FPDFPathSegment_GetType(segment)
        controls = (controls + 1) % 3 if sort == pdf.FPDF_SEGMENT_BEZIERTO else 0
        if sort == pdf.FPDF_SEGMENT_MOVETO and outline:
            yield outline
            outline = []
        if not controls:
            pdf.FPDFPathSegment_GetPoint(segment, x, y)
            outline.append((matrix.point(x.value, y.value), sort == pdf.FPDF_SEGMENT_BEZIERTO))
            if pdf.FPDFPathSegment_GetClose(segment):
                outline.append((outline[0][0], False))
    if outline:
        yield outline


def _as_one_line(corners: list[Point]) -> tuple[float, float, float, float] | None:
    """Some programs draw a rule as a long, thin, filled shape."""
    xs, ys = zip(*corners, strict=True)
    left, right, top, bottom = min(xs), max(xs), min(ys), max(ys)
    width, height = right - left, bottom - top
    if height < _THIN and width > max(6 * height, 2 * _THIN):
        return left, (top + bottom) / 2, right, (top + bottom) / 2
    if width < _THIN and height > max(6 * width, 2 * _THIN):
        return (left + right) / 2, top, (left + right) / 2, bottom
    return None
