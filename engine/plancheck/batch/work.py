"""What a worker does with a few buildings."""

import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from plancheck.authoring.diff.pairing import paired
from plancheck.batch.law_delivery import Address, DeliveredLibrary, LawWanted, SentLaw
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.errors import InputError
from plancheck.law.model import Law, Rule
from plancheck.projects import Choice, check_files

Row = dict[str, Any]
"""One building's result, ready to be written as JSON."""

_LAWS_KEPT = 64
_threads = threading.local()


@dataclass(frozen=True)
class Job:
    folder: Path
    choices: tuple[Choice, ...]
    """The law to check against: one choice for `batch`, and two for `impact`."""
    pack_ids: tuple[str, ...]
    jurisdiction_ids: tuple[str, ...]


class Done(NamedTuple):
    rows: list[Row]
    used: set[Address]


def check_chunk(job: Job, names: Sequence[str], sent: Mapping[Address, SentLaw]) -> Done | set[Address]:
    """The results, or the addresses of the law that is missing."""
    if getattr(_threads, "job", None) != job or _threads.library.laws_kept > _LAWS_KEPT:
        _threads.job = job
        _threads.library = DeliveredLibrary({"pack": job.pack_ids, "jurisdiction": job.jurisdiction_ids})
    library = _threads.library
    library.sent, library.used = sent, set()
    rows, missing = [], set()
    for name in names:
        try:
            reports = [check_files([job.folder / name], choice, library) for choice in job.choices]
            rows.append({"building": name} | (_summary(*reports) if len(reports) == 1 else _changes(*reports)))
        except LawWanted as wanted:
            missing.add(wanted.args[0])
        except InputError as error:
            rows.append(error_row(name, str(error).replace(f"{job.folder}/", "")))
        except Exception as fault:
            rows.append(error_row(name, f"A fault in plancheck stopped this check: {fault!r}"))
    return missing or Done(rows, library.used)


def error_row(name: str, message: str) -> Row:
    return {"building": name, "error": message}


def _summary(report: Report) -> Row:
    failures = [
        {"rule": item.rule, "clause": item.citation.clause, "element": item.element, "provisional": item.provisional}
        for item in report.findings_with(Outcome.FAIL)
    ]
    return {"verdict": report.verdict.value, "totals": {**report.totals}, "failures": failures}


@lru_cache(maxsize=16)
def _rule_pairs(old: Law, new: Law) -> list[tuple[Rule | None, Rule | None]]:
    return paired(old.rules, new.rules)


def _outcomes(report: Report, rule: Rule | None) -> dict[str, Outcome]:
    evaluation = report.evaluation
    return dict(zip(evaluation.positions(rule.kind), evaluation.outcomes(rule), strict=True)) if rule else {}


def _changes(old: Report, new: Report) -> Row:
    changes = []
    for old_rule, new_rule in _rule_pairs(old.law, new.law):
        before, after = _outcomes(old, old_rule), _outcomes(new, new_rule)
        rule = new_rule or old_rule
        for element in {**before, **after}:
            was, now = before.get(element), after.get(element)
            # A rule that is not in force and one that does not apply come to the same for a building.
            if rule and (was or Outcome.NOT_APPLICABLE) != (now or Outcome.NOT_APPLICABLE):
                changes.append(
                    {"rule": rule.id, "clause": rule.citation.clause, "element": element}
                    | {"before": was or "not_in_force", "after": now or "not_in_force"}
                )
    return {"verdict_before": old.verdict.value, "verdict_after": new.verdict.value, "changes": changes}
