"""The checklist of a review and the reviewer's own corrections, as text and as JSON."""

from itertools import groupby

from plancheck.reports.content.wording import some
from plancheck.reports.formats import json_model as model
from plancheck.reports.formats.terminal import Screen, TerminalPage
from plancheck.reviews.checklist.standing import LineStanding
from plancheck.reviews.checklist.wording import worded
from plancheck.reviews.comments import Remark
from plancheck.reviews.decisions.record import Comment, Pin, Tick
from plancheck.reviews.renewals import Renewals
from plancheck.reviews.review import Review

_COLOURS = {"correct": "red", "not_shown": "yellow", "fine": "green", "not_applicable": "dim"}


def checklist_json(review: Review) -> model.Checklist:
    standing = review.checklist
    questions: list[model.OpeningQuestion] = [
        {"id": each.question.id, "title": each.question.title, "answer": each.answer, "tick": _tick_json(each.tick)}
        for each in standing.questions
    ]
    lines = [_line_json(review, each) for each in standing.lines]
    return {"open": len(standing.open_lines), "questions": questions, "lines": lines}


def _line_json(review: Review, each: LineStanding) -> model.ChecklistLine:
    line = each.line
    return {
        "id": line.id,
        "topic": line.topic.title,
        "title": line.title,
        "requirement": worded(review.report.law, line).requirement,
        "clauses": line.clauses,
        "rules": line.rules,
        "status": each.status,
        "settled_by": each.settled_by or None,
        "tick": _tick_json(each.tick),
        "stale": each.changes,
    }


def _tick_json(tick: Tick | None) -> model.Tick | None:
    return {"mark": tick.mark, "by": tick.by, "date": tick.date.isoformat()} if tick else None


def _place_json(sheet: str, pin: Pin | None) -> model.SheetAndPin:
    return {
        "sheet": sheet or None,
        "pin": {"file": pin.file or None, "page": pin.page, "box": pin.box or None} if pin else None,
    }


def wording_json(comment: Comment | None) -> model.Wording:
    """The keys that the reviewer's words add to a correction."""
    place = _place_json(comment.sheet, comment.pin) if comment else _place_json("", None)
    return {"wording": comment.text or None if comment else None, **place}


def remark_json(remark: Remark) -> model.Comment:
    return {
        "number": remark.number,
        "sort": remark.sort,
        "text": remark.text,
        "clause": remark.clause or None,
        **_place_json(remark.sheet, remark.pin),
        "line": remark.line or None,
        "topic": remark.topic or None,
        "by": remark.by,
        "date": str(remark.date),
    }


def remark_line(remark: Remark) -> str:
    sheet, clause = f"Sheet {remark.sheet}: " if remark.sheet else "", f" ({remark.clause})" if remark.clause else ""
    return f"{remark.number}. {sheet}{remark.text}{clause}"


def write_remarks(page: TerminalPage, review: Review) -> None:
    if review.remarks:
        page.heading(f"The reviewer's corrections ({len(review.remarks)})", "red")
    for remark in review.remarks:
        page.line(remark_line(remark), indent=2, hang=3)


def write_open_lines(page: TerminalPage, review: Review) -> None:
    lines = review.checklist.open_lines if review.uses_checklist else ()
    if lines:
        page.heading(f"Checklist lines still open ({len(lines)})", "yellow")
    for topic, alike in groupby(lines, lambda each: each.line.topic.title):
        page.line(f"{topic}: {some([each.line.title for each in alike], 12, '; ')}", indent=2, hang=2)
    if lines:
        page.line("'plancheck checklist' shows them, and 'plancheck tick' settles one.", indent=2, style="dim")
    _write_renewals(page, review)


def _write_renewals(page: TerminalPage, review: Review) -> None:
    if renewals := Renewals.of(review):
        page.heading(f"Made on plans that have changed: {renewals}", "yellow")
        titles = [*(own.title for own in renewals.ticks), *(title for title, _ in renewals.decisions)]
        page.line("; ".join([*titles, *renewals.answer_lines]), indent=2)
        page.line("Look at them again. 'plancheck renew' then renews them all.", indent=2, style="dim")


def checklist_text(review: Review, screen: Screen, only_open: bool = False) -> str:
    page, standing = TerminalPage(screen), review.checklist
    page.line(f"{len(standing.lines) - len(standing.open_lines)} of {len(standing.lines)} lines settled", style="bold")
    if questions := [each for each in standing.questions if each.answer is None or not only_open]:
        page.heading("Does the work include")
    for asked in questions:
        answer = {None: "open", True: "yes", False: "no"}[asked.answer]
        page.line(f"[{answer}] {asked.question.title}?  [{asked.question.id}]", indent=2, hang=2)
    lines = standing.open_lines if only_open else standing.lines
    for topic, alike in groupby(lines, lambda each: each.line.topic):
        page.heading(topic.title)
        for each in alike:
            _write_line(page, review, each)
    _write_renewals(page, review)
    write_remarks(page, review)
    return page.text()


def _write_line(page: TerminalPage, review: Review, each: LineStanding) -> None:
    line = each.line
    clauses = f" ({', '.join(line.clauses)})" if line.clauses else ""
    status = each.status.replace("_", " ") + (", and open" if each.is_open and each.status != "open" else "")
    page.line(f"[{status}] {line.title}{clauses}  [{line.id}]", indent=2, hang=2, style=_COLOURS.get(each.status, ""))
    if requirement := worded(review.report.law, line).requirement:
        page.line(requirement, indent=4)
    if numbers := list(dict.fromkeys(str(review.number(finding)) for finding in each.failures)):
        page.line(f"See correction {some(numbers)}.", indent=4)
    if each.changes:
        page.line(f"Stale ({some(each.changes, 4, '; ')}). {each.tick}.", indent=4, style="yellow")
    elif each.settled_by:
        how = {"tick": f"{each.tick}.", "question": "Removed by an opening question.", "files": "Decided by the files."}
        page.line(how[each.settled_by], indent=4, style="dim")
