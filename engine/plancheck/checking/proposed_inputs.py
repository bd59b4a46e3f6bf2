"""Tells whether a result depends on a proposal, in the cases that tracing its facts would get wrong."""

from dataclasses import replace
from functools import cache

from plancheck.buildings.model import EXISTS, Element
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.expressions import tree
from plancheck.law.model import Rule


def members_are_proposed(evaluation: Evaluation, node: tree.Aggregate) -> bool:
    """Whether an element that adds to the aggregate, or its link, is only proposed. If so, every total may be wrong."""
    terms = zip(evaluation.elements(node.kind), evaluation.column(node.term, node.kind).cells, strict=True)
    return any(
        (EXISTS in element.proposals or node.link in element.proposals) and term != node.neutral
        for element, term in terms
        if element.proposals
    )


class WithoutProposals:
    """The same check with every proposal withdrawn. A result that it repeats does not depend on any."""

    def __init__(self, evaluation: Evaluation) -> None:
        building = evaluation.building
        elements = {kind: list(map(_withdrawn, listed)) for kind, listed in building.elements.items()}
        self.evaluation = Evaluation(evaluation.law, replace(building, elements=elements))
        self._uncertain = {kind for kind, own in building.elements.items() if any(EXISTS in e.proposals for e in own)}
        self._reads_uncertain = cache(self._reads_an_uncertain_kind)

    def repeats(self, rule: Rule, position: int, outcome: Outcome) -> bool:
        """Whether the outcome is the same without proposals.

        Never so for a rule that reads a kind with a proposed element, since an element cannot be withdrawn.
        """
        is_uncertain = rule.kind in self._uncertain or any(map(self._reads_uncertain, (rule.applies, rule.test)))
        return not is_uncertain and self.evaluation.outcomes(rule)[position] is outcome

    def _reads_an_uncertain_kind(self, node: tree.Node) -> bool:
        inner = (self.evaluation.law.values[node.key].expression,) if isinstance(node, tree.Derived) else node.args
        return getattr(node, "kind", None) in self._uncertain or any(map(self._reads_uncertain, inner))


def _withdrawn(element: Element) -> Element:
    if not element.proposals:
        return element
    facts = {name: cell for name, cell in element.facts.items() if name not in element.proposals}
    return replace(element, facts=facts, undecided=element.undecided | set(element.proposals), proposals={})
