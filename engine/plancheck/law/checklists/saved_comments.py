"""The standard comments that are kept in a file beside a jurisdiction, so that a program can add to them."""

from pathlib import Path

from plancheck.documents.forms import validate
from plancheck.documents.observations import observe
from plancheck.law.checklists.forms import ChecklistForm
from plancheck.law.text.law_files import read_document


def comments_path(jurisdiction: Path) -> Path:
    return jurisdiction.with_name(f"{jurisdiction.stem}.comments.yaml")


def read_saved_comments(jurisdiction: Path) -> ChecklistForm:
    path = comments_path(jurisdiction)
    if not observe(Path.exists, path):
        return ChecklistForm.model_construct()
    return validate(ChecklistForm, read_document(path).section)
