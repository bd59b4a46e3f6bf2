"""The keys under `checklist`. Every key is optional, since a later file may add to what an earlier one declared."""

from pydantic import Field

from plancheck.documents.forms import Boolean, Form, OneOrMore, Scalar
from plancheck.documents.nodes import Text


class ScopeForm(Form):
    title: Scalar | None = None
    assumes: dict[Scalar, Scalar] = Field(default_factory=dict)
    leaves_out: OneOrMore[Scalar] = Field(default_factory=list)

    @property
    def facts(self) -> list[tuple[Text, Text, Text]]:
        """Each assumption's kind, name and value. A name with no kind before it is the building's."""
        named = ((name, *name.rpartition(".")[::2], value) for name, value in self.assumes.items())
        return [(Text(kind or "building", at.source), Text(name, at.source), value) for at, kind, name, value in named]


class QuestionForm(Form):
    title: Scalar | None = None
    scopes: OneOrMore[Scalar] = Field(default_factory=list)
    kind: Scalar | None = None
    fact: OneOrMore[Scalar] = Field(default_factory=list)


class LineForm(Form):
    title: Scalar | None = None
    says: OneOrMore[Scalar] = Field(default_factory=list)
    show: Scalar | None = None
    words: OneOrMore[Scalar] = Field(default_factory=list)
    clause: OneOrMore[Scalar] = Field(default_factory=list)
    covers: OneOrMore[Scalar] = Field(default_factory=list)
    rules: OneOrMore[Scalar] = Field(default_factory=list)
    scopes: OneOrMore[Scalar] = Field(default_factory=list)
    only_with: Scalar | None = None
    kind: Scalar | None = Field(None, alias="for")
    typical: dict[Scalar, Scalar] = Field(default_factory=dict)
    asks: OneOrMore[Scalar] = Field(default_factory=list)
    asks_first: Boolean = False
    by_eye: Boolean = False
    removed: Boolean = False


class TopicForm(Form):
    title: Scalar | None = None
    after: Scalar | None = None
    scopes: OneOrMore[Scalar] = Field(default_factory=list)
    only_with: Scalar | None = None
    lines: dict[Scalar, LineForm] = Field(default_factory=dict)


class CommentForm(Form):
    text: Scalar
    clause: Scalar | None = None
    line: Scalar | None = None


class ChecklistForm(Form):
    scopes: dict[Scalar, ScopeForm] = Field(default_factory=dict)
    questions: dict[Scalar, QuestionForm] = Field(default_factory=dict)
    topics: dict[Scalar, TopicForm] = Field(default_factory=dict)
    comments: dict[Scalar, CommentForm] = Field(default_factory=dict)
