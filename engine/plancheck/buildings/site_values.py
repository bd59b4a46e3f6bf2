"""Sets a jurisdiction's or a climate table's site values beside the building's own."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from plancheck.buildings.model import Building, SiteDispute
from plancheck.documents.nodes import Text
from plancheck.expressions import tree
from plancheck.expressions.operations import equal
from plancheck.expressions.possibilities import outcomes_of, possible
from plancheck.expressions.types import Cell
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.law.vocabulary import Vocabulary


class Imposed(NamedTuple):
    cell: Cell
    text: Text
    by: str
    unconfirmed: bool = False


def with_site_values(building: Building, law: Law) -> Building:
    values = {
        name: Imposed(cell, Text(value.text, value.text.source._replace(detail=value.by)), value.by, value.unconfirmed)
        for name, (cell, value) in law.site_values.items()
    }
    return with_imposed(building, values, law.vocabulary, "The jurisdiction's")


def with_imposed(building: Building, values: Mapping[str, Imposed], vocabulary: Vocabulary, whose: str) -> Building:
    """Add an authority's site values.

    The building's own is kept if it is at least as strict. If nothing says which is stricter, a dispute is recorded.
    """
    [site] = building.elements["site"]
    notes, site_disputes = [], {dispute.name: dispute for dispute in building.site_disputes}
    for name, value in values.items():
        fact = vocabulary.kinds["site"][name]
        if name in site.facts:
            own, stated = site.facts[name], site.stated[name]
            ordered = fact.stricter and fact.type.sort == "number"
            stricter = _stricter(fact, own, value.cell) if ordered else value.cell
            if equal(own, stricter):
                continue
            imposed = f"the {value.text} set by {value.by}"
            if not equal(stricter, value.cell):
                notes.append(
                    f"The building's {name} of {stated} ({stated.source}) is taken as no laxer than {imposed}."
                )
                value = value._replace(cell=stricter, text=Text(fact.type.show(stricter, digits=12), stated.source))
            elif ordered:
                own_words = f"The building's {name} of {stated} ({stated.source})"
                notes.append(f"{own_words} is laxer than {imposed}. {whose} value is used.")
            else:
                site_disputes[name] = site_disputes.get(name, SiteDispute(name, own, stated, ""))._replace(
                    imposed=imposed
                )
        site = site.with_fact(name, value.cell, value.text)
        if value.unconfirmed:
            site.unconfirmed |= {name}
    return replace(
        building.with_element(site), notes=(*building.notes, *notes), site_disputes=tuple(site_disputes.values())
    )


def _stricter(fact: Declaration, first: Cell, second: Cell) -> Cell:
    """The stricter of two values, either of which may be a range."""
    found = outcomes_of(tree.Call("max" if fact.stricter == "higher" else "min"), possible(first), possible(second))
    return found if len(found) > 1 else next(iter(found))
