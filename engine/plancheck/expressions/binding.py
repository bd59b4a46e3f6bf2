"""Resolves the names in a tree and checks its types and dimensions."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Protocol

from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.operations import FUNCTIONS, Column, operate
from plancheck.expressions.parser import AGGREGATES, SIBLINGS
from plancheck.expressions.printing import show
from plancheck.expressions.temperatures import below_zero, temperature_arithmetic
from plancheck.expressions.tree import Node
from plancheck.expressions.types import ANY, BOOLEAN, NUMBER, Open, Type
from plancheck.limits import EXPONENT
from plancheck.phrasing import counted
from plancheck.quantities.dimensions import ANGLE, TEMPERATURE
from plancheck.quantities.units import read_unit

SINGLE_KINDS = ("site", "building")
BUILT_INS = (*FUNCTIONS, *AGGREGATES, *SIBLINGS, "listed", "itemized", "review", "stated")


class NameResolver(Protocol):
    """What the names in an expression can mean."""

    def name(self, kind: str, name: str) -> Node:
        """The fact or value, bound. Refuses an unknown name."""

    def lookup(self, name: str) -> tuple[tree.Lookup, Sequence[Type]]:
        """The table column, without arguments, and the types of its keys. Refuses an unknown name."""

    def references(self, kind: str, target: str) -> Sequence[str]:
        """The facts of `kind` that refer to a `target`. Refuses an unknown kind."""

    def shared(self, node: Node) -> Node:
        """An earlier node that says the same, or else this one."""


def bind(node: Node, kind: str, scope: NameResolver) -> Node:
    """The tree with its names resolved for elements of `kind`, and a type on every node."""
    return node if isinstance(node, tree.Literal) else scope.shared(_bind(node, kind, scope))


def _bind(node: Node, kind: str, scope: NameResolver) -> Node:
    match node:
        case tree.Name():
            return _bind_path(node.path, kind, scope)
        case tree.Aggregate():
            return _bind_aggregate(node, kind, scope)
    args = tuple([bind(argument, kind, scope) for argument in node.args])
    if isinstance(node, tree.Sibling):
        return _bind_sibling(replace(node, args=args), kind, scope)
    if isinstance(node, tree.Call) and node.name not in FUNCTIONS:
        return _bind_call(node.name, args, scope)
    if isinstance(node, tree.Negate) and args[0].type.dimension == TEMPERATURE:
        return below_zero(args[0])
    return replace(node, args=args, type=_result(node, args))


def expect(node: Node, wanted: Type) -> Node:
    if not node.type.agrees_with(wanted):
        remedy = "Check the units." if wanted.sort == node.type.sort else "Correct the expression."
        raise Refusal(f"{quoted(show(node))} is {node.type}, where {wanted} is needed.", remedy)
    return node


def _bind_path(path: tuple[str, ...], kind: str, scope: NameResolver) -> Node:
    first, rest = path[0], path[1:]
    if not rest:
        return scope.name(kind, first)
    if first in SINGLE_KINDS:
        inner = scope.shared(_bind_path(rest, first, scope))
        return inner if first == kind else tree.Via(first, args=(inner,), type=inner.type)
    link = scope.shared(scope.name(kind, first))
    if link.type.sort != "reference":
        raise Refusal(f"'{first}' does not refer to another element.", f"Remove '.{'.'.join(rest)}'.")
    inner = scope.shared(_bind_path(rest, link.type.kind, scope))
    return tree.Via(link.type.kind, args=(link, inner), type=inner.type)


def _bind_aggregate(node: tree.Aggregate, kind: str, scope: NameResolver) -> Node:
    links = scope.references(node.kind, kind)
    link = node.link
    if node.is_listing and kind not in SINGLE_KINDS:
        raise Refusal("listed() is about the whole building.", "Use it in a rule for the building.")
    if link is not None and link not in links:
        raise Refusal(f"'{link}' is not a reference from a {node.kind} to a {kind}.", suggest(link, links))
    if link is None and kind not in SINGLE_KINDS:
        if not links:
            remedy = f"Give {node.kind} a fact with 'refers_to: {kind}', or make this a value of the building."
            raise Refusal(f"Nothing relates a {node.kind} to a {kind}.", remedy)
        if len(links) > 1 and kind not in links:
            raise Refusal(f"A {node.kind} refers to a {kind} in several ways.", f"Add 'via {links[0]}' or another.")
        link = kind if kind in links else links[0]
    body, where = (bind(argument, node.kind, scope) for argument in node.args)
    result = expect(body, BOOLEAN).type if node.function in ("any", "all") else _number(body)
    return replace(node, link=link, args=(body, expect(where, BOOLEAN)), type=result)


def _bind_sibling(node: tree.Sibling, kind: str, scope: NameResolver) -> Node:
    where, *position = node.args
    if kind in SINGLE_KINDS:
        raise Refusal(f"There is only one {kind}, so it has no {node.function}.", "Use it for a kind of element.")
    if len(position) > 1 and node.function != "nearest":
        raise Refusal(f"{node.function}() goes by one position along the line.", "Remove the others.")
    if node.link:
        link = scope.name(kind, node.link)
        if not isinstance(link, tree.Fact) or link.type.sort != "reference":
            raise Refusal(f"'{node.link}' does not say which line a {kind} is on.", "Name a fact with 'refers_to'.")
    expect(where, BOOLEAN)
    _number(position[0])
    _common(position)
    return replace(node, type=Type("reference", kind=kind))


def _bind_call(name: str, args: tuple[Node, ...], scope: NameResolver) -> Node:
    if name == "review":
        if len(args) > 1 or not isinstance(args[0], tree.Literal) or args[0].type.sort != "text":
            raise Refusal("review() takes one sentence.", "Put it in quotes.")
        return tree.ToReview(args[0].value)
    if name == "stated":
        if len(args) > 1 or not isinstance(args[0], tree.Fact | tree.Derived):
            raise Refusal("stated() takes one of the element's own facts.", "Write it as stated(width).")
        return tree.Stated(name, args=args, type=BOOLEAN)
    if name in AGGREGATES:
        raise Refusal(f"{name}() works over related elements.", f"Write it as {name}(width for opening).")
    lookup, keys = scope.lookup(name)
    if len(args) != len(keys):
        raise Refusal(f"The table {name} takes {counted(len(keys), 'key')}, not {len(args)}.", "Give one for each key.")
    for argument, key in zip(args, keys, strict=True):
        expect(argument, key)
    return replace(lookup, args=args)


def _result(node: Node, args: tuple[Node, ...]) -> Type:
    match node:
        case tree.Not() | tree.Logic():
            for argument in args:
                expect(argument, BOOLEAN)
        case tree.Compare() | tree.Member():
            _common(args)
            _check_choices(args)
            if isinstance(node, tree.Compare) and node.operator not in ("==", "!="):
                _number(args[0])
        case tree.Conditional():
            expect(args[0], BOOLEAN)
            return _common(args[1:])
        case tree.Negate():
            return _number(args[0])
        case tree.Arithmetic():
            return _arithmetic(node.operator, *args)
        case tree.Call():
            return _function(node.name, args)
    return BOOLEAN


def _number(node: Node) -> Type:
    if node.type.sort != "number":
        what = "has no value" if node.type is ANY else f"is {node.type}"
        raise Refusal(f"{quoted(show(node))} {what}, where a number is needed.", "Correct the expression.")
    return node.type


def _common(nodes: Iterable[Node]) -> Type:
    """The one type that all the nodes have."""
    typed = [node for node in nodes if node.type.sort != "any"]
    if not typed:
        return ANY
    first = typed[0]
    for other in typed[1:]:
        if not other.type.agrees_with(first.type):
            cause = f"{quoted(show(first))} is {first.type}, but {quoted(show(other))} is {other.type}."
            raise Refusal(cause, "Check the units; a number needs one too.")
    choices = [node.type.choices for node in typed]
    merged = None if None in choices else tuple(dict.fromkeys(word for words in choices for word in words or ()))
    unit = next((node.type.unit for node in typed if node.type.unit), None)
    is_unchanged = unit is first.type.unit and merged == first.type.choices
    return first.type if is_unchanged else replace(first.type, unit=unit, choices=merged)


def _check_choices(args: tuple[Node, ...]) -> None:
    """A misspelt choice would never match, and so would silently switch a rule off."""
    subject = next((node for node in args if not isinstance(node, tree.Literal)), None)
    if subject is None or subject.type.choices is None:
        return
    for node in args:
        if isinstance(node, tree.Literal) and node.value not in subject.type.choices:
            cause = f"{quoted(node.value)} is not a choice of {quoted(show(subject))}."
            raise Refusal(cause, suggest(node.value, subject.type.choices))


def _arithmetic(operator: str, left: Node, right: Node) -> Type:
    first, second = _number(left), _number(right)
    if TEMPERATURE in (first.dimension, second.dimension):
        return temperature_arithmetic(operator, first, second)
    if operator in "+-":
        return _common((left, right))
    if operator == "^":
        return _power(first, expect(right, NUMBER))
    dimension = first.dimension * second.dimension if operator == "*" else first.dimension / second.dimension
    units = [side.unit for side in (first, second) if side.unit and side.dimension == dimension and dimension.powers]
    return Type("number", dimension, units[0] if units else None)


def _power(base: Type, exponent: Node) -> Type:
    power = _constant(exponent)
    if power is not None and abs(power) > EXPONENT:
        raise Refusal(f"The exponent {quoted(show(exponent))} is too large.", f"Keep it within {EXPONENT}.")
    if not base.dimension.powers:
        return NUMBER
    if power is None:
        raise Refusal("A measurement can be raised only to a fixed number.", "Divide it by its unit first.")
    return Type("number", base.dimension**power)


def _constant(node: Node) -> float | None:
    if isinstance(node, tree.Literal):
        return float(node.value)
    values = [_constant(argument) for argument in node.args]
    if not isinstance(node, tree.Negate | tree.Arithmetic) or None in values:
        return None
    [result] = operate(node, [Column([value], settled=True) for value in values]).cells
    return None if isinstance(result, Open) else float(result)


def _function(name: str, args: tuple[Node, ...]) -> Type:
    if name in ("min", "max"):
        if len(args) < 2:
            raise Refusal(f"{name}() needs two values or more.", f"Or write it as {name}(width for opening).")
        _number(args[0])
        return _common(args)
    if len(args) != 1:
        raise Refusal(f"{name}() takes one value.", "Remove the others.")
    [argument] = args
    if name == "has":
        if argument.type.sort != "reference":
            raise Refusal("has() takes a reference to another element.", "Name a fact with 'refers_to'.")
        return BOOLEAN
    if name in ("not_permitted", "not_required"):
        if argument.type.sort not in ("number", "text"):
            raise Refusal(f"{name}() takes a table's number or text.", "A yes-or-no column says so by itself.")
        return BOOLEAN
    if name == "abs":
        return _number(argument)
    if name == "sqrt":
        return Type("number", _number(argument).dimension ** 0.5)
    expect(argument, Type("number", ANGLE) if name in ("sin", "cos", "tan") else NUMBER)
    return Type.measured_in(read_unit("deg")) if name == "atan" else NUMBER
