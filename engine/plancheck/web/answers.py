"""The facts that a reviewer types. They are kept as a building file of their own."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from plancheck.buildings.model import Building, Element, Project, element_words
from plancheck.buildings.proposals import Acceptances, denies_existence
from plancheck.documents.files import decode, read_bytes
from plancheck.documents.nodes import without_places
from plancheck.documents.scalars import plain_name, spaced
from plancheck.documents.yaml_text import parse_document, write_yaml
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.operations import equal
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.vocabulary import Vocabulary
from plancheck.projects import read_files
from plancheck.reviews.acceptances import accepted_in
from plancheck.version import FORMAT

_OWN_SECTIONS = ("format", "project", *SINGLE_KINDS, "elements", "accepted", "typed_on", "earlier_rounds")
REREAD = "reread"
_LISTS_OF_FORMS = (REREAD, "measured", "drawn_tables")
NAME = "name"
"""Stands among an element's facts for what the reviewer calls it."""


def document(comment: str, content: dict[str, Any]) -> bytes:
    text = write_yaml({"format": FORMAT} | content, width=120)
    return f"# {comment}\n{text}".encode()


@dataclass
class Answers:
    name: str = ""
    """Of the project, in place of any that the files give."""
    facts: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    """By kind and element."""
    absent: list[str] = field(default_factory=list)
    """Kinds of which the building has none."""
    details: dict[str, str] = field(default_factory=dict)
    """Address, applicant and permit number."""
    scope: list[str] = field(default_factory=list)
    partly_listed: list[str] = field(default_factory=list)
    """Kinds of which the reviewer has noted some elements, and not said that they are all."""
    accepted: Acceptances = field(default_factory=dict)
    typed_on: dict[str, list[str]] = field(default_factory=dict)
    """By an answer's words, the sheets that it was read from."""
    look_again: list[str] = field(default_factory=list)
    """The words of each answer that was typed on plans that have changed since."""
    last_on_paper: str = ""
    other: dict[str, Any] = field(default_factory=lambda: {REREAD: []})
    """Any further sections of the file, such as `types` and `drawn_tables`, which are kept as they are."""

    @staticmethod
    def read(path: Path) -> "Answers":
        whole = read_files([path])
        project = whole.project
        answers = Answers(project.name, details=dict(project.details), scope=list(map(str, project.scope)))
        answers.partly_listed = list(map(str, project.partly_listed))
        sections = parse_document(decode(read_bytes(path), str(path)), str(path))
        named = _with_plain_keys(without_places(sections))
        answers.other = {key: node for key, node in named.items() if key not in _OWN_SECTIONS}
        for key in answers.other.keys() & _LISTS_OF_FORMS:
            answers.other[key] = list(map(_with_plain_keys, answers.other[key] or ()))
        answers.typed_on = named.get("typed_on") or {}
        for part in whole.parts:
            if not callable(part):
                answers.absent += map(str, part.empty_kinds)
                answers.accepted |= accepted_in(part)
                answers.look_again += part.carried_answers
                answers.last_on_paper += part.last_on_paper
                for entry in part.elements:
                    stated = ({NAME: entry.label} if entry.label else {}) | entry.facts | (entry.overrides or {})
                    answers.facts[str(entry.kind), str(entry.id)] = without_places(stated)
        return answers

    def put(self, kind: str, element: str, name: str, text: str) -> None:
        """Empty text withdraws the answer."""
        if text:
            self.facts.setdefault((kind, element), {})[name] = text
        else:
            self.facts.get((kind, element), {}).pop(name, None)

    def read_from(self, line: str, sheets: list[str]) -> None:
        """Note that the answer with these words has just been read from those sheets, or else from the whole set."""
        others = {other: own for other, own in self.typed_on.items() if other != line}
        self.typed_on = others | ({line: sheets} if sheets else {})
        self.look_again = [other for other in self.look_again if other != line]

    def content(self, submittal: int = 1) -> bytes:
        """The submittal's number is in the text, so that plans that come back on paper start a new round."""
        project = {"name": self.name, **self.details, "scope": self.scope, "partly_listed": self.partly_listed}
        top: dict[str, Any] = {}
        listed: dict[str, dict[str, Any]] = {}
        for (kind, element), facts in self.facts.items():
            if kind not in SINGLE_KINDS:
                listed.setdefault(kind, {})[element] = facts
            elif facts:
                top[kind] = facts
        elements = listed | {kind: "none" for kind in self.absent if kind not in listed}
        sections = {"project": _filled(project), **top, "elements": elements, "accepted": self.accepted}
        sections |= {key: node for key, node in self.other.items() if plain_name(key) not in _OWN_SECTIONS}
        lines = set(self.lines())
        sections["typed_on"] = {line: sheets for line, sheets in self.typed_on.items() if line in lines and sheets}
        look_again = [line for line in self.look_again if line in lines]
        if earlier := _filled({"last_on_paper": self.last_on_paper, "look_again": look_again}):
            sections["earlier_rounds"] = {"submittal": submittal, **earlier}
        comment = f"The reviewer's answers for submittal {submittal}. They take the place of what the files state."
        return document(comment, {key: node for key, node in sections.items() if node or (key, node) == (REREAD, [])})

    @property
    def model(self) -> dict[str, str]:
        """What the reviewer says that elements of a model really are."""
        return self.other.get("model") or {}

    def heading(self) -> "Answers":
        """What is said of the permit, and nothing of the building."""
        return Answers(self.name, details=dict(self.details), scope=list(self.scope), last_on_paper=self.last_on_paper)

    def with_heading_of(self, old: Project, new: Project) -> "Answers":
        """New drawings often come without the project file that named the permit and gave its scope."""
        details = {key: text for key, text in old.details.items() if key not in new.details} | self.details
        scope = self.scope or ([] if new.scope else list(map(str, old.scope)))
        return replace(self, name=self.name or ("" if new.name else old.name), details=details, scope=scope)

    def lines(self, but_for: str = "") -> list[str]:
        """Each answer in words, without those about the kind `but_for`."""
        own = {key: stated for key, stated in self.facts.items() if key[0] != but_for}
        facts = [answer_line(*key, name, text) for key, stated in own.items() for name, text in stated.items()]
        return [*facts, *(f"{spaced(kind)}: none" for kind in self.absent), *self._overrulings()]

    def _overrulings(self) -> Iterator[str]:
        """What the reviewer left out of the plans or the model, or took for something else."""
        for kind, listed in self.accepted.items():
            denied = (element for element, values in listed.items() if denies_existence(values))
            yield from (f"{element_words(kind, element)}: left out" for element in denied)
        for name, kind in self.model.items():
            yield f"{name} in the model: {'left out' if plain_name(kind) == 'none' else f'taken as {spaced(kind)}'}"

    def carried(self, old: Building | None, new: Building, vocabulary: Vocabulary) -> "Answers":
        """The answers on which the new files are silent or unchanged. Both buildings are read without answers."""
        kept = replace(self.heading(), absent=[kind for kind in self.absent if kind not in new.elements])
        kept.partly_listed = [kind for kind in self.partly_listed if kind not in new.elements]
        kept.accepted, kept.other, kept.typed_on = self.accepted, self.other, self.typed_on
        before, now = old.by_kind_and_id() if old else {}, new.by_kind_and_id()
        for key, stated in self.facts.items():
            if key[0] in self.partly_listed:
                # What the reviewer noted stands in for a list, until the files bring one.
                kept.facts |= {key: dict(stated)} if key[0] in kept.partly_listed else {}
                continue
            was_added = old is not None and key not in before and key[0] in vocabulary.kinds
            if key not in now and was_added:
                kept.facts[key] = dict(stated)
            for name, text in stated.items() if key in now else ():
                if fact := vocabulary.find(key[0], name):
                    said = _said(now[key], fact, vocabulary)
                    if key in before and _is_resized(before[key], now[key], fact, vocabulary):
                        continue
                    if not said or (key in before and _agree(said, _said(before[key], fact, vocabulary))):
                        kept.put(*key, name, text)
        return kept


