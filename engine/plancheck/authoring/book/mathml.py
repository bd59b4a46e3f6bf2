"""Typesets a formula as MathML, which browsers draw with no script and no font of ours."""

from collections.abc import Iterable

from markupsafe import Markup

from plancheck.documents.scalars import spaced
from plancheck.expressions import tree
from plancheck.expressions.parser import ATOM, NOT
from plancheck.expressions.printing import precedence, show
from plancheck.expressions.tree import Node

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "*": "×", "-": "−"}


def typeset(node: Node, name: str = "") -> Markup:
    """The formula as a row of small formulas, because a browser breaks lines between formulas but never inside one."""
    pieces = [_text(spaced(name)), _sign("=")] if name else []
    pieces += _pieces(node)
    return Markup(" ").join(Markup('<math displaystyle="true">{}</math>').format(piece) for piece in pieces)


def _tag(name: str, *content: str) -> Markup:
    return Markup(f"<{name}>{{}}</{name}>").format(Markup().join(content))


def _text(words: str) -> Markup:
    return _tag("mtext", words)


def _sign(symbol: str) -> Markup:
    return Markup('<mo lspace="0.2em" rspace="0.2em">{}</mo>').format(_SIGNS.get(symbol, symbol))


def _word(word: str) -> Markup:
    return Markup('<mtext class="keyword">\u00a0{}\u00a0</mtext>').format(word)


def _row(node: Node, weakest: int = 0) -> Markup:
    return _tag("mrow", *_pieces(node, weakest))


def _listed(nodes: Iterable[Node]) -> list[Markup]:
    return [piece for at, node in enumerate(nodes) for piece in (*([_text(",\u00a0")] if at else ()), *_pieces(node))]


def _bracketed(pieces: list[Markup]) -> list[Markup]:
    return [_text("("), *pieces, _text(")")]


def _pieces(node: Node, weakest: int = 0) -> list[Markup]:
    level = precedence(node)
    is_fraction = isinstance(node, tree.Arithmetic) and node.operator == "/" and weakest < ATOM
    if level < weakest and not is_fraction:
        return _bracketed(_pieces(node))
    match node:
        case tree.Arithmetic(operator="/"):
            return [_tag("mfrac", *map(_row, node.args))]
        case tree.Arithmetic(operator="^"):
            base = node.args[0]
            is_measured = isinstance(base, tree.Literal) and base.type.unit
            raised = _tag("mrow", *_bracketed(_pieces(base))) if is_measured else _row(base, ATOM)
            return [_tag("msup", raised, _row(node.args[1]))]
        case tree.Arithmetic() | tree.Compare():
            return [*_pieces(node.args[0], level), _sign(node.operator), *_pieces(node.args[1], level + 1)]
        case tree.Logic():
            return [piece for part in node.args for piece in (_word(node.operator), *_pieces(part, NOT))][1:]
        case tree.Not() | tree.Negate():
            return [_word("not") if isinstance(node, tree.Not) else _sign("-"), *_pieces(node.args[0], ATOM)]
        case tree.Member():
            options = [_text("{"), *_listed(node.args[1:]), _text("}")]
            return [*_pieces(node.args[0], level + 1), _sign("∉" if node.negated else "∈"), *options]
        case tree.Conditional():
            parts = zip(("if", "then", "else"), node.args, (1, 1, 0), strict=True)
            return [piece for word, part, binding in parts for piece in (_word(word), *_pieces(part, binding))]
        case tree.Call(name="sqrt"):
            return [_tag("msqrt", _row(node.args[0]))]
        case tree.Call() | tree.Lookup():
            return [_text(spaced(node.name)), *_bracketed(_listed(node.args))]
        case tree.Literal():
            return [_text(str(node.value) if node.type.sort == "text" else "π" if node.text == "pi" else node.text)]
        case tree.ToReview():
            return [_word("review")]
        case tree.Aggregate():
            return [_text(word + "\u00a0") for word in spaced(show(node)).split()]
    return [_text(spaced(show(node)))]
