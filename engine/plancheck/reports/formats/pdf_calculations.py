"""The calculations behind a letter: each check, its working, and what was assumed and left out."""

import datetime
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.selection import in_clause_order
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.contents import contents, corrections_in_full
from plancheck.reports.content.sampling import gravity, spread
from plancheck.reports.content.sketches import outlines, sketches
from plancheck.reports.content.worded_findings import worded_finding
from plancheck.reports.content.working import working
from plancheck.reports.formats.typesetting import typeset_pdf
from plancheck.reviews.review import Review

MOST_WORKINGS = 30


def pdf_calculations(
    review: Review, units: UnitSystem | None = None, date: datetime.date | None = None, everything: bool = False
) -> bytes:
    """`everything` adds the working of each governing pass."""
    report, corrections = review.report, corrections_in_full(review)[0]
    by_rule: dict[tuple[str, str], list[Finding]] = {}
    applied = report.findings_with(*(outcome for outcome in Outcome if outcome is not Outcome.NOT_APPLICABLE))
    for finding in in_clause_order(applied):
        if not finding.claimed_value:
            by_rule.setdefault((finding.pack, finding.rule), []).append(finding)
    governing = [min(findings, key=gravity) for findings in by_rule.values()]

    further = [item for item in governing if item.provided and (everything or item.outcome is Outcome.NEEDS_REVIEW)]
    worked = list(dict.fromkeys([*spread(corrections, MOST_WORKINGS)[0], *further]))

    content = asdict(contents(review, units, date)) | {
        "governing": [
            asdict(worded_finding(review, finding, units)) | {"among": len(findings)}
            for finding, findings in zip(governing, by_rule.values(), strict=True)
        ],
        "workings": list(_workings(review, worked if everything else worked[:MOST_WORKINGS], units)),
        "workings_cut": len(review.corrections) > MOST_WORKINGS or (len(worked) > MOST_WORKINGS and not everything),
    }
    return typeset_pdf("calculations.typ", content)


def _workings(review: Review, findings: list[Finding], units: UnitSystem | None) -> Iterator[dict[str, Any]]:
    """A step that several clauses share is printed once for each element."""
    printed: set[tuple[str, ...]] = set()
    for finding in findings:
        work = working(review.report, finding, units)
        steps = {(finding.kind, finding.element, step.name, *step.forms, step.result): step for step in work.steps}
        fresh = [step for key, step in steps.items() if key not in printed]
        printed.update(steps)
        drawn = sketches(outlines(review.report, [finding], units), units)
        yield asdict(replace(work, steps=fresh)) | {
            "entry": asdict(worded_finding(review, finding, units)),
            "sketch": asdict(drawn[0]) if drawn else None,
            "shares_steps": len(fresh) < len(steps),
        }
