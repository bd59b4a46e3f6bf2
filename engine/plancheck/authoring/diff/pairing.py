"""Pairs the provisions of two laws."""

from collections.abc import Sequence
from typing import TypeVar

from plancheck.law.model import ConditionalProvision

C = TypeVar("C", bound=ConditionalProvision)


def paired(old: Sequence[C], new: Sequence[C]) -> list[tuple[C | None, C | None]]:
    """By id, within one pack if possible. An edition or a proposal keeps the ids under another pack's name."""
    left = {item.key: item for item in old}
    partners = {item: left.pop(item.key, None) for item in new}
    for item in (item for item, partner in partners.items() if partner is None):
        twin = next((key for key, other in left.items() if (other.id, other.kind) == (item.id, item.kind)), None)
        partners[item] = left.pop(twin) if twin else None
    return [*((partner, item) for item, partner in partners.items()), *((item, None) for item in left.values())]
