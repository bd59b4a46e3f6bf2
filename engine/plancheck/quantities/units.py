"""Builders' units. pint settles their factors; users' text never reaches its parser."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from plancheck.errors import Refusal, quoted, suggest
from plancheck.limits import EXPONENT
from plancheck.patterns import lazy_pattern
from plancheck.quantities.dimensions import PLAIN, Dimension

# symbol: (pint definition, other spellings). Builders weigh things, so lb and kg are forces.
_UNITS = {
    "m": ("[length]", "meter meters metre metres"),
    "mm": ("m / 1000", "millimeter millimeters millimetre millimetres"),
    "cm": ("m / 100", "centimeter centimeters centimetre centimetres"),
    "km": ("1000 * m", ""),
    "in": ("0.0254 * m", 'inch inches "'),
    "ft": ("0.3048 * m", "foot feet '"),
    "yd": ("3 * ft", "yard yards"),
    "mi": ("5280 * ft", "mile miles"),
    "sf": ("ft ** 2", "sqft"),
    "sqm": ("m ** 2", ""),
    "L": ("m ** 3 / 1000", "liter liters litre litres"),
    "N": ("[force]", "newton newtons"),
    "kN": ("1000 * N", ""),
    "kg": ("9.80665 * N", "kgf"),
    "lb": ("0.45359237 * kg", "lbs lbf pound pounds"),
    "kip": ("1000 * lb", "kips"),
    "Pa": ("N / m ** 2", ""),
    "kPa": ("1000 * Pa", ""),
    "MPa": ("1000 * kPa", ""),
    "GPa": ("1000 * MPa", ""),
    "psi": ("144 * lb / ft ** 2", ""),
    "ksi": ("1000 * psi", ""),
    "psf": ("lb / ft ** 2", ""),
    "ksf": ("1000 * psf", ""),
    "plf": ("lb / ft", ""),
    "klf": ("1000 * plf", ""),
    "pcf": ("lb / ft ** 3", ""),
    "s": ("[time]", "sec second seconds"),
    "min": ("60 * s", "minute minutes"),
    "h": ("3600 * s", "hr hrs hour hours"),
    "day": ("24 * h", "days"),
    "Hz": ("1 / s", ""),
    "mph": ("mi / h", ""),
    "kph": ("km / h", ""),
    "cfm": ("ft ** 3 / 60 / s", ""),
    "rad": ("[angle]", "radian radians"),
    "deg": ("0.017453292519943295 * rad", "degree degrees °"),
    "lx": ("[illuminance]", "lux"),
    "fc": ("lx * m ** 2 / ft ** 2", "footcandle footcandles"),
    "perm": ("[permeance]", "perms"),
    "%": ("0.01", "percent"),
}
# `degF` and `degC` are readings on a thermometer. `deltaF` and `K` are differences between two readings.
_THERMAL_UNITS = {
    "K": ("[warming]", "kelvin deltaC"),
    "deltaF": ("K / 1.8", ""),
    "degC": ("[temperature]", "C celsius"),
    "degF": ("degC / 1.8", "F fahrenheit"),
    "W": ("N * m / s", "watt watts"),
    "kW": ("1000 * W", ""),
    "kWh": ("kW * h", ""),
    "Btu": ("1055.05585262 * N * m", "btus"),
    "kBtu": ("1000 * Btu", ""),
    "Btuh": ("Btu / h", ""),
    "R": ("h * ft ** 2 * deltaF / Btu", ""),
    "RSI": ("m ** 2 * K / W", ""),
    "U": ("1 / R", ""),
    "USI": ("1 / RSI", ""),
}
_UNITS |= _THERMAL_UNITS
_ZEROS = {"degC": 273.15, "degF": 459.67 / 1.8}
_DIFFERENCES = {"degC": "K", "degF": "deltaF"}
_DEGREES = lazy_pattern(r"(?:[°º˚] ?|\bdeg(?:rees?|\.)? )(?:(F)(?:ahrenheit)?|C(?:elsius)?)\b", re.IGNORECASE)
_BRACKETED_DIVISOR = lazy_pattern(r"([^/()]+)/ ?\(([^/()]+)\)")
_PINT_NAMES = {"in": "inch", "%": "percent"}
_SPELLINGS = {
    spelling.lower(): symbol for symbol, (_, others) in _UNITS.items() for spelling in (symbol, *others.split())
}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = lazy_pattern(r"([A-Za-z]+|[%°'\"])\.?(?:\^?(-?[0-9]{1,3}))?")
_POWER_WORD = lazy_pattern(r"\b(?:(sq|square)|cu|cubic)\b\.? ?([a-z]+)\.?", re.IGNORECASE)

Factors = tuple[tuple[str, int], ...]


@dataclass(frozen=True)
class Unit:
    symbol: str
    size: float
    """In metres, newtons, seconds and radians."""
    dimension: Dimension
    factors: Factors = ()
    zero: float = 0.0
    """Where a temperature scale starts, in kelvins."""

    def to_base(self, number: float) -> float:
        return number * self.size + self.zero

    def from_base(self, value: float) -> float:
        # Taking the zero away leaves noise, which would print as a tiny temperature.
        return round((value - self.zero) / self.size, 10) + 0.0 if self.zero else value / self.size


NO_UNIT = Unit("", 1.0, PLAIN)


@cache
def _registry() -> Any:
    import pint  # slow to import, and `--help` does not need it

    registry: Any = pint.UnitRegistry(None)
    for symbol, (definition, _) in _UNITS.items():
        registry.define(f"{_PINT_NAMES.get(symbol, symbol)} = {definition}")
    return registry


MEASURES: dict[str, tuple[float, Dimension]] = {}
"""The size and dimension of each symbol. The law's cache fills it in, which spares a run the import of pint."""


