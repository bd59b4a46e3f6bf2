"""Picks out and orders findings, as people name them."""

from collections.abc import Iterable

from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.errors import quoted, refuse, suggest
from plancheck.law.citations import clause_order


def findings_named(report: Report, rule: str, element: str | None) -> list[Finding]:
    """By a rule's id or else its clause, and by an element's id or else its name. Never empty."""
    found = [item for item in report.findings if rule in (item.rule, f"{item.pack}/{item.rule}")]
    found = found or [item for item in report.findings if rule == item.citation.filed_under.clause]
    if not found:
        known = [name for item in report.findings for name in (item.rule, item.citation.clause)]
        remedy = suggest(rule, known, "'plancheck check --all' shows each rule's id in brackets.")
        raise refuse(None, f"The building has no finding for {quoted(rule)}.", remedy)
    chosen = [item for item in found if element in (None, item.element)]
    chosen = chosen or [item for item in found if element == item.label]
    if not chosen:
        remedy = suggest(element or "", (item.label for item in found))
        raise refuse(None, f"{quoted(rule)} has no finding for {quoted(element)}.", remedy)
    return chosen


def in_clause_order(findings: Iterable[Finding]) -> list[Finding]:
    """Pack by pack, as a reviewer meets them in the code book."""
    by_pack: dict[str, list[Finding]] = {}
    for finding in findings:
        by_pack.setdefault(finding.pack, []).append(finding)
    return [item for own in by_pack.values() for item in sorted(own, key=_place_in_code)]


def _place_in_code(finding: Finding) -> tuple[tuple[str, int], ...]:
    return clause_order(finding.citation.filed_under.clause)
