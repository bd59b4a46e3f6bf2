"""Matches a table's headers to facts, and reads a column by its distinct texts."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_undecided
from plancheck.documents.sheets import Dated, Sheet, Uncalculated, header_name
from plancheck.errors import Problems, Refusal, quoted
from plancheck.expressions.types import Cell
from plancheck.law.vocabulary import Declaration, Vocabulary
from plancheck.quantities.dimensions import LENGTH, PLAIN
from plancheck.quantities.units import is_thermal_letter, read_unit

DecimalMark = Literal["point", "comma", "open"]

_BRACKETED = re.compile(r"(.+?) ?(?:[(\[]([^()\[\]]*)[)\]]|, ([^,]+))")
_NOT_A_UNIT = re.compile(r"y(es)? ?(/|or) ?no?|true ?/ ?false|f(ee)?t ?(-|/|&|and) ?in(ches)?|-?", re.IGNORECASE)
_BARE_NUMBER = re.compile(r"[-+−.]?[\d¼-¾⅐-⅞][-\d.,/⁄\s¼-¾⅐-⅞]*(?:[eE][-+]?\d+)?")
_FEET_DASH_INCHES = re.compile(r"(\d+) ?- ?(\d+(?: \d+/\d+)?)")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"\d\d?[-. ]+{_MONTH}(?:[- ]\d+)?|{_MONTH}[-. ]+\d+"
    r"|\d{1,4}([-/])\d\d?\1\d{1,4}(?:[ T][\d:]+)?|\d+:\d\d:\d\d(?: [ap]m)?",
    re.IGNORECASE,
)
_DECIMAL_COMMA = re.compile(r"\d,(?!\d{3}(?!\d))\d|(?<![\d,.])(?:0|\d{4,}),\d|\d\.\d{3},\d")
_DECIMAL_POINT = re.compile(r"\d\.(?!\d{3}(?!\d))\d|(?<![\d,.])(?:0|\d{4,})\.\d|\d,\d{3}\.\d")
_THOUSANDS_OR_DECIMALS = re.compile(r"(?<![\d,.])[1-9]\d{0,2}([,.])\d{3}(?![\d,.eE])")
_MOST_PROBLEMS = 200


def match_header(header: str, kind: str, vocabulary: Vocabulary) -> tuple[Declaration, str] | None:
    """The fact and the unit that a header such as `Height (ft)` or `height_ft` gives."""
    header = " ".join(unicodedata.normalize("NFKC", header).strip(" :?*").split())[:200]

    def find(name: str) -> Declaration | None:
        name = header_name(name)
        return vocabulary.find(kind, name) or vocabulary.find(kind, name.removeprefix(f"{plain_name(kind)}_"))

    if fact := find(header):
        return fact, ""
    if (parts := _BRACKETED.fullmatch(header)) and (fact := find(parts[1])):
        unit = (parts[2] or parts[3] or "").strip()
        if _NOT_A_UNIT.fullmatch(unit):
            return fact, ""
        return _with_unit(fact, [unit], header)
    for gap in re.finditer("[ _]", header):
        unit = header[gap.end() :]
        spellings = [unit.replace("_", " "), unit.replace("_", "/")]
        # `Height min` names something else, so here a unit must suit the fact.
        with suppress(Refusal):
            if (fact := find(header[: gap.start()])) and (found := _with_unit(fact, spellings, header)):
                return found
    return None


def _with_unit(fact: Declaration, spellings: list[str], header: str) -> tuple[Declaration, str] | None:
    units = {}
    for spelling in spellings if fact.type.unit else ():
        with suppress(Refusal):
            units[spelling] = read_unit(spelling)
    units = {
        word: unit
        for word, unit in units.items()
        if unit.dimension == fact.type.dimension or not is_thermal_letter(word)
    }
    for spelling, unit in units.items():
        if unit.dimension == fact.type.dimension:
            return fact, unit.symbol if unit.dimension != PLAIN else spelling
    for unit in units.values():
        cause = f"The unit in {quoted(header)} is {unit.dimension}, where {fact.type.dimension} is due."
        raise Refusal(cause, f"Use a unit such as {fact.expects}.")
    return None


def decimal_mark(sheet: Sheet, numbers: Iterable[str]) -> DecimalMark:
    """What `1,200` and `1.200` mean in this table, judged by its other numbers and its delimiter."""
    if not sheet.delimiter:
        return "point"
    joined = "\n".join(numbers)
    comma, point = _DECIMAL_COMMA.search(joined), _DECIMAL_POINT.search(joined)
    if comma:
        return "open" if point else "comma"
    return "open" if sheet.delimiter == ";" and not point else "point"


def check_cell(raw: str, is_figure: bool = True) -> None:
    """Refuse what a spreadsheet has changed or left out."""
    if isinstance(raw, Uncalculated):
        remedy = "Open the workbook in a spreadsheet program and save it, or type the value."
        raise Refusal(f"The formula {quoted(raw)} was saved without its result.", remedy)
    if is_figure and isinstance(raw, Dated):
        raise _turned_into_date(raw)


def _turned_into_date(raw: str) -> Refusal:
    cause = f"{quoted(raw)} is a date or a time: spreadsheets turn entries such as 1/2, 1-2 and 4:12 into them."
    return Refusal(cause, "Format the cell as text, and type it again.")


@dataclass(eq=False)
class FactColumn:
    sheet: Sheet
    position: int
    fact: Declaration
    unit: str
    written: dict[str, str] = field(default_factory=dict)
    """For each text that gives a value, that text with the header's unit."""
    has_undecided: bool = False

    def read(self, rows: Sequence[int], texts: Sequence[str], mark: DecimalMark, problems: Problems) -> list[Cell]:
        """The cell of each row, or None where it is unknown."""
        cells: dict[str, Cell] = {}
        faults: dict[str, Refusal] = {}
        for _, raw in set(zip(map(type, texts), texts, strict=True)):
            try:
                if leaves_unknown(self.fact, raw):
                    self.has_undecided |= says_undecided(raw)
                else:
                    check_cell(raw, self.fact.type.sort != "text" or bool(self.fact.type.choices))
                    text = self._as_measurement(raw, mark) if self.fact.type.sort == "number" else raw
                    cells[raw], self.written[raw] = self.fact.read(text), text
            except Refusal as refusal:
                faults[raw] = refusal
        if faults:
            faulty = [(row, raw) for row, raw in zip(rows, texts, strict=True) if raw in faults]
            for row, raw in faulty[:_MOST_PROBLEMS]:
                problems.found.append(faults[raw].at(self.sheet.source(row, self.position), self.fact.name))
        return list(map(cells.get, texts))

    def _as_measurement(self, raw: str, mark: DecimalMark) -> str:
        if _DATE.fullmatch(raw):
            raise _turned_into_date(raw)
        if self.fact.type.dimension == LENGTH and (parts := _FEET_DASH_INCHES.fullmatch(raw)):
            raise Refusal(f"{quoted(raw)} does not mark its feet and inches.", f"Write {parts[1]}'-{parts[2]}\".")
        text = f"{raw} {self.unit}" if self.unit and _BARE_NUMBER.fullmatch(raw) else raw
        if mark == "point" or not (number := _THOUSANDS_OR_DECIMALS.search(raw)):
            return text
        if (mark, number[1]) == ("comma", ","):
            return text.replace(",", ".")
        name = "comma" if number[1] == "," else "point"
        remedy = f"Write {number[0].replace(number[1], '')}, or add a fourth decimal as in {number[0]}0."
        raise Refusal(f"The {name} in {quoted(text)} could mark thousands or decimals.", remedy)


