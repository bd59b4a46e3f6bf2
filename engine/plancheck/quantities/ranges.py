"""Bounds and ranges as drawings state them: `36" MIN`, `under 4 in`, `34 in to 38 in`, `8 ft ± 1/2 in`."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from plancheck.errors import Refusal, quoted
from plancheck.limits import MEASUREMENT_CHARACTERS
from plancheck.patterns import lazy_pattern
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.quantities.reading import Measurement, read_measurement
from plancheck.quantities.units import NO_UNIT, Unit, read_unit

_BEFORE = {
    ">=": r">=|=>|≥|at least|(?:not|no) less than|(?:a )?min(?:imum)?(?![a-z])[.:]?(?: of)?",
    "<=": r"<=|=<|≤|at most|up to|(?:not|no) (?:more|greater) than|not over|(?:a )?max(?:imum)?(?![a-z])[.:]?(?: of)?",
    ">": r">|over|more than|greater than",
    "<": r"<|under|less than",
}
_AFTER = {
    ">=": r"\(?(?<![a-z])min(?:imum)?\.?\)?|or (?:more|greater|over)|and over",
    "<=": r"\(?(?<![a-z])max(?:imum)?\.?\)?|or (?:less|under)|and under",
}
_ONE_END = [
    *((sign, lazy_pattern(rf"(?:{words}) ?(.+)", re.IGNORECASE)) for sign, words in _BEFORE.items()),
    *((sign, lazy_pattern(rf"(.+?),? ?(?:{words})", re.IGNORECASE)) for sign, words in _AFTER.items()),
]
_TOLERANCE = lazy_pattern(r"(.+?) ?(?:±|\+/-) ?(.+)")
_BETWEEN = lazy_pattern(r"(?:from )?(.+?)(?<!up) to (.+)|between (.+?) and (.+)", re.IGNORECASE)
# A dash also joins feet to inches and a whole number to its fraction, so it parts a range only in these forms.
_DASHED = lazy_pattern(
    r"""([\d.]+ ?(?:"|″|”|in|mm)?) ?[-–] ?([\d.]+ ?(?:"|″|”|in\.?|mm))|(.+\D) [-–] (\d.*)""", re.IGNORECASE
)
_FEET = r"(?:['’′](?!['’′])|ft\.?|feet|foot)"
_SPACED_FEET_AND_INCHES = lazy_pattern(
    rf"(\d ?{_FEET}) [-–] (?![-\d./ ¼-¾⅐-⅞]+(?:{_FEET}|[cm]?m\b))(?=[\d¼-¾⅐-⅞])", re.IGNORECASE
)
_LOST_FOOT_MARK = lazy_pattern(r"""([1-9]\d?) ?[-–] ?(1[01]|\d) ?(?:"|″|”|in\.?)""", re.IGNORECASE)
_BETWEEN_BOUNDS = lazy_pattern(r",? and |[,;] | / |(?<=min\.) |(?<=max\.) |(?<=min) |(?<=max) ", re.IGNORECASE)

_TOLERANCE_DIGITS = 3

Reader = Callable[[str], float]


@dataclass(frozen=True, slots=True)
class Range:
    """The numbers between two ends, in base units. An infinite end means that there is no bound on that side."""

    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True
    includes_high: bool = True
    measured: float | None = None
    """The figure that was read off, where the range is its tolerance."""

    def holds(self, number: float) -> bool:
        return lies_within(number, self.low, self.high, self.includes_low, self.includes_high)

    def shared_with(self, other: "Range") -> "Range | None":
        """The numbers that lie in both ranges, or None if there are none."""
        low, high = max(self.low, other.low), min(self.high, other.high)
        ends = [self.holds(end) and other.holds(end) for end in (low, high)]
        if not (all(ends) if math.isclose(low, high) else low < high):
            return None
        measured = (own for own in (self.measured, other.measured) if own is not None and low <= own <= high)
        return Range(low, max(low, high), ends[0], ends[1], next(measured, None))

    def show(self, unit: Unit, system: UnitSystem | None = None, digits: int = 4) -> str:
        """The range in words, which `read_range` can read back."""

        def figure(number: float) -> str:
            return Quantity.of(number, unit).show(system, digits)

        if self.measured is not None and math.isclose(self.high - self.measured, self.measured - self.low):
            shown_in = read_unit(Quantity(0, unit.symbol).in_system(system).unit) if unit.zero else unit
            tolerance = Quantity.of(self.high - self.measured + shown_in.zero, shown_in)
            return f"{figure(self.measured)} ± {tolerance.show(system, _TOLERANCE_DIGITS)}"
        lower = [f"{'at least' if self.includes_low else 'over'} {figure(self.low)}"] if self.low > -math.inf else []
        upper = [f"{'at most' if self.includes_high else 'under'} {figure(self.high)}"] if self.high < math.inf else []
        if lower and upper and self.includes_low and self.includes_high:
            return f"{figure(self.low)} to {figure(self.high)}"
        return " and ".join(lower + upper) or "unknown"


