"""Spells out shorthand that states several facts at once, such as `size: (2) 2x10`."""

from collections.abc import Mapping
from contextlib import suppress

from plancheck.documents.nodes import Text
from plancheck.documents.scalars import says_unknown
from plancheck.errors import Problems, Refusal, quoted
from plancheck.law.declarations import Declaration
from plancheck.quantities.dimensions import LENGTH
from plancheck.quantities.notation import split_notation, split_sum


def spelled_out(stated: dict[str, Text], facts: Mapping[str, Declaration], problems: Problems) -> dict[str, Text]:
    result = stated
    for name, text in stated.items():
        if facts[name].written_with and (parts := _parts(facts[name], text, facts)):
            result = result | parts
            for other in (other for other in parts if other != name and not says_unknown(stated.get(other, ""))):
                with problems.gathering(text.source, name):
                    if facts[other].read(stated[other]) != facts[other].read(parts[other]):
                        cause = f"{quoted(text)} gives {other} {parts[other]}, but {stated[other]} is stated too."
                        raise Refusal(cause, "Make the two agree.")
    return result


def _parts(fact: Declaration, text: Text, facts: Mapping[str, Declaration]) -> dict[str, Text]:
    """Nothing if the text is a value of the fact itself, or if its parts are not values of theirs."""
    with suppress(Refusal):
        fact.read(text)
        return {}
    is_sum = fact.type.unit and fact.type.dimension != LENGTH
    split = split_sum if is_sum and all(facts[name].type == fact.type for name in fact.written_with) else split_notation
    with suppress(Refusal):
        parts = dict(zip(fact.written_with, split(text, len(fact.written_with)) or (), strict=False))
        for name, part in parts.items():
            facts[name].read(part)
        return {name: Text(part, text.source) for name, part in parts.items()}
    return {}
