"""Writes buildings that are very large, and files that are just past the limit on elements."""

import json
from pathlib import Path
from typing import Any

import openpyxl
import yaml

from plancheck.limits import ELEMENTS


def write_copies(house: Path, copies: int, path: Path) -> Path:
    """One building with that many copies of the house's elements. Each copy refers to its own rooms and walls."""
    content = yaml.load(house.read_text(encoding="utf-8"), yaml.BaseLoader)
    types, kinds = content.pop("types"), content["elements"]
    listed = {kind: elements for kind, elements in kinds.items() if isinstance(elements, dict)}
    ids = {name for elements in listed.values() for name in elements}

    def copy(facts: dict[str, Any], number: int) -> dict[str, Any]:
        whole = types.get(facts.get("type"), {}) | {name: value for name, value in facts.items() if name != "type"}
        return {name: f"{value}-{number}" if name != "use" and value in ids else value for name, value in whole.items()}

    for kind, elements in listed.items():
        kinds[kind] = {f"{name}-{at}": copy(facts, at) for at in range(copies) for name, facts in elements.items()}
    path.write_text(json.dumps(content), encoding="utf-8")
    return path


def write_too_many(folder: Path) -> list[Path]:
    names = [f"w{number}" for number in range(ELEMENTS + 1)]
    texts = {
        "walls.csv": "id,height (ft)\n" + "".join(f"{name},8\n" for name in names),
        "walls.yaml": "format: 1\nelements:\n  wall:\n" + "".join(f"    {name}: {{height: 8 ft}}\n" for name in names),
        "walls.json": json.dumps({"format": 1, "elements": {"wall": {name: {"height": "8 ft"} for name in names}}}),
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Walls")
    for row in (["Mark", "Height (ft)"], *([name, 8] for name in names)):
        sheet.append(row)
    book.save(folder / "walls.xlsx")
    return [folder / name for name in (*texts, "walls.xlsx")]
