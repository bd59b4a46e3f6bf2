"""Reads the first pages of an energy program's compliance certificate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from plancheck.buildings.readers.drawings.criteria import Statement
from plancheck.buildings.readers.drawings.grids import DrawnGrid
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.phrases import joined, lines_of
from plancheck.buildings.readers.drawings.shapes import SheetPlace
from plancheck.buildings.readers.drawings.spaced_tables import spaced_table
from plancheck.buildings.readers.drawings.wording import compiled, wording

_MOST_PAGES = 4
_WIDEST_GUTTER = 40


@dataclass(frozen=True)
class Certificate:
    page: int
    entries: dict[str, Statement]
    """By their names in the shipped words, such as `Your UA`."""
    assemblies: list[tuple[int, DrawnGrid]]
    """The table of the envelope, with the page of each part."""

    @property
    def fails(self) -> bool:
        result = self.entries.get("Compliance")
        return bool(result and compiled(wording().certificate.fails).match(result.text))


def find_certificates(pages: Sequence[Page]) -> Iterator[Certificate]:
    marks = wording().certificate.marks
    for at, page in enumerate(pages):
        if all(any(compiled(mark).search(phrase.text) for phrase in page.phrases) for mark in marks):
            entries = {entry.name: entry for entry in reversed(list(_entries(page)))}
            if len(entries) > 1:
                ordered = {name: entries[name] for name in map(str, wording().certificate.entries) if name in entries}
                tables = [(own.number, grid) for own in pages[at : at + _MOST_PAGES] for grid in _assemblies(own)]
                yield Certificate(page.number, ordered, tables)


def _entries(page: Page) -> Iterator[Statement]:
    """A label and its value are one phrase, or two that stand side by side."""
    for angle in page.angles:
        for line in lines_of(page.level(angle)):
            for at, phrase in enumerate(line):
                for name, form in wording().certificate.entries.items():
                    for part in (phrase, joined(line[at : at + 2])):
                        if (found := compiled(form).search(part.text)) and found.start() < len(phrase.text):
                            yield Statement(str(name), found[1], SheetPlace(page.number, part.box.turned(-angle)))
                            break


def _assemblies(page: Page) -> Iterator[DrawnGrid]:
    for phrase in page.phrases:
        if phrase.angle % 90 == 0 and compiled(wording().certificate.table).fullmatch(phrase.text):
            words = [word.turned(phrase.angle) for word in page.words]
            if grid := spaced_table(phrase.turned(phrase.angle), words, None, gutter=_WIDEST_GUTTER):
                yield grid.turned(-phrase.angle)
