"""Form fields, drawn from the vocabulary."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.buildings.model import Element
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.errors import Refusal
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import Declaration
from plancheck.reports.content.provenance import short_source
from plancheck.reviews.checklist.asking import as_asked_now
from plancheck.templates.building_file import asked_facts, guidance
from plancheck.web.forms import EVERY, FACT, key

_MOST_ELEMENTS = 24

Typed = Mapping[str, str]
"""What a refused form held, by field."""


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    value: str
    options: Mapping[str, str]
    """Empty for free text."""
    expects: str = ""
    hint: str = ""
    fault: str = ""
    saved: str = ""
    stated: str = ""
    """What holds if the field is left blank."""


def element_fields(
    report: Report, kind: str, element: Element | None, saved: Mapping[str, str], typed: Typed
) -> list[Field]:
    """The facts that the law checks, and any other that has an answer."""
    asked = _not_waiting(report, kind, element) | saved.keys()
    asked |= set(report.law.site_values if kind == "site" else ())
    fields = []
    facts = report.law.vocabulary.kinds[kind]
    order = dict.fromkeys([*(name for of, name in report.first_questions.facts if of == kind), *facts])
    for fact in (report.law.vocabulary.as_asked(facts[name]) for name in order if name in asked):
        hint = spaced(guidance(fact).replace(f" ({fact.expects}).", "."))
        stated = element.stated.get(fact.name) if element and fact.name not in saved else None
        if fact.name in saved:
            hint += f" Your saved answer: {saved[fact.name]}."
        elif stated:
            hint += f" Stated in {short_source(stated.source)}."
        id = element.id if element else EVERY
        field = _field(report, fact, id, fact.label, typed, saved.get(fact.name, ""), hint)
        fields.append(replace(field, stated=f"As stated: {stated}" if stated else ""))
    return fields


def _not_waiting(report: Report, kind: str, element: Element | None) -> set[str]:
    """Where some facts are asked first, the others join them as they come to be needed."""
    first = {name for of, name in report.first_questions.facts if of == kind}
    if not first:
        return {fact.name for fact in asked_facts(report.law).get(kind, ())}
    if element is None:
        return first
    gaps = (gap for each in as_asked_now(report, report.findings_with(Outcome.NEEDS_INFO)) for gap in each.gaps)
    needed = {gap.name for gap in gaps if (gap.kind, gap.element) == (kind, element.id)}
    is_answered = first.isdisjoint(needed)
    return first | element.stated.keys() | (needed if is_answered else set())


def _field(
    report: Report, fact: Declaration, element: str, label: str, typed: Typed, saved: str = "", hint: str = ""
) -> Field:
    name = FACT + key(fact.kind, element, fact.name)
    value, options, fault = typed.get(name, saved), _options(report, fact), ""
    try:
        if not leaves_unknown(fact, value):
            fact.read(value)
    except Refusal as refusal:
        fault = str(refusal)
    if options and value:
        options.setdefault(value, value)
    expects = f"number and unit ({fact.expects})" if fact.type.unit else fact.expects
    return Field(name, label, value, options, expects, hint, fault, saved)


def _options(report: Report, fact: Declaration) -> dict[str, str]:
    if fact.type.sort == "boolean":
        return {"yes": "yes", "no": "no"}
    if fact.type.sort == "reference":
        targets = report.building.elements.get(fact.type.kind, ())
        return {} if len(targets) > _MOST_ELEMENTS else {e.id: e.label for e in targets} | {"none": "none"}
    return {str(choice): str(choice) for choice in fact.type.choices or ()}


def kinds_to_describe(report: Report) -> list[str]:
    kinds = dict.fromkeys((*asked_facts(report.law), *report.building.elements))
    return sorted(kinds, key=lambda kind: kind not in SINGLE_KINDS)
