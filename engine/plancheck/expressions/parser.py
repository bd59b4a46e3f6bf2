"""Parses an expression into a tree."""

from functools import lru_cache
from itertools import pairwise

from plancheck.errors import Refusal, quoted
from plancheck.expressions import tree
from plancheck.expressions.tokens import KEYWORDS, Token, tokenize
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NUMBER
from plancheck.limits import EXPRESSION_CHARACTERS, NESTING

CONDITIONAL, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
PRECEDENCE = (
    {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER, "**": POWER}
    | dict.fromkeys(MIRRORED, COMPARISON)
    | dict.fromkeys(("in", "not"), COMPARISON)
)
AGGREGATES = ("sum", "count", "any", "all", "min", "max")
SIBLINGS = ("next", "previous", "nearest")
_END = Token("")


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > EXPRESSION_CHARACTERS:
        raise Refusal(
            f"The expression is longer than {EXPRESSION_CHARACTERS:,} characters.", "Move parts of it into values."
        )
    parser = _Parser(tokenize(text))
    node = parser.expression()
    parser.expect("")
    return node


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self._tokens = [_END, *reversed(tokens)]
        self._depth = 0

    @property
    def _next(self) -> str:
        return self._tokens[-1].text

    def _take(self) -> Token:
        return self._tokens.pop() if len(self._tokens) > 1 else _END

    def _accept(self, text: str) -> bool:
        if self._next != text:
            return False
        self._take()
        return True

    def expect(self, text: str) -> None:
        if not self._accept(text):
            raise self._unexpected(f"'{text}'" if text else "an operator")

    def _unexpected(self, wanted: str) -> Refusal:
        found = quoted(self._next) if self._next else "its end"
        return Refusal(
            f"The expression has {found} where {wanted} is needed.", "Check its brackets, and its words and signs."
        )

    def expression(self, weakest: int = CONDITIONAL) -> Node:
        self._depth += 1
        if self._depth > NESTING:
            raise Refusal(f"The expression nests more than {NESTING} levels deep.", "Move parts of it into values.")
        node = self._operand()
        while PRECEDENCE.get(self._next, -1) >= weakest:
            node = self._operation(node)
        self._depth -= 1
        return node

    def _operation(self, left: Node) -> Node:
        if self._next in MIRRORED:
            return self._comparisons(left)
        operator = self._take().text
        if operator in ("and", "or"):
            operands = [left, self.expression(PRECEDENCE[operator] + 1)]
            while self._accept(operator):
                operands.append(self.expression(PRECEDENCE[operator] + 1))
            return tree.Logic(operator, args=tuple(operands))
        if operator in ("in", "not"):
            if operator == "not":
                self.expect("in")
            self.expect("[")
            return tree.Member(operator == "not", args=(left, *self._rest_of_list(self.expression(), "]")))
        if operator in ("^", "**"):
            return tree.Arithmetic("^", args=(left, self.expression(SIGN)))
        return tree.Arithmetic(operator, args=(left, self.expression(PRECEDENCE[operator] + 1)))

    def _comparisons(self, first: Node) -> Node:
        operators, operands = [], [first]
        while self._next in MIRRORED:
            operators.append(self._take().text)
            operands.append(self.expression(SUM))
        links = [
            tree.Compare(operator, args=pair) for operator, pair in zip(operators, pairwise(operands), strict=True)
        ]
        if len(links) == 1:
            return links[0]
        if len(links) > 2:
            raise Refusal("A range has two comparisons at most.", "Join the others with 'and'.")
        # The middle of a range is what the design provides, so it goes on the left of both.
        lower = tree.Compare(MIRRORED[operators[0]], args=(operands[1], operands[0]))
        return tree.Logic("and", args=(lower, links[1]))

    def _operand(self) -> Node:
        if literal := self._tokens[-1].literal:
            self._take()
            return literal
        if self._accept("("):
            node = self.expression()
            self.expect(")")
            return node
        if self._accept("-"):
            return tree.Negate(args=(self.expression(SIGN),))
        if self._accept("+"):
            return self.expression(SIGN)
        if self._accept("not"):
            return tree.Not(args=(self.expression(NOT),))
        if self._accept("if"):
            condition = self.expression()
            self.expect("then")
            then = self.expression()
            self.expect("else")
            return tree.Conditional(args=(condition, then, self.expression()))
        name = self._name()
        return self._call(name) if self._accept("(") else tree.Name(tuple(name.split(".")))

    def _name(self) -> str:
        if self._next in KEYWORDS or not self._next[:1].isidentifier():
            raise self._unexpected("a name or a number")
        return self._take().text

    def _call(self, name: str) -> Node:
        if name in ("listed", "itemized"):
            function = "all" if name == "listed" else "any"
            listing = tree.Aggregate(function, self._name(), None, args=(tree.TRUE, tree.TRUE))
            self.expect(")")
            return listing
        if name == "count":
            return self._aggregate(name, tree.Literal(1.0, "1", type=NUMBER))
        if name in SIBLINGS and self._next == "by":
            return self._sibling(name)
        first = self.expression()
        if name in AGGREGATES and self._accept("for"):
            return self._aggregate(name, first)
        return tree.Call(name, args=self._rest_of_list(first, ")"))

    def _aggregate(self, function: str, body: Node) -> Node:
        kind = self._name()
        link = self._name() if self._accept("via") else None
        where = self.expression() if self._accept("where") else tree.TRUE
        self.expect(")")
        return tree.Aggregate(function, kind, link, args=(body, where))

    def _sibling(self, function: str) -> Node:
        self.expect("by")
        position = [self.expression()]
        while self._accept(","):
            position.append(self.expression())
        link = self._name() if self._accept("via") else None
        where = self.expression() if self._accept("where") else tree.TRUE
        self.expect(")")
        return tree.Sibling(function, link, args=(where, *position))

    def _rest_of_list(self, first: Node, closing: str) -> tuple[Node, ...]:
        items = [first]
        while self._accept(","):
            items.append(self.expression())
        self.expect(closing)
        return tuple(items)
