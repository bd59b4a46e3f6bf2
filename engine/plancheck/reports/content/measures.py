"""A figure and its limit as a builder writes them. Rounding never flatters the figure, nor loosens the limit."""

import math
import re
from dataclasses import replace

from plancheck.checking.figures import Figures
from plancheck.quantities.printing import Quantity, UnitSystem, digits_to_tell_apart
from plancheck.quantities.units import read_unit

_FEET_FROM = 60
"""Inches. Plans give a smaller size in inches alone."""
_METRES_FROM = 20
_STEPS_TO_AN_INCH = 16
_SUPERSCRIPTS = str.maketrans("234", "²³⁴")


def found_and_limit(figures: Figures, units: UnitSystem | None) -> tuple[str, str]:
    """The limit comes with its relation. Either is empty if it is not known."""
    is_most = "<" in figures.operator
    bound = figures.limit
    if open_limit := figures.ranges[1]:
        # Only its strictest end will do whatever the missing facts turn out to be.
        end = open_limit.low if is_most else open_limit.high
        bound = Quantity.of(end, figures.unit) if math.isfinite(end) and (end or not is_most) else None
    sides = [side and side.in_system(units) for side in (figures.provided, bound)]
    if all(side.unit == "m" and abs(side.value) < _METRES_FROM for side in sides if side):
        sides = [side and Quantity(side.value * 1000, "mm") for side in sides]
    known = [side.value for side in sides if side]
    digits = digits_to_tell_apart(*known) if len(known) == 2 else 4
    found, limit = (
        _written(side, up, known[-1], digits) if side else ""
        for side, up in zip(sides, (is_most, not is_most), strict=True)
    )
    if (own := figures.ranges[0]) and own.measured is None:
        # Nobody needs to be told that a size is not below zero.
        is_only_most = own.low == 0 and math.isfinite(own.high)
        found = (replace(own, low=-math.inf) if is_only_most else own).show(figures.unit, units)
    return typeset(found), typeset(f"{figures.relation} {limit}".strip()) if limit else ""


def typeset(text: str) -> str:
    return re.sub(r"(?<=\d )(ft|in|m|mm)([234])\b", lambda unit: unit[1] + unit[2].translate(_SUPERSCRIPTS), text)


def _written(quantity: Quantity, up: bool, limit: float, digits: int) -> str:
    """The size of the limit sets the style of both figures."""
    if quantity.unit in ("in", "ft"):
        inches = read_unit(quantity.unit).size / read_unit("in").size
        steps = quantity.value * inches * _STEPS_TO_AN_INCH
        if math.isclose(2 * steps, round(2 * steps)) and limit * inches < 2:
            return Quantity(quantity.value * inches, "in").show(digits=10)
        # A thin sheet or a wire is not measured in sixteenths.
        is_measured = not math.isclose(quantity.value * inches, round(quantity.value * inches, 3))
        in_sixteenths = limit * inches >= 1 / 4 and math.isclose(16 * limit * inches, round(16 * limit * inches))
        if steps >= 0 and (limit * inches >= 2 or (is_measured and in_sixteenths and steps >= 1)):
            coarse = 4 if limit * inches >= 24 and not math.isclose(steps, round(steps)) else 1
            size = _rounded(steps / coarse, up) * coarse / _STEPS_TO_AN_INCH
            in_feet = limit * inches >= _FEET_FROM or (quantity.unit == "ft" and limit >= 4)
            return (Quantity(size / 12, "ft") if in_feet else Quantity(size, "in")).show(digits=10)
    if quantity.unit == "%" and quantity.value > 0 and not math.isclose(quantity.value, round(quantity.value, 3)):
        run = 100 / quantity.value
        if math.isclose(run, round(run)):
            return f"1 in {round(run)} ({quantity.show(digits=digits)})"
    if not quantity.value or not math.isfinite(quantity.value):
        return quantity.show()
    step = 10.0 ** (math.floor(math.log10(abs(quantity.value))) + 1 - digits)
    step = max(step, 1) if quantity.unit == "mm" and limit >= 50 else step
    return Quantity(_rounded(quantity.value / step, up) * step, quantity.unit).show(digits=digits)


def _rounded(number: float, up: bool) -> int:
    nearest = round(number)
    return nearest if math.isclose(number, nearest, abs_tol=1e-6) else math.ceil(number) if up else math.floor(number)
