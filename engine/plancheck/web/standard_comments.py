"""A department's standard comments: those of the law in force, and those saved from the page."""

import re
from dataclasses import replace
from itertools import count

from plancheck.documents.files import write_atomically
from plancheck.law.checklists.model import StandardComment
from plancheck.law.checklists.saved_comments import comments_path, read_saved_comments
from plancheck.law.model import Law
from plancheck.law.text.law_files import is_shipped
from plancheck.reviews.decisions.record import Comment
from plancheck.web.answers import document
from plancheck.web.settings import DeskSettings, comment_fields
from plancheck.web.storage import Desk

_WORDS_IN_AN_ID = 4


def standard_comments(settings: DeskSettings, law: Law) -> list[StandardComment]:
    own = (
        StandardComment(name, each["text"], each.get("clause", ""), each.get("line", ""))
        for name, each in settings.comments.items()
    )
    return [*law.checklist.comments, *own]


def save_standard(desk: Desk, law: Law, comment: Comment) -> None:
    """Beside the department's own jurisdiction, so that every desk has it. A shipped one cannot be written to."""
    path = desk.library().jurisdiction(law.place.id).path if law.place else None
    fields = {key: words for key in ("text", "clause", "line") if (words := getattr(comment, key))}

    def change(settings: DeskSettings) -> DeskSettings:
        known = standard_comments(settings, law)
        if any(each.text == comment.text for each in known):
            return settings
        stem = "-".join(re.findall(r"[^\W_]+", comment.text.lower())[:_WORDS_IN_AN_ID])[:60] or "comment"
        names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        new = {next(name for name in names if all(each.id != name for each in known)): fields}
        if path is None or is_shipped(path):
            return replace(settings, comments=settings.comments | new)
        old = {str(name): comment_fields(form) for name, form in read_saved_comments(path).comments.items()}
        write_atomically(comments_path(path), document("Standard comments.", {"comments": old | new}))
        return settings

    desk.change_settings(change)
