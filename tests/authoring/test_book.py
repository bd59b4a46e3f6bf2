import re

import pytest

from plancheck.authoring.book.plots import limit_plot
from plancheck.authoring.book.words import in_words
from plancheck.law.library import Library
from sheds import LAW, check, pack, rule

FEATURE = """\
Feature: Sheds
  Scenario Outline: Setback <script>
    Given the pack sheds.yaml
    And a shed with:
      | setback | <setback> |
    Then rule setback <outcome>

    Examples:
      | setback | outcome |
      | 5 ft    | passes  |
      | 4 ft    | passes  |
"""


def test_scenarios_are_run_and_users_text_stays_text(run, write):
    write("sheds.feature", FEATURE)
    html = run("book", write("sheds.yaml", pack(LAW.replace("title: Setback", "title: <img src=x>")))).out
    assert "1 do not hold" in html
    assert (html.count("✓ holds"), html.count("✕ does not hold")) == (1, 1)
    assert "&lt;img src=x&gt;" in html
    assert not re.search("<script|<img|<link|https?://", html)
    assert re.findall("<h3>(.*?)</h3>", html) == ["3.1", "Table 4", "4.10", "5.1"]


def test_a_jurisdictions_book_cites_its_amendment_and_drops_the_base_scenario(run, write):
    write("sheds.yaml", pack())
    write("sheds.feature", FEATURE)
    amendment = "{replace: setback, by: Ordinance 7, require: setback >= 6 ft}"
    adopts = f"adopts: [{{pack: sheds.yaml, amendments: [{amendment}]}}]"
    html = run("book", "-j", write("town.yaml", f"format: 1\njurisdiction: town\nname: Town\n{adopts}")).out
    assert "3.1, as amended by Ordinance 7" in html
    assert "the setback is at least 6 ft" in html
    assert "No scenarios were found" in html


@pytest.mark.parametrize(
    ("require", "words"),
    [
        ("height <= min(setback, 9 ft) * 2", "the height is at most (the least of the setback and 9 ft) times 2"),
        (
            "heated or wired and not movable",
            "“It is heated”, or (“It is wired”, and it is not so that “It stands on skids”)",
        ),
        ("all(area > 1 ft2 for vent)", "for every vent: the area is more than 1 ft2"),
    ],
)
def test_plain_words_keep_the_grouping(write, require, words):
    law = check(write, rule(require)).law
    assert in_words(law.rules[0].require, law) == words


def test_the_plot_of_greatest_height_follows_the_clause():
    law = Library().law(["ibc-strawbale-2012"])
    plot = limit_plot(law, law.rule("height"), lambda _: [0.3048, 0.6096])
    (bottom, low), (top, high) = plot.y_ticks[0], plot.y_ticks[-1]
    ends = [float(path.rpartition(",")[2]) for _, path in plot.lines]
    heights = [float(low) + (float(high) - float(low)) * (bottom - y) / (bottom - top) for y in ends]
    assert (plot.x_title, plot.x_ticks[-1][1]) == ("bale thickness (in)", "24")
    assert heights == pytest.approx([(65 * 2) ** 0.5, (80 * 2) ** 0.5], abs=0.01)


def test_every_shipped_formula_can_be_said_and_typeset():
    from plancheck.authoring.book.mathml import typeset

    library = Library()
    for law in (library.law([name]) for name in library.ids("pack")):
        for node in [*(value.expression for value in law.values.values()), *(item.test for item in law.rules)]:
            assert in_words(node, law)
            assert typeset(node).count("<math") == typeset(node).count("</math>") > 0


def test_a_scenario_may_state_a_bound_for_a_fact_that_is_plotted(run, write):
    steps = "Given the pack sheds.yaml\nAnd a shed with:\n| height | 1 ft |\n| setback | {} |\nThen rule it passes"
    setbacks = ("4 ft", "at least 6 ft", "9 ft")
    write("sheds.feature", "Feature: A\n" + "".join(f"Scenario: {own}\n{steps.format(own)}\n" for own in setbacks))
    assert "Greatest height (ft)" in run("book", write("sheds.yaml", pack(rule("height <= 2 * setback")))).out
