"""What a tick rests on, and whether it still holds."""

import hashlib
from collections.abc import Sequence
from functools import lru_cache

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.checklists.model import Line
from plancheck.law.citations import OWN_CHECK
from plancheck.law.dependencies import rule_digest
from plancheck.law.model import Law
from plancheck.reviews.checklist.shortfalls import beyond_tables
from plancheck.reviews.decisions.record import Tick
from plancheck.reviews.facts_read import Facts, differences, facts_behind, rule_of

LINE_CHANGED = "the line, or a rule on it, has changed"
_WOULD_FAIL = "fails if the clause applies"


@lru_cache(maxsize=2048)
def line_digest(law: Law, line: Line) -> str:
    """Stored in users' files. The wording may improve without making every tick stale."""
    rules = sorted(rule_digest(law, rule) for rule in law.rules if rule.key in line.rules)
    return hashlib.sha256("\n".join([line.document, *line.clauses, *rules]).encode()).hexdigest()[:16]


def would_fail(report: Report, finding: Finding) -> bool:
    """The requirement is not met, and all that is open is whether it applies."""
    test = report.evaluation.column(rule_of(report, finding).test, finding.kind)
    return finding.outcome is Outcome.NEEDS_INFO and test.cells[report.position_of(finding)] is False


def falls_short(report: Report, finding: Finding) -> bool:
    """A figure has been given that cannot meet the rule, though the result is still open."""
    return bool((finding.provided and would_fail(report, finding)) or beyond_tables(report, finding))


def _standing(report: Report, finding: Finding) -> str:
    if would_fail(report, finding) or beyond_tables(report, finding):
        return _WOULD_FAIL
    return finding.outcome.words if finding.outcome in (Outcome.NEEDS_INFO, Outcome.NEEDS_REVIEW) else "provisional"


def _key(finding: Finding) -> str:
    return f"{finding.rule} {finding.element}"


def _facts(report: Report, finding: Finding) -> Facts:
    """A rule that a proposal sets aside needs none: if the proposal changes, so does its standing."""
    return {} if finding.outcome is Outcome.NOT_APPLICABLE else facts_behind(report, finding)


def basis(report: Report, line: Line, findings: Sequence[Finding]) -> tuple[str, dict[str, str], Facts]:
    """`findings` are those that are open on the line."""
    facts = {key: text for finding in findings for key, text in _facts(report, finding).items() if text}
    return line_digest(report.law, line), {_key(finding): _standing(report, finding) for finding in findings}, facts


def changes_since(tick: Tick, report: Report, line: Line, findings: Sequence[Finding]) -> list[str]:
    """Why the tick no longer speaks for these open findings.

    A reviewer goes on noting figures and elements after a tick. Those add nothing that the reviewer had not seen, so
    they make it stale only if they contradict it or raise a doubt. What the applicant's files add is always news.
    """
    changes = [] if tick.digest == line_digest(report.law, line) else [LINE_CHANGED]
    partly_listed = report.building.project.partly_listed
    read: dict[str, str | None] = {}
    for finding in findings:
        standing, before = _standing(report, finding), tick.findings.get(_key(finding))
        is_seen = finding.kind in partly_listed or (finding.kind in SINGLE_KINDS and before)
        if standing != before and not (standing == Outcome.NEEDS_INFO.words and is_seen):
            rule = f"'{finding.title}'" if finding.citation.clause == OWN_CHECK else finding.citation.clause
            changes.append(f"{element_words(finding.kind, finding.label)}, {rule}: now {standing}")
        elif before:
            is_contradicted = tick.mark == "not_applicable" and _applies(report, finding)
            read |= {
                key: text
                for key, text in _facts(report, finding).items()
                if key in tick.facts or (text and _is_news(report, key, is_contradicted))
            }
    changes += differences(report, {key: tick.facts.get(key) for key in read}, read)
    return list(dict.fromkeys(changes))


def _applies(report: Report, finding: Finding) -> bool:
    column = report.evaluation.column(rule_of(report, finding).applies, finding.kind)
    return column.cells[report.position_of(finding)] is True


def _is_news(report: Report, key: str, is_contradicted: bool) -> bool:
    """Whether a fact that was unknown at the tick calls for another look."""
    kind, name = key.partition(".")[0], key.rpartition(".")[2]
    if kind not in SINGLE_KINDS:
        return kind not in report.building.project.partly_listed
    whole = report.submitted.elements[kind][0]
    return name in whole.facts and (is_contradicted or name not in whole.answered)
