"""The pieces of a document. Each knows where it was written."""

from collections.abc import Iterable
from typing import Any, Self

from plancheck.errors import InputError, Source, refuse
from plancheck.limits import NESTING


class Text(str):
    """A scalar as it was typed. The declared type converts it later."""

    __slots__ = ("source",)
    source: Source

    def __new__(cls, text: str, source: Source) -> Self:
        scalar = str.__new__(cls, text)
        scalar.source = source
        return scalar

    def __reduce__(self) -> tuple[type, tuple[str, Source]]:
        return Text, (str(self), self.source)


class Section(dict[str, Any]):
    """A mapping. Keys read from a file are `Text`; a key with nothing after it holds None."""

    __slots__ = ("source",)

    def __init__(self, source: Source, entries: Iterable[tuple[str, Any]] = ()) -> None:
        super().__init__(entries)
        self.source = source

    def __reduce__(self) -> tuple[type, tuple[Source, list[tuple[str, Any]]]]:
        return Section, (self.source, list(self.items()))

    def without(self, *keys: str) -> "Section":
        return Section(self.source, ((key, value) for key, value in self.items() if key not in keys))

    def updated(self, changes: dict[str, Any]) -> "Section":
        return Section(self.source, [*self.without(*changes).items(), *changes.items()])


class Items(list[Any]):
    """A list."""

    __slots__ = ("source",)

    def __init__(self, source: Source, items: Iterable[Any] = ()) -> None:
        super().__init__(items)
        self.source = source

    def __reduce__(self) -> tuple[type, tuple[Source, list[Any]]]:
        return Items, (self.source, list(self))


def source_of(node: object, otherwise: Source) -> Source:
    return node.source if isinstance(node, Text | Section | Items) else otherwise


def without_places(node: Any) -> Any:
    """The node as plain text, lists and mappings, ready to be written out."""
    if isinstance(node, dict):
        return {str(key): without_places(value) for key, value in node.items()}
    return list(map(without_places, node)) if isinstance(node, list) else None if node is None else str(node)


def too_deep(source: Source) -> InputError:
    return refuse(source, f"The file nests more than {NESTING} levels deep.", "Flatten it.")
