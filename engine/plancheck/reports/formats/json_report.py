"""The report as JSON."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, cast

from plancheck.checking.audit import AuditedClaim
from plancheck.checking.coverage import DefaultUsed
from plancheck.checking.derived_values import DerivedValue
from plancheck.checking.findings import Finding
from plancheck.checking.obligations import TriggeredObligation
from plancheck.checking.outcomes import Outcome
from plancheck.checking.questions import Question
from plancheck.checking.report import Report
from plancheck.law.citations import Citation
from plancheck.law.confirmations import Confirmation
from plancheck.law.text.provisions import Pack
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.formats import json_model as model
from plancheck.reports.formats.checklist_report import checklist_json, remark_json, wording_json
from plancheck.reports.formats.proposal_listing import proposals_json
from plancheck.reviews.decisions.record import Decision, Item
from plancheck.reviews.decisions.rulings import Ruling
from plancheck.reviews.remedies.remedy import Remedy
from plancheck.reviews.review import Review, as_review
from plancheck.version import FORMAT, __version__

Json = dict[str, Any]

_ENCODER = json.JSONEncoder(indent=2, allow_nan=False)


def to_json(report: Report | Review, units: UnitSystem | None = None) -> str:
    """The report as `plancheck check --format json` prints it."""
    return "".join(json_pieces(as_review(report), units))


def json_pieces(review: Review, units: UnitSystem | None = None) -> Iterator[str]:
    """The text of `to_json` in pieces, so that the long lists are never whole in memory."""
    report = review.report
    long_lists: dict[str, Iterator[object]] = {
        "findings": map(finding_json, report.each_finding(*Outcome)),
        "values": map(_value, report.each_value()),
    }
    for at, (key, content) in enumerate(_outline(review, units).items()):
        yield f'{"," if at else "{"}\n  "{key}": '
        yield from _listed(long_lists[key]) if key in long_lists else (_nested(content, 1),)
    yield "\n}\n"


def _listed(items: Iterator[object]) -> Iterator[str]:
    opening = "["
    for item in items:
        yield f"{opening}\n    {_nested(item, 2)}"
        opening = ","
    yield "[]" if opening == "[" else "\n  ]"


def _nested(content: object, depth: int) -> str:
    return _ENCODER.encode(content).replace("\n", "\n" + "  " * depth)


def dump(content: Mapping[str, object]) -> str:
    return _ENCODER.encode({"format": FORMAT, **content}) + "\n"


def _outline(review: Review, units: UnitSystem | None = None) -> model.Report:
    """The report with its long lists empty. `verdict` and `totals` stay the engine's own."""
    report = review.report
    law, project, place = report.law, report.building.project, report.law.place
    return {
        "format": FORMAT,
        "verdict": report.verdict,
        "verdict_after_decisions": review.verdict,
        "totals": cast(model.Totals, {**report.totals, "provisional": sum(report.provisional_totals.values())}),
        "passes_that_may_not_apply": report.passes_that_may_not_apply,
        "plancheck": __version__,
        "project": {"name": project.name, **project.details},
        "scope": [scope.id for scope in report.scopes],
        "jurisdiction": {"id": place.id, "name": place.name, "sha256": place.digest} if place else None,
        "date": law.date.isoformat() if law.date else None,
        "packs": [pack_json(pack) for pack in law.packs],
        "used_packs": [pack_json(pack) for pack in law.used_packs],
        "inputs": [{"file": file.name, "sha256": file.digest} for file in report.building.files],
        "findings": [],
        "questions": [_question(question) for question in report.questions],
        "proposals": proposals_json(report.building),
        "values": [],
        "claims": [_claim(claim) for claim in report.claims],
        "obligations": [_obligation(obligation) for obligation in report.obligations],
        "defaults": [_default(default) for default in report.defaults],
        "confirmations": [_confirmation(entry) for entry in law.confirmed.values()],
        "notes": report.notes,
        "not_checked": [
            {"owner": item.owner, "clause": item.clause, "about": item.about} for item in report.not_checked
        ],
        "round": review.round,
        "corrections": [_correction(review, item.number, item.finding, units) for item in review.corrections],
        "remedies_note": review.remedies_note or None,
        "decisions": _decisions(review),
        "comments": [remark_json(remark) for remark in review.remarks],
        "checklist": checklist_json(review) if review.uses_checklist else None,
    }


def _item(item: Item | Finding) -> model.Item:
    return {"pack": item.pack, "rule": item.rule, "kind": item.kind, "element": item.element}


def _correction(review: Review, number: int, finding: Finding, units: UnitSystem | None) -> model.Correction:
    remedies = [remedy_json(remedy) for remedy in review.remedies(finding, units)]
    return {"number": number, **_item(finding), "remedies": remedies, **wording_json(review.wording(finding))}


