"""Which facts are worth asking for first."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.law.model import Law
from plancheck.reviews.checklist.wording import worded


def as_asked_now(report: Report, findings: Iterable[Finding]) -> list[Finding]:
    """The findings, without the missing facts that are not asked for until another is answered."""
    gaps = report.first_questions.gaps
    return [each if (own := gaps(each)) == each.gaps else replace(each, gaps=own) for each in findings]


def most_asked(findings: Iterable[Finding]) -> list[tuple[str, str]]:
    """The kind and the name of each missing fact. Those on which most hangs come first."""
    weights: dict[tuple[str, str], float] = defaultdict(float)
    for finding in findings:
        # A fact that is all that a finding lacks decides it. One of five decides little.
        for key in dict.fromkeys((gap.kind, gap.name) for gap in finding.gaps if gap.name):
            weights[key] += 1 / len(finding.gaps)
    return sorted(weights, key=lambda key: -weights[key])


def facts_on_lines(law: Law, kind: str) -> list[str]:
    """The facts that the checklist's lines name. In a topic that asks some first, the rest are left out."""
    led = {line.topic.id for line in law.checklist.lines if line.asks_first}
    declared = (line for line in law.checklist.lines if line.kind == kind and line.id not in line.rules)
    lines = (line for line in declared if line.asks_first or line.topic.id not in led)
    return list(dict.fromkeys(name for line in lines for name in (*line.typical, *worded(law, line).asks)))
