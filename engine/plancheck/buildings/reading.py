"""Opens a building's files."""

import hashlib
from pathlib import Path

from plancheck.buildings.draft import Draft
from plancheck.buildings.model import InputFile
from plancheck.buildings.project_file import read_project_file
from plancheck.documents.files import decode, read_bytes
from plancheck.documents.yaml_text import parse_document


def read_draft(path: Path) -> Draft:
    content = read_bytes(path)
    draft = read_project_file(parse_document(decode(content, str(path)), str(path)), path.parent)
    draft.files.append(InputFile(path.name, hashlib.sha256(content).hexdigest()))
    return draft
