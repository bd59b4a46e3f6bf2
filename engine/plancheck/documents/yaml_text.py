"""Reads a file in one of plancheck's own formats."""

from typing import Any

from plancheck.documents.nodes import Section, Text
from plancheck.errors import Source, quoted, refuse
from plancheck.version import FORMAT


def parse_yaml(text: str, file: str) -> Any:
    """The document as `Section`, `Items` and `Text`; None if it is empty."""
    # Imported here, as a schedule that is checked against cached law needs no YAML.
    from plancheck.documents.yaml_parsing import composed

    return composed(text, file)


def write_yaml(document: object, **layout: Any) -> str:
    import yaml

    text: str = yaml.safe_dump(document, sort_keys=False, allow_unicode=True, **layout)
    return text


def parse_document(text: str, file: str) -> Section:
    """A file of one of plancheck's formats, without its `format` key."""
    return checked_format(parse_yaml(text, file), file)


def checked_format(document: Any, file: str) -> Section:
    start = f"Start the file with 'format: {FORMAT}'."
    if not isinstance(document, Section):
        raise refuse(Source(file, 1), "The file is empty, or is not a list of keys and values.", start)
    key = next((key for key in document if key.strip().lower() == "format"), "format")
    stated = document.get(key)
    if not isinstance(stated, Text):
        raise refuse(document.source, "The file does not state its format.", start)
    if stated.strip().removesuffix(".0") != str(FORMAT):
        cause = f"Format {quoted(stated)} is not one that this release reads."
        raise refuse(stated.source, cause, f"Use 'format: {FORMAT}', or a newer plancheck.")
    return document.without(key)
