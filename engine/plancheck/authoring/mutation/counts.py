"""Tells counts, which a mutation changes by one, from measurements, which it changes by a share."""

from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.law.model import Law


class Counts:
    def __init__(self, law: Law) -> None:
        self._law = law
        self.values: set[str] = set()
        """The keys of values that are compared with a count."""
        self.headings: set[tuple[str, str]] = set()
        """The keys and columns that hold counts, each as its table's key and its own name."""
        roots = [node for rule in law.rules for node in (rule.applies, rule.test)]
        roots += [item.applies for item in law.obligations] + [value.expression for value in law.values.values()]
        for root in roots:
            self._mark(root, False)

    def is_count(self, node: Node) -> bool:
        """Whether it is always a whole number, and not merely a fixed one."""
        return not isinstance(node, tree.Literal) and self._is_whole(node) and self._has_count(node)

    def among_arguments(self, node: Node, counted: bool) -> list[bool]:
        """For each argument, whether it stands for a count, given whether the node does."""
        if isinstance(node, tree.Compare | tree.Member):
            return [any(map(self.is_count, node.args))] * len(node.args)
        terms = self._terms(node)
        return [counted and argument in terms for argument in node.args]

    def _terms(self, node: Node) -> tuple[Node, ...]:
        """The parts that a result is picked or added up from."""
        match node:
            case tree.Conditional():
                return node.args[1:]
            case tree.Call(name="min" | "max") | tree.Arithmetic(operator="+" | "-"):
                return node.args
            case tree.Via():
                return node.args[-1:]
            case tree.Aggregate(function="sum" | "min" | "max"):
                return node.args[:1]
            case tree.Derived():
                return (self._law.values[node.key].formula,)
        return ()

    def _is_whole(self, node: Node) -> bool:
        if isinstance(node, tree.Literal):
            return node.type.sort == "number" and not node.type.unit and float(node.value).is_integer()
        terms = self._terms(node)
        return all(map(self._is_whole, terms)) if terms else self._has_count(node)

    def _has_count(self, node: Node) -> bool:
        match node:
            case tree.Fact():
                return self._law.vocabulary.kinds[node.kind][node.name].whole
            case tree.Aggregate(function="count") | tree.Call(name="floor" | "ceil"):
                return True
        return any(map(self._has_count, self._terms(node)))

    def _mark(self, node: Node, counted: bool) -> None:
        if isinstance(node, tree.Derived) and counted and node.key not in self.values:
            self.values.add(node.key)
            self._mark(self._law.values[node.key].formula, True)
        if isinstance(node, tree.Lookup):
            table = self._law.tables[node.key]
            self.headings |= {(table.key, table.columns[node.column].name)} if counted else set()
            keys = zip(table.keys, node.args, strict=True)
            self.headings |= {(table.key, key.name) for key, argument in keys if self.is_count(argument)}
        for argument, counts in zip(node.args, self.among_arguments(node, counted), strict=True):
            self._mark(argument, counts)
