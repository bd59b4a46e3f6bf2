"""Hands the results of analyses back as facts of the building."""

from collections.abc import Sequence
from pathlib import Path

from plancheck.analysis.running import Analysis
from plancheck.buildings.model import Building
from plancheck.documents.files import write_atomically
from plancheck.documents.nodes import Text
from plancheck.documents.yaml_text import write_yaml
from plancheck.errors import Source, refuse
from plancheck.version import FORMAT

_HEADING = "# Written by plancheck analyse. Give it to plancheck check with the building's other files.\n"


def peak_text(analysis: Analysis) -> str:
    return analysis.gives.type.show_decimal(analysis.result.peak[1], digits=3)


def with_peaks(building: Building, analyses: Sequence[Analysis]) -> Building:
    for analysis in analyses:
        fact, text = analysis.gives, Text(peak_text(analysis), Source("the analysis"))
        element = building.by_kind_and_id()[analysis.element.kind, analysis.element.id]
        building = building.with_element(element.with_fact(fact.name, fact.read(text), text))
    return building


def save_peaks(path: Path, analyses: Sequence[Analysis]) -> None:
    """The facts that each peak rests on go with it, so that a changed wall contradicts its old result."""
    if path.exists() and not path.read_bytes().startswith(_HEADING.encode()):
        raise refuse(
            Source(str(path)), "This file holds something other than earlier peaks.", "Give --save a new name."
        )
    elements: dict[str, dict[str, dict[str, str]]] = {}
    for analysis in analyses:
        facts = elements.setdefault(analysis.element.kind, {}).setdefault(str(analysis.element.id), {})
        facts |= {name: str(text) for name, text in analysis.facts.items()} | {analysis.gives.name: peak_text(analysis)}
    text = write_yaml({"format": FORMAT, "elements": elements})
    write_atomically(path, (_HEADING + text).encode())
