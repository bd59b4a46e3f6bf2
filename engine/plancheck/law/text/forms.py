"""The keys that a pack's files may hold. A jurisdiction shares those of the vocabulary and of amendments."""

from typing import Any, Literal

from pydantic import Field

from plancheck.documents.forms import Boolean, Day, Form, Keys, OneOrMore, Scalar, Word
from plancheck.law.checklists.forms import ChecklistForm
from plancheck.law.text.analysis_forms import AnalysisForm
from plancheck.law.text.assessment_forms import AssessmentForm
from plancheck.law.text.worksheet_forms import WorksheetForm

Evidence = Literal["read", "unconfirmed"]
Standing = Literal["adopted", "proposed", "historical", "research"]
Direction = Literal["higher", "lower"]
Category = Literal["submittal", "design", "test", "inspection"]
Match = Literal["exact", "band", "next-up", "next-down", "interpolate", "interpolate-log"]


class TypedForm(Form):
    unit: Scalar | None = None
    type: Word[Literal["boolean", "integer", "number", "text"]] | None = None
    one_of: list[Scalar] | None = None
    spellings: dict[Scalar, OneOrMore[Scalar]] = Field(default_factory=dict)
    endings: list[Scalar] = Field(default_factory=list)
    about: Scalar | None = None


class FactForm(TypedForm):
    about: Scalar
    topic: Scalar | None = None
    label: Scalar | None = None
    question: Scalar | None = None
    plausible: Scalar | None = None
    assumed: Scalar | None = None
    caution: Scalar | None = None
    only_if: Scalar | None = None
    at_most: OneOrMore[Scalar] = Field(default_factory=list)
    at_least: OneOrMore[Scalar] = Field(default_factory=list)
    yes_if: OneOrMore[Scalar] = Field(default_factory=list)
    refers_to: Scalar | None = None
    default: Scalar | None = None
    ask_if_stated: OneOrMore[Scalar] = Field(default_factory=list)
    same_as: Scalar | None = None
    written_with: Scalar | None = None
    signed: Boolean = False
    optional: Boolean = False
    min: Scalar | None = None
    max: Scalar | None = None
    stricter: Word[Direction] | None = None
    also_called: OneOrMore[Scalar] = Field(default_factory=list)
    design_choice: Boolean | None = None
    later_choices: OneOrMore[Scalar] = Field(default_factory=list)


class CitedForm(Form):
    clause: Scalar
    formerly: Scalar | None = None
    evidence: Word[Evidence]
    document: Scalar | None = None
    edition: Scalar | None = None
    note: Scalar | None = None


class ValueForm(CitedForm):
    formula: Scalar
    evidence: Word[Evidence] = "read"
    unit: Scalar | None = None
    about: Scalar | None = None
    supplies_fact: Boolean = False
    within: OneOrMore[Scalar] = Field(default_factory=list)
    stricter: Word[Direction] | None = None


class HeadingForm(TypedForm):
    like: Scalar | None = None


class KeyForm(HeadingForm):
    match: Word[Match] = "exact"


class ColumnForm(HeadingForm):
    limit: Word[Literal["minimum", "maximum"]] | None = None
    between: Word[Direction] | None = None
    rises_with: OneOrMore[Scalar] = Field(default_factory=list)
    falls_with: OneOrMore[Scalar] = Field(default_factory=list)
    has_note: Scalar | None = None


class TableForm(CitedForm):
    title: Scalar | None = None
    keys: dict[Scalar, KeyForm | None]
    columns: dict[Scalar, ColumnForm | None]
    notes: dict[Scalar, Scalar] = Field(default_factory=dict)
    rows: list[Any] = Field(default_factory=list)
    grid: Scalar | None = None
    fills_site: Boolean = False


class ConditionalForm(CitedForm):
    id: Scalar
    title: Scalar
    when: OneOrMore[Scalar] = Field(default_factory=list)
    unless: OneOrMore[Scalar] = Field(default_factory=list)


