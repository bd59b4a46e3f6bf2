"""JSON Schema for plancheck's files, worked out from the forms that read them, for completion in editors."""

from datetime import date
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from plancheck.buildings.readers.project import BuildingForm
from plancheck.documents.forms import Form, OneOrMore
from plancheck.documents.nodes import Section, Text
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import Declaration
from plancheck.law.text import forms
from plancheck.law.text.jurisdiction_forms import AdoptionForm, JurisdictionForm, SiteValueForm
from plancheck.law.vocabulary import Vocabulary
from plancheck.templates.building_file import guidance
from plancheck.version import FORMAT

Schema = dict[str, Any]

_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_BLANK: Schema = {"type": "null"}
_UNKNOWN_WORDS = ["unknown", "n/a"]
_ONE_OR_MORE = get_args(OneOrMore)[1]


def building_schema(vocabulary: Vocabulary) -> Schema:
    facts = {kind: {name: _fact(fact) for name, fact in own.items()} for kind, own in vocabulary.kinds.items()}
    definitions = {}
    for kind, own in facts.items():
        keys = {"name": _SCALAR, "type": _SCALAR, "claims": _each(_one_or_more(_SCALAR)), "overrides": _keys(own)}
        definitions[kind] = _keys(own | keys)

    def defined(kind: str) -> Schema:
        return {"$ref": f"#/definitions/{kind}"}

    listed = {kind: {"anyOf": [_each(defined(kind)), {"enum": ["none", []]}]} for kind in facts}
    sections = {
        **form_schema(BuildingForm)["properties"],
        **{kind: defined(kind) for kind in SINGLE_KINDS},
        "types": _each({"anyOf": [defined(kind) for kind in facts]}),
        "elements": _keys({kind: schema for kind, schema in listed.items() if kind not in SINGLE_KINDS}),
        "accepted": _each(_each(_each(_SCALAR))),
    }
    return _document("building", _keys(sections)) | {"definitions": definitions}


def pack_schema() -> Schema:
    """For a whole pack, and for any file of a pack's folder."""
    schema = form_schema(forms.PackForm)
    heading = schema.pop("required")
    return _document("pack", schema) | {"dependencies": dict.fromkeys(heading, heading)}


def jurisdiction_schema() -> Schema:
    return _document("jurisdiction", form_schema(JurisdictionForm))


def _document(title: str, schema: Schema) -> Schema:
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"plancheck {title}",
        **schema,
        "type": "object",
        "properties": {"format": {"enum": [FORMAT, str(FORMAT)]}, **schema["properties"]},
        "required": ["format", *schema.get("required", ())],
    }


def _fact(fact: Declaration) -> Schema:
    described = {"description": guidance(fact)}
    if fact.type.sort == "boolean":
        return described | {"enum": [True, False, "yes", "no", *_UNKNOWN_WORDS, None]}
    if choices := fact.type.choices:
        numbers = [int(choice) for choice in choices if choice.isdecimal()]
        return described | {"enum": [*dict.fromkeys([*choices, *_UNKNOWN_WORDS]), *numbers, None]}
    # A measurement needs its unit, so it is never a bare number.
    return described | {"type": ["string", "null"] if fact.type.unit else ["string", "number", "null"]}


def _keys(properties: dict[str, Schema]) -> Schema:
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _each(schema: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": schema}


def _list(schema: Schema) -> Schema:
    return {"type": ["array", "null"], "items": schema}


def _one_or_more(schema: Schema) -> Schema:
    return {"anyOf": [schema, _list(schema)]}


def form_schema(form: type[Form]) -> Schema:
    hints = get_type_hints(form, include_extras=True)
    fields = {field.alias or name: (name, field) for name, field in form.model_fields.items()}
    # Other forms may have keys that only share those sections' names.
    is_law = issubclass(form, forms.VocabularyForm | AdoptionForm)
    later = {name: _read_later(name) for name in form.model_fields} if is_law else {}
    schema = _keys({key: later.get(name) or _hinted(hints[name]) for key, (name, _) in fields.items()})
    required = [key for key, (_, field) in fields.items() if field.is_required()]
    return schema | {"required": required} if required else schema


def _read_later(name: str) -> Schema | None:
    """Sections that a form takes as they are, because an amendment may change them before they are validated."""
    match name:
        case "facts":
            return _each(_each(form_schema(forms.FactForm)))
        case "values":
            return _each(_each(form_schema(forms.ValueForm)))
        case "tables":
            return _each(form_schema(forms.TableForm))
        case "rules":
            return _list(form_schema(forms.RuleForm))
        case "obligations":
            return _list(form_schema(forms.ObligationForm))
        case "amendments":
            amended = (forms.ValueForm, forms.TableForm, forms.ObligationForm, forms.RuleForm, forms.AmendmentForm)
            keys = {key: item for form in amended for key, item in form_schema(form)["properties"].items()}
            # In an amendment, `none` takes a key away.
            return _list(_keys({key: {"anyOf": [item, {"const": "none"}]} for key, item in keys.items()}))
        case "site":
            return _each({"anyOf": [_SCALAR, _one_or_more(form_schema(SiteValueForm))]})
    return None


def _hinted(hint: Any) -> Schema:
    origin, parts = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return _one_or_more(_hinted(get_args(parts[0])[0])) if _ONE_OR_MORE in parts else _hinted(parts[0])
    if origin in (Union, UnionType):
        return {"anyOf": [_hinted(part) for part in parts]}
    if origin is Literal:
        return {"enum": list(parts)}
    if origin is list:
        return _list(_hinted(parts[0]))
    if origin is dict:
        return _each(_hinted(parts[1]))
    if isinstance(hint, type) and issubclass(hint, Form):
        return form_schema(hint)
    plain: dict[object, Schema] = {
        Text: _SCALAR,
        type(None): _BLANK,
        bool: {"enum": [True, False, "yes", "no"]},
        date: {"type": "string", "description": "Year-month-day"},
        Section: {"type": "object"},
        Any: {},
    }
    return plain[hint]
