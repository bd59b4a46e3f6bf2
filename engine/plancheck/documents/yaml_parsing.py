"""Reads YAML with every scalar left as text, because YAML's own typing turns 4:12 into 252."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import yaml

from plancheck.documents.element_count import check_yaml_count
from plancheck.documents.nodes import Items, Section, Text, too_deep
from plancheck.errors import Problems, Source, quoted, refuse
from plancheck.limits import ALIAS_NODES, ELEMENTS, NESTING

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ELEMENT_DEPTH = 3
_NULLS = {"", "~", "null", "Null", "NULL"}
_SYNTAX_REMEDY = "Indent with spaces, and put quotes round text that holds a colon or starts with a symbol."


def composed(text: str, file: str) -> Any:
    with suppress(yaml.YAMLError):  # the reading itself reports it
        check_yaml_count(text, file, _count_by_events)
    try:
        return _Composer(_LOADER(text).get_event, file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = min(mark.line + 1, text.rstrip().count("\n") + 1) if mark else None
        opened = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
        remedy = _unseen_cause(text, line or 1) or _SYNTAX_REMEDY
        raise refuse(Source(file, line), f"This is not valid YAML: {error.problem}{opened}.", remedy) from None
    except yaml.YAMLError:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, bad.start()) + 1 if bad else None
        raise refuse(Source(file, line), "The file holds a control character.", "Remove it.") from None


def _count_by_events(text: str) -> int:
    depth = nodes = 0
    inside = False
    for event in yaml.parse(text, _LOADER):
        if isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
            continue
        if depth == 1 and isinstance(event, yaml.ScalarEvent):
            inside = event.value.lower() == "elements"
        nodes += inside and depth == _ELEMENT_DEPTH
        depth += isinstance(event, yaml.CollectionStartEvent)
        if nodes > 2 * ELEMENTS + 1 or depth > NESTING:
            break
    return nodes // 2


def _unseen_cause(text: str, line: int) -> str:
    """Text pasted from a page or a message brings characters that look like spaces."""
    for number, words in list(enumerate(text.split("\n", line)[:line], start=1))[::-1][:10]:
        if "\xa0" in words:
            return f"Line {number} holds a no-break space: type a plain space there."
        if "\t" in words[: len(words) - len(words.lstrip())]:
            return f"Line {number} is indented with a tab: use spaces."
        if words.startswith("```"):
            return f"Remove the ``` on line {number}."
    return ""


class _Composer:
    def __init__(self, next_event: Callable[[], Any], file: str) -> None:
        self._next_event = next_event
        self._source = Source(file, 1)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._nodes = 0
        self._aliased_nodes = 0
        self._problems = Problems()

    def document(self) -> Any:
        document = None
        for event in iter(self._next_event, None):
            if not isinstance(event, yaml.DocumentStartEvent):
                continue
            node = self._node(self._next_event(), 0)
            if document is not None and node is not None:
                raise refuse(self._place(event), "A second document starts here.", "Keep one document in a file.")
            document = node if document is None else document
        self._problems.raise_any()
        return document

    def _place(self, event: Any) -> Source:
        line = event.start_mark.line + 1
        if line != self._source.line:
            self._source = Source(self._source.file, line)
        return self._source

    def _node(self, event: Any, depth: int) -> Any:
        source = self._source if event.start_mark.line + 1 == self._source.line else self._place(event)
        nodes_before = self._nodes
        self._nodes += 1
        node: Any
        if type(event) is yaml.ScalarEvent:
            node = None if event.value in _NULLS and not event.style else Text(event.value, source)
        elif isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor, source)
        elif depth > NESTING:
            raise too_deep(source)
        elif isinstance(event, yaml.MappingStartEvent):
            node = self._section(source, depth + 1)
        else:
            node = Items(source)
            while not isinstance(item := self._next_event(), yaml.SequenceEndEvent):
                node.append(self._node(item, depth + 1))
        if event.tag and not event.tag.startswith("tag:yaml.org,2002:"):
            self._problems.add(source, f"The tag {quoted(event.tag)} has no meaning here.", "Remove it.")
        if event.anchor:
            self._anchors[event.anchor] = node, self._nodes - nodes_before
        return node

    def _alias(self, anchor: str | None, source: Source) -> Any:
        if anchor not in self._anchors:
            raise refuse(source, f"Nothing above is marked &{anchor}.", "Define the anchor before its use.")
        node, size = self._anchors[anchor]
        self._nodes += size
        self._aliased_nodes += size
        if self._aliased_nodes > ALIAS_NODES:
            raise refuse(source, f"Aliases expand to more than {ALIAS_NODES:,} items.", "Use fewer of them.")
        return node

    def _section(self, source: Source, depth: int) -> Section:
        section = Section(source)
        keys: dict[str, Text] = {}
        merged: list[Any] = []
        while type(event := self._next_event()) is not yaml.MappingEndEvent:
            key = self._node(event, depth)
            value = self._node(self._next_event(), depth)
            if not isinstance(key, Text):
                self._problems.add(self._place(event), "A key must be plain text.", _SYNTAX_REMEDY)
            elif key in keys:
                cause = f"{quoted(key)} is repeated; it was first given on line {keys[key].source.line}."
                self._problems.add(self._place(event), cause, "Keep one of the two.")
            else:
                keys[key] = key
                if key == "<<":
                    merged = value if isinstance(value, Items) else [value]
                else:
                    section[key] = value
        for other in merged:
            if not isinstance(other, Section):
                raise refuse(keys["<<"].source, "'<<' merges keys and values only.", "Point it at a mapping.")
            section.update({key: value for key, value in other.items() if key not in section})
        return section
