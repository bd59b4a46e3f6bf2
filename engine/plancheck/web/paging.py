"""Which page of a long list the address asks for."""

from collections.abc import Mapping
from math import ceil


def page_and_count(query: Mapping[str, str], rows: int, rows_a_page: int) -> tuple[int, int]:
    """A page beyond either end gives the nearest one that there is."""
    pages, wanted = max(ceil(rows / rows_a_page), 1), query.get("page", "")[:9]
    return min(max(int(wanted), 1), pages) if wanted.isdecimal() else 1, pages
