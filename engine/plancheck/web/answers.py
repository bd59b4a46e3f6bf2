"""The facts that a reviewer types. They are kept as a building file of their own."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from plancheck.buildings.model import Building, element_words
from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.packs.vocabulary import Vocabulary
from plancheck.projects import read_files
from plancheck.version import FORMAT


def document(comment: str, content: dict[str, Any]) -> bytes:
    text = yaml.safe_dump({"format": FORMAT} | content, sort_keys=False, allow_unicode=True, width=120)
    return f"# {comment}\n{text}".encode()


@dataclass
class Answers:
    name: str = ""
    """Of the project, in place of any that the files give."""
    facts: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    """By kind and element."""
    absent: list[str] = field(default_factory=list)
    """Kinds of which the building has none."""

    @staticmethod
    def read(path: Path) -> "Answers":
        whole = read_files([path])
        answers = Answers(whole.project.name)
        for part in whole.parts:
            if not callable(part):
                answers.absent += map(str, part.empty_kinds)
                for entry in part.elements:
                    stated = entry.facts | (entry.overrides or {})
                    answers.facts[str(entry.kind), str(entry.id)] = {str(k): str(v) for k, v in stated.items()}
        return answers

    def put(self, kind: str, element: str, name: str, text: str) -> None:
        """Empty text withdraws the answer."""
        if text:
            self.facts.setdefault((kind, element), {})[name] = text
        else:
            self.facts.get((kind, element), {}).pop(name, None)

    def content(self) -> bytes:
        top: dict[str, Any] = {"project": {"name": self.name}} if self.name else {}
        listed: dict[str, dict[str, Any]] = {}
        for (kind, element), facts in self.facts.items():
            if kind not in SINGLE_KINDS:
                listed.setdefault(kind, {})[element] = facts
            elif facts:
                top[kind] = facts
        elements = listed | {kind: "none" for kind in self.absent if kind not in listed}
        comment = "The reviewer's answers. They take the place of what the applicant's files state."
        return document(comment, top | ({"elements": elements} if elements else {}))

    def lines(self) -> list[str]:
        facts = [_line(*key, name, text) for key, stated in self.facts.items() for name, text in stated.items()]
        return [*facts, *(f"{spaced(kind)}: none" for kind in self.absent)]

    def carried_to(self, building: Building, vocabulary: Vocabulary) -> "Answers":
        """Only the answers on which the new files are silent, and only for elements that they hold."""
        kept = Answers(self.name, absent=[kind for kind in self.absent if kind not in building.elements])
        for kind, elements in building.elements.items():
            for element in elements:
                for name, text in self.facts.get((kind, element.id), {}).items():
                    fact = vocabulary.find(kind, name)
                    if fact and not {fact.name, fact.same_as} & element.facts.keys():
                        kept.put(kind, element.id, name, text)
        return kept


def _line(kind: str, element: str, name: str, text: str) -> str:
    return f"{element_words(kind, element)}, {spaced(name)}: {text}"
