"""Keeps a document readable however large the building is."""

from collections import Counter
from collections.abc import Sequence

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.reports.content.wording import some

_RANKS = {outcome: rank for rank, outcome in enumerate(Outcome)}


def gravity(finding: Finding) -> tuple[int, float]:
    """Sorts the worst first."""
    return _RANKS[finding.outcome], -((finding.figures and finding.figures.utilisation) or 0)


def spread(findings: Sequence[Finding], most: int) -> tuple[list[Finding], list[Finding]]:
    """Those to show and the rest, each in the order given. The rules take turns, so that none crowds out another."""
    turns: Counter[tuple[str, str]] = Counter()
    order = []
    for position, finding in enumerate(findings):
        order.append((turns[finding.pack, finding.rule], position))
        turns[finding.pack, finding.rule] += 1
    chosen = {position for _, position in sorted(order)[:most]}
    shown = [finding for position, finding in enumerate(findings) if position in chosen]
    return shown, [finding for position, finding in enumerate(findings) if position not in chosen]


def left_out(findings: Sequence[Finding], what: str) -> str:
    """Says what a document does not list, and where to find it."""
    if not findings:
        return ""
    clauses = Counter(finding.citation.clause for finding in findings)
    counts = some([f"{count} under {clause}" for clause, count in clauses.items()], 20)
    return f"{len(findings)} more {what} are not listed here: {counts}. The CSV report lists every one."
