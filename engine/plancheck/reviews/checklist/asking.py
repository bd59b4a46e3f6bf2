"""Which facts are worth asking for first."""

from collections import defaultdict
from collections.abc import Iterable

from plancheck.checking.findings import Finding
from plancheck.law.model import Law
from plancheck.reviews.checklist.wording import worded


def most_asked(findings: Iterable[Finding]) -> list[tuple[str, str]]:
    """The kind and the name of each missing fact. Those on which most hangs come first."""
    weights: dict[tuple[str, str], float] = defaultdict(float)
    for finding in findings:
        # A fact that is all that a finding lacks decides it. One of five decides little.
        for key in dict.fromkeys((gap.kind, gap.name) for gap in finding.gaps if gap.name):
            weights[key] += 1 / len(finding.gaps)
    return sorted(weights, key=lambda key: -weights[key])


def facts_on_lines(law: Law, kind: str) -> list[str]:
    """Those that the declared lines of the checklist name."""
    lines = (line for line in law.checklist.lines if line.kind == kind and line.id not in line.rules)
    return list(dict.fromkeys(name for line in lines for name in (*line.typical, *worded(law, line).asks)))
