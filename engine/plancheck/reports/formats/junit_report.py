"""JUnit XML. It is free of failures and errors only when the verdict is `complies`."""

from xml.etree.ElementTree import Element

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.provenance import PROGRAM, ingredients, project_name
from plancheck.reports.content.worded_findings import worded_finding
from plancheck.reports.formats.checklist_report import remark_line
from plancheck.reports.formats.xml_text import node, xml_bytes
from plancheck.reviews.review import Review

_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_report(review: Review, units: UnitSystem | None = None) -> bytes:
    report = review.report
    root = node(None, "testsuites", name=project_name(report.building))
    suite = node(root, "testsuite", name=project_name(report.building))
    _properties(node(suite, "properties"), review)
    for finding in report.findings:
        _case(suite, review, finding, units)
    for remark in review.remarks:
        case = node(suite, "testcase", classname="reviewer", name=f"correction {remark.number}")
        node(case, "error" if remark.sort == "not_shown" else "failure", type=remark.sort, message=remark_line(remark))
    if review.verdict is not Verdict.COMPLIES and all(suite.find(f"*/{tag}") is None for tag in ("failure", "error")):
        case = node(suite, "testcase", classname="plancheck", name="verdict")
        node(case, "error", type=review.verdict.value, message=wording.verdict_sentence(report))
    node(suite, "system-out", "Not checked:", *report.not_checked, "Anything outside the packs named.")
    counts = {name: str(sum(1 for _ in suite.iter(tag))) for name, tag in _COUNTED.items()}
    suite.attrib.update(counts)
    # The schema that Jenkins reads allows no count of skipped tests on the root.
    root.attrib.update({name: count for name, count in counts.items() if name != "skipped"})
    return xml_bytes(root)


def _properties(parent: Element, review: Review) -> None:
    report = review.report
    properties = [
        ("program", PROGRAM),
        ("verdict", report.verdict.value),
        ("verdict_after_decisions", review.verdict.value),
        *((outcome.value, count) for outcome, count in report.totals.items()),
        ("provisional", sum(report.provisional_totals.values())),
        *([("date", report.law.date)] if report.law.date else []),
        *((f"{item.role} {item.name}", f"sha256:{item.sha256}") for item in ingredients(report)),
    ]
    for name, value in properties:
        node(parent, "property", name=name, value=value)


def _case(suite: Element, review: Review, finding: Finding, units: UnitSystem | None) -> None:
    element = element_words(finding.kind, finding.label)
    identity = "" if finding.label == finding.element else f" [{finding.element}]"
    name = f"{finding.citation.clause} {element}{identity}"
    case = node(suite, "testcase", classname=f"{finding.pack}.{finding.rule}", name=name)
    if finding.outcome is Outcome.NOT_APPLICABLE:
        node(case, "skipped", message=finding.outcome.words)
    elif finding.outcome is not Outcome.PASS or finding.provisional:
        words = worded_finding(review, finding, units)
        tag = _tag(review, finding)
        message = f"{words.outcome_words}: {words.decision if tag == 'skipped' else words.title}"
        kind = {} if tag == "skipped" else {"type": finding.outcome.value}
        node(case, tag, words.citation, *words.details, message=message, **kind)


def _tag(review: Review, finding: Finding) -> str:
    ruling = review.ruling(finding)
    if ruling and ruling.status == "current":
        return "skipped" if ruling.decision.action == "accept" else "failure"
    return "failure" if finding.outcome is Outcome.FAIL else "error"
