"""Builds XML in which any text stays text. XML has no way to hold most control characters, so they are replaced."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from plancheck.reports.formats.terminal import printable

_NOT_CHARACTERS = {0xFFFE: "\ufffd", 0xFFFF: "\ufffd"}


def legal(text: object) -> str:
    return printable(text).translate(_NOT_CHARACTERS)


def node(parent: Element | None, tag: str, /, *lines: object, **attributes: object) -> Element:
    element = Element(tag, {name: legal(value) for name, value in attributes.items()})
    element.text = "\n".join(map(legal, lines)) or None
    if parent is not None:
        parent.append(element)
    return element


def xml_bytes(root: Element) -> bytes:
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'.encode()
