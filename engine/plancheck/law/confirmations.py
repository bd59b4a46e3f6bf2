"""A jurisdiction's record that it has compared a rule with the code book."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path

from plancheck.documents.files import write_atomically
from plancheck.documents.forms import validate
from plancheck.documents.observations import observe
from plancheck.documents.yaml_text import write_yaml
from plancheck.law.text.law_files import read_document
from plancheck.version import FORMAT


@dataclass(frozen=True)
class Confirmation:
    rule: str
    """`pack/id`."""
    by: str
    date: date
    printing: str
    digest: str
    """A hash of the rule and all that it rested on. The confirmation lapses if that changes."""

    def __str__(self) -> str:
        return f"confirmed by {self.by} on {self.date} against {self.printing}"


def confirmations_file(jurisdiction: Path) -> Path:
    return jurisdiction.with_name(f"{jurisdiction.stem}.confirmations.yaml")


def read_confirmations(jurisdiction: Path) -> list[Confirmation]:
    path = confirmations_file(jurisdiction)
    if not observe(Path.exists, path):
        return []
    from plancheck.law.text.jurisdiction_forms import ConfirmationsForm  # a run with cached law does not need it

    entries = validate(ConfirmationsForm, read_document(path).section).confirmations
    return [Confirmation(str(e.rule), str(e.by), e.date, str(e.printing), str(e.digest)) for e in entries]


def record_confirmations(jurisdiction: Path, new: Sequence[Confirmation]) -> Path:
    """Add to the file beside the jurisdiction. Earlier entries stay, as its history."""
    path = confirmations_file(jurisdiction)
    write_atomically(path, confirmations_text([*read_confirmations(jurisdiction), *new]))
    return path


def confirmations_text(confirmations: Sequence[Confirmation]) -> bytes:
    entries = [asdict(entry) | {"date": entry.date.isoformat()} for entry in confirmations]
    return write_yaml({"format": FORMAT, "confirmations": entries}).encode()