def _with_plain_keys(section: dict[str, Any]) -> dict[str, Any]:
    """A file that was edited by hand may have its keys in any case."""
    return {plain_name(key): node for key, node in section.items()}


def _filled(entries: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value}


def _said(element: Element, fact: Declaration, vocabulary: Vocabulary) -> dict[str, Cell]:
    """What the element states for the fact, and for the facts that `same_as` links to it."""
    particular = (other.name for other in vocabulary.kinds[fact.kind].values() if other.same_as == fact.name)
    names = (fact.name, fact.same_as or fact.name, *particular)
    return {name: element.facts.get(name, UNKNOWN) for name in names if not element.is_silent_on(name)}


def _is_resized(old: Element, new: Element, fact: Declaration, vocabulary: Vocabulary) -> bool:
    """Whether the files have changed a figure that bounds the fact, as a window's size bounds its clear opening."""
    nodes = (node for bound in vocabulary.bounds.get((fact.kind, fact.name), ()) for node in tree.walk(bound.node))
    for name in (node.name for node in nodes if isinstance(node, tree.Fact) and node.kind == fact.kind):
        is_changed = name in old.facts and not equal(old.facts[name], new.facts.get(name, UNKNOWN))
        if is_changed or _is_resized(old, new, vocabulary.kinds[fact.kind][name], vocabulary):
            return True
    return False


def _agree(first: dict[str, Cell], second: dict[str, Cell]) -> bool:
    return first.keys() == second.keys() and all(equal(cell, second[name]) for name, cell in first.items())


def answer_line(kind: str, element: str, name: str, text: str) -> str:
    return f"{element_words(kind, element)}, {spaced(name)}: {text}"
