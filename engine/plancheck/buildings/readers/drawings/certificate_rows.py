"""Proposes an element for each row of a certificate's table, and makes its totals claims to be audited."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from plancheck.buildings.draft import DraftElement
from plancheck.buildings.model import EXISTS, Claim, Proposed
from plancheck.buildings.readers.drawings.certificates import Certificate
from plancheck.buildings.readers.drawings.grids import DrawnGrid
from plancheck.buildings.readers.drawings.shapes import Box, SheetPlace
from plancheck.buildings.readers.drawings.wording import CertificateRowForm, compiled, wording
from plancheck.documents.nodes import Text
from plancheck.errors import Source

METHOD = "from the energy certificate"
_FIGURE = re.compile(r"\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d*\.?\d+")
_AREA = "area"


@dataclass
class _Row:
    name: str
    place: SheetPlace
    figures: dict[str, float]
    """By the names that the shipped words give the columns."""

    @property
    def sort(self) -> CertificateRowForm:
        """The words before the colon are the applicant's own, so the program's words are tried first."""
        sorts = [sort for sort in wording().certificate.rows if not any(map(self.figures.get, sort.without))]
        texts = (self.name.rpartition(":")[2], self.name)
        return next((sort for text in texts for sort in sorts if compiled(sort.words).search(text)), sorts[-1])


def certified_elements(certificate: Certificate, source_of: Callable[[SheetPlace], Source]) -> Iterator[DraftElement]:
    rows = [row for page, grid in certificate.assemblies for row in _rows(page, grid)]
    _take_out_openings(rows)
    seen: Counter[str] = Counter()
    for row in rows:
        seen[row.name] += 1
        name = row.name + (f" #{seen[row.name]}" if seen[row.name] > 1 else "")
        yield _element(row, name, source_of(row.place))
    for entry, value in wording().certificate.claims.items():
        if stated := certificate.entries.get(entry):
            (kind, name), source = value.split("."), source_of(stated.place)
            claim = Claim(Text(name, source), Text(stated.text.replace(",", ""), source))
            yield DraftElement(Text(kind, source), kind, source, claims=(claim,))


def _rows(page: int, grid: DrawnGrid) -> Iterator[_Row]:
    has_figures = [any(_FIGURE.fullmatch(text) for text in row[1:]) for row in grid.rows]
    if not any(has_figures):
        return
    headers = [" ".join(texts).strip() for texts in zip(*grid.rows[: has_figures.index(True)], strict=True)]
    columns = {
        str(name): at
        for name, form in wording().certificate.columns.items()
        for at, header in reversed(list(enumerate(headers)))
        if compiled(form).match(header)
    }
    for cells in grid.cells:
        texts = {name: cells[at].text for name, at in columns.items()}
        figures = {name: float(text.replace(",", "")) for name, text in texts.items() if _FIGURE.fullmatch(text)}
        if figures:
            yield _Row(cells[0].text, SheetPlace(page, Box.round_boxes(cell.box for cell in cells)), figures)


def _take_out_openings(rows: list[_Row]) -> None:
    """The areas are gross, and each opening stands under the row that it is cut from."""
    host = None
    for row in rows:
        if not row.sort.opening:
            host = row
        elif host and _AREA in host.figures:
            net = host.figures.pop(_AREA) - row.figures.get(_AREA, float("inf"))
            host.figures |= {_AREA: net} if net >= 0 else {}


def _element(row: _Row, name: str, source: Source) -> DraftElement:
    sort = row.sort
    facts: dict[str, str] = {EXISTS: "yes"} | {str(fact): text for fact, text in sort.facts.items()}
    for column, form in sort.reads.items():
        fact, _, unit = form.partition(" in ")
        facts |= {fact: f"{row.figures[column]:g} {unit}".strip()} if column in row.figures else {}
    proposed = {fact: Proposed(text, source, METHOD) for fact, text in facts.items()}
    return DraftElement(Text(sort.kind, source), name, source, proposed=proposed)
