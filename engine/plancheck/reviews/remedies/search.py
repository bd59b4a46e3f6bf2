"""Finds the nearest buildable numbers that work, on each side of the one provided."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress

from plancheck.errors import Refusal
from plancheck.law.declarations import Declaration
from plancheck.reviews.remedies.buildable import BuildableSizes

Works = Callable[[Sequence[float]], list[bool]]
"""Tries many numbers in one go."""

_NEAR_STEPS = 12
_FACTORS = tuple(1.1**power for power in range(1, 33))
_TRIES_IN_A_GAP = 24


def nearest(
    fact: Declaration, scale: BuildableSizes, start: float, hints: Iterable[float], works: Works
) -> Iterator[tuple[float, str]]:
    """Each number that works, with "at least" or "at most". The rule's own numbers, `hints`, are tried too."""
    hinted = [hint for hint in hints if math.isfinite(hint)]
    step = scale.step(start)
    rough = [start + sign * step * steps for sign in (-1, 1) for steps in range(_NEAR_STEPS)]
    rough += [number for factor in _FACTORS for number in (start * factor, start / factor)]
    rough += [start + sign * step * 2**power for sign in (-1, 1) for power in range(4, 13)]
    rough += [hint + steps * scale.step(hint) for hint in hinted for steps in (-1, 0, 1)]
    search = _Search(fact, scale, works)
    tried = search.attempt(search.snapped(rough))
    # Only where no step works is a size of the rule's own offered as it stands.
    tried = tried if any(tried.values()) else search.attempt(hinted)
    for sign, relation in ((-1, "at most"), (1, "at least")):
        side = sorted((number for number in tried if sign * (number - start) > 0), reverse=sign < 0)
        first = next((at for at, number in enumerate(side) if tried[number]), None)
        if first is not None:
            found = search.narrowed(side[first - 1] if first else start, side[first])
            beyond = search.attempt([found + sign * scale.step(found)])
            yield found, relation if any(beyond.values()) else ""


class _Search:
    def __init__(self, fact: Declaration, scale: BuildableSizes, works: Works) -> None:
        self._fact = fact
        self._scale = scale
        self._works = works

    def snapped(self, numbers: Iterable[float]) -> set[float]:
        steps = ((number, self._scale.step(number)) for number in numbers if math.isfinite(number))
        return {round(number / step) * step for number, step in steps if math.isfinite(number / step)}

    def attempt(self, numbers: Iterable[float]) -> dict[float, bool]:
        allowed = [number for number in numbers if self._is_allowed(number)]
        return dict(zip(allowed, self._works(allowed), strict=True)) if allowed else {}

    def _is_allowed(self, number: float) -> bool:
        with suppress(Refusal):
            self._fact.check(number, "")
            # A size of nothing is no size to build, though a count may well be none.
            return number != 0 or self._fact.whole or self._fact.signed
        return False

    def narrowed(self, bad: float, good: float) -> float:
        while True:
            between = (bad + (good - bad) * part / _TRIES_IN_A_GAP for part in range(1, _TRIES_IN_A_GAP))
            inside = (number for number in self.snapped(between) if min(bad, good) < number < max(bad, good))
            tried = self.attempt(sorted(inside, reverse=good < bad))
            if not tried:
                return good
            for number, worked in tried.items():
                if worked:
                    good = number
                    break
                bad = number
