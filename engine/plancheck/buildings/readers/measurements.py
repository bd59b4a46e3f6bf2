"""The `measured` section of a building file, which gives an answer the place on a sheet where it was taken."""

import re

from plancheck.buildings.draft import Draft
from plancheck.documents.forms import Form, Scalar
from plancheck.documents.nodes import Text
from plancheck.errors import Refusal


class PlaceForm(Form):
    file: Scalar
    page: Scalar
    box: list[Scalar]

    def place(self, what: str) -> tuple[int, tuple[float, float, float, float]]:
        figures = (*self.box, self.page)
        if len(self.box) != 4 or not all(re.fullmatch(r"-?[0-9]{1,6}(\.[0-9]+)?", text) for text in figures):
            raise Refusal(f"{what} needs a page and four figures.", "Give its box as [left, top, right, bottom].")
        (left, right), (top, bottom) = (sorted(map(float, self.box[start::2])) for start in (0, 1))
        return int(float(self.page)), (left, top, right, bottom)


class MeasurementForm(PlaceForm):
    kind: Scalar
    element: Scalar
    fact: Scalar
    value: Scalar
    sheet: Scalar | None = None


def place_measurement(draft: Draft, form: MeasurementForm) -> None:
    """An answer that has since been changed was not measured there."""
    from plancheck.buildings.readers.drawings.shapes import Box
    from plancheck.buildings.readers.drawings.sources import source_at

    page, box = form.place("A measurement")
    source = source_at(str(form.file), form.sheet or "", page, Box(*box))
    for element in draft.elements:
        if (element.kind, element.id, element.facts.get(form.fact)) == (form.kind, form.element, form.value):
            element.facts[form.fact] = Text(form.value, source._replace(detail=f"measured on {source.detail}"))
