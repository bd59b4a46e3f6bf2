"""Opens an IFC file, and refuses one that IfcOpenShell would read only in part."""

import io
import re
import zipfile
import zlib
from typing import Any

import ifcopenshell

from plancheck.documents.files import decode
from plancheck.errors import Source, quoted, refuse
from plancheck.limits import IFC_FILE_BYTES

_EXPORT_AGAIN = "Export or copy the model again."
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_ENDING = re.compile(r"ENDSEC\s*;\s*END-ISO-10303-21\s*;", re.IGNORECASE)
_TEXT_OR_COMMENT = re.compile(r"'[^']*'|/\*.*?\*/", re.DOTALL)
_DEFINITION = re.compile(r"#(\d+)\s*=")
_REFERENCE = re.compile(r"#(\d+)")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")


def unpacked(content: bytes, file: str) -> bytes:
    """An ifcZIP holds one model, perhaps with its textures."""
    if not content.startswith(b"PK"):
        return content
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            names = [name for name in archive.namelist() if name.lower().endswith(".ifc") and "__MACOSX" not in name]
            if len(names) != 1:
                cause = f"The archive holds {len(names) or 'no'} .ifc files, and one is due."
                raise refuse(Source(file), cause, "Unpack it, and give the model as .ifc.")
            with archive.open(names[0]) as member:
                content = member.read(IFC_FILE_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise refuse(Source(file), f"The archive cannot be opened: {error}.", _EXPORT_AGAIN) from None
    if len(content) > IFC_FILE_BYTES:
        cause = f"The model unpacks to more than {IFC_FILE_BYTES // 1_000_000} MB."
        raise refuse(Source(file), cause, "Export it without its furniture and services.")
    return content


def open_model(content: bytes, file: str) -> Any:
    source = Source(file)
    text = decode(content, file).lstrip()
    schema = _SCHEMA.search(text, 0, 100_000)
    if "ISO-10303-21" not in text[:10_000].upper() or not schema:
        raise refuse(source, "The file is not an IFC model.", "Export the model as .ifc, in IFC2X3 or IFC4.")
    if not schema[1].upper().startswith(("IFC2X3", "IFC4")):
        raise refuse(source, f"The schema {quoted(schema[1])} cannot be read.", "Export the model in IFC2X3 or IFC4.")
    readable = _readable_schema(schema[1].upper())
    text = text[: schema.start(1)] + readable + text[schema.end(1) :]
    bare = _TEXT_OR_COMMENT.sub("", text)
    if not _ENDING.search(bare[-10_000:]):
        raise refuse(source, "The model is cut short: it does not end with END-ISO-10303-21.", _EXPORT_AGAIN)
    defined = _defined(bare, text, file)
    try:
        model: Any = ifcopenshell.file.from_string(_BEYOND_ASCII.sub(_escaped, text))
        unread = defined - set(getattr(model, "wrapped_data", model).entity_names())  # wrapped before version 0.9
    except (ifcopenshell.Error, RuntimeError, OSError, TypeError) as error:
        raise refuse(source, f"The model cannot be read: {error}.", _EXPORT_AGAIN) from None
    if unread and readable != schema[1].upper():
        cause = f"The schema {quoted(schema[1])} is not supported, and #{min(unread)} cannot be read as {readable}."
        raise refuse(source, cause, "Export the model in IFC2X3 or IFC4.")
    if unread:
        cause = f"The model is damaged: #{min(unread)} cannot be read."
        raise refuse(_line_of(rf"#{min(unread)}\s*=", text, file), cause, _EXPORT_AGAIN)
    return model


def _readable_schema(name: str) -> str:
    """IfcOpenShell holds only the last edition of each schema. The editions differ in roads and rails, not houses."""
    held = [schema.upper() for schema in ifcopenshell.ifcopenshell_wrapper.schema_names()]
    family = "IFC2X3" if name.startswith("IFC2X3") else "IFC4X3" if name.startswith("IFC4X") else "IFC4"
    editions = [schema for schema in held if schema.partition("_")[0] == family]
    return name if name in held or not editions else max(editions)


def _defined(bare: str, text: str, file: str) -> set[int]:
    """The numbers of the file's entities. A lost line shows as a reference to none of them."""
    definitions = _DEFINITION.findall(bare)
    defined = set(definitions)
    if len(defined) < len(definitions):
        raise refuse(Source(file), "The model is damaged: two entities have the same number.", _EXPORT_AGAIN)
    if lost := next((found[1] for found in _REFERENCE.finditer(bare) if found[1] not in defined), None):
        cause = f"The model is damaged: #{lost[:20]} is used but is not in the file."
        raise refuse(_line_of(rf"#{lost}\b", text, file), cause, _EXPORT_AGAIN)
    return {int(number[:20]) for number in defined}


def _line_of(pattern: str, text: str, file: str) -> Source:
    found = re.search(pattern, text)
    return Source(file, text.count("\n", 0, found.start()) + 1 if found else None)


def _escaped(letter: re.Match[str]) -> str:
    """IfcOpenShell drops letters that are not written as the standard asks."""
    code = ord(letter[0])
    return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"
