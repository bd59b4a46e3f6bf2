import pytest

from plancheck.buildings.model import EXISTS
from plancheck.law.library import Library
from plancheck.projects import Choice, open_project


@pytest.fixture
def building(tmp_path):
    """The building that a drawing gives, with any other files."""

    def read(drawing, *others, **more):
        (tmp_path / "plans.pdf").write_bytes(drawing.pdf(**more))
        return open_project([tmp_path / "plans.pdf", *others], Choice(), Library())[1]

    return read


@pytest.fixture
def stated():
    """The facts of a kind's elements as they are written, all of which must be proposals."""

    def facts(building, kind):
        elements = building.elements.get(kind, ())
        assert all(element.proposals.keys() - {EXISTS} == element.facts.keys() for element in elements)
        return {element.id: {name: str(text) for name, text in element.stated.items()} for element in elements}

    return facts
