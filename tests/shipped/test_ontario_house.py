"""An ordinary Ontario house: as drawn, with planted faults, and under the other country's code."""

import datetime
import re

import pytest
import yaml
from pypdfium2 import PdfDocument
from tests.support.paths import ROOT

import plancheck
from plancheck.law.library import Library

FILES = sorted((ROOT / "examples" / "ontario-house").glob("*.yaml"))
# The rule and its clause, the element that fails, and the change to the plans. Each breaks one limit.
FAULTS = [
    ("ceiling-height", "9.5.3.1", "Kitchen", ("room", "Kitchen", "ceiling_height", "2250 mm")),
    ("bedroom-area", "9.5.3D.1", "Bedroom 2", ("room", "Bedroom 2", "floor_area", "6.5 m2")),
    ("hallway-width", "9.5.4.1", "Upper hall", ("room", "Upper hall", "least_width", "820 mm")),
    ("door-width", "9.5.5.1", "Bedroom 1 door", ("door", "Bedroom 1 door", "width", "710 mm")),
    ("glass-area", "9.7.2.3.(1)", "Dining room", ("window", "W2", "glass_area", "1.1 m2")),
    ("stair-tread-depth", "9.8.4.2.(1)", "Main stair", ("stair", "Main stair", "tread_depth", "235 mm")),
    ("stair-handrail", "9.8.7.1", "Basement stair", ("stair", "Basement stair", "handrails", "0")),
    ("guard-openings", "9.8.8.5.(1)", "Stairwell guard", ("guard", "Stairwell guard", "opening", "110 mm")),
    ("window-fall", "9.8.8.1.(4)", "W6", ("window", "W6", "fall_protection", "none")),
    ("egress-area", "9.9.10.1.(1)", "W4", ("window", "W4", "clear_area", "0.3 m2")),
    ("garage-door-closer", "9.10.13.15.(1)", "Garage door", ("door", "Garage door", "self_closing", "no")),
    ("glazed-openings", "9.10.15.4", "East wall", ("wall", "East wall", "exposing_face_glazing", "7 m2")),
    ("roof-vents-high", "9.19.1.2.(3)", "Attic", ("attic", "Attic", "upper_vent_area", "0.05 m2")),
    ("principal-fan-capacity", "9.32.3.3.(2)", "HRV", ("ventilation_system", "HRV", "airflow", "18 L/s")),
    ("co-bedroom", "9.32.3.9A.(4)", "Bedroom 3", ("alarm", "Bedroom 3 alarm", "detects", "smoke")),
]


@pytest.fixture
def faulty(write):
    """The files of the house, with every fault planted."""
    parts = {file.name: yaml.load(file.read_text(encoding="utf-8"), yaml.BaseLoader) for file in FILES}
    for *_, (kind, element, fact, value) in FAULTS:
        holders = [part["elements"].get(kind, {}).get(element, {}) for part in parts.values()]
        (facts,) = [holder for holder in holders if fact in holder]
        facts[fact] = value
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
    assert unsettled(plancheck.check(faulty)) == {(rule, clause, at, "fail") for rule, clause, at, _ in FAULTS}


def test_the_letter_is_metric_and_canadian(run, faulty, tmp_path):
    assert run("check", *faulty, "-o", tmp_path / "letter.pdf").code == 1
    pages = PdfDocument(tmp_path / "letter.pdf")
    text = " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())
    assert "the run is 235 mm. Lengthen it to at least 255 mm (9.8.4.2.(1))" in text
    assert "give 0.05 m². Add ridge or roof vents to give at least 0.085 m²" in text
    assert re.search(r"Parts of sections [^A-Z]*9\.8, ", text)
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
