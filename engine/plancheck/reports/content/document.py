"""A document as plain words in a few kinds of block. Each format draws it, and adds nothing."""

import datetime
from dataclasses import dataclass, field
from typing import Literal

Marker = Literal["number", "letter", "bullet", "box"]


@dataclass(frozen=True)
class SectionHeading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    lead: str = ""
    """In bold, before the text."""
    small: bool = False


@dataclass(frozen=True)
class OutcomeBox:
    """The one thing to read, set in a box."""

    lead: str
    text: str


@dataclass(frozen=True)
class Entry:
    text: str
    lead: str = ""
    note: str = ""
    """On a line of its own, below."""
    number: int = 0


@dataclass(frozen=True)
class Entries:
    marker: Marker
    """A `box` is to tick."""
    entries: list[Entry]


@dataclass(frozen=True)
class TableBlock:
    head: list[str]
    rows: list[list[str]]
    widths: list[float]
    """The relative widths of the columns."""
    marked: list[int] = field(default_factory=list)
    """The rows to draw the eye to."""


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: str
    height: float = 4.0
    """In inches."""


@dataclass(frozen=True)
class Signature:
    closing: str
    lines: list[str]


Block = SectionHeading | Paragraph | OutcomeBox | Entries | TableBlock | Picture | Signature


@dataclass(frozen=True)
class Document:
    title: str
    letterhead: list[str]
    particulars: list[tuple[str, str]]
    """Labels and their values. An empty value is a line to fill in."""
    footer: str
    blocks: list[Block] = field(default_factory=list)


@dataclass(frozen=True)
class Sender:
    letterhead: list[str]
    reviewer: str
    date: datetime.date | None


def section(heading: str, marker: Marker, entries: list[Entry], opening: str = "") -> list[Block]:
    """A heading with its list. With no entries, the heading is left out too."""
    if not entries:
        return []
    return [SectionHeading(heading), *([Paragraph(opening)] if opening else []), Entries(marker, entries)]
