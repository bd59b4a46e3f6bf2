"""A drafter's pen for the example plans. Places on a sheet are in points from its top left."""

import math

from reportlab.pdfgen.canvas import Canvas

WIDTH, HEIGHT = 36 * 72, 24 * 72
_EIGHTHS = ["", " 1/8", " 1/4", " 3/8", " 1/2", " 5/8", " 3/4", " 7/8"]


def feet(inches):
    whole, eighths = divmod(round(inches * 8), 8)
    return f"{whole // 12}'-{whole % 12}{_EIGHTHS[eighths]}\""


class Pen:
    """Draws in inches of building from `origin`, or with the default scale, in points of paper."""

    def __init__(self, canvas: Canvas, origin=(0, 0), scale=1.0):
        self.canvas, self.origin, self.scale = canvas, origin, scale

    def view(self, origin, scale):
        return Pen(self.canvas, origin, scale)

    def at(self, x, y):
        return self.origin[0] + x * self.scale, HEIGHT - self.origin[1] - y * self.scale

    def line(self, *points, weight=0.6, fill=None, dashed=False):
        canvas, path = self.canvas, self.canvas.beginPath()
        for at, point in enumerate(points):
            (path.lineTo if at else path.moveTo)(*self.at(*point))
        if fill is not None:
            path.close()
        canvas.saveState()
        canvas.setLineWidth(weight)
        canvas.setDash([8, 5] if dashed else [])
        canvas.setFillGray(fill or 0)
        canvas.drawPath(path, stroke=weight > 0, fill=fill is not None)
        canvas.restoreState()

    def box(self, left, top, right, bottom, **style):
        self.line((left, top), (right, top), (right, bottom), (left, bottom), (left, top), **style)

    def circle(self, x, y, radius):
        self.canvas.setLineWidth(0.6)
        self.canvas.circle(*self.at(x, y), radius)

    def text(self, x, y, words, size=12, align=0.0, bold=False, angle=0):
        canvas, font = self.canvas, "Helvetica-Bold" if bold else "Helvetica"
        canvas.saveState()
        canvas.translate(*self.at(x, y))
        canvas.rotate(angle)
        canvas.setFont(font, size)
        for at, line in enumerate(words.split("\n")):
            canvas.drawString(-align * canvas.stringWidth(line, font, size), -1.35 * size * at, line)
        canvas.restoreState()

    def dimension(self, start, end, reach=0):
        """Level or upright. `reach` is how far its witness lines run back to the building."""
        span, tick = math.dist(start, end), 4 / self.scale
        is_level = start[1] == end[1]
        self.line(start, end, weight=0.4)
        for x, y in (start, end):
            past = math.copysign(1.5 * tick, reach)
            ends = [(x, y - past), (x, y + reach)] if is_level else [(x - past, y), (x + reach, y)]
            self.line(*ends, weight=0.4)
            self.line((x - tick, y + tick), (x + tick, y - tick), weight=1.3)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        self.text(x - tick * (not is_level), y - tick * is_level, feet(span), 12, 0.5, angle=0 if is_level else 90)

    def note(self, x, y, words, target):
        self.text(x, y, words, 13)
        self.line((x - 5 / self.scale, y - 4 / self.scale), target, weight=0.4)

    def title(self, x, y, words, scale):
        self.text(x, y, words, 22, bold=True)
        self.line((x, y + 7), (x + 380, y + 7), weight=1.6)
        self.text(x, y + 25, f"SCALE: {scale}", 13)

    def table(self, left, top, title, widths, rows):
        pitch, right = 28, left + sum(widths)
        bottom = top + pitch * (len(rows) + 1)
        self.box(left, top - 8, right, bottom, weight=1.4)
        self.text((left + right) / 2, top + 17, title, 18, 0.5, bold=True)
        edges = [left + sum(widths[:at]) for at in range(len(widths))]
        for x in edges[1:]:
            self.line((x, top + pitch), (x, bottom))
        for at, row in enumerate(rows, 1):
            self.line((left, top + at * pitch), (right, top + at * pitch))
            for x, cell in zip(edges, row, strict=True):
                self.text(x + 8, top + at * pitch + 19, cell, 12, bold=at == 1)
