"""Finds the provisions that belong to a clause, a run of clauses or a table."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from plancheck.errors import Refusal, quoted
from plancheck.law.citations import clause_order
from plancheck.law.text.provisions import Key, Omission, Provision, Provisions

_TARGET = re.compile(r"(?:clause|section)s? +(table +)?(\S.*?)(?: +to +(\S+))?( +only)?", re.IGNORECASE)
_NUMBER = re.compile(r"[A-Za-z]*\d[\w.]*(?:\(\w+\))*")
_LAST_PART = re.compile(r"(?:\.\w+|\(\w+\))$")


@dataclass(frozen=True)
class Clauses:
    first: str
    last: str
    """The same as `first`, unless this is a run of clauses."""
    tables_only: bool = False
    with_subclauses: bool = True

    def __str__(self) -> str:
        run = self.first if self.first == self.last else f"{self.first} to {self.last}"
        return f"Table {run}" if self.tables_only else run

    @cached_property
    def _section(self) -> str:
        """The number that every one of these clauses starts with, if they share one."""
        first, last = (re.split(r"[.(]", number.upper())[0] for number in (self.first, self.last))
        return first if first == last else ""

    def share_of(self, provision: Provision | Omission) -> float:
        """How much of what the provision cites lies in these clauses, from 0 to 1."""
        cited = provision.clause
        if self._section not in cited.upper() and " to " not in cited:  # true of nearly all, and quick to see
            return 0
        if self.tables_only and not cited.lower().startswith("table"):
            return 0
        if cited.lower() == self.first.lower():
            return 1
        spans = _spans(cited)
        inside = sum(self._holds(first) + self._holds(last) for first, last in spans)
        if not inside and any(first != last and Clauses(first, last)._holds(self.first) for first, last in spans):
            return 0.5
        return inside / (2 * len(spans)) if inside else 0

    def _holds(self, number: str) -> bool:
        first, last, order = _order(self.first), _order(self.last), _order(number)
        if not self.with_subclauses:
            return first <= order <= last
        return first <= order and order[: len(last)] <= last

    def nearest_in(self, provisions: Provisions) -> "Clauses":
        """These clauses or, if nothing cites them, the nearest clause above that something does cite."""
        above = self
        while not any(above.share_of(provision) for provision in provisions.values()):
            parent = _LAST_PART.sub("", above.first)
            if parent == above.first or self.first != self.last:
                return self
            above = replace(self, first=parent, last=parent, with_subclauses=False)
        return above


def read_clauses(target: str) -> Clauses | None:
    """None if the target is an id."""
    found = _TARGET.fullmatch(target.strip())
    if found is None:
        return None
    first, last = found[2], found[3] or found[2]
    if " and " in first or ", " in first:
        raise Refusal(f"{quoted(target)} names several clauses.", "Write a list, as in [clause 4.1, clause 4.2].")
    if _order(last) < _order(first) or _order(last)[0][0] != _order(first)[0][0]:
        raise Refusal(f"{quoted(target)} is not a run of clauses.", "Write both in full, the earlier one first.")
    return Clauses(first, last, tables_only=bool(found[1]), with_subclauses=not found[4])


def citing(clauses: Clauses, provisions: Provisions, spared: Iterable[Key] = ()) -> list[Key]:
    left_out = set(spared)
    return [key for key, provision in provisions.items() if key not in left_out and clauses.share_of(provision)]


def sections_of(omission: Omission) -> list[Clauses]:
    """The whole sections that it lies in: R311 for R311.7.5."""
    return [Clauses(first.partition(".")[0], last.partition(".")[0]) for first, last in _spans(omission.clause)]


@lru_cache(maxsize=8192)
def _spans(cited: str) -> tuple[tuple[str, str], ...]:
    """`R1.1 and R2 to R4` cites R1.1 to R1.1, and R2 to R4. An item or an exception is no clause."""
    spans = []
    for part in re.split(r",|;| and | or ", cited):
        numbers = _NUMBER.findall(re.split(r"(?i)\b(?:item|exception|footnote|note)s?\b| \(", part)[0])
        spans += [(numbers[0], numbers[-1] if " to " in part else numbers[0])] if numbers else []
    return tuple(spans)


@lru_cache(maxsize=8192)
def _order(number: str) -> tuple[tuple[str, int], ...]:
    parts = clause_order(number.upper().rstrip("."))
    return tuple(part for part in parts if part != ("", 0)) or parts
