"""Lays text out for a terminal. Users' text is never read as markup or as control codes."""

import io
import shutil
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from plancheck.patterns import lazy_pattern

if TYPE_CHECKING:
    from rich.console import Console

_CONTROL = lazy_pattern("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_WIDEST = 120


def printable(text: object) -> str:
    return _CONTROL.sub(lambda found: " " if found[0] in "\r\n\t" else "\ufffd", str(text))


@dataclass(frozen=True)
class Screen:
    width: int = 100
    colour: bool = False

    @staticmethod
    def of_terminal(colour: bool) -> "Screen":
        return Screen(max(40, min(shutil.get_terminal_size().columns, _WIDEST)), colour)


class TerminalPage:
    """Rich is imported only for what needs it, as it is slow to import and to lay out a line."""

    def __init__(self, screen: Screen) -> None:
        self._screen, self._buffer = screen, io.StringIO()

    @cached_property
    def _console(self) -> "Console":
        from rich.console import Console

        screen = self._screen
        return Console(file=self._buffer, width=screen.width, force_terminal=screen.colour, highlight=False)

    def line(self, text: object = "", indent: int = 0, style: str = "", hang: int = 0) -> None:
        """A paragraph. `hang` indents its later lines further."""
        for number, line in enumerate(self._wrapped(printable(text), self._screen.width - indent - hang)):
            self._buffer.write(" " * (indent + (hang if number else 0)))
            if style and self._screen.colour:
                self._console.print(line, style=style, markup=False, emoji=False, soft_wrap=True)
            else:
                self._buffer.write(f"{line}\n")

    def _wrapped(self, text: str, width: int) -> list[str]:
        if text.isascii():
            return textwrap.wrap(text, max(width, 1), break_on_hyphens=False) or [""]
        from rich.text import Text  # it knows which letters are two columns wide

        return [line.plain for line in Text(text).wrap(self._console, width)]

    def heading(self, text: str, style: str = "") -> None:
        self.line()
        self.line(text, style=f"bold {style}")

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[object]], indent: int = 0) -> None:
        from rich.table import Table
        from rich.text import Text

        table = Table(box=None, padding=(0, 2, 0, 0), pad_edge=False, header_style="dim", show_header=any(headers))
        for number, header in enumerate(headers):
            table.add_column(Text(" " * (0 if number else indent) + header), overflow="fold")
        for row in rows:
            cells = [printable(cell) for cell in row]
            table.add_row(Text(" " * indent + cells[0]), *map(Text, cells[1:]))
        self._console.print(table)

    def grid(self, lines: Sequence[Sequence[str]]) -> None:
        """In columns, however wide, since folded figures cannot be read."""
        cells = [[printable(cell) for cell in line] for line in lines]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        for line in cells:
            self._buffer.write("  ".join(map(str.ljust, line, widths)) + "\n")

    def text(self) -> str:
        return "".join(line.rstrip() + "\n" for line in self._buffer.getvalue().splitlines())
