"""Runs the PDF library in a process of its own, so that a bad file can cost only a bounded time and memory."""

import json
import os
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from plancheck.buildings.readers.drawings.pdfium.frames import receive, send
from plancheck.errors import Refusal
from plancheck.limits import PDF_FILE_BYTES, PDF_MEMORY_BYTES, PDF_SECONDS_A_STEP

_IDLE_SECONDS = 120
_SIMPLER = "Ask for it to be printed to PDF again, flattened or in parts."
_FAULTS = {
    b"locked": Refusal("It is encrypted, and opens only with a password.", "Ask for a copy with no password."),
    b"damaged": Refusal("It is damaged, or is not a PDF.", "Ask for it to be printed to PDF again."),
    b"large": Refusal("It holds more text or lines than can be read.", _SIMPLER),
    b"sealed": Refusal("It is locked against changes, so notes cannot be added.", "Ask for an unlocked copy."),
    b"unmarkable": Refusal("It is too damaged to take notes.", "Ask for it to be printed to PDF again."),
}


class PdfProcess:
    """Starts when it is first asked, and again after a failure or a long rest. Any thread may ask."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        self._process: subprocess.Popen[bytes] | None = None
        self._lock = threading.RLock()
        self._rest: threading.Timer | None = None

    def ask(self, *request: object) -> bytes:
        with self._lock:
            if self._rest:
                self._rest.cancel()
            is_new = self._process is None or self._process.poll() is not None
            process = self._process = self._start() if is_new or not self._process else self._process
            assert process.stdin and process.stdout
            watchdog = _timer(PDF_SECONDS_A_STEP, process.kill)
            try:
                if is_new:
                    send(process.stdin, self._content)
                send(process.stdin, json.dumps(request).encode())
                answer = receive(process.stdout, PDF_FILE_BYTES)
            except BaseException as error:
                self.close()
                if not isinstance(error, EOFError | OSError):
                    raise
                bounds = f"{PDF_SECONDS_A_STEP} seconds and {PDF_MEMORY_BYTES // 1_000_000} MB of memory"
                raise Refusal(f"It cannot be read in {bounds}.", _SIMPLER) from None
            finally:
                watchdog.cancel()
            self._rest = _timer(_IDLE_SECONDS, self.close)
        if answer[:1] != b"+":
            fault = _FAULTS.get(answer[1:], _FAULTS[b"damaged"])
            raise Refusal(fault.cause, fault.remedy)
        return answer[1:]

    def _start(self) -> "subprocess.Popen[bytes]":
        # -P keeps the working folder, which may be an applicant's, off the child's path.
        command = [sys.executable, "-P", "-m", f"{__package__}.pdfium", str(PDF_MEMORY_BYTES)]
        paths = filter(None, (str(Path(__file__).parents[4]), os.environ.get("PYTHONPATH")))
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
        pipe = subprocess.PIPE
        process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)
        self._end = weakref.finalize(self, _end, process)
        return process

    def close(self) -> None:
        with self._lock:
            if self._rest:
                self._rest.cancel()
            if self._process:
                self._end()
            self._process = self._rest = None


def _timer(seconds: float, action: Callable[[], None]) -> threading.Timer:
    timer = threading.Timer(seconds, action)
    timer.daemon = True
    timer.start()
    return timer


def _end(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()
    process.wait()
