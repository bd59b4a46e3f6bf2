"""Runs every shipped feature. FEATURES=features/rules/ID narrows the run to one folder or file."""

import os

from pytest_bdd import scenarios

from paths import ROOT

scenarios(str(ROOT / os.environ.get("FEATURES", "features")))
