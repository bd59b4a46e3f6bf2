"""A pack as a jurisdiction adopts it, with the changes made there and in the jurisdictions above."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from plancheck.errors import Source
from plancheck.law.amending.amendments import Amendment
from plancheck.law.amending.applying import amend
from plancheck.law.amending.corrections import local_wording
from plancheck.law.amending.editions import Renumbering, check_renumbering, renumbered
from plancheck.law.amending.targets import check_targets
from plancheck.law.periods import Period
from plancheck.law.text.provisions import PackText


@dataclass(frozen=True, eq=False)
class LocalChanges:
    """One jurisdiction's changes. Its amendments name clauses by their new numbers."""

    depth: int
    """How many jurisdictions stand above it."""
    owner: str
    by: str
    renumbering: Renumbering
    amendments: tuple[Amendment, ...]


@dataclass(frozen=True)
class Adoption:
    text: PackText
    period: Period
    layers: tuple[LocalChanges, ...]
    """The changes of each jurisdiction, a parent's before its child's."""
    caveat: str
    source: Source
    only_if_named: bool = False
    """The pack is not adopted here. Its amendments apply only when a project names the pack itself."""

    @property
    def amendments(self) -> list[Amendment]:
        return [amendment for layer in self.layers for amendment in layer.amendments]

    def under(self, parent: "Adoption") -> "Adoption":
        period = Period(self.period.since or parent.period.since, self.period.until or parent.period.until)
        caveat = self.caveat or ("" if self.period.since else parent.caveat)
        # A file of corrections may be older than its parent's adoption of the pack, and must not repeal that.
        only_if_named = self.only_if_named and parent.only_if_named
        return Adoption(self.text, period, parent.layers + self.layers, caveat, self.source, only_if_named)

    def check(self) -> None:
        numberings = [self.text]
        for layer in (layer for layer in self.layers if layer.renumbering):
            check_renumbering(numberings[-1], layer.renumbering)
            numberings.append(renumbered(numberings[-1], layer.renumbering))
        check_targets([text.provisions for text in numberings], self.amendments)


def amended(text: PackText, adoptions: Sequence[Adoption], day: date) -> PackText:
    """The pack as amended on that day.

    A code may span several packs, so a `not_encoded` clause is marked in each of them.
    """
    same_code = [item for item in adoptions if item.text.pack.cite("").work == text.pack.cite("").work]
    own = [layer for item in same_code if item.text.pack.id == text.pack.id for layer in item.layers]
    others = [layer for item in same_code if item.text.pack.id != text.pack.id for layer in item.layers]
    layers = {layer.depth: layer for layer in own}
    for layer in others:
        if marks := tuple(item for item in layer.amendments if item.action == "not_encoded" and item.clauses):
            mine = layers.get(layer.depth) or replace(layer, amendments=())
            layers[layer.depth] = replace(mine, amendments=mine.amendments + marks)
    original = text
    for _, layer in sorted(layers.items()):
        in_force = [item for item in layer.amendments if item.period.holds(day) and _still_fits(item, original, text)]
        text = amend(renumbered(text, layer.renumbering, layer.by), in_force)
    return text


def with_used_amended(text: PackText, adoptions: Sequence[Adoption], day: date) -> PackText:
    """A pack that only lends its values and tables is amended too."""
    used = (with_used_amended(amended(other, adoptions, day), adoptions, day) for other in text.uses)
    return replace(text, uses=tuple(used)) if text.uses else text


def _still_fits(amendment: Amendment, original: PackText, text: PackText) -> bool:
    wording = amendment.in_place_of
    return not wording or wording == local_wording(original, text, amendment.target, amendment.changes)
