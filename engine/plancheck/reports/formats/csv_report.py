"""One row for each finding, for a spreadsheet."""

import csv
import io

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.provenance import provenance_lines
from plancheck.reports.content.worded_findings import worded_finding
from plancheck.reports.content.wording import standing_lines
from plancheck.reports.formats.spreadsheet_text import as_text
from plancheck.reviews.review import Review

COLUMNS = (
    *("correction", "outcome", "provisional", "clause", "title", "kind", "element", "label"),
    *("subject", "provided", "relation", "limit", "margin", "unit", "utilisation"),
    *("missing", "reason", "facts", "remedies", "decision", "pack", "rule", "citation", "report"),
)

Row = dict[str, str | float | None]


def csv_report(review: Review, units: UnitSystem | None = None) -> bytes:
    buffer = io.StringIO()
    writer = csv.DictWriter(buffer, COLUMNS)
    writer.writeheader()
    rows = (_row(review, finding, units) for finding in review.report.findings)
    # What describes the whole report sits in one cell, so that every row is a finding and can be counted as one.
    about = f"{' '.join(standing_lines(review))} Made by {'; '.join(provenance_lines(review.report))}"
    writer.writerow(_guarded(next(rows, {}) | {"report": about}))
    writer.writerows(map(_guarded, rows))
    # Without the byte-order mark, Excel reads the file in the machine's own code page.
    return buffer.getvalue().encode("utf-8-sig")


def _guarded(row: Row) -> Row:
    return {name: as_text(cell) if isinstance(cell, str) else cell for name, cell in row.items()}


def _row(review: Review, finding: Finding, units: UnitSystem | None) -> Row:
    row: Row = {
        name: getattr(finding, name) for name in ("title", "kind", "element", "label", "reason", "pack", "rule")
    }
    ruling = review.ruling(finding)
    row |= {
        "correction": review.number(finding),
        "outcome": finding.outcome.value,
        "provisional": "yes" if finding.provisional else "no",
        "clause": finding.citation.clause,
        "citation": str(finding.citation),
        "missing": "; ".join(finding.missing),
        "decision": ruling.sentence if ruling else "",
    }
    if figures := finding.figures:
        row |= {"subject": figures.subject, "relation": figures.relation, "utilisation": figures.utilisation}
        for name, quantity in {"provided": figures.provided, "limit": figures.limit, "margin": figures.margin}.items():
            if quantity:
                converted = quantity.in_system(units)
                row |= {name: converted.value, "unit": converted.unit}
    if finding.outcome is Outcome.FAIL:
        words = worded_finding(review, finding, units)
        row |= {"facts": "; ".join(map(str, words.facts)), "remedies": " | ".join(words.remedies)}
    return row
