"""Draws sheets as drawing programs print them. Places are in points from the top left of the sheet as displayed."""

import io
import math

from pypdf import PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, FloatObject, NameObject, TextStringObject
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from plancheck.buildings.readers.drawings.plan_set import open_plans

FONT = "Helvetica"


class Drawing:
    """With `rotate`, the sheet is stored turned and displayed upright. With `turn`, it is displayed turned."""

    def __init__(self, width=2448, height=1584, rotate=0, turn=0, shrink=1.0):
        self.width, self.height = width, height
        self._rotate, self._turn, self._shrink = rotate, turn, shrink
        self._buffer = io.BytesIO()
        self.canvas = Canvas(self._buffer, invariant=True)
        self._start()

    def _start(self):
        angle = (self._rotate + self._turn) % 360
        size = (self.height, self.width) if angle % 180 else (self.width, self.height)
        self.canvas.setPageSize(size)
        self.canvas.translate(size[0] / 2, size[1] / 2)
        self.canvas.rotate(angle)
        self.canvas.scale(self._shrink, self._shrink)
        self.canvas.translate(-self.width / 2, -self.height / 2)
        self.canvas.setLineWidth(0.4)

    def next_sheet(self):
        self.canvas.showPage()
        self._start()

    def line(self, x0, y0, x1, y1):
        self.canvas.line(x0, self.height - y0, x1, self.height - y1)

    def frame(self, left, top, right, bottom):
        self.canvas.rect(left, self.height - bottom, right - left, bottom - top)

    def fill(self, *corners, grey=0):
        self.canvas.saveState()
        self.canvas.setFillGray(grey)
        path = self.canvas.beginPath()
        for at, (x, y) in enumerate(corners):
            (path.lineTo if at else path.moveTo)(x, self.height - y)
        path.close()
        self.canvas.drawPath(path, stroke=0, fill=1)
        self.canvas.restoreState()

    def text(self, x, y, words, size=8, align=0, angle=0, mode=0):
        """`align` is 0 for the left, 0.5 for the middle and 1 for the right. Gives where the text ends."""
        length = stringWidth(words, FONT, size)
        self.canvas.saveState()
        self.canvas.translate(x, self.height - y)
        self.canvas.rotate(angle)
        self.canvas.setFont(FONT, size)
        self.canvas.drawString(-align * length, 0, words, mode=mode)
        self.canvas.restoreState()
        return x + (1 - align) * length

    def title_block(self, number, title):
        """Three lines of one size, beside a large number."""
        self.frame(30, 30, self.width - 30, self.height - 30)
        self.line(30, self.height - 110, self.width - 30, self.height - 110)
        for at, words in enumerate(("Example House - 2031.05.01", "12 Example Road, Anytown", title)):
            self.text(self.width - 260, self.height - 85 + 18 * at, words, 15, align=1)
        self.text(self.width - 50, self.height - 45, number, 64, align=1)

    def view_title(self, x, y, title, scale):
        self.text(x, y, title, 14)
        self.line(x, y + 4, x + 200, y + 4)
        self.text(x, y + 17, scale, 10)

    def dimension(self, start, end, figure, arrows=False):
        """With ticks and the figure above, or with arrowheads and the line broken round the figure."""
        span = math.dist(start, end)
        right, down = (end[0] - start[0]) / span, (end[1] - start[1]) / span

        def at(along, below):
            return start[0] + along * right - below * down, start[1] + along * down + below * right

        gap = stringWidth(figure, FONT, 8) / 2 + 3
        for first, last in ((7, span / 2 - gap), (span / 2 + gap, span - 7)) if arrows else ((-5, span + 5),):
            self.line(*at(first, 0), *at(last, 0))
        for along, inward in ((0, 7), (span, -7)):
            self.line(*at(along, -5), *at(along, 25))
            if arrows:
                self.fill(at(along, 0), at(along + inward, 1.2), at(along + inward, -1.2))
            else:
                self.line(*at(along - 3, 3), *at(along + 3, -3))
        self.text(*at(span / 2, 3 if arrows else -3), figure, align=0.5, angle=-math.degrees(math.atan2(down, right)))

    def table(self, left, top, rows, widths, style="grid", pitch=13.5):
        """A cell of None is merged with the one to its left, and `^` with the one above. Gives the table's bottom.

        A row that is a string is unruled. The style is `grid`, `cells` (a rectangle each), `rows`, `columns` or `bare`.
        """
        edges = [left + sum(widths[:at]) for at in range(len(widths) + 1)]
        for number, row in enumerate(rows):
            if isinstance(row, str):
                self.text(left + 3, top + 10, row)
                top += pitch
                continue
            bottom = top + pitch + 9 * max(str(cell).count("\n") for cell in row)
            starts = [at for at, cell in enumerate(row) if cell is not None]
            for first, after in zip(starts, [*starts[1:], len(widths)], strict=True):
                x0, x1, cell = edges[first], edges[after], row[first]
                below = rows[number + 1][first] if number + 1 < len(rows) and rows[number + 1] else ""
                if style == "cells":
                    self.frame(x0, top, x1, bottom)
                if style in ("grid", "columns"):
                    self.line(x0, top, x0, bottom)
                    self.line(x1, top, x1, bottom)
                if (style in ("grid", "rows") and cell != "^") or (style == "columns" and number < 3):
                    self.line(x0, top, x1, top)
                if (style in ("grid", "rows") and below != "^") or (style == "columns" and number + 1 == len(rows)):
                    self.line(x0, bottom, x1, bottom)
                for at, words in enumerate(cell.split("\n") if cell != "^" else ()):
                    is_merged = after - first > 1
                    self.text((x0 + x1) / 2 if is_merged else x0 + 3, top + 10 + 9 * at, words, align=is_merged / 2)
            top = bottom
        return top

    def pdf(self, viewports=(), lettering=()):
        """`viewports` are boxes with the units in a point. `lettering` is AutoCAD's, as boxes with their text."""
        self.canvas.save()
        writer = PdfWriter(clone_from=io.BytesIO(self._buffer.getvalue()))

        def rect(left, top, right, bottom):
            return ArrayObject(map(FloatObject, (left, self.height - bottom, right, self.height - top)))

        def entries(**values):
            return DictionaryObject({NameObject(f"/{key}"): value for key, value in values.items()})

        for page in writer.pages:
            page.rotation = self._rotate
        if viewports:
            writer.pages[0][NameObject("/VP")] = ArrayObject(
                entries(BBox=rect(*box), Measure=entries(X=ArrayObject([entries(C=FloatObject(factor))])))
                for box, factor in viewports
            )
        for box, words in lettering:
            own = {"T": TextStringObject("AutoCAD SHX Text"), "Contents": TextStringObject(words)}
            writer.add_annotation(0, entries(Subtype=NameObject("/Square"), Rect=rect(*box), **own))
        buffer = io.BytesIO()
        writer.write(buffer)
        return buffer.getvalue()

    def opened(self, **more):
        return open_plans(self.pdf(**more), "plans.pdf")


