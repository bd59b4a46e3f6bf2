"""Works out what a jurisdiction has in force on a day."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Section, Text
from plancheck.errors import InputError, Problem, Problems, Source, refuse
from plancheck.law.amending.adoptions import Adoption, LocalChanges
from plancheck.law.amending.amendments import read_amendments
from plancheck.law.checklists.parts import ChecklistPart, parts_of
from plancheck.law.checklists.saved_comments import read_saved_comments
from plancheck.law.confirmations import Confirmation, read_confirmations
from plancheck.law.periods import Period
from plancheck.law.places import Place, SiteValue
from plancheck.law.text.jurisdiction_forms import JurisdictionForm, SiteValueForm
from plancheck.law.text.law_files import read_document
from plancheck.law.text.pack_reading import PackFinder, read_omission
from plancheck.law.text.provisions import Omission
from plancheck.law.text.vocabulary_reading import read_vocabulary
from plancheck.law.vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Jurisdiction:
    """A jurisdiction with all that it inherits."""

    place: Place
    path: Path
    parent: str | None
    vocabularies: tuple[Vocabulary, ...]
    """One for each jurisdiction, the outermost first."""
    adoptions: tuple[Adoption, ...]
    site_values: tuple[SiteValue, ...]
    """A later entry in force takes the place of an earlier one."""
    omissions: tuple[Omission, ...]
    confirmations: tuple[Confirmation, ...]
    source: Source
    checklist: tuple[ChecklistPart, ...] = ()

    def adoptions_on(self, day: date) -> list[Adoption]:
        in_force: dict[str, Adoption] = {}
        for adoption in (adoption for adoption in self.adoptions if adoption.period.holds(day)):
            pack = adoption.text.pack.id
            if pack in in_force:
                cause = f"{pack} is adopted here and at {in_force[pack].source}, both for {day}."
                raise refuse(adoption.source, cause, "Join them, or end one with 'until'.")
            in_force[pack] = adoption
        if in_force:
            return list(in_force.values())
        cause, remedy = f"Nothing is in force in {self.place.name} on {day}", "Check the permit date."
        problems = [
            Problem(a.source, f"{cause}: {a.text.pack.id} is adopted {a.period}.", remedy) for a in self.adoptions
        ]
        raise InputError(*problems or [Problem(self.source, f"{cause}.", "Adopt a pack, or name a parent.")])

    @property
    def periods(self) -> list[Period]:
        """The period of every adoption, site value and amendment."""
        periods = [adoption.period for adoption in self.adoptions] + [value.period for value in self.site_values]
        return periods + [amendment.period for adoption in self.adoptions for amendment in adoption.amendments]

    def dates(self) -> list[date]:
        """The days on which something comes into force."""
        return sorted({period.since for period in self.periods if period.since})


def read_jurisdiction(path: Path, find_pack: PackFinder, find_parent: Callable[[Text], Jurisdiction]) -> Jurisdiction:
    document = read_document(path)
    form = validate(JurisdictionForm, document.section)
    parent = find_parent(form.parent) if form.parent else None
    name, about = str(form.name), str(form.about or "").strip()
    digest = hashlib.sha256((parent.place.digest + document.digest).encode()).hexdigest() if parent else document.digest
    own_omissions = tuple(read_omission(str(form.jurisdiction), item) for item in form.not_encoded)
    return Jurisdiction(
        Place(
            str(form.jurisdiction), name, about, tuple(map(str, form.letterhead)), digest, form.jurisdiction.source.file
        ),
        path,
        parent.place.id if parent else None,
        (*(parent.vocabularies if parent else ()), read_vocabulary([form])),
        _adoptions(form, parent, find_pack),
        (*(parent.site_values if parent else ()), *_site_values(form)),
        (*(parent.omissions if parent else ()), *own_omissions),
        (*(parent.confirmations if parent else ()), *read_confirmations(path)),
        form.jurisdiction.source,
        (*(parent.checklist if parent else ()), *parts_of("", [form.checklist, read_saved_comments(path)])),
    )


def _adoptions(form: JurisdictionForm, parent: Jurisdiction | None, find_pack: PackFinder) -> tuple[Adoption, ...]:
    inherited, depth = (parent.adoptions, len(parent.vocabularies)) if parent else ((), 0)
    own: list[Adoption] = []
    problems = Problems()
    for entry in form.adopts:
        with problems.gathering():
            text, source = find_pack(entry.pack), entry.pack.source
            period, amendments = Period.of(entry, source), tuple(read_amendments(entry.amendments, local=True))
            layer = LocalChanges(depth, str(form.jurisdiction), str(entry.by or form.name), entry.renumber, amendments)
            doubt = f"The dates of {form.name}'s adoption of {text.pack.id} are unconfirmed."
            caveat = f"{doubt if entry.evidence == 'unconfirmed' else ''} {entry.note or ''}".strip()
            new = Adoption(text, period, (layer,), caveat, source, entry.only_if_named)
            above = [adoption for adoption in inherited if adoption.text.pack.id == text.pack.id]
            for adoption in [new.under(other) for other in above] or [new]:
                adoption.check()
                own.append(adoption)
    problems.raise_any()
    listed_again = {adoption.text.pack.id for adoption in own}
    return (*(adoption for adoption in inherited if adoption.text.pack.id not in listed_again), *own)


def _site_values(form: JurisdictionForm) -> list[SiteValue]:
    values: dict[tuple[date, str], SiteValue] = {}
    problems = Problems()
    for name, entries in form.site.items():
        for entry in entries if isinstance(entries, list) else [entries]:
            with problems.gathering():
                fields = entry if isinstance(entry, Section) else Section(name.source, [("value", entry)])
                stated = validate(SiteValueForm, fields)
                period = Period.of(stated, fields.source)
                key = (period.since or date.min, str(name))
                if key in values:
                    cause = f"This value of {name} clashes with the one at {values[key].text.source}."
                    raise refuse(fields.source, cause, "Give the later one its own date.")
                by, is_unconfirmed = str(stated.by or form.name), stated.evidence == "unconfirmed"
                values[key] = SiteValue(name, stated.value, by, period, is_unconfirmed, stated.in_place_of or "")
    problems.raise_any()
    return [values[key] for key in sorted(values)]
