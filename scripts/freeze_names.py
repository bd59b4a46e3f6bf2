"""Adds today's public names to tests/frozen/names/. It never removes one, so a name that is gone fails the tests."""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import typer

import plancheck
from plancheck.cli import app
from plancheck.law.amending.targets import creates, new_key
from plancheck.law.library import Library, shared_vocabulary
from plancheck.law.vocabulary import Vocabulary

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "frozen" / "names"


def public_names() -> dict[str, set[str]]:
    """By the file that holds them: one for each pack and jurisdiction, the vocabulary's and the program's."""
    library = Library()
    names = defaultdict(set, program=set(_program_names()), vocabulary=set(_fact_names(shared_vocabulary())))
    for pack in library.ids("pack"):
        text = library.pack(pack)
        names[pack] |= {f"{sort} {pack}/{name}" for sort, name in text.provisions} | set(_fact_names(text.vocabulary))
    for place in library.ids("jurisdiction"):
        names[place].add(f"jurisdiction {place}")
        for adoption in library.jurisdiction(place).adoptions:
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


def _fact_names(vocabulary: Vocabulary) -> Iterator[str]:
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
