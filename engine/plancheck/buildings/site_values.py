"""Sets a jurisdiction's site values beside the building's own."""

from dataclasses import replace

from plancheck.buildings.model import Building
from plancheck.documents.nodes import Text
from plancheck.expressions.operations import equal
from plancheck.packs.law import Law


def with_site_values(building: Building, law: Law) -> Building:
    [site] = building.elements["site"]
    notes = []
    for name, (cell, value) in law.site_values.items():
        fact = law.vocabulary.kinds["site"][name]
        if name in site.facts:
            own, stated = site.facts[name], site.stated[name]
            ordered = fact.stricter and fact.type.sort == "number"
            if equal(own, cell) or (ordered and (own > cell) == (fact.stricter == "higher")):
                continue
            relation = "is laxer than" if ordered else "differs from, and may be laxer than,"
            notes.append(
                f"The building's {name} of {stated} ({stated.source}) {relation} "
                f"the {value.text} set by {value.by}. The jurisdiction's value is used."
            )
        site = site.with_fact(name, cell, Text(value.text, value.text.source._replace(detail=value.by)))
        if value.unconfirmed:
            site.unconfirmed |= {name}
    return replace(building.with_element(site), notes=(*building.notes, *notes))
