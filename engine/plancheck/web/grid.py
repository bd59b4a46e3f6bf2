"""The elements of one kind as an editable table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from plancheck.buildings.model import Element
from plancheck.checking.outcomes import Outcome
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.declarations import Declaration
from plancheck.reviews.checklist.asking import as_asked_now, facts_on_lines, most_asked
from plancheck.reviews.review import Review
from plancheck.templates.building_file import asked_facts
from plancheck.web.answers import Answers
from plancheck.web.boxes import AnswerBox, box, page_id
from plancheck.web.fields import kinds_to_describe
from plancheck.web.paging import page_and_count

_ROWS = 50
_MOST_ASKED = 10
_FEWEST_COLUMNS = 5


@dataclass(frozen=True)
class GridRow:
    id: str
    title: str
    boxes: list[AnswerBox]
    element: Element | None = None
    """None in a row that answers for many."""
    is_own: bool = False
    """The reviewer added it."""
    has_answers: bool = False
    failures: int = 0


@dataclass(frozen=True)
class Grid:
    kinds: list[str]
    kind: str
    columns: list[Declaration]
    rows: list[GridRow]
    needed: set[tuple[str, str]]
    """Each element and fact that an open line asks for."""
    hidden_columns: int
    page: int
    pages: int


def grid(review: Review, answers: Answers, query: Mapping[str, str]) -> Grid:
    report, kinds = review.report, kinds_to_describe(review.report)
    filled = (kind for kind in kinds if kind not in SINGLE_KINDS and report.evaluation.elements(kind))
    kind = query["of"] if query.get("of") in kinds else next(filled, kinds[min(len(kinds) - 1, len(SINGLE_KINDS))])
    elements = sorted(report.evaluation.elements(kind), key=lambda each: each.type_name)
    waiting = [finding for finding in report.findings_with(Outcome.NEEDS_INFO) if not review.is_ticked(finding)]
    waiting, facts = as_asked_now(report, waiting), report.law.vocabulary.kinds[kind]
    every = dict.fromkeys(fact.name for fact in asked_facts(report.law).get(kind, ()))
    # The order never depends on the answers, so that no column moves while it is being filled in.
    order = [*dict.fromkeys([*facts_on_lines(report.law, kind), *facts])]
    asked = [name for of, name in most_asked(waiting) if of == kind]
    chosen = {
        *facts_on_lines(report.law, kind),
        *(name for each in elements for name in each.facts),
        *asked[:_MOST_ASKED],
    }
    chosen |= {*every} if query.get("all") else {*list(every)[: max(_FEWEST_COLUMNS - len(chosen), 0)]}
    chosen |= {*query.get("columns", "").split()}
    columns = [report.law.vocabulary.as_asked(facts[name]) for name in order if name in chosen]
    page, pages = page_and_count(query, len(elements), _ROWS)
    rows = _rows(review, answers, elements, elements[(page - 1) * _ROWS : page * _ROWS], columns)
    needed = {(gap.element, gap.name) for finding in waiting for gap in finding.gaps if gap.kind == kind}
    return Grid(kinds, kind, columns, rows, needed, len(every.keys() - chosen), page, pages)


def _rows(
    review: Review, answers: Answers, every: Sequence[Element], shown: Sequence[Element], columns: list[Declaration]
) -> list[GridRow]:
    report = review.report
    failed = [(each.finding.kind, each.finding.element) for each in review.corrections]

    def for_many(title: str, members: Sequence[Element]) -> list[GridRow]:
        boxes = [box(report, fact, members, f"many {title}", f"{fact.label}, {title}") for fact in columns]
        return [GridRow(page_id("many", title), title, boxes)] if len(members) > 1 else []

    def for_one(each: Element) -> GridRow:
        boxes = [box(report, fact, [each], f"cell {each.id}", f"{fact.label}, {each.label}") for fact in columns]
        key = (each.kind, each.id)
        return GridRow(
            page_id("row", *key), each.label, boxes, each, each.from_answers, key in answers.facts, failed.count(key)
        )

    rows = for_many(f"All {len(every)}", every)
    for name, alike in groupby(shown, lambda each: each.type_name):
        members = [each for each in every if each.type_name == name]
        rows += for_many(f"All of type {name}", members) if name and len(members) < len(every) else []
        rows += map(for_one, alike)
    return rows
