"""The history of a review: what was decided, ticked and written, and the numbers that each round gave."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

from plancheck.checking.findings import Finding
from plancheck.reviews.facts_read import Facts

Action = Literal["accept", "reject", "withdraw"]
Mark = Literal["fine", "not_applicable", "not_shown", "correct", "yes", "no", "cleared"]
"""Yes and no answer an opening question."""
CommentStatus = Literal["open", "resolved", "withdrawn"]


class Item(NamedTuple):
    """Names a finding from one round to the next."""

    pack: str
    rule: str
    kind: str
    element: str

    @staticmethod
    def of(finding: Finding) -> "Item":
        return Item(finding.pack, finding.rule, finding.kind, finding.element)

    @staticmethod
    def of_line(line: str) -> "Item":
        return Item("checklist", line, "checklist line", "plans")

    @staticmethod
    def of_comment(name: str) -> "Item":
        return Item("reviewer", name, "own comment", "plans")

    @property
    def is_comment(self) -> bool:
        return self == Item.of_comment(self.rule)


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
    plans: str = ""
    """A digest of the plan set, where a person judged the item from its sheets."""

    @property
    def words(self) -> str:
        if self.action == "accept":
            return "Alternative accepted" if self.outcome == "fail" else "Accepted"
        return "Rejected" if self.action == "reject" else "Withdrawn"

    def __str__(self) -> str:
        return f"{self.words} by {self.by} on {self.date}: {self.reason}"


@dataclass(frozen=True)
class Tick:
    """A reviewer's word on a line of the checklist, or the answer to an opening question."""

    line: str
    mark: Mark
    by: str
    date: datetime.date
    digest: str = ""
    """A digest of the line and its rules, which shows whether they have changed since."""
    findings: Mapping[str, str] = field(default_factory=dict)
    """How each finding that was open on the line stood."""
    facts: Facts = field(default_factory=dict)
    plans: str = ""
    """A digest of the plans that the reviewer had."""
    sheets: Mapping[str, str] = field(default_factory=dict)
    """A digest of each sheet that it was made on. With none, it rests on the whole set."""

    @property
    def approves(self) -> bool:
        """Whether it could help the plans pass, so that it must not outlast them."""
        return self.mark in ("fine", "not_applicable", "no")

    def __str__(self) -> str:
        return f"Marked {self.mark.replace('_', ' ')} by {self.by} on {self.date}"


class Pin(NamedTuple):
    """A place on a sheet."""

    page: int
    box: tuple[float, ...]
    """Left, top, right and bottom, as shares of the page's width and height from its top left corner."""
    file: str = ""
    sheet: str = ""
    """The number that the page bore, by which the place is found in a later set."""


@dataclass(frozen=True)
class Comment:
    """The reviewer's own words: a comment by itself, or the wording and sheet of the correction that `item` names."""

    item: Item
    by: str
    date: datetime.date
    text: str = ""
    clause: str = ""
    sheet: str = ""
    pin: Pin | None = None
    line: str = ""
    """The line of the checklist that it belongs under."""
    status: CommentStatus = "open"


@dataclass(frozen=True)
class Round:
    number: int
    date: datetime.date
    inputs: str
    """A digest of the submittal's files."""
    corrections: Mapping[Item, int]


HistoryEntry = Decision | Round | Tick | Comment


def subject(entry: HistoryEntry) -> tuple[type, object] | None:
    """Of entries with the same subject, the last counts."""
    if isinstance(entry, Decision | Comment):
        return type(entry), entry.item
    return (Tick, entry.line) if isinstance(entry, Tick) else None


@dataclass(frozen=True)
class Record:
    history: tuple[HistoryEntry, ...] = ()
    """Oldest first. It only ever grows."""

    @cached_property
    def decisions(self) -> tuple[Decision, ...]:
        return tuple(entry for entry in self.history if isinstance(entry, Decision))

    @cached_property
    def ticks(self) -> Mapping[str, Tick]:
        """The last on each line or question, unless it was cleared."""
        last = {entry.line: entry for entry in self.history if isinstance(entry, Tick)}
        return {line: tick for line, tick in last.items() if tick.mark != "cleared"}

    @cached_property
    def comments(self) -> Mapping[Item, Comment]:
        """The last version of each, withdrawn ones too."""
        return {entry.item: entry for entry in self.history if isinstance(entry, Comment)}

    @cached_property
    def rounds(self) -> tuple[Round, ...]:
        return tuple(entry for entry in self.history if isinstance(entry, Round))

    @cached_property
    def numbers(self) -> Mapping[Item, int]:
        """Every number ever given."""
        return {item: number for entry in self.rounds for item, number in entry.corrections.items()}

    def undoing(self, position: int) -> HistoryEntry:
        """The entry that puts things back as they stood before the one at this position."""
        entry = self.history[position]
        assert not isinstance(entry, Round)
        earlier = [other for other in self.history[:position] if subject(other) == subject(entry)]
        if earlier:
            return earlier[-1]
        if isinstance(entry, Tick):
            return Tick(entry.line, "cleared", entry.by, entry.date)
        if isinstance(entry, Comment):
            return replace(entry, status="withdrawn")
        return replace(entry, action="withdraw", reason="Undone", facts={})

    def adding(self, *entries: HistoryEntry) -> "Record":
        return Record((*self.history, *entries))
