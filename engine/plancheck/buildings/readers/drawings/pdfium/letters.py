"""Gathers a page's letters into words, by where they stand."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.placing import Matrix, display_matrix
from plancheck.buildings.readers.drawings.shapes import GARBLED, Point, Word, direction
from plancheck.limits import PDF_LETTERS_ON_A_SHEET

_STROKE_FONT = "AutoCAD SHX Text"
_CAPITAL_HEIGHT = 0.72
_LINE_END_HYPHENS = (0x02, 0xFFFE)


class _Style(NamedTuple):
    size: float
    angle: int
    is_ocr: bool


_Letter = tuple[str, Point, Point, _Style]
"""With where it starts, and its middle."""


def words_on(page: Any, has_pictures: bool) -> list[Word]:
    matrix = display_matrix(page)
    return [*_words(_letters(page, matrix, has_pictures)), *_stroke_lettering(page, matrix)]


def _words(letters: Iterator[_Letter]) -> Iterator[Word]:
    text, x, y, length, own = "", 0.0, 0.0, 0.0, _Style(0, 0, False)
    for character, start, middle, style in letters:
        right, down = direction(style.angle)
        width = max(2 * ((middle[0] - start[0]) * right + (middle[1] - start[1]) * down), 0.1 * style.size)
        along, below = (start[0] - x) * right + (start[1] - y) * down, (start[1] - y) * right - (start[0] - x) * down
        is_alike = style[1:] == own[1:] and abs(style.size - own.size) < 0.1 * own.size
        if text and is_alike and abs(below) < 0.12 * own.size and -0.35 < (along - length) / own.size < 0.18:
            text, length = text + character, max(along + width, length)
            continue
        if text:
            yield Word(text, x, y, length, *own)
        text, (x, y), length, own = character if style.size and math.isfinite(width) else "", start, width, style
    if text:
        yield Word(text, x, y, length, *own)


def _letters(page: Any, matrix: Matrix, has_pictures: bool) -> Iterator[_Letter]:
    """A space has no size."""
    text_page = page.get_textpage()
    text, own, box, x, y = text_page.raw, pdf.FS_MATRIX(), pdf.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    if text_page.count_chars() > PDF_LETTERS_ON_A_SHEET:
        raise OverflowError
    style, last_run = _Style(0, 0, False), b""
    for at in range(text_page.count_chars()):
        character = _character(pdf.FPDFText_GetUnicode(text, at), pdf.FPDFText_HasUnicodeMapError(text, at) == 1)
        if character.isspace():
            if pdf.FPDFText_IsGenerated(text, at) != 1:
                yield " ", (0, 0), (0, 0), _Style(0, 0, False)
            continue
        pdf.FPDFText_GetCharOrigin(text, at, x, y)
        pdf.FPDFText_GetLooseCharBox(text, at, box)
        run = pdf.FPDFText_GetTextObject(text, at)
        if bytes(run) != last_run:
            pdf.FPDFText_GetMatrix(text, at, own)
            # Text that is not drawn, over a picture, is a scanner's guess at it.
            is_ocr = has_pictures and _is_invisible(run)
            style, last_run = _style(matrix.after(own), pdf.FPDFText_GetFontSize(text, at), is_ocr), bytes(run)
            # A font drawn as shapes may state any size.
            seen = abs(box.top - box.bottom) if abs(own.a) > abs(own.b) else abs(box.right - box.left)
            style = style._replace(size=seen) if seen > 3 * style.size and style.angle % 90 == 0 else style
        middle = matrix.point((box.left + box.right) / 2, (box.top + box.bottom) / 2)
        yield character, matrix.point(x.value, y.value), middle, style
    text_page.close()


def _style(matrix: Matrix, font_size: float, is_ocr: bool) -> _Style:
    size = abs(font_size) * math.hypot(matrix.c, matrix.d)
    if not (math.isfinite(size + matrix.a + matrix.b) and size > 0.05):
        return _Style(0, 0, False)
    return _Style(size, round(math.degrees(math.atan2(matrix.b * font_size, matrix.a * font_size))) % 360, is_ocr)


@cache
def _character(code: int, is_unmapped: bool) -> str:
    if code in _LINE_END_HYPHENS and not is_unmapped:
        return "-"
    character = chr(code) if code < 0x110000 else GARBLED
    is_letter = character.isspace() or unicodedata.category(character)[0] != "C"
    return character if is_letter and not is_unmapped else GARBLED


def _is_invisible(text_object: Any) -> bool:
    return bool(pdf.FPDFTextObj_GetTextRenderMode(text_object) == pdf.FPDF_TEXTRENDERMODE_INVISIBLE)


def _stroke_lettering(page: Any, matrix: Matrix) -> Iterator[Word]:
    """AutoCAD draws these letters as lines, and adds their text as annotations."""
    rect = pdf.FS_RECTF()
    for at in range(min(pdf.FPDFPage_GetAnnotCount(page), PDF_LETTERS_ON_A_SHEET)):
        annotation = pdf.FPDFPage_GetAnnot(page, at)
        is_lettering = annotation_entry(annotation, b"T") == _STROKE_FONT and pdf.FPDFAnnot_GetRect(annotation, rect)
        text = " ".join(_unspaced(annotation_entry(annotation, b"Contents")).split()) if is_lettering else ""
        pdf.FPDFPage_CloseAnnot(annotation)
        left, top, right, bottom = matrix.box(rect.left, rect.bottom, rect.right, rect.top)
        width, height = right - left, bottom - top
        if not (text and width and height):
            continue
        if height > 1.2 * width and len(text) > 2:
            yield Word(text, right - 0.1 * width, bottom, height, 0.8 * width / _CAPITAL_HEIGHT, 270)
        else:
            size = min(0.8 * height / _CAPITAL_HEIGHT, 3 * math.sqrt(width * height / len(text)))
            yield Word(text, left, (top + bottom + _CAPITAL_HEIGHT * size) / 2, width, size, 0)


def _unspaced(text: str) -> str:
    """A title may be typed as `D O O R`."""
    return re.sub(r"(?<!\S)[A-Z](?: [A-Z]){3,}(?!\S)", lambda spaced: spaced[0].replace(" ", ""), text)


def annotation_entry(annotation: Any, key: bytes) -> str:
    size = pdf.FPDFAnnot_GetStringValue(annotation, key, None, 0)
    buffer = ctypes.create_string_buffer(size)
    pdf.FPDFAnnot_GetStringValue(annotation, key, ctypes.cast(buffer, ctypes.POINTER(pdf.FPDF_WCHAR)), size)
    return buffer.raw[: max(size - 2, 0)].decode("utf-16-le", "replace")
