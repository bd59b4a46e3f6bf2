"""Joins what several files declare under `checklist`, each adding to those before it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from plancheck.documents.forms import Form
from plancheck.documents.nodes import Text
from plancheck.law.checklists.forms import ChecklistForm, CommentForm, LineForm, QuestionForm, ScopeForm, TopicForm

F = TypeVar("F", bound=Form)
_ADDED_TO = ("covers", "rules", "leaves_out")


@dataclass(frozen=True)
class ChecklistPart:
    """One file's part."""

    document: str
    """The code whose clauses it names. Empty for a jurisdiction."""
    form: ChecklistForm


def parts_of(document: str, forms: Iterable[ChecklistForm | None]) -> tuple[ChecklistPart, ...]:
    return tuple(ChecklistPart(str(document), form) for form in forms if form)


def with_new_numbers(parts: Iterable[ChecklistPart], renumber: Callable[[str], str]) -> tuple[ChecklistPart, ...]:
    def new_line(line: LineForm) -> LineForm:
        keys = line.model_fields_set & {"clause", "covers"}
        numbers = {key: [Text(renumber(clause), clause.source) for clause in getattr(line, key)] for key in keys}
        return line.model_copy(update=numbers)

    def new_topic(topic: TopicForm) -> TopicForm:
        return topic.model_copy(update={"lines": {name: new_line(line) for name, line in topic.lines.items()}})

    def new_form(form: ChecklistForm) -> ChecklistForm:
        return form.model_copy(update={"topics": {name: new_topic(topic) for name, topic in form.topics.items()}})

    return tuple(ChecklistPart(part.document, new_form(part.form)) for part in parts)


@dataclass
class JoinedChecklist:
    scopes: dict[Text, ScopeForm] = field(default_factory=dict)
    questions: dict[Text, QuestionForm] = field(default_factory=dict)
    topics: dict[Text, TopicForm] = field(default_factory=dict)
    lines: dict[Text, LineForm] = field(default_factory=dict)
    comments: dict[Text, CommentForm] = field(default_factory=dict)
    homes: dict[Text, tuple[Text, str]] = field(default_factory=dict)
    """The topic and the document under which each line was first declared."""


def join(parts: Iterable[ChecklistPart]) -> JoinedChecklist:
    """A code that declares scopes is read first, so that the others add to it however the packs are ordered."""
    whole = JoinedChecklist()
    for part in sorted(parts, key=lambda part: not (part.document and _declares_scopes(part.form))):
        _overlay(whole.scopes, part.form.scopes)
        _overlay(whole.questions, part.form.questions)
        _overlay(whole.topics, part.form.topics)
        whole.comments |= part.form.comments
        for name, topic in part.form.topics.items():
            _overlay(whole.lines, topic.lines)
            for line in topic.lines:
                whole.homes.setdefault(line, (name, part.document))
    return whole


def _declares_scopes(form: ChecklistForm) -> bool:
    return any(scope.title for scope in form.scopes.values())


def _overlay(known: dict[Text, F], later: Mapping[Text, F]) -> None:
    for name, form in later.items():
        changes = {key: getattr(form, key) for key in form.model_fields_set}
        if name in known:
            changes |= {key: getattr(known[name], key) + changes[key] for key in _ADDED_TO if key in changes}
        known[name] = known.get(name, form).model_copy(update=changes)
