"""A report together with a reviewer's decisions. The engine's own outcomes are never altered."""

import datetime
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.checking.questions import Question, questions
from plancheck.checking.report import Report
from plancheck.checking.selection import in_clause_order
from plancheck.errors import refuse
from plancheck.quantities.printing import UnitSystem
from plancheck.reviews.absences import sizes_of_absent_things
from plancheck.reviews.checklist.standing import Standing
from plancheck.reviews.comments import Remark, remarks
from plancheck.reviews.decisions.record import Action, Comment, Decision, Item, Record, Round
from plancheck.reviews.decisions.rulings import Ruling, new_decision, weigh
from plancheck.reviews.remedies.budget import RemedyBudget
from plancheck.reviews.remedies.remedy import Remedy


@dataclass(frozen=True)
class Correction:
    number: int
    finding: Finding
    ruling: Ruling | None
    """The rejection that made it a correction, or an acceptance that has gone stale."""


class Review:
    def __init__(self, report: Report, record: Record | None = None) -> None:
        self.report = report
        self.record = record or Record()

    def finding(self, item: Item) -> Finding | None:
        if other := self._other_findings.get(item):
            return other
        position = self.report.evaluation.positions(item.kind).get(item.element)
        rule = next((rule for rule in self.report.law.rules if (rule.pack, rule.id, rule.kind) == item[:3]), None)
        return None if rule is None or position is None else self.report.finding(rule, position)

    @cached_property
    def _other_findings(self) -> dict[Item, Finding]:
        return {Item.of(finding): finding for finding in self.report.other_findings}

    @cached_property
    def _rulings(self) -> dict[Item, Ruling]:
        last = {decision.item: decision for decision in self.record.decisions}
        standing = (decision for decision in last.values() if decision.action != "withdraw")
        return {each.item: weigh(self.report, each, self.finding(each.item)) for each in standing}

    @property
    def rulings(self) -> tuple[Ruling, ...]:
        return tuple(self._rulings.values())

    def ruling(self, finding: Finding) -> Ruling | None:
        return self._rulings.get(Item.of(finding))

    def action(self, finding: Finding) -> Action | None:
        """What a current decision does with the finding."""
        ruling = self.ruling(finding)
        return ruling.decision.action if ruling and ruling.status == "current" else None

    @cached_property
    def _failed(self) -> dict[Item, Finding]:
        return {Item.of(finding): finding for finding in in_clause_order(self.report.findings_with(Outcome.FAIL))}

    @cached_property
    def _folded(self) -> dict[Item, Finding]:
        """Failures that another's correction states. One with a number or a history of its own stays apart."""
        has_history = {*self.record.numbers, *self.record.comments, *self._rulings}
        return {
            item: absence
            for item, absence in sizes_of_absent_things(list(self._failed.values())).items()
            if item not in has_history and not self.action(absence)
        }

    def folded_into(self, finding: Finding) -> list[Finding]:
        """The other failures that this finding's correction states."""
        return [self._failed[item] for item, absence in self._folded.items() if Item.of(absence) == Item.of(finding)]

    @cached_property
    def _numbered(self) -> dict[Item, Finding]:
        # Accepted alternatives are numbered too, and rejections last, so that no decision moves another's number.
        found = {item: finding for item, finding in self._failed.items() if item not in self._folded}
        for item in (decision.item for decision in self.record.decisions if decision.action == "reject"):
            if (finding := self.finding(item)) and finding.outcome is Outcome.NEEDS_REVIEW:
                found[item] = finding
        return found

    @cached_property
    def checklist(self) -> Standing:
        return Standing(self.report, self.record, self.action)

    @property
    def uses_checklist(self) -> bool:
        """A file with no scope is checked by its rules alone, until a reviewer ticks a line."""
        return bool(self.report.scopes or self.record.ticks)

    @cached_property
    def _remarks(self) -> dict[Item, Remark]:
        return {remark.item: remark for remark in remarks(self.checklist, self.record)}

    @cached_property
    def remarks(self) -> tuple[Remark, ...]:
        """The corrections that come from the reviewer and not from a finding, by number."""
        numbered = (remark._replace(number=self.numbers[item]) for item, remark in self._remarks.items())
        return tuple(sorted(numbered, key=lambda remark: remark.number))

    def wording(self, finding: Finding) -> Comment | None:
        """What the reviewer has written for this correction: its text, if not the usual one, and its sheet."""
        comment = self.record.comments.get(Item.of(finding))
        return comment if comment and comment.status == "open" else None

    @cached_property
    def _items(self) -> list[Item]:
        """All that has a number in this round, in the order in which new numbers are given."""
        items = [*self._numbered, *self._remarks]
        if not self.uses_checklist:
            return items
        lines = self.report.law.checklist.lines
        places = {name: at for at, line in enumerate(lines) for name in (line.id, *line.rules)}
        names = {item: remark.line for item, remark in self._remarks.items()}
        return sorted(items, key=lambda item: places.get(names.get(item, f"{item.pack}/{item.rule}"), len(lines)))

    @cached_property
    def numbers(self) -> Mapping[Item, int]:
        """The corrections' numbers. Those of earlier rounds are kept, and new ones follow them."""
        given = self.record.numbers
        fresh = (item for item in self._items if item not in given)
        return {**given, **dict(zip(fresh, count(max(given.values(), default=0) + 1)))}

    def item_numbered(self, number: int | None) -> Item | None:
        items = {given: item for item, given in self.numbers.items()}
        if number is not None and number not in items:
            raise refuse(None, f"There is no correction {number}.", "Check its number in the report.")
        return None if number is None else items[number]

    def number(self, finding: Finding) -> int | None:
        """The number of the correction that states this finding."""
        return self.numbers.get(Item.of(self._folded.get(Item.of(finding), finding)))

    @cached_property
    def corrections(self) -> tuple[Correction, ...]:
        found = (
            Correction(self.numbers[item], finding, self.ruling(finding))
            for item, finding in self._numbered.items()
            if self.action(finding) == "reject" or (finding.outcome is Outcome.FAIL and not self.action(finding))
        )
        return tuple(sorted(found, key=lambda correction: correction.number))

    @cached_property
    def undecided(self) -> tuple[Finding, ...]:
        found = in_clause_order(self.report.findings_with(Outcome.NEEDS_REVIEW))
        return tuple(finding for finding in found if not (self.action(finding) or self.is_ticked(finding)))

    def is_ticked(self, finding: Finding) -> bool:
        """Whether a tick or an opening question has dealt with it. A failure never is."""
        return bool(self.record.ticks) and Item.of(finding) in self.checklist.ticked

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        """The report's questions, without those that only ticked lines would ask."""
        if not self.record.ticks:
            return self.report.questions
        found = self.report.findings_with(Outcome.NEEDS_INFO)
        unticked = (finding for finding in found if not self.is_ticked(finding))
        return questions(unticked, self.report.evaluation, self.report.first_questions)

    @cached_property
    def verdict(self) -> Verdict:
        """After the current decisions: an acceptance counts as a pass, and a rejection as a failure."""
        if not (self.record.ticks or self.remarks or any(ruling.status == "current" for ruling in self.rulings)):
            return self.report.verdict
        must_correct = any(remark.sort != "not_shown" for remark in self.remarks)
        if must_correct or any(not correction.finding.provisional for correction in self.corrections):
            return Verdict.DOES_NOT_COMPLY
        if self.uses_checklist:
            is_open = self.corrections or self.remarks or self.undecided or self.questions or self.checklist.open_lines
            return Verdict.INCOMPLETE if is_open or not self.checklist.has_substance else Verdict.COMPLIES
        in_doubt = self.report.totals[Outcome.NEEDS_INFO] or self.report.provisional_totals[Outcome.PASS]
        in_doubt = in_doubt or len(self.report.set_aside_by_proposals)
        return Verdict.INCOMPLETE if in_doubt or self.corrections or self.undecided else Verdict.COMPLIES

    @cached_property
    def inputs(self) -> str:
        return hashlib.sha256(" ".join(sorted(file.digest for file in self.report.building.files)).encode()).hexdigest()

    @property
    def round(self) -> int:
        """A submittal whose files differ from those last recorded starts the next round."""
        if not self.record.rounds:
            return 1
        last = self.record.rounds[-1]
        return last.number + (last.inputs != self.inputs)

    def issued(self, date: datetime.date | None = None) -> Record:
        """The record, with this round's numbers in it."""
        rounds = self.record.rounds
        if rounds and rounds[-1].inputs == self.inputs and self.numbers == self.record.numbers:
            return self.record
        numbers = {item: self.numbers[item] for item in sorted(self._items, key=self.numbers.__getitem__)}
        return self.record.adding(Round(self.round, date or datetime.date.today(), self.inputs, numbers))

    def decision(
        self, finding: Finding, action: Action, by: str, reason: str, date: datetime.date | None = None
    ) -> Decision:
        """A decision that may be added to the record."""
        return new_decision(self.report, finding, self.ruling(finding), action, by, reason, date)

    @cached_property
    def _remedies(self) -> RemedyBudget:
        failures = [each.finding for each in self.corrections if each.finding.outcome is Outcome.FAIL]
        return RemedyBudget(self.report, failures)

    @property
    def remedies_note(self) -> str:
        return self._remedies.note

    def remedies(self, finding: Finding, units: UnitSystem | None = None) -> tuple[Remedy, ...]:
        return self._remedies.for_finding(finding, units)


def as_review(subject: Report | Review) -> Review:
    return subject if isinstance(subject, Review) else Review(subject)
