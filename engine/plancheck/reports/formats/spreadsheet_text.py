"""Keeps text in a CSV file from being run as a formula when a spreadsheet opens it."""

from plancheck.reports.formats.terminal import printable

_FORMULA_SIGNS = tuple("=+-@＝＋－＠")


def as_text(text: str) -> str:
    """For words only: a negative number would be turned into text too."""
    cleaned = printable(text)
    return f"'{cleaned}" if cleaned.lstrip().startswith(_FORMULA_SIGNS) else cleaned
