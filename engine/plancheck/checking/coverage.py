"""What a check assumed, set aside or never looked at."""

from collections import Counter
from dataclasses import dataclass

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.expressions.tree import TRUE
from plancheck.expressions.types import UNKNOWN
from plancheck.law.dependencies import dependencies
from plancheck.law.text.provisions import Omission
from plancheck.phrasing import counted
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
    for fact in dependencies(law, nodes).facts.values():
        elements = evaluation.elements(fact.kind) if fact.default is not UNKNOWN else ()
        silent = tuple(item.id for item in elements if item.is_silent_on(fact.name) and fact.same_as not in item.facts)
        if silent:
            used.append(DefaultUsed(fact.kind, fact.name, fact.about, fact.type.public(fact.default), silent))
    return tuple(used)


def kinds_left_out(evaluation: Evaluation) -> Counter[str]:
    """The kinds that the building does not describe, each with the number of its rules."""
    return Counter(rule.kind for rule in evaluation.law.rules if rule.kind not in evaluation.building.elements)


def kinds_not_described(evaluation: Evaluation) -> list[Omission]:
    words = evaluation.law.vocabulary.words
    return [
        Omission(
            "building", "", f"No {words(kind).label} is described, so {counted(count, 'rule')} for it did not run."
        )
        for kind, count in kinds_left_out(evaluation).items()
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


def doubtful_exemptions(evaluation: Evaluation) -> list[str]:
    """A note on the rules that were set aside by unconfirmed conditions, as `not_applicable` is never marked
    provisional.
    """
    law, clauses = evaluation.law, {}
    for rule in (rule for rule in law.rules if rule.key not in law.confirmed):
        outcomes = evaluation.outcomes(rule)
        if Outcome.NOT_APPLICABLE in outcomes and (rule.unconfirmed or dependencies(law, [rule.applies]).unconfirmed):
            in_scope = evaluation.column(rule.scope or TRUE, rule.kind).cells
            if any(own is Outcome.NOT_APPLICABLE and holds for own, holds in zip(outcomes, in_scope, strict=True)):
                clauses[rule.citation.clause] = True
    return [f"These do not apply, by conditions that are unconfirmed: {', '.join(clauses)}."] if clauses else []
