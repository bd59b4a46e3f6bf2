"""A resubmittal beside the submittal before it, as text and as JSON."""

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.formats.checklist_report import remark_json, remark_line
from plancheck.reports.formats.json_report import Json, finding_json, remedy_json
from plancheck.reports.formats.terminal import Screen, TerminalPage
from plancheck.reviews.resubmittals import HEADINGS, Comparison, CorrectionFate, law_in_full
from plancheck.reviews.review import Review
from plancheck.version import __version__

_COLOURS = {"open": "red", "new": "red", "unsettled": "yellow", "removed": "yellow"}
_MOST_CHANGES = 200


def comparison_text(comparison: Comparison, screen: Screen, units: UnitSystem | None = None) -> str:
    page, new = TerminalPage(screen), comparison.new
    page.line(f"Before: {_submittal(comparison.old)}", hang=2)
    page.line(f"Now: {_submittal(new)}", style="bold", hang=2)
    if comparison.former_law:
        laws = f"Before: {comparison.former_law}. Now: {law_in_full(new.report.law)}."
        page.line(f"The law has changed. {laws}", style="yellow", hang=2)
    for status, heading in HEADINGS.items():
        entries = comparison.with_status(status)
        remarks = [remark for fate, remark in comparison.remarks if fate == status]
        if entries or remarks:
            page.heading(f"{heading} ({len(entries) + len(remarks)})", _COLOURS.get(status, "green"))
        for entry in entries:
            _entry(page, entry, new, units)
        for remark in remarks:
            page.line(remark_line(remark), indent=2, hang=3)
    if not (comparison.entries or comparison.remarks):
        page.heading("Neither submittal has a correction.")
    if new.remedies_note:
        page.line(new.remedies_note, style="dim")
    _changes(page, comparison)
    page.heading(wording.verdict_sentence(new.report))
    page.line(wording.totals_sentence(new.report) + ".")
    if decided := wording.decided_sentence(new):
        page.line(decided, style="bold")
    page.line(wording.DISCLAIMER, style="dim")
    return page.text()


def _submittal(review: Review) -> str:
    return f"{wording.some([file.name for file in review.report.building.files])}: {wording.verdict_words(review)}"


def _entry(page: TerminalPage, entry: CorrectionFate, review: Review, units: UnitSystem | None) -> None:
    finding = entry.finding
    subject = element_words(finding.kind, finding.label)
    page.line(f"{entry.number}. {finding.citation.clause}  {finding.title}: {subject}", indent=2, style="bold", hang=3)
    for when, side in (("Before", entry.old), ("Now", entry.new)):
        if side:
            page.line(f"{when}: {_result(side, units)}", indent=5, hang=2)
    if entry.changes:
        page.line(f"Changed: {wording.some(entry.changes, separator='; ')}", indent=5, hang=2)
    if entry.remark:
        page.line(entry.remark, indent=5, hang=2)
    for line in wording.remedy_lines(review.remedies(finding, units)):
        page.line(line, indent=5, hang=2)


def _result(finding: Finding, units: UnitSystem | None) -> str:
    return "; ".join(filter(None, (wording.outcome_words(finding), wording.figures_sentence(finding, units))))


def _changes(page: TerminalPage, comparison: Comparison) -> None:
    changes = comparison.changes
    page.heading(f"Facts that changed ({len(changes)})")
    for change in changes[:_MOST_CHANGES]:
        page.line(change, indent=2, hang=2)
    if len(changes) > _MOST_CHANGES:
        page.line(f"... and {len(changes) - _MOST_CHANGES} more. --format json lists them all.", indent=2)
    for words, elements in (("Added", comparison.added), ("Removed", comparison.removed)):
        if elements:
            page.line(f"{words}: {wording.some(elements, 20)}", indent=2, hang=2)


def comparison_json(comparison: Comparison, units: UnitSystem | None = None) -> Json:
    def side(review: Review) -> Json:
        inputs = [{"file": file.name, "sha256": file.digest} for file in review.report.building.files]
        verdicts = {"verdict": review.report.verdict, "verdict_after_decisions": review.verdict}
        return verdicts | {"law": law_in_full(review.report.law), "inputs": inputs}

    def correction(entry: CorrectionFate) -> Json:
        return {
            "number": entry.number,
            "status": entry.status,
            **{name: getattr(entry.finding, name) for name in ("pack", "rule", "kind", "element")},
            "old": entry.old and finding_json(entry.old),
            "new": entry.new and finding_json(entry.new),
            "remark": entry.remark or None,
            "changes": entry.changes,
            "remedies": [remedy_json(remedy) for remedy in comparison.new.remedies(entry.finding, units)],
        }

    return {
        "plancheck": __version__,
        "old": side(comparison.old),
        "new": side(comparison.new),
        "totals": {status: len(comparison.with_status(status)) for status in HEADINGS},
        "corrections": [correction(entry) for entry in comparison.entries],
        "comments": [remark_json(remark) | {"status": status} for status, remark in comparison.remarks],
        "changed_facts": [vars(change) for change in comparison.changes],
        "added": comparison.added,
        "removed": comparison.removed,
    }
