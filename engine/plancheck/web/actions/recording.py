"""Actions that add to the decisions file: ticks, comments and decisions."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import Field

from plancheck.errors import located, refuse
from plancheck.reviews.comments import written
from plancheck.reviews.decisions import record
from plancheck.reviews.decisions.record import Comment, CommentStatus, HistoryEntry, Item, Mark, Pin, Round
from plancheck.reviews.decisions.record_file import read_box
from plancheck.reviews.decisions.store import record_entries
from plancheck.reviews.renewals import Renewals
from plancheck.reviews.review import Review
from plancheck.web import forms
from plancheck.web.actions.base import BaseAction, Workplace
from plancheck.web.plans.looking import sheets_behind
from plancheck.web.standard_comments import save_standard


class _OnRecord(BaseAction):
    def entry(self, review: Review, by: str) -> HistoryEntry:
        raise NotImplementedError

    def entries(self, review: Review, by: str) -> list[HistoryEntry]:
        return [self.entry(review, by)]

    def apply(self, at: Workplace) -> BaseAction | None:
        if not at.by:
            raise refuse(None, "Your name is needed to sign this.", "Enter it once, at the top of the page.")
        added: list[HistoryEntry] = []

        def make(now: Review) -> list[HistoryEntry]:
            added.extend(self.entries(now, at.by))
            return added

        review = record_entries(at.case.decisions_path, at.submittal.recent_check(), make)
        self.follow(at, review)
        return Revert(do="revert", position=len(review.record.history) - len(added), count=len(added))

    def follow(self, at: Workplace, review: Review) -> None:
        pass


class MarkLine(_OnRecord):
    """Mark a line, or answer an opening question with yes or no."""

    do: Literal["tick"]
    line: str
    mark: Mark
    sheets: list[str] = Field(default_factory=list, description="The sheets that were looked at, by number.")

    def apply(self, at: Workplace) -> BaseAction | None:
        if self.sheets and self.mark == "fine":
            self.sheets = sheets_behind(at.submittal.sheets(), at.submittal.recent_check().law, self.line, self.sheets)
        return super().apply(at)

    def entry(self, review: Review, by: str) -> HistoryEntry:
        return review.checklist.tick(self.line, self.mark, by, sheets=self.sheets)


class Renew(_OnRecord):
    """Renew every tick, decision and answer that is stale only because the plans have changed."""

    do: Literal["renew"]

    def entries(self, review: Review, by: str) -> list[HistoryEntry]:
        return Renewals.of(review).entries(by)


class WriteComment(_OnRecord):
    """Add a comment. With `number`, change that correction's wording, sheet or status."""

    do: Literal["comment"]
    number: int | None = None
    text: str | None = None
    clause: str | None = None
    sheet: str | None = None
    line: str | None = None
    file: str = ""
    page: Annotated[int, Field(ge=1, lt=10**9)] | None = None
    box: list[float] | None = None
    status: CommentStatus = "open"
    standard: bool = Field(default=False, description="Also save it as a standard comment.")

    _pinned_on: str = ""

    def apply(self, at: Workplace) -> BaseAction | None:
        if self.page and (sheets := at.submittal.sheets()).files:
            sheet = sheets.sheet(self.file.strip(), self.page)
            self.file, self.sheet, self._pinned_on = sheet.file.name, self.sheet or sheet.name, sheet.number
        return super().apply(at)

    def entry(self, review: Review, by: str) -> HistoryEntry:
        if self.box and not self.page:
            raise refuse(None, "A place on a sheet needs its page.")
        with located(None):
            box = read_box(self.box) if self.box else ()
        pin = Pin(self.page, box, self.file.strip(), self._pinned_on) if self.page else None
        line = self.line and review.checklist.line(self.line).line.id
        fields: dict[str, Any] = {
            "text": self.text,
            "clause": self.clause,
            "sheet": self.sheet,
            "line": line,
            "pin": pin,
        }
        return written(review.record, review.item_numbered(self.number), by, status=self.status, **fields)

    def follow(self, at: Workplace, review: Review) -> None:
        if self.standard and isinstance(comment := review.record.history[-1], Comment) and comment.text:
            save_standard(at.desk, review.report.law, comment)


class Decide(_OnRecord):
    """Accept or reject a finding, which `item` names by pack, rule, kind and element."""

    do: Literal["decide"]
    item: tuple[str, str, str, str]
    decision: record.Action
    reason: str

    def entry(self, review: Review, by: str) -> HistoryEntry:
        if not (finding := review.finding(Item(*self.item))):
            raise refuse(None, "There is no such finding.", "Look at the review again.")
        return review.decision(finding, self.decision, by, self.reason.replace("\r\n", "\n"), datetime.date.today())


class Revert(_OnRecord):
    do: Literal["revert"]
    position: Annotated[int, Field(ge=0)]
    count: Annotated[int, Field(ge=1)] = 1

    def entries(self, review: Review, by: str) -> list[HistoryEntry]:
        undone = review.record.history[self.position : self.position + self.count]
        if len(undone) < self.count or any(isinstance(entry, Round) for entry in undone):
            raise forms.garbled()
        return [review.record.undoing(self.position + step) for step in range(self.count)]
