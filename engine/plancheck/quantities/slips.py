"""Guesses what was meant by a figure that cannot be right."""

from collections.abc import Callable

from plancheck.errors import Refusal
from plancheck.quantities.printing import Quantity, show_number
from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import Unit, read_unit

# Each unit, and those that are most often meant when it is typed by mistake.
_MEANT = {
    "ft": ("in", "m", "mm"),
    "in": ("ft", "mm", "m", "cm"),
    "mm": ("in", "m", "cm", "ft"),
    "cm": ("mm", "in", "m"),
    "m": ("mm", "ft", "in", "cm"),
    "ft2": ("in2", "m2"),
    "sf": ("in2", "m2"),
    "in2": ("ft2", "mm2"),
    "m2": ("ft2", "mm2"),
    "mm2": ("in2", "m2"),
    "psf": ("psi", "kPa", "Pa"),
    "psi": ("ksi", "MPa", "kPa", "psf"),
    "ksi": ("psi", "MPa"),
    "Pa": ("kPa", "MPa", "psf"),
    "kPa": ("Pa", "psf", "MPa", "psi"),
    "MPa": ("kPa", "psi", "GPa", "ksi"),
    "plf": ("klf", "kN/m", "N/m"),
    "kN/m": ("N/m", "plf"),
    "lb": ("kip", "kN", "N"),
    "kN": ("N", "lb"),
    "N": ("kN", "lb"),
    "pcf": ("kg/m3",),
    "kg/m3": ("pcf",),
    "mph": ("km/h", "m/s"),
    "h": ("min",),
    "min": ("h",),
}
_FACTORS = {
    12: "a mix-up of feet and inches",
    25.4: "a mix-up of inches and millimetres",
    10: "a misplaced decimal point",
    100: "a misplaced decimal point",
    1000: "a mix-up of a thousand and one, such as metres and millimetres",
}


def likely_slip(figure: float, written: str, declared: Unit, is_plausible: Callable[[float], bool]) -> str:
    """A sentence that names the slip which would make the figure plausible. Empty if there is none."""
    unit = _unit_of(written, declared)
    number = Quantity.of(figure, unit).value
    for meant in _MEANT.get(unit.symbol, ()):
        if number and is_plausible(number * read_unit(meant).size):
            return f"Perhaps {show_number(number, 6)} {meant} was meant, and {unit.symbol} was typed for {meant}."
    for factor, slip in _FACTORS.items():
        if factor in (12, 25.4) and unit.dimension != read_unit("in").dimension:
            continue
        for other in (figure * factor, figure / factor):
            if other and is_plausible(other):
                return f"Perhaps {Quantity.of(other, unit)} was meant, and this is {slip}."
    return ""


def _unit_of(written: str, declared: Unit) -> Unit:
    try:
        unit = read_measurement(written).unit
    except Refusal:
        return declared
    return unit if unit.symbol and unit.dimension == declared.dimension else declared
