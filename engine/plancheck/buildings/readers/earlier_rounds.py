"""The `earlier_rounds` section of an answers file, which says what a resubmittal has put in doubt."""

from pydantic import Field

from plancheck.buildings.draft import Draft
from plancheck.buildings.model import OpenMatter
from plancheck.documents.forms import Form, Scalar
from plancheck.errors import Problem

CARRIED_OVER = "Answers were carried over from plans that have changed"


class EarlierRoundsForm(Form):
    submittal: Scalar
    last_on_paper: Scalar | None = None
    look_again: list[Scalar] = Field(default_factory=list)


def read_earlier_rounds(draft: Draft, form: EarlierRoundsForm) -> None:
    draft.last_on_paper = str(form.last_on_paper or "")
    draft.carried_answers = list(map(str, form.look_again))
    if form.look_again:
        # The words leave out the answers, so that a decision on them holds when one is typed anew.
        cause = f"They were typed before submittal {form.submittal}."
        problem = Problem(None, cause, "Compare them with the new plans, and then renew them.")
        draft.open_matters.append(OpenMatter(CARRIED_OVER, problem))
        draft.notes.append(f"These answers were typed before the plans changed: {'; '.join(form.look_again)}.")
