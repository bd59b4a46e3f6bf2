"""An open plan set: its sheets, their pictures, their text and their scales. Pages count from 1."""

import hashlib
import json
import math
import threading
import time
import zlib
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeVar

from plancheck.buildings.progress import tell
from plancheck.buildings.readers.drawings.dimensions import PrintedDimension, find_dimensions
from plancheck.buildings.readers.drawings.lines import Lines, Snap, snaps, square_snap
from plancheck.buildings.readers.drawings.pages import Page
from plancheck.buildings.readers.drawings.pdf_process import PdfProcess
from plancheck.buildings.readers.drawings.pdfium.notes import Note
from plancheck.buildings.readers.drawings.scales import Scale, SheetScales
from plancheck.buildings.readers.drawings.searching import Hit, search_page
from plancheck.buildings.readers.drawings.shapes import Box, Point
from plancheck.buildings.readers.drawings.title_blocks import PlanSheet, identify
from plancheck.buildings.readers.drawings.views import find_views, read_viewports
from plancheck.errors import Refusal, Source, located
from plancheck.law.cache.folder import CacheFolder
from plancheck.limits import PDF_FAILED_SHEETS, PDF_FILE_BYTES, PDF_PIXELS, PDF_SECONDS_A_SET, PDF_SHEETS

TILE = 512
_GREATEST_SCALE = 32
_COMPARED_PIXELS = 2600
_SETS_KEPT = 3
_SHEETS_KEPT = 4
_ANSWERS_KEPT = 4
_SPLIT = "Split it, or give only the sheets that matter."

T = TypeVar("T")

_open: OrderedDict[str, "PlanSet"] = OrderedDict()
_opening = threading.Lock()


def open_plans(content: bytes, file: str) -> "PlanSet":
    """Quick: no sheet is read yet. The same content gives the same set. Raises InputError for an unusable file."""
    digest = hashlib.sha256(content).hexdigest()
    with _opening:
        plans = _open.get(digest)
    with located(Source(file)):
        plans = plans or PlanSet(content, digest)
    with _opening:
        plans = _open.setdefault(digest, plans)
        _open.move_to_end(digest)
        unused = [_open.popitem(last=False)[1] for _ in range(len(_open) - _SETS_KEPT)]
    for old in unused:
        old.close()
    return plans


def comparing_scale(width: float, height: float) -> float:
    """In pixels to the point: one on a 36 in sheet, at which a changed digit shows."""
    return min(_COMPARED_PIXELS / max(width, height, 1), 4)


