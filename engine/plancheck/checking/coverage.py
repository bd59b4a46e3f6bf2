"""What a check assumed, set aside or never looked at."""

from collections import Counter
from dataclasses import dataclass

from plancheck.buildings.model import element_words
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.checking.unasked import Unasked
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.tree import TRUE
from plancheck.expressions.types import UNKNOWN
from plancheck.law.dependencies import dependencies
from plancheck.law.text.provisions import Omission
from plancheck.phrasing import counted, first_few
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


def for_want_of_facts(item: Unasked) -> Omission:
    labels = "; ".join(fact.label for fact in item.facts)
    about = f"Not checked, because the files do not give what brings it in ({labels}): {item.rule.title}."
    return Omission("building", item.rule.citation.clause, about)


def outside_every_pack(evaluation: Evaluation) -> list[Omission]:
    """Listed elements of a sort of construction that no pack in force is about."""
    omissions = []
    for kind in (kind for kind in evaluation.building.elements if kind not in SINGLE_KINDS):
        scopes = [rule.scope for rule in evaluation.law.rules if rule.kind == kind]
        if scopes and all(scopes):
            columns = [evaluation.column(scope, kind).cells for scope in dict.fromkeys(scopes) if scope]
            rows = zip(evaluation.elements(kind), *columns, strict=True)
            if labels := [element.label for element, *cells in rows if all(cell is False for cell in cells)]:
                subject = element_words(kind, first_few(labels))
                omissions.append(Omission("building", "", f"The law in force has no rules for {subject}."))
    return omissions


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
