"""The keys with which a pack declares its document of demand against capacity."""

from pydantic import Field

from plancheck.documents.forms import Form, OneOrMore, Scalar


class SectionForm(Form):
    title: Scalar
    clause: Scalar | None = None
    replaces: Scalar | None = None
    """Ends the sentence "In place of ..."."""
    values: dict[Scalar, Scalar] = Field(default_factory=dict)
    """The demands, each as `kind.name`, with the words for it."""
    rules: OneOrMore[Scalar] = Field(default_factory=list)
    """Each as `pack/id`, or a whole pack. One that is not in force is passed over."""
    unproved: Scalar
    """What to do about an element that none of the rules checks."""


class AssessmentForm(Form):
    title: Scalar
    rule: Scalar
    """The document is about the elements that this rule sends to review, and reports the decisions on it."""
    opening: Scalar
    closing: Scalar
    describes: OneOrMore[Scalar] = Field(default_factory=list)
    methods: OneOrMore[Scalar] = Field(default_factory=list)
    """The packs that an applicant may offer as evidence."""
    sections: list[SectionForm]
