"""Turns a cell, as drafters and spreadsheets write it, into text that its fact can read."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from plancheck.buildings.readers.schedules.call_sizes import called_length, check_is_one_unit, read_lumber, read_size
from plancheck.buildings.readers.schedules.headers import Meaning
from plancheck.buildings.readers.schedules.names import cell_key, words
from plancheck.documents.sheets import Dated, Uncalculated
from plancheck.errors import Refusal, quoted
from plancheck.law.declarations import Declaration
from plancheck.patterns import lazy_pattern
from plancheck.quantities.decimal_marks import DecimalMark, settled
from plancheck.quantities.dimensions import LENGTH
from plancheck.quantities.units import read_unit

_BARE_NUMBER = lazy_pattern(r"[-+−.]?[\d¼-¾⅐-⅞][-\d.,/⁄\s¼-¾⅐-⅞]*(?:[eE][-+]?\d+)?")
_FEET_DASH_INCHES = lazy_pattern(r"(\d+) ?- ?(\d+(?: \d+/\d+)?)")
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = lazy_pattern(
    rf"\d\d?[-. ]+{_MONTH}(?:[- ]\d+)?|{_MONTH}[-. ]+\d+"
    r"|\d{1,4}([-/])\d\d?\1\d{1,4}(?:[ T][\d:]+)?|\d+:\d\d:\d\d(?: [ap]m)?",
    re.IGNORECASE,
)
_FIGURE = r"\d[\d.,]*(?:[ -]\d+/\d+|/\d+)?"
_BARE_BOUND = lazy_pattern(
    rf"(?P<before>(?:min|max)(?:imum)?\.?:? ?|at (?:least|most) |under |over |[<>≤≥]=? ?|{_FIGURE} to )?"
    rf"(?P<figure>{_FIGURE})(?P<after> ?\(?(?:min|max)(?:imum)?\.?\)?)?",
    re.IGNORECASE,
)
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_SLASHED = lazy_pattern(r"(\d\d?) ?/ ?(\d\d?) ?(?:\"|'|in|ft)?", re.IGNORECASE)
_CLEAR = lazy_pattern(r" ?\b(?:clr|clear)\b\.?", re.IGNORECASE)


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


def is_open(raw: str) -> bool:
    """`VARIES` and `SEE PLAN` say that the answer is elsewhere."""
    return not raw[0].isdigit() and cell_key(raw) in _listed("open")


def is_blank(raw: str) -> bool:
    return raw.lower() in words().blank


@cache
def _listed(name: str) -> frozenset[str]:
    return frozenset(map(cell_key, getattr(words(), name)))


@cache
def _remark() -> re.Pattern[str]:
    said = "|".join(r"\.?".join(word) for word in words().remarks)
    return re.compile(rf"(?:[ ,]*\(?(?<![a-z])(?:{said})\.?\)?)+$", re.IGNORECASE)


@dataclass(eq=False)
class CellReader:
    fact: Declaration
    meaning: Meaning
    values: Mapping[str, str]
    """Words that stand for a value."""
    called: tuple[str, str] | None = None
    """A call size that was met, and what it was taken for."""

    def as_written(self, raw: str, mark: DecimalMark) -> str:
        """Empty if the cell is a size that lacks this fact's side."""
        fact = self.fact
        if self.values and (value := self.values.get(cell_key(raw))):
            return value
        if len(self.meaning.facts) > 1:
            return self._side(_remark().sub("", raw[:200]), mark)
        if fact.type.sort != "number":
            return "yes" if fact.type.sort == "boolean" and cell_key(raw) in _listed("ticks") else raw
        text = raw if len(raw) > 200 else _remark().sub("", raw.translate(_FULL_WIDTH))
        return self._measurement(_CLEAR.sub("", text) if "clear" in fact.about.lower() else text, mark)

    def _side(self, raw: str, mark: DecimalMark) -> str:
        facts = self.meaning.facts
        if facts[0].type.dimension != LENGTH:
            return read_lumber(raw)[facts.index(self.fact)]
        size = read_size(raw, self.meaning.unit, is_height_first="height" in facts[0].name)
        if size.is_called:
            self._take_as_called(raw, " by ".join(size.sides[:2]), facts[0])
        return "".join(settled(side, side, mark) for side in size.sides[facts.index(self.fact) :][:1])

    def _take_as_called(self, raw: str, reading: str, fact: Declaration) -> None:
        if f"{fact.kind}.{fact.name}" not in words().call_sizes:
            cause = f"{quoted(raw)} is written as a call size, which is nominal."
            raise Refusal(cause, "Give the actual size, with its unit.")
        self.called = min(self.called or (raw, reading), (raw, reading))

    def _measurement(self, raw: str, mark: DecimalMark) -> str:
        unit = self.meaning.unit
        if _DATE.fullmatch(raw):
            raise _turned_into_date(raw)
        if self._is_size:
            check_is_one_unit(raw)
        if self._is_size and not unit and (length := called_length(raw)):
            self._take_as_called(raw, length, self.fact)
            return length
        parts = _FEET_DASH_INCHES.fullmatch(raw) or (_SLASHED.fullmatch(raw) if self._is_size else None)
        if parts and self.fact.type.dimension == LENGTH:
            raise Refusal(f"{quoted(raw)} does not mark its feet and inches.", f"Write {parts[1]}'-{parts[2]}\".")
        return settled(raw, self._with_unit(raw) if unit else raw, mark)

    def _with_unit(self, raw: str) -> str:
        unit = self.meaning.unit
        if _BARE_NUMBER.fullmatch(raw):
            return f"{raw} {unit}"
        bound = _BARE_BOUND.fullmatch(raw)
        # `20 MIN` is twenty minutes, where the fact is a time.
        if not bound or (not bound["before"] and self.fact.type.dimension == read_unit("min").dimension):
            return raw
        before = (bound["before"] or "").replace(" to ", f" {unit} to ")
        return f"{before}{bound['figure']} {unit} {(bound['after'] or '').strip(' ()')}".strip()

    @cached_property
    def _is_size(self) -> bool:
        return f"{self.fact.kind}.{self.fact.name}" in (*words().call_sizes, *words().never_fractions)