class PlanSet:
    """Its methods raise Refusal for a sheet that cannot be had, and may be called from any thread."""

    def __init__(self, content: bytes, digest: str) -> None:
        if len(content) > PDF_FILE_BYTES:
            raise Refusal(f"The file is larger than {PDF_FILE_BYTES // 1_000_000} MB.", _SPLIT)
        self.digest, self._content = digest, content
        # Two children, so that a sheet can be shown while the set is being read.
        self._reader, self._painter = PdfProcess(content), PdfProcess(content)
        self._pages: list[Page] = []
        self._sheets: list[PlanSheet] = []
        self._reading = threading.Lock()
        self._too_slow: Refusal | None = None
        self._made: dict[Hashable, Any] = {}
        self._making = threading.Lock()
        self.lines = lru_cache(_SHEETS_KEPT)(self._lines)
        self.fingerprint = cache(self._fingerprint)
        self.dimensions = cache(self._dimensions)
        self._scales = cache(self._sheet_scales)
        try:
            listed = json.loads(self._kept("sizes", lambda: self._painter.ask("sizes")))
            if not 0 < listed["count"] <= PDF_SHEETS:
                raise Refusal(f"The file has {listed['count']:,} pages, and at most {PDF_SHEETS} are read.", _SPLIT)
        except Refusal:
            self.close()
            raise
        self.sizes: list[tuple[float, float]] = [(width, height) for width, height in listed["sizes"]]
        """The width and height of each page, in points."""

    def close(self) -> None:
        """Ends the child processes. They start again if they are needed."""
        self._reader.close()
        self._painter.close()

    def _kept(self, what: str, make: Callable[[], bytes]) -> bytes:
        folder, name = CacheFolder.find(), hashlib.sha256(f"{self.digest} {what} {_code()}".encode()).hexdigest()
        if folder and (stored := folder.load(name)):
            return zlib.decompress(stored)
        made = make()
        if folder:
            folder.store(name, zlib.compress(made, 1))
        return made

    def once(self, question: Hashable, make: Callable[[], T]) -> T:
        """Keeps the answers to the last few questions about the whole set."""
        with self._making:
            answer: T = self._made.pop(question) if question in self._made else make()
            self._made = dict([*self._made.items(), (question, answer)][-_ANSWERS_KEPT:])
        return answer

    def _size(self, page: int) -> tuple[float, float]:
        if not 1 <= page <= len(self.sizes):
            raise Refusal(f"There is no page {page}.", f"The set has {len(self.sizes)}.")
        return self.sizes[page - 1]

    def _read_page(self, number: int) -> Page:
        size = self._size(number)
        return Page.from_answer(number, size, self._kept(f"text {number}", lambda: self._reader.ask("text", number)))

    def page(self, number: int) -> Page:
        return self._pages[number - 1] if 0 < number <= len(self._pages) else self._read_page(number)

    def pages(self) -> list[Page]:
        """Reads the text of the whole set, once, and tells of its progress."""
        with self._reading:
            deadline, failures = time.monotonic() + PDF_SECONDS_A_SET, 0
            for number in range(len(self._pages) + 1, len(self.sizes) + 1):
                if self._too_slow or failures > PDF_FAILED_SHEETS or time.monotonic() > deadline:
                    cause = f"The set is too damaged or too heavy to read: page {number} was not reached."
                    self._too_slow = Refusal(cause, _SPLIT)
                    raise self._too_slow
                tell(f"Reading sheet {number} of {len(self.sizes)}")
                try:
                    self._pages.append(self._read_page(number))
                except Refusal as refusal:
                    failures += 1
                    self._pages.append(Page(number, *self._size(number), fault=refusal.cause))
            if not self._sheets:
                self._sheets = identify(self._pages)
                tell("")
        return self._pages

    def sheets(self) -> list[PlanSheet]:
        self.pages()
        return self._sheets

    def render(self, page: int, scale: float, box: Box | None = None) -> bytes:
        """A PNG of the page or of a box on it, at `scale` pixels to the point."""
        whole = Box(0, 0, *self._size(page))
        if not all(map(math.isfinite, box or whole)) or not 0 < scale <= _GREATEST_SCALE:
            raise Refusal(
                "There is no such view of the sheet.", f"Ask for up to {_GREATEST_SCALE} pixels to the point."
            )
        left, top, right, bottom = (round(side * scale) for side in box or whole)
        if min(right - left, bottom - top) < 1 or (right - left) * (bottom - top) > PDF_PIXELS:
            raise Refusal(
                f"A picture must have from 1 to {PDF_PIXELS:,} pixels.", "Ask for a smaller one, or for tiles."
            )
        return self._painter.ask("render", page, scale, left, top, right - left, bottom - top)

    def tile(self, page: int, scale: float, column: int, row: int) -> bytes:
        """A square of `TILE` pixels, counted from the top left. Past the sheet's edge it is white."""
        side = TILE / scale if scale > 0 else math.nan
        return self.render(page, scale, Box(column * side, row * side, (column + 1) * side, (row + 1) * side))

    def _fingerprint(self, page: int) -> str:
        """Differs whenever the page looks different."""
        scale = comparing_scale(*self._size(page))
        return self._kept(f"fingerprint {page}", lambda: self._reader.ask("fingerprint", page, scale)).decode()

    def with_notes(self, notes: Sequence[Note], author: str) -> bytes:
        """The file as it is, followed by the notes as annotations."""
        return self._content + (self._reader.ask("notes", notes, author) if notes else b"")

    def search(self, query: str, whole_words: bool = False) -> list[Hit]:
        """With `whole_words`, `stair` finds `stairs` but not `upstairs`."""
        return [hit for page in self.pages() for hit in search_page(page, query, whole_words)]

    def _lines(self, page: int) -> Lines:
        self._size(page)
        return Lines.from_answer(self._kept(f"lines {page}", lambda: self._reader.ask("lines", page)))

    def snap(self, page: int, near: Point, radius: float = 6) -> list[Snap]:
        """The points within `radius` to which a ruler may snap, the best first. A picture has none."""
        ends = (end for dimension in self.dimensions(page) for end in (dimension.start, dimension.end))
        return snaps(self.lines(page), Box(0, 0, *self._size(page)), near, max(radius, 0.1), ends)

    def square_snap(self, page: int, start: Point, near: Point, radius: float = 6) -> Point | None:
        """The end of a ruler that is held level or plumb from `start`."""
        return square_snap(self.lines(page), self.snap(page, near, radius), start, near, max(radius, 0.1))

    def _dimensions(self, page: int) -> list[PrintedDimension]:
        return find_dimensions(self.page(page), self.lines(page))

    def _sheet_scales(self, page: int) -> SheetScales:
        views = find_views(self.page(page))
        viewports = self._kept(f"viewports {page}", lambda: self._reader.ask("viewports", page))
        return SheetScales(self.dimensions(page), views, read_viewports(viewports, views, self.page(page).box))

    def scale_at(self, page: int, point: Point) -> Scale:
        return self._scales(page).at(point)


@cache
def _code() -> str:
    """What is kept was made by this code, and is of no use to another version of it."""
    sources = sorted((Path(__file__).parent / "pdfium").glob("*.py"))
    return hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()
