"""Sets a resubmittal beside the submittal before it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from plancheck.buildings.model import Element, element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.errors import Refusal
from plancheck.expressions.operations import equal
from plancheck.expressions.types import Cell
from plancheck.law.model import CLAIM_PREFIX, DOUBT_PREFIX, Law
from plancheck.reviews.comments import Remark
from plancheck.reviews.decisions.record import Item, Record, Round, subject
from plancheck.reviews.decisions.rulings import RULE_CHANGED, digest_of_rule
from plancheck.reviews.facts_read import differences, fact_label, facts_behind, readable, written
from plancheck.reviews.review import Review

Status = Literal["open", "new", "unsettled", "removed", "accepted", "resolved"]
HEADINGS: dict[Status, str] = {
    "open": "Still open",
    "new": "New",
    "unsettled": "Not shown to be resolved",
    "removed": "No longer checked",
    "accepted": "Accepted by the reviewer",
    "resolved": "Resolved",
}


@dataclass(frozen=True)
class CorrectionFate:
    """What became of one correction."""

    number: int
    status: Status
    old: Finding | None
    new: Finding | None
    remark: str
    changes: tuple[str, ...]
    """What has changed in the rule, and in the facts that it reads."""

    @property
    def finding(self) -> Finding:
        finding = self.new or self.old
        assert finding
        return finding


@dataclass(frozen=True)
class FactChange:
    kind: str
    element: str
    label: str
    name: str
    old: str | None
    new: str | None
    words: str = ""
    """What a person calls the fact."""

    def __str__(self) -> str:
        old, new = readable(self.old or "not stated", self.new or "not stated")
        return f"{element_words(self.kind, self.label)}, {self.words or spaced(self.name)}: {old}, now {new}"


@dataclass(frozen=True)
class Comparison:
    old: Review
    new: Review

    @cached_property
    def entries(self) -> tuple[CorrectionFate, ...]:
        numbers = sorted(self.new.numbers.items(), key=lambda entry: entry[1])
        return tuple(entry for item, number in numbers if (entry := self._entry(item, number)))

    @cached_property
    def remarks(self) -> tuple[tuple[Status, Remark], ...]:
        """What became of the reviewer's own corrections. Each stays open until the reviewer settles it."""
        before = {remark.item: remark for remark in self.old.remarks}
        now = {remark.item: remark for remark in self.new.remarks}
        fates: list[tuple[Status, Remark]] = [
            ("resolved" if item not in now else "open" if item in before else "new", remark)
            for item, remark in (before | now).items()
        ]
        return tuple(sorted(fates, key=lambda fate: fate[1].number))

    def with_status(self, status: Status) -> list[CorrectionFate]:
        return [entry for entry in self.entries if entry.status == status]

    @cached_property
    def _corrections(self) -> set[int]:
        return {correction.number for correction in self.new.corrections}

    def _entry(self, item: Item, number: int) -> CorrectionFate | None:
        old, new = self.old.finding(item), self.new.finding(item)
        ruling = new and self.new.ruling(new)
        remark = ruling.sentence if ruling and ruling.status != "moot" else ""
        was_open = old is not None and item in self.old.numbers and not _is_met(old)
        status: Status
        if number in self._corrections:
            status = "open" if was_open else "new"
        elif old is None or not was_open:
            return None
        elif new is None:
            status, remark = self._vanished(item)
        elif self.new.action(new) == "accept":
            status = "accepted"
        else:
            status, fate = _fate(self.new.report.law, old, new)
            if status == "resolved" and self._has_other_basis(old, new):
                status, fate = "unsettled", "It no longer fails, but under other law. Check the place and the date."
            remark = f"{fate} {remark}".strip()
        return CorrectionFate(number, status, old, new, remark, self._changes_behind(old, new) if old and new else ())

    @cached_property
    def former_law(self) -> str:
        """The old submittal's law, or empty if it is the same. New files may name other law, or another date."""
        before, now = (law_in_full(review.report.law) for review in (self.old, self.new))
        return "" if before == now else before

    def _has_other_basis(self, old: Finding, new: Finding) -> bool:
        """Whether the rule, or a site value that it reads, is no longer the one that the correction was made under."""

        def imposed(review: Review, finding: Finding) -> dict[str, Cell]:
            read = facts_behind(review.report, finding)
            return {
                name: cell for name, (cell, _) in review.report.law.site_values.items() if f"site.site.{name}" in read
            }

        is_same_rule = digest_of_rule(self.old.report, old) == digest_of_rule(self.new.report, new)
        return not (is_same_rule and imposed(self.old, old) == imposed(self.new, new))

    def _vanished(self, item: Item) -> tuple[Status, str]:
        report = self.new.report
        if item.element not in report.evaluation.positions(item.kind):
            return "removed", "The element is not in the resubmittal. Check that it was removed, and not renamed."
        if item.rule.startswith(DOUBT_PREFIX):
            return "resolved", "What is stated is no longer in doubt."
        if not item.rule.startswith(CLAIM_PREFIX):
            return "removed", "The rule is not in force for the resubmittal."
        if any(Item.of(claim.finding()) == item for claim in report.claims):
            return "resolved", "The figure now agrees."
        return "removed", "The figure is no longer claimed."

    def _changes_behind(self, old: Finding, new: Finding) -> tuple[str, ...]:
        facts = differences(self.new.report, facts_behind(self.old.report, old), facts_behind(self.new.report, new))
        return tuple(
            facts
            if digest_of_rule(self.old.report, old) == digest_of_rule(self.new.report, new)
            else [RULE_CHANGED, *facts]
        )

    @cached_property
    def changes(self) -> tuple[FactChange, ...]:
        """Every stated fact that differs, on the elements that are in both."""
        before = self.old.report.building.by_kind_and_id()
        pairs = (
            (before[key], element)
            for key, element in self.new.report.building.by_kind_and_id().items()
            if key in before
        )
        return tuple(change for old, new in pairs for change in self._changes_to(old, new))

    def _changes_to(self, old: Element, new: Element) -> Iterator[FactChange]:
        for name in {**old.facts, **new.facts}:
            if not equal(old.facts.get(name), new.facts.get(name)):
                texts = _stated(self.old.report, old, name), _stated(self.new.report, new, name)
                words = fact_label(self.new.report.law.vocabulary.kinds[new.kind].get(name), name)
                yield FactChange(new.kind, new.id, new.label, name, *texts, words)

    @cached_property
    def added(self) -> tuple[str, ...]:
        return _only_in(self.new.report, self.old.report)

    @cached_property
    def removed(self) -> tuple[str, ...]:
        return _only_in(self.old.report, self.new.report)


