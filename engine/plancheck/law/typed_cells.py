"""Turns a declared type and a piece of text into a cell."""

from functools import lru_cache
from typing import TYPE_CHECKING

from plancheck.documents.scalars import plain_name, read_boolean
from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions.types import BOOLEAN, NOTHING, NUMBER, TEXT, Cell, Type
from plancheck.quantities.notation import standard_notation, with_feet_marks, without_number_sign
from plancheck.quantities.reading import read_as, read_measurement
from plancheck.quantities.units import NO_UNIT, Unit, read_unit

if TYPE_CHECKING:
    from plancheck.law.text.forms import TypedForm

_TYPES = {"boolean": BOOLEAN, "integer": NUMBER, "number": NUMBER, "text": TEXT}


def declared_type(form: "TypedForm") -> Type | None:
    for choice in (choice for choice in form.spellings if choice not in (form.one_of or ())):
        raise Refusal(f"{quoted(choice)} has spellings, but is not a choice.", suggest(choice, form.one_of or ()))
    if form.one_of:
        spellings = tuple((str(word), str(choice)) for choice, words in form.spellings.items() for word in words)
        return Type("text", choices=tuple(map(str, form.one_of)), spellings=spellings)
    if form.type == "text" and form.endings:
        return Type("text", endings=tuple(map(str, form.endings)))
    if form.unit:
        return Type.measured_in(read_unit(form.unit))
    return _TYPES.get(form.type or "")


def read_cell(text: str, kind: Type) -> Cell:
    if kind.sort == "number":
        return read_as(_in_full(text, kind), kind.unit or NO_UNIT).value
    if kind.sort == "boolean":
        return read_boolean(text)
    words = str(text).strip()
    if kind.sort == "reference":
        return NOTHING if words.lower() == "none" else words
    for ending in (ending for ending in kind.endings if words.lower().endswith(f" {ending.lower()}")):
        return words[: -len(ending)].strip()
    if kind.choices is None or words in kind.choices:
        return words
    if choice := find_choice(words, kind):
        return choice
    raise Refusal(f"{quoted(words)} is not a choice.", suggest(words, kind.choices, f"Use {', '.join(kind.choices)}."))


def read_column_cell(text: str, kind: Type) -> Cell:
    """As `read_cell`, but a bare number takes the declared unit."""
    return _column_figure(_in_full(text, kind), kind.unit) if kind.unit else read_cell(text, kind)


@lru_cache(maxsize=8192)
def _column_figure(text: str, unit: Unit) -> float:
    """Span tables repeat one another's figures."""
    found = read_measurement(text)
    return unit.to_base(found.value) if found.unit is NO_UNIT and not found.is_ratio else read_as(text, unit).value


def _in_full(text: str, kind: Type) -> str:
    """`15-5` where feet are needed, and `#4` where a plain number is."""
    if kind.unit is None:
        return without_number_sign(text)
    return with_feet_marks(text) if kind.unit.symbol == "ft" else text


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """The same for every way of typing a choice: `2 × 10` and `2x10`, `#2` and `No. 2`, `Hem-fir` and `hem fir`."""
    return plain_name(standard_notation(text))


def find_choice(text: str, kind: Type) -> str | None:
    if text in (kind.choices or ()):
        return str(text)
    spelled = [*((choice, choice) for choice in kind.choices or ()), *kind.spellings]
    for simplify, wanted in ((str.strip, text), (plain_name, text), (plain_words, text), (plain_words, f"#{text}")):
        if found := next((choice for word, choice in spelled if simplify(word) == simplify(wanted)), None):
            return found
    return None
