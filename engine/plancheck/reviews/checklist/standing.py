"""How each line of the checklist stands: open, decided by the files, or ticked."""

import datetime
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.errors import quoted, refuse, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.checklists.model import Line, OpeningQuestion
from plancheck.reviews.checklist import ticks
from plancheck.reviews.decisions.record import Action, Item, Mark, Record, Tick
from plancheck.reviews.facts_read import rule_of
from plancheck.reviews.plans.versions import PlanVersion

Status = Literal["open", "fine", "not_applicable", "not_shown", "correct"]
QUESTION = "question:"
"""Stands before an opening question's id, in place of a line's, in a tick."""


@dataclass(frozen=True)
class LineStanding:
    line: Line
    status: Status
    settled_by: Literal["", "files", "tick", "question"]
    findings: tuple[Finding, ...]
    """The findings of the line's rules, without those that are certain not to apply."""
    failures: tuple[Finding, ...]
    """The corrections among them."""
    unsettled: tuple[Finding, ...]
    """Those that neither the engine nor a decision has settled. Only a tick can speak for them."""
    tick: Tick | None = None
    changes: tuple[str, ...] = ()
    """Why the tick is stale."""
    is_renewable: bool = False
    """The tick is stale only because the plans have changed."""

    @property
    def is_open(self) -> bool:
        """Work is left on it. A line with one failure may still have other matters that nobody has looked at."""
        return not self.settled_by


@dataclass(frozen=True)
class QuestionStanding:
    question: OpeningQuestion
    answer: bool | None
    tick: Tick | None
    """None where the files answer it."""
    changes: tuple[str, ...] = ()
    """Why the tick is stale."""


