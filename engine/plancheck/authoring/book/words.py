"""Says a formula in plain words."""

from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.printing import precedence, show
from plancheck.expressions.tree import Node
from plancheck.law.model import Law

_RELATIONS = {
    **{"<=": "is at most", "<": "is less than", ">=": "is at least", ">": "is more than"},
    **{"==": "is", "!=": "is not"},
}
_OPERATORS = {"+": "plus", "-": "minus", "*": "times", "/": "divided by", "^": "to the power of"}
_FUNCTIONS = {
    **{"min": "least", "max": "greatest", "sum": "total", "abs": "size", "sqrt": "square root", "exp": "exponential"},
    **{"ln": "natural logarithm", "log10": "logarithm", "floor": "rounding down", "ceil": "rounding up"},
    **{"sin": "sine", "cos": "cosine", "tan": "tangent", "atan": "arc tangent"},
}


def in_words(node: Node, law: Law) -> str:
    def say(part: Node) -> str:
        return in_words(part, law)

    def inner(part: Node) -> str:
        # "The least of a and b times c" could be read in two ways.
        runs_on = isinstance(node, tree.Arithmetic) and isinstance(part, tree.Call | tree.Aggregate)
        is_mixed = isinstance(node, tree.Logic | tree.Arithmetic) and type(part) is type(node)
        return f"({say(part)})" if runs_on or is_mixed or precedence(part) <= precedence(node) else say(part)

    match node:
        case tree.Literal():
            return str(node.value) if node.type.sort == "text" else node.text
        case tree.Fact() if node.type.sort == "boolean":
            return _statement(law.vocabulary.kinds[node.kind][node.name].about)
        case tree.Derived() if node.type.sort == "boolean":
            return _statement(law.values[node.key].about)
        case tree.Fact() | tree.Derived():
            return f"the {spaced(node.name)}"
        case tree.Via():
            owner = say(node.args[0]) if len(node.args) > 1 else f"the {node.kind}"
            there = say(node.args[-1])
            return f"for {owner}, {there}" if node.type.sort == "boolean" else f"{there} of {owner}"
        case tree.Not():
            return f"it is not so that {inner(node.args[0])}"
        case tree.Negate():
            return f"minus {inner(node.args[0])}"
        case tree.Arithmetic():
            return f" {_OPERATORS[node.operator]} ".join(map(inner, node.args))
        case tree.Compare():
            return f" {_RELATIONS[node.operator]} ".join(map(inner, node.args))
        case tree.Logic():
            return f", {node.operator} ".join(map(inner, node.args))
        case tree.Member():
            return (
                f"{inner(node.args[0])} is {'none' if node.negated else 'one'} of {', '.join(map(say, node.args[1:]))}"
            )
        case tree.Conditional():
            return f"where {say(node.args[0])}: {inner(node.args[1])}; otherwise: {say(node.args[2])}"
        case tree.Stated():
            return f"its {spaced(show(node.args[0]))} is given"
        case tree.Call(name="has"):
            return f"it has a {spaced(show(node.args[0]))}"
        case tree.Call(name="not_permitted" | "not_required"):
            return f"{say(node.args[0])} is {spaced(node.name)}"
        case tree.Call():
            parts = [f"({say(part)})" if isinstance(part, tree.Arithmetic) else say(part) for part in node.args]
            return f"the {_FUNCTIONS[node.name]} of {' and '.join(parts)}"
        case tree.Lookup():
            table = law.tables[node.key]
            column = spaced(table.columns[node.column].name if len(table.columns) > 1 else table.name)
            return f"the {column} that {table.citation.clause} gives for {' and '.join(map(say, node.args))}"
        case tree.Sibling():
            which = "" if node.args[0] is tree.TRUE else f" where {say(node.args[0])}"
            line = f" with the same {spaced(node.link)}" if node.link else ""
            return (
                f"the {node.function} {spaced(node.type.kind)}{line}{which}, by {' and '.join(map(say, node.args[1:]))}"
            )
        case tree.Aggregate(is_listing=True):
            return f"each {spaced(node.kind)} is listed, or there is said to be none"
        case tree.Aggregate(is_itemizing=True):
            return f"at least one {spaced(node.kind)} is listed"
        case tree.Aggregate():
            return _aggregate(node, say(node.args[0]), say(node.args[1]))
    return "a matter for a person to decide"


def _statement(about: str) -> str:
    return f"“{about.rstrip('.')}”"


def _aggregate(node: tree.Aggregate, body: str, where: str) -> str:
    which = spaced(node.kind) + ("" if node.args[1] is tree.TRUE else f" where {where}")
    if node.function in ("any", "all"):
        return f"for {'some' if node.function == 'any' else 'every'} {which}: {body}"
    return (
        f"the count of each {which}"
        if node.function == "count"
        else f"the {_FUNCTIONS[node.function]} of {body} over each {which}"
    )