class RuleForm(ConditionalForm):
    kind: Scalar = Field(alias="for")
    require: OneOrMore[Scalar] = Field(default_factory=list)
    review: Scalar | None = None
    shows: Scalar | None = None
    own_check: Boolean = False
    cites_table: Boolean = False
    correction: Scalar | None = None
    within: OneOrMore[Scalar] = Field(default_factory=list)


class ObligationForm(ConditionalForm):
    category: Word[Category]
    kind: Scalar | None = Field(None, alias="for")
    after: OneOrMore[Scalar] = Field(default_factory=list)
    raises: OneOrMore[Scalar] = Field(default_factory=list)


class OmissionForm(Form):
    clause: Scalar | None = None
    about: Scalar


class SourceForm(Form):
    document: Scalar
    edition: Scalar
    standing: Word[Standing]


class KindWordsForm(Form):
    label: Scalar
    plural: Scalar | None = None
    question: Scalar | None = None


class CrossCheckForm(Form):
    id: Scalar
    title: Scalar
    kind: Scalar = Field(alias="for")
    when: OneOrMore[Scalar] = Field(default_factory=list)
    expect: OneOrMore[Scalar]
    hint: Scalar


class LetterForm(Form):
    units: Word[Literal["us", "si"]] | None = None
    terms: dict[Scalar, Scalar] = Field(default_factory=dict)
    chapters: dict[Scalar, dict[Scalar, Scalar]] = Field(default_factory=dict)


class VocabularyForm(Form):
    letter: LetterForm | None = None
    topics: dict[Scalar, Scalar] = Field(default_factory=dict)
    kinds: dict[Scalar, KindWordsForm] = Field(default_factory=dict)
    described_by: dict[Scalar, list[Scalar]] = Field(default_factory=dict)
    cross_checks: list[CrossCheckForm] = Field(default_factory=list)
    topic: Scalar | None = None
    facts: dict[Scalar, Keys | None] = Field(default_factory=dict)
    metric_figures: dict[Scalar, Scalar] = Field(default_factory=dict)


class PackPartForm(VocabularyForm):
    tables: dict[Scalar, Keys] = Field(default_factory=dict)
    values: dict[Scalar, dict[Scalar, Keys]] = Field(default_factory=dict)
    rules: list[Keys] = Field(default_factory=list)
    obligations: list[Keys] = Field(default_factory=list)
    amendments: list[Keys] = Field(default_factory=list)
    renumber: dict[Scalar, Scalar] = Field(default_factory=dict)
    checklist: ChecklistForm | None = None
    analyses: list[AnalysisForm] = Field(default_factory=list)
    assessment: AssessmentForm | None = None
    worksheet: WorksheetForm | None = None
    not_encoded: list[OmissionForm] = Field(default_factory=list)


class PackForm(PackPartForm):
    pack: Scalar
    title: Scalar
    source: SourceForm
    about: Scalar | None = None
    applies: dict[Scalar, Scalar] = Field(default_factory=dict)
    uses: OneOrMore[Scalar] = Field(default_factory=list)
    extends: Scalar | None = None
    inherited_evidence: Word[Literal["unconfirmed"]] | None = None


class PeriodForm(Form):
    since: Day | None = Field(None, alias="from")
    until: Day | None = None


class AmendmentForm(PeriodForm):
    """The keys of an amendment that are not keys of what it amends."""

    replace: OneOrMore[Scalar] = Field(default_factory=list)
    delete: OneOrMore[Scalar] = Field(default_factory=list)
    add: OneOrMore[Scalar] = Field(default_factory=list)
    adjust: OneOrMore[Scalar] = Field(default_factory=list)
    not_encoded: OneOrMore[Scalar] = Field(default_factory=list)
    spared: OneOrMore[Scalar] = Field(default_factory=list, alias="except")
    unchanged: OneOrMore[Word[Literal["when", "unless"]]] = Field(default_factory=list)
    also_when: OneOrMore[Scalar] = Field(default_factory=list)
    by: Scalar | None = None
    corrected_by: Scalar | None = None
    in_place_of: Scalar | None = None
    row: Any = None
    also_unless: OneOrMore[Scalar] = Field(default_factory=list)
