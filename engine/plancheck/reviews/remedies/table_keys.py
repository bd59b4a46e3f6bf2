"""The facts by which a rule reads its tables. The remedy for a member is the next entry of the table that works."""

from collections.abc import Sequence
from itertools import pairwise
from math import isclose

from plancheck.expressions import tree
from plancheck.expressions.types import Cell
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Rule
from plancheck.law.typed_cells import plain_words

_ROUNDING = 0.02


def table_keys(law: Law, rule: Rule) -> dict[tuple[str, str], tuple[Cell, ...]]:
    """By kind and name, what the tables list for each. It is empty where a figure between their entries is as good."""
    found: dict[tuple[str, str], tuple[Cell, ...]] = {}
    roots = [rule.test, *(value.expression for value in dependencies(law, (rule.test,)).values.values())]
    for lookup in (node for root in roots for node in tree.walk(root) if isinstance(node, tree.Lookup)):
        table = law.tables[lookup.key]
        for at, (key, argument) in enumerate(zip(table.keys, lookup.args, strict=True)):
            fact = argument.args[-1] if isinstance(argument, tree.Via) else argument
            if isinstance(fact, tree.Fact):
                listed = () if key.interpolates or key.match == "band" else table.breakpoints(at)
                listed = _without_roundings(listed) if key.match == "next-up" else listed
                known = found.get((fact.kind, fact.name), ())
                found[fact.kind, fact.name] = tuple(dict.fromkeys(known + listed))
    return found


def _without_roundings(entries: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """An entry that only stretches the one before it, as 406.4 mm does 400 mm to take in 16 in, is not offered."""
    return entries[:1] + tuple(
        entry for before, entry in pairwise(entries) if not isclose(entry, before, rel_tol=_ROUNDING)
    )


def nearest_first(entries: Sequence[Cell], own: Cell) -> list[Cell]:
    """The other entries, by their distance from the present one."""
    if isinstance(own, float):
        return sorted((entry for entry in entries if entry != own), key=lambda entry: abs(entry - own))
    words = [plain_words(str(entry)) for entry in entries]
    start = words.index(plain_words(str(own))) if plain_words(str(own)) in words else -1
    return [entries[at] for at in sorted(range(len(entries)), key=lambda at: abs(at - start)) if at != start]