def lies_within(number: float, low: float, high: float, includes_low: bool, includes_high: bool) -> bool:
    """A number that differs from an end only by the noise of converting units counts as that end."""
    at_low, at_high = math.isclose(number, low), math.isclose(number, high)
    if at_low or at_high:
        return (includes_low or not at_low) and (includes_high or not at_high)
    return low < number < high


def figures_in(text: str) -> list[Measurement]:
    """The measurement, or each end of the range, as it is written."""
    with suppress(Refusal):
        return [read_measurement(text)]
    found: list[Measurement] = []

    def note(figure: str) -> float:
        found.append(read_measurement(figure))
        return found[-1].value

    if read_range(text, note) is None:
        return [read_measurement(option) for option in re.split(",? or |, ", text)]
    return found


def read_range(text: str, read: Reader) -> Range | None:
    """`read` reads one figure. None if the text is not worded as a bound or a range."""
    if len(text) > MEASUREMENT_CHARACTERS:
        return None
    words = _SPACED_FEET_AND_INCHES.sub(r"\1-", " ".join(text.split()))
    if parts := _LOST_FOOT_MARK.fullmatch(words):
        remedy = f"Write {parts[1]}'-{parts[2]}\", or a range with 'to', as in '4 to 6 in'."
        raise Refusal(f"{quoted(text)} could be feet and inches, or a range.", remedy)
    if parts := _TOLERANCE.fullmatch(words):
        middle, tolerance = _pair(parts[1], parts[2], read)
        if (written := read_measurement(parts[2])).unit.zero:
            tolerance = written.value - written.unit.zero  # 2 °F is a difference here, and not a temperature
        return _checked(Range(middle - tolerance, middle + tolerance, measured=middle), text)
    if parts := _BETWEEN.fullmatch(words) or _DASHED.fullmatch(words):
        low, high = filter(None, parts.groups())
        return _checked(Range(*_pair(_without_sign(low, ">="), _without_sign(high, "<="), read)), text)
    for gap in _BETWEEN_BOUNDS.finditer(words):
        sides = words[: gap.start()], words[gap.end() :]
        if all(map(_worded_end, sides)):
            first, second = (_one_end(side, read) or Range() for side in sides)
            return _checked(first.shared_with(second), text)
    return _one_end(words, read)


def _worded_end(words: str) -> tuple[str, str] | None:
    found = ((sign, parts[1]) for sign, pattern in _ONE_END if (parts := pattern.fullmatch(words)))
    return next(found, None) if any(map(str.isdigit, words)) else None


def _without_sign(words: str, sign: str) -> str:
    """`34" min to 38" max` is a plain range. In `20 min to 45 min` the word is the unit."""
    end = _worded_end(words)
    return end[1] if end and end[0] == sign and not end[1][-1].isdigit() else words


def _one_end(words: str, read: Reader) -> Range | None:
    if (end := _worded_end(words)) is None:
        return None
    sign, number = end[0], read(end[1])
    if sign.startswith(">"):
        return Range(low=number, includes_low=sign == ">=")
    return Range(high=number, includes_high=sign == "<=")


def _pair(first: str, second: str, read: Reader) -> tuple[float, float]:
    """In `34 to 38 in` the unit serves both."""
    bare, unit = read_measurement(first), read_measurement(second).unit
    if bare.unit is NO_UNIT and not bare.is_ratio and unit is not NO_UNIT:
        first = f"{first} {unit.symbol}"
    return read(first), read(second)


def _checked(found: Range | None, text: str) -> Range:
    if found is None or found.low > found.high:
        raise Refusal(f"No figure lies within {quoted(text)}.", "Give the smaller end first, as in '34 in to 38 in'.")
    return found
