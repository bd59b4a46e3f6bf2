"""What a department has found in its book. Its jurisdiction file is written from this."""

import datetime
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path

from pydantic import Field

from plancheck.documents.forms import Boolean, Day, Form, Scalar, validate
from plancheck.documents.yaml_text import write_yaml
from plancheck.law.text.law_files import read_document
from plancheck.version import FORMAT

BLANK = "_"
"""Stands for an empty cell in the file."""


@dataclass(frozen=True)
class BookReading:
    """How the book differs from one item. With nothing in it, the two agree."""

    figures: dict[str, str] = field(default_factory=dict)
    """By the formula's key and the figure's position, as in `require 0`."""
    rows: list[list[str]] = field(default_factory=list)
    """The rows that differ or are new. Of a missing table, its whole grid."""
    interpolated: bool = False
    differs: str = ""
    """How the book differs, where no corrected figure would express it. The item then goes to review."""


@dataclass(frozen=True)
class WorksheetEntry:
    by: str
    date: datetime.date
    printing: str
    digest: str
    reading: BookReading

    def __str__(self) -> str:
        return f"{self.by}, {self.date}, against {self.printing}"


class _EntryForm(Form):
    by: Scalar
    date: Day
    printing: Scalar
    digest: Scalar
    figures: dict[Scalar, Scalar] = Field(default_factory=dict)
    rows: list[list[Scalar]] = Field(default_factory=list)
    interpolated: Boolean = False
    differs: Scalar | None = None


class _RecordForm(Form):
    checked: dict[Scalar, _EntryForm] = Field(default_factory=dict)


def record_path(jurisdiction: Path) -> Path:
    return jurisdiction.with_name(f"{jurisdiction.stem}.worksheet.yaml")


def read_entries(jurisdiction: Path) -> dict[str, WorksheetEntry]:
    """By the item's key."""
    if not (path := record_path(jurisdiction)).exists():
        return {}
    entries = {}
    for key, form in validate(_RecordForm, read_document(path).section).checked.items():
        figures = {str(place): str(text) for place, text in form.figures.items()}
        rows = [["" if cell == BLANK else str(cell) for cell in row] for row in form.rows]
        reading = BookReading(figures, rows, form.interpolated, str(form.differs or ""))
        entries[str(key)] = WorksheetEntry(str(form.by), form.date, str(form.printing), str(form.digest), reading)
    return entries


def record_text(entries: Mapping[str, WorksheetEntry]) -> bytes:
    checked = {}
    for key, entry in entries.items():
        reading = asdict(entry.reading) | {"rows": [[cell or BLANK for cell in row] for row in entry.reading.rows]}
        signed = {"by": entry.by, "date": entry.date.isoformat(), "printing": entry.printing, "digest": entry.digest}
        checked[key] = signed | {name: value for name, value in reading.items() if value}
    content = {"format": FORMAT, "checked": checked}
    return write_yaml(content, default_flow_style=None, width=120).encode()
