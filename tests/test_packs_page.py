"""The tables of docs/packs.md."""

import re
import runpy
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGE = (ROOT / "docs" / "packs.md").read_text(encoding="utf-8")


def test_the_tables_are_up_to_date():
    updated = runpy.run_path(str(ROOT / "scripts" / "update_docs.py"))["updated"]
    without_tables = re.sub(r"^\|.*\n", "", PAGE, flags=re.MULTILINE)
    assert updated(without_tables) == PAGE, "Run python scripts/update_docs.py"
