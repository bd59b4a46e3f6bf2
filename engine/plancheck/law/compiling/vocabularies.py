"""Gathers the facts of the packs and jurisdictions in force."""

from collections.abc import Iterable, Sequence
from functools import reduce

from plancheck.law.own_names import with_own_facts
from plancheck.law.text.law_files import written_by_user
from plancheck.law.text.provisions import PackText
from plancheck.law.vocabulary import Vocabulary, merge_agreeing


def whole_vocabulary(shared: Vocabulary, texts: Iterable[PackText], local: Sequence[Vocabulary]) -> Vocabulary:
    """`shared` is the shipped vocabulary, and `local` those of the jurisdiction and its parents."""
    shipped_packs, own_packs = [], []
    for text in texts:
        edition: PackText | None = text
        if written_by_user(text.pack.source):
            own_packs.append(text.vocabulary)
        while edition and written_by_user(edition.pack.source):
            edition = edition.base
        shipped_packs += [edition.vocabulary] if edition else []
    own_places = [place for place in local if any(written_by_user(fact.source) for fact in place.declarations())]
    shipped_places = [place for place in local if place not in own_places]
    shipped = reduce(Vocabulary.overlaid, (merge_agreeing(shipped_packs), *shipped_places), shared)
    return with_own_facts(shipped, reduce(Vocabulary.overlaid, own_places, merge_agreeing(own_packs)))