def remedy_json(remedy: Remedy) -> model.Remedy:
    return {
        "kind": remedy.kind,
        "element": remedy.element,
        "label": remedy.label,
        "fact": remedy.fact,
        "value": remedy.value,
        "relation": remedy.relation or None,
        "exception": remedy.exception,
        "provisional": remedy.provisional,
        "breaks": [_item(finding) for finding in remedy.breaks],
        "opens": [_item(finding) for finding in remedy.opens],
        "text": remedy.text,
    }


def _decisions(review: Review) -> list[model.Decision]:
    standing = {id(ruling.decision): ruling for ruling in review.rulings}
    return [_decision(decision, standing.get(id(decision))) for decision in review.record.decisions]


def _decision(decision: Decision, ruling: Ruling | None) -> model.Decision:
    """One that a later entry replaced, and a withdrawal itself, are `past`."""
    return {
        **_item(decision.item),
        "decision": decision.action,
        "by": decision.by,
        "date": decision.date.isoformat(),
        "reason": decision.reason,
        "status": ruling.status if ruling else "past",
        "changes": ruling.changes if ruling else (),
    }


def _question(question: Question) -> model.Question:
    return {
        "kind": question.kind,
        "name": question.name,
        "about": question.about,
        "expects": question.expects,
        "elements": question.elements,
        "labels": question.labels,
        "clauses": question.clauses,
    }


def _value(value: DerivedValue) -> model.Value:
    return {
        "pack": value.pack,
        "kind": value.kind,
        "element": value.element,
        "name": value.name,
        "about": value.about,
        "value": value.value,
        "unit": value.unit,
        "citation": citation_json(value.citation),
    }


def _default(default: DefaultUsed) -> model.Default:
    return {
        "kind": default.kind,
        "name": default.name,
        "about": default.about,
        **value_json(default.value),
        "elements": default.elements,
    }


def _confirmation(entry: Confirmation) -> model.Confirmation:
    return {
        "rule": entry.rule,
        "by": entry.by,
        "date": entry.date.isoformat(),
        "printing": entry.printing,
        "digest": entry.digest,
    }


def pack_json(pack: Pack) -> model.Pack:
    return {
        "id": pack.id,
        "title": pack.title,
        "document": pack.document,
        "edition": pack.edition,
        "standing": pack.standing,
        "sha256": pack.digest,
    }


def citation_json(citation: Citation) -> model.Citation:
    return {
        "document": citation.document,
        "edition": citation.edition,
        "clause": citation.clause,
        "own_check": citation.is_own_check,
        "standing": citation.standing,
        "amended_by": citation.amended_by,
        "amendments": [
            {"by": item.by, "from": str(item.since) if item.since else None} for item in citation.amendments
        ],
    }


def value_json(value: Quantity | bool | str) -> model.Figure:
    if isinstance(value, Quantity):
        return {"value": value.value, "unit": value.unit or None}
    return {"value": value, "unit": None}


def _optional(value: Quantity | bool | str | None) -> model.Figure | None:
    return None if value is None else value_json(value)


def finding_json(finding: Finding) -> model.Finding:
    figures = finding.figures
    return {
        "pack": finding.pack,
        "rule": finding.rule,
        "title": finding.title,
        "kind": finding.kind,
        "element": finding.element,
        "label": finding.label,
        "outcome": finding.outcome,
        "provisional": finding.provisional,
        "may_not_apply": finding.may_not_apply,
        "rests_on_proposal": finding.proposed,
        "missing": finding.missing,
        "citation": citation_json(finding.citation),
        "provided": _optional(finding.provided),
        "limit": _optional(finding.limit),
        "comparison": figures.operator or None if figures else None,
        "margin": _optional(figures.margin if figures else None),
        "utilisation": figures.utilisation if figures else None,
        "reason": finding.reason or None,
        "notes": finding.notes,
    }


def _claim(claim: AuditedClaim) -> model.Claim:
    return {
        "pack": claim.pack,
        "kind": claim.kind,
        "element": claim.element,
        "name": claim.name,
        "status": claim.status,
        "written": claim.written,
        "factor": claim.factor,
        "flatters": claim.flatters,
        "remark": claim.remark,
        "claimed": value_json(claim.claimed),
        "computed": _optional(claim.computed),
        "unit_slip": claim.unit_slip or None,
        "source": str(claim.source),
        "citation": citation_json(claim.citation),
    }


def _obligation(obligation: TriggeredObligation) -> model.Obligation:
    return {
        "pack": obligation.pack,
        "id": obligation.id,
        "title": obligation.title,
        "category": obligation.category,
        "provisional": obligation.provisional,
        "kind": obligation.kind,
        "elements": obligation.elements,
        "missing": obligation.missing,
        "status": "required" if obligation.required else "may_be_required",
        "citation": citation_json(obligation.citation),
        "chain": [{"id": x.id, "title": x.title, "citation": citation_json(x.citation)} for x in obligation.chain],
    }
