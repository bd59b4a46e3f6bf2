"""Words a line with the limits that are in force, read from its rules."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from plancheck.buildings.model import Building, Element, Project
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.figures import Figures
from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.parser import MIRRORED
from plancheck.expressions.types import Open
from plancheck.law.checklists.model import Line
from plancheck.law.dependencies import rests_on_unconfirmed, rule_dependencies
from plancheck.law.model import Law, Rule
from plancheck.reviews.facts_read import fact_label

_PLACEHOLDER = re.compile(r"\{([^{}]+?)(?:\.([A-Za-z_]\w*))?\}")
_UNIT = re.compile(r"""\d ?([^\d\s()./-][^\s()]*)""")
_LENGTHS = {"in", "ft", "mm", "m"}
_BY_CASE = "in some cases"


class QuotedLimit(NamedTuple):
    subject: tree.Fact | tree.Derived
    operator: str
    figure: str


class LineWording(NamedTuple):
    requirement: str
    """As in "At least 5 ft from the line; at most 10 ft high". Empty if the title says it all."""
    asks: tuple[str, ...]
    """The facts of the line's kind that a figure typed on it can state."""
    units: dict[str, str]
    """For each length whose limits the line gives in one unit, that unit."""


@lru_cache(maxsize=4096)
def worded(law: Law, line: Line) -> LineWording:
    rules = {name: rule for rule in law.rules if rule.key in line.rules for name in (rule.id, rule.key)}
    evaluation = Evaluation(law, _typical(law, line, {rule.kind for rule in rules.values()}))
    used: list[QuotedLimit] = []

    def filled(phrase: str) -> str:
        """A phrase goes with its rule. Where an amendment leaves no plain limit, the rule's title stands for it."""
        for found in _PLACEHOLDER.finditer(phrase):
            if (rule := rules.get(found[1])) is None:
                return ""
            limits = list(_limits(evaluation, rule, rule.require))
            name = found[2] or (limits[0].subject.name if limits else "")
            if not (own := [limit for limit in limits if limit.subject.name == name]):
                return rule.title[:1].lower() + rule.title[1:]
            used.extend(own)
            phrase = phrase.replace(found[0], _limit_words(own))
        return phrase

    phrases = [filled(phrase) for phrase in line.says]
    if not line.says and len(line.rules) == 1:
        rule = rules[line.rules[0]]
        used += _limits(evaluation, rule, rule.require)
        phrases = [rule.review or "", *(f"{spaced(each.subject.name)} {_limit_words([each])}" for each in used)]
    text = "; ".join(filter(None, phrases))
    facts = (
        each.subject.name for each in used if isinstance(each.subject, tree.Fact) and each.subject.kind == line.kind
    )
    asks = line.asks or tuple(dict.fromkeys(facts))
    quoted = {name: " ".join(each.figure for each in used if each.subject.name == name) for name in asks}
    found = {name: set(_UNIT.findall(figures)) for name, figures in quoted.items()}
    units = {name: min(own) for name, own in found.items() if len(own) == 1 and own <= _LENGTHS}
    return LineWording(text[:1].upper() + text[1:], asks, units)


@lru_cache(maxsize=1024)
def requirement_to_meet(law: Law, line: Line) -> str:
    """The line's requirement, for the applicant. If it quotes no figure, those of its rules are added."""
    rules = [rule for rule in law.rules if rule.key in line.rules]
    # With no words of its own, a line is worded from a rule, and that may be advice to the reviewer.
    is_advice = not line.says and any(rule.review for rule in rules)
    said = "" if is_advice else worded(law, line).requirement.removesuffix(".")
    if any(map(_PLACEHOLDER.search, line.says)) or (said and not line.says):
        return said
    kinds = {rule.kind for rule in rules}
    # Among several kinds, a figure would not say whose it is. Beside a table, a bare minimum would be taken for enough.
    if len(kinds) > 1 or any(rule_dependencies(law, rule).tables for rule in rules):
        return said
    evaluation = Evaluation(law, _typical(law, line, kinds))
    figures: dict[str, None] = {}
    for rule in rules:
        applies = evaluation.column(rule.applies, rule.kind).cells[0] is True
        if applies and not (rule.review or rule.within or rests_on_unconfirmed(law, rule)):
            for limit in _limits(evaluation, rule, rule.require):
                if isinstance(limit.subject, tree.Fact) and _BY_CASE not in limit.figure:
                    fact = law.vocabulary.kinds[limit.subject.kind][limit.subject.name]
                    figures[f"{fact_label(fact, fact.name)} {_limit_words([limit])}"] = None
    return "; ".join(filter(None, (said, *figures)))


def _typical(law: Law, line: Line, kinds: set[str]) -> Building:
    """One element of each kind, of which only what the line calls typical is known."""
    elements = {kind: Element(kind, kind, kind, {}, {}) for kind in (*SINGLE_KINDS, *kinds)}
    elements["site"].facts.update({name: cell for name, (cell, _) in law.site_values.items()})
    if line.kind in elements:
        facts = {name: law.vocabulary.kinds[line.kind][name].read(text) for name, text in line.typical.items()}
        elements[line.kind] = replace(elements[line.kind], facts=elements[line.kind].facts | facts)
    return Building(Project(), {kind: [element] for kind, element in elements.items()})


def _limits(evaluation: Evaluation, rule: Rule, node: tree.Node) -> Iterator[QuotedLimit]:
    if isinstance(node, tree.Logic) and node.operator == "and":
        for part in node.args:
            yield from _limits(evaluation, rule, part)
    elif isinstance(node, tree.Compare) and node.args[0].type.sort == "number":
        (subject, bound), operator = node.args, node.operator
        if isinstance(subject, tree.Literal):
            subject, bound, operator = bound, subject, MIRRORED[operator]
        if isinstance(subject, tree.Fact | tree.Derived) and (figure := _figure(evaluation, rule.kind, bound, subject)):
            yield QuotedLimit(subject, operator, figure)


def _figure(evaluation: Evaluation, kind: str, node: tree.Node, subject: tree.Node) -> str:
    """A limit's figure, in the law's own notation. One that depends on the case is given for each case."""
    if isinstance(node, tree.Literal):
        return node.text
    if isinstance(node, tree.Derived):
        return _figure(evaluation, kind, evaluation.law.values[node.key].formula, subject)
    if isinstance(node, tree.Conditional):
        holds = evaluation.column(node.args[0], kind).cells[0]
        if isinstance(holds, bool):
            return _figure(evaluation, kind, node.args[1 if holds else 2], subject)
        cases = [_figure(evaluation, kind, branch, subject) for branch in node.args[:0:-1]]
        return f"{cases[0]} ({cases[1]} {_BY_CASE})" if all(cases) and "(" not in "".join(cases) else ""
    cell = evaluation.column(node, kind).cells[0]
    return "" if isinstance(cell, Open) or not isinstance(cell, float) else subject.type.show(cell)


def _limit_words(limits: list[QuotedLimit]) -> str:
    if [limit.operator for limit in limits] == [">=", "<="]:
        return f"{limits[0].figure} to {limits[1].figure}"
    return " and ".join(f"{Figures('', limit.operator, None, None).relation} {limit.figure}" for limit in limits)
