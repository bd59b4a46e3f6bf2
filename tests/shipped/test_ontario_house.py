"""An ordinary Ontario house: as drawn, with planted faults, and under the other country's code."""

import datetime
import re

import pytest
import yaml
from tests.support.paths import ROOT

import plancheck
from pdfs import pdf_text
from plancheck.law.library import Library

FILES = sorted((ROOT / "examples" / "ontario-house").glob("*.yaml"))
# Model-planted from the code's text, before the pack was opened. Each gives the Article that it breaks, the element
# that fails, and the change to the plans.
FAULTS = [
    # 2300 mm in a dining room
    ("9.5.3.1", "Dining room", ("room", "Dining room", {"ceiling_height": "2250 mm"})),
    # 810 mm on the way to the basement
    ("9.5.5.1", "Basement door", ("door", "Basement door", {"width": "760 mm"})),
    # 10% of 24 m2
    ("9.7.2.3", "Living room", ("window", "W1", {"glass_area": "2.2 m2"})),
    # A run of 255 mm
    ("9.8.4.2", "Main stair", ("stair", "Main stair", {"tread_depth": "245 mm"})),
    # It opens 700 mm above the floor and 4 m above the ground
    ("9.8.8.1", "W6", ("window", "W6", {"fall_protection": "none"})),
    # A sill of 1000 mm, on the storey's only egress window
    ("9.9.10.1", "W4", ("window", "W4", {"sill_height": "1050 mm", "opening_bottom_height": "1090 mm"})),
    # 8% of 69 m2 is 5.52 m2
    ("9.10.15.4", "East wall", ("wall", "East wall", {"exposing_face_glazing": "5.8 m2"})),
    # The bedroom adjoins the garage
    ("9.32.3.9A", "Bedroom 3", ("alarm", "Bedroom 3 alarm", {"detects": "smoke"})),
    # 350 mm, and 65 mm for each of two storeys of veneer
    ("9.15.3.4", "Garage footing", ("footing", "Garage footing", {"width": "460 mm"})),
    # 0.75 m2 x 3.4 / 3 is 0.85 m2, and the pad has 0.81 m2
    ("9.15.3.4", "Column pads", ("pad_footing", "Column pads", {"column_spacing": "3.4 m"})),
    # Unsupported, it holds back 1.2 m
    ("9.15.4.2", "Basement wall", ("foundation_wall", "Basement wall", {"supported_top_and_bottom": "no"})),
    # With strapping alone they span 3.96 m
    ("9.23.4.2", "Ground floor joists", ("floor_joist", "Ground floor joists", {"restraint": "strapping"})),
    # The table gives 1.27 m, and no increase brings that to 1.8 m
    ("9.23.12.3", "Living room lintel", ("header", "Living room lintel", {"size": "2-38x140"})),
    # 400 mm under a roof and a floor
    ("9.23.10.1", "Outside walls", ("stud_wall", "Outside walls", {"size": "38 x 89 mm", "spacing": "600 mm"})),
    # 12.5 mm with unsupported edges
    ("9.23.16.7", "Roof", ("roof", "Roof", {"edge_support": "no"})),
]


@pytest.fixture
def faulty(write):
    """The files of the house, with every fault planted."""
    parts = {file.name: yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader) for file in FILES}
    for *_, (kind, element, change) in FAULTS:
        holders = [part["elements"].get(kind, {}).get(element, {}) for part in parts.values()]
        (facts,) = [holder for holder in holders if change.keys() <= holder.keys()]
        facts.update(change)
    return [write(name, yaml.safe_dump(part)) for name, part in parts.items()]


def unsettled(report):
    return {
        (found.rule, found.citation.clause, found.element, found.outcome)
        for found in report.findings
        if found.outcome not in ("pass", "not_applicable")
    }


def test_the_house_complies(run):
    result = run("check", *FILES, "-f", "json")
    assert (result.code, result.json["verdict"], result.json["questions"]) == (0, "complies", [])


def test_the_planted_faults_are_found_and_nothing_else(faulty):
    found = [(clause.split(".(")[0], at, outcome) for _, clause, at, outcome in unsettled(plancheck.check(faulty))]
    assert sorted(found) == sorted((article, at, "fail") for article, at, _ in FAULTS)


def test_the_letter_is_metric_and_canadian(run, faulty, tmp_path):
    assert run("check", *faulty, "-o", tmp_path / "letter.pdf").code == 1
    text = pdf_text(tmp_path / "letter.pdf")
    assert "the run is 245 mm. Lengthen it to at least 255 mm (9.8.4.2.(1))" in text
    assert "has an area of 0.81 m². Enlarge it to at least 0.85 m²" in text
    assert re.search(r"checked only in part: [^.]*stairs and ramps; guards;", text)
    assert not re.findall(r"\d ?(?:in\b|ft|sq|cfm|psf|')|\bstor(?:y|ies)\b|lot line|fire separation distance", text)


def test_questions_are_asked_in_metric(run, write):
    elements = "{stair: {S1: }, attic: {A1: }, room: {R1: }, wall: {W1: }}"
    file = write("b.yaml", f"format: 1\nproject: {{jurisdiction: ontario}}\nelements: {elements}")
    expected = {each["name"]: each["expects"] for each in run("check", file, "-f", "json").json["questions"]}
    assert (expected["riser_height"], expected["area"], expected["vent_area"]) == ("mm", "m2", "m2")
    assert (expected["least_width"], expected["fire_separation_distance"]) == ("mm", "m")


def test_the_same_file_is_checked_under_the_irc():
    """The IRC wants an escape opening in each bedroom and the basement, and 6 ft 8 in over a stair."""
    report = plancheck.check(ROOT / "examples/ontario-house/planning.yaml", packs=["irc-2021"])
    assert {(rule, element) for rule, _, element, outcome in unsettled(report) if outcome == "fail"} == {
        ("escape-bedroom", "Bedroom 2"),
        ("escape-bedroom", "Bedroom 3"),
        ("escape-basement", "Basement"),
        ("stair-headroom", "Basement stair"),
    }


def test_every_rule_of_part_9_is_on_a_declared_line_that_types_no_figure():
    lines = Library().law([], "ontario", datetime.date(2026, 6, 1)).checklist.lines
    assert [line.id for line in lines if line.id.startswith("ontario-part-9-2024/")] == []
    for line in (line for line in lines if "/" not in line.id):
        named = {name for phrase in line.says for name in re.findall(r"\{([\w-]+)", phrase)}
        assert named <= {rule.split("/")[1] for rule in line.rules}, line.id
        assert not re.search(r"\d ?(?:mm|m|m2|kPa|%)\b", " ".join(line.says)), line.id
