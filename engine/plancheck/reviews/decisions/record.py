"""The history of a review: what was decided, and the numbers that each round gave its corrections."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from plancheck.checking.findings import Finding
from plancheck.reviews.facts_read import Facts

Action = Literal["accept", "reject", "withdraw"]


class Item(NamedTuple):
    """Names a finding from one round to the next."""

    pack: str
    rule: str
    kind: str
    element: str

    @staticmethod
    def of(finding: Finding) -> "Item":
        return Item(finding.pack, finding.rule, finding.kind, finding.element)


@dataclass(frozen=True)
class Decision:
    item: Item
    action: Action
    by: str
    date: datetime.date
    reason: str
    outcome: str
    """The engine's own, when this was decided."""
    rule_digest: str
    facts: Facts

    @property
    def words(self) -> str:
        if self.action == "accept":
            return "Alternative accepted" if self.outcome == "fail" else "Accepted"
        return "Rejected" if self.action == "reject" else "Withdrawn"

    def __str__(self) -> str:
        return f"{self.words} by {self.by} on {self.date}: {self.reason}"


@dataclass(frozen=True)
class Round:
    number: int
    date: datetime.date
    inputs: str
    """A digest of the submittal's files."""
    corrections: Mapping[Item, int]


@dataclass(frozen=True)
class Record:
    history: tuple[Decision | Round, ...] = ()
    """Oldest first. It only ever grows."""

    @cached_property
    def decisions(self) -> tuple[Decision, ...]:
        return tuple(entry for entry in self.history if isinstance(entry, Decision))

    @cached_property
    def rounds(self) -> tuple[Round, ...]:
        return tuple(entry for entry in self.history if isinstance(entry, Round))

    @cached_property
    def numbers(self) -> Mapping[Item, int]:
        """Every number ever given."""
        return {item: number for entry in self.rounds for item, number in entry.corrections.items()}

    def adding(self, *entries: Decision | Round) -> "Record":
        return Record((*self.history, *entries))
