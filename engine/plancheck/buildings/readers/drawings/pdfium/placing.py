"""Where things lie on a page as it is displayed: in points from its top left, after any rotation."""

import ctypes
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdf

DEEPEST_FORM = 12


class Matrix(NamedTuple):
    a: float
    b: float
    c: float
    d: float
    e: float
    f: float

    def point(self, x: float, y: float) -> tuple[float, float]:
        return self.a * x + self.c * y + self.e, self.b * x + self.d * y + self.f

    def step(self, x: float, y: float) -> tuple[float, float]:
        return self.a * x + self.c * y, self.b * x + self.d * y

    def box(self, left: float, bottom: float, right: float, top: float) -> list[float]:
        xs, ys = zip(*(self.point(x, y) for x in (left, right) for y in (bottom, top)), strict=True)
        return [min(xs), min(ys), max(xs), max(ys)]

    def after(self, inner: Any) -> "Matrix":
        return Matrix(*self.step(inner.a, inner.b), *self.step(inner.c, inner.d), *self.point(inner.e, inner.f))


def display_matrix(page: Any) -> Matrix:
    left, bottom, right, top = page.get_bbox()
    return {
        0: Matrix(1, 0, 0, -1, -left, top),
        90: Matrix(0, 1, 1, 0, -bottom, -left),
        180: Matrix(-1, 0, 0, 1, right, -bottom),
        270: Matrix(0, -1, -1, 0, top, right),
    }[page.get_rotation()]


def objects(page: Any, wanted: int) -> Iterator[tuple[Any, Matrix]]:
    """Each object of one type, in forms too, with the matrix that displays it."""
    own = pdf.FS_MATRIX()

    def walk(members: Iterator[Any], outer: Matrix, depth: int) -> Iterator[tuple[Any, Matrix]]:
        for member in members:
            sort = pdf.FPDFPageObj_GetType(member)
            if sort in (wanted, pdf.FPDF_PAGEOBJ_FORM) and pdf.FPDFPageObj_GetMatrix(member, ctypes.byref(own)):
                if sort == wanted:
                    yield member, outer.after(own)
                elif depth < DEEPEST_FORM:
                    yield from walk(_in_form(member), outer.after(own), depth + 1)

    top = (pdf.FPDFPage_GetObject(page.raw, at) for at in range(pdf.FPDFPage_CountObjects(page)))
    return walk(top, display_matrix(page), 0)


def _in_form(form: Any) -> Iterator[Any]:
    return (pdf.FPDFFormObj_GetObject(form, at) for at in range(pdf.FPDFFormObj_CountObjects(form)))
