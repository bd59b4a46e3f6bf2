"""What an expression can give, and the two ways in which it can give nothing."""

from dataclasses import dataclass, field
from typing import Any, Literal

from plancheck.expressions.unlimited import Unlimited
from plancheck.quantities.dimensions import PLAIN, Dimension
from plancheck.quantities.printing import Quantity, UnitSystem, base_unit
from plancheck.quantities.ranges import Range
from plancheck.quantities.units import Unit


class Open:
    """A result that is not settled."""

    def __init__(self, name: str, words: str) -> None:
        self._name = name
        self._words = words

    def __repr__(self) -> str:
        return self._words

    def __reduce__(self) -> str:
        return self._name


UNKNOWN = Open("UNKNOWN", "unknown")
"""A fact is missing."""
NO_ANSWER = Open("NO_ANSWER", "no answer")
"""No fact would help: a person must decide."""

_EXACT_DIGITS = 12

NOTHING = ""
"""What a reference holds where the building says `none`."""

Cell = Any
"""A float in base units, a bool, a str or an `Open`. The node's type says which, so mypy is not asked to."""

Possible = frozenset[Cell]
"""What an unknown cell could turn out to be. Its members are cells and ranges."""


@dataclass(frozen=True)
class Type:
    sort: Literal["number", "boolean", "text", "reference", "any"]
    dimension: Dimension = PLAIN
    unit: Unit | None = None
    """The unit to show a number in."""
    choices: tuple[str, ...] | None = None
    kind: str = ""
    """The kind of element that a reference points to."""
    spellings: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """Other words for the choices, each with the choice that it means."""
    endings: tuple[str, ...] = field(default=(), compare=False)
    """Words that may follow a free text, and are dropped from it."""

    @staticmethod
    def measured_in(unit: Unit) -> "Type":
        return Type("number", unit.dimension, unit)

    def agrees_with(self, other: "Type") -> bool:
        same = (self.sort, self.dimension, self.kind) == (other.sort, other.dimension, other.kind)
        return same or "any" in (self.sort, other.sort)

    def public(self, cell: Cell) -> Quantity | bool | str:
        """A settled cell or a stated fact, in the form that reports and the API give."""
        if isinstance(cell, Unlimited):
            return cell.words
        if isinstance(cell, Range) and cell.measured is not None:
            cell = cell.measured
        if isinstance(cell, Range | frozenset):
            return self.show(cell, digits=_EXACT_DIGITS)
        if self.sort == "number":
            return Quantity.of(cell, self.unit or base_unit(self.dimension))
        return cell if isinstance(cell, bool) else str(cell) or "none"

    def show(self, cell: Cell, system: UnitSystem | None = None, digits: int = 4) -> str:
        if isinstance(cell, Range):
            return cell.show(self.unit or base_unit(self.dimension), system, digits)
        if isinstance(cell, frozenset):
            members = sorted(cell, key=lambda own: (own if isinstance(own, float) else 0, str(own)))
            return " or ".join(self.show(own, system, digits) for own in members)
        return repr(cell) if isinstance(cell, Open) else show_value(self.public(cell), system, digits)

    def show_decimal(self, cell: Cell, digits: int) -> str:
        return repr(cell) if isinstance(cell, Open) else decimal_value(self.public(cell), digits)

    def __str__(self) -> str:
        words = {"boolean": "a yes or no", "text": "text", "reference": f"a reference to a {self.kind}"}
        return words.get(self.sort) or str(self.dimension)


def show_value(value: Quantity | bool | str, system: UnitSystem | None = None, digits: int = 4) -> str:
    if isinstance(value, Quantity):
        return value.show(system, digits)
    return value if isinstance(value, str) else "yes" if value else "no"


def decimal_value(value: Quantity | bool | str, digits: int) -> str:
    """For text that users' files store, whose wording must not change."""
    return value.decimal(digits) if isinstance(value, Quantity) else show_value(value)


ANY = Type("any")
NUMBER = Type("number")
BOOLEAN = Type("boolean")
TEXT = Type("text")
