"""Reads amendments and the periods in which they hold."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Any, get_args

from plancheck.documents.forms import keys_of, validate
from plancheck.documents.nodes import Section, Text
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems, Refusal, Source, quoted, refuse
from plancheck.law.citations import Ordinance
from plancheck.law.text.forms import AmendmentForm, PeriodForm
from plancheck.law.text.provisions import Action

_OWN_KEYS = keys_of(AmendmentForm)


@dataclass(frozen=True)
class Period:
    since: date | None = None
    until: date | None = None

    @staticmethod
    def of(form: PeriodForm, source: Source) -> "Period":
        if form.since and form.until and form.until < form.since:
            raise refuse(source, f"'until' ({form.until}) is before 'from' ({form.since}).", "Correct the dates.")
        return Period(form.since, form.until)

    def holds(self, day: date) -> bool:
        return (self.since or date.min) <= day <= (self.until or date.max)

    def __str__(self) -> str:
        ends = [f"{word} {day}" for word, day in (("from", self.since), ("until", self.until)) if day]
        return " ".join(ends) or "on any date"


@dataclass(frozen=True, eq=False)
class Amendment:
    action: Action
    target: Text
    changes: Section
    row: object
    exceptions: tuple[Text, ...]
    by: str | None
    period: Period
    source: Source

    @property
    def ordinances(self) -> tuple[Ordinance, ...]:
        return (Ordinance(self.by, self.period.since),) if self.by else ()


def read_amendments(sections: Iterable[Section], local: bool) -> list[Amendment]:
    """One amendment for each target. A jurisdiction's (`local`) name their ordinance; an edition's have no dates."""
    amendments = []
    problems = Problems()
    for section in sections:
        with problems.gathering(section.source):
            amendments += _read(section, local)
    problems.raise_any()
    return amendments


def _read(section: Section, local: bool) -> list[Amendment]:
    own = [key for key in section if plain_name(key) in _OWN_KEYS]
    changes = section.without(*own, *(key for key, value in section.items() if value is None))
    form = validate(AmendmentForm, section.without(*changes))
    changes = Section(section.source, ((_plain_key(key), value) for key, value in changes.items()))
    actions = [(action, targets) for action in get_args(Action) if (targets := getattr(form, action))]
    if len(actions) != 1:
        raise Refusal("An amendment needs exactly one of replace, delete and add.", "Give one.")
    if local and not form.by:
        raise Refusal("The amendment does not name its ordinance.", "Add 'by'.")
    if not local and (form.since or form.until):
        raise Refusal("An edition's differences have no dates.", "Date the adoption in a jurisdiction.")
    [(action, targets)] = actions
    if action == "replace" and not (changes or form.row or form.also_unless):
        raise Refusal("The amendment changes nothing.", "Give the keys that change.")
    if action == "delete" or form.row:
        for key in changes.without("note", "evidence"):
            raise Refusal(f"{quoted(key)} has no meaning in this amendment.", "Make it an amendment of its own.")
    by, period = str(form.by) if form.by else None, Period.of(form, section.source)
    exceptions = tuple(form.also_unless)
    return [Amendment(action, target, changes, form.row, exceptions, by, period, section.source) for target in targets]


def _plain_key(key: Any) -> Text:
    return Text(plain_name(key), key.source)
