"""A temperature scale does not start at zero, which the tools for authors must allow for."""

import pytest

import plancheck
from plancheck.authoring.book.plots import limit_plot
from plancheck.authoring.specs.features import read_feature
from plancheck.authoring.specs.results import run_case
from plancheck.law.library import Library

PACK = """\
format: 1
pack: cellars
title: Cellars
source: {document: Example Cellar Code, edition: "2030", standing: adopted}
facts:
  cellar:
    warmth: {unit: degF, about: Temperature inside}
    outside: {unit: degF, about: Temperature outside}
    heated: {type: boolean, about: It is heated}
    setting: {unit: degF, default: 50 degF, only_if: heated, about: Thermostat setting}
values:
  cellar:
    least: {clause: "1", unit: degF, formula: outside + 20 deltaF}
rules:
  - {id: warm, clause: "1", title: Warm, for: cellar, require: warmth >= least, evidence: read}
  - {id: set, clause: "2", title: Set, for: cellar, require: setting <= 90 degF, evidence: read}
"""


def checked(write, facts):
    building = write("b.yaml", f"format: 1\nelements: {{cellar: {{C1: {{{facts}}}}}}}")
    return plancheck.check(building, packs=write("cellars.yaml", PACK))


@pytest.mark.parametrize(
    ("step", "holds"),
    [
        ("the limit of rule warm is 60 degF", True),
        ("the least is 61 degF within 2 degF", True),
        ("the least is 65 degF within 2 degF", False),
    ],
)
def test_a_scenario_compares_temperatures(write, step, holds):
    write("cellars.yaml", PACK)
    given = "Given the pack cellars\nAnd a cellar with:\n| warmth | 70 degF |\n| outside | 40 degF |"
    [case] = read_feature(write("a.feature", f"Feature: A\nScenario: B\n{given}\nThen {step}\n")).cases
    assert run_case(Library(), case).passed == holds


def test_a_plot_is_in_degrees(write):
    law = Library().law([str(write("cellars.yaml", PACK))])
    outside = law.vocabulary.fact("cellar", "outside")
    plot = limit_plot(law, law.rule("warm"), lambda _: [outside.read("10 degF"), outside.read("60 degF")])
    assert [(ticks[0][1], ticks[-1][1]) for ticks in (plot.x_ticks, plot.y_ticks)] == [("10", "60"), ("30", "80")]


@pytest.mark.parametrize(("claim", "status"), [("60 degF", "agrees"), ("64 degF", "differs")])
def test_a_claimed_temperature_is_allowed_only_its_rounding(write, claim, status):
    assert checked(write, f"outside: 40 degF, claims: {{least: {claim}}}").claims[0].status == status


@pytest.mark.parametrize(("setting", "doubts"), [("50 degF", 0), ("60 degF", 1)])
def test_the_default_temperature_is_no_detail_of_something_that_is_not_there(write, setting, doubts):
    assert len(checked(write, f"heated: no, setting: {setting}").other_findings) == doubts
