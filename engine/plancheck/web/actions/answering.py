"""Actions that change the reviewer's answers: facts, lists of elements and accepted proposals."""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import replace
from typing import Any, Literal

from pydantic import Field

from plancheck.buildings.proposals import Acceptances, proposal_groups, with_accepted
from plancheck.errors import refuse
from plancheck.reviews.review import Review
from plancheck.web.actions.base import BaseAction, Workplace
from plancheck.web.answers import Answers, answer_line
from plancheck.web.entering import Entering
from plancheck.web.pasting import paste
from plancheck.web.plans.looking import sheets_behind
from plancheck.web.plans.places import note_measurement, note_table
from plancheck.web.plans.ruler import Coordinate
from plancheck.web.rereading import save_typed
from plancheck.web.submittals import Submittal


class OnSheet(BaseAction):
    """A box on a page of the plans, in points from its top left."""

    file: str = ""
    page: int
    box: tuple[Coordinate, Coordinate, Coordinate, Coordinate]


class _OnAnswers(BaseAction):
    def change(self, entering: Entering) -> None:
        raise NotImplementedError

    def locate(self, entering: Entering, submittal: Submittal) -> None:
        pass

    def save(self, submittal: Submittal, old: Answers, new: Answers) -> None:
        save_typed(submittal, old, new, is_for_one=False)

    def apply(self, at: Workplace) -> BaseAction | None:
        old = at.submittal.answers()
        entering = Entering(at.submittal.recent_check(), deepcopy(old))
        self.change(entering)
        self.locate(entering, at.submittal)
        if entering.answers == old:
            return None
        self.save(at.submittal, old, entering.answers)
        facts = [(kind, element, stated) for (kind, element), stated in old.facts.items()]
        return Restore(
            do="restore",
            facts=facts,
            absent=old.absent,
            partly_listed=old.partly_listed,
            accepted=old.accepted,
            other=old.other,
            typed_on=old.typed_on,
            look_again=old.look_again,
        )


class AnswerFact(_OnAnswers):
    """State a fact of some elements, or of the one that a line is about. Empty text withdraws the answer."""

    do: Literal["answer"]
    kind: str
    fact: str
    text: str
    elements: list[str] = Field(default_factory=list)
    line: str = ""
    unit: Literal["", "in", "ft", "mm", "m"] = Field(default="", description="Of a bare number, if not the fact's own.")
    measured_on: OnSheet | None = None
    sheets: list[str] = Field(default_factory=list, description="The sheets that it was read from, by number.")

    def change(self, entering: Entering) -> None:
        if not self.elements:
            line = Review(entering.report).checklist.line(self.line).line
            self.elements = [entering.on_line(line)] if self.text.strip() else []
        for element in self.elements:
            entering.put(self.kind, element, self.fact, self.text, self.unit)

    def save(self, submittal: Submittal, old: Answers, new: Answers) -> None:
        save_typed(submittal, old, new, is_for_one=len(self.elements) == 1)

    def locate(self, entering: Entering, submittal: Submittal) -> None:
        answers = entering.answers
        names = sheets_behind(submittal.sheets(), entering.report.law, self.line, self.sheets) if self.sheets else []
        for element in self.elements:
            # A figure that starts an element also says what sort it is, as that the wall is an outside one.
            is_new = element not in entering.report.evaluation.positions(self.kind)
            for name, text in answers.facts.get((self.kind, element), {}).items():
                if is_new or name == entering.stored_name(self.kind, self.fact):
                    answers.read_from(answer_line(self.kind, element, name, text), names)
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
            raise refuse(None, "This is no longer waiting to be accepted.", "Look at the review again.")
        entering.answers.accepted = with_accepted(entering.answers.accepted, proposals)


class Recast(BaseAction):
    """Say what kind an element of a model really is. `none` leaves it out, and empty text puts it back as it was."""

    do: Literal["recast"]
    element: str
    kind: str

    def apply(self, at: Workplace) -> BaseAction | None:
        answers = at.submittal.answers()
        undo = Recast(do="recast", element=self.element, kind=answers.model.get(self.element, ""))
        model = {name: kind for name, kind in (answers.model | {self.element: self.kind}).items() if kind.strip()}
        # An answer about it would bring it back as an element of the reviewer's own.
        stale = [key for key in answers.facts if key[1] == self.element and self.kind.strip() not in ("", key[0])]
        if any(answers.facts[key] for key in stale):
            raise refuse(None, "You have answered questions about this element.", "Clear those answers first.")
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
    typed_on: dict[str, list[str]] = Field(default_factory=dict)
    look_again: list[str] = Field(default_factory=list)

    def change(self, entering: Entering) -> None:
        lists: dict[str, Any] = self.model_dump(exclude={"do", "facts"})
        facts = {(kind, element): stated for kind, element, stated in self.facts}
        entering.answers = replace(entering.answers, facts=facts, **lists)

    def save(self, submittal: Submittal, old: Answers, new: Answers) -> None:
        submittal.save_answers(new)
