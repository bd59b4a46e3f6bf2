"""Where a clause has a table for each load or use, a finding cites the one that holds its case."""

from collections.abc import Iterator
from itertools import islice

from plancheck.checking.parts import Point
from plancheck.checking.tracing import Tracer
from plancheck.expressions import tree
from plancheck.expressions.types import Open
from plancheck.law.model import Rule


def clause_cited(tracer: Tracer, rule: Rule, position: int) -> str:
    """The first table that the rule reads. The rule's own clause, if it reads none or it is not known which."""
    return next(_tables_read(tracer, Point(rule.test, rule.kind, position)), None) or rule.citation.clause


def _tables_read(tracer: Tracer, point: Point) -> Iterator[str | None]:
    """The clause of each table that is read. None stands for a choice between tables that is still open."""
    node = point.node
    if isinstance(node, tree.Lookup):
        yield tracer.evaluation.law.tables[node.key].citation.clause
    elif isinstance(node, tree.Conditional):
        holds = tracer.cell(point.at(node.args[0]))
        branches = node.args[1:] if isinstance(holds, Open) else [node.args[1 if holds else 2]]
        firsts = {clause for branch in branches for clause in islice(_tables_read(tracer, point.at(branch)), 1)}
        yield from firsts if len(firsts) < 2 else (None,)
    else:
        for part in tracer.parts(point):
            yield from _tables_read(tracer, part)
