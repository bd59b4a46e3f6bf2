"""Finds where a result rests on a proposal in ways that following its facts would miss."""

from plancheck.buildings.model import EXISTS
from plancheck.checking.evaluation import Evaluation
from plancheck.expressions import tree


def members_are_proposed(evaluation: Evaluation, node: tree.Aggregate) -> bool:
    """An element that counts may not exist, or may belong elsewhere. That bears on those that it was not given to."""
    terms = zip(evaluation.elements(node.kind), evaluation.column(node.term, node.kind).cells, strict=True)
    return any(
        (EXISTS in element.proposals or node.link in element.proposals) and term != node.neutral
        for element, term in terms
        if element.proposals
    )
