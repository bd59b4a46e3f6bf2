"""The whole house with twenty model-planted faults, chosen from the code's text and not from the packs."""

import shutil

import pytest
import yaml
from tests.support.paths import ROOT

from code_sections import checked
from plancheck import Outcome


def read(path):
    return yaml.load(path.read_text(), yaml.BaseLoader)


FAULTS = read(ROOT / "tests" / "shipped" / "planted_faults.yaml")


def plant(folder):
    shutil.copytree(ROOT / "examples" / "whole-house", folder)
    for path in folder.glob("*.yaml"):
        part = read(path)
        for fault in FAULTS:
            kind, name = fault["element"].split(".")
            if kind in part.get("elements", {}):
                part["elements"][kind][name].update(fault["set"])
        path.write_text(yaml.safe_dump(part, sort_keys=False))
    return folder / "project.yaml"


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    return plant(tmp_path_factory.mktemp("planted") / "house")


def test_the_copy_gives_exactly_the_twenty_faults(house):
    report = checked(house, 2021)
    found = [(f"{each.kind}.{each.element}", each.citation.clause) for each in report.findings_with(Outcome.FAIL)]
    assert len(FAULTS) == 20
    assert sorted(found) == sorted((fault["element"], fault.get("cited", fault["clause"])) for fault in FAULTS)
    assert not report.findings_with(Outcome.NEEDS_INFO, Outcome.NEEDS_REVIEW)


def test_each_correction_tells_the_builder_what_to_do(house, run):
    text = " ".join(run("check", house).out.split())
    assert "Main attic: the net free vent area is 640 in². Increase it to at least 1076 in²" in text
    # Only 4,000 psi spares the basement wall its bars.
    assert "3500 psi" not in text
    assert "Garage slab: the air content is 4%. Increase it to at least 5%" in text
    assert "Wall covering “vinyl siding”: show a vapor retarder" in text
