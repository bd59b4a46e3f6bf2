"""Finds the line that a clause belongs on."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Generic, TypeVar

T = TypeVar("T")


@lru_cache(maxsize=8192)
def lineage(clause: str) -> tuple[str, ...]:
    """The clause, then each that it is part of: Table R602.7(1), R602.7(1), R602.7, R602."""
    number = re.sub(r"^(Table|Figure|Section) ", "", clause)
    ends = [found.start() for found in re.finditer(r"[.( ,]", number)]
    return (str(clause), number, *(number[:end] for end in reversed(ends)))


class ClauseIndex(Generic[T]):
    """The most exact claim wins, and of two equal ones the later."""

    def __init__(self, claims: Iterable[tuple[str, str, T]]) -> None:
        """Each claim is a document, which is empty for any, a clause, and its owner."""
        self._owners = {(document, str(clause)): owner for document, clause, owner in claims}

    def owner(self, document: str, clause: str) -> T | None:
        keys = ((work, part) for part in lineage(clause) for work in ("", document))
        return next((self._owners[key] for key in keys if key in self._owners), None)
