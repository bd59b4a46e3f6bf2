"""Reads an XLSX workbook as text."""

import datetime
import io
import re
import warnings
import zipfile
from dataclasses import dataclass, field
from sys import intern
from typing import Any

from plancheck.documents.number_formats import shown_with
from plancheck.documents.sheets import Dated, MergedText, Sheet, Stale, Uncalculated, too_many_rows
from plancheck.errors import InputError, Source, refuse
from plancheck.limits import ELEMENTS, SHEET_CELLS, UNPACKED_XLSX_BYTES

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"mergeCell ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"[^>]</(?:\w+:)?[vt]>")
_TO_BE_RECALCULATED = re.compile(rb"(?:fullCalcOnLoad=.(?:1|true)|calc(?:OnSave|Completed)=.(?:0|false))")
_SAVE_AGAIN = "Save it again as an Excel workbook (.xlsx) with no password, or as CSV."


@dataclass
class _Survey:
    """What the markup shows before any cell is read."""

    has_formulas: bool = False
    awaits_recalculation: bool = False
    merged: dict[str, list[bytes]] = field(default_factory=dict)
    """The ranges in each part of the archive."""


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    try:
        survey = _inspect(content, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of each feature that it would not save again
            return _sheets(content, file, survey)
    except InputError:
        raise
    except Exception:  # a damaged workbook raises whatever the zip and XML parsers happen to meet
        raise refuse(Source(file), "The file is not a readable workbook.", _SAVE_AGAIN) from None


def _inspect(content: bytes, file: str) -> _Survey:
    """Refuse what would swell when unpacked, or is too long."""
    survey = _Survey()
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_XLSX_BYTES:
            cause = f"The workbook unpacks to more than {UNPACKED_XLSX_BYTES // 1_000_000} MB."
            raise refuse(Source(file), cause, "Split it, or save its sheets as CSV.")
        for name in (name for name in archive.namelist() if name.endswith((".xml", ".rels"))):
            markup = archive.read(name)
            if b"<!ENTITY" in markup:
                raise refuse(Source(file), "The workbook defines XML entities, as no spreadsheet does.", _SAVE_AGAIN)
            # Formatting alone makes rows too, so a long sheet is counted again by those that hold something.
            if markup.count(b"row>") > ELEMENTS and _filled_rows(markup) - 1 > ELEMENTS:
                raise too_many_rows(file)
            survey.has_formulas = survey.has_formulas or bool(_FORMULA.search(markup))
            survey.awaits_recalculation |= "workbook" in name and bool(_TO_BE_RECALCULATED.search(markup))
            survey.merged[name] = _MERGED.findall(markup)
    return survey


def _filled_rows(markup: bytes) -> int:
    return sum(1 for row in _ROW_END.split(markup) if _VALUE_END.search(row))


def _sheets(content: bytes, file: str, survey: _Survey) -> list[Sheet]:
    import openpyxl  # slow to import, and most checks read no workbook

    def pages(results: bool) -> list[Any]:
        found: list[Any] = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results).worksheets
        for page in found:
            page.reset_dimensions()  # some programs state too small a size, which would drop rows
        return found

    sheets, room = [], SHEET_CELLS
    results: list[tuple[list[str], int, str]] = []
    for page, formulas in (
        zip(pages(True), pages(False), strict=True) if survey.has_formulas else ((p, None) for p in pages(True))
    ):
        rows: list[list[str]] = []
        written = formulas.iter_rows() if formulas else None
        for row in page.iter_rows():
            room = _spend(room, len(row) or 1, file)
            rows.append([_text(cell) for cell in row])
            for column, cell in enumerate(next(written) if written else ()):
                if cell.data_type == "f":
                    formula = cell.value if isinstance(cell.value, str) else "="
                    # A result that is empty text has the type "str"; a missing one has none.
                    is_missing = row[column].value is None and row[column].data_type != "str"
                    # Programs that cannot calculate store 0, and ask for a recalculation on opening.
                    if is_missing or (survey.awaits_recalculation and row[column].value == 0):
                        rows[-1][column] = Uncalculated(formula)
                    else:
                        results.append((rows[-1], column, str(row[column].value)))
        sheets.append((Sheet(file, page.title, rows), survey.merged.get(page._worksheet_path, [])))
    if survey.awaits_recalculation or all(result == "0" for _, _, result in results):
        for texts, column, _ in results:
            texts[column] = Stale(texts[column]) if type(texts[column]) is str else texts[column]
    for sheet, ranges in sheets:
        room = _fill_merged(sheet, ranges, room)
    return [sheet for sheet, _ in sheets]


def _fill_merged(sheet: Sheet, ranges: list[bytes], room: int) -> int:
    from openpyxl.utils import range_boundaries

    width = max(map(len, sheet.rows), default=0) if ranges else 0
    for cells in ranges:
        left, top, right, bottom = (bound or 0 for bound in range_boundaries(cells.decode()))
        text = sheet.cell(top - 1, left - 1) if top <= len(sheet.rows) else ""
        copy = MergedText(text) if type(text) is str else text
        for number, row in enumerate(sheet.rows[top - 1 : bottom] if text else ()):
            start, end = left - (number > 0), min(right, width)
            room = _spend(room, end, sheet.file)
            row += [""] * (end - len(row))
            row[start:end] = [copy] * (end - start)
    return room


def _spend(room: int, cells: int, file: str) -> int:
    if cells > room:
        raise refuse(Source(file), f"The workbook has more than {SHEET_CELLS:,} cells.", "Split it.")
    return room - cells


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return intern(value.strip())
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Dated(str(value).removesuffix(" 00:00:00"))
    scale, suffix = shown_with(cell.number_format or "")
    return intern(f"{value * scale:.15g}{suffix}")
