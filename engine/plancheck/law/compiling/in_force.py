"""Joins a jurisdiction's law on one day with any further packs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

from plancheck.errors import Problems, refuse
from plancheck.expressions.types import Cell
from plancheck.law.amending.adoptions import Adoption, amended, with_used_amended
from plancheck.law.amending.applying import left_out
from plancheck.law.checklists.compiling import with_checklist
from plancheck.law.compiling.compiler import compile_law
from plancheck.law.dependencies import as_rule, confirmation_key, law_dependencies, rule_digest
from plancheck.law.jurisdictions import Jurisdiction
from plancheck.law.model import NOT_APPLIED, Law, Obligation, Rule
from plancheck.law.own_names import fact_meant, renamed_facts
from plancheck.law.places import SiteValue
from plancheck.law.text.provisions import Omission, PackText
from plancheck.law.vocabulary import Vocabulary


def resolve(packs: Sequence[PackText], jurisdiction: Jurisdiction | None, day: date | None, shared: Vocabulary) -> Law:
    listed = jurisdiction.adoptions_on(day) if jurisdiction and day else []
    named = {text.pack.id for text in packs}
    adoptions = [each for each in listed if not each.only_if_named or each.text.pack.id in named]
    texts = {adoption.text.pack.id: adoption.text for adoption in adoptions}
    for text in packs:
        twin = texts.setdefault(text.pack.id, text)
        if twin.pack.digest != text.pack.digest:
            cause = f"Another pack, at {twin.pack.source}, is also called '{text.pack.id}'."
            raise refuse(text.pack.source, cause, "Rename one.")
    in_force = {
        pack: with_used_amended(amended(text, adoptions, day), listed, day) if day else text
        for pack, text in texts.items()
    }
    law = compile_law(list(in_force.values()), shared, jurisdiction.vocabularies if jurisdiction else ())
    law = replace(law, notes=_renamings(law, in_force.values()))
    parts = [part for text in in_force.values() for part in text.checklist]
    if jurisdiction is None or day is None:
        return with_checklist(law, parts)
    place = jurisdiction.place
    notes = [adoption.caveat for adoption in adoptions if adoption.caveat]
    notes += [
        f"No date is known from which {adoption.text.pack.id} is in force in {place.name}; it is applied on any date."
        for adoption in adoptions
        if adoption.period.since is None and not adoption.only_if_named
    ]
    notes += [
        f"{adoption.text.pack.id} {NOT_APPLIED} {day}: {place.name} adopts it {adoption.period}."
        for adoption in jurisdiction.adoptions
        if adoption.text.pack.id not in in_force and not adoption.only_if_named
    ]
    owners: list[Rule | Obligation] = [*law.rules, *law.obligations]
    rules = {confirmation_key(owner): as_rule(owner) for owner in owners}
    recorded = [entry for entry in jurisdiction.confirmations if entry.rule in rules]
    confirmed = {entry.rule: entry for entry in recorded if entry.digest == rule_digest(law, rules[entry.rule])}
    notes += [
        f"The confirmation of {key} has lapsed: the rule, or something that it rests on, has changed."
        for key in dict.fromkeys(entry.rule for entry in recorded)
        if key not in confirmed
    ]
    law = replace(
        law,
        place=place,
        date=day,
        omissions=(*law.omissions, *jurisdiction.omissions, *_not_encoded(adoptions, day)),
        site_values=_site_values(jurisdiction, day, law.vocabulary),
        confirmed=confirmed,
        deletions=tuple(deletion for text in in_force.values() for deletion in text.deletions),
        notes=(*notes, *law.notes),
    )
    return with_checklist(law, [*parts, *jurisdiction.checklist])


def _not_encoded(adoptions: Sequence[Adoption], day: date) -> Iterable[Omission]:
    layers = (layer for adoption in adoptions for layer in adoption.layers)
    marks = ((layer.owner, item) for layer in layers for item in layer.amendments if item.action == "not_encoded")
    return dict.fromkeys(left_out(item, owner) for owner, item in marks if item.period.holds(day))


def _renamings(law: Law, texts: Iterable[PackText]) -> tuple[str, ...]:
    provisions = (item for text in texts for item in text.provisions.values() if item.former_name)
    names = [(f"{item.sort} '{item.former_name}'", item.name) for item in provisions]
    renamed = renamed_facts(law.vocabulary)
    read = law_dependencies(law).facts if renamed else {}
    names += [(f"fact '{old}'", new) for (kind, old), new in renamed.items() if (kind, new) in read]
    return tuple(f"Your own {old} has the name of a shipped one, which is called '{new}' here." for old, new in names)


def _site_values(jurisdiction: Jurisdiction, day: date, vocabulary: Vocabulary) -> dict[str, tuple[Cell, SiteValue]]:
    values: dict[str, tuple[Cell, SiteValue]] = {}
    problems = Problems()
    for value in jurisdiction.site_values:
        if value.period.holds(day):
            with problems.gathering(value.text.source):
                fact = vocabulary.fact("site", fact_meant(vocabulary, "site", value.name, value.text.source))
                inherited = values.get(fact.name)
                if not value.in_place_of or (inherited and inherited[0] == fact.read(value.in_place_of)):
                    values[fact.name] = (fact.read(value.text), value)
    problems.raise_any()
    return values
