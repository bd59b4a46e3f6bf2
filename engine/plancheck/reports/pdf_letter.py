"""The correction letter. Typst is given the words as JSON, so nothing in them is ever read as markup."""

import datetime
import json
from dataclasses import asdict
from typing import Any

from plancheck.checking.audit import CLAIM_PREFIX
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.extras import require
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.contents import contents, corrections_in_full
from plancheck.reports.entries import entry
from plancheck.reports.sampling import gravity, spread
from plancheck.reports.sketches import outlines, sketches
from plancheck.reports.templating import TEMPLATES
from plancheck.reports.working import working
from plancheck.reports.xml_text import legal
from plancheck.reviews.review import Review

MOST_WORKINGS = 30
_BUILT_IN_LETTERS = range(0x0530)
_BUILT_IN_SIGNS = range(0x2000, 0x2300)


def pdf_letter(review: Review, units: UnitSystem | None = None, date: datetime.date | None = None) -> bytes:
    require("pdf", "Writing a PDF", "typst")
    import typst

    data = json.dumps(_cleaned(_letter(review, units, date)), ensure_ascii=False)
    # Typst's own fonts give the same bytes on every machine. The machine's are let in only for other scripts.
    built_in = all(code in _BUILT_IN_LETTERS or code in _BUILT_IN_SIGNS for code in map(ord, set(data)))
    return typst.compile(str(TEMPLATES / "letter.typ"), sys_inputs={"letter": data}, ignore_system_fonts=built_in)


def _letter(review: Review, units: UnitSystem | None, date: datetime.date | None) -> dict[str, Any]:
    report, corrections = review.report, corrections_in_full(review)[0]
    by_rule: dict[tuple[str, str], list[Finding]] = {}
    for finding in report.findings_with(*(outcome for outcome in Outcome if outcome is not Outcome.NOT_APPLICABLE)):
        if not finding.rule.startswith(CLAIM_PREFIX):
            by_rule.setdefault((finding.pack, finding.rule), []).append(finding)
    governing = [min(findings, key=gravity) for findings in by_rule.values()]

    workings = [(finding, working(report, finding, units)) for finding in spread(corrections, MOST_WORKINGS)[0]]
    for finding in governing:
        if len(workings) < MOST_WORKINGS and finding.provided and finding not in corrections:
            work = working(report, finding, units)
            if work.steps:
                workings.append((finding, work))

    def sketch(finding: Finding) -> dict[str, Any] | None:
        return next(map(asdict, sketches(outlines(report, [finding], units), units)), None)

    return asdict(contents(review, units, date)) | {
        "governing": [
            asdict(entry(review, finding, units)) | {"among": len(findings)}
            for finding, findings in zip(governing, by_rule.values(), strict=True)
        ],
        "workings": [
            {"entry": asdict(entry(review, finding, units)), "sketch": sketch(finding), **asdict(work)}
            for finding, work in workings
        ],
        "most_workings": MOST_WORKINGS,
    }


def _cleaned(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _cleaned(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_cleaned(item) for item in value]
    return legal(value) if isinstance(value, str) else value
