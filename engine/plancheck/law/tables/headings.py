"""A table's keys and columns, and the bands that a key's cells may hold."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from plancheck.documents.scalars import spaced
from plancheck.expressions.types import Cell, Type
from plancheck.law.set_words import Direction, Match
from plancheck.quantities.ranges import lies_within

_MATCH_WORDS = {"next-up": ", next one up", "next-down": ", next one down", "interpolate": ", interpolated"}
_MATCH_WORDS["interpolate-log"] = ", interpolated"


class Band(NamedTuple):
    """The numbers that one key cell covers.

    It is a plain tuple and not a `Range`, because a large table sorts, hashes and unpickles thousands of them, and
    because stored digests spell out these four parts.
    """

    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True
    includes_high: bool = True

    @staticmethod
    def of(cell: Cell) -> "Band":
        """What a cell under a numeric key covers."""
        return cell if isinstance(cell, Band) else Band(cell, cell)

    def holds(self, number: float) -> bool:
        return lies_within(number, *self)


ANY = Band()
"""Under a key of any type, the cell that holds every case."""


@dataclass(frozen=True)
class Heading:
    name: str
    type: Type
    match: Match | None = None
    """How a key is matched. A column has none."""
    limit: Literal["minimum", "maximum"] | None = None
    between: Direction | None = None
    """For a column that may not be interpolated, which of the cells around the case to take."""
    note: str = ""
    """For a column that only tells whether a row carries a note, the note's mark."""
    rises_with: tuple[str, ...] = ()
    falls_with: tuple[str, ...] = ()
    borrowed: bool = False
    """Its type comes from a fact, through `like`. The table need not have a row for each of that fact's choices."""

    @property
    def interpolates(self) -> bool:
        return self.match in ("interpolate", "interpolate-log")

    @property
    def words(self) -> str:
        """The heading as people read it: `width (ft), interpolated`."""
        unit = f" ({self.type.unit.symbol})" if self.type.unit else ""
        return spaced(self.name) + unit + _MATCH_WORDS.get(self.match or "", "")

    @property
    def has_points(self) -> bool:
        """Whether a case that lies between two of this key's cells has an answer."""
        return self.match not in ("exact", "band", None)
