"""Where a provision is written, and what amended it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache

from plancheck.law.set_words import Standing

OWN_CHECK = "Own check"
"""Stands where a clause would, for a check that is the pack's and not the code's."""


@dataclass(frozen=True)
class Ordinance:
    by: str
    since: date | None = None

    def __str__(self) -> str:
        return f"{self.by} (from {self.since})" if self.since else self.by


@dataclass(frozen=True)
class Citation:
    document: str
    edition: str
    clause: str
    standing: Standing
    amendments: tuple[Ordinance, ...] = ()
    guards: "Citation | None" = None
    """For a pack's own check, the clause that it protects. The check is filed under that clause, but never cites it."""
    formerly: str = field(default="", compare=False)
    """The number under which a release cited it in error. Stored digests go on using that one."""

    @property
    def is_own_check(self) -> bool:
        return self.clause == OWN_CHECK

    @property
    def filed_under(self) -> "Citation":
        """Where the provision stands among the clauses."""
        return self.guards or self

    @property
    def amended_by(self) -> str | None:
        return "; ".join(dict.fromkeys(ordinance.by for ordinance in self.amendments)) or None

    def amended(self, ordinances: Iterable[Ordinance]) -> "Citation":
        amendments = tuple(dict.fromkeys((*self.amendments, *ordinances)))
        return self if amendments == self.amendments else replace(self, amendments=amendments)

    @property
    def work(self) -> str:
        """The document and its edition, with its standing if it is not law."""
        if self.is_own_check:
            return f"{self.document}, not a clause of the code"
        return f"{self.document}, {self.edition}" + ("" if self.standing == "adopted" else f" [{self.standing}]")

    def __str__(self) -> str:
        amended = f", as amended by {'; '.join(map(str, self.amendments))}" if self.amendments else ""
        return self.work + amended if self.is_own_check else f"{self.work}, {self.clause}{amended}"


@lru_cache(maxsize=4096)
def clause_order(clause: str) -> tuple[tuple[str, int], ...]:
    """Sorts R311.7.10 after R311.7.9, and a table beside its section."""
    parts = re.findall(r"(\D*)(\d{0,9})", re.sub(r"^(Table|Figure) ", "", clause))
    return tuple((words, int(digits or 0)) for words, digits in parts)


def whole_clauses(*numbers: str) -> str:
    """A pattern that finds 4.1 in 4.1 and in 4.1.2, but not in 4.10 or 3.4.1."""
    return rf"(?<![\w.])(?:{'|'.join(map(re.escape, numbers))})(?!\w)"
