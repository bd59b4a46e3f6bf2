"""Refuses a formula that, with the values that it needs, is too deep to work out."""

from plancheck.errors import Refusal
from plancheck.expressions import tree
from plancheck.expressions.binding import NameResolver, bind
from plancheck.expressions.tree import Node
from plancheck.law.model import Value
from plancheck.limits import EXPRESSION_DEPTH

_TOO_DEEP = Refusal(
    f"The formula, with the values that it needs, is more than {EXPRESSION_DEPTH} steps deep.", "Simplify it."
)


class Depths:
    def __init__(self) -> None:
        self.underway: dict[str, int] = {}
        """The values being compiled, by key, each needed by the one before it, with the depth of its own formula."""
        self._finished: dict[str, int] = {}

    @property
    def innermost(self) -> str:
        """The key of the value whose formula is being read. Empty while it is a rule's or an obligation's."""
        return next(reversed(self.underway), "")

    def record(self, value: Value) -> None:
        self._finished[value.key] = self._of(value.expression)

    def bound(self, node: Node, kind: str, names: NameResolver) -> Node:
        # Binding recurses through the values that a formula needs, so depth is checked before as well as after.
        written = self._of(node)
        if self.underway:
            self.underway[self.innermost] = written + 2
        if max(sum(self.underway.values()), written) > EXPRESSION_DEPTH:
            raise _TOO_DEEP
        node = bind(node, kind, names)
        if self._of(node) > EXPRESSION_DEPTH:
            raise _TOO_DEEP
        return node

    def _of(self, node: Node) -> int:
        deepest, stack = 0, [(node, 1)]
        while stack:
            node, level = stack.pop()
            deepest = max(deepest, level + (self._finished[node.key] if isinstance(node, tree.Derived) else 0))
            stack += [(argument, level + 1) for argument in node.args]
        return deepest
