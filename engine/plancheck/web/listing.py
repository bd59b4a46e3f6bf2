"""The findings that a reviewer's filter lets through, a page at a time."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.reports.content.sampling import gravity
from plancheck.reports.content.worded_findings import WordedFinding, worded_finding
from plancheck.reports.content.working import Working, working
from plancheck.reviews.decisions.record import Action, Item
from plancheck.reviews.review import Review
from plancheck.web.paging import page_and_count

PAGE = 25
VIEWS = {
    "": ("Failures and items to decide", (Outcome.FAIL, Outcome.NEEDS_REVIEW)),
    **{outcome.value: (outcome.words.capitalize(), (outcome,)) for outcome in Outcome},
    "all": ("Everything", tuple(Outcome)),
}


@dataclass(frozen=True)
class ListedFinding:
    finding: Finding
    item: Item
    entry: WordedFinding
    working: Working | None
    actions: dict[Action, str]


@dataclass(frozen=True)
class Listing:
    filters: dict[str, str]
    views: dict[str, str]
    rows: list[ListedFinding]
    total: int
    page: int
    pages: int


def listing(review: Review, query: Mapping[str, str]) -> Listing:
    filters = {name: query.get(name, "").strip() for name in ("show", "kind", "words")}
    found = [
        finding
        for finding in review.report.findings_with(*VIEWS.get(filters["show"], VIEWS[""])[1])
        if filters["kind"] in ("", finding.kind) and _mentions(finding, filters["words"])
    ]
    numbers = {Item.of(correction.finding): correction.number for correction in review.corrections}
    found.sort(key=lambda finding: (numbers.get(Item.of(finding), inf), gravity(finding)))
    page, pages = page_and_count(query, len(found), PAGE)
    totals = review.report.totals
    views = {name: f"{words} ({sum(totals[each] for each in shown)})" for name, (words, shown) in VIEWS.items()}
    rows = [listed_finding(review, finding) for finding in found[(page - 1) * PAGE : page * PAGE]]
    return Listing(filters, views, rows, len(found), page, pages)


def _mentions(finding: Finding, words: str) -> bool:
    said = f"{finding.citation.clause} {finding.title} {finding.rule} {element_words(finding.kind, finding.label)}"
    return all(word in said.casefold() for word in words.casefold().split())


def listed_finding(review: Review, finding: Finding) -> ListedFinding:
    actions: dict[Action, str] = {}
    if finding.outcome is Outcome.FAIL:
        actions = {"accept": "Accept an alternative"}
    elif finding.outcome is Outcome.NEEDS_REVIEW:
        actions = {"accept": "Accept", "reject": "Reject"}
    if review.ruling(finding):
        actions["withdraw"] = "Withdraw the decision"
    work = None if finding.claimed_value else working(review.report, finding, None)
    return ListedFinding(finding, Item.of(finding), worded_finding(review, finding, None), work, actions)
