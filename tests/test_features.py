"""Runs every shipped scenario. FEATURES=features/rules/ID runs just that folder or file, with a test for each case.

pytest-bdd spends several times longer on a case than the check takes. So the long features of whole codes and states
go through the same steps directly, with one test for each file.
"""

import os

import pytest
from pytest_bdd import scenarios

from paths import ROOT
from plancheck.authoring.specs.features import read_feature
from plancheck.authoring.specs.results import run_case
from plancheck.law.library import Library

CHOSEN = os.environ.get("FEATURES")
FILES = [] if CHOSEN else sorted((ROOT / "features").rglob("*.feature"))
LONG = [file for file in FILES if file.parent.name.startswith(("irc-20", "ontario-part-9", "jurisdictions"))]
LIBRARY = Library()

scenarios(*map(str, [ROOT / CHOSEN] if CHOSEN else [file for file in FILES if file not in LONG]))


@pytest.mark.parametrize("file", LONG, ids=[f"{file.parent.name}/{file.stem}" for file in LONG])
def test_every_case_of_a_long_feature(file):
    results = [run_case(LIBRARY, case) for scenario in read_feature(file).scenarios for case in scenario.cases]
    failures = [
        f"line {result.case.line}: {result.failure.step.text}\n{result.failure.message}"
        for result in results
        if result.failure
    ]
    assert results and not failures, "\n".join(failures)
