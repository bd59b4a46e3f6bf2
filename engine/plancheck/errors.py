"""Unusable input: where it is, what is wrong and what to do."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple


class Source(NamedTuple):
    """A place in a file: a line, or a detail such as a cell or a property."""

    file: str
    line: int | None = None
    detail: str = ""

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place} ({self.detail})" if self.detail else place


@dataclass(frozen=True)
class Problem:
    source: Source | None
    cause: str
    remedy: str = ""

    def __str__(self) -> str:
        message = f"{self.cause} {self.remedy}".strip()
        return f"{self.source}: {message}" if self.source else message


class InputError(Exception):
    """One or more problems that make the input unusable."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Refusal(ValueError):
    """A fault in a piece of text. The caller knows the file and line, and adds them with `located`."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause, remedy)
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.cause} {self.remedy}".strip()

    def at(self, source: Source | None, subject: str = "") -> Problem:
        return Problem(source, f"{subject}: {self.cause}" if subject else self.cause, self.remedy)


def refuse(source: Source | None, cause: str, remedy: str = "") -> InputError:
    return InputError(Problem(source, cause, remedy))


@contextmanager
def located(source: Source | None, subject: str = "") -> Iterator[None]:
    """Give a place to any refusal raised inside."""
    try:
        yield
    except Refusal as refusal:
        raise InputError(refusal.at(source, subject)) from None


class Problems:
    """Gathers problems, so that several are reported together."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, source: Source | None, cause: str, remedy: str = "") -> None:
        self.found.append(Problem(source, cause, remedy))

    @contextmanager
    def gathering(self, source: Source | None = None, subject: str = "") -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.found.append(refusal.at(source, subject))
        except InputError as error:
            self.found.extend(error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*sorted(self.found, key=_reading_order))


def _reading_order(problem: Problem) -> tuple[str, int]:
    return (problem.source.file, problem.source.line or 0) if problem.source else ("", 0)


def suggest(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy for an unknown name: the nearest known one, or all of them if they are few."""
    names = sorted(set(known))
    if close := get_close_matches(name[:100], names, n=1) or get_close_matches(name[:100].lower(), names, n=1):
        return f"Did you mean '{close[0]}'?"
    if 0 < len(names) <= 12:
        return f"Use one of: {', '.join(names)}."
    return otherwise


def quoted(text: object) -> str:
    """Users' text, cut short enough for a message."""
    words = str(text)
    return f"'{words}'" if len(words) <= 60 else f"'{words[:57]}...'"
