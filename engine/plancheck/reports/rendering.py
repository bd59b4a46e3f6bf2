"""Renders a review in any format. The same review and settings always give the same bytes."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field

from plancheck.checking.report import Report
from plancheck.errors import quoted, refuse, suggest
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.wording import standing_lines
from plancheck.reports.formats.json_report import to_json
from plancheck.reports.formats.terminal import Screen
from plancheck.reports.formats.text_report import text_report
from plancheck.reviews.review import Review, as_review


@dataclass(frozen=True)
class Settings:
    units: UnitSystem | None = None
    everything: bool = False
    """Text also lists passes, values and all omissions; the letter adds the working of passes."""
    letter_date: datetime.date | None = None
    """In place of the date of the law."""
    screen: Screen = field(default_factory=Screen)

    def date(self, review: Review) -> datetime.date | None:
        return self.letter_date or review.report.law.date


@dataclass(frozen=True)
class Format:
    suffixes: tuple[str, ...]
    media_type: str
    write: Callable[[Review, Settings], bytes]
    binary: bool = False


def _text(review: Review, settings: Settings) -> bytes:
    return text_report(review, settings.screen, settings.units, settings.everything).encode()


def _summary(review: Review, settings: Settings) -> bytes:
    return "".join(f"{line}\n" for line in standing_lines(review)).encode()


def _json(review: Review, settings: Settings) -> bytes:
    return to_json(review, settings.units).encode()


# The rest are imported when they are asked for, so that a plain check does not wait for their libraries.


def _html(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.html_report import html_report

    return html_report(review, settings.units, settings.date(review)).encode()


def _pdf(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.pdf_letter import pdf_letter

    return pdf_letter(review, settings.units, settings.date(review), settings.everything)


def _csv(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.csv_report import csv_report

    return csv_report(review, settings.units)


def _junit(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.junit_report import junit_report

    return junit_report(review, settings.units)


def _bcf(review: Review, settings: Settings) -> bytes:
    from plancheck.reports.formats.bcf_report import bcf_report

    return bcf_report(review, settings.units, settings.date(review))


FORMATS = {
    "text": Format((".txt",), "text/plain; charset=utf-8", _text),
    "summary": Format((), "text/plain; charset=utf-8", _summary),
    "json": Format((".json",), "application/json", _json),
    "html": Format((".html", ".htm"), "text/html; charset=utf-8", _html),
    "pdf": Format((".pdf",), "application/pdf", _pdf, binary=True),
    "csv": Format((".csv",), "text/csv; charset=utf-8", _csv),
    "junit": Format((".xml",), "application/xml", _junit),
    "bcf": Format((".bcf", ".bcfzip"), "application/zip", _bcf, binary=True),
}


def render(subject: Review | Report, format: str, settings: Settings | None = None) -> bytes:
    if format not in FORMATS:
        raise refuse(None, f"There is no format {quoted(format)}.", suggest(format, FORMATS))
    return FORMATS[format].write(as_review(subject), settings or Settings())
