"""The keys under `checklist`. Every key is optional, since a later file may add to what an earlier one declared."""

from pydantic import Field

from plancheck.documents.forms import Boolean, Form, OneOrMore, Scalar, empty
from plancheck.documents.nodes import Text


class ScopeForm(Form):
    title: Scalar | None = None
    assumes: dict[Scalar, Scalar] = empty(dict)
    leaves_out: OneOrMore[Scalar] = empty(list)

    @property
    def facts(self) -> list[tuple[Text, Text, Text]]:
        """Each assumption's kind, name and value. A name with no kind before it is the building's."""
        named = ((name, *name.rpartition(".")[::2], value) for name, value in self.assumes.items())
        return [(Text(kind or "building", at.source), Text(name, at.source), value) for at, kind, name, value in named]


class QuestionForm(Form):
    title: Scalar | None = None
    scopes: OneOrMore[Scalar] = empty(list)
    kind: Scalar | None = None
    fact: OneOrMore[Scalar] = empty(list)


class LineForm(Form):
    title: Scalar | None = None
    says: OneOrMore[Scalar] = empty(list)
    show: Scalar | None = None
    words: OneOrMore[Scalar] = empty(list)
    clause: OneOrMore[Scalar] = empty(list)
    covers: OneOrMore[Scalar] = empty(list)
    rules: OneOrMore[Scalar] = empty(list)
    scopes: OneOrMore[Scalar] = empty(list)
    only_with: Scalar | None = None
    kind: Scalar | None = Field(None, alias="for")
    typical: dict[Scalar, Scalar] = empty(dict)
    asks: OneOrMore[Scalar] = empty(list)
    asks_first: Boolean = False
    by_eye: Boolean = False
    removed: Boolean = False


class TopicForm(Form):
    title: Scalar | None = None
    after: Scalar | None = None
    scopes: OneOrMore[Scalar] = empty(list)
    only_with: Scalar | None = None
    lines: dict[Scalar, LineForm] = empty(dict)


class CommentForm(Form):
    text: Scalar
    clause: Scalar | None = None
    line: Scalar | None = None


class ChecklistForm(Form):
    scopes: dict[Scalar, ScopeForm] = empty(dict)
    questions: dict[Scalar, QuestionForm] = empty(dict)
    topics: dict[Scalar, TopicForm] = empty(dict)
    comments: dict[Scalar, CommentForm] = empty(dict)
