"""The sizes that a builder can set out: whole steps, written as they would be on a drawing."""

import math
from contextlib import suppress
from dataclasses import dataclass

from plancheck.errors import Refusal
from plancheck.law.declarations import Declaration
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.quantities.ranges import figures_in
from plancheck.quantities.units import NO_UNIT, Unit, read_unit

_LENGTH_STEPS = {
    "in": ((1, 1 / 16), (12, 1 / 8), (math.inf, 1 / 4)),
    "ft": ((1, 1 / 16), (12, 1 / 8), (24, 1 / 4), (math.inf, 1)),
    "mm": ((5, 0.1), (50, 1), (math.inf, 5)),
}
"""Below each size, the step; in inches or in millimetres."""
_LENGTH_STYLES = {"in": "in", "ft": "ft", "yd": "ft", "mm": "mm", "cm": "mm", "m": "mm"}
_FEWEST_STEPS = 40
_DIGITS = 10


@dataclass(frozen=True)
class BuildableSizes:
    """How one fact is measured and written."""

    unit: Unit
    whole: bool

    @staticmethod
    def of(fact: Declaration, stated: str | None, system: UnitSystem | None) -> "BuildableSizes":
        """In the designer's own unit, unless a system is asked for."""
        unit = fact.type.unit or NO_UNIT
        with suppress(Refusal):
            if stated and (own := figures_in(stated)[-1].unit).dimension == unit.dimension and own is not NO_UNIT:
                unit = own
        symbol = Quantity(1, unit.symbol).in_system(system).unit
        return BuildableSizes(read_unit(symbol) if symbol else NO_UNIT, fact.whole)

    def step(self, near: float) -> float:
        """The step between buildable sizes near this one. Both are in base units."""
        if self.whole:
            return 1.0
        if style := _LENGTH_STYLES.get(self.unit.symbol):
            size = read_unit("mm" if style == "mm" else "in").size
            return size * next(step for below, step in _LENGTH_STEPS[style] if abs(near) / size < below)
        rough = (abs(near) / self.unit.size or 1) / _FEWEST_STEPS
        power = 10.0 ** math.floor(math.log10(rough))
        return self.unit.size * (5 * power if 5 * power <= rough else power)

    def write(self, cell: float) -> str:
        return Quantity.of(cell, read_unit("ft") if self.unit.symbol == "yd" else self.unit).show(digits=_DIGITS)
