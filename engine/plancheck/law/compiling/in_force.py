"""Joins a jurisdiction's law on one day with any further packs."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from plancheck.errors import Problems, refuse
from plancheck.expressions.types import Cell
from plancheck.law.compiling.compiler import compile_law
from plancheck.law.dependencies import rule_digest
from plancheck.law.jurisdictions import Jurisdiction, SiteValue
from plancheck.law.model import Law
from plancheck.law.text.provisions import PackText
from plancheck.law.vocabulary import Vocabulary


def resolve(packs: Sequence[PackText], jurisdiction: Jurisdiction | None, day: date | None, shared: Vocabulary) -> Law:
    adoptions = jurisdiction.adoptions_on(day) if jurisdiction and day else []
    in_force = {adoption.text.pack.id: adoption.amended(day) for adoption in adoptions if day}
    for text in packs:
        twin = in_force.setdefault(text.pack.id, text)
        if twin.pack.digest != text.pack.digest:
            cause = f"Another pack, at {twin.pack.source}, is also called '{text.pack.id}'."
            raise refuse(text.pack.source, cause, "Rename one.")
    law = compile_law(list(in_force.values()), shared, jurisdiction.vocabulary if jurisdiction else Vocabulary())
    if jurisdiction is None or day is None:
        return law
    place = jurisdiction.place
    notes = [adoption.caveat for adoption in adoptions if adoption.caveat]
    notes += [
        f"No date is known from which {adoption.text.pack.id} is in force in {place.name}; it is applied on any date."
        for adoption in adoptions
        if adoption.period.since is None
    ]
    notes += [
        f"{adoption.text.pack.id} is not applied on {day}: {place.name} adopts it {adoption.period}."
        for adoption in jurisdiction.adoptions
        if adoption.text.pack.id not in in_force
    ]
    rules = {rule.key: rule for rule in law.rules}
    recorded = [entry for entry in jurisdiction.confirmations if entry.rule in rules]
    confirmed = {entry.rule: entry for entry in recorded if entry.digest == rule_digest(law, rules[entry.rule])}
    notes += [
        f"The confirmation of {key} has lapsed: the rule, or something that it rests on, has changed."
        for key in dict.fromkeys(entry.rule for entry in recorded)
        if key not in confirmed
    ]
    return replace(
        law,
        place=place,
        date=day,
        omissions=law.omissions + jurisdiction.omissions,
        site_values=_site_values(jurisdiction, day, law.vocabulary),
        confirmed=confirmed,
        deletions=tuple(deletion for adoption in adoptions for deletion in adoption.deletions(day)),
        notes=tuple(notes),
    )


def _site_values(jurisdiction: Jurisdiction, day: date, vocabulary: Vocabulary) -> dict[str, tuple[Cell, SiteValue]]:
    values = {}
    problems = Problems()
    for value in jurisdiction.site_values:
        if value.period.holds(day):
            with problems.gathering(value.text.source):
                fact = vocabulary.fact("site", value.name)
                values[fact.name] = (fact.read(value.text), value)
    problems.raise_any()
    return values
