"""The keys that a jurisdiction's file, and its record of confirmations, may hold."""

from typing import Any

from plancheck.documents.forms import Boolean, Day, Form, Keys, OneOrMore, Scalar, Word, empty
from plancheck.law.checklists.forms import ChecklistForm
from plancheck.law.text.forms import Evidence, OmissionForm, PeriodForm, VocabularyForm


class AdoptionForm(PeriodForm):
    pack: Scalar
    by: Scalar | None = None
    only_if_named: Boolean = False
    evidence: Word[Evidence] = "read"
    note: Scalar | None = None
    renumber: dict[Scalar, Scalar] = empty(dict)
    amendments: list[Keys] = empty(list)


class SiteValueForm(PeriodForm):
    value: Scalar
    in_place_of: Scalar | None = None
    by: Scalar | None = None
    evidence: Word[Evidence] = "read"
    note: Scalar | None = None


class JurisdictionForm(VocabularyForm):
    jurisdiction: Scalar
    name: Scalar
    about: Scalar | None = None
    parent: Scalar | None = None
    adopts: list[AdoptionForm] = empty(list)
    site: dict[Scalar, Any] = empty(dict)
    not_encoded: list[OmissionForm] = empty(list)
    checklist: ChecklistForm | None = None
    letterhead: OneOrMore[Scalar] = empty(list)


class ConfirmationForm(Form):
    rule: Scalar
    by: Scalar
    date: Day
    printing: Scalar
    digest: Scalar


class ConfirmationsForm(Form):
    confirmations: list[ConfirmationForm] = empty(list)
