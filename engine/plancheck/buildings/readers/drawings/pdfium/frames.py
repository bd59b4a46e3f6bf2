"""Messages between the two processes: a length, then that many bytes."""

import struct
from typing import IO

_LENGTH = struct.Struct("<Q")


def send(stream: IO[bytes], body: bytes) -> None:
    stream.write(_LENGTH.pack(len(body)))
    stream.write(body)
    stream.flush()


def receive(stream: IO[bytes], most: int) -> bytes:
    """Raises EOFError if the other process has gone, or sends too much."""
    head = stream.read(_LENGTH.size)
    size = _LENGTH.unpack(head)[0] if len(head) == _LENGTH.size else most + 1
    body = stream.read(size) if size <= most else b""
    if len(body) != size:
        raise EOFError
    return body
