"""The facts that wait to be accepted, as the page asks about them."""

from dataclasses import dataclass

from plancheck.buildings.model import EXISTS
from plancheck.buildings.proposals import Proposal, ProposalGroup, proposal_groups, shown
from plancheck.buildings.readers.files import MODELS
from plancheck.checking.report import Report
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.reports.content import fact_words
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import capital, listed, plain_words, uncapital

_MOST_FACTS_NAMED = 4


@dataclass(frozen=True)
class ProposalView:
    """What was proposed in one way, such as one schedule of a drawing. One click accepts it."""

    title: str
    subject: str
    """What is to be confirmed, for a list of several."""
    basis: str
    """How a model gave it. The title says so for other files."""
    kind: str
    method: str
    elements: list[tuple[Proposal, str]]
    """For each element, its first proposal, and all of its proposals in words."""


def proposal_views(report: Report) -> list[ProposalView]:
    by_method: dict[tuple[str, str], list[ProposalGroup]] = {}
    for group in proposal_groups(report.building):
        by_method.setdefault((group.kind, group.method), []).append(group)
    return [_view(report, *key, groups) for key, groups in by_method.items()]


def _view(report: Report, kind: str, method: str, groups: list[ProposalGroup]) -> ProposalView:
    vocabulary, value = report.law.vocabulary, shown(report.building, report.law.vocabulary)
    facts = vocabulary.kinds[kind]
    by_element: dict[str, list[Proposal]] = {}
    for each in (each for group in groups for each in group.proposals):
        by_element.setdefault(each.element, []).append(each)

    def words(each: Proposal) -> str:
        if not (fact := facts.get(each.name)):
            return "found in the files"
        return f"{uncapital(fact.label)} {plain_words(value(each)) if fact.type.choices else value(each)}"

    # That an element exists goes without saying beside its figures.
    telling = [[each for each in own if each.name != EXISTS] or own for own in by_element.values()]
    elements = [(own[0], typeset(", ".join(map(words, own)))) for own in telling]
    kinds = capital(kind if kind in SINGLE_KINDS else vocabulary.words(kind).plural)
    if not groups[0].proposals[0].value.source.file.lower().endswith(MODELS):
        title = groups[0].title if len(groups) == 1 else f"{kinds}, {method}"
        return ProposalView(title, title, "", kind, method, elements)
    asked = [fact_words.asked_about(facts[g.name]) if g.name in facts else "that each is really there" for g in groups]
    subject = listed(asked, _MOST_FACTS_NAMED)
    basis = f"The model leaves this in doubt. plancheck worked it out {method}."
    return ProposalView(f"{kinds}: confirm {subject}", f"Confirm {subject}", basis, kind, method, elements)
