"""Turns a declared type and a piece of text into a cell."""

from plancheck.documents.scalars import plain_name, read_boolean
from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions.types import BOOLEAN, NOTHING, NUMBER, TEXT, Cell, Type
from plancheck.law.text.forms import TypedForm
from plancheck.quantities.reading import read_as, read_measurement
from plancheck.quantities.units import NO_UNIT, read_unit

_TYPES = {"boolean": BOOLEAN, "integer": NUMBER, "number": NUMBER, "text": TEXT}


def declared_type(form: TypedForm) -> Type | None:
    if form.one_of:
        return Type("text", choices=tuple(map(str, form.one_of)))
    if form.unit:
        return Type.measured_in(read_unit(form.unit))
    return _TYPES.get(form.type or "")


def read_cell(text: str, kind: Type) -> Cell:
    if kind.sort == "number":
        return read_as(text, kind.unit or NO_UNIT).value
    if kind.sort == "boolean":
        return read_boolean(text)
    words = str(text).strip()
    if kind.sort == "reference":
        return NOTHING if words.lower() == "none" else words
    if kind.choices is None or words in kind.choices:
        return words
    for choice in kind.choices:
        if plain_name(choice) == plain_name(words):
            return choice
    raise Refusal(f"{quoted(words)} is not a choice.", suggest(words, kind.choices, f"Use {', '.join(kind.choices)}."))


def read_column_cell(text: str, kind: Type) -> Cell:
    """As `read_cell`, but a bare number takes the declared unit."""
    if kind.unit and (bare := read_measurement(text)).unit is NO_UNIT and not bare.is_ratio:
        return bare.value * kind.unit.size
    return read_cell(text, kind)
