"""The keys that a jurisdiction's file, and its record of confirmations, may hold."""

from typing import Any

from pydantic import Field

from plancheck.documents.forms import Boolean, Day, Form, Keys, OneOrMore, Scalar, Word
from plancheck.law.checklists.forms import ChecklistForm
from plancheck.law.text.forms import Evidence, OmissionForm, PeriodForm, VocabularyForm


class AdoptionForm(PeriodForm):
    pack: Scalar
    by: Scalar | None = None
    only_if_named: Boolean = False
    evidence: Word[Evidence] = "read"
    note: Scalar | None = None
    renumber: dict[Scalar, Scalar] = Field(default_factory=dict)
    amendments: list[Keys] = Field(default_factory=list)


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
    adopts: list[AdoptionForm] = Field(default_factory=list)
    site: dict[Scalar, Any] = Field(default_factory=dict)
    not_encoded: list[OmissionForm] = Field(default_factory=list)
    checklist: ChecklistForm | None = None
    letterhead: OneOrMore[Scalar] = Field(default_factory=list)


class ConfirmationForm(Form):
    rule: Scalar
    by: Scalar
    date: Day
    printing: Scalar
    digest: Scalar


class ConfirmationsForm(Form):
    confirmations: list[ConfirmationForm] = Field(default_factory=list)
