"""Prints a tree, with its symbols or with the numbers filled in."""

from collections.abc import Callable

from plancheck.expressions import tree
from plancheck.expressions.parser import ATOM, COMPARISON, CONDITIONAL, NOT, POWER, PRECEDENCE, SIGN
from plancheck.expressions.tree import Node

Filler = Callable[[Node], str | None]
"""Gives the text to print in place of a node, or None to print the node itself."""


def show(node: Node, fill: Filler = lambda _: None) -> str:
    return _show(node, CONDITIONAL, fill)


def precedence(node: Node) -> int:
    match node:
        case tree.Arithmetic() | tree.Compare() | tree.Logic():
            return PRECEDENCE[node.operator]
        case tree.Member():
            return COMPARISON
        case tree.Conditional():
            return CONDITIONAL
        case tree.Not():
            return NOT
        case tree.Negate():
            return SIGN
    return ATOM


def _show(node: Node, weakest: int, fill: Filler) -> str:
    filled = fill(node)
    text = _words(node, fill) if filled is None else filled
    if filled is None and not isinstance(node, tree.Literal):
        return f"({text})" if precedence(node) < weakest else text
    # As the base of a power, `2 in` and `-2` would be misread without brackets.
    return f"({text})" if weakest > POWER and not (text.isalpha() or text.replace(".", "").isdigit()) else text


def _words(node: Node, fill: Filler) -> str:
    level = precedence(node)

    def part(position: int, weakest: int = CONDITIONAL) -> str:
        return _show(node.args[position], weakest, fill)

    def parts(separator: str, start: int = 0, weakest: int = CONDITIONAL) -> str:
        return separator.join(part(position, weakest) for position in range(start, len(node.args)))

    match node:
        case tree.Literal():
            return node.text
        case tree.Name():
            return ".".join(node.path)
        case tree.Fact() | tree.Derived():
            return node.name
        case tree.Via():
            return f"{show(node.args[0]) if len(node.args) > 1 else node.kind}.{show(node.args[-1])}"
        case tree.Negate():
            return f"-{part(0, level)}"
        case tree.Not():
            return f"not {part(0, COMPARISON + 1)}"
        case tree.Arithmetic(operator="^"):
            return f"{part(0, ATOM)}^{part(1, POWER)}"
        case tree.Arithmetic():
            return f"{part(0, level)} {node.operator} {part(1, level + 1)}"
        case tree.Compare():
            return parts(f" {node.operator} ", weakest=level + 1)
        case tree.Logic():
            return parts(f" {node.operator} ", weakest=NOT)
        case tree.Member():
            return f"{part(0, level + 1)} {'not in' if node.negated else 'in'} [{parts(', ', start=1)}]"
        case tree.Conditional():
            return f"if {part(0, level + 1)} then {part(1, level + 1)} else {part(2)}"
        case tree.Call() | tree.Lookup():
            return f"{node.name}({parts(', ')})"
        case tree.ToReview():
            return f'review("{node.reason}")' if '"' not in node.reason else f"review('{node.reason}')"
        case tree.Aggregate():
            return _aggregate_words(node)
        case tree.Sibling():
            position = ", ".join(map(show, node.args[1:]))
            return f"{node.function}(by {position}{_via_and_where(node.link, node.args[0])})"
    raise TypeError(node)


def _aggregate_words(node: tree.Aggregate) -> str:
    if node.is_listing:
        return f"listed({node.kind})"
    if node.is_itemizing:
        return f"itemized({node.kind})"
    body, where = node.args
    subject = node.kind if node.function == "count" else f"{show(body)} for {node.kind}"
    return f"{node.function}({subject}{_via_and_where(node.link, where)})"


def _via_and_where(link: str | None, where: Node) -> str:
    return (f" via {link}" if link else "") + ("" if where is tree.TRUE else f" where {show(where)}")
