"""The keys with which a pack declares its document of demand against capacity."""

from plancheck.documents.forms import Form, OneOrMore, Scalar, empty


class SectionForm(Form):
    title: Scalar
    clause: Scalar | None = None
    replaces: Scalar | None = None
    """Ends the sentence "In place of ..."."""
    values: dict[Scalar, Scalar] = empty(dict)
    """The demands, each as `kind.name`, with the words for it."""
    rules: OneOrMore[Scalar] = empty(list)
    """Each as `pack/id`, or a whole pack. One that is not in force is passed over."""
    unproved: Scalar
    """What to do about an element that none of the rules checks."""


class AssessmentForm(Form):
    title: Scalar
    rule: Scalar
    """The document is about the elements that this rule sends to review, and reports the decisions on it."""
    opening: Scalar
    closing: Scalar
    describes: OneOrMore[Scalar] = empty(list)
    methods: OneOrMore[Scalar] = empty(list)
    """The packs that an applicant may offer as evidence."""
    sections: list[SectionForm]
