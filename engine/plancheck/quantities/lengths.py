"""US lengths as a drawing gives them: 15'-5", 5'-3 1/2" and 7 3/4 in."""

import math
from fractions import Fraction

_FINEST = 32
_INCHES_TOLD_IN_FEET = 72
"""A guard is 36 in tall, but a ceiling is 7'-0"."""
_FEET_TOLD_ALONE = 100


def show_us_length(inches: float, in_feet: bool, digits: int) -> str:
    """A fraction is always exact. Any other length keeps `digits` significant digits, as decimals of an inch."""
    size, sign = abs(inches), "-" if inches < 0 else ""
    parts = round(size * _FINEST)
    exact = math.isclose(parts, size * _FINEST, rel_tol=1e-11)
    decimals = 0 if exact else max(0, digits - 1 - math.floor(math.log10(size)))
    amount = Fraction(parts, _FINEST) if exact else Fraction(f"{size:.{decimals}f}")

    def written(number: Fraction) -> str:
        if exact or not decimals:
            return _mixed_number(number)
        return f"{float(number):.{decimals}f}".rstrip("0").rstrip(".")

    feet, rest = divmod(amount, 12)
    if amount < (12 if in_feet else _INCHES_TOLD_IN_FEET):
        return f"{sign}{written(amount)} in"
    if feet >= _FEET_TOLD_ALONE and not rest:
        return f"{sign}{feet} ft"
    return f"{sign}{feet}'-{'0 ' if exact and 0 < rest < 1 else ''}{written(rest)}\""


def _mixed_number(number: Fraction) -> str:
    whole, part = divmod(number, 1)
    return f"{whole} {part}" if whole and part else str(number)
