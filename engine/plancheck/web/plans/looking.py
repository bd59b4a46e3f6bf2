"""The sheets that a tick or an answer rests on, and the answers whose sheets a resubmittal has changed."""

from collections.abc import Sequence

from plancheck.law.model import Law
from plancheck.reviews.plans.sheets import Sheets
from plancheck.reviews.plans.versions import PlanVersion
from plancheck.web.answers import Answers, answer_line
from plancheck.web.plans.panel import hits, subject_words
from plancheck.web.plans.places import MEASURED

_MOST_SHEETS = 6


def sheets_behind(sheets: Sheets, law: Law, line: str, shown: Sequence[str]) -> list[str]:
    """Those that were on the screen, and those that mention the line. None stands for the whole set."""
    if not shown:
        return []
    words = [word for each in law.checklist.lines if each.id == line for word in subject_words(each)]
    mentions = (sheets.all[hit["sheet"]].name for hit in hits(sheets, words, whole_words=True))
    names = list(dict.fromkeys([*shown, *mentions]))
    return names if len(names) <= _MOST_SHEETS else []


def to_look_at_again(answers: Answers, old: PlanVersion, new: PlanVersion) -> list[str]:
    """The site's facts are not read off the plans. A measurement that is still there is of an unchanged sheet."""
    measured = {
        answer_line(own["kind"], own["element"], own["fact"], own["value"]) for own in answers.other.get(MEASURED) or ()
    }
    typed = (line for line in answers.lines(but_for="site") if line not in measured and old.digest != new.digest)
    return [line for line in typed if new.changes_since(old.digest, old.looks(answers.typed_on.get(line, ())))]