def compare(old: Report, new: Report, record: Record | None = None) -> Comparison:
    """Where the record does not hold the old submittal's numbers, they are those that its letter would have had."""
    whole = Review(old, record)
    history = whole.record.history
    rounds = [(at, entry.inputs) for at, entry in enumerate(history) if isinstance(entry, Round)]
    own = max((at for at, inputs in rounds if inputs == whole.inputs), default=len(history))
    # The old submittal is seen as it stood before any later one was recorded.
    before = Review(old, Record(history[: next((at for at, _ in rounds if at > own), len(history))]))
    is_recorded = own < len(history) and before.numbers.keys() <= whole.record.numbers.keys()
    return Comparison(before, Review(new, whole.record if is_recorded else whole.issued()))


def carried_on(old: Review, new: Review) -> Record:
    """The new submittal's record, with what only the old one's holds added to it.

    Raises `Refusal` where the two have been numbered separately.
    """
    own = new.record
    decided = set(map(subject, own.history)) - {None}
    # The last word on an item counts, and that belongs to the later submittal.
    kept = (entry for entry in old.record.history if subject(entry) not in decided)
    joined = own.adding(*(entry for entry in kept if entry not in own.history))
    starts_afresh = bool(own.rounds) and own.rounds[0].inputs == new.inputs != old.inputs
    earlier = old.numbers if starts_afresh else old.record.numbers
    pairs = {*earlier.items(), *own.numbers.items()}
    if not len(pairs) == len({item for item, _ in pairs}) == len({number for _, number in pairs}):
        cause = "The corrections of the two submittals were numbered separately, and the numbers disagree."
        raise Refusal(cause, "With --decisions, name the file whose numbers you want to keep.")
    return joined


def law_in_full(law: Law) -> str:
    return "; ".join([*([f"{law.place.name} on {law.date}"] if law.place else []), *(pack.title for pack in law.packs)])


def _is_met(finding: Finding) -> bool:
    return finding.outcome in (Outcome.PASS, Outcome.NOT_APPLICABLE)


def _fate(law: Law, old: Finding, new: Finding) -> tuple[Status, str]:
    if new.outcome is Outcome.NEEDS_INFO:
        words = (
            fact_label(law.vocabulary.kinds[gap.kind].get(gap.name), gap.name) or law.vocabulary.words(gap.kind).plural
            for gap in new.gaps
        )
        return "unsettled", f"Facts are missing: {', '.join(dict.fromkeys(words))}."
    if new.outcome is Outcome.NEEDS_REVIEW:
        return "unsettled", f"A person must decide. {new.reason}"
    if new.outcome is Outcome.NOT_APPLICABLE:
        return "resolved", "The clause no longer applies."
    if new.provisional:
        # A provisional correction asks for no more than a provisional pass.
        basis = "a reading of the files that nobody has accepted yet" if new.proposed else "an unconfirmed value"
        return "resolved" if old.provisional else "unsettled", f"It passes, on {basis}."
    return "resolved", ""


def _only_in(report: Report, other: Report) -> tuple[str, ...]:
    others = other.building.by_kind_and_id()
    return tuple(
        element_words(e.kind, e.label) for key, e in report.building.by_kind_and_id().items() if key not in others
    )


def _stated(report: Report, element: Element, name: str) -> str | None:
    if name not in element.facts:
        return None
    return written(report.law.vocabulary.kinds[element.kind][name], element, element.facts[name])
