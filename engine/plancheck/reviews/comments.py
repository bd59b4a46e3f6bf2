"""Corrections that come from the reviewer: lines marked correct or not shown, and comments."""

import datetime
from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import Any, Literal, NamedTuple

from plancheck.checking.report import Report
from plancheck.errors import quoted, refuse
from plancheck.law.checklists.model import Line
from plancheck.law.model import Law
from plancheck.reviews.checklist.shortfalls import beyond_tables
from plancheck.reviews.checklist.standing import LineStanding, Standing
from plancheck.reviews.checklist.wording import requirement_to_meet
from plancheck.reviews.decisions.record import Comment, Item, Pin, Record
from plancheck.reviews.facts_read import fact_label

LONGEST = 4000


class Remark(NamedTuple):
    item: Item
    sort: Literal["correct", "not_shown", "comment"]
    text: str
    """An instruction to the applicant, in the reviewer's words if there are any."""
    clause: str
    sheet: str
    pin: Pin | None
    line: str
    topic: str
    """The id of its line and the title of its topic, or empty."""
    by: str
    date: datetime.date
    is_edited: bool = False
    number: int = 0


def usual_text(law: Law, line: Line, mark: str) -> str:
    """What the letter says for a marked line, unless the reviewer has worded it."""
    show = f"Show {line.show}." if line.show else ""
    title, required = line.title.removesuffix("."), requirement_to_meet(law, line) if mark == "correct" else ""
    if mark == "not_shown":
        return show or f"Show on the plans that this is met: {title}."
    if line.id in line.rules:  # the title is that of its one rule, and states the requirement
        figures = f" ({_continued(required)})" if required else ""
        return f"Revise the plans to meet this requirement: {_continued(title)}{figures}."
    these = "these requirements" if ";" in required else "this requirement"
    goal = f"{these}: {_continued(required)}" if required else "the code"
    return f"Revise the plans for {_continued(title)} to meet {goal}. {show}".strip()


def _continued(words: str) -> str:
    """For the middle of a sentence. A first word such as CO or R-value keeps its capital."""
    return words[:1].lower() + words[1:] if words[1:2].islower() or words.startswith("A ") else words


def _beyond_tables(report: Report, standing: LineStanding) -> str:
    """The limit is left out, since it depends on facts that are still missing."""
    vocabulary = report.law.vocabulary
    figures: dict[str, None] = {}
    for short in filter(None, (beyond_tables(report, finding) for finding in standing.unsettled)):
        fact = vocabulary.kinds[short.fact.kind][short.fact.name]
        figures[f"the {fact_label(fact, fact.name)} of {fact.type.show(short.figure, vocabulary.letter.units)}"] = None
    told = f"the code's tables do not allow {' or '.join(figures)} as drawn"
    return f"{standing.line.title}: {told}. Revise the plans to fit the tables." if figures else ""


def remarks(standing: Standing, record: Record) -> Iterator[Remark]:
    """The reviewer's corrections, unnumbered. If a line has left the checklist, its tick goes but comments stay."""
    law = standing.report.law
    for each in standing.lines if record.ticks else ():
        if (tick := each.tick) and (tick.mark == "correct" or tick.mark == "not_shown"):
            line, item = each.line, Item.of_line(each.line.id)
            own = record.comments.get(item)
            own = own if own and own.status == "open" else Comment(item, tick.by, tick.date)
            if each.failures and tick.mark == "correct" and not own.text:
                continue  # the failures say what to correct
            beyond = _beyond_tables(standing.report, each) if tick.mark == "correct" else ""
            words = (
                own.text or beyond or usual_text(law, line, tick.mark),
                own.clause or ", ".join(line.clauses),
                own.sheet,
            )
            yield Remark(
                item, tick.mark, *words, own.pin, line.id, line.topic.title, tick.by, tick.date, bool(own.text)
            )
    topics = {line.id: line.topic.title for line in law.checklist.lines} if record.comments else {}
    for item, own in record.comments.items():
        if item.is_comment and own.status == "open":
            place = (own.sheet, own.pin, own.line, topics.get(own.line, ""))
            yield Remark(item, "comment", own.text, own.clause, *place, own.by, own.date, True)


def written(record: Record, item: Item | None, by: str, date: datetime.date | None = None, **changes: Any) -> Comment:
    """A new comment, or with `item` the next version of one or of a correction's wording.

    `changes` are fields of `Comment`. One that is None stays as it was.
    """
    if not by.strip():
        raise refuse(None, "A comment needs a name.", "Say who writes it.")
    if item is None:
        item = next(fresh for number in count(1) if (fresh := Item.of_comment(f"c{number}")) not in record.comments)
    elif item.is_comment and item not in record.comments:
        raise refuse(None, f"There is no comment {quoted(item.rule)}.", "Check its number.")
    given: dict[str, Any] = {
        key: value.strip() if isinstance(value, str) else value for key, value in changes.items() if value is not None
    }
    day = date or datetime.date.today()
    comment = replace(record.comments.get(item) or Comment(item, by, day), by=by.strip(), date=day, **given)
    if item.is_comment and not comment.text:
        raise refuse(None, "The comment is empty.", "Say what the applicant must do.")
    if max(map(len, (comment.text, comment.clause, comment.sheet))) > LONGEST:
        raise refuse(None, f"The comment is longer than {LONGEST:,} characters.", "Split it in two.")
    return comment
