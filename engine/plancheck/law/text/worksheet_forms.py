"""The keys with which a pack says what a department that owns the book can add to it."""

from plancheck.documents.forms import Form, Keys, OneOrMore, Scalar, empty


class MissingTableForm(Form):
    """A table of which only the shape is known. Its last key runs across the top."""

    clause: Scalar
    title: Scalar
    about: Scalar
    """How to type it."""
    keys: dict[Scalar, Keys]
    columns: dict[Scalar, Keys]
    may_interpolate: OneOrMore[Scalar] = empty(list)
    """The keys that are interpolated if the department finds that the book allows it."""
    then: list[Keys]
    """The amendments that put the table to use."""


class WorksheetForm(Form):
    tables: dict[Scalar, MissingTableForm] = empty(dict)
    once_checked: dict[Scalar, list[Keys]] = empty(dict)
    """By `rule ID` or `table NAME`: amendments that remove a doubt which the book has then settled."""
