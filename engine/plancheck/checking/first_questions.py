"""Which missing facts to ask for now, where one line of the checklist asks what its topic depends on."""

from functools import cached_property

from plancheck.checking.findings import Finding
from plancheck.checking.parts import Point
from plancheck.checking.tracing import Gap, Tracer
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.checklists.model import Line
from plancheck.law.model import Rule


class FirstQuestions:
    def __init__(self, tracer: Tracer) -> None:
        self._tracer = tracer
        self._law = tracer.evaluation.law

    @cached_property
    def _leading(self) -> dict[str, Line]:
        """The line that asks first, by the id of its topic."""
        return {line.topic.id: line for line in self._law.checklist.lines if line.asks_first}

    @cached_property
    def _followers(self) -> dict[str, tuple[Rule, Line]]:
        """By key, each rule of such a topic, with the line that leads it."""
        lines = (line for line in self._law.checklist.lines if line.topic.id in self._leading)
        leaders = {key: self._leading[line.topic.id] for line in lines for key in line.rules}
        return {rule.key: (rule, leaders[rule.key]) for rule in self._law.rules if rule.key in leaders}

    @cached_property
    def facts(self) -> list[tuple[str, str]]:
        """The kind and the name of each fact that is asked first, in order."""
        return [(line.kind, name) for line in self._leading.values() for name in (*line.typical, *line.asks)]

    def leader(self, line: Line) -> Line | None:
        return self._leading.get(line.topic.id)

    @cached_property
    def _openers(self) -> set[tuple[str, str]]:
        """The yes-or-no facts of the site or the building that a line asks."""
        asked = ((line.kind, name) for line in self._law.checklist.lines for name in line.asks)
        kinds = self._law.vocabulary.kinds
        return {
            (kind, name) for kind, name in asked if kind in SINGLE_KINDS and kinds[kind][name].type.sort == "boolean"
        }

    @cached_property
    def _rules(self) -> dict[str, Rule]:
        return {rule.key: rule for rule in self._law.rules}

    def _deciding(self, rule: Rule, finding: Finding) -> tuple[Gap, ...]:
        """What is missing to tell whether the rule applies."""
        applies = Point(rule.applies, rule.kind, self._tracer.evaluation.positions(rule.kind)[finding.element])
        return () if self._tracer.cell(applies) is True else self._tracer.basis(applies).gaps

    def opening(self, finding: Finding) -> tuple[Gap, ...]:
        """Nobody is asked for a flood's height before it is known that the site floods."""
        opening = [gap for gap in finding.gaps if (gap.kind, gap.name) in self._openers]
        rule = self._rules.get(f"{finding.pack}/{finding.rule}") if opening else None
        return tuple(gap for gap in opening if rule and gap in self._deciding(rule, finding))

    def gaps(self, finding: Finding) -> tuple[Gap, ...]:
        """The finding's missing facts to ask for now: what the element is, then the topic's first questions, then
        whether the rule applies, and last what it requires.
        """
        if opening := self.opening(finding):
            return opening
        if not (follower := self._followers.get(f"{finding.pack}/{finding.rule}")):
            return finding.gaps
        rule, line = follower
        for names in (line.typical, line.asks):
            if leading := tuple(gap for gap in finding.gaps if gap.kind == line.kind and gap.name in names):
                return leading
        deciding = self._deciding(rule, finding)
        return tuple(gap for gap in finding.gaps if gap in deciding) or finding.gaps
