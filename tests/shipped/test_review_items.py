"""The table of docs/irc.md is true of the packs."""

import re
from typing import NamedTuple

import pytest
from tests.support.paths import ROOT

from code_sections import EDITIONS, checked, whole_edition
from plancheck import Outcome

PAGE = (ROOT / "docs" / "irc.md").read_text(encoding="utf-8")
# What the example house does not have.
OTHER_WORK = """
    format: 1
    site: {flood_hazard_area: yes, flood_zone: A, base_flood_elevation: 100 ft, design_flood_elevation: 100 ft,
           soil_class: CL, ultimate_wind_speed: 130 mph, exposure_category: C, wind_design_region: no}
    building: {dwelling_units: 2, townhouse: no, sprinklered: no, lowest_floor_elevation: 100 ft,
               whole_house_ventilation: no}
    elements:
      dwelling_separation: {A: {form: floor, fire_rating: 1 h}}
      wall: {A: {exterior: yes, fire_separation_distance: 2 ft, fire_rating: 0 h}}
      room: {A: {use: bathroom, electric_light: no}, B: {use: living, floor_area: 200 ft2}}
      door: none
      window:
        A: {room: A, glazed_area: 1 ft2, openable_area: 1 ft2, faces: yard}
        B: {room: B, openable_area: 4 ft2, faces: yard, opening_bottom_height: 12 in, opening_above_grade: 12 ft,
            widest_gap: 20 in, fall_device: no}
      engineered_part: {A: {calculations: no}}
      foundation_wall: {A: {construction: concrete, encloses: basement, backfill_height: 6 ft, drain: no}}
      roof: {A: {framing: trusses, framing_spacing: 24 in, span: 28 ft, slope: "6:12", overhang: 12 in,
                 mean_height: 20 ft, uplift_capacity: 50 lb}}
      ramp: {A: {serves_egress_door: yes, site_constrained: no, slope: "1:12"}}
      crawl_space: {A: {access: none}}
      chimney: {A: {construction: masonry, height_above_roof: 2 ft}}
    """


class Item(NamedTuple):
    number: int
    lines: list[str]
    rules: list[str]


ITEMS = [
    Item(int(number), re.findall(r"`(.+?)`", lines), re.findall(r"`(.+?)`", rules))
    for number, lines, rules in re.findall(r"^\| (\d\d?) \|.*?\|(.*?)\|(.*?)\|.*\|$", PAGE, re.MULTILINE)
]


def test_the_page_counts_its_table():
    decided = sum(bool(item.rules) for item in ITEMS)
    assert [item.number for item in ITEMS] == list(range(1, 77))
    assert decided >= 60
    assert f"rules decide {decided} of them" in PAGE


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_item_is_on_the_checklist(edition):
    lines = {line.id for line in whole_edition(edition).checklist.lines}
    assert [item.number for item in ITEMS if not item.lines or not set(item.lines) <= lines] == []


def test_an_items_rules_are_on_its_lines_and_a_person_settles_a_line_with_none():
    lines = {line.id: line for line in whole_edition(2021).checklist.lines}
    for item in ITEMS:
        assert set(item.rules) <= {key.partition("/")[2] for name in item.lines for key in lines[name].rules}, item
        assert item.rules or all(lines[name].by_eye for name in item.lines), item


def test_each_rule_named_gives_a_firm_result(write):
    buildings = (ROOT / "examples" / "whole-house" / "project.yaml", write("other.yaml", OTHER_WORK))
    reports = (checked(each, 2021) for each in buildings)
    findings = (each for report in reports for each in report.findings_with(Outcome.PASS, Outcome.FAIL))
    firm = {each.rule for each in findings if not each.provisional and not each.may_not_apply}
    assert {rule for item in ITEMS for rule in item.rules} - firm == set()


def test_plumbing_gas_and_electrical_lines_give_no_figure():
    for line in whole_edition(2021).checklist.lines:
        if line.id in ("plumbing", "water-heater", "electrical"):
            assert not line.rules
            assert not line.clauses
            assert not re.search(r"\d", " ".join((line.title, line.show, *line.says)))
