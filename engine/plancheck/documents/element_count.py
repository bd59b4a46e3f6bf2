"""Counts a building's elements before its values are read, so that a runaway file is refused at once."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from itertools import islice

from plancheck.errors import Source, refuse
from plancheck.limits import ELEMENTS

_HEADING = re.compile(r"^[\"']?elements[\"']? *: *(?:#.*)?$", re.MULTILINE | re.IGNORECASE)
_NEXT_HEADING = re.compile(r"^[^\s#]", re.MULTILINE)
_KIND = re.compile(r"\n( +)[^\s#]")


def check_json_count(text: str, file: str) -> None:
    if text.count(":") > ELEMENTS:
        with suppress(ValueError, RecursionError, AttributeError):
            parts = json.loads(text, parse_int=len, parse_float=len).items()
            kinds = (listed for key, part in parts if key.lower() == "elements" for listed in part.values())
            _check(sum(len(listed) for listed in kinds if isinstance(listed, dict)), file)


def check_yaml_count(text: str, file: str, by_parsing: Callable[[str], int]) -> None:
    if text.count(":") > ELEMENTS:
        _check(_by_indents(text) or by_parsing(text), file)


def _check(count: int, file: str) -> None:
    if count > ELEMENTS:
        raise refuse(Source(file), f"There are more than {ELEMENTS:,} elements.", "Split the project.")


def _by_indents(text: str) -> int:
    """Where each element starts a line of its own, as is usual, no parsing is needed."""
    heading = _HEADING.search(text)
    if heading is None:
        return 0
    end = _NEXT_HEADING.search(text, heading.end())
    block = text[heading.end() : end.start() if end else len(text)]
    kind = _KIND.search(block)
    count = 0
    for listed in re.split(rf"\n{kind[1]}[^\s#].*", block) if kind else ():
        if first := _KIND.search(listed):
            count += sum(1 for _ in islice(re.finditer(rf"\n{first[1]}[^\s#][^\n:]*:", listed), ELEMENTS + 1))
    return count
