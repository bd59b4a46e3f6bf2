"""What is set once for the whole desk: the reviewer's name, the letterhead and saved comments."""

from dataclasses import asdict, dataclass, field
from pathlib import Path

from pydantic import Field

from plancheck.documents.files import write_atomically
from plancheck.documents.forms import Form, OneOrMore, Scalar, validate
from plancheck.law.checklists.forms import CommentForm
from plancheck.law.text.law_files import read_document
from plancheck.web.answers import document

FILE = "desk.yaml"


class _SettingsForm(Form):
    reviewer: Scalar | None = None
    letterhead: OneOrMore[Scalar] = Field(default_factory=list)
    jurisdiction: Scalar | None = None
    comments: dict[Scalar, CommentForm] = Field(default_factory=dict)


@dataclass(frozen=True)
class DeskSettings:
    reviewer: str = ""
    letterhead: list[str] = field(default_factory=list)
    jurisdiction: str = ""
    """That of the last review started, which the next one is offered."""
    comments: dict[str, dict[str, str]] = field(default_factory=dict)
    """Standard comments, where the department has no jurisdiction file of its own to keep them in."""

    @staticmethod
    def read(folder: Path) -> "DeskSettings":
        if not (folder / FILE).exists():
            return DeskSettings()
        form = validate(_SettingsForm, read_document(folder / FILE).section)
        comments = {str(name): comment_fields(comment) for name, comment in form.comments.items()}
        return DeskSettings(
            str(form.reviewer or ""), list(map(str, form.letterhead)), str(form.jurisdiction or ""), comments
        )

    def save(self, folder: Path) -> None:
        stated = {key: value for key, value in asdict(self).items() if value}
        write_atomically(folder / FILE, document("The reviewer's name, the letterhead and saved comments.", stated))


def comment_fields(form: CommentForm) -> dict[str, str]:
    return {key: str(words) for key, words in form if words}
