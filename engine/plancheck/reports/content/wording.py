"""Phrases that every format of report shares."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from plancheck.checking.audit import ROUNDING_ALLOWANCE
from plancheck.checking.coverage import kinds_left_out
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.checking.report import Report
from plancheck.checking.tracing import Gap
from plancheck.documents.scalars import spaced
from plancheck.expressions.types import show_value
from plancheck.law.model import Law
from plancheck.quantities.printing import Quantity, UnitSystem, show_apart
from plancheck.reviews.remedies.remedy import Remedy
from plancheck.reviews.review import Review

_MOST_OVERRULED = 20
DISCLAIMER = "This report supports the building official's decision. It is not that decision."
AGREEMENT = f"A figure agrees within half of its last digit plus {ROUNDING_ALLOWANCE:.0%}."


class ShownFigures(NamedTuple):
    subject: str = ""
    provided: str = ""
    limit: str = ""
    """With its relation: `at most 10 ft`."""
    margin: str = ""


def shown_figures(finding: Finding, units: UnitSystem | None) -> ShownFigures:
    figures = finding.figures
    if figures is None:
        return ShownFigures()
    if figures.provided and figures.limit:
        provided, limit = show_apart(figures.provided, figures.limit, units)
    else:
        provided, limit = (side.show(units) if side else "" for side in (figures.provided, figures.limit))
    provided_range, limit_range = (own.show(figures.unit, units) if own else "" for own in figures.ranges)
    provided = provided_range or provided
    if limit_range:
        limit = f"{limit} ({limit_range}, by facts not given)" if limit else f"{limit_range}, by facts not given"
    margin = ""
    if figures.margin and not any(own and own.measured is None for own in figures.ranges):
        size = Quantity(abs(figures.margin.value), figures.margin.unit).show(units)
        over = bool(figures.provided and figures.limit and figures.provided.value > figures.limit.value)
        side = "to spare" if figures.margin.value > 0 else "over" if over else "short"
        margin = f"{size} {side}" if figures.margin.value else "at the limit"
    return ShownFigures(figures.subject, provided, f"{figures.relation} {limit}" if limit else "", margin)


def figures_sentence(finding: Finding, units: UnitSystem | None) -> str:
    shown = shown_figures(finding, units)
    if not shown.provided:
        return f"limit: {shown.limit}" if shown.limit else ""
    limit = f", limit {shown.limit}" if shown.limit else ""
    return f"{spaced(shown.subject)} is {shown.provided}{limit}" + (f": {shown.margin}" if shown.margin else "")


def outcome_words(finding: Finding) -> str:
    condition = " if it applies" if finding.may_not_apply else ""
    return finding.outcome.words + condition + (", provisional" if finding.provisional else "")


def verdict_sentence(report: Report) -> str:
    totals, provisional = report.totals, sum(report.provisional_totals.values())
    kinds = " or ".join(report.law.vocabulary.words(kind).label for kind in kinds_left_out(report.evaluation))
    left_out = f" No {kinds} is described or checked." if kinds else ""
    if report.verdict is Verdict.COMPLIES:
        return f"Complies with the clauses checked.{left_out}"
    if report.verdict is Verdict.DOES_NOT_COMPLY:
        return "Does not comply."
    causes = {
        "facts are missing": totals[Outcome.NEEDS_INFO],
        "a person must decide some items": totals[Outcome.NEEDS_REVIEW],
        "some results rest on unconfirmed values": provisional,
        "some rules are set aside by proposed facts that nobody has accepted": len(report.set_aside_by_proposals),
        "the checklist has lines that a person must settle": len(report.left_to_a_person),
    }
    found = "; ".join(cause for cause, count in causes.items() if count)
    return f"Incomplete: {found}." if found else f"Incomplete: no rule applied.{left_out}"


def verdict_words(review: Review) -> str:
    own = review.report.verdict
    return own.words if review.verdict is own else f"{own.words}; after decisions, {review.verdict.words}"


def decided_sentence(review: Review) -> str:
    """Empty where no decision bears on the submittal."""
    counts = Counter(ruling.status for ruling in review.rulings)
    ticks = [each for each in review.checklist.lines if each.tick] if review.record.ticks else []
    counts.update("stale" if each.changes else "current" for each in ticks)
    counts.update("current" for remark in review.remarks if remark.sort == "comment")
    if not (counts["current"] or counts["stale"]):
        return ""
    verdict = "complies with the clauses checked" if review.verdict is Verdict.COMPLIES else review.verdict.words
    stale = f", {counts['stale']} stale" if counts["stale"] else ""
    return f"After the reviewer's decisions ({counts['current']} current{stale}): {verdict}."


def progress_sentence(review: Review) -> str:
    """Empty where the checklist is not in use."""
    if not review.uses_checklist:
        return ""
    lines = len(review.checklist.lines)
    return f"Checklist: {lines - len(review.checklist.open_lines)} of {lines} lines are settled."


def remedy_lines(remedies: Sequence[Remedy]) -> list[str]:
    return [f"{'or' if number else 'Remedy:'} {remedy.sentence}" for number, remedy in enumerate(remedies)]


def totals_sentence(report: Report) -> str:
    def count(outcome: Outcome) -> str:
        provisional = report.provisional_totals.get(outcome)
        apart = report.passes_that_may_not_apply if outcome is Outcome.PASS else 0
        words = f"{report.totals[outcome] - apart} {outcome.words}"
        words += f", {apart} more would pass if they apply" if apart else ""
        return words + (f" ({provisional} provisional)" if provisional else "")

    return ", ".join(map(count, Outcome))


def standing_lines(review: Review) -> list[str]:
    """The verdict and the totals, with what the reviewer's decisions make of them."""
    lines = (verdict_sentence(review.report), f"{totals_sentence(review.report)}.", decided_sentence(review))
    return [line for line in lines if line]


def assumptions(report: Report, units: UnitSystem | None) -> dict[str, list[str]]:
    """Each default that was used, in words, under the name of its kind."""
    vocabulary = report.law.vocabulary
    found: dict[str, list[str]] = {}
    for item in sorted(report.defaults, key=lambda item: item.kind):
        fact = vocabulary.kinds[item.kind][item.name]
        said = fact.assumed or f"{fact.label}: {show_value(item.value, units)}"
        found.setdefault(vocabulary.words(item.kind).label, []).append(said)
    return found


def missing_words(report: Report, gaps: Iterable[Gap]) -> list[str]:
    """What is missing, by its label."""
    vocabulary = report.law.vocabulary
    labels = (
        vocabulary.kinds[gap.kind][gap.name].label if gap.name else f"A list of the {vocabulary.words(gap.kind).plural}"
        for gap in gaps
    )
    return list(dict.fromkeys(labels))


def confirmation_notes(law: Law) -> list[str]:
    alike: dict[str, list[str]] = {}
    for key, confirmation in law.confirmed.items():
        alike.setdefault(str(confirmation), []).append(key)
    return [f"{some(keys, 6)} {'was' if len(keys) == 1 else 'were'} {words}." for words, keys in alike.items()]


def law_words(law: Law) -> str:
    return law.place.name if law.place else "; ".join(pack.title for pack in law.packs)


def some(names: Sequence[str], most: int = 8, separator: str = ", ") -> str:
    """A list that stays readable however long it is."""
    if len(names) <= most:
        return separator.join(names)
    return f"{separator.join(names[: most - 1])} and {len(names) - most + 1} more"


def overruled_sentence(report: Report) -> str:
    """Each failing figure in the files that the reviewer has taken as something else."""
    return some([str(each) for each in report.overruled if not each.is_bound], _MOST_OVERRULED, " ")
