"""The keys that a pack's files may hold. A jurisdiction shares those of the vocabulary and of amendments."""

from typing import Any, Literal

from pydantic import Field

from plancheck.documents.forms import Boolean, Day, Form, Keys, OneOrMore, Scalar, Word, empty
from plancheck.law.checklists.forms import ChecklistForm
from plancheck.law.set_words import Category, Direction, Match, Standing
from plancheck.law.text.analysis_forms import AnalysisForm
from plancheck.law.text.assessment_forms import AssessmentForm
from plancheck.law.text.worksheet_forms import WorksheetForm

Evidence = Literal["read", "unconfirmed"]


class TypedForm(Form):
    unit: Scalar | None = None
    type: Word[Literal["boolean", "integer", "number", "text"]] | None = None
    one_of: list[Scalar] | None = None
    spellings: dict[Scalar, OneOrMore[Scalar]] = empty(dict)
    endings: list[Scalar] = empty(list)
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
    at_most: OneOrMore[Scalar] = empty(list)
    at_least: OneOrMore[Scalar] = empty(list)
    yes_if: OneOrMore[Scalar] = empty(list)
    refers_to: Scalar | None = None
    default: Scalar | None = None
    ask_if_stated: OneOrMore[Scalar] = empty(list)
    same_as: Scalar | None = None
    written_with: Scalar | None = None
    signed: Boolean = False
    optional: Boolean = False
    min: Scalar | None = None
    max: Scalar | None = None
    stricter: Word[Direction] | None = None
    also_called: OneOrMore[Scalar] = empty(list)
    design_choice: Boolean | None = None
    later_choices: OneOrMore[Scalar] = empty(list)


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
    within: OneOrMore[Scalar] = empty(list)
    stricter: Word[Direction] | None = None


class HeadingForm(TypedForm):
    like: Scalar | None = None


class KeyForm(HeadingForm):
    match: Word[Match] = "exact"


class ColumnForm(HeadingForm):
    limit: Word[Literal["minimum", "maximum"]] | None = None
    between: Word[Direction] | None = None
    rises_with: OneOrMore[Scalar] = empty(list)
    falls_with: OneOrMore[Scalar] = empty(list)
    has_note: Scalar | None = None


class TableForm(CitedForm):
    title: Scalar | None = None
    keys: dict[Scalar, KeyForm | None]
    columns: dict[Scalar, ColumnForm | None]
    notes: dict[Scalar, Scalar] = empty(dict)
    rows: list[Any] = empty(list)
    grid: Scalar | None = None
    fills_site: Boolean = False


class ConditionalForm(CitedForm):
    id: Scalar
    title: Scalar
    when: OneOrMore[Scalar] = empty(list)
    unless: OneOrMore[Scalar] = empty(list)


class RuleForm(ConditionalForm):
    kind: Scalar = Field(alias="for")
    require: OneOrMore[Scalar] = empty(list)
    review: Scalar | None = None
    shows: Scalar | None = None
    own_check: Boolean = False
    cites_table: Boolean = False
    correction: Scalar | None = None
    within: OneOrMore[Scalar] = empty(list)


class ObligationForm(ConditionalForm):
    category: Word[Category]
    kind: Scalar | None = Field(None, alias="for")
    after: OneOrMore[Scalar] = empty(list)
    raises: OneOrMore[Scalar] = empty(list)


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
    when: OneOrMore[Scalar] = empty(list)
    expect: OneOrMore[Scalar]
    hint: Scalar


class LetterForm(Form):
    units: Word[Literal["us", "si"]] | None = None
    terms: dict[Scalar, Scalar] = empty(dict)
    chapters: dict[Scalar, dict[Scalar, Scalar]] = empty(dict)


class VocabularyForm(Form):
    letter: LetterForm | None = None
    topics: dict[Scalar, Scalar] = empty(dict)
    kinds: dict[Scalar, KindWordsForm] = empty(dict)
    described_by: dict[Scalar, list[Scalar]] = empty(dict)
    cross_checks: list[CrossCheckForm] = empty(list)
    topic: Scalar | None = None
    facts: dict[Scalar, Keys | None] = empty(dict)
    metric_figures: dict[Scalar, Scalar] = empty(dict)


class PackPartForm(VocabularyForm):
    tables: dict[Scalar, Keys] = empty(dict)
    values: dict[Scalar, dict[Scalar, Keys]] = empty(dict)
    rules: list[Keys] = empty(list)
    obligations: list[Keys] = empty(list)
    amendments: list[Keys] = empty(list)
    renumber: dict[Scalar, Scalar] = empty(dict)
    checklist: ChecklistForm | None = None
    analyses: list[AnalysisForm] = empty(list)
    assessment: AssessmentForm | None = None
    worksheet: WorksheetForm | None = None
    not_encoded: list[OmissionForm] = empty(list)


class PackForm(PackPartForm):
    pack: Scalar
    title: Scalar
    source: SourceForm
    about: Scalar | None = None
    applies: dict[Scalar, Scalar] = empty(dict)
    uses: OneOrMore[Scalar] = empty(list)
    extends: Scalar | None = None
    inherited_evidence: Word[Literal["unconfirmed"]] | None = None


class PeriodForm(Form):
    since: Day | None = Field(None, alias="from")
    until: Day | None = None


class AmendmentForm(PeriodForm):
    """The keys of an amendment that are not keys of what it amends."""

    replace: OneOrMore[Scalar] = empty(list)
    delete: OneOrMore[Scalar] = empty(list)
    add: OneOrMore[Scalar] = empty(list)
    adjust: OneOrMore[Scalar] = empty(list)
    not_encoded: OneOrMore[Scalar] = empty(list)
    spared: OneOrMore[Scalar] = Field(default_factory=list, alias="except")
    unchanged: OneOrMore[Word[Literal["when", "unless"]]] = empty(list)
    also_when: OneOrMore[Scalar] = empty(list)
    by: Scalar | None = None
    corrected_by: Scalar | None = None
    in_place_of: Scalar | None = None
    row: Any = None
    also_unless: OneOrMore[Scalar] = empty(list)