class Standing:
    def __init__(self, report: Report, record: Record, action: Callable[[Finding], Action | None]) -> None:
        self.report = report
        self._ticks = record.ticks
        self._action = action
        self._version = PlanVersion(report.building)
        self._rules = {rule.key: rule for rule in report.law.rules}

    @cached_property
    def lines(self) -> tuple[LineStanding, ...]:
        """Without a scope, a line that has no rule is left out: nothing says that the permit covers it."""
        lines = self.report.law.checklist.lines
        is_whole = self.report.scopes or not self.report.law.checklist.scopes
        return tuple(self._weigh(line) for line in lines if is_whole or line.rules or line.id in self._ticks)

    @cached_property
    def open_lines(self) -> tuple[LineStanding, ...]:
        return tuple(each for each in self.lines if each.is_open)

    @cached_property
    def questions(self) -> tuple[QuestionStanding, ...]:
        """The opening questions, without any whose answer could remove no line."""
        needed = {each.line.only_with for each in self.lines if each.settled_by != "files"}
        return tuple(each for name, each in self._questions.items() if name in needed or each.tick)

    @cached_property
    def ticked(self) -> frozenset[Item]:
        settled = (each for each in self.lines if each.settled_by in ("tick", "question"))
        return frozenset(Item.of(finding) for each in settled for finding in each.unsettled)

    @property
    def has_substance(self) -> bool:
        """A review in which nothing applied approves nothing."""
        return any(each.status == "fine" for each in self.lines)

    def line(self, name: str) -> LineStanding:
        if found := next((each for each in self.lines if name in (each.line.id, *each.line.rules)), None):
            return found
        by_id = [each for each in self.lines if any(key.partition("/")[2] == name for key in each.line.rules)]
        if len(by_id) == 1:
            return by_id[0]
        remedy = suggest(name, (each.line.id for each in self.lines), "'plancheck checklist' lists them.")
        raise refuse(None, f"This review's checklist has no line {quoted(name)}.", remedy)

    def tick(
        self, name: str, mark: Mark, by: str, date: datetime.date | None = None, sheets: Sequence[str] = ()
    ) -> Tick:
        """A tick that may be added to the record. `name` is a line, or for yes and no an opening question.

        `sheets` are those that show the line to be fine. That something is absent can be seen only from the whole set.
        """
        tick = self._tick(name, mark, by, date)
        self._version.check_names(sheets)
        looks = self._version.looks(sheets, [self.line(name).line]) if mark == "fine" else {}
        return replace(tick, plans=self._version.digest, sheets=looks) if tick.approves else tick

    def _tick(self, name: str, mark: Mark, by: str, date: datetime.date | None) -> Tick:
        if not by.strip():
            raise refuse(None, "A tick needs a name.", "Say who decides.")
        signed, question = (by.strip(), date or datetime.date.today()), name.removeprefix(QUESTION)
        is_line = any(each.line.id == name for each in self.lines)
        if mark in ("yes", "no") or (mark == "cleared" and question in self._questions and not is_line):
            if question not in self._questions:
                remedy = suggest(question, self._questions, "Mark a line fine, not applicable, not shown or correct.")
                raise refuse(None, f"There is no opening question {quoted(question)}.", remedy)
            return Tick(QUESTION + question, mark, *signed)
        found = self.line(name)
        if mark == "cleared":
            return Tick(found.line.id, mark, *signed)
        doubted = (each for each in found.unsettled if ticks.falls_short(self.report, each))
        if mark == "fine" and (short := next(doubted, None)):
            subject = element_words(short.kind, short.label)
            cause = f"A figure given for {subject} fails {short.citation.clause}, if that clause applies."
            raise refuse(None, cause, "Answer what decides that, or mark the line not applicable or to be corrected.")
        digest, findings, facts = ticks.basis(self.report, found.line, found.unsettled)
        return Tick(found.line.id, mark, *signed, digest, findings, facts)

    @cached_property
    def _questions(self) -> dict[str, QuestionStanding]:
        checklist = self.report.law.checklist
        # With no scope, the work is taken to be the first and widest that the law declares.
        scopes = {scope.id for scope in self.report.scopes} or {*list(checklist.scopes)[:1]}
        asked = (each for each in checklist.questions if not (each.scopes and scopes) or each.scopes & scopes)
        return {question.id: self._answer(question) for question in asked}

    def _answer(self, question: OpeningQuestion) -> QuestionStanding:
        building = self.report.building
        stated = [building.elements["building"][0].facts.get(name) for name in question.facts]
        implied = (self.report.evaluation.fact("building", name).cells[0] for name in question.facts)
        if building.elements.get(question.kind) or any(cell is True for cell in implied):
            return QuestionStanding(question, True, None)
        tick = self._ticks.get(QUESTION + question.id)
        if tick and not self._redrawn(tick):
            return QuestionStanding(question, tick.mark == "yes", tick)
        if (stated and all(cell is False for cell in stated)) or building.lists_all(question.kind):
            return QuestionStanding(question, False, None)
        return QuestionStanding(question, None, tick, self._redrawn(tick))

    def _redrawn(self, tick: Tick | None, *lines: Line) -> tuple[str, ...]:
        return tuple(self._version.changes_since(tick.plans, tick.sheets, lines)) if tick else ()

    @cached_property
    def _set_aside(self) -> dict[str, list[Finding]]:
        """By rule, the findings that do not apply only if a proposal is right."""
        found: dict[str, list[Finding]] = {}
        for finding in self.report.set_aside_by_proposals:
            found.setdefault(f"{finding.pack}/{finding.rule}", []).append(finding)
        return found

    def _findings(self, line: Line) -> tuple[Finding, ...]:
        applicable = (
            self.report.finding(rule, position)
            for rule in map(self._rules.__getitem__, line.rules)
            for position, outcome in enumerate(self.report.evaluation.outcomes(rule))
            if outcome is not Outcome.NOT_APPLICABLE
        )
        return (*applicable, *(finding for key in line.rules for finding in self._set_aside.get(key, ())))

    def _is_failure(self, finding: Finding) -> bool:
        action = finding.outcome is not Outcome.NOT_APPLICABLE and self._action(finding)
        return action == "reject" or (finding.outcome is Outcome.FAIL and not action)

    def _is_unsettled(self, finding: Finding) -> bool:
        if finding.outcome is Outcome.PASS:
            return finding.provisional
        if finding.outcome is Outcome.NOT_APPLICABLE:
            return True
        return finding.outcome is not Outcome.FAIL and not self._action(finding)

    def _is_known_to_apply(self, line: Line, finding: Finding) -> bool:
        """Whether it keeps the line open after a no to the line's opening question."""
        if finding.outcome not in (Outcome.NEEDS_INFO, Outcome.PASS):
            return finding.outcome is not Outcome.NOT_APPLICABLE
        column = self.report.evaluation.column(rule_of(self.report, finding).applies, finding.kind)
        applies = column.cells[self.report.position_of(finding)] is True
        if finding.outcome is Outcome.PASS:
            return applies
        # Where all that brings an element into the topic is that nobody has said what it is, the no says it.
        leader = self.report.first_questions.leader(line)
        if (
            leader
            and not applies
            and any(gap.kind == leader.kind and gap.name in leader.typical for gap in finding.gaps)
        ):
            return False
        return (applies and finding.kind not in SINGLE_KINDS) or ticks.would_fail(self.report, finding)

    def _files_decide(self, line: Line, findings: tuple[Finding, ...]) -> bool:
        """An element that a reviewer has noted speaks only for the lines on which something was found for it.

        One in a partial model speaks for none, since nobody chose it as the one to look at.
        """
        building = self.report.building
        found = {finding.kind for finding in findings} - building.unfinished.keys()
        kinds = {self._rules[key].kind for key in line.rules}
        return not line.by_eye and all(building.lists_all(kind) or kind in found for kind in kinds)

    def _weigh(self, line: Line) -> LineStanding:
        findings = self._findings(line)
        failures, unsettled = tuple(filter(self._is_failure, findings)), tuple(filter(self._is_unsettled, findings))
        parts, tick = (findings, failures, unsettled), self._ticks.get(line.id)
        is_decided = not unsettled and self._files_decide(line, findings)
        changes = tuple(ticks.changes_since(tick, self.report, line, unsettled)) if tick else ()
        status: Status = "correct" if failures else "open"
        if tick and (tick.mark == "correct" or (tick.mark == "not_shown" and not (is_decided and tick.findings))):
            # A correction stands until the reviewer settles it. When it is stale, the line is to be looked at again.
            status = "correct" if failures or tick.mark == "correct" else "not_shown"
            return LineStanding(line, status, "" if changes else "tick", *parts, tick, changes)
        if is_decided:
            return LineStanding(line, status if failures else "fine" if findings else "not_applicable", "files", *parts)
        redrawn = self._redrawn(tick, line)
        if tick and not (changes or redrawn):
            marked: Status = "fine" if tick.mark == "fine" else "not_applicable"
            return LineStanding(line, status if failures else marked, "tick", *parts, tick)
        question = self._questions.get(line.only_with)
        if question and question.answer is False and not any(self._is_known_to_apply(line, each) for each in findings):
            return LineStanding(line, "not_applicable", "question", *parts, question.tick)
        return LineStanding(line, status, "", *parts, tick, (*changes, *redrawn), bool(redrawn and not changes))
