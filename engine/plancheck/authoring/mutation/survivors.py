"""Reads the reasons that authors give for mutants that their scenarios do not catch."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from pydantic import Field

from plancheck.documents.forms import Form, Scalar, validate
from plancheck.errors import Source
from plancheck.law.text.law_files import SURVIVORS_FILE, read_document


class _ReasonForm(Form):
    provision: Scalar
    change: Scalar
    reason: Scalar


class _SurvivorsForm(Form):
    survivors: dict[Scalar, list[_ReasonForm] | None] = Field(default_factory=dict)


class Reason(NamedTuple):
    subject: str
    """The id of the pack or jurisdiction."""
    provision: str
    change: str
    reason: str
    source: Source


def read_reasons(features: Iterable[Path]) -> list[Reason]:
    files = dict.fromkeys(feature.with_name(SURVIVORS_FILE) for feature in features)
    forms = [validate(_SurvivorsForm, read_document(file).section) for file in files if file.is_file()]
    return [
        Reason(str(subject), _line(item.provision), _line(item.change), _line(item.reason), item.provision.source)
        for form in forms
        for subject, items in form.survivors.items()
        for item in items or ()
    ]


def _line(text: str) -> str:
    return " ".join(text.split())
