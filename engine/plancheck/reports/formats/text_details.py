"""A derivation, and the facts that were read, for a terminal."""

from collections.abc import Sequence

from plancheck.buildings.model import Building, element_words
from plancheck.checking.derivation import Derivation, Step
from plancheck.law.model import Law
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.wording import figures_sentence, outcome_words
from plancheck.reports.formats.terminal import Screen, TerminalPage


def derivations_text(derivations: Sequence[Derivation], screen: Screen, units: UnitSystem | None) -> str:
    page = TerminalPage(screen)
    for derivation in derivations:
        finding = derivation.finding
        page.heading(f"{element_words(finding.kind, finding.label)}, {finding.rule}: {outcome_words(finding)}")
        page.line(finding.title)
        page.line(finding.citation, style="dim")
        if derivation.inputs:
            page.heading("Inputs")
        for item in derivation.inputs:
            own = (item.kind, item.element) == (finding.kind, finding.element)
            name = item.name if own else f"{item.name} of {element_words(item.kind, item.label)}"
            written = f", written {item.written}" if item.written not in ("", item.value) else ""
            page.line(f"{name} = {item.value}  ({item.origin}{written})", indent=2, hang=2)
        if derivation.steps:
            page.heading("Working")
        for step in derivation.steps:
            _step(page, step, step.name if step.element == finding.label else f"{step.name} of {step.element}")
        if derivation.conditions:
            page.heading("Rule")
        for step in derivation.conditions:
            page.line(f"{step.name}: {step.formula}", indent=2, hang=4)
            page.line(f"{step.filled}  ->  {step.result}", indent=4, hang=2)
        page.heading(f"Result: {outcome_words(finding)}")
        missing = f"Missing: {', '.join(finding.missing)}" if finding.missing else ""
        for remark in filter(None, (figures_sentence(finding, units), missing, finding.reason, derivation.note)):
            page.line(remark, indent=2)
    return page.text().lstrip("\n")


def _step(page: TerminalPage, step: Step, name: str) -> None:
    page.line(f"{name} = {step.formula}", indent=2, hang=4)
    for text in dict.fromkeys((step.filled, step.result)):
        if text != step.formula:
            page.line(f"= {text}", indent=4, hang=2)
    page.line(f"{step.citation}{' (unconfirmed)' if step.unconfirmed else ''}", indent=4, style="dim")


def facts_text(law: Law, building: Building, screen: Screen, units: UnitSystem | None) -> str:
    page = TerminalPage(screen)
    for kind, elements in building.elements.items():
        facts = law.vocabulary.kinds[kind]
        for element in (element for element in elements if element.source or element.facts):
            page.heading(element_words(kind, element.label) + (f"  [{element.id}]" if element.from_ifc else ""))
            for name, cell in element.facts.items():
                value = facts[name].type.show(cell, units, digits=6)
                page.line(f"{name} = {value}  ({element.stated[name].source})", indent=2, hang=2)
    if building.notes:
        page.heading("Notes")
    for note in building.notes:
        page.line(note, indent=2, hang=2)
    return page.text().lstrip("\n")
