"""A pushover as text, as JSON, and as a page with its curve and its cracks."""

from collections.abc import Sequence
from typing import Any

from plancheck.analysis.peaks import peak_text
from plancheck.analysis.running import Analysis
from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.law.dependencies import rule_dependencies
from plancheck.quantities.printing import Quantity
from plancheck.quantities.units import NO_UNIT
from plancheck.reports.content import wording
from plancheck.reports.content.phrases import capital
from plancheck.reports.formats.templating import environment, stylesheet
from plancheck.reports.formats.terminal import Screen, TerminalPage

_LINES_OF_CURVE = 12


def _drift(drift: float) -> str:
    return f"1/{round(1 / drift)}" if drift else "0"


def _heading(analysis: Analysis) -> str:
    return f"{analysis.title}: {element_words(analysis.element.kind, analysis.element.label)}"


def _shear(analysis: Analysis, shear: float) -> Quantity:
    return Quantity.of(shear, analysis.gives.type.unit or NO_UNIT)


def _findings(report: Report, analysis: Analysis) -> list[Finding]:
    """The element's findings under the rules that use the peak shear."""
    fact, element = analysis.gives, analysis.element
    rules = (rule for rule in report.law.rules if rule.kind == element.kind)
    readers = (rule for rule in rules if (fact.kind, fact.name) in rule_dependencies(report.law, rule).facts)
    found = (report.finding(rule, report.evaluation.positions(element.kind)[element.id]) for rule in readers)
    return [finding for finding in found if finding.outcome is not Outcome.NOT_APPLICABLE]


def _sentences(report: Report, analysis: Analysis) -> list[str]:
    drift = analysis.result.peak[0]
    rising = " It was still rising when the run ended." if drift == analysis.result.curve[-1][0] else ""
    lines = [f"The peak shear is {peak_text(analysis)}, at a drift of {_drift(drift)}.{rising}"]
    for finding in _findings(report, analysis):
        detail = wording.figures_sentence(finding, None) or finding.reason
        lines.append(
            f"{finding.title}: {wording.outcome_words(finding)}."
            + (f" {capital(detail).rstrip('.')}." if detail else "")
        )
    return lines


def analyses_text(report: Report, analyses: Sequence[Analysis], screen: Screen) -> str:
    page = TerminalPage(screen)
    for analysis in analyses:
        page.heading(_heading(analysis))
        for line in (str(analysis.citation), *_sentences(report, analysis), analysis.note):
            page.line(line, indent=2, hang=2)
        curve = analysis.result.curve
        page.line(f"{'Drift':<8}Shear", indent=4)
        for drift, shear in sorted({*curve[:: max(1, len(curve) // _LINES_OF_CURVE)], analysis.result.peak}):
            page.line(f"{_drift(drift):<8}{_shear(analysis, shear).show(digits=3)}", indent=4)
    return page.text().lstrip("\n")


def analyses_json(analyses: Sequence[Analysis]) -> dict[str, Any]:
    def point(analysis: Analysis, drift: float, shear: float) -> dict[str, Any]:
        return {"drift": drift, "shear": vars(_shear(analysis, shear))}

    return {
        "analyses": [
            {
                "kind": own.element.kind,
                "element": own.element.id,
                "fact": own.gives.name,
                "peak": point(own, *own.result.peak),
                "curve": [point(own, *pair) for pair in own.result.curve],
                "inputs": [each._asdict() for each in own.inputs],
            }
            for own in analyses
        ]
    }


def analyses_html(report: Report, analyses: Sequence[Analysis]) -> str:
    sections = [
        {
            "analysis": own,
            "heading": _heading(own),
            "sentences": _sentences(report, own),
            "drifts": [(share / 4, _drift(own.result.curve[-1][0] * share / 4)) for share in range(5)],
            "shears": [(share / 4, _shear(own, own.result.peak[1] * share / 4).show(digits=3)) for share in range(5)],
        }
        for own in analyses
    ]
    return environment().get_template("analysis.html").render(sections=sections, stylesheet=stylesheet())
