"""Writes a person's acceptance of proposed facts into an answers file, and leaves the rest of the file as it is."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from plancheck.buildings.draft import Draft
from plancheck.buildings.proposals import Acceptances, Proposal, with_accepted
from plancheck.buildings.readers.project import read_project_file
from plancheck.documents.files import decode, read_bytes, write_atomically
from plancheck.documents.json_text import parse_json
from plancheck.documents.yaml_text import checked_format, parse_yaml, write_yaml
from plancheck.errors import InputError, Source, refuse
from plancheck.version import FORMAT

_SECTION = re.compile(r"^accepted *:.*\n(?:(?:[ \t].*|#.*|)\n)*?(?=(?:#.*\n|\n)*(?:[^\s#]|\Z))", re.I | re.MULTILINE)


def accepted_in(draft: Draft) -> Acceptances:
    found: Acceptances = {}
    for entry in draft.accepted:
        values = found.setdefault(str(entry.kind), {}).setdefault(str(entry.id), {})
        values |= {str(name): str(text) for name, text in entry.facts.items()}
    return found


def record_acceptances(path: Path, proposals: Sequence[Proposal]) -> None:
    is_json = path.suffix.lower() == ".json"
    if not is_json and path.suffix.lower() not in (".yaml", ".yml"):
        raise refuse(Source(str(path)), "Acceptances are kept in a YAML or JSON file.", "Name one, as in answers.yaml.")
    blank = json.dumps({"format": FORMAT}) if is_json else f"format: {FORMAT}\n"
    text = decode(read_bytes(path), str(path)) if path.exists() else blank
    accepted = with_accepted(_accepted(text, path), proposals)
    if is_json:
        text = json.dumps(json.loads(text) | {"accepted": accepted}, indent=2, ensure_ascii=False) + "\n"
    else:
        rest = _SECTION.sub("", text.replace("\r\n", "\n").rstrip("\n") + "\n")
        text = rest + write_yaml({"accepted": accepted}, width=120)
    try:
        _accepted(text, path)
    except InputError:
        remedy = "Write each of its sections from the start of a line, or name another file."
        raise refuse(Source(str(path)), "The file is laid out so that nothing can be added to it.", remedy) from None
    write_atomically(path, text.encode())


def _accepted(text: str, path: Path) -> Acceptances:
    parse = parse_json if path.suffix.lower() == ".json" else parse_yaml
    return accepted_in(read_project_file(checked_format(parse(text, str(path)), str(path)), path.parent))
