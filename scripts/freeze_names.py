"""Adds today's public names to tests/frozen/names/. It never removes one, so a name that is gone fails the tests."""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typer

import plancheck
from plancheck.buildings.geometry.catalogue import METHODS
from plancheck.buildings.readers.ifc.mapping import MappingForm
from plancheck.buildings.readers.project import BuildingForm
from plancheck.cli import app
from plancheck.expressions.binding import BUILT_INS
from plancheck.law.amending.targets import creates, new_key
from plancheck.law.checklists.parts import ChecklistPart, join
from plancheck.law.library import Library, shared_vocabulary
from plancheck.law.vocabulary import Vocabulary
from plancheck.templates.schemas import form_schema, jurisdiction_schema, pack_schema
from plancheck.web.app import create_app

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "frozen" / "names"


def public_names() -> dict[str, set[str]]:
    """By the file that holds them: each pack and jurisdiction, `vocabulary`, `program`, `http` and `files`."""
    library = Library()
    names = defaultdict(set, program=set(_program_names()), http=set(_http_names()), files=set(_file_names()))
    names["vocabulary"] = set(_vocabulary_names(shared_vocabulary()))
    for pack in library.ids("pack"):
        text = library.pack(pack)
        names[pack] |= {f"{sort} {pack}/{name}" for sort, name in text.provisions}
        names[pack] |= {*_vocabulary_names(text.vocabulary), *_checklist_names(text.checklist)}
    for place in library.ids("jurisdiction"):
        names[place].add(f"jurisdiction {place}")
        jurisdiction = library.jurisdiction(place)
        names[place].update(_checklist_names(jurisdiction.checklist), *map(_check_names, jurisdiction.vocabularies))
        for adoption in jurisdiction.adoptions:
            added = map(new_key, filter(creates, adoption.amendments))
            names[place] |= {f"{sort} {adoption.text.pack.id}/{name}" for sort, name in added}
            # What a jurisdiction once added may since have become part of the pack.
            names[place] |= _frozen(FOLDER / f"{place}.txt") & names[adoption.text.pack.id]
    return names


def _program_names() -> Iterator[str]:
    yield from (f"python {name}" for name in plancheck.__all__ if getattr(plancheck, name))
    yield from (f"python check({name})" for name in inspect.signature(plancheck.check).parameters)
    for name, command in typer.main.get_command(app).commands.items():
        yield f"command {name}"
        for option in (item for item in command.params if item.param_type_name == "option"):
            listed = re.search(r"[<\[](\w+(?:\|\w+)+)", option.get_help_record(typer.Context(command))[0])
            choices = ["", *(listed[1].split("|") if listed else ())]
            yield from (f"command {name} {flag} {choice}".strip() for flag in option.opts for choice in choices)


def _http_names() -> Iterator[str]:
    """Each route of the OpenAPI description, and the keys and set words that may be sent to it."""
    with TemporaryDirectory() as folder:
        description = create_app(Path(folder)).openapi()
    schemas = description["components"]["schemas"]

    def keys(schema: dict[str, Any], path: str) -> Iterator[str]:
        schema = schemas[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
        yield from (f"{path}: {word}" for word in _set_words(schema))
        for other in (*schema.get("anyOf", ()), *schema.get("oneOf", ())):
            yield from keys(other, path)
        properties = dict(schema.get("properties", {}))
        actions = _set_words(properties.pop("do", {}))
        # The page undoes a change with these two, and they are not documented.
        for start in [f"{path} {do}" for do in actions if do not in ("revert", "restore")] if actions else [path]:
            for name, inner in properties.items():
                yield f"{start} {name}"
                yield from keys(inner, f"{start} {name}")

    for address, methods in description["paths"].items():
        for method, operation in methods.items():
            yield (route := f"route {method.upper()} {address}")
            for body in operation.get("requestBody", {}).get("content", {}).values():
                yield from keys(body["schema"], route)


def _file_names() -> Iterator[str]:
    """The keys and set words of the files that users write, and the names in their formulas and IFC mappings."""

    def keys(schema: dict[str, Any], path: str) -> Iterator[str]:
        yield from (f"{path}: {word}" for word in _set_words(schema) if word not in (True, False, "yes", "no"))
        for name, inner in schema.get("properties", {}).items():
            yield f"{path} {name}"
            yield from keys(inner, f"{path} {name}")
        for inner in filter(None, (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties"))):
            yield from keys(inner, path)

    yield from keys(pack_schema(), "key pack")
    yield from keys(jurisdiction_schema(), "key jurisdiction")
    yield from keys(form_schema(BuildingForm), "key building")
    yield from keys(form_schema(MappingForm), "key ifc-mapping")
    yield from (f"function {name}" for name in BUILT_INS)
    yield from (f"measure {sort}.{name}" for sort, measures in METHODS.items() for name in measures)


def _set_words(schema: dict[str, Any]) -> list[str]:
    return [schema["const"]] if "const" in schema else list(schema.get("enum", ()))


def _checklist_names(parts: Iterable[ChecklistPart]) -> Iterator[str]:
    """Projects name scopes, ticks name lines and questions, and a department's own lines name topics.

    An entry with no title only adds to one that is declared elsewhere.
    """
    whole = join(parts)
    yield from (f"scope {name}" for name, form in whole.scopes.items() if form.title)
    yield from (f"question {name}" for name, form in whole.questions.items() if form.title)
    yield from (f"topic {name}" for name, form in whole.topics.items() if form.title)
    yield from (f"line {name}" for name, form in whole.lines.items() if form.title and not form.removed)
    yield from (f"comment {name}" for name in whole.comments)


def _check_names(vocabulary: Vocabulary) -> Iterator[str]:
    return (f"cross-check {name}" for name in (*vocabulary.cross_checks, *vocabulary.unlinked_checks))


def _vocabulary_names(vocabulary: Vocabulary) -> Iterator[str]:
    yield from _check_names(vocabulary)
    for fact in vocabulary.declarations():
        yield from (f"fact {fact.kind}.{fact.name}: {choice}" for choice in fact.type.choices or [fact.type])


def _frozen(file: Path) -> set[str]:
    return set(file.read_text(encoding="utf-8").splitlines()) if file.exists() else set()


def freeze(folder: Path = FOLDER) -> None:
    folder.mkdir(exist_ok=True)
    for owner, names in public_names().items():
        file = folder / f"{owner}.txt"
        file.write_text("".join(f"{name}\n" for name in sorted(names | _frozen(file))), encoding="utf-8")


if __name__ == "__main__":
    freeze()
