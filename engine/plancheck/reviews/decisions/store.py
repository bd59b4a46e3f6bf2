"""Finds, reads and adds to the decisions file. Writers take turns, and each write is whole or absent."""

import datetime
import os
from collections.abc import Callable, Sequence
from pathlib import Path

from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.documents.files import decode, read_bytes, write_atomically
from plancheck.errors import InputError, Problem, Source, refuse
from plancheck.reviews.decisions.record import Action, HistoryEntry, Record
from plancheck.reviews.review import Review

SUFFIX = ".decisions.yaml"
_SECONDS_TO_WAIT = 30


class Conflict(InputError):
    """Somebody else has added to the file since the caller read it."""


def decisions_path(files: Sequence[Path], named: Path | None = None) -> Path:
    return named or files[0].with_name(files[0].stem + SUFFIX)


def open_review(report: Report, files: Sequence[Path], named: Path | None = None) -> Review:
    if named and not os.path.lexists(named):
        raise refuse(Source(str(named)), "There is no such decisions file.", "Check its name and folder.")
    return Review(report, read_record(decisions_path(files, named)))


def read_record(path: Path) -> Record:
    if not os.path.lexists(path):
        return Record()
    # Imported only where it is used, as most checks have no decisions and should start quickly.
    from plancheck.reviews.decisions.record_file import parse_record

    return parse_record(decode(read_bytes(path), str(path)), str(path))


def record_decision(
    path: Path,
    report: Report,
    finding: Finding,
    action: Action,
    by: str,
    reason: str,
    date: datetime.date | None = None,
    seen: int | None = None,
) -> Review:
    """`seen` is the length of the history that the reviewer was looking at."""

    def decide(record: Record) -> Record:
        if seen not in (None, len(record.history)):
            remedy = "Look at the review again, then decide."
            raise Conflict(Problem(Source(str(path)), "The decisions have changed since you read them.", remedy))
        return record.adding(Review(report, record).decision(finding, action, by, reason, date))

    return Review(report, extend(path, decide))


def record_entries(path: Path, report: Report, make: Callable[[Review], Sequence[HistoryEntry]]) -> Review:
    """Add ticks or comments, made from the review as it stands once the file is held."""
    return Review(report, extend(path, lambda record: record.adding(*make(Review(report, record)))))


def record_round(path: Path, report: Report, date: datetime.date | None = None) -> Review:
    """Fix the numbers of this submittal's corrections."""
    return Review(report, extend(path, lambda record: Review(report, record).issued(date)))


def extend(path: Path, grow: Callable[[Record], Record]) -> Record:
    """Store the entries that `grow` adds to what the file holds at this moment."""
    from filelock import FileLock, Timeout  # slow to import, and a plain check writes nothing

    from plancheck.reviews.decisions.record_file import HEAD, grown_text, parse_record

    source, real = Source(str(path)), Path(os.path.realpath(path))
    if not os.path.isdir(real.parent):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        raise refuse(source, "There is no such folder.", "Check its name.")
    try:
        with FileLock(real.with_name(f".{real.name}.lock"), timeout=_SECONDS_TO_WAIT):
            text = decode(read_bytes(path), str(path)) if os.path.lexists(path) else HEAD
            old = parse_record(text, str(path))
            new = grow(old)
            if new != old:
                write_atomically(real, grown_text(text, old, new, source).encode())
            return new
    except Timeout:
        raise refuse(source, "Another program is writing to this file.", "Try again when it has finished.") from None
    except OSError as error:
        raise refuse(source, f"The file cannot be written: {error.strerror}.", "Choose another place.") from None
