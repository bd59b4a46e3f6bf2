"""The one place where users' files are opened, decoded and written."""

import codecs
import os
import secrets
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from plancheck.documents.observations import note_content
from plancheck.documents.portable import patiently, windows_remedy
from plancheck.errors import Source, refuse
from plancheck.limits import TEXT_FILE_BYTES

_FALLBACK = "cp1252"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = TEXT_FILE_BYTES) -> bytes:
    source = Source(str(path))
    try:
        with patiently(lambda: path.open("rb")) as file:
            size = os.fstat(file.fileno()).st_size
            too_large = size > most
            content = b"" if too_large else file.read(size + 1)
            # A pipe has no size, and a file may grow.
            content += file.read(most - size) if len(content) > size else b""
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        remedy = windows_remedy(error, path) or "Check its name and folder."
        raise refuse(source, f"The file cannot be read: {cause}.", remedy) from None
    if too_large or len(content) > most:
        raise refuse(source, f"The file is larger than {most // 1_000_000} MB.", "Split it into smaller files.")
    note_content(str(path), content)
    return content


def decode(content: bytes, file: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends."""
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            line = text.count("\n", 0, text.index("\0")) + 1
            raise refuse(Source(file, line), "The file is not readable as text: it holds a NUL.", "Save it as UTF-8.")
        if encoding == _FALLBACK:
            _refuse_damaged_utf8(content, file)
        return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    raise refuse(Source(file), "The file is not readable as text.", "Save it as UTF-8.")


def encoding_notes(content: bytes, file: str) -> list[str]:
    """A file does not name its code page, so the reader is told which was assumed."""
    try:
        content.decode(_likely_encodings(content)[0])
    except UnicodeDecodeError:
        return [f"{file} is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8."]
    return []


def _refuse_damaged_utf8(content: bytes, file: str) -> None:
    text = content.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) >= 2 * faults:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise refuse(Source(file, line), "This line is not UTF-8, as the rest is.", "Type its accented letters again.")


def _likely_encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return (encoding,)
    start = content[:200]
    if start.count(0) > len(start) // 4:
        return ("utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le",)
    return ("utf-8", _FALLBACK)


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replace a file whole, so that a crash leaves the old content or the new."""
    pieces = (content,) if isinstance(content, bytes) else content
    try:
        # Renaming over a device, a pipe or a link would destroy it, not write to it.
        if path.exists() and not path.is_file():
            with path.open("wb") as file:
                file.writelines(pieces)
        else:
            _replace(Path(os.path.realpath(path)), pieces)
    except OSError as error:
        cause = f"The file cannot be written: {error.strerror}."
        raise refuse(Source(str(path)), cause, windows_remedy(error, path) or "Choose another place.") from None


def _replace(path: Path, pieces: Iterable[bytes]) -> None:
    """A new file gets the permissions that the user's umask gives, and an old one keeps its own."""
    old_mode = stat.S_IMODE(path.stat().st_mode) if path.exists() else None
    temporary = path.with_name(f".{path.name[:40]}.{secrets.token_hex(8)}.tmp")
    mode = 0o666 if old_mode is None else 0o600
    try:
        with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if old_mode is not None:
            temporary.chmod(old_mode)
        patiently(partial(temporary.replace, path))
    except BaseException:
        with suppress(OSError):
            temporary.chmod(0o600)  # Windows does not remove a read-only file
        with suppress(OSError):
            temporary.unlink()
        raise


def move(old: Path, new: Path) -> None:
    """Give a file or a folder a name that is free."""
    patiently(partial(old.rename, new))


@contextmanager
def passing_folder(parent: Path, prefix: str) -> Iterator[Path]:
    """Removed afterwards. On Windows, what is moved out of a `tempfile` folder stays closed to every other user."""
    folder = parent / f"{prefix}{secrets.token_hex(4)}"
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
