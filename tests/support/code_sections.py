"""The sections of chapters 3 to 11, and what the packs of an edition do with each."""

import re
from datetime import date
from pathlib import Path

import yaml

from plancheck.law.amending.clauses import _order, _spans
from plancheck.law.library import Library
from plancheck.projects import Choice, check_files

FOLDER = Path(__file__).parents[1] / "shipped" / "sections"
LIBRARY = Library()
EDITIONS = (2018, 2021, 2024)
IN_CHAPTERS = re.compile(r"R[3-9]\d\d\b|R10\d\d\b|N11\d\d\b")
_HEADING = re.compile(r"^#+ (?:Section )?([RN]?\d{3,4}(?:\.\d+)*)\b.*\n((?:(?!#).*\n)*)", re.MULTILINE)
DAY = date(2026, 6, 1)


def whole_edition(edition):
    return LIBRARY.law([], f"irc-{edition}-model", DAY)


def checked(file, edition, packs=()):
    """With one library, so that each edition is read once."""
    return check_files([file], Choice(packs, None if packs else f"irc-{edition}-model", DAY), LIBRARY)


def listed(edition):
    """Each number, with whether it has text of its own. The list marks a bare heading with a colon."""
    words = (FOLDER / f"{edition}.txt").read_text(encoding="utf-8").split()
    return {word.rstrip(":"): not word.endswith(":") for word in words}


def printed(folder):
    """The same, from a copy of the code. One heading there has lost its letter."""
    chapters = (path for path in sorted(folder.glob("[01]*.md")) if 3 <= int(path.name[:2]) <= 11)
    headings = (each for path in chapters for each in _HEADING.findall(path.read_text(encoding="utf-8")))
    return {number if number[0].isalpha() else f"R{number}": bool(text.strip()) for number, text in headings}


def read_elsewhere(edition):
    """The id of the rule that reads each section, where the rule cites another."""
    record = yaml.load((FOLDER / "read-elsewhere.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    return {number: rule for rule, editions in record.items() for number in editions.get(str(edition), "").split()}


def runs(clauses):
    """The first and the last section of each run that is cited. A table stands for its section."""
    found = {tuple(end.partition("(")[0] for end in run) for clause in clauses for run in _spans(str(clause))}
    return {run for run in found if IN_CHAPTERS.match(run[0])}


def named(sections, clauses, with_subsections=False):
    orders = {number: _order(number) for number in sections}
    spans = [(_order(first), _order(last)) for first, last in runs(clauses)]
    return {
        number
        for first, last in spans
        for number, order in orders.items()
        if first <= order and (order[: len(last)] if with_subsections else order) <= last
    }


def standings(law, sections, elsewhere):
    """Each section that has text, under the first of these that is true of it."""
    provisions = (*law.rules, *law.values.values(), *law.tables.values())
    encoded = named(sections, (each.citation.clause for each in provisions)) | elsewhere.keys()
    by_eye = [line for line in law.checklist.lines if line.by_eye]
    on_a_line = named(sections, (clause for line in by_eye for clause in line.clauses))
    for clause, line in law.checklist.claims:
        # A line stands for a whole subject only if no rule reads any of it.
        if line in by_eye and not (subject := named(sections, [clause], with_subsections=True)) & encoded:
            on_a_line |= subject
    groups = {
        "encoded": encoded,
        "obligation": named(sections, (each.citation.clause for each in law.obligations)),
        "left out": named(sections, (each.clause for each in law.omissions), with_subsections=True),
        "line": on_a_line,
    }
    with_text = (number for number, has_text in sections.items() if has_text)
    return {number: next((name for name, own in groups.items() if number in own), "nothing") for number in with_text}
