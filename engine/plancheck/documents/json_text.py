"""Reads JSON with every scalar left as text, and with its line."""

import json
import re
from typing import Any

from plancheck.documents.element_count import check_json_count
from plancheck.documents.nodes import Items, Section, Text, too_deep
from plancheck.errors import Problems, Source, quoted, refuse
from plancheck.limits import NESTING

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|[{}\[\]]|[^\s,:{}\[\]"]+')
_SURROGATE = re.compile("[\ud800-\udfff]")


def parse_json(text: str, file: str) -> Any:
    """The document as `Section`, `Items` and `Text`. The standard parser judges the syntax, but keeps no positions."""
    check_json_count(text, file)
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        remedy = "Use double quotes, and no comments or trailing commas."
        raise refuse(Source(file, error.lineno), f"This is not valid JSON: {error.msg}.", remedy) from None
    except RecursionError:
        raise too_deep(Source(file)) from None
    builder = _Builder(text, file)
    document = builder.node(builder.token(), 0)
    builder.problems.raise_any()
    return document


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._text = text
        self._tokens = _TOKEN.finditer(text)
        self._offset = 0
        self._line = 1
        self._source = Source(file, 1)
        self.problems = Problems()

    def token(self) -> str:
        found = next(self._tokens)
        if breaks := self._text.count("\n", self._offset, found.start()):
            self._line += breaks
            self._source = Source(self._source.file, self._line)
        self._offset = found.end()
        return found[0]

    def node(self, token: str, depth: int) -> Any:
        if token not in "{[":
            return None if token == "null" else self._scalar(token)
        if depth > NESTING:
            raise too_deep(self._source)
        if token == "{":
            return self._section(depth + 1)
        items = Items(self._source)
        while (token := self.token()) != "]":
            items.append(self.node(token, depth + 1))
        return items

    def _scalar(self, token: str) -> Text:
        return Text(_SURROGATE.sub("\ufffd", json.loads(token)) if token[0] == '"' else token, self._source)

    def _section(self, depth: int) -> Section:
        section = Section(self._source)
        lines: dict[str, int] = {}
        while (token := self.token()) != "}":
            key = self._scalar(token)
            if key in lines:
                cause = f"{quoted(key)} is repeated; it was first given on line {lines[key]}."
                self.problems.add(key.source, cause, "Keep one of the two.")
            lines.setdefault(key, self._line)
            section[key] = self.node(self.token(), depth)
        return section
