"""The whole result of a check. Each part is worked out when it is first asked for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain

from plancheck.buildings.model import Building, Claim
from plancheck.buildings.places import with_place_values
from plancheck.buildings.site_values import with_site_values
from plancheck.checking import coverage, overruling, scope_doubts, scoping
from plancheck.checking.audit import AuditedClaim, audit, claim_findings, value_point
from plancheck.checking.coverage import DefaultUsed
from plancheck.checking.derivation import Derivation, derive_rule, derive_value
from plancheck.checking.derived_values import DerivedValue, derived_values
from plancheck.checking.doubts import doubts
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.findings import Finding, find, may_be_provisional
from plancheck.checking.first_questions import FirstQuestions
from plancheck.checking.obligations import TriggeredObligation, triggered
from plancheck.checking.open_matters import open_matters
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.checking.proposed_inputs import WithoutProposals
from plancheck.checking.questions import Question, questions
from plancheck.checking.site_disputes import with_disputes_settled
from plancheck.checking.tracing import Tracer
from plancheck.checking.unasked import Unasked, unasked
from plancheck.law.dependencies import rests_on_unconfirmed
from plancheck.law.model import DOUBT_PREFIX, Law, Rule, Value
from plancheck.law.text.provisions import Omission
from plancheck.quantities.printing import UnitSystem

_MOST_KEPT = 30_000
_DECIDED = (Outcome.FAIL, Outcome.PASS)


class Report:
    def __init__(self, law: Law, building: Building) -> None:
        self.whole_law = law
        self.scopes = scoping.scopes_named(law, building.project.scope)
        self.law = law = scoping.within(law, self.scopes)
        """What the permit's scope leaves of the law."""
        self.submitted = building
        """The building as its files give it, before the jurisdiction's site values are added."""
        scoping.check_partly_listed(law, building)
        self.overruled = overruling.overruled_failures(law, building, self._completed)
        """The reviewer's answers that differ from a failing figure in the files. A bound is not used."""
        self.building = self._completed(overruling.as_filed(building, (own for own in self.overruled if own.is_bound)))
        self.evaluation = Evaluation(law, self.building)
        self.tracer = Tracer(self.evaluation)
        self.first_questions = FirstQuestions(self.tracer)
        self._findings: dict[tuple[Rule, int], Finding] = {}

    def _completed(self, building: Building) -> Building:
        law = self.law
        building = with_place_values(scoping.with_assumptions(building, law, self.scopes), law)
        return with_disputes_settled(law, with_site_values(building, law) if law.site_values else building)

    def finding(self, rule: Rule, position: int) -> Finding:
        """The rule's result on the element at that position among its kind."""
        if known := self._findings.get((rule, position)):
            return known
        found = find(self.tracer, rule, position)
        if found.proposed and self._without_proposals.repeats(rule, position, found.outcome):
            is_provisional = found.provisional and find(self._firm_tracer, rule, position).provisional
            found = replace(found, proposed=False, provisional=is_provisional)
        if len(self._findings) < _MOST_KEPT:
            self._findings[rule, position] = found
        return found

    @cached_property
    def _without_proposals(self) -> WithoutProposals:
        return WithoutProposals(self.evaluation)

    @cached_property
    def _firm_tracer(self) -> Tracer:
        return Tracer(self._without_proposals.evaluation)

    def each_finding(self, *outcomes: Outcome) -> Iterator[Finding]:
        """One at a time, so that those of a large building need not all be in memory."""
        wanted = set(outcomes)
        for rule in self.law.rules:
            own = self.evaluation.outcomes(rule)
            for position, outcome in () if wanted.isdisjoint(own) else enumerate(own):
                if outcome in wanted:
                    yield self.finding(rule, position)
        yield from (finding for finding in self.other_findings if finding.outcome in outcomes)

    def findings_with(self, *outcomes: Outcome) -> list[Finding]:
        return list(self.each_finding(*outcomes))

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """Every rule on every element of its kind, then the other findings."""
        return tuple(self.findings_with(*Outcome))

    @cached_property
    def totals(self) -> dict[Outcome, int]:
        counts = Counter(finding.outcome for finding in self.other_findings)
        counts.update(chain.from_iterable(map(self.evaluation.outcomes, self.law.rules)))
        return {outcome: counts[outcome] for outcome in Outcome}

    @cached_property
    def passes_that_may_not_apply(self) -> int:
        """How many of the passes are under a rule of which it is not known whether it applies."""
        count = 0
        for rule in self.law.rules:
            applies = self.evaluation.column(rule.applies, rule.kind)
            if not applies.settled:
                pairs = zip(applies.cells, self.evaluation.outcomes(rule), strict=True)
                count += sum(holds is not True and outcome is Outcome.PASS for holds, outcome in pairs)
        return count

    @cached_property
    def provisional_totals(self) -> dict[Outcome, int]:
        """How many of the fails and of the passes are provisional."""
        counts = Counter(finding.outcome for finding in self.provisional_findings())
        return {outcome: counts[outcome] for outcome in _DECIDED}

    def provisional_findings(self) -> Iterator[Finding]:
        doubtful_input = bool(self.building.elements["site"][0].unconfirmed) or self._has_proposals
        for rule in self.law.rules:
            outcomes = self.evaluation.outcomes(rule)
            if any(outcome in outcomes for outcome in _DECIDED) and (
                doubtful_input or rests_on_unconfirmed(self.law, rule)
            ):
                decided = (at for at, outcome in enumerate(outcomes) if outcome in _DECIDED)
                found = (self.finding(rule, at) for at in decided if self._may_be_provisional(rule, at))
                yield from (finding for finding in found if finding.provisional)

    def _may_be_provisional(self, rule: Rule, position: int) -> bool:
        return (rule, position) in self._findings or may_be_provisional(self.tracer, rule, position)

    @cached_property
    def _has_proposals(self) -> bool:
        return any(element.proposals for listed in self.building.elements.values() for element in listed)

    @cached_property
    def set_aside_by_proposals(self) -> tuple[Finding, ...]:
        """Rules that do not apply only if a proposal is right. While there is one, the building does not comply yet."""
        found = self.findings_with(Outcome.NOT_APPLICABLE) if self._has_proposals else ()
        return tuple(finding for finding in found if finding.proposed)

    @cached_property
    def left_to_a_person(self) -> list[str]:
        """The lines of a scope's checklist that no rule can settle. Without a scope, nothing is claimed of them."""
        return scoping.left_to_a_person(self.law, self.building) if self.scopes else []

    @cached_property
    def verdict(self) -> Verdict:
        totals = self.totals
        if totals[Outcome.FAIL] and totals[Outcome.FAIL] > self.provisional_totals[Outcome.FAIL]:
            return Verdict.DOES_NOT_COMPLY
        is_open = totals[Outcome.NEEDS_INFO] or totals[Outcome.NEEDS_REVIEW] or any(self.provisional_totals.values())
        is_open = is_open or bool(self.set_aside_by_proposals or self.left_to_a_person)
        return Verdict.INCOMPLETE if is_open or not totals[Outcome.PASS] else Verdict.COMPLIES

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        return questions(self.each_finding(Outcome.NEEDS_INFO), self.evaluation, self.first_questions)

    @cached_property
    def values(self) -> tuple[DerivedValue, ...]:
        return tuple(self.each_value())

    def each_value(self) -> Iterator[DerivedValue]:
        return derived_values(self.evaluation)

    @cached_property
    def obligations(self) -> tuple[TriggeredObligation, ...]:
        return tuple(triggered(self.tracer))

    @cached_property
    def _audit(self) -> tuple[list[AuditedClaim], list[tuple[str, Claim]]]:
        return audit(self.tracer)

    @property
    def claims(self) -> tuple[AuditedClaim, ...]:
        return tuple(self._audit[0])

    @property
    def unaudited_claims(self) -> tuple[tuple[str, Claim], ...]:
        """Each claim that names no value of the law in force, with its element's kind."""
        return tuple(self._audit[1])

    @cached_property
    def _doubts(self) -> dict[Finding, Rule]:
        matters = (
            *scope_doubts.contradictions(self.evaluation, self.scopes),
            *scope_doubts.failures_outside(self.whole_law, self.evaluation, self.submitted),
            *overruling.unconfirmed(self.overruled),
        )
        return {finding: rule for rule, finding in (*doubts(self.tracer), *open_matters(self.evaluation, matters))}

    @cached_property
    def other_findings(self) -> tuple[Finding, ...]:
        """Those that come from no rule of the law: the designer's figures that do not agree, and doubts."""
        return (*claim_findings(self.claims), *self._doubts)

    @cached_property
    def defaults(self) -> tuple[DefaultUsed, ...]:
        return coverage.defaults_used(self.evaluation)

    @cached_property
    def unasked(self) -> tuple[Unasked, ...]:
        """The rules that were not run because a fact that would bring them in is not given."""
        return tuple(unasked(self.evaluation))

    @cached_property
    def not_checked(self) -> tuple[Omission, ...]:
        outside = scoping.passed_over(self.whole_law, self.law, self.building)
        silent = map(coverage.for_want_of_facts, self.unasked)
        untouched = coverage.outside_every_pack(self.evaluation)
        return (*coverage.kinds_not_described(self.evaluation), *untouched, *silent, *outside, *self.law.omissions)

    @cached_property
    def notes(self) -> tuple[str, ...]:
        unaudited = ", ".join(dict.fromkeys(claim.name for _, claim in self.unaudited_claims))
        return (
            *self.law.notes,
            *self.building.notes,
            *map(str, self.overruled),
            *coverage.facts_set_aside(self.evaluation),
            *(coverage.doubtful_exemptions(self.evaluation) if self.verdict is Verdict.COMPLIES else ()),
            *([f"No pack in force computes these claims, so they were not audited: {unaudited}."] if unaudited else []),
        )

    def explain(self, finding: Finding, units: UnitSystem | None = None) -> Derivation:
        provision, position = self.provision_of(finding), self.position_of(finding)
        if isinstance(provision, Value):
            return derive_value(self.tracer, finding, value_point(provision, position), units)
        return derive_rule(self.tracer, finding, provision, position, units)

    def provision_of(self, finding: Finding) -> Rule | Value:
        if finding.claimed_value:
            return self.law.values[f"{finding.pack}/{finding.kind}.{finding.claimed_value}"]
        if finding.rule.startswith(DOUBT_PREFIX):
            return self._doubts[finding]
        return self.law.rule(f"{finding.pack}/{finding.rule}")

    def position_of(self, finding: Finding) -> int:
        return self.evaluation.positions(finding.kind)[finding.element]
