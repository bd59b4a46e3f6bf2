"""The changes that the page and the JSON route can make to a review. Each gives the action that undoes it."""

from typing import Annotated

from pydantic import Field

from plancheck.web.actions.answering import Accept, AnswerFact, ChangeList, Paste, ReadTable, Recast, Restore
from plancheck.web.actions.recording import Decide, MarkLine, Renew, Revert, WriteComment

Action = Annotated[
    MarkLine
    | WriteComment
    | Decide
    | AnswerFact
    | ChangeList
    | Paste
    | ReadTable
    | Accept
    | Recast
    | Renew
    | Revert
    | Restore,
    Field(discriminator="do"),
]
