"""Finds what can be looked up: each figure that a rule holds to a limit from a table."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from plancheck.documents.scalars import spaced
from plancheck.errors import quoted, refuse, suggest
from plancheck.expressions import tree
from plancheck.expressions.parser import MIRRORED
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.law.citations import clause_order
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Rule
from plancheck.reviews.facts_read import fact_label

Sense = Literal["greatest", "least", ""]
_SENSES: dict[str, Sense] = {"<=": "greatest", "<": "greatest", ">=": "least", ">": "least"}
_FILLERS = {"a", "an", "the", "of", "for", "max", "maximum", "min", "minimum", "longest"}


class LimitPlace(NamedTuple):
    """Where a rule sets the limit."""

    rule: Rule
    within: Node
    """The comparison, or the limit itself where nothing is compared with it."""
    node: Node


@dataclass(frozen=True)
class Limit:
    id: str
    title: str
    kind: str
    sense: Sense
    subject: Declaration | None
    """The fact that is limited, if it is one fact of the element."""
    places: tuple[LimitPlace, ...]

    @property
    def rules(self) -> list[Rule]:
        return list(dict.fromkeys(place.rule for place in self.places))

    @property
    def clauses(self) -> list[str]:
        return sorted({rule.citation.clause for rule in self.rules}, key=clause_order)


def limits(law: Law) -> list[Limit]:
    """All that can be looked up, by clause. Rules that limit the same fact in the same way make one entry."""
    found: dict[tuple[str, Sense, str], Limit] = {}
    for rule in (rule for rule in law.rules if not rule.citation.is_own_check):
        for subject, sense, place in _places(law, rule):
            limit = _limit(law, subject, sense, place)
            key = (limit.id, sense, show(subject) if subject else "")
            known = found.setdefault(key, limit)
            if known is not limit:
                found[key] = replace(known, places=(*known.places, place))
    seen: Counter[str] = Counter()
    named = []
    for own in found.values():
        seen[own.id] += 1
        named.append(own if seen[own.id] == 1 else replace(own, id=f"{own.id}-{seen[own.id]}"))
    return sorted(named, key=lambda limit: clause_order(limit.clauses[0]))


def limit_named(law: Law, name: str) -> Limit:
    """By its id, a rule's id or a clause, or else by words that only its title holds."""
    every, wanted = limits(law), _words(name)
    amended = [rule for rule in law.rules if rule.review and rule.citation.amendments]
    found = (
        [own for own in every if _words(own.id) == wanted]
        or [own for own in every if name in (*own.clauses, *(rule.id for rule in own.rules))]
        or [
            _limit(law, None, "", LimitPlace(rule, rule.require, rule.require))
            for rule in amended
            if _words(rule.id) == wanted
        ]
        or [own for own in every if wanted and set(wanted) <= {*_words(own.id), *_words(own.title)}]
    )
    if len(found) == 1:
        return found[0]
    if found:
        raise refuse(None, f"{quoted(name)} fits several limits.", f"Write one of {', '.join(o.id for o in found)}.")
    remedy = suggest("-".join(wanted), (own.id for own in every), "Leave the name out to list what can be looked up.")
    raise refuse(None, f"No table of this law gives {quoted(name)}.", remedy)


def _words(text: str) -> list[str]:
    return [word.removesuffix("s") for word in re.findall(r"[^\W_]+", text.lower()) if word not in _FILLERS]


def _limit(law: Law, subject: Node | None, sense: Sense, place: LimitPlace) -> Limit:
    rule, kind = place.rule, law.vocabulary.words(place.rule.kind).label.capitalize()
    if not isinstance(subject, tree.Fact):
        figure = f" ({sense} {spaced(law.values[subject.key].name)})" if isinstance(subject, tree.Derived) else ""
        return Limit(rule.id, rule.title + figure, rule.kind, sense, None, (place,))
    fact = law.vocabulary.kinds[rule.kind][subject.name]
    name = f"{rule.kind}-{fact.name}".replace("_", "-")
    return Limit(name, f"{kind}: {sense} {fact_label(fact, fact.name)}", rule.kind, sense, fact, (place,))


def _places(law: Law, rule: Rule) -> list[tuple[Node | None, Sense, LimitPlace]]:
    if rule.review:
        # A place may have changed a table in a way that is not encoded. Whoever asks for it must be told so.
        was_tabulated = rule.citation.amendments and (rule.cites_table or rule.citation.clause.startswith("Table"))
        return [(None, "", LimitPlace(rule, rule.require, rule.require))] if was_tabulated else []
    if not _is_tabulated(law, rule.require):
        return []
    found: list[tuple[Node | None, Sense, LimitPlace]] = []
    for compare in _comparisons(law, rule.require):
        subject, limit, operator = *compare.args, compare.operator
        if isinstance(limit, tree.Fact):
            subject, limit, operator = limit, subject, MIRRORED[operator]
        if _is_tabulated(law, limit) and operator in _SENSES and not isinstance(subject, tree.Literal):
            found.append((subject, _SENSES[operator], LimitPlace(rule, compare, limit)))
    if found:
        return found
    # The table gives a yes or no, or a choice.
    read = (node for node in tree.walk(rule.require) if isinstance(node, tree.Lookup | tree.Derived))
    first = next((node for node in read if _is_tabulated(law, node)), None)
    return [(None, "", LimitPlace(rule, first, first))] if first else []


def _comparisons(law: Law, node: Node) -> Iterator[tree.Compare]:
    if isinstance(node, tree.Compare):
        yield node
    elif isinstance(node, tree.Derived):
        yield from _comparisons(law, law.values[node.key].formula)
    elif isinstance(node, tree.Logic):
        yield from (own for operand in node.args for own in _comparisons(law, operand))
    elif isinstance(node, tree.Conditional):
        parts = node.args if requires_its_condition(node) else node.args[1:]
        yield from (own for part in parts for own in _comparisons(law, part))


def requires_its_condition(node: tree.Conditional) -> bool:
    """As in `if load <= allowed then true else review(...)`."""
    return isinstance(node.args[1], tree.Literal) and node.args[1].value is True


def _is_tabulated(law: Law, node: Node) -> bool:
    """Whether it comes from a table, or did until an amendment that is not encoded replaced the table."""
    needs = dependencies(law, [node])
    formulas = [node, *(value.formula for value in needs.values.values())]
    amended = (value for value in needs.values.values() if value.citation.amendments)
    set_aside = any(
        isinstance(own, tree.ToReview) and own.type.sort == "number" for f in formulas for own in tree.walk(f)
    )
    return bool(needs.tables) or set_aside or any(isinstance(value.formula, tree.ToReview) for value in amended)
