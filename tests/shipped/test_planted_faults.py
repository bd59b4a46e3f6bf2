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
