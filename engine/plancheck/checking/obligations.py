"""The submittals, designs, tests and inspections that a project triggers."""

from collections.abc import Sequence
from dataclasses import dataclass

from plancheck.checking.chaining import Implication, fired
from plancheck.checking.findings import gap_name
from plancheck.checking.parts import Point
from plancheck.checking.tracing import Basis, Gap, Tracer
from plancheck.expressions.types import UNKNOWN
from plancheck.law.citations import Citation
from plancheck.law.dependencies import confirmation_key, dependencies
from plancheck.law.model import Law, Obligation
from plancheck.law.set_words import Category


@dataclass(frozen=True)
class Link:
    id: str
    title: str
    citation: Citation


@dataclass(frozen=True)
class TriggeredObligation:
    pack: str
    id: str
    title: str
    category: Category
    required: bool
    """False if it only may be required, because it hangs on something unknown."""
    provisional: bool
    chain: tuple[Link, ...]
    """From the first cause to this obligation."""
    kind: str
    elements: tuple[str, ...]
    """The labels of those that trigger it."""
    gaps: tuple[Gap, ...]

    @property
    def citation(self) -> Citation:
        return self.chain[-1].citation

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(gap_name(gap, "", "") for gap in self.gaps)


def triggered(tracer: Tracer) -> list[TriggeredObligation]:
    """Numbers, negation and unknowns are settled first; the chaining sees only tags."""
    law = tracer.evaluation.law
    obligations = law.obligations
    if not obligations:
        return []
    implications = tuple(
        Implication((f"own {at}", *(f"tag {tag}" for tag in item.after)), tuple(f"tag {tag}" for tag in item.raises))
        for at, item in enumerate(obligations)
    )
    cells = [tracer.evaluation.column(item.applies, item.kind).cells for item in obligations]
    certain = fired(implications, (f"own {at}" for at, own in enumerate(cells) if True in own))
    possible = fired(implications, (f"own {at}" for at, own in enumerate(cells) if own.count(False) < len(own)))
    chains = _chains(obligations, possible) | _chains(obligations, certain)

    def triggers(at: int) -> list[Point]:
        item, sure = obligations[at], True in cells[at]
        return [
            Point(item.applies, item.kind, position)
            for position, cell in enumerate(cells[at])
            if cell is True or (cell is not False and not sure)
        ]

    result = []
    for at in sorted(possible):
        item, chain = obligations[at], chains[at]
        unknown = (point for link in chain for point in triggers(link) if tracer.cell(point) is UNKNOWN)
        basis = Basis.of(map(tracer.basis, [*unknown, *(triggers(link)[0] for link in chain)]))
        unchecked = [obligations[link] for link in chain if confirmation_key(obligations[link]) not in law.confirmed]
        result.append(
            TriggeredObligation(
                item.pack,
                item.id,
                item.title,
                item.category,
                required=at in certain,
                provisional=any(own.unconfirmed for own in unchecked)
                or (basis.unconfirmed_law and _reads_doubts(law, unchecked)),
                chain=tuple(Link(obligations[n].id, obligations[n].title, obligations[n].citation) for n in chain),
                kind=item.kind,
                elements=tuple(tracer.element(point).label for point in triggers(at)),
                gaps=basis.gaps,
            )
        )
    return result


def _reads_doubts(law: Law, obligations: Sequence[Obligation]) -> bool:
    return dependencies(law, (each.applies for each in obligations)).unconfirmed


def _chains(obligations: Sequence[Obligation], active: set[int]) -> dict[int, tuple[int, ...]]:
    """For each active obligation, a shortest line of causes that ends in it."""
    chains: dict[int, tuple[int, ...]] = {}
    raised: dict[str, tuple[int, ...]] = {}
    while ready := [at for at in sorted(active - chains.keys()) if raised.keys() >= set(obligations[at].after)]:
        for at in ready:
            chains[at] = (*dict.fromkeys(link for tag in obligations[at].after for link in raised[tag]), at)
        for at in ready:
            for tag in obligations[at].raises:
                raised.setdefault(tag, chains[at])
    return chains
