"""A report together with a reviewer's decisions. The engine's own outcomes are never altered."""

import datetime
import hashlib
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count, islice, zip_longest
from typing import Literal
from weakref import WeakKeyDictionary

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.checking.questions import Question, questions
from plancheck.checking.report import Report
from plancheck.checking.selection import in_clause_order
from plancheck.errors import refuse
from plancheck.law.dependencies import rule_digest
from plancheck.law.model import DOUBT_PREFIX
from plancheck.law.released_rules import requires_as_before
from plancheck.quantities.printing import UnitSystem
from plancheck.reviews.absences import sizes_of_absent_things
from plancheck.reviews.checklist.standing import Standing
from plancheck.reviews.comments import Remark, remarks
from plancheck.reviews.decisions.record import Action, Comment, Decision, Item, Record, Round
from plancheck.reviews.facts_read import differences, facts_behind, rule_of
from plancheck.reviews.remedies.proposing import Remedy, remedies

RULE_CHANGED = "the rule has changed"

_MOST_REMEDIED = 40
# Each remedy is proved on the whole building, so a larger one gets fewer.
_REMEDIED_TIMES_ELEMENTS = 20_000
_MOST_CHANGES_TOLD = 6
# Remedies depend on the report alone, which the web page reviews afresh at every tick.
_REMEDIES: WeakKeyDictionary[Report, dict[tuple[Item, UnitSystem | None], tuple[Remedy, ...]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Ruling:
    """A decision, as it bears on this submittal. Only a current one counts."""

    decision: Decision
    finding: Finding | None
    status: Literal["current", "stale", "moot"]
    changes: tuple[str, ...] = ()

    @property
    def sentence(self) -> str:
        if self.status == "stale":
            more = len(self.changes) - _MOST_CHANGES_TOLD
            changes = "; ".join(self.changes[:_MOST_CHANGES_TOLD]) + (f"; and {more} more" if more > 0 else "")
            return f"Stale, so it does not count ({changes}). {self.decision}"
        if self.finding is None and not self.decision.item.rule.startswith(DOUBT_PREFIX):
            return f"Not used, as this check has no such rule or element. {self.decision}"
        return f"No longer needed. {self.decision}" if self.status == "moot" else str(self.decision)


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
        self._remedies = _REMEDIES.setdefault(report, {})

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
        return {item: self._weigh(decision) for item, decision in last.items() if decision.action != "withdraw"}

    def _weigh(self, decision: Decision) -> Ruling:
        finding = self.finding(decision.item)
        if finding is None or finding.outcome in (Outcome.PASS, Outcome.NOT_APPLICABLE):
            return Ruling(decision, finding, "moot")
        facts, is_changed = facts_behind(self.report, finding), decision.rule_digest != self.rule_digest(finding)
        if is_changed and self._fails_as_before(decision, finding):
            required = facts_behind(self.report, finding, with_conditions=False)
            facts = {key: text for key, text in facts.items() if key in decision.facts or key in required}
            is_changed = False
        changes = [RULE_CHANGED] * is_changed + differences(self.report, decision.facts, facts)
        if not changes and decision.outcome != finding.outcome:
            changes.append(f"the outcome is now {finding.outcome.words}")
        return Ruling(decision, finding, "stale" if changes else "current", tuple(changes))

    def _fails_as_before(self, decision: Decision, finding: Finding) -> bool:
        rule = rule_of(self.report, finding)
        return finding.outcome is Outcome.FAIL and requires_as_before(self.report.law, rule, decision.rule_digest)

    def rule_digest(self, finding: Finding) -> str:
        return rule_digest(self.report.law, rule_of(self.report, finding))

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
        """Those of earlier rounds, and new ones after them."""
        given = self.record.numbers
        fresh = (item for item in self._items if item not in given)
        return {**given, **dict(zip(fresh, count(max(given.values(), default=0) + 1)))}

    def item_numbered(self, number: int | None) -> Item | None:
        items = {given: item for item, given in self.numbers.items()}
        if number is not None and number not in items:
            raise refuse(None, f"There is no correction {number}.", "Check its number in the report.")
        return None if number is None else items[number]

    def number(self, finding: Finding) -> int | None:
        """That of the correction that states it."""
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
        if not (by.strip() and reason.strip()):
            raise refuse(None, "A decision needs a name and a reason.", "Say who decides, and why.")
        subject = f"{finding.citation.clause} [{finding.rule}] for {element_words(finding.kind, finding.label)}"
        day, outcome = date or datetime.date.today(), finding.outcome
        if action == "withdraw":
            if not (ruling := self.ruling(finding)):
                raise refuse(None, f"There is no decision on {subject} to withdraw.", "Check the rule and the element.")
            return replace(ruling.decision, action=action, by=by.strip(), date=day, reason=reason.strip(), facts={})
        if outcome is Outcome.NEEDS_INFO:
            raise refuse(None, f"{subject} lacks facts: {', '.join(finding.missing)}.", "State them; then decide.")
        if outcome not in (Outcome.FAIL, Outcome.NEEDS_REVIEW):
            cause = f"There is nothing to decide on {subject}: the outcome is {outcome.words}."
            raise refuse(None, cause, "Choose a failure, or an item for a person to decide.")
        if outcome is Outcome.FAIL and action == "reject":
            raise refuse(None, f"{subject} already fails.", "Accept an alternative, withdraw one, or let it stand.")
        basis = (outcome.value, self.rule_digest(finding), facts_behind(self.report, finding))
        return Decision(Item.of(finding), action, by.strip(), day, reason.strip(), *basis)

    @cached_property
    def _failures(self) -> list[Finding]:
        return [item.finding for item in self.corrections if item.finding.outcome is Outcome.FAIL]

    @cached_property
    def _remedied(self) -> set[Item]:
        """Within the bound on cost, the first correction of each rule comes before the second of any."""
        elements = sum(map(len, self.report.building.elements.values()))
        by_rule = defaultdict(list)
        for item in map(Item.of, self._failures):
            by_rule[item.pack, item.rule].append(item)
        in_turn = (item for row in zip_longest(*by_rule.values()) for item in row if item)
        return set(islice(in_turn, min(_MOST_REMEDIED, _REMEDIED_TIMES_ELEMENTS // elements)))

    @property
    def remedies_note(self) -> str:
        some, failures = len(self._remedied), len(self._failures)
        return f"Remedies were sought for {some} of the {failures:,} failures." if some < failures else ""

    def remedies(self, finding: Finding, units: UnitSystem | None = None) -> tuple[Remedy, ...]:
        key = (Item.of(finding), units)
        if key not in self._remedies and key[0] in self._remedied:
            self._remedies[key] = remedies(self.report, finding, units)
        return self._remedies.get(key, ())


def as_review(subject: Report | Review) -> Review:
    return subject if isinstance(subject, Review) else Review(subject)
