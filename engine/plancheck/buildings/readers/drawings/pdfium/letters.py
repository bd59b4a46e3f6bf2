"""Gathers a page's letters into words, by where they stand."""

import ctypes
import math
import unicodedata
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdf

from plancheck.buildings.readers.drawings.pdfium.placing import Matrix, display_matrix
from plancheck.buildings.readers.drawings.shapes import GARBLED, Word
from plancheck.limits import PDF_LETTERS_ON_A_SHEET

_STROKE_FONT = "AutoCAD SHX Text"
_CAPITAL_HEIGHT = 0.72
_LINE_END_HYPHENS = (0x02, 0xFFFE)


def words_on(page: Any, has_pictures: bool) -> list[Word]:
    matrix = display_matrix(page)
    words: list[Word] = []
    is_open = False
    for letter in _letters(page, matrix, has_pictures):
        if letter and is_open and (length := _extended(words[-1], letter)):
            words[-1] = words[-1]._replace(text=words[-1].text + letter.text, length=length)
        elif letter:
            words.append(letter)
        is_open = letter is not None
    return [*words, *_stroke_lettering(page, matrix)]


def _extended(word: Word, letter: Word) -> float | None:
    """The word's length with this letter, if it belongs there."""
    if letter.angle != word.angle or abs(letter.size - word.size) > 0.1 * word.size or letter.is_ocr != word.is_ocr:
        return None
    along, across = word.offset(letter.x, letter.y)
    is_next = abs(across) < 0.12 * word.size and -0.35 * word.size < along - word.length < 0.18 * word.size
    return max(along + letter.length, word.length) if is_next else None


def _letters(page: Any, matrix: Matrix, has_pictures: bool) -> Iterator[Word | None]:
    """None stands for a space."""
    text_page = page.get_textpage()
    text, own, box, x, y = text_page.raw, pdf.FS_MATRIX(), pdf.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    if text_page.count_chars() > PDF_LETTERS_ON_A_SHEET:
        raise OverflowError
    for at in range(text_page.count_chars()):
        if pdf.FPDFText_IsGenerated(text, at) == 1:
            continue
        character = _character(pdf.FPDFText_GetUnicode(text, at), pdf.FPDFText_HasUnicodeMapError(text, at) == 1)
        if character.isspace():
            yield None
            continue
        pdf.FPDFText_GetMatrix(text, at, own)
        pdf.FPDFText_GetCharOrigin(text, at, x, y)
        pdf.FPDFText_GetLooseCharBox(text, at, box)
        font_size = pdf.FPDFText_GetFontSize(text, at)
        right, down = matrix.step(own.a * font_size, own.b * font_size)
        angle = round(math.degrees(math.atan2(down, right))) % 360
        size = abs(font_size) * math.hypot(own.c, own.d)
        if angle % 90 == 0:  # a font drawn as shapes may state any size
            seen = abs(box.top - box.bottom) if abs(own.a) > abs(own.b) else abs(box.right - box.left)
            size = seen if seen > 3 * size and character.isalnum() else size
        # Text that is not drawn, over a picture, is a scanner's guess at it.
        is_ocr = has_pictures and _is_invisible(pdf.FPDFText_GetTextObject(text, at))
        letter = Word(character, *matrix.point(x.value, y.value), 0, size, angle, is_ocr)
        middle = letter.offset(*matrix.point((box.left + box.right) / 2, (box.top + box.bottom) / 2))[0]
        if size > 0 and math.isfinite(size + middle):
            yield letter._replace(length=max(2 * middle, 0.1 * size))
    text_page.close()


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
        is_lettering = _entry(annotation, b"T") == _STROKE_FONT and pdf.FPDFAnnot_GetRect(annotation, rect)
        text = " ".join(_entry(annotation, b"Contents").split()) if is_lettering else ""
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


def _entry(annotation: Any, key: bytes) -> str:
    size = pdf.FPDFAnnot_GetStringValue(annotation, key, None, 0)
    buffer = ctypes.create_string_buffer(size)
    pdf.FPDFAnnot_GetStringValue(annotation, key, ctypes.cast(buffer, ctypes.POINTER(pdf.FPDF_WCHAR)), size)
    return buffer.raw[: max(size - 2, 0)].decode("utf-16-le", "replace")
