"""What the law in force keeps of its jurisdiction."""

from dataclasses import dataclass

from plancheck.documents.nodes import Text
from plancheck.law.periods import Period


@dataclass(frozen=True)
class Place:
    """What a report says of its jurisdiction."""

    id: str
    name: str
    about: str
    letterhead: tuple[str, ...]
    digest: str
    file: str


@dataclass(frozen=True)
class SiteValue:
    name: Text
    text: Text
    by: str
    period: Period
    unconfirmed: bool
    in_place_of: str = ""
    """The figure that it corrects or confirms. It holds only while that is the one inherited."""
