"""The sheets that a tick or an answer rests on, and the answers whose sheets a resubmittal has changed."""

from collections.abc import Sequence

from plancheck.law.checklists.model import Line
from plancheck.law.model import Law
from plancheck.reviews.checklist.wording import worded
from plancheck.reviews.plans.mentions import sheets_mentioning
from plancheck.reviews.plans.sheets import Sheets
from plancheck.reviews.plans.versions import PlanVersion
from plancheck.web.answers import Answers, answer_line
from plancheck.web.plans.places import MEASURED

_MOST_SHEETS = 6


def sheets_behind(sheets: Sheets, law: Law, line: str, shown: Sequence[str]) -> list[str]:
    """Those that were on the screen, and those that mention the line. None stands for the whole set."""
    if not shown:
        return []
    mentions = (name for each in law.checklist.lines if each.id == line for name in sheets_mentioning(sheets, each))
    names = list(dict.fromkeys([*shown, *mentions]))
    return names if len(names) <= _MOST_SHEETS else []


def _lines_asking(law: Law, kind: str, fact: str) -> list[Line]:
    return [line for line in law.checklist.lines if line.kind == kind and fact in worded(law, line).asks]


def to_look_at_again(answers: Answers, law: Law, old: PlanVersion, new: PlanVersion) -> list[str]:
    """The site's facts are not read off the plans. A measurement that is still there is of an unchanged sheet."""
    measured = {
        answer_line(own["kind"], own["element"], own["fact"], own["value"]) for own in answers.other.get(MEASURED) or ()
    }
    asked_on = {
        answer_line(kind, element, name, text): _lines_asking(law, kind, name)
        for (kind, element), stated in answers.facts.items()
        for name, text in stated.items()
    }

    def is_redrawn(answer: str) -> bool:
        lines = asked_on.get(answer, ())
        return bool(new.changes_since(old.digest, old.looks(answers.typed_on.get(answer, ()), lines), lines))

    typed = (line for line in answers.lines(but_for="site") if line not in measured and old.digest != new.digest)
    return list(filter(is_redrawn, typed))
