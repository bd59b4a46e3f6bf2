"""Renders a review in any format. The same review and settings always give the same bytes."""

import datetime
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from plancheck.checking.report import Report
from plancheck.errors import quoted, refuse, suggest
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.wording import standing_lines
from plancheck.reports.formats.terminal import Screen
from plancheck.reviews.review import Review, as_review

if TYPE_CHECKING:
    from plancheck.reports.content.document import Document, Picture, Sender


@dataclass(frozen=True)
class Settings:
    units: UnitSystem | None = None
    everything: bool = False
    """Text also lists passes, values and all omissions; the calculations add the working of passes."""
    letter_date: datetime.date | None = None
    """The date to print. By default it is the date of the law."""
    screen: Screen = field(default_factory=Screen)
    reviewer: str = ""
    letterhead: tuple[str, ...] = ()
    """The letterhead to print. By default it is the jurisdiction's."""
    pictures: tuple["Picture", ...] = ()
    """Pictures for the end of the letter, such as floor plans."""

    def date(self, review: Review) -> datetime.date | None:
        return self.letter_date or review.report.law.date

    def sender(self, review: Review) -> "Sender":
        from plancheck.reports.content.document import Sender

        place = review.report.law.place
        letterhead = self.letterhead or ((place.letterhead or (place.name,)) if place else ())
        return Sender(list(letterhead), self.reviewer, self.date(review))


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]
    media_type: str
    write: Callable[[Review, Settings], bytes | Iterator[bytes]]
    binary: bool = False


def _summary(review: Review, settings: Settings) -> bytes:
    return "".join(f"{line}\n" for line in standing_lines(review)).encode()


# The rest are imported when they are asked for, so that a plain check does not wait for their libraries.


def _text(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.text_report import text_report

    return text_report(review, settings.screen, settings.units, settings.everything).encode()


def _json(review: Review, settings: Settings) -> Iterator[bytes]:
    from plancheck.reports.formats.json_report import json_pieces

    return map(str.encode, json_pieces(review, settings.units))


def _html(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.html_report import html_report

    return html_report(review, settings.units, settings.date(review)).encode()


def _letter(review: Review, settings: Settings) -> "Document":
    from plancheck.reports.content.drawings.sheets import letter_pictures
    from plancheck.reports.content.letter.composing import letter

    pictures = (*letter_pictures(review, settings.units), *settings.pictures)
    return letter(review, settings.units, settings.sender(review), pictures)


def _pdf(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.typesetting import pdf_document

    return pdf_document(_letter(review, settings))


def _docx(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.docx_document import docx_document

    return docx_document(_letter(review, settings))


def _calculations(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.pdf_calculations import pdf_calculations

    return pdf_calculations(review, settings.units, settings.date(review), settings.everything)


def _handout(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.content.handout import handout
    from plancheck.reports.formats.typesetting import pdf_document

    return pdf_document(handout(review.report, settings.sender(review)))


def _assessment(review: Review, settings: Settings) -> "Document":
    from plancheck.reports.content.assessment.composing import assessment_document

    return assessment_document(review, settings.units, settings.sender(review))


def _alternative(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.typesetting import pdf_document

    return pdf_document(_assessment(review, settings))


def _alternative_html(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.html_document import html_document

    return html_document(_assessment(review, settings)).encode()


def _csv(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.csv_report import csv_report

    return csv_report(review, settings.units)


def _junit(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.junit_report import junit_report

    return junit_report(review, settings.units)


def _bcf(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.bcf_report import bcf_report

    return bcf_report(review, settings.units, settings.date(review))


_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
FORMATS = {
    "text": Format((".txt",), "text/plain; charset=utf-8", _text),
    "summary": Format((), "text/plain; charset=utf-8", _summary),
    "json": Format((".json",), "application/json", _json),
    "html": Format((".html", ".htm"), "text/html; charset=utf-8", _html),
    "pdf": Format((".pdf",), "application/pdf", _pdf, binary=True),
    "docx": Format((".docx",), _WORD, _docx, binary=True),
    "calculations": Format((".pdf",), "application/pdf", _calculations, binary=True),
    "handout": Format((".pdf",), "application/pdf", _handout, binary=True),
    "alternative": Format((".pdf",), "application/pdf", _alternative, binary=True),
    "alternative-html": Format((".html",), "text/html; charset=utf-8", _alternative_html),
    "csv": Format((".csv",), "text/csv; charset=utf-8", _csv),
    "junit": Format((".xml",), "application/xml", _junit),
    "bcf": Format((".bcf", ".bcfzip"), "application/zip", _bcf, binary=True),
}


def render(subject: Review | Report, format: str, settings: Settings | None = None) -> bytes:
    return b"".join(render_in_pieces(subject, format, settings))


def render_in_pieces(subject: Review | Report, format: str, settings: Settings | None = None) -> Iterable[bytes]:
    if format not in FORMATS:
        raise refuse(None, f"There is no format {quoted(format)}.", suggest(format, FORMATS))
    content = FORMATS[format].write(as_review(subject), settings or Settings())
    return (content,) if isinstance(content, bytes) else content
