"""The small changes that a slip could make to a number, an expression or a table row, each with its wording."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import isfinite

from plancheck.authoring.mutation.counts import Counts
from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NO_ANSWER, Cell, Type
from plancheck.law.tables.headings import Band, Heading

NUDGE = 0.02
NUDGE_OF_ZERO = 0.1
"""In the unit that the zero is written in."""

_DIGITS = 6
_LONGEST_QUOTE = 90
_FLIPS = {"<": ("<=", ">="), "<=": ("<", ">"), ">": (">=", "<="), ">=": (">", "<"), "==": ("!=",), "!=": ("==",)}


def cell_changes(cell: Cell, kind: Type, counted: bool, others: Sequence[Cell] = ()) -> Iterator[tuple[str, Cell]]:
    """`others` are cells that could stand in the place of one that is not a number."""
    old = "n/a" if cell is NO_ANSWER else kind.show_decimal(cell, digits=_DIGITS)
    if isinstance(cell, bool):
        yield f"change {old} to {kind.show(not cell)}", not cell
    elif isinstance(cell, float) and isfinite(cell):
        step = 1.0 if counted and cell.is_integer() else NUDGE * abs(cell)
        step = step or NUDGE_OF_ZERO * (kind.unit.size if kind.unit else 1)
        for verb, new in (("raise", cell + step), ("lower", cell - step)):
            yield f"{verb} {old} to {kind.show_decimal(new, digits=_DIGITS)}", new
    else:
        for new in [other for other in (*others, *(kind.choices or ())) if other not in (cell, NO_ANSWER)][:1]:
            yield f"change {old} to {kind.show_decimal(new, digits=_DIGITS)}", new


def key_changes(cell: Cell, key: Heading, counted: bool) -> Iterator[tuple[str, Cell]]:
    if isinstance(cell, float):
        yield from cell_changes(cell, key.type, counted)
    if not isinstance(cell, Band):
        return
    for end, included in (("low", "includes_low"), ("high", "includes_high")):
        if isfinite(bound := getattr(cell, end)):
            for words, new in cell_changes(bound, key.type, counted):
                yield words, cell._replace(**{end: new})
            verb = "leave out" if getattr(cell, included) else "take in"
            words = f"{verb} {key.type.show_decimal(bound, digits=_DIGITS)}"
            yield words, cell._replace(**{included: not getattr(cell, included)})


def expression_changes(
    node: Node, counts: Counts, counted: bool = False, around: Node | None = None
) -> Iterator[tuple[str, Node]]:
    """Each is the whole expression with one change. `around` is the part of it that the wording quotes."""
    yield from _own_changes(node, counted, around)
    if not (isinstance(node, tree.Arithmetic | tree.Negate) and isinstance(around, tree.Compare | tree.Arithmetic)):
        around = node
    for at, inner in enumerate(counts.among_arguments(node, counted)):
        if not _is_fixed(node, at):
            for words, new in expression_changes(node.args[at], counts, inner, around):
                yield words, replace(node, args=(*node.args[:at], new, *node.args[at + 1 :]))


def quote(node: Node) -> str:
    words = show(node)
    return words if len(words) <= _LONGEST_QUOTE else f"{words[: _LONGEST_QUOTE - 3]}..."


def _is_fixed(node: Node, at: int) -> bool:
    """Parts that nobody wrote, and powers of measurements, which could not change without a dimension error."""
    if isinstance(node, tree.Aggregate):
        return node.args[at] is tree.TRUE or (at == 0 and node.function == "count")
    if isinstance(node, tree.Sibling):
        return node.args[at] is tree.TRUE
    is_exponent = isinstance(node, tree.Arithmetic) and node.operator == "^" and at == 1
    return is_exponent and bool(node.args[0].type.dimension.powers)


def _own_changes(node: Node, counted: bool, around: Node | None) -> Iterator[tuple[str, Node]]:
    def without(at: int) -> tuple[Node, ...]:
        return node.args[:at] + node.args[at + 1 :]

    match node:
        case tree.Literal() if node.type.sort in ("number", "boolean") and node.text != "pi":
            for words, cell in cell_changes(node.value, node.type, counted):
                new = replace(node, value=cell, text=node.type.show_decimal(cell, digits=_DIGITS))
                yield f"{words} in {quote(around)}" if around else words, new
        case tree.Compare():
            for operator in _FLIPS[node.operator]:
                yield f"change {node.operator} to {operator} in {quote(node)}", replace(node, operator=operator)
        case tree.Member():
            yield f"reverse {quote(node)}", replace(node, negated=not node.negated)
            for at in range(1, len(node.args)) if len(node.args) > 2 else ():
                yield f"drop {quote(node.args[at])} from {quote(node)}", replace(node, args=without(at))
        case tree.Logic():
            for at, operand in enumerate(node.args):
                yield f"drop {quote(operand)} from {quote(node)}", tree.joined(node.operator, without(at)) or node
        case tree.Conditional():
            condition, then, otherwise = node.args
            yield f"take {quote(condition)} as always true", replace(node, args=(tree.TRUE, then, otherwise))
            yield f"take {quote(condition)} as never true", replace(node, args=(tree.TRUE, otherwise, then))
        case tree.Aggregate() if node.args[1] is not tree.TRUE:
            yield f"drop the where of {quote(node)}", replace(node, args=(node.args[0], tree.TRUE))
