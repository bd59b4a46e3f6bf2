"""A table's rows. Once pickled they stay packed, and are unpacked a few at a time as cases need them."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from plancheck.errors import Source
from plancheck.expressions.types import Cell
from plancheck.law.citations import Ordinance

_IN_A_BUNDLE = 64


class Remarks(NamedTuple):
    """What goes with one cell."""

    notes: tuple[str, ...] = ()
    """The marks of its notes, such as `a`."""
    unconfirmed: bool = False
    breaks_trend: bool = False
    """The author has marked it with `!` (checked) or `?` (doubtful), so lint does not report it as breaking a trend."""
    amendments: tuple[Ordinance, ...] = ()

    def joined(self, other: "Remarks") -> "Remarks":
        if not any(other):
            return self
        return Remarks(
            tuple(dict.fromkeys(self.notes + other.notes)),
            self.unconfirmed or other.unconfirmed,
            self.breaks_trend or other.breaks_trend,
            self.amendments + other.amendments,
        )


class TableRow(NamedTuple):
    """One case. A grid has one for each place where a line meets a column, and for each item of a list of keys."""

    keys: tuple[Cell, ...]
    """One cell for each key. Under a banded key it is a `Band`."""
    cells: tuple[Cell, ...]
    written: tuple[str, ...]
    """The keys and cells as the pack gives them."""
    remarks: tuple[Remarks, ...]
    """One for each cell."""
    source: Source

    @property
    def unconfirmed(self) -> bool:
        return any(remarks.unconfirmed for remarks in self.remarks)

    @property
    def amendments(self) -> tuple[Ordinance, ...]:
        return tuple(dict.fromkeys(ordinance for remarks in self.remarks for ordinance in remarks.amendments))

    @property
    def case(self) -> str:
        return ", ".join(self.written[: len(self.keys)])


def digest_text(cells: Iterable[object]) -> str:
    """The cells as text for a rule's digest. Users' files store those digests, so this wording must not change."""
    return ",".join(
        digest_text(cell) if isinstance(cell, tuple) else f"{cell:.12g}" if isinstance(cell, float) else str(cell)
        for cell in cells
    )


class Rows:
    def __init__(self, rows: Iterable[TableRow]) -> None:
        whole = tuple(rows)
        self._length = len(whole)
        self._bundles: list[Sequence[TableRow] | bytes] = [
            whole[at : at + _IN_A_BUNDLE] for at in range(0, len(whole), _IN_A_BUNDLE)
        ]
        self._packed_keys = b""

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, position: int) -> TableRow:
        number, at = divmod(position, _IN_A_BUNDLE)
        return self._bundle(number)[at]

    def _bundle(self, number: int) -> Sequence[TableRow]:
        if isinstance(bundle := self._bundles[number], bytes):
            bundle = self._bundles[number] = _unpacked(bundle)
        return bundle

    def __iter__(self) -> Iterator[TableRow]:
        return chain.from_iterable(map(self._bundle, range(len(self._bundles))))

    def __getstate__(self) -> dict[str, Any]:
        return {
            "_length": self._length,
            "_bundles": [bundle if isinstance(bundle, bytes) else _packed(bundle) for bundle in self._bundles],
            "_packed_keys": self._packed_keys or pickle.dumps(self.keys),
            "unconfirmed": self.unconfirmed,
            "amendments": self.amendments,
            "digest_lines": self.digest_lines,
        }

    @cached_property
    def keys(self) -> list[tuple[Cell, ...]]:
        """Each row's keys."""
        return pickle.loads(self._packed_keys) if self._packed_keys else [row.keys for row in self]

    @cached_property
    def _remarks(self) -> dict[Remarks, None]:
        return dict.fromkeys(chain.from_iterable(row.remarks for row in self))

    @cached_property
    def unconfirmed(self) -> bool:
        return any(remarks.unconfirmed for remarks in self._remarks)

    @cached_property
    def amendments(self) -> tuple[Ordinance, ...]:
        return tuple(dict.fromkeys(ordinance for remarks in self._remarks for ordinance in remarks.amendments))

    @cached_property
    def digest_lines(self) -> list[str]:
        """The rows in no particular order, as one text, or nothing if there are none."""
        columns = map(_digest_texts, zip(*[row.keys + row.cells for row in self], strict=True))
        return ["\n".join(sorted(map(",".join, zip(*columns, strict=True))))] if self._length else []


def _digest_texts(cells: Sequence[Cell]) -> list[str]:
    """A column holds the same few cells many times over, so each is worded once."""
    ids = list(map(id, cells))
    texts = {key: digest_text([cell]) for key, cell in dict(zip(ids, cells, strict=True)).items()}
    return list(map(texts.__getitem__, ids))


def _packed(rows: Sequence[TableRow]) -> bytes:
    """Plain tuples are pickled several times quicker than named ones."""
    return pickle.dumps([(*row[:-1], row.source[:]) for row in rows])


def _unpacked(bundle: bytes) -> Sequence[TableRow]:
    return [
        TableRow(keys, cells, written, marks, Source(*at)) for keys, cells, written, marks, at in pickle.loads(bundle)
    ]
