"""Turns what a reviewer types into answers: a bare number takes its unit, and a figure may create its element."""

import re
from contextlib import suppress
from itertools import count

from plancheck.buildings.kind_assembly import leaves_unknown
from plancheck.buildings.model import Element
from plancheck.checking.report import Report
from plancheck.errors import Refusal, located, quoted, refuse
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.operations import equal
from plancheck.law.checklists.model import Line
from plancheck.law.declarations import Declaration
from plancheck.quantities.reading import read_measurement
from plancheck.quantities.units import NO_UNIT
from plancheck.web.answers import NAME, Answers

_BARE_NUMBER = re.compile(r"(?<=[\d½¼¾⅛⅜⅝⅞])(?=\s*(?:$|to\b|min|max|or\b))", re.IGNORECASE)
_ONLY_FIGURES = re.compile(r"[-\d ]+")
_LETTERS = {"y": "yes", "n": "no"}


def completed(fact: Declaration, typed: str, unit: str = "") -> str:
    """As it is stored, with `unit` or else the fact's own after each number that has none."""
    text = " ".join(typed.split())
    if leaves_unknown(fact, text):
        return text
    if fact.type.sort == "boolean":
        text = _LETTERS.get(text.lower(), text)
    whole = text
    if fact.type.unit and not _has_unit(fact, text):
        whole = _BARE_NUMBER.sub(f" {unit or fact.type.unit.symbol}", text)
    for candidate in (whole, text):
        with suppress(Refusal):
            fact.read(candidate)
            return candidate
    with located(None, fact.label):
        fact.read(whole if _ONLY_FIGURES.fullmatch(text) else text)  # says what is wrong
    return text


def _has_unit(fact: Declaration, text: str) -> bool:
    """In `20 min` the word is the unit, where a time is due."""
    with suppress(Refusal):
        unit = read_measurement(text).unit
        return unit is not NO_UNIT and unit.dimension == fact.type.dimension
    return False


def typical_elements(report: Report, line: Line) -> list[Element]:
    """The elements that a figure typed on the line could be meant for."""
    facts = report.law.vocabulary.kinds[line.kind]
    wanted = {name: facts[name].read(text) for name, text in line.typical.items()}
    listed = report.evaluation.elements(line.kind)
    return [each for each in listed if all(equal(each.facts.get(name), cell) for name, cell in wanted.items())]


class Entering:
    """Changes to the answers, checked against the building as it stood."""

    def __init__(self, report: Report, answers: Answers) -> None:
        self.report = report
        self.answers = answers

    def fact(self, kind: str, name: str) -> Declaration:
        with located(None):
            return self.report.law.vocabulary.fact(self.kind(kind), name)

    def kind(self, kind: str) -> str:
        if kind not in self.report.law.vocabulary.kinds:
            raise refuse(None, f"There is no kind of element {quoted(kind)} in this law.", "Load the page again.")
        return kind

    def exists(self, kind: str, element: str) -> bool:
        return element in self.report.evaluation.positions(kind) or (kind, element) in self.answers.facts

    def stored_name(self, kind: str, name: str) -> str:
        return name if name == NAME else self.report.law.vocabulary.as_asked(self.fact(kind, name)).name

    def put(self, kind: str, element: str, name: str, typed: str, unit: str = "") -> None:
        if not self.exists(kind, element):
            raise refuse(None, f"There is no {self.kind(kind)} {quoted(element)}.", "Add it first.")
        if name == NAME:
            self.answers.put(kind, element, NAME, "" if typed.strip() == element else typed.strip())
        else:
            fact = self.report.law.vocabulary.as_asked(self.fact(kind, name))
            self.answers.put(kind, element, fact.name, completed(fact, typed, unit))

    def add(self, kind: str, mark: str = "") -> str:
        """The first of its kind starts a list that is not taken to be complete."""
        if self.kind(kind) in SINGLE_KINDS:
            raise refuse(None, f"There is only one {kind}.")
        if mark and self.exists(kind, mark):
            raise refuse(None, f"The mark {quoted(mark)} is taken.", "Choose another.")
        element = mark or next(str(number) for number in count(1) if not self.exists(kind, str(number)))
        if not self.report.evaluation.elements(kind) and kind not in self.answers.partly_listed:
            self.answers.partly_listed.append(kind)
        self.has_any(kind, True)
        self.answers.facts[kind, element] = {}
        return element

    def on_line(self, line: Line) -> str:
        """The element that a figure typed on the line belongs to."""
        found = typical_elements(self.report, line) if line.kind else []
        if len(found) > 1 or not line.kind:
            raise refuse(None, "This line is not about one element.", "Answer for each under Elements.")
        if found:
            return found[0].id
        element = self.add(line.kind)
        self.answers.facts[line.kind, element] |= {name: str(text) for name, text in line.typical.items()}
        return element

    def copy(self, kind: str, element: str) -> None:
        position = self.report.evaluation.positions(self.kind(kind)).get(element)
        if position is None:
            raise refuse(None, f"There is no {kind} {quoted(element)} to copy.")
        stated = self.report.evaluation.elements(kind)[position].stated
        self.answers.facts[kind, self.add(kind)] = {name: str(text) for name, text in stated.items()}

    def remove(self, kind: str, element: str) -> None:
        """The reviewer's answers for it. An element that only they gave goes with them."""
        self.answers.facts.pop((kind, element), None)
        if not any(other == kind for other, _ in self.answers.facts):
            self.list_is(kind, complete=True)

    def has_any(self, kind: str, may_have: bool) -> None:
        others = [other for other in self.answers.absent if other != kind]
        self.answers.absent = others if may_have else [*others, kind]

    def list_is(self, kind: str, complete: bool) -> None:
        others = [other for other in self.answers.partly_listed if other != kind]
        self.answers.partly_listed = others if complete else [*others, self.kind(kind)]
