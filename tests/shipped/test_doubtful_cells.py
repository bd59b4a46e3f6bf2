"""A cell that looks like a slip in the copy of the code never gives a firm result."""

import csv
import re
from pathlib import Path

import pytest
import yaml

from code_sections import checked, whole_edition
from plancheck import Outcome

LINES = Path(__file__).with_name("doubtful_cells.txt").read_text(encoding="utf-8").splitlines()[2:]
CASES = [(int(edition), *rest) for all_, *rest in (line.split("; ", 4) for line in LINES) for edition in all_.split()]
# What a case leaves unsaid.
USUAL = {
    "site": "ground_snow_load: 20 psf, soil_bearing_pressure: 1500 psf, seismic_design_category: B",
    "footing": "width: 30 in, thickness: 10 in, exterior: yes, wall_above: light-frame, building_width: 32 ft",
    "foundation_wall": "thickness: 6 in, height: 8 ft, supported_top_and_bottom: yes, wall_above: light-frame, "
    "hydrostatic_pressure: no, vertical_bar: No. 6, vertical_spacing: 36 in, steel_grade: 60, bar_position: center",
    "floor_joist": "span: 10 ft, live_load: 30 psf, dead_load: 10 psf, sleeping_area: yes",
    "deck": "support: ledger, grade: No. 2, other_loads: no, center_beam: no, beam_span: 3 ft, footing_shape: round, "
    "footing_thickness: 8 in",
    "rafter": "span: 5 ft, dead_load: 20 psf, tie_height: 0 in, ties: ceiling-joists",
}


def read(facts):
    return yaml.load(f"{{{facts}}}", yaml.BaseLoader)


def finding(write, edition, rule, case):
    kinds = {"site": ""} | dict(re.findall(r"(\w+) \{(.*?)\}", case))
    stated = {kind: read(USUAL.get(kind, "")) | read(facts) for kind, facts in kinds.items()}
    site, building = stated.pop("site"), {"roof_live_load": "20 psf"}
    elements = {kind: {"A": facts} for kind, facts in stated.items()}
    file = write("case.yaml", yaml.dump({"format": 1, "site": site, "building": building, "elements": elements}))
    return next(each for each in checked(file, edition).findings if each.rule == rule)


@pytest.mark.parametrize(("edition", "cell", "due", "rule", "case"), CASES, ids=[f"{c[0]} {c[1]}" for c in CASES])
def test_a_result_that_rests_on_the_cell_is_not_firm(write, edition, cell, due, rule, case):
    found = finding(write, edition, rule, case)
    if due == "review":
        assert found.outcome is Outcome.NEEDS_REVIEW
    else:
        assert found.outcome in (Outcome.PASS, Outcome.FAIL), (found.missing, found.reason)
        assert found.provisional


@pytest.mark.parametrize(
    ("rule", "case"),
    [
        ("footing-width", "footing {foundation_type: slab, stories: 2}"),
        (
            "concrete-wall-vertical-steel",
            "site {soil_class: GM}; foundation_wall {construction: concrete, backfill_height: 6 ft}",
        ),
        ("floor-joist-span", "floor_joist {spacing: 16 in, species: southern-pine, grade: No. 2, size: 2x10}"),
        ("deck-footing-thickness", "deck {tributary_area: 40 ft2}"),
        ("deck-beam-span", "deck {species: redwood, beam_size: (3) 2x8, joist_span: 14 ft, joist_cantilever: 42 in}"),
        ("rafter-span", "rafter {spacing: 16 in, species: hem-fir, grade: No. 3, size: 2x8, ceiling_attached: no}"),
    ],
)
def test_a_sound_cell_gives_a_firm_result(write, rule, case):
    found = finding(write, 2021, rule, case)
    assert (found.outcome, found.provisional) == (Outcome.PASS, False)


def test_every_doubtful_cell_of_a_table_that_is_held_has_a_case(shared):
    with (shared / "law" / "us" / "doubtful-cells.csv").open(encoding="utf-8") as file:
        cells = [(int(edition), row) for row in csv.DictReader(file) for edition in row["editions"].split()]
    held = {
        (edition, f"{row['table']} {row['row']} {row['column']}")
        for edition, row in cells
        if f"Table {row['table']}" in {table.citation.clause for table in whole_edition(edition).tables.values()}
    }
    assert held == {case[:2] for case in CASES}
