"""What a check assumed, set aside or never looked at."""

from collections import Counter
from dataclasses import dataclass

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.documents.scalars import spaced
from plancheck.expressions.types import UNKNOWN
from plancheck.packs.provisions import Omission
from plancheck.packs.reach import reach
from plancheck.quantities.printing import Quantity


@dataclass(frozen=True)
class DefaultUsed:
    kind: str
    name: str
    about: str
    value: Quantity | bool | str
    elements: tuple[str, ...]


def defaults_used(evaluation: Evaluation) -> tuple[DefaultUsed, ...]:
    """Each default that a rule read, leaving out packs that apply to no element."""
    law = evaluation.law
    nodes = []
    for rule in law.rules:
        outcomes = evaluation.outcomes(rule)
        if outcomes.count(Outcome.NOT_APPLICABLE) < len(outcomes):
            nodes += [rule.applies, rule.test]
        elif outcomes and (rule.scope is None or any(evaluation.column(rule.scope, rule.kind).cells)):
            nodes.append(rule.applies)
    used = []
    for fact in reach(law, nodes).facts.values():
        elements = evaluation.elements(fact.kind) if fact.default is not UNKNOWN else ()
        silent = tuple(item.id for item in elements if item.is_silent_on(fact.name) and fact.same_as not in item.facts)
        if silent:
            used.append(DefaultUsed(fact.kind, fact.name, fact.about, fact.type.public(fact.default), silent))
    return tuple(used)


def kinds_not_described(evaluation: Evaluation) -> list[Omission]:
    rules = Counter(rule.kind for rule in evaluation.law.rules if rule.kind not in evaluation.building.elements)
    return [
        Omission("building", "", f"No {spaced(kind)} is described, so {count} rule(s) for it did not run.")
        for kind, count in rules.items()
    ]


def facts_set_aside(evaluation: Evaluation) -> list[str]:
    notes = []
    for (kind, name), key in evaluation.law.supplied.items():
        stated = [element.stated[name] for element in evaluation.elements(kind) if name in element.stated]
        if stated:
            more = f" and {len(stated) - 1} more" if len(stated) > 1 else ""
            pack = evaluation.law.values[key].pack
            notes.append(f"The stated {name} ({stated[0].source}{more}) is set aside, because {pack} works it out.")
    return notes
