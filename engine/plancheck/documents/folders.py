"""Walks a user's folder."""

import os
from collections.abc import Iterator
from pathlib import Path


def walk(folder: str) -> Iterator[tuple[str, list[str], list[str]]]:
    """As `os.walk`, but into linked folders too, whose files would otherwise be left out in silence.

    A link that leads into, or round, a folder that is already being walked is not followed.
    """
    roots = [Path(os.path.realpath(folder))]
    for place, subfolders, files in os.walk(folder, followlinks=True):
        for name in sorted(subfolders):
            if os.path.islink(link := os.path.join(place, name)):  # noqa: PTH114, PTH118 (this runs on every request)
                target = Path(os.path.realpath(link))
                if any(target.is_relative_to(root) or root.is_relative_to(target) for root in roots):
                    subfolders.remove(name)
                else:
                    roots.append(target)
        yield place, subfolders, files
