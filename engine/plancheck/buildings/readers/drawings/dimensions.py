"""Pairs each printed dimension with the two points that it spans."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from plancheck.buildings.readers.drawings.lines import Lines
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.shapes import CHORD, Box, Point, Word
from plancheck.errors import Refusal
from plancheck.quantities.reading import read_measurement

INCH = 0.0254
_IMPERIAL = re.compile(r"""(?:\d+' ?-? ?)?(?:\d+(?:\.\d+)?|(?:\d+[ -])?\d+/\d+) ?"|\d+(?:\.\d+)?'""")
_METRIC = re.compile(r"\d+(?:[.,]\d+)? ?[mc]?m")
_BARE_MILLIMETRES = re.compile(r"[1-9]\d? ?\d{3}|[1-9]\d\d")
_MOST_FIGURES = 600
_ON_LINE = 0.35


class PrintedDimension(NamedTuple):
    text: str
    inches: float
    start: Point
    end: Point

    @property
    def span(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def points_per_inch(self) -> float:
        return self.span / self.inches

    @property
    def middle(self) -> Point:
        return Box(*self.start, *self.end).middle


def find_dimensions(page: Page, lines: Lines) -> list[PrintedDimension]:
    """The sheet's dimensions. Some will be wrong, as a figure may be typed over, so trust only those that agree."""
    figures = [
        (phrase, phrase.text)
        for phrase in page.phrases
        if _IMPERIAL.fullmatch(phrase.text) or _METRIC.fullmatch(phrase.text)
    ]
    if not any(_IMPERIAL.fullmatch(text) for _, text in figures):
        figures += [
            (phrase, f"{phrase.text} mm") for phrase in page.phrases if _BARE_MILLIMETRES.fullmatch(phrase.text)
        ]
    found = []
    for phrase, text in figures[:: len(figures) // _MOST_FIGURES + 1]:
        with suppress(Refusal):
            inches = read_measurement(text).value / INCH
            if inches and (ends := _ends(phrase, lines, max(page.box))):
                found.append(PrintedDimension(phrase.text, inches, *ends))
    return found


def _ends(figure: Word, lines: Lines, reach: float) -> tuple[Point, Point] | None:
    middle, size = figure.length / 2, figure.size
    strip = Box.round_points(figure.at(along, below) for along in (-reach, reach) for below in (-3 * size, 4 * size))
    table = lines.within(strip).seen_from(figure.at(middle, 0), figure.angle)
    table = table[(table[:, [1, 3]].min(axis=1) < 4 * size) & (table[:, [1, 3]].max(axis=1) > -3 * size)]
    for level, slope, reaches in _dimension_lines(table, figure):
        own = table.copy()
        own[:, [1, 3]] -= level + slope * own[:, [0, 2]]
        marks, crossings = _stops(own, size)
        for stops in (marks, crossings):
            inside = stops[(stops > reaches[0] - 2 * size) & (stops < reaches[1] + 2 * size)]
            if pair := _centred(inside, size, is_nearest_only=stops is marks):
                start, end = (_settled(stop, crossings) for stop in pair)
                # A tick between them shows a running dimension, whose figure stands at its own end.
                if any(_settled(mark, crossings) in crossings for mark in marks if start + size < mark < end - size):
                    return None
                return figure.at(middle + start, level + slope * start), figure.at(middle + end, level + slope * end)
    return None


def _dimension_lines(table: NDArray[np.float64], figure: Word) -> Iterator[tuple[float, float, Point]]:
    """Lines that run under the figure or are broken round it: how far below, their slope, and their two ends."""
    size, gap = figure.size, figure.length / 2 + 1.5 * figure.size
    run = table[:, 2] - table[:, 0]
    along = table[(table[:, 4] != CHORD) & (np.abs(table[:, 3] - table[:, 1]) < 0.012 * np.abs(run))]
    slopes = (along[:, 3] - along[:, 1]) / (along[:, 2] - along[:, 0])
    levels = along[:, 1] - slopes * along[:, 0]
    lows, highs = along[:, [0, 2]].min(axis=1), along[:, [0, 2]].max(axis=1)
    near = np.flatnonzero((lows < gap) & (highs > -gap) & (levels > -1.6 * size) & (levels < 2.2 * size))
    tried: list[float] = []
    for at in sorted(near, key=lambda at: abs(levels[at] - 0.2 * size)):
        if len(tried) == 3 or any(abs(levels[at] - level) < _ON_LINE for level in tried):
            continue
        tried.append(levels[at])
        same = np.flatnonzero(np.abs(along[:, 1] - levels[at] - slopes[at] * along[:, 0]) < _ON_LINE)
        low, high = 0.0, 0.0
        for other in sorted(same, key=lambda other: max(lows[other], -highs[other])):
            if lows[other] < max(high + size, gap) and highs[other] > min(low - size, -gap):
                low, high = min(low, lows[other]), max(high, highs[other])
        if low < 0 < high:
            yield float(levels[at]), float(slopes[at]), (low, high)


def _stops(table: NDArray[np.float64], size: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Where ticks and arrowheads mark the line that lies at level 0, and where extension lines cross it."""
    table = table[
        (table[:, 4] != CHORD) & (table[:, [1, 3]].min(axis=1) < _ON_LINE) & (table[:, [1, 3]].max(axis=1) > -_ON_LINE)
    ]
    run, rise = table[:, 2] - table[:, 0], table[:, 3] - table[:, 1]
    table, run, rise = (column[np.abs(rise) > _ON_LINE] for column in (table, run, rise))
    where = table[:, 0] - np.clip(table[:, 1] / rise, -1, 0) * run
    lean, length = np.abs(run / rise), np.hypot(run, rise)
    is_mark = (lean > 0.5) & (lean < 12) & (length < 3.5 * size) & (length > 0.2 * size)
    return _thinned(where[is_mark], 1.5), _thinned(where[(lean < 0.05) & (length > 0.7 * size)], 0.1)


def _thinned(stops: NDArray[np.float64], gap: float) -> NDArray[np.float64]:
    """The two edges of a thick tick, or its two halves, are one stop."""
    ordered = np.sort(stops)
    groups = np.split(ordered, np.flatnonzero(np.diff(ordered) > gap) + 1) if len(ordered) else []
    return np.array([(group[0] + group[-1]) / 2 for group in groups])


def _centred(stops: NDArray[np.float64], size: float, is_nearest_only: bool) -> Point | None:
    """The nearest two stops that have the figure midway between them."""
    most = 3 if is_nearest_only else 8
    pairs = [(float(start), float(end)) for start in stops[stops < 0][-most:] for end in stops[stops > 0][:most]]
    centred = [pair for pair in pairs if abs(sum(pair)) / 2 < 0.35 * size + 0.01 * (pair[1] - pair[0])]
    return min((pair for pair in centred if pair[1] - pair[0] > size), key=lambda pair: pair[1] - pair[0], default=None)


def _settled(stop: float, crossings: NDArray[np.float64]) -> float:
    """An extension line is drawn more exactly than the tick on it."""
    close = crossings[np.abs(crossings - stop) < _ON_LINE]
    return float(close[np.abs(close - stop).argmin()]) if len(close) else stop
