"""The words to look for on a sheet. They live in YAML."""

import re
from functools import cache

from pydantic import Field

from plancheck.documents.forms import Boolean, Form, Scalar, validate
from plancheck.law.text.law_files import SHIPPED, read_document


class CriterionForm(Form):
    label: Scalar
    value: Scalar
    unless: Scalar | None = None
    unit: Scalar | None = None
    """For a bare figure whose label names this unit."""
    spellings: dict[Scalar, Scalar] = Field(default_factory=dict)


class RoomLabelForm(Form):
    kind: Scalar
    name: Scalar
    area: Scalar
    shorter_side: Scalar
    ceiling: Scalar
    sloped_ceiling: dict[Scalar, Scalar]
    bedroom: Scalar
    minor: list[Scalar]


class CalledKindForm(Form):
    letters: Scalar
    heights: list[Scalar] = Field(default_factory=list)


class CallSizeForm(Form):
    kinds: dict[Scalar, CalledKindForm]
    other_letters: Scalar
    sides: list[Scalar]
    """The facts that its two figures give."""
    facts: dict[Scalar, dict[Scalar, Scalar]]
    not_after: Scalar


class CertificateRowForm(Form):
    words: Scalar
    kind: Scalar
    reads: dict[Scalar, Scalar]
    """For each column, its fact, with ` in ` and a unit if it has one."""
    facts: dict[Scalar, Scalar] = Field(default_factory=dict)
    without: list[Scalar] = Field(default_factory=list)
    """Columns in which such a row has no figure."""
    opening: Boolean = False


class CertificateForm(Form):
    marks: list[Scalar]
    entries: dict[Scalar, Scalar]
    facts: dict[Scalar, Scalar]
    fails: Scalar
    table: Scalar
    claims: dict[Scalar, Scalar]
    columns: dict[Scalar, Scalar]
    rows: list[CertificateRowForm]


class OtherTitleForm(Form):
    title: Scalar
    column: Scalar
    kinds: list[Scalar]


class OpenHeaderForm(Form):
    header: Scalar
    cells: Scalar
    means: Scalar


class RemarkForm(Form):
    kind: Scalar
    words: Scalar
    fact: Scalar
    value: Scalar


class WordingForm(Form):
    patterns: dict[Scalar, Scalar]
    schedules: list[Scalar]
    other_titles: list[OtherTitleForm]
    open_headers: list[OpenHeaderForm]
    remarks: list[RemarkForm]
    criteria: dict[Scalar, CriterionForm]
    rooms: dict[Scalar, Scalar]
    room_label: RoomLabelForm
    call_sizes: CallSizeForm
    certificate: CertificateForm


@cache
def wording() -> WordingForm:
    return validate(WordingForm, read_document(SHIPPED / "rules" / "plan-words.yaml").section)


@cache
def compiled(text: str) -> re.Pattern[str]:
    """A line break in the YAML may stand after a bar."""
    return re.compile(re.sub(r"\|\s+", "|", text.strip()), re.IGNORECASE)


def pattern(name: str) -> re.Pattern[str]:
    patterns: dict[str, str] = {str(key): text for key, text in wording().patterns.items()}
    return compiled(patterns[name])


def room_use(name: str) -> str:
    """The use of the room, if this whole text is a room's name."""
    return next((use for use, form in _room_names().items() if form.fullmatch(name)), "")


@cache
def _room_names() -> dict[str, re.Pattern[str]]:
    before = rf"(?:(?:{pattern('room_qualifier').pattern}) ?)*"
    after = r"(?: (?:room|rm\.?|area))?(?: ?(?:#|no\.|-)? ?\d\d?| [A-D])?"
    return {str(use): compiled(f"{before}(?:{name}){after}") for use, name in wording().rooms.items()}
