"""The sections that a state changes, and which of them its jurisdiction leaves with the model code's answer.

To write a state's list from a marked-up copy of its code: python tests/support/state_changes.py COPY.md > NAME.txt
"""

import datetime
import re
import sys
from dataclasses import dataclass
from pathlib import Path

import yaml

from paths import ROOT
from plancheck.law.amending.adoptions import amended
from plancheck.law.amending.clauses import Clauses, citing, read_clauses
from plancheck.law.library import Library

FOLDER = ROOT / "tests" / "shipped" / "state_changes"
NUMBER = r"[RNM]\d{3,4}(?:\.\d+)*(?:\(\d+\))?"
_HEADING = re.compile(rf"(?:\[\w+\] ?)?(?:Section )?({NUMBER})(?![\w.])")
_TABLE = re.compile(rf"\*\*(?:\[\w+\] ?)?TABLE ({NUMBER})", re.IGNORECASE)
_GONE = ("**Deleted:**", "**In the base, not found in this copy:**")


@dataclass(frozen=True)
class Change:
    how: str
    """changed, added or deleted"""
    section: str
    """As the state numbers it: `R311.7`, `Table R602.7(1)`, or `N1101 to N1199` for a whole chapter."""
    in_base: str = ""

    def __str__(self):
        return f"{self.how} {self.section}" + (f" was {self.in_base}" if self.in_base else "")


def passages(copy):
    """Each change that a marked-up copy shows, with its text."""
    found = {}
    absent = re.search(r"Chapters not in the dataset: (.*)", copy)
    dropped = re.findall(r"^Chapter (\d+) .*\(deleted\)$", copy, re.MULTILINE) + (
        absent[1].split(", ") if absent else []
    )
    for chapter in map(int, dropped):
        prefix = f"{'R' if chapter < 11 else 'N' if chapter == 11 else 'M'}{chapter}"
        found[Change("deleted", f"{prefix}01 to {prefix}99")] = ""
    change = None
    for line in filter(None, copy.splitlines()):
        if line.startswith("##"):
            heading = _HEADING.match(line.lstrip("# "))
            change = heading and Change("added" if line.endswith("(added)") else "changed", heading[1])
        elif line.startswith(_GONE):
            titles = re.findall(r"\[-(.*?)-\]", line)
            found |= {Change("deleted", gone[1]): title for title in titles if (gone := _HEADING.match(title))}
        elif line.startswith("In the base: "):
            old = _HEADING.match(line.removeprefix("In the base: "))
            if change and old and old[1] != change.section:
                change = Change(change.how, change.section, old[1])
                found[change] = ""
        else:
            change = Change("changed", f"Table {table[1]}") if (table := _TABLE.match(line)) else change
            if change:
                found[change] = f"{found.get(change, '')}{line}\n"
    return found


def listed(state):
    lines = (FOLDER / f"{state}.txt").read_text(encoding="utf-8").splitlines()
    return [Change(*re.fullmatch(r"(\w+) (.*?)(?: was (.*))?", line).groups("")) for line in lines]


def recorded(state):
    """The sections that were read and need no amendment under their own number. The record groups them by reason."""
    record = FOLDER / f"{state}.yaml"
    groups = yaml.safe_load(record.read_text(encoding="utf-8")) if record.exists() else {}
    return [section.strip() for sections in groups.values() for section in sections.split(",")]


def unanswered(jurisdiction, changes):
    """The changes that no amendment names in `by`, each with what rests on it and is not deleted or in review."""
    day = datetime.date.max
    adoptions = Library().jurisdiction(jurisdiction).adoptions_on(day)
    model, standing, named = {}, set(), set()
    for adoption in adoptions:
        pack, left = adoption.text.pack.id, amended(adoption.text, adoptions, day).provisions
        for key, provision in adoption.text.provisions.items():
            if "own_check" not in provision.fields:
                model[pack, key] = provision
                standing |= {(pack, key)} if key in left and not left[key].unsettled else set()
        encoded = (amendment for amendment in adoption.amendments if amendment.action != "not_encoded")
        named |= {section for amendment in encoded for section in re.findall(rf"(?:Table )?{NUMBER}", amendment.by)}
    found = {}
    for change in changes:
        if change.section not in named:
            resting = [key for key in _resting_on(change, model) if key in standing]
            found |= {change: [name for _, (_, name) in resting]} if resting else {}
    return found


def _resting_on(change, model):
    """What cites the section or one under it. Failing that, what cites the nearest section above."""
    clauses = read_clauses(f"clause {change.in_base or change.section}")
    if clauses.tables_only and not citing(clauses, model):
        number = clauses.first.partition("(")[0]
        clauses = Clauses(number, number, with_subclauses=False)
    return citing(clauses.nearest_in(model), model)


if __name__ == "__main__":
    print(*passages(Path(sys.argv[1]).read_text(encoding="utf-8")), sep="\n")
