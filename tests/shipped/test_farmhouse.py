"""One house, unedited, under the base code, its other editions and six states."""

import pytest
import yaml

import plancheck
from paths import ROOT

FARMHOUSE = ROOT / "examples" / "farmhouse.yaml"
RISER = ("stair-riser-height", "main-stair")
DECK_GUARD = ("guard-height", "deck-guard")
# Oregon's Table M1505.5 asks 80 cfm of a bathroom fan, and this one moves 50.
BATHROOM_FAN = ("room-exhaust-rate", "bathroom")


def findings(**law):
    return {(finding.rule, finding.element): finding for finding in plancheck.check(FARMHOUSE, **law).findings}


def with_outcome(found, *outcomes):
    return {key for key, finding in found.items() if finding.outcome in outcomes}


@pytest.mark.parametrize(
    ("law", "failures"),
    [
        ({}, {RISER}),
        ({"packs": ["irc-2018"]}, {RISER}),
        ({"packs": ["irc-2021"]}, {RISER}),
        ({"packs": ["irc-2024"]}, {RISER}),
        ({"jurisdiction": "oregon"}, {RISER, BATHROOM_FAN}),
        ({"jurisdiction": "washington"}, {RISER}),
        ({"jurisdiction": "california"}, {RISER, DECK_GUARD}),
        ({"jurisdiction": "new-jersey"}, set()),
        ({"jurisdiction": "pennsylvania"}, set()),
        ({"jurisdiction": "north-carolina"}, set()),
    ],
    ids=lambda item: str(item if isinstance(item, dict) else len(item)),
)
def test_only_the_riser_and_the_deck_guard_depend_on_the_place(law, failures):
    found = findings(**law)
    assert with_outcome(found, "fail") == failures
    assert {RISER, DECK_GUARD} - failures <= with_outcome(found, "pass")
    # The farmhouse describes no framing and no insulation, which a state also asks about.
    planning = {key: finding for key, finding in found.items() if not finding.pack.endswith(("-structure", "-energy"))}
    # Nor does it name a county, by which two states set the wind speed.
    by_county = law.get("jurisdiction") in ("oregon", "north-carolina")
    assert with_outcome(planning, "needs_info", "needs_review") == (
        {("county-wind-speed", "site")} if by_county else set()
    )


@pytest.mark.parametrize(
    ("law", "finding", "clause", "limit", "amended_by"),
    [
        ({"packs": ["irc-2021"]}, RISER, "R311.7.5.1", 7.75, None),
        ({"jurisdiction": "oregon"}, RISER, "R311.7.5.1", 8, "Oregon Residential Specialty Code R311.7.5.1"),
        (
            {"jurisdiction": "new-jersey"},
            RISER,
            "R311.7.5.1",
            8.25,
            "New Jersey One- and Two-Family Dwelling Subcode R311.7.5.1",
        ),
        ({"jurisdiction": "california"}, DECK_GUARD, "R321.1.2", 42, "California Residential Code R321.1.2"),
    ],
)
def test_the_finding_cites_the_clause_and_its_amendment(law, finding, clause, limit, amended_by):
    found = findings(**law)[finding]
    assert (found.limit.value, found.limit.unit) == (pytest.approx(limit), "in")
    assert (found.citation.clause, found.citation.amended_by) == (clause, amended_by)


def test_a_house_whose_stairs_are_left_out_does_not_comply(write):
    house = yaml.load(FARMHOUSE.read_text(encoding="utf-8"), yaml.BaseLoader)
    del house["elements"]["stair"]
    report = plancheck.check(write("house.yaml", yaml.safe_dump(house)), packs="irc-2021")
    assert report.verdict == "incomplete"
    assert [(question.kind, question.name) for question in report.questions] == [("stair", "")]
