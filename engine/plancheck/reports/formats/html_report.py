"""One HTML file that needs no network and runs no script."""

import datetime
from collections import Counter
from dataclasses import dataclass

from markupsafe import Markup

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.contents import contents, corrections_in_full
from plancheck.reports.content.drawings.cards import element_cards, link_to_card
from plancheck.reports.content.drawings.sheets import drawings
from plancheck.reports.content.sampling import gravity, left_out, spread
from plancheck.reports.content.sketches import outlines, sketches
from plancheck.reports.content.worded_findings import WordedFinding, worded_finding
from plancheck.reports.content.wording import some
from plancheck.reports.content.working import Working, working
from plancheck.reports.formats.templating import environment, stylesheet
from plancheck.reviews.review import Review

MOST_CHECKS = 600
MOST_SKETCHES = 48
_MAY_NOT_APPLY = "would pass, but may not apply"
_OPEN_UP_TO = 40
"""With more checks than this, each kind of element starts folded."""


@dataclass(frozen=True)
class Group:
    """The checks on one kind of element, or the passes under rules that may not apply."""

    kind: str
    counts: dict[Outcome, int]
    rows: list[tuple[WordedFinding, Working]]


def html_report(review: Review, units: UnitSystem | None = None, date: datetime.date | None = None) -> str:
    report = review.report
    applied = report.findings_with(*(outcome for outcome in Outcome if outcome is not Outcome.NOT_APPLICABLE))
    shown, unlisted = spread(sorted(applied, key=gravity), MOST_CHECKS)
    shapes = outlines(report, shown, units)
    return (
        environment()
        .get_template("report.html")
        .render(
            report=contents(review, units, date),
            stylesheet=Markup(stylesheet()),
            workings=[working(report, finding, units) for finding in corrections_in_full(review)[0]],
            drawings=drawings(review, units, link_to_card),
            element_cards=element_cards(review, units),
            sketches=sketches(shapes[:MOST_SKETCHES], units),
            more_sketches=len(shapes) > MOST_SKETCHES or bool(unlisted),
            groups=_groups(review, applied, shown, units),
            unfolded=len(applied) <= _OPEN_UP_TO,
            checks_note=left_out(unlisted, "checks"),
            inapplicable=_inapplicable(report),
        )
    )


def _groups(review: Review, applied: list[Finding], shown: list[Finding], units: UnitSystem | None) -> list[Group]:
    words = review.report.law.vocabulary.words

    def heading(finding: Finding) -> str:
        return _MAY_NOT_APPLY if finding.may_not_apply else words(finding.kind).plural

    counts = Counter((heading(finding), finding.outcome) for finding in applied)
    groups = {
        name: Group(name, {outcome: counts[name, outcome] for outcome in Outcome if counts[name, outcome]}, [])
        for name in sorted(dict.fromkeys(map(heading, (*shown, *applied))), key=lambda name: name == _MAY_NOT_APPLY)
    }
    for finding in shown:
        groups[heading(finding)].rows.append(
            (worded_finding(review, finding, units), working(review.report, finding, units))
        )
    return list(groups.values())


def _inapplicable(report: Report) -> list[tuple[str, str, str]]:
    """Each rule's clause and title, with the elements that it does not apply to."""
    rows = []
    for rule in report.law.rules:
        pairs = zip(report.evaluation.elements(rule.kind), report.evaluation.outcomes(rule), strict=True)
        if labels := [element.label for element, outcome in pairs if outcome is Outcome.NOT_APPLICABLE]:
            elements = rule.kind if labels == [rule.kind] else f"{spaced(rule.kind)} {some(labels, 6)}"
            rows.append((rule.citation.clause, rule.title, elements))
    return rows
