"""The nodes of an expression. Binding replaces each `Name` and gives every node its type."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from plancheck.expressions.types import ANY, BOOLEAN, Cell, Type


@dataclass(eq=False)
class Node:
    """Nodes are never changed once made, and are compared and hashed by identity."""

    args: tuple["Node", ...] = field(default=(), kw_only=True)
    type: Type = field(default=ANY, kw_only=True)


@dataclass(eq=False)
class Literal(Node):
    value: Cell
    text: str


@dataclass(eq=False)
class Name(Node):
    path: tuple[str, ...]


@dataclass(eq=False)
class Fact(Node):
    kind: str
    name: str


@dataclass(eq=False)
class Derived(Node):
    key: str
    name: str


@dataclass(eq=False)
class Via(Node):
    """The last argument, read on another element: the site, the building, or the one the first argument refers to."""

    kind: str


@dataclass(eq=False)
class Negate(Node):
    pass


@dataclass(eq=False)
class Not(Node):
    pass


@dataclass(eq=False)
class Arithmetic(Node):
    operator: str


@dataclass(eq=False)
class Compare(Node):
    operator: str


@dataclass(eq=False)
class Member(Node):
    """Whether the first argument is among the others."""

    negated: bool

    @cached_property
    def choices(self) -> frozenset[Cell]:
        """The others, if each is one of the first argument's choices, written out. Otherwise it is empty."""
        item, *options = self.args
        written = [option.value for option in options if isinstance(option, Literal) and option.type.choices]
        return frozenset(written if item.type.choices and len(written) == len(options) else ())


@dataclass(eq=False)
class Logic(Node):
    operator: str

    @property
    def decisive(self) -> bool:
        """The value with which one operand settles the whole."""
        return self.operator == "or"


@dataclass(eq=False)
class Conditional(Node):
    """Arguments: the condition, then, else."""


class WithinRange(Conditional):
    """A result that has an answer only inside a method's range, which is its condition."""


@dataclass(eq=False)
class Call(Node):
    name: str


class Stated(Call):
    """Whether the element gives a fact at all. It is never unknown, so the fact is never asked for on its account."""


@dataclass(eq=False)
class Lookup(Node):
    key: str
    column: int
    name: str


@dataclass(eq=False)
class ToReview(Node):
    reason: str


@dataclass(eq=False)
class Aggregate(Node):
    """A function over related elements. Arguments: the body and the `where` condition."""

    function: str
    kind: str
    link: str | None

    @property
    def is_listing(self) -> bool:
        """`listed(kind)` asks nothing of the elements, so it is true unless the building leaves the kind out."""
        return self.args[0] is TRUE and self.function == "all"

    @property
    def is_itemizing(self) -> bool:
        """`itemized(kind)` is about the files and not the building, so a kind that is left out makes it false."""
        return self.args[0] is TRUE and self.function == "any"

    @property
    def neutral(self) -> Cell:
        """What an element adds when it makes no difference."""
        return {"any": False, "all": True, "min": math.inf, "max": -math.inf}.get(self.function, 0.0)

    @cached_property
    def link_fact(self) -> Node:
        return Fact(self.kind, self.link or "")

    @cached_property
    def term(self) -> Node:
        """What each related element adds."""
        body, where = self.args
        return Conditional(args=(where, body, Literal(self.neutral, "", type=body.type)), type=body.type)


@dataclass(eq=False)
class Sibling(Node):
    """Refers to another element of the same kind. Arguments: the `where` condition, then the position."""

    function: str
    link: str | None
    """The reference that siblings share. With none, all elements of the kind are siblings."""

    @cached_property
    def link_fact(self) -> Node:
        return Fact(self.type.kind, self.link or "")


TRUE = Literal(True, "true", type=BOOLEAN)


class SharedNodes:
    """Formulas repeat one another's parts. With one node for each, it is stored and worked out once."""

    def __init__(self) -> None:
        self._known: dict[tuple[object, ...], Node] = {}

    def shared(self, node: Node) -> Node:
        """The node's arguments must be shared already. Its type follows from the rest, so it is not compared."""
        if not (node.args or isinstance(node, Fact)):
            return node
        return self._known.setdefault((type(node), *[own for name, own in vars(node).items() if name != "type"]), node)


def joined(operator: str, operands: Sequence[Node]) -> Node | None:
    if len(operands) > 1:
        return Logic(operator, args=tuple(operands), type=BOOLEAN)
    return operands[0] if operands else None


def applicability(when: Node | None, unless: Node | None) -> Node:
    conditions = [when, Not(args=(unless,), type=BOOLEAN) if unless else None]
    return joined("and", [condition for condition in conditions if condition]) or TRUE


def guarded(node: Node, within: Node | None) -> Node:
    return WithinRange(args=(within, node, ToReview("out of range")), type=node.type) if within else node


def walk(node: Node, stop_at: tuple[type[Node], ...] = ()) -> Iterator[Node]:
    yield node
    for argument in () if isinstance(node, stop_at) else node.args:
        yield from walk(argument, stop_at)
