"""Finds the text that a white box hides. Either may be inside a form, as when an editor wraps a page or a patch."""

import ctypes
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.placing import DEEPEST_FORM, Matrix, display_matrix
from plancheck.buildings.readers.drawings.pdfium.strokes import is_white

_LAST_OBJECTS = 200
"""An editor adds its white boxes after all that the drawing program printed, on the page or in a form."""
_MOST_CORNERS = 6
_MOST_CLIP_CORNERS = 64
_BANDS = 64
"""A text is compared only with the boxes in its own band of the page."""

Sides = list[float]
"""Left, top, right and bottom, as displayed."""


def whited_out(page: Any) -> Iterator[tuple[float, ...]]:
    """The parts of texts that a later white box hides."""
    width, height = page.get_size()
    count = pdf.FPDFPage_CountObjects(page)
    painted = list(_painted(page.raw, count, pdf.FPDFPage_GetObject, display_matrix(page), [0, 0, width, height], 0))

    def bands(box: Sides) -> range:
        top, bottom = (int(min(_BANDS, max(0, _BANDS * side / max(height, 1)))) for side in box[1::2])
        return range(top, bottom + 1)

    later: dict[int, list[Sides]] = defaultdict(list)
    for member, matrix, mask in reversed(painted):
        if mask:
            for band in bands(mask):
                later[band].append(mask)
        elif later:
            text = _bounds(member, matrix)
            least = 0.5 * min(text[2] - text[0], text[3] - text[1])
            near = (own for band in bands(text) for own in later[band] if own[0] < text[2] and text[0] < own[2])
            parts = dict.fromkeys(tuple(_common(text, own)) for own in near)
            yield from (part for part in parts if min(part[2] - part[0], part[3] - part[1]) > least)


def _painted(
    holder: Any, count: int, member_at: Callable[[Any, int], Any], matrix: Matrix, shown: Sides | None, depth: int
) -> Iterator[tuple[Any, Matrix, Sides | None]]:
    """Texts and white boxes in the order of painting, each box with what it hides. `shown` is where one can hide."""
    own = pdf.FS_MATRIX()
    for at in range(count):
        member = member_at(holder, at)
        sort = pdf.FPDFPageObj_GetType(member)
        if sort == pdf.FPDF_PAGEOBJ_TEXT:
            yield member, matrix, None
        elif sort == pdf.FPDF_PAGEOBJ_FORM and depth < DEEPEST_FORM and pdf.FPDFPageObj_GetMatrix(member, own):
            within = _clipped(shown, member, matrix) if shown and not _is_see_through(member) else None
            inside = pdf.FPDFFormObj_CountObjects(member)
            yield from _painted(member, inside, pdf.FPDFFormObj_GetObject, matrix.after(own), within, depth + 1)
        elif at >= count - _LAST_OBJECTS and shown and is_white_box(member):
            yield member, matrix, _common(_bounds(member, matrix), _clipped(shown, member, matrix))


def is_white_box(member: Any) -> bool:
    if pdf.FPDFPageObj_GetType(member) != pdf.FPDF_PAGEOBJ_PATH or pdf.FPDFPath_CountSegments(member) > _MOST_CORNERS:
        return False
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    pdf.FPDFPath_GetDrawMode(member, fill, stroke)
    is_opaque = not pdf.FPDFPageObj_HasTransparency(member)
    return bool(fill.value and is_opaque and is_white(pdf.FPDFPageObj_GetFillColor, member))


def _is_see_through(form: Any) -> bool:
    """PDFium's own test says so of every form that is a group, even an opaque one."""
    color = [ctypes.c_uint() for _ in range(4)]
    return bool(pdf.FPDFPageObj_GetFillColor(form, *color)) and color[3].value < 255


def _clipped(box: Sides, member: Any, matrix: Matrix) -> Sides:
    """A detail that is cropped from another page brings all that page's white ground with it."""
    clip, x, y = pdf.FPDFPageObj_GetClipPath(member), ctypes.c_float(), ctypes.c_float()
    for path in range(pdf.FPDFClipPath_CountPaths(clip)):
        if 0 < (count := pdf.FPDFClipPath_CountPathSegments(clip, path)) <= _MOST_CLIP_CORNERS:
            corners = []
            for at in range(count):
                pdf.FPDFPathSegment_GetPoint(pdf.FPDFClipPath_GetPathSegment(clip, path, at), x, y)
                corners.append(matrix.point(x.value, y.value))
            xs, ys = zip(*corners, strict=True)
            box = _common(box, [min(xs), min(ys), max(xs), max(ys)])
    return box


def _common(one: Sides, other: Sides) -> Sides:
    return [*map(max, one[:2], other[:2]), *map(min, one[2:], other[2:])]


def _bounds(member: Any, matrix: Matrix) -> Sides:
    sides = [ctypes.c_float() for _ in range(4)]
    pdf.FPDFPageObj_GetBounds(member, *sides)
    return matrix.box(*(side.value for side in sides))
