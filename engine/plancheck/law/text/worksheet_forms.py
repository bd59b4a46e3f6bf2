"""The keys with which a pack says what a department that owns the book can add to it."""

from pydantic import Field

from plancheck.documents.forms import Form, Keys, OneOrMore, Scalar


class MissingTableForm(Form):
    """A table of which only the shape is known. Its last key runs across the top."""

    clause: Scalar
    title: Scalar
    about: Scalar
    """How to type it."""
    keys: dict[Scalar, Keys]
    columns: dict[Scalar, Keys]
    may_interpolate: OneOrMore[Scalar] = Field(default_factory=list)
    """The keys that are interpolated if the department finds that the book allows it."""
    then: list[Keys]
    """The amendments that put the table to use."""


class WorksheetForm(Form):
    tables: dict[Scalar, MissingTableForm] = Field(default_factory=dict)
    once_checked: dict[Scalar, list[Keys]] = Field(default_factory=dict)
    """By `rule ID` or `table NAME`: amendments that remove a doubt which the book has then settled."""
