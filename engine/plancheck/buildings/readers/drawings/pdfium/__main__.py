"""The child process: takes a PDF, then answers requests about it until its input ends."""

import json
import os
import sys
from contextlib import suppress

from plancheck.buildings.readers.drawings.pdfium.frames import receive, send
from plancheck.limits import PDF_FILE_BYTES

_REQUEST_BYTES = 20_000_000


def serve(memory: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # a stricter limit is already in force
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # The libraries may print, and must not do so among the answers.
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    content = receive(requests, PDF_FILE_BYTES)
    sys.modules.setdefault("numpy", None)  # type: ignore[arg-type]  # optional here, and it reserves much memory

    from pypdfium2 import PdfiumError

    from plancheck.buildings.readers.drawings.pdfium.document import NotMarked, OpenPdf

    document = None
    while True:
        name, *arguments = json.loads(receive(requests, _REQUEST_BYTES))
        try:
            document = document or OpenPdf(content)
            send(answers, b"+" + getattr(document, name)(*arguments))
        except PdfiumError as error:
            is_locked = "password" in str(error).lower() or "security" in str(error).lower()
            send(answers, b"-locked" if is_locked else b"-damaged")
        except NotMarked as error:
            send(answers, f"-{error}".encode())
        except (OverflowError, MemoryError):
            send(answers, b"-large")


with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
    serve(int(sys.argv[1]))
