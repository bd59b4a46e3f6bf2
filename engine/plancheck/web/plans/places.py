"""Answers that belong to a place on a sheet: measurements, and boxes drawn round tables."""

from copy import deepcopy
from typing import Any

from plancheck.buildings.readers.drawings.shapes import Box
from plancheck.buildings.readers.schedules.names import Names
from plancheck.errors import Refusal, located
from plancheck.law.vocabulary import Vocabulary
from plancheck.reviews.plans.revisions import changes, earlier_sheets
from plancheck.reviews.plans.sheets import Sheets, SubmittedSheet
from plancheck.web.answers import Answers

MEASURED, DRAWN_TABLES = "measured", "drawn_tables"


def _entry(sheet: SubmittedSheet, box: tuple[float, ...]) -> dict[str, Any]:
    return {"file": sheet.file.name, "page": sheet.page, "box": [round(side, 1) for side in box]}


def note_measurement(
    answers: Answers, subject: tuple[str, str, str], sheet: SubmittedSheet, box: tuple[float, ...]
) -> None:
    """`subject` is the kind, the element and the fact that has just been answered."""
    if value := answers.facts.get(subject[:2], {}).get(subject[2]):
        named = dict(zip(("kind", "element", "fact"), subject, strict=True))
        others = [each for each in answers.other.get(MEASURED) or () if _subject(each) != subject]
        answers.other[MEASURED] = [*others, named | {"value": value, "sheet": sheet.number} | _entry(sheet, box)]


def note_table(
    answers: Answers, kind: str, sheet: SubmittedSheet, box: tuple[float, ...], vocabulary: Vocabulary
) -> None:
    from plancheck.buildings.readers.drawings.survey import table_in

    with located(None):
        if not table_in(sheet.file.plans, sheet.page, Box(*box), Names(vocabulary)):
            why = sheet.unreadable or "Draw it round the whole table, with its headings."
            raise Refusal("No table can be read in this box.", why)
    answers.other[DRAWN_TABLES] = [*(answers.other.get(DRAWN_TABLES) or ()), _entry(sheet, box) | {"kind": kind}]


def _subject(entry: dict[str, Any]) -> tuple[str, str, str]:
    return entry["kind"], entry["element"], entry["fact"]


def on_new_sheets(answers: Answers, old: Sheets, new: Sheets) -> Answers:
    """The answers, moved to a resubmittal's sheets. A measurement is dropped if its sheet has changed."""
    moved, later = deepcopy(answers), {before: now for now, before in earlier_sheets(old, new).items()}
    for section in (MEASURED, DRAWN_TABLES):
        for entry in moved.other.pop(section, None) or ():
            before = old.on_page(entry["file"], int(float(entry["page"])))
            now = later.get(before) if before else None
            if before and now and not (section == MEASURED and changes(before, now)):
                moved.other.setdefault(section, []).append(entry | {"file": now.file.name, "page": now.page})
            elif section == MEASURED:
                kind, element, fact = _subject(entry)
                if moved.facts.get((kind, element), {}).get(fact) == entry["value"]:
                    moved.put(kind, element, fact, "")
    return moved
