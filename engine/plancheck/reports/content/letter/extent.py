"""What a review covered and what it did not, in a few lines for the first page."""

import re

from plancheck.checking.coverage import kinds_left_out, outside_every_pack
from plancheck.checking.outcomes import Outcome
from plancheck.law.checklists.clause_index import ClauseIndex
from plancheck.law.citations import clause_order
from plancheck.law.model import Law
from plancheck.law.text.provisions import Omission
from plancheck.reports.content.phrases import STANDINGS, clause_of, listed, uncapital
from plancheck.reviews.review import Review

_MOST_CLAUSES = 8


def reviewed(review: Review) -> str:
    """Each code, with the chapters under which something was looked at."""
    report, law = review.report, review.report.law
    lines = review.checklist.lines if review.uses_checklist else ()
    ruled_out = {key for each in lines if each.status == "not_applicable" for key in each.line.rules}
    looked_at = {
        (rule.citation.document, clause_of(rule.citation))
        for rule in law.rules
        if rule.key not in ruled_out
        and not {Outcome.NOT_APPLICABLE, Outcome.NEEDS_INFO}.issuperset(report.evaluation.outcomes(rule))
    }
    for each in lines:
        if each.status not in ("open", "not_applicable"):
            looked_at.update((each.line.document, clause) for clause in each.line.clauses)
    works: dict[str, None] = {}
    unused: dict[str, None] = {}
    for pack in law.packs:
        standing = f" ({STANDINGS[pack.standing]})" if pack.standing in STANDINGS else ""
        work = f"{pack.document}, {pack.edition}{standing}"
        clauses = sorted((clause for own, clause in looked_at if own == pack.document and clause), key=clause_order)
        chapters = {clause: law.vocabulary.letter.chapter(pack.document, clause) for clause in clauses}
        if parts := sorted(dict.fromkeys(filter(None, chapters.values())), key=clause_order):
            loose = [clause for clause, chapter in chapters.items() if not chapter]
            works[f"{work}: parts of {listed([*parts, *loose[:_MOST_CLAUSES]])}."] = None
        elif clauses:
            works[f"{work}: {listed(clauses, _MOST_CLAUSES)}."] = None
        else:
            unused[f"{work}."] = None
    place = f" As adopted in {law.place.name}." if law.place else ""
    codes = {pack.document for pack in law.packs if pack.standing == "adopted"}
    adopted = [work for work in works if work.startswith(tuple(codes))]
    if not adopted:
        return " ".join(works or unused) + place
    methods = [work for work in works if work not in adopted]
    return " ".join(adopted) + place + (f" Also checked against {' '.join(methods)}" if methods else "")


def open_lines(review: Review) -> dict[str, list[str]]:
    """The titles of the checklist's open lines, by topic."""
    waiting: dict[str, list[str]] = {}
    for each in review.checklist.open_lines if review.uses_checklist else ():
        waiting.setdefault(each.line.topic.title, []).append(each.line.title)
    return waiting


def not_checked(review: Review) -> str:
    report, law = review.report, review.report.law
    sentences = []
    if waiting := open_lines(review):
        titles = [title for own in waiting.values() for title in own]
        told = titles if len(titles) <= _MOST_CLAUSES else list(waiting)
        sentences.append(f"We have not finished with {listed([uncapital(title) for title in told])}.")
    if not report.scopes and (kinds := kinds_left_out(report.evaluation)):
        plurals = [law.vocabulary.words(kind).plural for kind in kinds]
        sentences.append(f"No {listed(plurals, 12, 'or')} were described or checked.")
    sentences += [each.about for each in outside_every_pack(report.evaluation)]
    sentences += _for_want_of_facts(review)
    chapters = [each for each in law.omissions if _is_local_chapter(each, law)]
    sentences += [f"Not checked in {each.clause}: {uncapital(each.about).rstrip('.')}." for each in chapters]
    if clauses := _partly_checked(review):
        named = "sections " if len(clauses) > 1 and clauses[0][0].isdigit() else ""
        sentences.append(f"Parts of {named}{listed(clauses, 2 * _MOST_CLAUSES)} were not checked.")
    outside = "work outside this permit, or " if report.scopes else ""
    sentences.append(f"We did not review {outside}any other provision.")
    return law.vocabulary.letter.say(" ".join([*sentences, "The work must still comply with all that applies to it."]))


def _for_want_of_facts(review: Review) -> list[str]:
    """The rules that silence set aside, unless a person has looked at that line or has still to."""
    lines = review.checklist.lines if review.uses_checklist else ()
    by_eye = {key for each in lines if each.settled_by != "files" for key in each.line.rules}
    clauses: dict[str, dict[str, None]] = {}
    for rule, facts in (each for each in review.report.unasked if each.rule.key not in by_eye):
        wanted = listed([uncapital(fact.label) for fact in facts], _MOST_CLAUSES, "or")
        clauses.setdefault(wanted, {})[clause_of(rule.citation, review.report.law)] = None
    told = "; ".join(f"{listed(list(own))} ({wanted})" for wanted, own in clauses.items())
    return [f"These were not checked, because the plans do not give the fact in brackets: {told}."] if told else []


def _section(clause: str) -> str:
    """R311 of R311.7.5, and 9.8 of 9.8.4.1, where the first number alone would be a whole part of the code."""
    numbered = re.match(r"\d\.\d+(?=\.\d+|$| )", clause)
    first = numbered[0] if numbered else clause.partition(".")[0]
    return first if any(map(str.isdigit, first)) else clause


def _is_local_chapter(omission: Omission, law: Law) -> bool:
    """A whole chapter that the place replaces is told in full, and not as one number in a list."""
    return omission.clause.startswith("Chapter") and all(omission.owner != pack.id for pack in law.packs)


def _partly_checked(review: Review) -> list[str]:
    """Where the rules leave something out, unless a person has looked at that line or has still to."""
    law = review.report.law
    index = ClauseIndex((line.document, clause, line) for clause, line in law.checklist.claims)
    lines = review.checklist.lines if review.uses_checklist else ()
    by_eye = {each.line.id for each in lines if each.settled_by != "files"}
    documents = {pack.id: pack.document for pack in law.packs}
    clauses = set()
    # Beside a code, a method's section numbers would be read as the code's.
    methods = {pack.id for pack in law.packs if pack.standing != "adopted"}
    omissions = [each for each in law.omissions if each.owner not in methods or len(methods) == len(law.packs)]
    for omission in (each for each in omissions if any(map(str.isdigit, each.clause))):
        line = index.owner(documents.get(omission.owner, next(iter(documents.values()), "")), omission.clause)
        if not ((line and line.id in by_eye) or _is_local_chapter(omission, law)):
            clauses.add(omission.clause)
    if len(clauses) > _MOST_CLAUSES:
        clauses = {_section(clause.removeprefix("Table ")) for clause in clauses}
    return sorted(clauses, key=clause_order)
