"""A finding's derivation, laid out for a document."""

from dataclasses import dataclass

from plancheck.buildings.model import element_words
from plancheck.checking.derivation import Input, Step
from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.provenance import short_source

_MOST_LINES = 60
_CONDITIONS = {
    "applies to": "In scope if",
    "when": "Applies when",
    "unless": "Exception",
    "within": "Valid for",
    "require": "Requirement",
    "shows": "For information",
}


@dataclass(frozen=True)
class WorkingInput:
    name: str
    value: str
    origin: str


@dataclass(frozen=True)
class WorkingLine:
    name: str
    about: str
    forms: list[str]
    """The formula, then with its numbers. Neither is repeated, nor is the result."""
    result: str
    source: str


@dataclass(frozen=True)
class Working:
    inputs: list[WorkingInput]
    steps: list[WorkingLine]
    conditions: list[WorkingLine]
    note: str


def working(report: Report, finding: Finding, units: UnitSystem | None) -> Working:
    derivation = report.explain(finding, units)
    cut = sum(max(0, len(part) - _MOST_LINES) for part in (derivation.inputs, derivation.steps))
    remark = f"{cut} more lines are left out; 'plancheck explain' prints them all." if cut else ""
    return Working(
        [_given(item, finding) for item in derivation.inputs[:_MOST_LINES]],
        [_step(step, finding) for step in derivation.steps[-_MOST_LINES:]],
        [WorkingLine(_CONDITIONS[step.name], "", _forms(step), step.result, "") for step in derivation.conditions],
        f"{derivation.note} {remark}".strip(),
    )


def _given(item: Input, finding: Finding) -> WorkingInput:
    own = (item.kind, item.element) == (finding.kind, finding.element)
    whose = "" if own else f" ({element_words(item.kind, item.label)})"
    written = f", written {item.written}" if item.written and item.value not in (item.written, "yes", "no") else ""
    origin = short_source(item.source) if item.source else item.origin
    return WorkingInput(spaced(item.name) + whose, item.value, origin + written)


def _step(step: Step, finding: Finding) -> WorkingLine:
    whose = "" if step.element == finding.label else f" ({step.element})"
    same_work = step.citation.work == finding.citation.work and not step.citation.amendments
    source = (step.citation.clause if same_work else str(step.citation)) + (", unconfirmed" if step.unconfirmed else "")
    return WorkingLine(spaced(step.name) + whose, step.about, _forms(step), step.result, source)


def _forms(step: Step) -> list[str]:
    return [spaced(text) for text in dict.fromkeys((step.formula, step.filled)) if text != step.result]
