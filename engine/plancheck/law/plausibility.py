"""The range in which a measurement is believed without a second look."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isclose
from re import IGNORECASE, fullmatch

from plancheck.errors import Refusal, quoted


@dataclass(frozen=True)
class Plausible:
    least: float
    most: float
    least_text: str
    most_text: str
    or_zero: bool
    """Zero is believed too, where it stands for 'there is none'."""

    def holds(self, figure: float) -> bool:
        inside = self.least <= figure <= self.most or isclose(figure, self.least) or isclose(figure, self.most)
        return inside or (self.or_zero and figure == 0)

    def __str__(self) -> str:
        return f"{'0, or ' if self.or_zero else ''}{self.least_text} to {self.most_text}"


def read_plausible(text: str, read: Callable[[str], float]) -> Plausible:
    """`4 in to 12 in`, or `0, or 4 in to 12 in`."""
    parts = fullmatch(r"(0(?: ?[^\s,]+)?,? or )?(.+?) to (.+)", " ".join(text.split()), IGNORECASE)
    if not parts:
        raise Refusal(f"{quoted(text)} is not a range.", "Write it as in '4 in to 12 in' or '0, or 4 in to 12 in'.")
    plausible = Plausible(read(parts[2]), read(parts[3]), parts[2], parts[3], bool(parts[1]))
    if plausible.least > plausible.most:
        raise Refusal(f"The range {quoted(text)} runs backwards.", "Put the smaller figure first.")
    return plausible
