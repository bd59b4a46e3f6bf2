"""Writes results to a file so that an interrupted run can go on from where it stopped."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from plancheck.batch.building_files import BuildingFile
from plancheck.batch.law_delivery import Address, law_to_send
from plancheck.batch.running import Finished
from plancheck.batch.work import Row
from plancheck.documents.portable import windows_remedy
from plancheck.errors import Source, refuse
from plancheck.law.library import Library
from plancheck.version import FORMAT, __version__


class Journal:
    """Beside the output, a line for each finished chunk. It is removed when the run ends."""

    def __init__(self, output: Path, settings: str) -> None:
        self._output = output
        self._path = output.with_name(output.name + ".progress")
        self._head = {"format": FORMAT, "plancheck": __version__, "settings": settings}

    def resume(self, entries: Sequence[BuildingFile], library: Library, recount: Callable[[Row], None]) -> int:
        """Keep what is done and still true, pass its rows to `recount`, and say how many buildings that is."""
        digest = cache(lambda address: law_to_send(address, library).digest)
        done = kept_output = kept_journal = 0
        written = self._output.stat().st_size if self._output.is_file() else 0
        for line, end in self._lines():
            same_files = line["entries"] == [list(entry) for entry in entries[done : done + len(line["entries"])]]
            same_law = all(digest(Address(*address)) == known for address, known in line["law"])
            if not (same_files and same_law and line["written"] <= written):
                break
            for row in line["rows"]:
                recount(row)
            done, kept_output, kept_journal = done + len(line["entries"]), line["written"], end
        try:
            for path, length in ((self._output, kept_output), (self._path, kept_journal)):
                with path.open("ab") as file:
                    file.truncate(length)
        except OSError as error:
            cause = f"The file cannot be written: {error.strerror}."
            raise refuse(
                Source(str(self._output)), cause, windows_remedy(error, self._output) or "Choose another place."
            ) from None
        if not done:
            self._note(self._head)
        return done

    def _lines(self) -> Iterator[tuple[Any, int]]:
        """Each whole line, with where it ends. A kill may have cut the last one short."""
        with suppress(OSError, ValueError), self._path.open("rb") as file:
            if json.loads(file.readline()) == self._head:
                while (line := file.readline()).endswith(b"\n"):
                    yield json.loads(line), file.tell()

    def write(self, text: str) -> None:
        with self._output.open("ab") as file:
            file.write(text.encode())

    def record(self, finished: Finished) -> None:
        law, written = list(finished.law.items()), self._output.stat().st_size
        self._note({"entries": finished.entries, "law": law, "rows": finished.rows, "written": written})

    def _note(self, content: object) -> None:
        with self._path.open("ab") as file:
            file.write(json.dumps(content).encode() + b"\n")

    def close(self) -> None:
        self._path.unlink()
