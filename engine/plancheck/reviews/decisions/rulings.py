"""Makes a decision on a finding, and judges whether an earlier decision still counts."""

import datetime
from dataclasses import dataclass, replace
from typing import Literal

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.errors import refuse
from plancheck.law.dependencies import rule_digest
from plancheck.law.model import DOUBT_PREFIX
from plancheck.law.released_rules import requires_as_before
from plancheck.reviews.decisions.record import Action, Decision, Item
from plancheck.reviews.facts_read import differences, facts_behind, rule_of
from plancheck.reviews.plans.versions import PlanVersion

RULE_CHANGED = "the rule has changed"
_MOST_CHANGES_TOLD = 6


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


def digest_of_rule(report: Report, finding: Finding) -> str:
    return rule_digest(report.law, rule_of(report, finding))


def weigh(report: Report, decision: Decision, finding: Finding | None) -> Ruling:
    """Whether a decision still counts. `finding` is what this check found for the decision's item."""
    if finding is None or finding.outcome in (Outcome.PASS, Outcome.NOT_APPLICABLE):
        return Ruling(decision, finding, "moot")
    facts, is_changed = facts_behind(report, finding), decision.rule_digest != digest_of_rule(report, finding)
    if is_changed and _fails_as_before(report, decision, finding):
        required = facts_behind(report, finding, with_conditions=False)
        facts = {key: text for key, text in facts.items() if key in decision.facts or key in required}
        is_changed = False
    changes = [RULE_CHANGED] * is_changed + differences(report, decision.facts, facts)
    if not changes and decision.outcome != finding.outcome:
        changes.append(f"the outcome is now {finding.outcome.words}")
    changes += PlanVersion(report.building).changes_since(decision.plans, {})
    return Ruling(decision, finding, "stale" if changes else "current", tuple(changes))


def _fails_as_before(report: Report, decision: Decision, finding: Finding) -> bool:
    rule = rule_of(report, finding)
    return finding.outcome is Outcome.FAIL and requires_as_before(report.law, rule, decision.rule_digest)


def new_decision(
    report: Report,
    finding: Finding,
    ruling: Ruling | None,
    action: Action,
    by: str,
    reason: str,
    date: datetime.date | None,
) -> Decision:
    """`ruling` is the decision that stands on the finding now, if any."""
    if not (by.strip() and reason.strip()):
        raise refuse(None, "A decision needs a name and a reason.", "Say who decides, and why.")
    subject = f"{finding.citation.clause} [{finding.rule}] for {element_words(finding.kind, finding.label)}"
    day, outcome = date or datetime.date.today(), finding.outcome
    if action == "withdraw":
        if not ruling:
            raise refuse(None, f"There is no decision on {subject} to withdraw.", "Check the rule and the element.")
        return replace(ruling.decision, action=action, by=by.strip(), date=day, reason=reason.strip(), facts={})
    if outcome is Outcome.NEEDS_INFO:
        raise refuse(
            None, f"{subject} lacks facts: {', '.join(finding.missing)}.", "Give those facts first, and then decide."
        )
    if outcome not in (Outcome.FAIL, Outcome.NEEDS_REVIEW):
        cause = f"There is nothing to decide on {subject}: the outcome is {outcome.words}."
        raise refuse(None, cause, "Choose a failure, or an item for a person to decide.")
    if outcome is Outcome.FAIL and action == "reject":
        raise refuse(None, f"{subject} already fails.", "Accept an alternative, withdraw one, or let it stand.")
    basis = (outcome.value, digest_of_rule(report, finding), facts_behind(report, finding))
    # An alternative rests on its facts, and a doubt on its figure. Any other item was judged from the sheets.
    is_judged = action == "accept" and outcome is Outcome.NEEDS_REVIEW and finding not in report.other_findings
    version = PlanVersion(report.building)
    plans = version.digest if is_judged and version.has_sheets else ""
    return Decision(Item.of(finding), action, by.strip(), day, reason.strip(), *basis, plans)
