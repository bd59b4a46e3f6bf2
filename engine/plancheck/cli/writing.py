"""Prints a command's output, or writes it to a file that holds nobody's work."""

import errno
import hashlib
import io
import os
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from plancheck.errors import Source, refuse

if TYPE_CHECKING:
    from plancheck.buildings.model import Building
    from plancheck.reports.formats.terminal import Screen

F = TypeVar("F", bound=str)

_READ_ONLY = (".yaml", ".yml", ".feature", ".ifc", ".xlsx", ".xlsm")
"""Suffixes of users' law, scenarios, decisions and buildings. No result is written in these formats."""
_NOT_TEXT = (".doc", ".docx", ".odt", ".ods", ".xls", ".pdf", ".html", ".htm", ".csv", ".json", ".xml", ".bcf", ".svg")


def format_for(output: Path | None, named: F | None, by_suffix: Mapping[str, F], otherwise: F) -> F:
    """The format named, or else the one that the file's suffix asks for."""
    suffix = output.suffix.lower() if output else ""
    if suffix in _READ_ONLY or (suffix in _NOT_TEXT and not named and suffix not in by_suffix):
        is_taken = suffix in _READ_ONLY and os.path.lexists(str(output))
        cause = "would replace a file that plancheck reads" if is_taken else f"cannot be written as {suffix}"
        remedy = f"End the name with one of {', '.join(['.txt', *by_suffix])}."
        raise refuse(Source(str(output)), f"The result {cause}.", remedy)
    return named or by_suffix.get(suffix, otherwise)


def wants_json(output: Path | None, named: str | None) -> bool:
    return format_for(output, named, {".json": "json"}, "text") == "json"


def screen(output: Path | None = None) -> "Screen":
    from plancheck.reports.formats.terminal import Screen

    return Screen() if output else Screen.of_terminal(sys.stdout.isatty() and _shows_colour())


def _shows_colour() -> bool:
    """The old Windows console prints colour codes as text."""
    if sys.platform != "win32":
        return True
    from rich.console import detect_legacy_windows

    return not detect_legacy_windows()


def keep_every_letter() -> None:
    """Output that goes to a file or a pipe is UTF-8. Windows would use a code page, which loses most scripts."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors=stream.errors)


def emit(content: str | bytes | Iterable[bytes], output: Path | None = None) -> None:
    from plancheck.documents.files import write_atomically

    if output:
        write_atomically(output, content.encode() if isinstance(content, str) else content)
        return
    try:
        encoded = content.encode(sys.stdout.encoding, "replace") if isinstance(content, str) else content
        sys.stdout.flush()
        sys.stdout.buffer.writelines((encoded,) if isinstance(encoded, bytes) else encoded)
        sys.stdout.buffer.flush()
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # the second is how Windows tells of a closed pipe
            raise
        # A reader such as `head` has seen enough. The exit code must still be the verdict's.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def protect_inputs(output: Path | None, building: "Building", decisions: Path | None = None) -> None:
    """A building and a report can both be CSV, or JSON, so a slip in `-o` could destroy a submittal."""
    if output is None:
        return
    try:
        digest = hashlib.sha256(output.read_bytes()).hexdigest() if output.is_file() else ""
    except OSError:
        digest = ""
    is_input = any(file.digest == digest for file in building.files)
    if is_input or (decisions and os.path.realpath(output) == os.path.realpath(decisions)):
        raise refuse(Source(str(output)), "The report would replace one of the project's files.", "Give -o a new name.")
