"""Lets the rules say which of two site values is the stricter, where the vocabulary does not."""

from dataclasses import replace

from plancheck.buildings.model import Building
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.law.model import Law

_BURDENS = {outcome: burden for burden, outcome in enumerate(reversed(Outcome))}


def with_disputes_settled(law: Law, building: Building) -> Building:
    """Use whichever site value is harder on this building.

    If each is harder under some rule, leave the facts unknown.
    """
    if not building.site_disputes:
        return building
    [imposed] = building.elements["site"]
    names = {dispute.name for dispute in building.site_disputes}
    own = replace(imposed, unconfirmed=imposed.unconfirmed - names)
    for dispute in building.site_disputes:
        own = own.with_fact(dispute.name, dispute.own, dispute.stated)
    pairs = list(zip(_burdens(law, building.with_element(own)), _burdens(law, building), strict=True))
    if not any(mine > theirs for mine, theirs in pairs):
        site, verdict = imposed, "It asks no more of this building, and is not used."
    elif not any(mine < theirs for mine, theirs in pairs):
        site, verdict = own, "It asks more of this building, and is used."
    else:
        facts = {name: cell for name, cell in own.facts.items() if name not in names}
        site = replace(own, facts=facts, stated={n: own.stated[n] for n in facts}, undecided=own.undecided | names)
        verdict = "Each asks more under some clause, so the fact is unknown until they agree."
    notes = (
        f"The building's {item.name} of {item.stated} ({item.stated.source}) differs from {item.imposed}. {verdict}"
        for item in building.site_disputes
    )
    return replace(building.with_element(site), notes=(*building.notes, *notes), site_disputes=())


def _burdens(law: Law, building: Building) -> list[int]:
    evaluation = Evaluation(law, building)
    duties = (cell for item in law.obligations for cell in evaluation.column(item.applies, item.kind).cells)
    return [
        *(_BURDENS[outcome] for rule in law.rules for outcome in evaluation.outcomes(rule)),
        *((cell is not False) + (cell is True) for cell in duties),
    ]
