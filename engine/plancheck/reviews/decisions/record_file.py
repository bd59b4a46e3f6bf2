"""The text of a decisions file."""

import re
import sys
from collections.abc import Iterable
from typing import Annotated, Any, Literal

import yaml
from pydantic import BeforeValidator, Field

from plancheck.documents.forms import Day, Form, Keys, Scalar, Word, scalar, validate
from plancheck.documents.nodes import Section, source_of
from plancheck.documents.scalars import plain_name
from plancheck.documents.yaml_text import parse_document
from plancheck.errors import Problems, Refusal, quoted
from plancheck.reviews.decisions.record import Action, Decision, Item, Record, Round
from plancheck.version import FORMAT

HEAD = f"# A reviewer's decisions and correction numbers, oldest first.\nformat: {FORMAT}\nhistory:\n"


def _counting_number(node: Any) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,8}", scalar(node).strip()):
        raise Refusal(f"{quoted(node)} is not a counting number.", "Give a whole number from 1 up.")
    return int(node)


Number = Annotated[int, BeforeValidator(_counting_number)]


class _ItemForm(Form):
    pack: Scalar
    rule: Scalar
    kind: Scalar
    element: Scalar

    @property
    def item(self) -> Item:
        return Item(str(self.pack), str(self.rule), str(self.kind), str(self.element))


class _DecisionForm(_ItemForm):
    decision: Word[Action]
    by: Scalar
    date: Day
    reason: Scalar
    outcome: Word[Literal["fail", "needs_review"]]
    rule_digest: Scalar
    facts: Keys | None = None


class _CorrectionForm(_ItemForm):
    number: Number


class _RoundForm(Form):
    round: Number
    date: Day
    inputs: Scalar
    corrections: list[_CorrectionForm] = Field(default_factory=list)


class _FileForm(Form):
    history: list[Keys] = Field(default_factory=list)


def parse_record(text: str, file: str) -> Record:
    history: list[Decision | Round] = []
    problems = Problems()
    numbers: dict[Item, int] = {}
    items: dict[int, Item] = {}
    for section in validate(_FileForm, parse_document(text, file)).history:
        with problems.gathering(section.source):
            if "round" not in map(plain_name, section):
                history.append(_decision(section, problems))
                continue
            form = validate(_RoundForm, section)
            for entry in form.corrections:
                known = numbers.setdefault(entry.item, entry.number), items.setdefault(entry.number, entry.item)
                if known != (entry.number, entry.item):
                    cause = f"Correction {entry.number} does not agree with an earlier one."
                    problems.add(entry.rule.source, cause, "Give each correction one number of its own.")
            corrections = {entry.item: entry.number for entry in form.corrections}
            history.append(Round(form.round, form.date, str(form.inputs), corrections))
    problems.raise_any()
    return Record(tuple(history))


def _decision(section: Section, problems: Problems) -> Decision:
    form = validate(_DecisionForm, section)
    facts: dict[str, str | None] = {}
    for key, node in (form.facts or {}).items():
        with problems.gathering(source_of(key, section.source), key):
            facts[str(key)] = None if node is None else str(scalar(node))
    signed = (str(form.by), form.date, str(form.reason))
    return Decision(form.item, form.decision, *signed, form.outcome, str(form.rule_digest), facts)


class _OneLine(dict[str, Any]):
    pass


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: yaml.SafeDumper, text: str) -> yaml.Node:
    # Only double quotes keep every line break and control character as it was typed.
    return dumper.represent_scalar("tag:yaml.org,2002:str", str(text), None if text.isprintable() else '"')


_Dumper.add_representer(str, _text)
_Dumper.add_multi_representer(str, _text)
_Dumper.add_representer(_OneLine, lambda dumper, row: dumper.represent_mapping("tag:yaml.org,2002:map", row, True))


def history_text(entries: Iterable[Decision | Round]) -> str:
    """To follow `HEAD`, or the entries before these."""
    return "".join(
        "\n" + yaml.dump([_fields(entry)], Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=sys.maxsize)
        for entry in entries
    )


def _fields(entry: Decision | Round) -> dict[str, Any]:
    if isinstance(entry, Round):
        rows = [_OneLine(number=number, **item._asdict()) for item, number in entry.corrections.items()]
        return {"round": entry.number, "date": entry.date, "inputs": entry.inputs, "corrections": rows}
    signed = {"by": entry.by, "date": entry.date, "reason": entry.reason}
    basis = {"outcome": entry.outcome, "rule_digest": entry.rule_digest, "facts": dict(entry.facts)}
    return {"decision": entry.action, **entry.item._asdict(), **signed, **basis}
