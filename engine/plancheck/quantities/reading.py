"""Reads measurements as builders type them."""

import math
import re
import unicodedata
from typing import NamedTuple

from plancheck.errors import Refusal, quoted
from plancheck.limits import MEASUREMENT_CHARACTERS
from plancheck.patterns import lazy_pattern
from plancheck.quantities.dimensions import ANGLE, LENGTH, WARMING
from plancheck.quantities.units import NO_UNIT, Unit, read_unit

_MARKS = str.maketrans(
    dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("⁄∕", "/")
    | {"º": "°"}
    | {glyph: " " + unicodedata.normalize("NFKC", glyph).replace("⁄", "/") for glyph in "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"}
)
_FRACTION = r"(?:\d+(?: ?- ?| ))?\d+/\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d,.]*|\.\d+)(?:[eE][-+]?\d+)?"
_NUMBER = rf"{_FRACTION}|{_DECIMAL}"
# `8 ft2` is an area, not 8 ft 2 in.
_FEET_AND_INCHES = lazy_pattern(
    rf"({_NUMBER}) ?(?:'|ft(?!\d$)\.?|feet|foot)[ ,-]*({_NUMBER}) ?(?:\"|in\.?|inch|inches)?", re.IGNORECASE | re.ASCII
)
_RATIO = lazy_pattern(rf"({_NUMBER}) ?(?::| in ) ?({_NUMBER})", re.ASCII)
_SIMPLE = lazy_pattern(rf"({_NUMBER})(?: ?-(?=[A-Za-z])| ?)([^\d/,.].*)?", re.ASCII)
_ON_CENTER = lazy_pattern(r" ?\b(?:o\. ?c\.?|oc|o/c|on cent(?:er|re))$", re.IGNORECASE)
# Most cells of a schedule are this simple, and need none of the patterns above.
_USUAL = lazy_pattern(r"(\d{1,15}(?:\.(\d+))?) ([A-Za-z]+|%)", re.ASCII)
_UNIT_FIRST = lazy_pattern(r"(RSI|USI|R|U)(?:[- ]?(?:value|factor))? ?[-=:]? ?([\d.,]+)", re.IGNORECASE | re.ASCII)
# These units may be left out, because a metric figure that is taken for one of them makes the design look worse.
_UNSPOKEN_UNITS = ("R", "U")
_BARE_FRACTION = lazy_pattern(r"\d+/\d+")
_SLOPE_UNITS = ("deg", "rad", "%")
_THOUSANDS = lazy_pattern(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?")
_DECIMAL_COMMA = lazy_pattern(r"(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d+")
# Where these units are used a comma is often the decimal mark, and three decimals are common.
_DECIMAL_COMMA_UNITS = {"m", "cm", "km", "kN", "kPa", "MPa", "GPa"}


class Measurement(NamedTuple):
    value: float
    """In metres, newtons, seconds and radians."""
    unit: Unit
    step: float
    """The size of the last digit written."""
    is_ratio: bool = False


def read_measurement(text: str) -> Measurement:
    """Read a number with or without a unit, feet and inches, or a ratio such as 4:12."""
    if len(text) > MEASUREMENT_CHARACTERS:
        raise Refusal(f"{quoted(text)} is too long for a measurement.", "Give one number and its unit.")
    if usual := _USUAL.fullmatch(text):
        unit = read_unit(usual[3])
        return Measurement(unit.to_base(float(usual[1])), unit, 10.0 ** -len(usual[2] or "") * unit.size)
    plain = _ON_CENTER.sub("", " ".join(text.translate(_MARKS).replace("''", '"').split()))
    if rated := _UNIT_FIRST.fullmatch(plain):
        plain = f"{rated[2]} {rated[1]}"
    sign = -1 if plain.startswith("-") else 1
    measurement = _read_unsigned(plain[1:].lstrip() if plain.startswith(("-", "+")) else plain, text)
    if not math.isfinite(measurement.value):
        raise Refusal(f"{quoted(text)} is too large.", "Give a real size.")
    return measurement._replace(value=sign * measurement.value + measurement.unit.zero)


def read_as(text: str, unit: Unit) -> Measurement:
    """Read a measurement that must have the dimension of `unit`."""
    try:
        measurement = read_measurement(text)
    except _Unreadable as refusal:
        raise Refusal(refusal.cause, refusal.remedy if unit.dimension == LENGTH else _how_to_write(unit)) from None
    if measurement.is_ratio and unit.dimension == ANGLE:
        return Measurement(math.atan(measurement.value), unit, 0.0)
    if measurement.unit is NO_UNIT and not measurement.is_ratio and unit is not NO_UNIT:
        if unit.symbol in _UNSPOKEN_UNITS:
            return Measurement(unit.to_base(measurement.value), unit, measurement.step * unit.size)
        raise Refusal(f"{quoted(text)} has no unit.", _unit_remedy(text.strip(), measurement.value, unit))
    if measurement.unit.zero and unit.dimension == WARMING:
        return Measurement(measurement.value - measurement.unit.zero, unit, measurement.step)
    if measurement.unit.dimension != unit.dimension:
        remedy = "Leave the unit out." if unit is NO_UNIT else f"Use a unit such as {unit.symbol}."
        raise Refusal(f"{quoted(text)} is {measurement.unit.dimension}, where {unit.dimension} is needed.", remedy)
    return measurement


def _unit_remedy(text: str, number: float, unit: Unit) -> str:
    """How to add the missing unit. A slope such as 4/12 or 0.083 would be far too small if the unit were just added."""
    if unit.symbol in _SLOPE_UNITS and _BARE_FRACTION.fullmatch(text):
        return f"For a slope, write '{text.replace('/', ':')}'."
    if unit.symbol == "%" and 0 < number < 1:
        return f"Write '{number * 100:g}%' or '{text}%', whichever is meant."
    return f"Add one, as in '{text} {unit.symbol}'."


def _read_unsigned(plain: str, text: str) -> Measurement:
    if parts := _FEET_AND_INCHES.fullmatch(plain):
        foot, inch = read_unit("ft"), read_unit("in")
        (feet, _), (inches, step) = _read_number(parts[1], foot, text), _read_number(parts[2], inch, text)
        return Measurement(feet * foot.size + inches * inch.size, foot, step * inch.size)
    if parts := _RATIO.fullmatch(plain):
        (rise, _), (run, _) = _read_number(parts[1], NO_UNIT, text), _read_number(parts[2], NO_UNIT, text)
        return Measurement(_divide(rise, run, text), NO_UNIT, 0.0, is_ratio=True)
    if parts := _SIMPLE.fullmatch(plain):
        unit = read_unit(parts[2]) if parts[2] else NO_UNIT
        number, step = _read_number(parts[1], unit, text)
        return Measurement(number * unit.size, unit, step * unit.size)
    raise _unreadable(text)


def _read_number(digits: str, unit: Unit, text: str) -> tuple[float, float]:
    """The number, and the size of its last digit."""
    if "/" in digits:
        *whole, top, bottom = map(float, re.findall(r"\d+", digits))
        if whole and top >= bottom:
            raise Refusal(f"The fraction in {quoted(text)} is not less than one.", "Write it as in '1 1/2 in'.")
        if not whole and unit.symbol in _SLOPE_UNITS:
            raise Refusal(f"{quoted(text)} could be a slope.", f"Write '{digits.replace('/', ':')}', or a decimal.")
        if not whole and top > bottom and top > 10 and unit.dimension == LENGTH:
            remedy = "Put a space after the whole number, as in '1 1/2 in', or write a decimal."
            raise Refusal(f"{quoted(text)} could be a whole number and a fraction.", remedy)
        return sum(whole) + _divide(top, bottom, text), 0.0
    mantissa, _, exponent = digits.lower().replace(" ", "").partition("e")
    mantissa = _settle_commas(mantissa, unit, text)
    try:
        power = int(exponent or 0)
        return float(f"{mantissa}e{power}"), float(f"1e{power - len(mantissa.partition('.')[2])}")
    except ValueError:
        raise _unreadable(text) from None


def _settle_commas(digits: str, unit: Unit, text: str) -> str:
    if _THOUSANDS.fullmatch(digits):
        # N/mm2 is another name for MPa, and N/mm for kN/m.
        metric = (
            any(name in _DECIMAL_COMMA_UNITS for name, _ in unit.factors[:1]) or dict(unit.factors).get("mm", 0) < 0
        )
        if metric and digits.count(",") == 1 and "." not in digits:
            raise Refusal(
                f"The comma in {quoted(text)} could mark thousands or decimals.",
                f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}.",
            )
        return digits.replace(",", "")
    if _DECIMAL_COMMA.fullmatch(digits):
        return digits.replace(".", "").replace(",", ".")
    return digits


def _divide(top: float, bottom: float, text: str) -> float:
    if bottom == 0:
        raise Refusal(f"{quoted(text)} divides by zero.", "Correct the figure.")
    return top / bottom


def _how_to_write(unit: Unit) -> str:
    return "Write a number." if unit is NO_UNIT else f"Write a number and its unit, as in '20 {unit.symbol}'."


class _Unreadable(Refusal):
    """It does not look like a figure at all."""


def _unreadable(text: str) -> Refusal:
    return _Unreadable(f"{quoted(text)} is not a measurement.", "Write a number and its unit, as in 8'-6\" or 2.4 m.")
