"""If an outcome is decided on bounds or gaps, every filling-in gives that outcome."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from paths import ROOT
from plancheck.buildings.model import Building, Element, Project
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.law.library import Library
from plancheck.projects import Choice, open_project
from plancheck.quantities.ranges import Range
from sheds import pack, rule

FOOT = 0.3048
CLADDINGS = ["board", "sheet", "turf"]
TABLES = """\
tables:
  curve:
    clause: T1
    evidence: read
    keys: {cladding: {match: exact}, size: {match: interpolate, unit: ft}}
    columns: {limit: {unit: ft}}
    rows: [[board, 0, 5], [board, 3, 1], [board, 8, 6], [sheet, 1, 2], [sheet, 7, 4],
      [turf, 0, 3], [turf, 4, n/a], [turf, 9, 2]]
  steps:
    clause: T2
    evidence: read
    keys: {size: {match: band, unit: ft}, wired: {match: exact, type: boolean}}
    columns: {limit: {unit: ft}}
    rows: [[< 2, yes, 1], [2 to 4, yes, 6], ["> 4", yes, 3], [<= 3, no, 4], [5 to < 7, no, 2]]
"""


def length(chance, depth):
    if depth <= 0:
        return chance.choice(["height", "setback", f"{chance.randint(0, 8)} ft", "(sum(area for vent) / 1 ft)"])
    a, b, c = length(chance, depth - 1), length(chance, depth - 2), condition(chance, depth - 2)
    forms = [
        *(f"({a} {sign} {b})" for sign in "+-"),
        *(f"{name}({a}, {b})" for name in ("min", "max")),
        *(f"({name}({a} / 2 ft) * 1 ft)" for name in ("floor", "ceil", "sqrt", "ln", "abs")),
        *(f"(({a} / 2 ft) ^ {power} * 1 ft)" for power in ("2", "3", "0.5", "(0 - 1)", "bays")),
        *(f"({name}({a} / 1 ft * 20 deg) * 4 ft)" for name in ("sin", "cos", "tan")),
        *(f"({name}(area for vent where screened) / 1 ft)" for name in ("min", "max", "sum")),
        *[f"(if {c} then {a} else {b})", f"curve(cladding, {a})", f"steps({a}, {c})"] * 3,
        *(
            f"({a} * {b} / 3 ft)",
            f"({a} / {b} * 1 ft)",
            f"(-{a})",
            f"({a} * bays)",
            f'(if {c} then {a} else review("x"))',
        ),
    ]
    return chance.choice(forms)


def condition(chance, depth):
    if depth <= 0:
        simple = ["heated", "wired", 'cladding == "turf"', 'cladding in ["board", "turf"]', "bays not in [1, 2]"]
        return chance.choice([*simple, "any(screened for vent)", "count(vent where screened) >= 2", "height > 3 ft"])
    if chance.random() < 0.65:
        return (
            f"({length(chance, depth)} {chance.choice(['<', '<=', '>', '>=', '==', '!='])} {length(chance, depth - 2)})"
        )
    a, b, c = (condition(chance, depth - 1) for _ in range(3))
    return chance.choice([f"({a} and {b})", f"({a} or not {b})", f"(if {a} then {b} else {c})"])


def number(chance, size):
    """A figure as it is stated, and true values that it allows. Whole numbers make ends and limits meet."""
    low, width = chance.randint(0, 6), chance.randint(1, 3)
    stated = chance.choice(
        [
            float(low * size),
            None,
            Range(low * size, (low + width) * size, chance.random() < 0.6, chance.random() < 0.6),
            Range(low=low * size, includes_low=chance.random() < 0.6),
            Range(high=(low + 1) * size, includes_high=chance.random() < 0.6),
        ]
    )
    if isinstance(stated, float):
        return stated, [stated]
    sizes = [own * size for own in (*range(12), *range(12), *(step / 4 + 0.01 for step in range(40)), 1e3)]
    return stated, [float(own) for own in sizes if stated is None or stated.holds(own)]


def choice(chance, options):
    some = chance.sample(options, chance.randint(1, len(options)))
    return (None if len(some) == len(options) else some[0] if len(some) == 1 else frozenset(some)), some


def made_up_law(chance, write):
    texts = [condition(chance, chance.randint(1, 3)) for _ in range(120)]
    rules = "".join(rule(text).replace("id: it", f"id: r{at}")[len("rules:\n") :] for at, text in enumerate(texts))
    return texts, Library().law([str(write("sheds.yaml", pack(f"{TABLES}rules:\n{rules}")))])


def sheds(cases):
    """Each case is a shed's facts and those of its vents."""
    elements = {kind: [Element(kind, kind, kind, {}, {})] for kind in ("site", "building")} | {"shed": [], "vent": []}
    for at, (shed, *vents) in enumerate(cases):
        for kind, name, facts in (("shed", f"S{at}", shed), *(("vent", f"V{at}-{n}", v) for n, v in enumerate(vents))):
            known = {fact: cell for fact, cell in facts.items() if cell is not None}
            elements[kind].append(Element(kind, name, name, known | ({"shed": f"S{at}"} if kind == "vent" else {}), {}))
    return Building(Project(), elements)


