"""Sends to review whatever a jurisdiction has changed in a way that is not encoded, or has deleted."""

from collections.abc import Mapping
from dataclasses import replace

from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.text.provisions import Unsettled


def unsettled_rule(rule: Rule, mark: Unsettled | None) -> Rule:
    if mark is None:
        return rule
    when, unless = (
        (rule.when if "when" in mark.unchanged else None),
        rule.unless if "unless" in mark.unchanged else None,
    )
    return replace(rule, when=when, unless=unless, require=tree.ToReview(mark.reason), within=None, shows=None)


def unsettled_value(value: Value, mark: Unsettled | None) -> Value:
    return replace(value, formula=tree.ToReview(mark.reason, type=value.formula.type), within=None) if mark else value


def unsettled_obligation(obligation: Obligation, mark: Unsettled | None) -> Obligation:
    """An obligation has no outcome to leave open, so its title carries the warning."""
    if mark is None:
        return obligation
    return replace(obligation, title=f"{obligation.title.rstrip('.')}. {mark.reason}", unconfirmed=True)


def without_tables(node: Node, marks: Mapping[str, Unsettled]) -> Node:
    """The tree with no look-up in a marked table."""
    if isinstance(node, tree.Lookup) and node.key in marks:
        return tree.ToReview(marks[node.key].reason, type=node.type)
    args = tuple(without_tables(argument, marks) for argument in node.args)
    return node if args == node.args else replace(node, args=args)


def without_unused(law: Law, deleted: set[str]) -> Law:
    """Drop the deleted values and tables that nothing still needs. `deleted` holds their keys."""
    if not deleted:
        return law
    kept = [node for rule in law.rules for node in rule.formulas]
    kept += [obligation.applies for obligation in law.obligations]
    kept += [*law.scopes.values(), *(value.expression for key, value in law.values.items() if key not in deleted)]
    former = [version for change in law.changes for version in (change.before, change.after)]
    kept += [node for rule in former if isinstance(rule, Rule) for node in rule.formulas]
    kept += [value.expression for value in former if isinstance(value, Value)]
    unused = deleted - dependencies(law, kept).values.keys()
    values = {key: value for key, value in law.values.items() if key not in unused}
    return replace(law, values=values, tables={key: table for key, table in law.tables.items() if key not in unused})
