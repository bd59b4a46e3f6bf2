"""The keys with which a pack declares an analysis."""

from typing import Literal

from pydantic import Field

from plancheck.documents.forms import Form, Scalar, Word


class AnalysisForm(Form):
    title: Scalar
    clause: Scalar
    solver: Word[Literal["rigid-body-springs"]]
    kind: Scalar = Field(alias="for")
    inputs: dict[Scalar, Scalar]
    """For each of the solver's inputs, a fact or a value: of the element, or as `building.name`."""
    gives: Scalar
    """The fact that the peak becomes."""
    note: Scalar | None = None