class StatedRow(Mapping[str, Text]):
    """A row's known facts as written. Each gets its source only when asked for, which keeps a long schedule small."""

    __slots__ = ("_columns", "_number")

    def __init__(self, columns: Mapping[str, FactColumn], number: int) -> None:
        self._columns = columns
        self._number = number

    def __getitem__(self, name: str) -> Text:
        column = self._columns[name]
        text = column.written[column.sheet.cell(self._number, column.position)]
        return Text(text, column.sheet.source(self._number, column.position))

    def __contains__(self, name: object) -> bool:
        column = self._columns.get(name) if isinstance(name, str) else None
        return column is not None and column.sheet.cell(self._number, column.position) in column.written

    def withdrawn(self) -> dict[str, Text]:
        """Cells that say in words that the fact is unknown. Unlike an empty cell, a type does not fill them."""
        places = ((name, column.sheet, column.position) for name, column in self._columns.items() if name not in self)
        return {name: sheet.text(self._number, at) for name, sheet, at in places if sheet.cell(self._number, at)}

    def __reduce__(self) -> tuple[type, tuple[dict[str, Text]]]:
        return dict, (dict(self),)  # a row sent to another process must not take its whole sheet along

    def __iter__(self) -> Iterator[str]:
        return (name for name in self._columns if name in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)
