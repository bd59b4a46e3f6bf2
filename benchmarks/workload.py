"""One made-up job for every engine: 20 rules on generated walls.

The rules are stated here once, in a neutral form, and a second time with units in walls.yaml. That the engines agree
on the failures is therefore also a check of plancheck's units and tables.
"""

import csv
import random
from pathlib import Path
from typing import Any, NamedTuple

PACK = Path(__file__).with_name("walls.yaml")

Wall = dict[str, Any]
Failures = set[tuple[str, int]]
"""Rule id and position of the wall."""
Term = Any
"""A number, the name of a fact, ("table", column), ("sqrt", term), or (operator, term, term)."""

RANGES = {
    "height": ("ft", 7, 13),
    "length": ("ft", 4, 33),
    "core": ("ft", 1.2, 2.2),
    "skin": ("in", 0.9, 2.05),
    "strength": ("psi", 700, 2500),
    "load": ("plf", 50, 620),
    "moisture": ("%", 6, 20.5),
    "density": ("pcf", 6.4, 9.1),
    "bolts": ("in", 20, 73),
    "staples": ("in", 1.9, 6.1),
}
FINISHES = {
    "a": {"slenderness": 65.003, "allowed": 400.005, "least_skin": 1.505, "least_strength": 100.005},
    "b": {"slenderness": 80.003, "allowed": 800.005, "least_skin": 1.005, "least_strength": 1000.005},
    "c": {"slenderness": 80.003, "allowed": 500.005, "least_skin": 0.875, "least_strength": 600.005},
    "d": {"slenderness": 80.003, "allowed": 800.005, "least_skin": 0.875, "least_strength": 1400.005},
}


class Rule(NamedTuple):
    id: str
    fact: str
    operator: str
    limit: Term


# Limits have more decimals than facts, so that no case is a tie that rounding could settle either way.
RULES = [
    Rule("slender", "height", "<=", ("sqrt", ("*", ("table", "slenderness"), "core"))),
    Rule("load", "load", "<=", ("table", "allowed")),
    Rule("skin", "skin", ">=", ("table", "least_skin")),
    Rule("strength", "strength", ">=", ("table", "least_strength")),
    Rule("crushing", "load", "<=", ("*", ("*", "strength", "skin"), 0.5003)),
    Rule("span", "length", "<=", ("*", "core", 20.0003)),
    Rule("tall", "height", "<=", 12.805),
    Rule("low", "height", ">=", 7.105),
    Rule("long", "length", "<=", 32.005),
    Rule("short", "length", ">=", 4.505),
    Rule("thin", "core", ">=", 1.225),
    Rule("thick", "core", "<=", 2.185),
    Rule("heavy-skin", "skin", "<=", 2.005),
    Rule("damp", "moisture", "<=", 20.005),
    Rule("loose", "density", ">=", 6.505),
    Rule("dense", "density", "<=", 9.005),
    Rule("bolts-far", "bolts", "<=", 72.005),
    Rule("bolts-near", "bolts", ">=", 21.005),
    Rule("staples-far", "staples", "<=", 6.005),
    Rule("staples-near", "staples", ">=", 1.995),
]


def generate(count: int, seed: int = 1) -> list[Wall]:
    chance = random.Random(seed)
    return [
        {"finish": chance.choice(list(FINISHES))}
        | {fact: round(chance.uniform(low, high), 2) for fact, (_, low, high) in RANGES.items()}
        for _ in range(count)
    ]


def write_schedule(path: Path, walls: list[Wall]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "finish", *(f"{fact} ({unit})" for fact, (unit, _, _) in RANGES.items())])
        writer.writerows([f"W{number}", *wall.values()] for number, wall in enumerate(walls))
    return path


def formula(term: Term, fact: str, table: str, root: str) -> str:
    """A term in an engine's own syntax. `fact`, `table` and `root` are templates with a {}."""
    match term:
        case str():
            return fact.format(term)
        case ("table", column):
            return table.format(column)
        case ("sqrt", inner):
            return root.format(formula(inner, fact, table, root))
        case (operator, left, right):
            return f"({formula(left, fact, table, root)} {operator} {formula(right, fact, table, root)})"
    return repr(term)


def failures_in(results: list[list[bool]]) -> Failures:
    """From each wall's results, in the order of the rules."""
    return {
        (rule.id, position)
        for position, row in enumerate(results)
        for rule, met in zip(RULES, row, strict=True)
        if not met
    }
