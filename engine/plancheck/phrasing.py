"""Counts and lists, as every layer words them in its messages."""

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    """As in "1 rule" and "1,200 rules"."""
    return f"{count:,} {noun}{'s' * (count != 1)}"


def first_few(items: Sequence[str], most: int = 12, separator: str = ", ") -> str:
    """As in "W1, W2 and 5 more"."""
    shown = separator.join(items[:most])
    return f"{shown}{separator.strip(', ')} and {len(items) - most} more" if len(items) > most else shown
