"""What a review covered and what it did not, in a few lines for the first page."""

import re

from plancheck.checking.coverage import kinds_left_out, outside_every_pack
from plancheck.checking.outcomes import Outcome
from plancheck.law.checklists.clause_index import ClauseIndex
from plancheck.law.checklists.model import Line
from plancheck.law.citations import clause_order
from plancheck.law.model import Law
from plancheck.law.text.provisions import Omission
from plancheck.reports.content.phrases import STANDINGS, clause_of, listed, uncapital
from plancheck.reviews.review import Review

_MOST_CLAUSES = 8
_MOST_TOLD = 4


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
    place = f", as adopted in {law.place.name}" if law.place else ""
    works: dict[str, None] = {}
    unused: dict[str, None] = {}
    for pack in law.packs:
        standing = f" ({STANDINGS[pack.standing]})" if pack.standing in STANDINGS else ""
        is_local = law.place and pack.standing == "adopted"
        work = f"{pack.document}, {pack.edition}{place if is_local else standing}"
        clauses = sorted((clause for own, clause in looked_at if own == pack.document and clause), key=clause_order)
        chapters = {clause: law.vocabulary.letter.chapter(pack.document, clause) for clause in clauses}
        if parts := sorted(dict.fromkeys(filter(None, chapters.values())), key=clause_order):
            loose = [clause for clause, chapter in chapters.items() if not chapter]
            works[f"{work}: parts of {listed([*parts, *loose[:_MOST_CLAUSES]])}."] = None
        elif clauses:
            works[f"{work}: {listed(clauses, _MOST_CLAUSES)}."] = None
        else:
            unused[f"{work}."] = None
    codes = {pack.document for pack in law.packs if pack.standing == "adopted"}
    adopted = [work for work in works if work.startswith(tuple(codes))]
    if not adopted:
        return " ".join(works or unused)
    methods = [work for work in works if work not in adopted]
    return " ".join(adopted) + (f" Also checked against {' '.join(methods)}" if methods else "")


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
    sentences += _partly_checked(review)
    outside = ", or any work outside this permit" if report.scopes else ""
    sentences.append(f"We did not review any other part of the code{outside}.")
    return law.vocabulary.letter.say(" ".join([*sentences, "The work must still meet every rule that applies to it."]))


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


def _is_local_chapter(omission: Omission, law: Law) -> bool:
    """A whole chapter that the place replaces is told in full, and not as one number in a list."""
    return omission.clause.startswith("Chapter") and all(omission.owner != pack.id for pack in law.packs)


def _partly_checked(review: Review) -> list[str]:
    """What the rules leave out, by subject. A few are told in full, and many by their lines or their topics."""
    left_out = _left_out(review)
    lines = {line.id: line for line in left_out.values() if line} if len(left_out) > _MOST_TOLD else {}
    loose = [each for each, line in left_out.items() if not (lines and line)]
    told = loose if len(loose) <= _MOST_TOLD else loose[: _MOST_TOLD - 1]
    in_order = [line for line in review.report.law.checklist.lines if line.id in lines]
    titles = [line.title if len(lines) <= _MOST_CLAUSES else line.topic.title for line in in_order]
    subjects = [f"{uncapital(_first_sentence(each.about))} ({each.clause})" for each in told]
    subjects += [f"{len(loose) - len(told)} other matters"] if told != loose else []
    sentences = []
    if titles:
        partly = "; ".join(map(uncapital, dict.fromkeys(titles)))
        sentences.append(f"These subjects were checked only in part: {partly}.")
    if subjects:
        sentences.append(f"We did not check {listed(subjects, last='or')}.")
    return sentences


def _first_sentence(text: str) -> str:
    return re.split(r"(?<=[a-z\d)]{2})\. (?=[A-Z])", text)[0].rstrip(".")


def _left_out(review: Review) -> dict[Omission, Line | None]:
    """Each omission with its line, unless a person has looked at that line or has still to. The place's come first."""
    law = review.report.law
    index = ClauseIndex((line.document, clause, line) for clause, line in law.checklist.claims)
    lines = review.checklist.lines if review.uses_checklist else ()
    by_eye = {each.line.id for each in lines if each.settled_by != "files"}
    documents = {pack.id: pack.document for pack in law.packs}
    # Beside a code, a method's section numbers would be read as the code's.
    methods = {pack.id for pack in law.packs if pack.standing != "adopted"}
    omissions = [each for each in law.omissions if each.owner not in methods or len(methods) == len(law.packs)]
    found = {}
    for omission in sorted(omissions, key=lambda each: each.owner in documents):
        line = index.owner(documents.get(omission.owner, next(iter(documents.values()), "")), omission.clause)
        is_told_elsewhere = (line and line.id in by_eye) or _is_local_chapter(omission, law)
        if any(map(str.isdigit, omission.clause)) and not is_told_elsewhere:
            found[omission] = line
    return found
