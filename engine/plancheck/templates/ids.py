"""A buildingSMART IDS file: the properties that a law needs of a model, and that its shapes cannot give."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import ifcopenshell

from plancheck.buildings.readers.ifc.mapping import IfcMapping, KindForm
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.reports.formats.xml_text import legal
from plancheck.templates.needs import Gates, Need, needs

_SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3_ADD2")
_NAMESPACES = {
    "xmlns": "http://standards.buildingsmart.org/IDS",
    "xmlns:xs": "http://www.w3.org/2001/XMLSchema",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
    "xsi:schemaLocation": "http://standards.buildingsmart.org/IDS http://standards.buildingsmart.org/IDS/1.0/ids.xsd",
}
_MOST_CLAUSES = 4
_EXPORT = (
    "Export the walls, floors, floor finishes, ceilings, roofs, stairs, railings, doors, windows and the ground with "
    "their shapes, and a space for each room. Sizes that the shapes show are measured, and are not asked for here."
)


def ids_document(law: Law, mapping: IfcMapping) -> str:
    root = Element("ids", _NAMESPACES)
    info, specifications = SubElement(root, "info"), SubElement(root, "specifications")
    forms = {kind: form for kind, form in mapping.kinds.items() if form.classes or form.facts_from}
    wanted = [need for need in needs(law) if not _is_measured(need.fact, mapping.kinds.get(need.fact.kind))]  # type: ignore[call-overload]
    others = dict.fromkeys(
        law.vocabulary.words(need.fact.kind).plural for need in wanted if need.fact.kind not in forms
    )
    name = law.place.name if law.place else ", ".join(pack.id for pack in law.packs)
    _add(info, "title", f"What a model must state to be checked against {name}")
    _add(info, "description", _EXPORT + (f" Give these in a schedule: {', '.join(others)}." if others else ""))
    for kind, form in forms.items():
        own = [need for need in wanted if need.fact.kind == kind]
        if form.measured_as == "room" and own:
            _named_rooms(specifications, form)
        for gates in dict.fromkeys(need.gates for need in own):
            _specification(specifications, law, mapping, form, gates, [need for need in own if need.gates == gates])
    if not len(specifications):
        _specification_of(specifications, "The model has a project", ["IfcProject"], least=1)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _is_measured(fact: Declaration, form: KindForm | None) -> bool:
    if form is None:
        return False
    certain = (name for reading in form.readings if reading.certain for name in reading.measures)
    return not {fact.name, fact.same_as}.isdisjoint(
        (*form.measures, *form.body, *form.links, *form.fits_opening, *certain)
    )


def _is_read(fact: Declaration, form: KindForm) -> bool:
    """Whether the mapping can often tell it from names, layers or shapes."""
    stated = (name for rule in (*form.readings, *form.layers) for name in rule.facts)  # type: ignore[attr-defined]
    return fact.name in (*stated, *(name for reading in form.readings for name in (*reading.measures, *reading.counts)))


def _named_rooms(parent: Element, form: KindForm) -> None:
    specification = _specification_of(parent, "Each room is a space, named for its use", form.classes, least=1)
    advice = "Name the room for its use, as in Bedroom 2."
    attribute = SubElement(SubElement(specification, "requirements"), "attribute", instructions=advice)
    _values(attribute, "name", ["LongName"])


def _specification(
    parent: Element, law: Law, mapping: IfcMapping, form: KindForm, gates: Gates, own: list[Need]
) -> None:
    words = law.vocabulary.words(own[0].fact.kind)
    where = " and ".join(f"{fact.name} is {fact.type.show(value)}" for fact, value in gates)
    title = f"Facts of each {words.label}" + (f" where {where}" if where else "")
    specification = _specification_of(parent, title, [form.facts_from] if form.facts_from else form.classes[:1])
    for fact, value in gates:
        _property(specification[0], fact, mapping, form, [str(value).lower() if isinstance(value, bool) else value])
    requirements = SubElement(specification, "requirements")
    for need in own:
        fact, is_read = need.fact, _is_read(need.fact, form)
        facet = _property(requirements, fact, mapping, form, fact.type.choices or ())
        clauses = ", ".join(need.clauses[:_MOST_CLAUSES]) + (" and others" if len(need.clauses) > _MOST_CLAUSES else "")
        how = f" Give a measure, or text with its unit, such as {fact.type.unit.symbol}." if fact.type.unit else ""
        otherwise = " If it is left out, it is proposed from the model where it can be." * is_read
        facet.set("cardinality", "required" if need.is_certain and not is_read else "optional")
        facet.set("instructions", legal(f"{fact.question}{how} Needed for {clauses}.{otherwise}"))


def _specification_of(parent: Element, title: str, classes: Iterable[str], least: int = 0) -> Element:
    specification = SubElement(parent, "specification", name=legal(title), ifcVersion=" ".join(_SCHEMAS))
    applicability = SubElement(specification, "applicability", minOccurs=str(least), maxOccurs="unbounded")
    _values(SubElement(applicability, "entity"), "name", sorted({name for own in classes for name in _subclasses(own)}))
    return specification


def _subclasses(name: str) -> Iterator[str]:
    """IDS matches a class exactly, where the mapping takes in its subclasses."""
    yield name.upper()
    for schema in _SCHEMAS:
        with suppress(RuntimeError):
            declaration: Any = ifcopenshell.schema_by_name(schema).declaration_by_name(str(name))
            for subclass in declaration.subtypes():
                yield from _subclasses(subclass.name())


def _property(
    parent: Element, fact: Declaration, mapping: IfcMapping, form: KindForm, values: Iterable[str]
) -> Element:
    """The standard's own property where the mapping reads one, and otherwise one named for the fact."""
    places = (
        place
        for name, own in (form.nominal | form.properties).items()
        if name == fact.name
        for place in own
        if "." in place
    )
    group, _, name = next(places, f"{mapping.fact_sets[0]}.{fact.name}").partition(".")
    facet = SubElement(parent, "property", {"dataType": "IFCBOOLEAN"} if fact.type.sort == "boolean" else {})
    _values(facet, "propertySet", [group])
    _values(facet, "baseName", [name])
    _values(facet, "value", list(values))
    return facet


def _values(parent: Element, tag: str, values: list[str]) -> None:
    if len(values) == 1:
        _add(SubElement(parent, tag), "simpleValue", values[0])
    elif values:
        restriction = SubElement(SubElement(parent, tag), "xs:restriction", base="xs:string")
        for value in values:
            SubElement(restriction, "xs:enumeration", value=legal(value))


def _add(parent: Element, tag: str, text: str) -> None:
    SubElement(parent, tag).text = legal(text)
