"""A figure that fails is slipped by 12, 25.4 or 1000 times. If the failure is gone, the slip must be doubted."""

import re
from collections import defaultdict

import pytest
from tests.support.paths import ROOT

import plancheck
from code_sections import checked
from plancheck.checking.doubts import doubts
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.checking.tracing import Tracer
from plancheck.law.dependencies import rule_dependencies

EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
SLIPS = (12, 25.4, 1000, 1 / 12, 1 / 25.4, 1 / 1000)
STRUCTURE = """footing pad_footing foundation_wall floor_joist header stud_wall braced_wall_line braced_wall_panel deck
    rafter ceiling_joist roof_truss attic"""
SETTLED = (Outcome.PASS, Outcome.NOT_APPLICABLE)


class Measurement:
    """One figure of an example, tried at other values."""

    def __init__(self, report, element, fact, rules):
        self.report, self.element, self.fact, self.rules = report, element, fact, rules

    def evaluation(self, figure):
        element = self.element.with_fact(self.fact.name, figure, self.element.stated[self.fact.name])
        return Evaluation(self.report.law, self.report.building.with_element(element))

    def new_outcomes(self, evaluation):
        before = self.report.evaluation.outcomes
        pairs = (pair for rule in self.rules for pair in zip(before(rule), evaluation.outcomes(rule), strict=True))
        return {new for old, new in pairs if new is not old}

    def fails(self, figure):
        return Outcome.FAIL in self.new_outcomes(self.evaluation(figure))

    def failing_figures(self):
        """On each side of the stated figure, one that only just fails and one that fails by a fifth."""
        plausible = self.report.law.vocabulary.plausible(self.fact)
        stated = self.element.facts[self.fact.name]
        for end, further in ((max(plausible.least, plausible.most / 1000), 0.8), (plausible.most, 1.2)):
            passing, failing = stated, end
            if not self.fails(failing):
                continue
            for _ in range(8):
                middle = (passing + failing) / 2
                passing, failing = (passing, middle) if self.fails(middle) else (middle, failing)
            yield from filter(plausible.holds, (failing, failing * further))

    def slips(self, only_plausible=False):
        """Each slipped figure that passes, with whether it is doubted."""
        for figure in (failing * slip for failing in self.failing_figures() for slip in SLIPS):
            if only_plausible and not self.report.law.vocabulary.plausible(self.fact).holds(figure):
                continue
            evaluation = self.evaluation(figure)
            if self.new_outcomes(evaluation) <= set(SETTLED):
                yield figure, any(doubts(Tracer(evaluation)))


def measurements(report):
    readers = defaultdict(list)
    for rule in report.law.rules:
        for fact in rule_dependencies(report.law, rule).facts:
            readers[fact].append(rule)
    # Elements that state the same figure in the same place, such as in a type, are tried once.
    tried = set()
    for kind, elements in report.building.elements.items():
        for element, name in ((each, name) for each in elements for name in each.facts):
            fact, place = report.law.vocabulary.kinds[kind][name], (kind, name, element.facts[name])
            if fact.type.unit and isinstance(element.facts[name], float) and readers[kind, name] and place not in tried:
                tried.add(place)
                yield Measurement(report, element, fact, readers[kind, name])


def listed_in_the_docs():
    section = (ROOT / "docs" / "doubt.md").read_text(encoding="utf-8").partition("## Slips that are not noticed")[2]
    return set(re.findall(r"`(\w+\.\w+)`", section))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_no_example_is_doubted(example):
    assert [finding.reason for finding in plancheck.check(example).findings if finding.rule.startswith("doubt:")] == []


def test_a_slip_that_hides_a_failure_is_doubted_or_listed_in_the_docs():
    doubted, missed = 0, defaultdict(list)
    for example in EXAMPLES:
        for measurement in measurements(plancheck.check(example)):
            fact = measurement.fact
            for figure, is_doubted in measurement.slips():
                doubted += is_doubted
                if not is_doubted:
                    missed[f"{fact.kind}.{fact.name}"].append(fact.type.show(figure))
    print(f"{doubted} slips are doubted, and {sum(map(len, missed.values()))} are not: {dict(missed)}")
    assert doubted > 500
    assert set(missed) == {name for name in listed_in_the_docs() if not is_structure(name)}


def is_structure(name):
    return name.partition(".")[0] in STRUCTURE.split()


def test_a_plausible_slip_in_the_whole_house_is_doubted_or_listed_in_the_docs():
    house = measurements(checked(ROOT / "examples" / "whole-house" / "project.yaml", 2021))
    missed = set()
    for measurement in house:
        name = f"{measurement.fact.kind}.{measurement.fact.name}"
        slips = measurement.slips(only_plausible=True)
        if is_structure(name) and name not in missed and not all(is_doubted for _, is_doubted in slips):
            missed.add(name)
    assert missed == set(filter(is_structure, listed_in_the_docs()))
