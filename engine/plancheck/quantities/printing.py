"""Prints measurements, in their own units or in one system."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Literal

from plancheck.quantities.dimensions import Dimension
from plancheck.quantities.lengths import show_us_length
from plancheck.quantities.units import NO_UNIT, Unit, compose, difference_unit, read_unit

UnitSystem = Literal["us", "si"]

_DIGITS = 4
_COUNTERPARTS: dict[UnitSystem, dict[str, str]] = {
    "si": {
        **{"in": "mm", "ft": "m", "yd": "m", "mi": "km", "sf": "m2", "lb": "N", "kip": "kN"},
        **{"psi": "MPa", "ksi": "MPa", "psf": "kPa", "ksf": "kPa", "plf": "kN/m", "klf": "kN/m"},
        **{"pcf": "kg/m3", "mph": "km/h", "cfm": "L/s", "fc": "lx"},
        **{"R": "RSI", "U": "USI", "degF": "degC", "deltaF": "K", "Btu": "kWh", "kBtu": "kWh", "Btuh": "W"},
    },
    "us": {
        **{"mm": "in", "cm": "in", "m": "ft", "km": "mi", "sqm": "ft2", "L": "ft3", "N": "lb", "kN": "lb", "kg": "lb"},
        **{"Pa": "psf", "kPa": "psf", "MPa": "psi", "GPa": "ksi", "kph": "mph", "lx": "fc"},
        **{"RSI": "R", "USI": "U", "degC": "degF", "K": "deltaF"},
    },
}
_CUSTOMARY = {"lb/ft": "plf", "lb/ft2": "psf", "lb/in2": "psi", "lb/ft3": "pcf", "mi/h": "mph", "ft/s": "mph"}
_CUSTOMARY |= {"kWh/h": "kW", "W/ft2/deltaF": "U", "ft2*deltaF/W": "R"}
_BASE_UNITS = {"length": "m", "force": "N", "time": "s", "angle": "deg", "illuminance": "lx", "permeance": "perm"}
_BASE_UNITS |= {"temperature": "degC", "warming": "K"}
_INCHES = {"in": 1, "ft": 12}
_FORMS = {"": "{}", "%": "{}%", "R": "R-{}", "U": "U-{}", "RSI": "RSI {}", "USI": "USI {}"}
_FORMS |= {"degF": "{} °F", "degC": "{} °C"}


@dataclass(frozen=True)
class Quantity:
    """A number in a unit. The unit of a plain number is empty."""

    value: float
    unit: str

    @staticmethod
    def of(base_value: float, unit: Unit) -> "Quantity":
        # Fifteen digits drop the noise of converting there and back, and nothing else.
        return Quantity(float(f"{unit.from_base(base_value):.15g}"), unit.symbol)

    def difference(self, amount: float) -> "Quantity":
        """A gap between this quantity and another in its unit."""
        return Quantity(amount, self.unit and difference_unit(read_unit(self.unit)).symbol)

    def in_system(self, system: UnitSystem | None) -> "Quantity":
        if system is None or not self.unit:
            return self
        unit = read_unit(self.unit)
        return Quantity.of(unit.to_base(self.value), _counterpart(unit, system))

    def show(self, system: UnitSystem | None = None, digits: int = _DIGITS) -> str:
        """The quantity as builders write it, such as 6'-8" or R-21."""
        quantity = self.in_system(system)
        value, unit = quantity.value, quantity.unit
        if unit in _INCHES and (value == 0 or 1e-7 < abs(value) < 1e9):
            return show_us_length(value * _INCHES[unit], unit == "ft", digits)
        return _FORMS.get(unit, f"{{}} {unit}").format(show_number(value, digits))

    def decimal(self, digits: int) -> str:
        """As a number and its unit, for text that is stored or compared."""
        return f"{show_number(self.value, digits)}{'' if self.unit in ('', '%') else ' '}{self.unit}"

    def __str__(self) -> str:
        return self.show()


def show_number(number: float, digits: int = _DIGITS) -> str:
    """At least `digits` significant digits, without trailing zeros."""
    if number == 0 or not 1e-7 < abs(number) < 1e15:
        return f"{number + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def digits_to_tell_apart(first: float, second: float) -> int:
    """Enough digits that rounding neither hides the difference between two numbers nor reverses it."""
    if math.isclose(first, second):
        return _DIGITS
    gap = abs(first - second) / max(abs(first), abs(second))
    return max(_DIGITS, 2 - math.floor(math.log10(gap)))


def show_apart(first: Quantity, second: Quantity, system: UnitSystem | None = None) -> tuple[str, str]:
    """Two quantities in one unit, printed so that a failure never looks like a pass."""
    # Counted in the unit that is shown, since a temperature's size depends on its scale.
    digits = digits_to_tell_apart(first.in_system(system).value, second.in_system(system).value)
    return first.show(system, digits), second.show(system, digits)


@cache
def _counterpart(unit: Unit, system: UnitSystem) -> Unit:
    counterparts = _COUNTERPARTS[system]
    if not any(name in counterparts for name, _ in unit.factors):
        return unit
    factors = tuple(
        (other, other_power * power)
        for name, power in unit.factors
        for other, other_power in read_unit(counterparts.get(name, name)).factors
    )
    converted = compose(factors)
    return read_unit(_CUSTOMARY[converted.symbol]) if converted.symbol in _CUSTOMARY else converted


def base_unit(dimension: Dimension) -> Unit:
    """A unit for a result that nothing declares one for."""
    if not dimension.powers or any(power % 1 for _, power in dimension.powers):
        return NO_UNIT
    return compose(tuple((_BASE_UNITS[base], int(power)) for base, power in dimension.powers))
