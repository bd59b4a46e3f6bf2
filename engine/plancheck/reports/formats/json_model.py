"""The shape of the JSON report. mypy holds the report to it, and the OpenAPI description is made from it.

To add a key, add it here and where the report is written. No key may be removed or renamed.
"""

from collections.abc import Sequence
from typing import Literal

from typing_extensions import TypedDict  # pydantic cannot read the one in `typing` before Python 3.12

from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.law.set_words import Category, Standing

Totals = TypedDict(  # `pass` and `from` are keywords, so these two cannot be classes
    "Totals",
    {"fail": int, "needs_info": int, "needs_review": int, "pass": int, "not_applicable": int, "provisional": int},
)
Amendment = TypedDict("Amendment", {"by": str, "from": str | None})


class Citation(TypedDict):
    document: str
    edition: str
    clause: str
    own_check: bool
    standing: Standing
    amended_by: str | None
    amendments: list[Amendment]


class Figure(TypedDict):
    value: float | bool | str
    unit: str | None


class Item(TypedDict):
    """Names a finding from one round to the next."""

    pack: str
    rule: str
    kind: str
    element: str


class Finding(Item):
    title: str
    label: str
    outcome: Outcome
    provisional: bool
    may_not_apply: bool
    rests_on_proposal: bool
    missing: Sequence[str]
    citation: Citation
    provided: Figure | None
    limit: Figure | None
    comparison: str | None
    margin: Figure | None
    utilisation: float | None
    reason: str | None
    notes: Sequence[str]


class Question(TypedDict):
    kind: str
    name: str
    about: str
    expects: str
    elements: Sequence[str]
    labels: Sequence[str]
    clauses: Sequence[str]


class Proposal(TypedDict):
    kind: str
    element: str
    label: str
    name: str
    value: str
    group: str
    method: str
    source: str


class Value(Figure):
    pack: str
    kind: str
    element: str
    name: str
    about: str
    citation: Citation


class Claim(TypedDict):
    pack: str
    kind: str
    element: str
    name: str
    status: Literal["agrees", "differs", "not_computed"]
    written: str
    factor: float | None
    flatters: bool | None
    remark: str
    claimed: Figure
    computed: Figure | None
    unit_slip: str | None
    source: str
    citation: Citation


class Link(TypedDict):
    id: str
    title: str
    citation: Citation


class Obligation(Link):
    pack: str
    category: Category
    provisional: bool
    kind: str
    elements: Sequence[str]
    missing: Sequence[str]
    status: Literal["required", "may_be_required"]
    chain: list[Link]


class Default(Figure):
    kind: str
    name: str
    about: str
    elements: Sequence[str]


class Confirmation(TypedDict):
    rule: str
    by: str
    date: str
    printing: str
    digest: str


class Omission(TypedDict):
    owner: str
    clause: str
    about: str


class Pack(TypedDict):
    id: str
    title: str
    document: str
    edition: str
    standing: Standing
    sha256: str


class Jurisdiction(TypedDict):
    id: str
    name: str
    sha256: str


class InputFile(TypedDict):
    file: str
    sha256: str


class Remedy(TypedDict):
    kind: str
    element: str
    label: str
    fact: str
    value: str
    relation: str | None
    exception: bool
    provisional: bool
    breaks: list[Item]
    opens: list[Item]
    text: str


class Pin(TypedDict):
    file: str | None
    page: int
    box: Sequence[float] | None


class SheetAndPin(TypedDict):
    sheet: str | None
    pin: Pin | None


class Wording(SheetAndPin):
    wording: str | None


class Correction(Item, Wording):
    number: int
    remedies: list[Remedy]


class Decision(Item):
    decision: str
    by: str
    date: str
    reason: str
    status: str
    changes: Sequence[str]


class Comment(SheetAndPin):
    number: int
    sort: str
    text: str
    clause: str | None
    line: str | None
    topic: str | None
    by: str
    date: str


class Tick(TypedDict):
    mark: str
    by: str
    date: str


class OpeningQuestion(TypedDict):
    id: str
    title: str
    answer: bool | None
    tick: Tick | None


class ChecklistLine(TypedDict):
    id: str
    topic: str
    title: str
    requirement: str
    clauses: Sequence[str]
    rules: Sequence[str]
    status: str
    settled_by: str | None
    tick: Tick | None
    stale: Sequence[str]


class Checklist(TypedDict):
    open: int
    questions: list[OpeningQuestion]
    lines: list[ChecklistLine]


class Report(TypedDict):
    """All that `plancheck check --format json` prints. Later releases may add keys."""

    format: int
    verdict: Verdict
    verdict_after_decisions: Verdict
    totals: Totals
    passes_that_may_not_apply: int
    plancheck: str
    project: dict[str, str]
    scope: list[str]
    jurisdiction: Jurisdiction | None
    date: str | None
    packs: list[Pack]
    used_packs: list[Pack]
    inputs: list[InputFile]
    findings: list[Finding]
    questions: list[Question]
    proposals: list[Proposal]
    values: list[Value]
    claims: list[Claim]
    obligations: list[Obligation]
    defaults: list[Default]
    confirmations: list[Confirmation]
    notes: Sequence[str]
    not_checked: list[Omission]
    round: int
    corrections: list[Correction]
    remedies_note: str | None
    decisions: list[Decision]
    comments: list[Comment]
    checklist: Checklist | None
