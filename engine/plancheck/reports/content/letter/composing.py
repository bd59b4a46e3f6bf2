"""Puts the letter together."""

from collections.abc import Sequence

from plancheck.checking.outcomes import Verdict
from plancheck.checking.report import Report
from plancheck.phrasing import counted
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.document import (
    Block,
    Document,
    OutcomeBox,
    Paragraph,
    Picture,
    Sender,
    Signature,
    section,
)
from plancheck.reports.content.letter import duties, extent, open_matters
from plancheck.reports.content.letter.corrections import numbered_entries, since_last_round, unlisted_note
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import listed, long_date
from plancheck.reports.content.wording import overruled_sentence
from plancheck.reviews.review import Review

_DETAILS = {"applicant": "To", "permit_number": "Permit", "address": "Address"}
_NOT_A_PERMIT = "This letter is not a permit. The decision to issue one is the building official's."


def is_approval(review: Review) -> bool:
    is_open = review.corrections or review.remarks or review.undecided or review.questions
    is_unticked = review.uses_checklist and review.checklist.open_lines
    return review.verdict is Verdict.COMPLIES and not (is_open or is_unticked)


def letter(review: Review, units: UnitSystem | None, sender: Sender, pictures: Sequence[Picture] = ()) -> Document:
    report, project, style = review.report, review.report.building.project, review.report.law.vocabulary.letter
    say, units = style.say, units or style.units
    outcome, body = _approval(review) if is_approval(review) else _corrections(review, units)
    history, overruled = since_last_round(review), overruled_sentence(report)
    title = f"{say('Plan review')}, round {review.round}"
    blocks: list[Block] = [
        outcome,
        *([Paragraph(history, "Since the last round.")] if history else []),
        *([Paragraph(typeset(overruled), "Figures that the reviewer corrected.")] if overruled else []),
        Paragraph(extent.reviewed(review), "Reviewed under.", small=True),
        Paragraph(extent.not_checked(review), "Not checked.", small=True),
        *body,
        Signature(say(_NOT_A_PERMIT), [*filter(None, [sender.reviewer]), say("Plan reviewer")]),
        *pictures,
    ]
    footer = ", ".join(filter(None, (project.details.get("permit_number") or project.name[:70], title.lower())))
    return Document(title, sender.letterhead, particulars_of(report, sender), footer, blocks)


def particulars_of(report: Report, sender: Sender) -> list[tuple[str, str]]:
    project, say = report.building.project, report.law.vocabulary.letter.say
    # A review started on the web page is named after its permit and its address.
    is_named = project.name not in ("", " ".join(filter(None, map(project.details.get, ("permit_number", "address")))))
    return [
        ("Date", long_date(sender.date) if sender.date else ""),
        *((say(label), project.details[key]) for key, label in _DETAILS.items() if project.details.get(key)),
        *([("Project", project.name)] if is_named else []),
        *([("Work", say("; ".join(scope.title for scope in report.scopes)))] if report.scopes else []),
    ]


def _approval(review: Review) -> tuple[OutcomeBox, list[Block]]:
    say = review.report.law.vocabulary.letter.say
    # Without a scope's checklist, nobody has looked beyond the rules.
    lead = (
        "The plans are approved." if review.report.scopes else "The plans are approved only as to the clauses checked."
    )
    text = "We found nothing to correct under the provisions reviewed. The conditions below apply."
    return OutcomeBox(say(lead), say(text)), [
        *section(say("Conditions"), "letter", duties.conditions(review)),
        *section(say("Accepted by the reviewer"), "bullet", duties.accepted(review)),
        *section(say("Inspections and tests"), "box", duties.duties(review, "inspection", "test")),
    ]


def _corrections(review: Review, units: UnitSystem | None) -> tuple[OutcomeBox, list[Block]]:
    say = review.report.law.vocabulary.letter.say
    count = len(review.corrections) + len(review.remarks)
    to_show, to_explain = open_matters.to_show(review), open_matters.to_explain(review, units)
    requests = {
        f"make the {'correction' if count == 1 else counted(count, 'correction')} below": count,
        "add what is listed under “Show on the plans”": to_show,
        "correct or explain the figures that we question": to_explain,
    }
    if asked := [words for words, wanted in requests.items() if wanted]:
        lead = "The plans are not approved yet."
        marks = " or ".join(mark for mark, items in (("number", count), ("letter", to_show)) if items)
        each = f"each item by its {marks}" if marks else "each item"
        text = (
            f"Please {listed(asked)}, and then resubmit. In your reply, answer {each} and name the sheet that shows it."
        )
    else:
        lead, text = "The review is not finished.", "We have no corrections so far. This is not an approval."
    # With a checklist, the documents are lines that the reviewer marks.
    papers = [] if review.uses_checklist else duties.duties(review, "submittal", "design", only_certain=True)
    waiting = "We have still to confirm each of these. More corrections may follow, and you may send us evidence."
    return OutcomeBox(say(lead), say(text)), [
        *section(say("Corrections"), "number", numbered_entries(review, units)),
        *([Paragraph(note)] if (note := unlisted_note(review)) else []),
        *section(say("Show on the plans"), "letter", to_show),
        *section(say("Figures to correct or explain"), "bullet", to_explain),
        *section(say("Documents required"), "bullet", papers),
        *section(say("Accepted by the reviewer"), "bullet", duties.accepted(review)),
        *section(say("Still under review"), "bullet", open_matters.under_review(review), say(waiting)),
    ]
