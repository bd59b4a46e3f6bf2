"""A checklist as it stands in one place on one day. It is plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from plancheck.documents.nodes import Text
from plancheck.errors import Source


@dataclass(frozen=True)
class Scope:
    """One thing that a permit may cover."""

    id: str
    title: str
    assumes: Mapping[tuple[str, str], Text]
    """The facts that follow from it, by kind and name."""
    leaves_out: frozenset[str]
    """Ids of rules and obligations."""


@dataclass(frozen=True)
class OpeningQuestion:
    """Whether the work includes something. A no removes the lines that are only for it."""

    id: str
    title: str
    scopes: frozenset[str]
    """The scopes in which it is asked. Empty for all."""
    kind: str
    facts: tuple[str, ...]
    """The kind of element, or the building's yes-or-no facts, from which the files can answer it."""


@dataclass(frozen=True)
class Topic:
    id: str
    title: str


@dataclass(frozen=True, eq=False)
class Line:
    id: str
    topic: Topic
    title: str
    source: Source
    says: tuple[str, ...] = ()
    """Phrases in which `{rule}` or `{rule.fact}` stands for that rule's limit."""
    show: str = ""
    """What the plans must show."""
    words: tuple[str, ...] = ()
    """The words by which drawings mention its subject."""
    clauses: tuple[str, ...] = ()
    document: str = ""
    """The code that holds the clauses. Empty for a jurisdiction's own line."""
    rules: tuple[str, ...] = ()
    obligations: tuple[str, ...] = ()
    """The keys of the obligations on this line. `rules` holds keys too."""
    scopes: frozenset[str] = frozenset()
    """The scopes that have this line. Empty for all."""
    only_with: str = ""
    kind: str = ""
    typical: Mapping[str, Text] = field(default_factory=dict)
    """Facts of the element that the line is worded for, and that a figure typed on it creates."""
    asks: tuple[str, ...] = ()
    by_eye: bool = False
    """The reviewer must look at it, because it has no rules or they do not cover all of it."""
    asks_first: bool = False
    """The rest of its topic depends on what it asks, and waits for the answers."""


@dataclass(frozen=True)
class StandardComment:
    id: str
    text: str
    clause: str
    line: str


@dataclass(frozen=True, eq=False)
class Checklist:
    scopes: Mapping[str, Scope] = field(default_factory=dict)
    questions: tuple[OpeningQuestion, ...] = ()
    lines: tuple[Line, ...] = ()
    """In the order in which plans are read. Each rule in force is on exactly one."""
    comments: tuple[StandardComment, ...] = ()
    claims: tuple[tuple[str, Line], ...] = ()
    """Each clause that a line stands for or covers."""