def label(drawing, x, y, *lines, angle=0):
    for at, words in enumerate(lines):
        across, down = {0: (0, 11), 90: (11, 0), 180: (0, -11)}[angle]
        drawing.text(x + across * at, y + down * at, words, 9, align=0.5, angle=angle)


CERTIFIED_ASSEMBLIES = [
    ["pitched roof: Cathedral Ceiling (no attic)", "2,300", "0.0", "50.0", "0.019", "44"],
    ['Main Wall: Wood Frame, 16" o.c.', "2,127", "20.0", "3.0", "0.049", "81"],
    ["Most Windows: Wood Frame", "470", "", "", "0.280", "132"],
    ["Basement: Solid Concrete or Masonry", "1,150", "18.0", "0.0", "0.048", "55"],
]


def certificate(result, rows=CERTIFIED_ASSEMBLIES):
    drawing = Drawing(612, 792)
    drawing.text(100, 50, "Generated by REScheck-Web Software", 16)
    drawing.text(100, 75, "Compliance Certificate", 24)
    entries = {
        "Energy Code:": "2009 IECC",
        "Conditioned Floor Area:": "4,090 ft2",
        "Glazing Area": "14%",
        "Climate Zone:": "6 (7429 HDD)",
    }
    for at, (name, value) in enumerate(entries.items()):
        drawing.text(36, 130 + 12 * at, name, 9)
        drawing.text(160, 130 + 12 * at, value, 9)
    drawing.text(40, 260, f"Compliance: {result} using UA trade-off", 10)
    for x, words in ((40, "Compliance: 0.7% Better Than Code"), (220, "Maximum UA: 458"), (320, "Your UA: 455")):
        drawing.text(x, 280, words)
    drawing.text(36, 320, "Envelope Assemblies", 14)
    drawing.fill((36, 330), (580, 330), (580, 365), (36, 365), grey=0.6)
    drawing.text(190, 350, "Assembly", align=0.5)
    ends = (409, 455, 501, 544, 574)
    for x, header in zip(
        ends, ("Gross Area|or|Perimeter", "Cavity|R-Value", "Cont.|R-Value", "U-Factor", "UA"), strict=True
    ):
        label(drawing, x - 15, 355.5 - 5.5 * len(header.split("|")), *header.split("|"))
    for row, (name, *figures) in enumerate(rows):
        drawing.text(38, 380 + 16 * row, name)
        for x, figure in zip(ends, figures, strict=True):
            drawing.text(x, 380 + 16 * row, figure, align=1)
    drawing.text(48, 438, "Wall height: 9.0'")
    return drawing
