"""Reads an XLSX workbook as text."""

import datetime
import io
import re
import warnings
import zipfile
from functools import lru_cache
from sys import intern
from typing import Any

from plancheck.documents.sheets import Dated, Sheet, Uncalculated
from plancheck.errors import InputError, Source, refuse
from plancheck.limits import SHEET_CELLS, UNPACKED_XLSX_BYTES

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_SAVE_AGAIN = "Save it again as an Excel workbook (.xlsx) with no password, or as CSV."


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    try:
        has_formulas = _inspect(content, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of each feature that it would not save again
            return _sheets(content, file, has_formulas)
    except InputError:
        raise
    except Exception:  # a damaged workbook raises whatever the zip and XML parsers happen to meet
        raise refuse(Source(file), "The file is not a readable workbook.", _SAVE_AGAIN) from None


def _inspect(content: bytes, file: str) -> bool:
    """Refuse what would swell when unpacked, and say whether there are formulas."""
    has_formulas = False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > UNPACKED_XLSX_BYTES:
            cause = f"The workbook unpacks to more than {UNPACKED_XLSX_BYTES // 1_000_000} MB."
            raise refuse(Source(file), cause, "Split it, or save its sheets as CSV.")
        for name in (name for name in archive.namelist() if name.endswith((".xml", ".rels"))):
            markup = archive.read(name)
            if b"<!ENTITY" in markup:
                raise refuse(Source(file), "The workbook defines XML entities, as no spreadsheet does.", _SAVE_AGAIN)
            has_formulas = has_formulas or bool(_FORMULA.search(markup))
    return has_formulas


def _sheets(content: bytes, file: str, has_formulas: bool) -> list[Sheet]:
    import openpyxl  # slow to import, and most checks read no workbook

    def pages(results: bool) -> list[Any]:
        found: list[Any] = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results).worksheets
        for page in found:
            page.reset_dimensions()  # some programs state too small a size, which would drop rows
        return found

    sheets, cells = [], 0
    for page, formulas in (
        zip(pages(True), pages(False), strict=True) if has_formulas else ((p, None) for p in pages(True))
    ):
        rows: list[list[str]] = []
        written = formulas.iter_rows() if formulas else None
        for row in page.iter_rows():
            cells += len(row) or 1
            if cells > SHEET_CELLS:
                raise refuse(Source(file), f"The workbook has more than {SHEET_CELLS:,} cells.", "Split it.")
            rows.append([_text(cell) for cell in row])
            for column, cell in enumerate(next(written) if written else ()):
                # A result that is empty text has the type "str"; a missing one has none.
                if cell.data_type == "f" and row[column].value is None and row[column].data_type != "str":
                    rows[-1][column] = Uncalculated(cell.value if isinstance(cell.value, str) else "=")
        sheets.append(Sheet(file, page.title, rows))
    return sheets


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
    scale, suffix = _shown_with(cell.number_format or "")
    return intern(f"{value * scale:.15g}{suffix}")


@lru_cache(maxsize=256)
def _shown_with(number_format: str) -> tuple[int, str]:
    """The scale and the unit that a cell's format shows: 0.015 is 1.5% under `0.0%`, and 90 is 90 mm under `0" mm"`."""
    positive = re.sub(r"\[[^\]]*\]|[_*].", "", number_format.partition(";")[0])
    if "%" in _LITERAL.sub("", positive):
        return 100, "%"
    after_digits = re.split(r"[0#?]|General", _LITERAL.sub(lambda found: "\0" * len(found[0]), positive))[-1]
    literals = _LITERAL.findall(positive[len(positive) - len(after_digits) :])
    unit = "".join(quoted or escaped for quoted, escaped in literals).strip()
    return 1, f" {unit}" if unit else ""
