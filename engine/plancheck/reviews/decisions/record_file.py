"""The text of a decisions file."""

import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import Annotated, Any, Literal

import yaml
from pydantic import BeforeValidator, Field

from plancheck.documents.forms import Day, Form, Keys, Scalar, Word, scalar, validate
from plancheck.documents.nodes import Section, source_of
from plancheck.documents.scalars import plain_name
from plancheck.documents.yaml_text import parse_document
from plancheck.errors import InputError, Problems, Refusal, Source, quoted, refuse
from plancheck.reviews.decisions.record import (
    Action,
    Comment,
    CommentStatus,
    Decision,
    HistoryEntry,
    Item,
    Mark,
    Pin,
    Record,
    Round,
    Tick,
)
from plancheck.version import FORMAT

HEAD = f"# A reviewer's decisions and correction numbers, oldest first.\nformat: {FORMAT}\nhistory:\n"


def _counting_number(node: Any) -> int:
    if not re.fullmatch(r"[1-9][0-9]{0,8}", scalar(node).strip()):
        raise Refusal(f"{quoted(node)} is not a counting number.", "Give a whole number from 1 up.")
    return int(node)


def read_box(sides: Any) -> tuple[float, ...]:
    """Read a box on a page from four numbers, or from text that lists them."""
    try:
        left, top, right, bottom = box = tuple(map(float, sides.split(",") if isinstance(sides, str) else sides))
    except (TypeError, ValueError):
        box = ()
    if not (box and 0 <= left <= right <= 1 and 0 <= top <= bottom <= 1):
        remedy = "Give left, top, right and bottom as shares of the page from 0 to 1, as in 0.1, 0.2, 0.3, 0.25."
        raise Refusal("This is not a box on a page.", remedy)
    return box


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
    plans: Scalar | None = None
    facts: Keys | None = None


class _TickForm(Form):
    tick: Word[Mark]
    line: Scalar
    by: Scalar
    date: Day
    digest: Scalar | None = None
    plans: Scalar | None = None
    sheets: dict[Scalar, Scalar] = Field(default_factory=dict)
    findings: dict[Scalar, Scalar] = Field(default_factory=dict)
    facts: Keys | None = None


class _CommentForm(Form):
    comment: Word[CommentStatus]
    id: Scalar | None = None
    correction: _ItemForm | None = None
    by: Scalar
    date: Day
    text: Scalar | None = None
    clause: Scalar | None = None
    sheet: Scalar | None = None
    line: Scalar | None = None
    file: Scalar | None = None
    page: Number | None = None
    box: Annotated[tuple[float, ...], BeforeValidator(read_box)] = ()
    pinned_on: Scalar | None = None


class _CorrectionForm(_ItemForm):
    number: Number


class _RoundForm(Form):
    round: Number
    date: Day
    inputs: Scalar
    corrections: list[_CorrectionForm] = Field(default_factory=list)


class _FileForm(Form):
    history: list[Keys] = Field(default_factory=list)


@lru_cache(maxsize=8)
def parse_record(text: str, file: str) -> Record:
    history: list[HistoryEntry] = []
    problems = Problems()
    numbers: dict[Item, int] = {}
    items: dict[int, Item] = {}
    for section in validate(_FileForm, parse_document(text, file)).history:
        with problems.gathering(section.source):
            keys = set(map(plain_name, section))
            if "round" not in keys:
                read = _tick if "tick" in keys else _comment if "comment" in keys else _decision
                history.append(read(section, problems))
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


def _facts(stated: Section | None, entry: Section, problems: Problems) -> dict[str, str | None]:
    facts: dict[str, str | None] = {}
    for key, node in (stated or {}).items():
        with problems.gathering(source_of(key, entry.source), key):
            facts[str(key)] = None if node is None else str(scalar(node))
    return facts


def _tick(section: Section, problems: Problems) -> Tick:
    form = validate(_TickForm, section)
    findings = {str(key): str(standing) for key, standing in form.findings.items()}
    basis = (str(form.digest or ""), findings, _facts(form.facts, section, problems))
    sheets = {str(name): str(look) for name, look in form.sheets.items()}
    return Tick(str(form.line), form.tick, str(form.by), form.date, *basis, str(form.plans or ""), sheets)


def _comment(section: Section, problems: Problems) -> Comment:
    form = validate(_CommentForm, section)
    if bool(form.id) == bool(form.correction) or (form.id and not form.text):
        raise Refusal("A comment needs an id and a text, or else the correction that it words.", "Give one of the two.")
    if (form.box or form.file) and not form.page:
        raise Refusal("A place on a sheet needs its page.", "Add 'page'.")
    item = form.correction.item if form.correction else Item.of_comment(str(form.id))
    text, clause, sheet, line = (str(words or "") for words in (form.text, form.clause, form.sheet, form.line))
    pin = Pin(form.page, form.box, str(form.file or ""), str(form.pinned_on or "")) if form.page else None
    return Comment(item, str(form.by), form.date, text, clause, sheet, pin, line, form.comment)


def _decision(section: Section, problems: Problems) -> Decision:
    form = validate(_DecisionForm, section)
    facts = _facts(form.facts, section, problems)
    signed = (str(form.by), form.date, str(form.reason))
    return Decision(
        form.item, form.decision, *signed, form.outcome, str(form.rule_digest), facts, str(form.plans or "")
    )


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


def grown_text(text: str, old: Record, new: Record, source: Source) -> str:
    """Appending keeps people's own comments. A file that has been laid out anew is written afresh."""
    for start, written in ((text.removesuffix("\n") + "\n", len(old.history)), (HEAD, 0)):
        candidate = start + history_text(new.history[written:])
        with suppress(InputError):
            if parse_record(candidate, source.file) == new:
                return candidate
    raise refuse(source, "The name or the text holds a character that cannot be stored.", "Type it again.")


def history_text(entries: Iterable[HistoryEntry]) -> str:
    """The entries as YAML, to be appended to `HEAD` or to an existing file."""
    return "".join(
        "\n" + yaml.dump([_fields(entry)], Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=sys.maxsize)
        for entry in entries
    )


def _filled(**fields: Any) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def _fields(entry: HistoryEntry) -> dict[str, Any]:
    if isinstance(entry, Tick):
        basis = _filled(digest=entry.digest, plans=entry.plans, sheets=_OneLine(entry.sheets))
        basis |= _filled(findings=dict(entry.findings), facts=dict(entry.facts))
        return {"tick": entry.mark, "line": entry.line, "by": entry.by, "date": entry.date, **basis}
    if isinstance(entry, Comment):
        item, pin = entry.item, entry.pin
        subject = {"id": item.rule} if item.is_comment else {"correction": _OneLine(item._asdict())}
        words = _filled(text=entry.text, clause=entry.clause, sheet=entry.sheet, line=entry.line)
        box = ", ".join(map(repr, pin.box)) if pin else ""
        place = _filled(file=pin.file, page=pin.page, box=box, pinned_on=pin.sheet) if pin else {}
        return {"comment": entry.status, **subject, "by": entry.by, "date": entry.date, **words, **place}
    if isinstance(entry, Round):
        rows = [_OneLine(number=number, **item._asdict()) for item, number in entry.corrections.items()]
        return {"round": entry.number, "date": entry.date, "inputs": entry.inputs, "corrections": rows}
    signed = {"by": entry.by, "date": entry.date, "reason": entry.reason}
    basis = {"outcome": entry.outcome, "rule_digest": entry.rule_digest, "facts": dict(entry.facts)}
    return {"decision": entry.action, **entry.item._asdict(), **signed, **_filled(plans=entry.plans), **basis}
