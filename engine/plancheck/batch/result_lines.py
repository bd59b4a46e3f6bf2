"""Writes one building's result as text, JSON Lines or CSV."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from typing import Literal

from plancheck.batch.work import Row
from plancheck.checking.outcomes import Outcome
from plancheck.documents.scalars import spaced
from plancheck.reports.content.wording import some
from plancheck.reports.formats.spreadsheet_text import as_text
from plancheck.reports.formats.terminal import printable
from plancheck.version import FORMAT

RowFormat = Literal["text", "jsonl", "csv"]

_CHANGE_KEYS = ("rule", "clause", "element", "before", "after")
_BATCH_COLUMNS = ("building", "verdict", *Outcome, "failed_clauses", "error")
_IMPACT_COLUMNS = ("building", "verdict_before", "verdict_after", *_CHANGE_KEYS, "error")


def is_affected(row: Row) -> bool:
    return bool(row["changes"]) or row["verdict_before"] != row["verdict_after"]


def header(format: RowFormat, is_impact: bool) -> str:
    return _csv([_IMPACT_COLUMNS if is_impact else _BATCH_COLUMNS]) if format == "csv" else ""


def row_text(row: Row, format: RowFormat, is_impact: bool) -> str:
    """An impact leaves out the buildings for which nothing changes."""
    if "changes" in row and not is_affected(row):
        return ""
    if format == "jsonl":
        return json.dumps({"format": FORMAT} | row) + "\n"
    if format == "text":
        return "".join(printable(line) + "\n" for line in _lines(row))
    columns = _IMPACT_COLUMNS if is_impact else _BATCH_COLUMNS
    flat = row | row.get("totals", {}) | {"failed_clauses": "; ".join(_failed_clauses(row))}
    return _csv([(flat | change).get(column, "") for column in columns] for change in row.get("changes") or [{}])


def transition(change: Row) -> str:
    return spaced(f"{change['before']} -> {change['after']}")


def _failed_clauses(row: Row) -> list[str]:
    return list(
        dict.fromkeys(item["clause"] + " provisionally" * item["provisional"] for item in row.get("failures", ()))
    )


def _lines(row: Row) -> list[str]:
    if "error" in row:
        return [f"{row['building']}: not checked", *(f"  {line}" for line in row["error"].splitlines()[:5])]
    if "verdict" in row:
        failed = _failed_clauses(row)
        return [f"{row['building']}: {spaced(row['verdict'])}" + (f" ({some(failed)})" if failed else "")]
    verdicts = " -> ".join(dict.fromkeys((spaced(row["verdict_before"]), spaced(row["verdict_after"]))))
    return [
        f"{row['building']}: {verdicts}",
        *(f"  {c['clause']} [{c['rule']}], {c['element']}: {transition(c)}" for c in row["changes"]),
    ]


def _csv(rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    csv.writer(buffer).writerows([as_text(str(cell)) for cell in row] for row in rows)
    return buffer.getvalue()
