"""Validates a section against a pydantic model, and words the errors for people."""

from collections.abc import Callable
from datetime import date
from functools import cache
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, ValidationError, model_validator
from pydantic import WithJsonSchema as Schema
from pydantic_core import ErrorDetails

from plancheck.documents.nodes import Section, Text, source_of
from plancheck.documents.scalars import plain_name, read_boolean, read_date
from plancheck.errors import InputError, Problem, Refusal, Source, quoted, suggest


def scalar(node: Any) -> Text:
    if not isinstance(node, Text) or not node.strip():
        raise Refusal(
            "One value is needed here.", "Give it on the same line, in quotes if it holds a colon or a comma."
        )
    return node


def _section(node: Any) -> Section:
    if not isinstance(node, Section):
        raise Refusal("Keys and values are needed here.", "Write them as 'key: value', indented.")
    return node


def _from_text(read: Callable[[str], Any]) -> BeforeValidator:
    return BeforeValidator(lambda node: read(scalar(node)))


def _as_list(node: Any) -> Any:
    return node if isinstance(node, list) else [node]


T = TypeVar("T")
_SCALAR_SCHEMA = {"type": ["string", "number", "boolean"]}

Scalar = Annotated[Text, PlainValidator(scalar), Schema(_SCALAR_SCHEMA)]
Keys = Annotated[Section, PlainValidator(_section), Schema({"type": "object"})]
Boolean = Annotated[bool, _from_text(read_boolean)]
Day = Annotated[date, _from_text(read_date)]
Word = Annotated[T, _from_text(lambda text: text.strip().lower())]
OneOrMore = Annotated[list[T], BeforeValidator(_as_list)]


def empty(container: type) -> Any:
    """The default of a list or a mapping. pydantic is slow to inspect a built-in type that is given as a factory."""
    return Field(default_factory=lambda: container())


class Form(BaseModel):
    """A section with fixed keys, in any case or spacing. A key with nothing after it counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, node: Any) -> dict[str, Any]:
        known = keys_of(cls)
        entries: dict[str, Any] = {}
        faults = []
        for key, value in _section(node).items():
            name, place = plain_name(key), source_of(key, node.source)
            if name not in known:
                faults.append(Problem(place, f"{quoted(key)} is not a key here.", _remedy(name, value, known)))
            elif name in entries:
                faults.append(Problem(place, f"{quoted(key)} is repeated.", "Keep one of the two."))
            elif value is not None:
                entries[name] = value
        if faults:
            raise _Located(*faults)
        return entries


@cache
def keys_of(form: type[Form]) -> frozenset[str]:
    return frozenset(field.alias or name for name, field in form.model_fields.items())


class _Located(ValueError):
    """Carries problems that already have their places through pydantic."""


def _remedy(name: str, value: Any, known: frozenset[str]) -> str:
    if value is None and "_" in name:
        return "If it is part of the text before it, put quotes round that text."
    return suggest(name, known, f"Use one of: {', '.join(sorted(known))}.")


F = TypeVar("F", bound=Form)


def validate(form: type[F], section: Section) -> F:
    try:
        return form.model_validate(section)
    except ValidationError as error:
        raise InputError(*(found for detail in error.errors() for found in _problems(detail, section))) from None


@cache
def blank(form: type[F]) -> F:
    """The form with nothing filled in."""
    return form.model_construct()


def _problems(detail: ErrorDetails, section: Section) -> tuple[Problem, ...]:
    source = _place(detail["loc"], section)
    key = next((step for step in reversed(detail["loc"]) if isinstance(step, str)), "")
    fault = detail.get("ctx", {}).get("error")
    if isinstance(fault, _Located):
        return fault.args
    if isinstance(fault, Refusal):
        return (fault.at(source, key),)
    if detail["type"] == "missing":
        return (Problem(source, f"'{key}' is missing.", "Add it."),)
    if detail["type"] == "literal_error":
        return (
            Problem(source, f"{key}: {quoted(detail['input'])} is not a choice.", f"Use {detail['ctx']['expected']}."),
        )
    if detail["type"] == "list_type":
        return (Problem(source, f"{key}: A list is needed here.", "Start each entry with '- '."),)
    if detail["type"] == "dict_type":
        return (Problem(source, f"{key}: Keys and values are needed here.", "Write them as 'key: value', indented."),)
    return (Problem(source, f"{key}: {detail['msg']}."),)


def _place(path: tuple[int | str, ...], section: Section) -> Source:
    node: Any = section
    source = section.source
    for step in path:
        if isinstance(node, dict):
            key = next((key for key in node if step in (key, plain_name(key))), None)
            source, node = source_of(key, source), node.get(key)
        elif isinstance(node, list) and isinstance(step, int):
            node = node[step]
            source = source_of(node, source)
    return source
