"""The values that rules read in place of a fact: those that supply it, and those that adjust it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from plancheck.documents.forms import validate
from plancheck.errors import Problems, Refusal, quoted, suggest
from plancheck.law.amending.targets import ADJUSTED
from plancheck.law.declarations import Declaration
from plancheck.law.own_names import fact_meant, is_newly_shipped
from plancheck.law.text.forms import ValueForm
from plancheck.law.text.law_files import written_by_user
from plancheck.law.text.provisions import PackText, Provision
from plancheck.law.vocabulary import Vocabulary
from plancheck.quantities.units import read_unit


class StandIn(NamedTuple):
    text: PackText
    provision: Provision

    @property
    def key(self) -> str:
        return self.text.key_of(self.provision)


Values = Iterable[tuple[PackText, Provision]]
StandIns = dict[tuple[str, str], StandIn]
"""By the kind and the name of the fact."""


def find_suppliers(values: Values, vocabulary: Vocabulary, problems: Problems) -> StandIns:
    """A value that goes with a deleted clause supplies nothing, and the building states the fact again."""
    suppliers: StandIns = {}
    for text, provision in (entry for entry in values if not (entry[1].unsettled and entry[1].unsettled.deleted)):
        kind, _, name = (provision.former_name or provision.name).partition(".")
        with problems.gathering(provision.source, name):
            if fact := _supplied_fact(provision, kind, name, vocabulary):
                if rival := suppliers.get((kind, fact.name)):
                    cause = (
                        f"{text.pack.id} and {rival.text.pack.id} (at {rival.provision.source}) both supply this fact."
                    )
                    raise Refusal(cause, "Check with one of the two packs at a time.")
                suppliers[kind, fact.name] = StandIn(text, provision)
    return suppliers


def _supplied_fact(provision: Provision, kind: str, name: str, vocabulary: Vocabulary) -> Declaration | None:
    by_user, facts = written_by_user(provision.source), vocabulary.kinds.get(kind, {})
    fact = facts.get(fact_meant(vocabulary, kind, name, provision.source))
    if fact is None and "supplies_fact" not in provision.fields:
        return None
    form = validate(ValueForm, provision.fields)
    fits = fact and not (form.unit and read_unit(form.unit).dimension != fact.type.dimension)
    if form.supplies_fact and not fits:
        raise Refusal(f"A {kind} has no fact of this name and type to supply.", "Correct the name or the unit.")
    if fact is None or not fits:
        return None
    # If one was written before the other was shipped, they may share a name by chance.
    unrelated = is_newly_shipped(fact) if by_user else written_by_user(fact.source) and is_newly_shipped(provision)
    return fact if form.supplies_fact or not unrelated else None


def find_adjusters(values: Values, vocabulary: Vocabulary, problems: Problems) -> StandIns:
    adjusters: StandIns = {}
    for text, provision in (entry for entry in values if entry[1].adjusts):
        kind, name = provision.name.partition(".")[0], provision.adjusts
        name = fact_meant(vocabulary, kind, name, provision.source)
        facts = vocabulary.kinds.get(kind, {})
        if name not in facts or facts[name].type.sort == "reference":
            remedy = suggest(name, facts, "To change a value, use 'replace'.")
            problems.add(provision.source, f"{quoted(name)} is not a fact of a {kind} that can be adjusted.", remedy)
        elif rival := adjusters.get((kind, name)):
            problems.add(provision.source, f"This fact is also adjusted at {rival.provision.source}.", "Keep one.")
        else:
            adjusters[kind, name] = StandIn(text, provision)
    for (kind, name), (text, provision) in list(adjusters.items()):
        # A fact that falls back on the adjusted one would otherwise escape the adjustment.
        for fact in (fact for fact in vocabulary.kinds[kind].values() if fact.same_as == name):
            twin = replace(provision, name=f"{kind}.{ADJUSTED}{fact.name}")
            adjusters.setdefault((kind, fact.name), StandIn(text, twin))
    return adjusters
