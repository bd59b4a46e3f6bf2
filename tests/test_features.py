"""Runs every shipped feature. FEATURES=features/rules/ID narrows the run to one folder or file."""

import os
from pathlib import Path

from pytest_bdd import scenarios

ROOT = Path(__file__).parent.parent

scenarios(str(ROOT / os.environ.get("FEATURES", "features")))
