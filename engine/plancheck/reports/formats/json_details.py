"""The facts that were read, and a finding's derivation, as JSON."""

from math import isfinite

from plancheck.buildings.model import Building
from plancheck.checking.derivation import Derivation, Step
from plancheck.expressions.types import Cell, Type
from plancheck.law.model import Law
from plancheck.quantities.ranges import Range
from plancheck.reports.formats.json_report import Json, citation_json, finding_json, value_json


def facts_json(law: Law, building: Building) -> Json:
    facts = [
        {"kind": kind, "element": element.id, "label": element.label, "name": name}
        | value_json(law.vocabulary.kinds[kind][name].type.public(cell))
        | {"written": element.stated[name], "source": str(element.stated[name].source)}
        | {"proposed": name in element.proposals, "range": _range(cell, law.vocabulary.kinds[kind][name].type)}
        for kind, elements in building.elements.items()
        for element in elements
        for name, cell in element.facts.items()
    ]
    return {"facts": facts, "notes": building.notes}


def _range(cell: Cell, kind: Type) -> Json | None:
    if not isinstance(cell, Range):
        return None
    low, high = (value_json(kind.public(end))["value"] if isfinite(end) else None for end in (cell.low, cell.high))
    ends = {"includes_least": cell.includes_low, "includes_most": cell.includes_high}
    return {"at_least": low, "at_most": high, "unit": kind.unit.symbol if kind.unit else None, **ends}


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
