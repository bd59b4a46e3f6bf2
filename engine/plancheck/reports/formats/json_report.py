"""The report, the facts and a derivation as JSON."""

import json
from dataclasses import asdict
from typing import Any

from plancheck.buildings.model import Building
from plancheck.checking.audit import AuditedClaim
from plancheck.checking.derivation import Derivation, Step
from plancheck.checking.findings import Finding
from plancheck.checking.obligations import TriggeredObligation
from plancheck.checking.report import Report
from plancheck.law.citations import Citation
from plancheck.law.model import Law
from plancheck.law.text.provisions import Pack
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.formats.checklist_report import checklist_json, remark_json, wording_json
from plancheck.reports.formats.proposal_listing import proposals_json
from plancheck.reviews.decisions.record import Item
from plancheck.reviews.remedies.proposing import Remedy
from plancheck.reviews.review import Review, as_review
from plancheck.version import FORMAT, __version__

Json = dict[str, Any]


def to_json(report: Report | Review, units: UnitSystem | None = None) -> str:
    """The report as `plancheck check --format json` prints it."""
    return dump(review_json(as_review(report), units))


def dump(content: Json) -> str:
    return json.dumps({"format": FORMAT} | content, indent=2, allow_nan=False) + "\n"


def review_json(review: Review, units: UnitSystem | None = None) -> Json:
    """`verdict`, `totals` and `findings` stay the engine's own."""
    verdicts = {"verdict": review.report.verdict, "verdict_after_decisions": review.verdict}
    corrections = [
        {"number": correction.number, **Item.of(correction.finding)._asdict()}
        | {"remedies": [remedy_json(remedy) for remedy in review.remedies(correction.finding, units)]}
        | wording_json(review.wording(correction.finding))
        for correction in review.corrections
    ]
    return {
        **verdicts,
        **report_json(review.report),
        "round": review.round,
        "corrections": corrections,
        "remedies_note": review.remedies_note or None,
        "decisions": _decisions(review),
        "comments": [remark_json(remark) for remark in review.remarks],
        "checklist": checklist_json(review) if review.uses_checklist else None,
    }


def remedy_json(remedy: Remedy) -> Json:
    return vars(remedy) | {
        "relation": remedy.relation or None,
        "breaks": [Item.of(finding)._asdict() for finding in remedy.breaks],
        "opens": [Item.of(finding)._asdict() for finding in remedy.opens],
    }


def _decisions(review: Review) -> list[Json]:
    """The whole history. One that a later entry replaced, and a withdrawal itself, are `past`."""
    standing = {id(ruling.decision): ruling for ruling in review.rulings}
    found = []
    for decision in review.record.decisions:
        ruling = standing.get(id(decision))
        signed = {"by": decision.by, "date": decision.date.isoformat(), "reason": decision.reason}
        status = {"status": ruling.status if ruling else "past", "changes": ruling.changes if ruling else ()}
        found.append({**decision.item._asdict(), "decision": decision.action, **signed, **status})
    return found


def report_json(report: Report) -> Json:
    law, project = report.law, report.building.project
    return {
        "verdict": report.verdict,
        "totals": {**report.totals, "provisional": sum(report.provisional_totals.values())},
        "plancheck": __version__,
        "project": {"name": project.name, **project.details},
        "scope": [scope.id for scope in report.scopes],
        "jurisdiction": {"id": law.place.id, "name": law.place.name, "sha256": law.place.digest} if law.place else None,
        "date": law.date.isoformat() if law.date else None,
        "packs": [pack_json(pack) for pack in law.packs],
        "used_packs": [pack_json(pack) for pack in law.used_packs],
        "inputs": [{"file": file.name, "sha256": file.digest} for file in report.building.files],
        "findings": [finding_json(finding) for finding in report.findings],
        "questions": [asdict(question) for question in report.questions],
        "proposals": proposals_json(report.building),
        "values": [vars(value) | {"citation": citation_json(value.citation)} for value in report.values],
        "claims": [_claim(claim) for claim in report.claims],
        "obligations": [_obligation(obligation) for obligation in report.obligations],
        "defaults": [vars(default) | value_json(default.value) for default in report.defaults],
        "confirmations": [vars(entry) | {"date": entry.date.isoformat()} for entry in law.confirmed.values()],
        "notes": report.notes,
        "not_checked": [asdict(omission) for omission in report.not_checked],
    }


def pack_json(pack: Pack) -> Json:
    names = ("id", "title", "document", "edition", "standing")
    return {name: getattr(pack, name) for name in names} | {"sha256": pack.digest}


def citation_json(citation: Citation) -> Json:
    return {
        "document": citation.document,
        "edition": citation.edition,
        "clause": citation.clause,
        "own_check": citation.is_own_check,
        "standing": citation.standing,
        "amended_by": citation.amended_by,
        "amendments": [{"by": item.by, "from": item.since and item.since.isoformat()} for item in citation.amendments],
    }


def value_json(value: Quantity | bool | str) -> Json:
    if isinstance(value, Quantity):
        return {"value": value.value, "unit": value.unit or None}
    return {"value": value, "unit": None}


def _optional(value: Quantity | bool | str | None) -> Json | None:
    return None if value is None else value_json(value)


def finding_json(finding: Finding) -> Json:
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
        "rests_on_proposal": finding.proposed,
        "missing": finding.missing,
        "citation": citation_json(finding.citation),
        "provided": _optional(finding.provided),
        "limit": _optional(finding.limit),
        "comparison": (figures and figures.operator) or None,
        "margin": _optional(figures.margin if figures else None),
        "utilisation": figures.utilisation if figures else None,
        "reason": finding.reason or None,
        "notes": finding.notes,
    }


def _claim(claim: AuditedClaim) -> Json:
    names = ("pack", "kind", "element", "name", "status", "written", "factor", "flatters", "remark")
    return {name: getattr(claim, name) for name in names} | {
        "claimed": value_json(claim.claimed),
        "computed": _optional(claim.computed),
        "unit_slip": claim.unit_slip or None,
        "source": str(claim.source),
        "citation": citation_json(claim.citation),
    }


def _obligation(obligation: TriggeredObligation) -> Json:
    names = ("pack", "id", "title", "category", "provisional", "kind", "elements", "missing")
    return {name: getattr(obligation, name) for name in names} | {
        "status": "required" if obligation.required else "may_be_required",
        "citation": citation_json(obligation.citation),
        "chain": [vars(link) | {"citation": citation_json(link.citation)} for link in obligation.chain],
    }


def facts_json(law: Law, building: Building) -> Json:
    facts = [
        {"kind": kind, "element": element.id, "label": element.label, "name": name}
        | value_json(law.vocabulary.kinds[kind][name].type.public(cell))
        | {"written": element.stated[name], "source": str(element.stated[name].source)}
        | {"proposed": name in element.proposals}
        for kind, elements in building.elements.items()
        for element in elements
        for name, cell in element.facts.items()
    ]
    return {"facts": facts, "notes": building.notes}


def derivation_json(derivation: Derivation) -> Json:
    def step_json(step: Step) -> Json:
        return vars(step) | {"citation": citation_json(step.citation)}

    return {
        "finding": finding_json(derivation.finding),
        "inputs": [vars(item) | {"source": item.source and str(item.source)} for item in derivation.inputs],
        "steps": [step_json(step) for step in derivation.steps],
        "conditions": [step_json(step) for step in derivation.conditions],
        "note": derivation.note or None,
    }
