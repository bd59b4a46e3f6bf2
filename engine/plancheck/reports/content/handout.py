"""The blank checklist, with this place's figures, for a department to hand to applicants."""

from itertools import groupby

from plancheck.checking.report import Report
from plancheck.law.checklists.model import Line
from plancheck.law.dependencies import rests_on_unconfirmed
from plancheck.law.model import Law
from plancheck.reports.content.document import Block, Document, Entry, Paragraph, Sender, section
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import cited, listed, long_date
from plancheck.reviews.checklist.wording import worded

_OPENING = (
    "Check your plans against this list before you submit them, and pass over what is not part of your work. "
    "It is a summary. The code has further requirements and exceptions, and the code governs."
)


def handout(report: Report, sender: Sender) -> Document:
    """Only the law and the scope are read. Nothing of the project appears."""
    law, say = report.law, report.law.vocabulary.letter.say
    works = listed(list(dict.fromkeys(pack.cite("").work for pack in law.packs)))
    place = f", as in force in {law.place.name} on {long_date(law.date)}" if law.place and law.date else ""
    blocks: list[Block] = [Paragraph(say(_OPENING)), Paragraph(f"{works}{place}.", "Based on.", small=True)]
    for topic, lines in groupby(law.checklist.lines, lambda line: line.topic):
        blocks += section(say(topic.title), "box", [_entry(law, line) for line in lines])
    title = say(": ".join(filter(None, ("Plan checklist", "; ".join(scope.title for scope in report.scopes)))))
    return Document(title, sender.letterhead, [("Address", ""), (say("Permit"), "")], title, blocks)


def _entry(law: Law, line: Line) -> Entry:
    say, clauses = law.vocabulary.letter.say, ", ".join(line.clauses)
    requirement = worded(law, line).requirement or (line.show and f"Show {line.show}")
    text = cited(say(typeset(requirement)), clauses) if requirement else clauses and f"({clauses})"
    is_doubtful = any(rests_on_unconfirmed(law, rule) for rule in law.rules if rule.key in line.rules)
    note = say(" Confirm this with the department.") if is_doubtful else ""
    return Entry(text + note, f"{say(line.title).removesuffix('.')}.")
