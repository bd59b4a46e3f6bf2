"""Physical dimensions, as powers of base dimensions."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Dimension:
    powers: tuple[tuple[str, float], ...] = ()

    @staticmethod
    def of(powers: Mapping[str, float]) -> "Dimension":
        rounded = {base: round(float(power), 6) for base, power in powers.items()}
        return Dimension(tuple(sorted((base, power) for base, power in rounded.items() if power)))

    def __mul__(self, other: "Dimension") -> "Dimension":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = powers.get(base, 0) + power
        return Dimension.of(powers)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension.of({base: power * exponent for base, power in self.powers})

    def __str__(self) -> str:
        return _NAMES.get(self) or " × ".join(
            base if power == 1 else f"{base}^{power:g}" for base, power in self.powers
        )


PLAIN = Dimension()
LENGTH = Dimension.of({"length": 1})
FORCE = Dimension.of({"force": 1})
TIME = Dimension.of({"time": 1})
ANGLE = Dimension.of({"angle": 1})
TEMPERATURE = Dimension.of({"temperature": 1})
WARMING = Dimension.of({"warming": 1})
"""A difference between two temperatures."""
POWER = FORCE * LENGTH / TIME
THERMAL_RESISTANCE = LENGTH**2 * WARMING / POWER

_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume",
    FORCE: "a force",
    FORCE * LENGTH: "a moment",
    FORCE / LENGTH: "a load per length",
    FORCE / LENGTH**2: "a pressure",
    FORCE / LENGTH**3: "a density",
    LENGTH / TIME: "a speed",
    TIME: "a time",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    WARMING: "a difference in temperature",
    POWER: "a power",
    THERMAL_RESISTANCE: "an R-value",
    THERMAL_RESISTANCE**-1: "a U-factor",
}