def all_measures() -> dict[str, tuple[float, Dimension]]:
    return {symbol: _measure(symbol) for symbol in _UNITS}


def _measure(symbol: str) -> tuple[float, Dimension]:
    if symbol not in MEASURES:
        MEASURES[symbol] = _ask_pint(symbol)
    return MEASURES[symbol]


def _ask_pint(symbol: str) -> tuple[float, Dimension]:
    name = _PINT_NAMES.get(symbol, symbol)
    size, _ = _registry().get_root_units(name)
    powers = _registry().get_dimensionality(name)
    return float(size), Dimension.of({base.strip("[]"): power for base, power in powers.items()})


def is_unit_word(word: str) -> bool:
    """Whether the word can continue a compound unit in a formula. In `2 ft*K`, K is a name in the pack, not kelvins."""
    factor = _FACTOR.fullmatch(word.translate(_SUPERSCRIPTS))
    symbol = _SPELLINGS.get(factor[1].lower()) if factor else None
    return symbol is not None and symbol not in _THERMAL_UNITS


def is_thermal_letter(text: str) -> bool:
    """A lone R, W or C in a heading is more likely a label, or short for a word such as width."""
    return len(text.strip()) == 1 and _SPELLINGS.get(text.strip().lower()) in _THERMAL_UNITS


def compose(factors: Factors, symbol: str = "") -> Unit:
    if len(factors) == 1 and factors[0][1] == 1 and factors[0][0] in _ZEROS:
        name = factors[0][0]
        return Unit(name, *_measure(name), factors, _ZEROS[name])
    factors = tuple((_DIFFERENCES.get(name, name), power) for name, power in factors)
    size, dimension = 1.0, PLAIN
    for name, power in factors:
        factor_size, factor_dimension = _measure(name)
        size *= factor_size**power
        dimension *= factor_dimension**power
    return Unit(symbol or _spell(factors), size, dimension, factors)


def difference_unit(unit: Unit) -> Unit:
    """The unit of the gap between two measurements in this one."""
    return read_unit(_DIFFERENCES[unit.symbol]) if unit.zero else unit


def _spell(factors: Factors) -> str:
    def term(name: str, power: int) -> str:
        return name if power == 1 else f"{name}{power}"

    above = "*".join(term(name, power) for name, power in factors if power > 0)
    return (above or "1") + "".join("/" + term(name, -power) for name, power in factors if power < 0)


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """Read a unit such as `ft`, `kN/m2`, `N/mm²`, `lb-ft` or `sq ft`."""
    plain = text.strip().translate(_SUPERSCRIPTS).replace("**", "^")
    plain = _DEGREES.sub(lambda scale: "degF" if scale[1] else "degC", plain.replace("℉", "°F").replace("℃", "°C"))
    if parts := _BRACKETED_DIVISOR.fullmatch(plain):
        plain = "/".join([parts[1], *re.split(r" ?[*·⋅×] ?| ", parts[2].strip())])
    plain = _POWER_WORD.sub(lambda words: words[2] + ("2" if words[1] else "3"), plain)
    factors: list[tuple[str, int]] = []
    for position, group in enumerate(re.split(r" ?/ ?| per ", plain)):
        if position == 0 and group == "1" and "/" in plain:
            continue
        words = re.split(r" ?[*·⋅] ?|[-.](?=[A-Za-z])| ", group)
        if position and len(words) > 1:
            raise Refusal(f"The unit {quoted(text)} can be read in two ways.", "Put a / before each unit that divides.")
        factors += [_read_factor(word, text, -1 if position else 1) for word in words]
    if sum(abs(power) for _, power in factors) > EXPONENT:
        raise Refusal(f"The unit {quoted(text)} has too high a power.", f"Keep its powers within {EXPONENT}.")
    return compose(tuple(factors), text.strip() if text.isascii() and _is_standard(text, factors) else "")


def _is_standard(text: str, factors: list[tuple[str, int]]) -> bool:
    """Whether the text uses the standard symbols, so that it can be shown as its author wrote it."""
    return re.findall(r"[A-Za-z%]+", text) == [name for name, _ in factors]


def _read_factor(word: str, text: str, sign: int) -> tuple[str, int]:
    factor = _FACTOR.fullmatch(word)
    if factor is None or factor[1].lower() not in _SPELLINGS or int(factor[2] or 1) == 0:
        remedy = suggest(word, _UNITS, "Use a unit such as ft, in, m, mm, psf, kPa, plf or kN/m.")
        raise Refusal(f"{quoted(text)} is not a known unit.", remedy)
    return _SPELLINGS[factor[1].lower()], sign * int(factor[2] or 1)
