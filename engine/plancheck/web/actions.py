"""The changes that the page and the JSON route can make to a review. Each gives the action that undoes it."""

import datetime
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from plancheck.buildings.proposals import Acceptances, proposal_groups, with_accepted
from plancheck.errors import located, refuse
from plancheck.reviews.comments import written
from plancheck.reviews.decisions import record
from plancheck.reviews.decisions.record import Comment, CommentStatus, Entry, Item, Mark, Pin, Round
from plancheck.reviews.decisions.record_file import read_box
from plancheck.reviews.decisions.store import record_entries
from plancheck.reviews.review import Review
from plancheck.web import forms
from plancheck.web.entering import Entering
from plancheck.web.pasting import paste
from plancheck.web.plans.places import note_measurement, note_table
from plancheck.web.plans.ruler import Figure
from plancheck.web.standard_comments import save_standard
from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.submittals import Submittal


@dataclass(frozen=True)
class Workplace:
    """A project that is held for one change."""

    desk: Desk
    case: ReviewFolder
    submittal: Submittal
    by: str


class _Action(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _OnRecord(_Action):
    def entry(self, review: Review, by: str) -> Entry:
        raise NotImplementedError

    def apply(self, at: Workplace) -> "_Action | None":
        if not at.by:
            raise refuse(None, "Your name is needed to sign this.", "Enter it once, at the top of the page.")
        review = record_entries(
            at.case.decisions_path, at.submittal.recent_check(), lambda now: [self.entry(now, at.by)]
        )
        self.follow(at, review)
        return Revert(do="revert", position=len(review.record.history) - 1)

    def follow(self, at: Workplace, review: Review) -> None:
        pass


class Tick(_OnRecord):
    """Mark a line, or answer an opening question with yes or no."""

    do: Literal["tick"]
    line: str
    mark: Mark

    def entry(self, review: Review, by: str) -> Entry:
        return review.checklist.tick(self.line, self.mark, by)


class Write(_OnRecord):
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

    def apply(self, at: Workplace) -> "_Action | None":
        if self.page and (sheets := at.submittal.sheets()).files:
            sheet = sheets.sheet(self.file.strip(), self.page)
            self.file, self.sheet, self._pinned_on = sheet.file.name, self.sheet or sheet.name, sheet.number
        return super().apply(at)

    def entry(self, review: Review, by: str) -> Entry:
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

    def entry(self, review: Review, by: str) -> Entry:
        if not (finding := review.finding(Item(*self.item))):
            raise refuse(None, "There is no such finding.", "Look at the review again.")
        return review.decision(finding, self.decision, by, self.reason.replace("\r\n", "\n"), datetime.date.today())


class Revert(_OnRecord):
    do: Literal["revert"]
    position: int

    def entry(self, review: Review, by: str) -> Entry:
        history = review.record.history
        if not 0 <= self.position < len(history) or isinstance(history[self.position], Round):
            raise forms.garbled()
        return review.record.undoing(self.position)


class OnSheet(_Action):
    """A box on a page of the plans, in points from its top left."""

    file: str = ""
    page: int
    box: tuple[Figure, Figure, Figure, Figure]


class _OnAnswers(_Action):
    def change(self, entering: Entering) -> None:
        raise NotImplementedError

    def locate(self, entering: Entering, submittal: Submittal) -> None:
        pass

    def apply(self, at: Workplace) -> "_Action | None":
        old = at.submittal.answers()
        entering = Entering(at.submittal.recent_check(), deepcopy(old))
        self.change(entering)
        self.locate(entering, at.submittal)
        if entering.answers == old:
            return None
        at.submittal.save_answers(entering.answers)
        facts = [(kind, element, stated) for (kind, element), stated in old.facts.items()]
        return Restore(
            do="restore",
            facts=facts,
            absent=old.absent,
            partly_listed=old.partly_listed,
            accepted=old.accepted,
            other=old.other,
        )


class Answer(_OnAnswers):
    """State a fact of some elements, or of the one that a line is about. Empty text withdraws the answer."""

    do: Literal["answer"]
    kind: str
    fact: str
    text: str
    elements: list[str] = Field(default_factory=list)
    line: str = ""
    measured_on: OnSheet | None = None

    def change(self, entering: Entering) -> None:
        if not self.elements:
            line = Review(entering.report).checklist.line(self.line).line
            self.elements = [entering.on_line(line)] if self.text.strip() else []
        for element in self.elements:
            entering.put(self.kind, element, self.fact, self.text)

    def locate(self, entering: Entering, submittal: Submittal) -> None:
        if place := self.measured_on:
            sheet = submittal.sheets().sheet(place.file, place.page)
            for element in self.elements:
                note_measurement(entering.answers, (self.kind, element, self.fact), sheet, place.box)


class ReadTable(_OnAnswers):
    """Read the schedule that lies in a box on a sheet."""

    do: Literal["table"]
    kind: str
    place: OnSheet

    def change(self, entering: Entering) -> None:
        entering.kind(self.kind)

    def locate(self, entering: Entering, submittal: Submittal) -> None:
        sheet = submittal.sheets().sheet(self.place.file, self.place.page)
        note_table(entering.answers, self.kind, sheet, self.place.box, entering.report.law.vocabulary)


class ChangeList(_OnAnswers):
    """Add, copy or remove an element, or say that the list of a kind is complete, partial or empty."""

    do: Literal["add", "copy", "remove", "complete", "partial", "none", "some"]
    kind: str
    element: str = ""

    def change(self, entering: Entering) -> None:
        kind = entering.kind(self.kind)
        changes: dict[str, Callable[[], object]] = {
            "add": lambda: entering.add(kind, self.element.strip()),
            "copy": lambda: entering.copy(kind, self.element),
            "remove": lambda: entering.remove(kind, self.element),
            "complete": lambda: entering.list_is(kind, complete=True),
            "partial": lambda: entering.list_is(kind, complete=False),
            "none": lambda: entering.has_any(kind, False),
            "some": lambda: entering.has_any(kind, True),
        }
        changes[self.do]()


class Paste(_OnAnswers):
    do: Literal["paste"]
    kind: str
    text: str
    elements: list[str] = Field(default_factory=list)
    facts: list[str] = Field(default_factory=list)

    def change(self, entering: Entering) -> None:
        paste(entering, self.kind, self.text, self.elements, self.facts)


class Accept(_OnAnswers):
    """Accept the proposed facts of one group, for all its elements or for one. A kind stands for all its groups.

    With a `method`, an empty `group` stands for all that was read in that way, such as a table of doors and windows.
    """

    do: Literal["accept"]
    group: str
    method: str = ""
    element: str = ""

    def change(self, entering: Entering) -> None:
        groups = proposal_groups(entering.report.building)
        if self.group or not self.method:
            groups = [each for each in groups if self.group in (each.key, each.kind)]
        chosen = (each for each in groups if self.method in ("", each.method))
        proposals = [each for group in chosen for each in group.proposals if self.element in ("", each.element)]
        if not proposals:
            raise refuse(None, "Nothing of that sort is proposed.", "Look at the review again.")
        entering.answers.accepted = with_accepted(entering.answers.accepted, proposals)


class Recast(_Action):
    """Say what kind an element of a model really is. `none` leaves it out, and empty text puts it back as it was."""

    do: Literal["recast"]
    element: str
    kind: str

    def apply(self, at: Workplace) -> "_Action | None":
        answers = at.submittal.answers()
        undo = Recast(do="recast", element=self.element, kind=answers.model.get(self.element, ""))
        model = {name: kind for name, kind in (answers.model | {self.element: self.kind}).items() if kind.strip()}
        # An answer about it would bring it back as an element of the reviewer's own.
        stale = [key for key in answers.facts if key[1] == self.element and self.kind.strip() not in ("", key[0])]
        if any(answers.facts[key] for key in stale):
            raise refuse(None, "You have answered questions about this element.", "Empty those answers first.")
        facts = {key: stated for key, stated in answers.facts.items() if key not in stale}
        at.submittal.save_answers(replace(answers, other=answers.other | {"model": model}, facts=facts))
        return undo


class Restore(_OnAnswers):
    do: Literal["restore"]
    facts: list[tuple[str, str, dict[str, str]]]
    absent: list[str]
    partly_listed: list[str]
    accepted: Acceptances
    other: dict[str, Any]

    def change(self, entering: Entering) -> None:
        lists: dict[str, Any] = self.model_dump(exclude={"do", "facts"})
        facts = {(kind, element): stated for kind, element, stated in self.facts}
        entering.answers = replace(entering.answers, facts=facts, **lists)


Action = Annotated[
    Tick | Write | Decide | Answer | ChangeList | Paste | ReadTable | Accept | Recast | Revert | Restore,
    Field(discriminator="do"),
]