@pytest.mark.parametrize("seed", range(6))
def test_made_up_rules_are_decided_only_as_every_filling_in_is(write, seed):
    chance = random.Random(seed)
    texts, law = made_up_law(chance, write)
    cases = []
    for _ in range(25):
        shed = {name: number(chance, FOOT) for name in ("height", "setback")} | {"cladding": choice(chance, CLADDINGS)}
        shed |= {name: choice(chance, [True, False]) for name in ("heated", "wired")}
        stated, counts = number(chance, 1)
        shed["bays"] = (stated, whole) if (whole := [n for n in counts if n % 1 == 0 and n < 12]) else (2.0, [2.0])
        vents = [{"area": number(chance, FOOT**2), "screened": choice(chance, [True, False])} for _ in range(2)]
        cases.append([shed, *vents[: chance.randint(0, 2)]])

    def evaluate(pick, copies):
        filled = [[{name: pick(fact) for name, fact in own.items()} for own in case] for case in cases * copies]
        return Evaluation(law, sheds(filled))

    stated, filled = evaluate(lambda fact: fact[0], 1), evaluate(lambda fact: chance.choice(fact[1]), 24)
    seen = Counter()
    for text, own in zip(texts, law.rules, strict=True):
        for at, outcome in enumerate(stated.outcomes(own)):
            seen[outcome] += 1
            if outcome in (Outcome.PASS, Outcome.FAIL):
                assert set(filled.outcomes(own)[at :: len(cases)]) == {outcome}, (text, cases[at])
    assert min(seen[outcome] for outcome in (Outcome.PASS, Outcome.FAIL, Outcome.NEEDS_INFO)) > 300


@pytest.mark.parametrize("example", ["farmhouse", "cottage", "tall-walls", "appendix-s-house", "ontario-residence"])
def test_blurring_an_examples_facts_never_changes_a_decided_outcome(example):
    chance = random.Random(example)
    law, whole = open_project([ROOT / "examples" / f"{example}.yaml"], Choice(), Library())
    truth = Evaluation(law, whole)

    def blurred(element):
        facts, hidden = dict(element.facts), set()
        for name, cell in element.facts.items():
            if chance.random() < 0.2:
                hidden.add(name)
                del facts[name]
            elif isinstance(cell, float) and chance.random() < 0.5:
                low, high = (cell + sign * abs(cell) * chance.choice([0, 0.05, 0.5]) for sign in (-1, 1))
                facts[name] = chance.choice([Range(low, high), Range(low=low), Range(high=high)])
        return replace(element, facts=facts, undecided=element.undecided | hidden)

    decided = 0
    for _ in range(12):
        elements = {kind: list(map(blurred, listed)) for kind, listed in whole.elements.items()}
        partial = Evaluation(law, replace(whole, elements=elements))
        for own in law.rules:
            for outcome, true in zip(partial.outcomes(own), truth.outcomes(own), strict=True):
                if outcome in (Outcome.PASS, Outcome.FAIL, Outcome.NOT_APPLICABLE):
                    decided += 1
                    assert true is outcome or (outcome, true) == (Outcome.PASS, Outcome.NOT_APPLICABLE), own.key
    assert decided


@pytest.mark.parametrize("seed", range(3))
def test_an_unknown_neighbour_changes_no_other_elements_outcome(write, seed):
    """Short cuts serve a column whose cells are all known, and they must agree with the general way."""
    chance = random.Random(seed)
    texts, law = made_up_law(chance, write)

    def known():
        shed = {name: chance.randint(0, 8) * FOOT for name in ("height", "setback")}
        shed |= {name: chance.random() < 0.5 for name in ("heated", "wired")}
        vent = {"area": chance.randint(0, 8) * FOOT**2, "screened": chance.random() < 0.5}
        return [shed | {"cladding": chance.choice(CLADDINGS), "bays": 2.0}, vent]

    cases = [known() for _ in range(30)]
    alone, beside = Evaluation(law, sheds(cases)), Evaluation(law, sheds([*cases, [{}, {}]]))
    for text, own in zip(texts, law.rules, strict=True):
        assert list(alone.outcomes(own)) == list(beside.outcomes(own))[:-1], text


@pytest.mark.parametrize("count", [1, 50])
@pytest.mark.parametrize(
    ("text", "failing"),
    [("height <= 6 ft", 1), ("height >= 6 ft", -1), ("-height <= -6 ft", -1), ("-height >= -6 ft", 1)],
)
def test_a_limit_has_the_same_tolerance_in_a_long_schedule(write, count, text, failing):
    law = Library().law([str(write("sheds.yaml", pack(rule(text))))])
    heights = [6 * FOOT * (1 + failing * excess) for excess in (-1e-3, 0, 1e-12, 1e-7)]
    outcomes = Evaluation(law, sheds([[{"height": height}] for height in heights * count])).outcomes(law.rules[0])
    assert list(outcomes) == ["pass", "pass", "pass", "fail"] * count
    assert Outcome.FAIL in outcomes and Outcome.FAIL not in outcomes[:3] and Outcome.NEEDS_INFO not in outcomes
