"""Finds the design criteria, in notes and in tables, and the editions of the code that a set cites."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from plancheck.buildings.readers.drawings.grids import DrawnGrid
from plancheck.buildings.readers.drawings.lines import Lines
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.phrases import lines_of
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace, Word
from plancheck.buildings.readers.drawings.tables import TableFinder
from plancheck.buildings.readers.drawings.wording import CriterionForm, compiled, pattern, wording

_FARTHEST_VALUE = 40
"""In letter heights, from its label."""
_BARE = r"\d{1,3}(?:\.\d)?"
_UNIT_IN_LABEL = re.compile(r"\((mph|psf|in|inches|ft|feet)\.?\)", re.IGNORECASE)
_JOINER = r"(?: ?[-–/,&(] ?|[ ](?:to|or|and|through|thru)[ ]|[ ](?=[a-z]))"


class Statement(NamedTuple):
    name: str
    """A fact with its kind, as in `site.ground_snow_load`."""
    text: str
    place: SheetPlace


def find_criteria(page: Page, lines: Callable[[], Lines]) -> Iterator[Statement]:
    subject = pattern("criteria_subject")
    unanswered = []
    for angle in page.angles:
        for line in lines_of(page.level(angle)):
            for at, phrase in enumerate(line):
                if subject.search(phrase.text):
                    found = list(_beside(phrase, line[at + 1 : at + 4], page.number, angle))
                    unanswered += [] if found or len(phrase.text) > 40 else [phrase.turned(-angle)]
                    yield from found
    # The code's own form has the labels across the top.
    if len(unanswered) > 1:
        for grid in TableFinder(page, lines, lambda _: False, bool).from_headers(unanswered[:12]):
            yield from _under_headers(grid, page.number)


def _beside(phrase: Word, following: list[Word], page: int, angle: int) -> Iterator[Statement]:
    parts = [phrase, *(own for own in following if own.x - phrase.box.right < _FARTHEST_VALUE * phrase.size)]
    text = " ".join(part.text for part in parts)
    for name, form in wording().criteria.items():
        sentence = compiled(
            rf"(?<!\w)(?:{form.label})(?P<filler>(?:{pattern('criteria_filler').pattern}){{0,300}}+)"
            rf"(?P<value>{form.value}|{_BARE})(?![\w']|[.,/]\d)"
        )
        for found in sentence.finditer(text[:600]):
            before, after = text[: found.start()], text[found.end() :]
            is_a_rule = pattern("criteria_condition").search(before) or pattern("criteria_list").match(after)
            is_a_rule = is_a_rule or pattern("criteria_denial").search(before) or _rival(form, after)
            context = f"{before[-16:]}{found[0]}{''.join(re.findall(r'^ ?[(]?[a-zA-Z]+', after))}"
            if (
                found.start() < len(phrase.text)
                and not is_a_rule
                and (value := _value(form, context, found["value"], after))
            ):
                used = 1 + sum(
                    len(" ".join(part.text for part in parts[:at])) < found.end() for at in range(1, len(parts))
                )
                yield Statement(
                    name, value, SheetPlace(page, Box.round_boxes(part.box for part in parts[:used]).turned(-angle))
                )


def _rival(form: CriterionForm, after: str) -> re.Match[str] | None:
    """A second value, as in `30-50 psf` or `B/C`. Nothing then says which is the site's."""
    second = compiled(rf"{_JOINER}(?:{form.value})(?!\w)").match(after)
    return None if not second or pattern("criteria_other").match(after[second.end() :]) else second


def _under_headers(grid: DrawnGrid, page: int) -> Iterator[Statement]:
    for column in zip(*grid.cells, strict=True):
        for row, cell in enumerate(column[:5]):
            label = " ".join(dict.fromkeys(above.text for above in column[:row]))
            for name, form in wording().criteria.items():
                labelled = compiled(rf"(?:{form.label})\D{{0,24}}$").search(label)
                found = compiled(rf"(?:{form.value}|{_BARE})(?= ?\(|$)").match(cell.text)
                if (
                    labelled
                    and found
                    and not _rival(form, cell.text[found.end() :])
                    and (value := _value(form, label, found[0], ""))
                ):
                    yield Statement(name, value, SheetPlace(page, cell.box))


def _value(form: CriterionForm, label: str, text: str, after: str) -> str:
    if form.unless and compiled(form.unless).search(label):
        return ""
    if not compiled(form.value).fullmatch(text):
        # A bare figure takes its label's unit, unless it has one of its own that is not the usual one.
        if pattern("other_unit").search(label):
            return ""
        named = _UNIT_IN_LABEL.search(label)
        unit = named[1] if named else form.unit if not re.match(r" ?[a-z#]", after, re.IGNORECASE) else None
        text = f"{text} {unit}"
        return text.lower() if unit and compiled(form.value).fullmatch(text) else ""
    for spelling, meant in form.spellings.items():
        if found := compiled(spelling).fullmatch(text):
            return found.expand(meant)
    return text if text.isupper() or not text.isalpha() else ""


def find_editions(page: Page) -> Iterator[Statement]:
    for phrase in page.phrases:
        for found in pattern("edition").finditer(phrase.text):
            yield Statement("edition", found[0], SheetPlace(page.number, phrase.box))
