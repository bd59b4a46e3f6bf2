"""What a reviewer settled on plans that have changed since, and that one more look can renew."""

import datetime
from dataclasses import dataclass, replace
from typing import NamedTuple

from plancheck.buildings.readers.earlier_rounds import CARRIED_OVER
from plancheck.checking.findings import Finding
from plancheck.documents.scalars import spaced
from plancheck.errors import refuse
from plancheck.law.checklists.model import Line
from plancheck.phrasing import counted
from plancheck.reviews.decisions.record import Decision, HistoryEntry, Tick
from plancheck.reviews.plans.versions import PLANS_CHANGED, PlanVersion
from plancheck.reviews.review import Review


class WaitingTick(NamedTuple):
    title: str
    tick: Tick
    changes: tuple[str, ...]
    lines: tuple[Line, ...] = ()
    """Its line. An opening question has none."""


@dataclass(frozen=True)
class Renewals:
    review: Review
    ticks: list[WaitingTick]
    """One that is stale for a further reason must be made again."""
    decisions: list[tuple[str, Decision]]
    answers: Finding | None
    """The doubt that stands for all the answers that were carried over."""

    @staticmethod
    def of(review: Review) -> "Renewals":
        standing, ticks = review.checklist, []
        if review.record.ticks:
            ticks += [
                WaitingTick(f"{own.question.title}?", own.tick, own.changes)
                for own in standing.questions
                if own.tick and own.changes
            ]
            ticks += [
                WaitingTick(own.line.title, own.tick, own.changes, (own.line,))
                for own in standing.open_lines
                if own.tick and own.is_renewable
            ]
        stale = (each for each in review.rulings if each.changes == (PLANS_CHANGED,))
        decisions = [(each.finding.title, each.decision) for each in stale if each.finding]
        doubts = (each for each in review.report.other_findings if each.title == CARRIED_OVER)
        return Renewals(review, ticks, decisions, next((own for own in doubts if not review.action(own)), None))

    def __bool__(self) -> bool:
        return bool(self.ticks or self.decisions or self.answers)

    @property
    def answer_lines(self) -> tuple[str, ...]:
        return self.review.report.building.carried_answers if self.answers else ()

    @property
    def on_changed_sheets(self) -> list[WaitingTick]:
        return [own for own in self.ticks if own.tick.sheets]

    @property
    def on_whole_set(self) -> dict[str, list[str]]:
        """The titles of the other ticks, by their mark."""
        titles: dict[str, list[str]] = {}
        for own in (own for own in self.ticks if not own.tick.sheets):
            titles.setdefault(spaced(own.tick.mark), []).append(own.title)
        return titles

    def __str__(self) -> str:
        """As in "12 ticks, 3 answers"."""
        counts = {"tick": len(self.ticks), "decision": len(self.decisions), "answer": len(self.answer_lines)}
        return ", ".join(counted(count, noun) for noun, count in counts.items() if count)

    def entries(self, by: str, date: datetime.date | None = None) -> list[HistoryEntry]:
        """What to add to the record, once the reviewer has looked."""
        if not by.strip():
            raise refuse(None, "A renewal needs a name.", "Say who has looked.")
        if not self:
            raise refuse(None, "Nothing is waiting to be renewed.", "Mark each line that is still open.")
        by, date, version = by.strip(), date or datetime.date.today(), PlanVersion(self.review.report.building)
        entries: list[HistoryEntry] = [
            replace(own.tick, by=by, date=date, plans=version.digest, sheets=version.looks(own.tick.sheets, own.lines))
            for own in self.ticks
        ]
        entries += [replace(decision, by=by, date=date, plans=version.digest) for _, decision in self.decisions]
        if self.answers:
            entries.append(self.review.decision(self.answers, "accept", by, "Checked against the new plans", date))
        return entries


def with_plans_recorded(review: Review) -> list[Tick]:
    """Ticks stored by an earlier release do not say which plans they were made on. They are taken to be these."""
    digest = PlanVersion(review.report.building).digest
    return [replace(tick, plans=digest) for tick in review.record.ticks.values() if tick.approves and not tick.plans]
