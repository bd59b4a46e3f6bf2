"""Reads a building's YAML or JSON file."""

from pathlib import Path

from pydantic import field_validator

from plancheck.buildings.draft import Draft, DraftElement, DrawnTable
from plancheck.buildings.model import Claim, Project, Rereading
from plancheck.buildings.readers.earlier_rounds import EarlierRoundsForm, read_earlier_rounds
from plancheck.buildings.readers.measurements import MeasurementForm, PlaceForm, place_measurement
from plancheck.documents.forms import Day, Form, Keys, OneOrMore, Scalar, empty, scalar, validate
from plancheck.documents.nodes import Section, Text, source_of
from plancheck.documents.scalars import plain_name, says_unknown
from plancheck.errors import Problems, Refusal, Source, quoted
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import ELEMENT_KEYS

_DETAILS = ("address", "applicant", "permit_number", "about")


class ProjectForm(Form):
    name: Scalar | None = None
    permit_date: Day | None = None
    packs: OneOrMore[Scalar] = empty(list)
    jurisdiction: Scalar | None = None
    address: Scalar | None = None
    applicant: Scalar | None = None
    permit_number: Scalar | None = None
    about: Scalar | None = None
    files: OneOrMore[Scalar] = empty(list)
    climate_table: Scalar | None = None
    ifc_mapping: Scalar | None = None
    scope: OneOrMore[Scalar] = empty(list)
    partly_listed: OneOrMore[Scalar] = empty(list)

    @field_validator("name", "permit_date", *_DETAILS, mode="before")
    @classmethod
    def _blank_is_left_out(cls, node: object) -> object:
        return None if isinstance(node, Text) and not node.strip() else node


class DrawnTableForm(PlaceForm):
    kind: Scalar | None = None


class RereadingForm(Form):
    kind: Scalar
    element: Scalar
    fact: Scalar
    value: Scalar
    in_place_of: Scalar


class BuildingForm(Form):
    project: ProjectForm | None = None
    site: Keys | None = None
    building: Keys | None = None
    types: dict[Scalar, Keys | None] = empty(dict)
    elements: Keys | None = None
    model: dict[Scalar, Scalar] = empty(dict)
    schedules: Keys | None = None
    drawn_tables: list[DrawnTableForm] = empty(list)
    measured: list[MeasurementForm] = empty(list)
    reread: list[RereadingForm] | None = None
    typed_on: dict[Scalar, list[Scalar]] = empty(dict)
    earlier_rounds: EarlierRoundsForm | None = None
    accepted: dict[Scalar, dict[Scalar, Keys]] = empty(dict)


def read_project_file(document: Section, folder: Path) -> Draft:
    form = validate(BuildingForm, document)
    draft = Draft(
        _project(form.project, folder) if form.project else Project(folder=folder), schedule_names=form.schedules
    )
    draft.corrections = form.model
    # With its last entry deleted, the list is empty. Were it taken as left out, every answer would count as meant.
    if "reread" in map(plain_name, document):
        entries = ((getattr(each, key).strip() for key in Rereading._fields) for each in form.reread or ())
        draft.rereadings = frozenset(Rereading(*texts) for texts in entries)
    if form.earlier_rounds:
        read_earlier_rounds(draft, form.earlier_rounds)
    problems = Problems()
    for kind in SINGLE_KINDS:
        if section := getattr(form, kind):
            draft.elements.append(_element(Text(kind, section.source), kind, section, section.source, problems))
    for name, facts in form.types.items():
        draft.types[name] = _texts(facts, name.source, problems)
    for spelling, listed in (form.elements or {}).items():
        kind_name = Text(spelling, source_of(spelling, document.source))
        with problems.gathering(kind_name.source, kind_name):
            _read_kind(kind_name, listed, draft, problems)
    for accepted_kind, by_element in form.accepted.items():
        for name, values in by_element.items():
            draft.accepted.append(DraftElement(accepted_kind, name, name.source, _texts(values, name.source, problems)))
    for table in form.drawn_tables:
        with problems.gathering(table.page.source):
            draft.drawn_tables.append(_drawn_table(table))
    for measurement in form.measured:
        with problems.gathering(measurement.page.source):
            place_measurement(draft, measurement)
    problems.raise_any()
    return draft


def _drawn_table(form: DrawnTableForm) -> DrawnTable:
    return DrawnTable(str(form.file), *form.place("A drawn table"), str(form.kind or ""), form.page.source)


def _project(form: ProjectForm, folder: Path) -> Project:
    details = {key: str(text).strip() for key in _DETAILS if (text := getattr(form, key))}
    law = (form.permit_date, tuple(form.packs), form.jurisdiction)
    named = (tuple(form.files), form.climate_table, form.ifc_mapping)
    return Project(str(form.name or ""), *law, folder, details, *named, tuple(form.scope), tuple(form.partly_listed))


def _read_kind(kind: Text, listed: object, draft: Draft, problems: Problems) -> None:
    if listed is None:
        return
    if listed in ({}, []) or (isinstance(listed, Text) and listed.strip().lower() == "none"):
        draft.empty_kinds.append(kind)
        return
    if not isinstance(listed, Section):
        raise Refusal("Elements are listed by id.", "Write each as 'W1:' with its facts under it, or write 'none'.")
    for name, facts in listed.items():
        source = source_of(name, kind.source)
        if facts is None or isinstance(facts, Section):
            draft.elements.append(_element(kind, name.strip(), facts or Section(source), source, problems))
        else:
            problems.add(source, f"{quoted(name)} is taken as the id of a {kind}.", "Put its facts under it, indented.")


def _element(kind: Text, name: str, section: Section, source: Source, problems: Problems) -> DraftElement:
    element = DraftElement(kind, name, source)
    own = {plain_name(key): key for key in section if plain_name(key) in ELEMENT_KEYS}
    element.facts = _texts(section.without(*own.values()) if own else section, source, problems)
    for role, key in own.items():
        if section[key] is None:
            continue
        with problems.gathering(source_of(key, source), key):
            if role == "type":
                element.type = scalar(section[key])
            elif role == "name":
                element.label = scalar(section[key]).strip()
            elif role == "overrides":
                if not isinstance(section[key], Section):
                    raise Refusal("Overrides are listed by the name of the fact.", "Write each as 'height: 9 ft'.")
                element.overrides = _texts(section[key], source, problems)
            else:
                element.claims = _claims(section[key])
    return element


def _texts(section: Section | None, source: Source, problems: Problems) -> dict[str, Text]:
    facts = {}
    for name, node in (section or {}).items():
        if isinstance(node, Text):
            facts[name] = node
        elif node is None:
            facts[name] = Text("", source_of(name, source))
        else:
            problems.add(source_of(name, source), f"{name}: One value is needed here.", "Give it on the same line.")
    return facts


def _claims(section: object) -> tuple[Claim, ...]:
    if not isinstance(section, Section):
        raise Refusal("Claims are listed by the name of the value.", "Write each as 'deflection: 0.05 in'.")
    return tuple(
        Claim(scalar(name), scalar(figure))
        for name, figures in section.items()
        for figure in (figures if isinstance(figures, list) else [figures])
        if figure is not None and not (isinstance(figure, Text) and says_unknown(figure))
    )
