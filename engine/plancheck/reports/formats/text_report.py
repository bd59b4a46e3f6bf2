"""The report for a terminal: failures first, then what is open, then what was assumed and left out."""

from collections.abc import Sequence
from itertools import groupby

from plancheck.buildings.model import element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome, Verdict
from plancheck.checking.report import Report
from plancheck.checking.selection import in_clause_order
from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import show_value
from plancheck.quantities.printing import Quantity, UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.instructions import instruction
from plancheck.reports.content.letter.extent import not_checked
from plancheck.reports.content.phrases import capital, element_name
from plancheck.reports.content.provenance import project_name
from plancheck.reports.content.wording import some
from plancheck.reports.formats.checklist_report import write_open_lines, write_remarks
from plancheck.reports.formats.proposal_listing import proposals_summary
from plancheck.reports.formats.terminal import Screen, TerminalPage
from plancheck.reviews.review import Review, as_review

_COLOURS = {Verdict.COMPLIES: "green", Verdict.DOES_NOT_COMPLY: "red", Verdict.INCOMPLETE: "yellow"}


def text_report(
    subject: Report | Review, screen: Screen, units: UnitSystem | None = None, everything: bool = False
) -> str:
    page, review = TerminalPage(screen), as_review(subject)
    report = review.report
    _heading(page, review)
    _findings(page, "Failures", [correction.finding for correction in review.corrections], review, units, "red")
    if review.remedies_note:
        page.line(review.remedies_note, indent=2, style="dim")
    proposals_summary(page, report.building)
    write_remarks(page, review)
    _questions(page, review, everything)
    reviews = [item for item in review.undecided if not item.claimed_value]
    doubts = [item for item in reviews if item.citation.is_own_check]
    _findings(page, "Doubts about the facts", doubts, review, units, "yellow")
    matters = [item for item in reviews if not item.citation.is_own_check]
    _findings(page, "For a person to decide", matters, review, units, "yellow")
    write_open_lines(page, review)
    _decisions(page, review, units)
    _claims(page, report, units)
    if everything:
        passes = in_clause_order(report.findings_with(Outcome.PASS))
        for title, apart in (("Passes", False), ("Would pass, but may not apply", True)):
            _findings(page, title, [item for item in passes if item.may_not_apply is apart], review, units, "green")
        _values(page, report, units)
    else:
        _provisional_passes(page, report)
    _obligations(page, report, everything)
    _notes(page, report, units)
    _not_checked(page, report, everything)
    page.heading(wording.verdict_sentence(report), _COLOURS[report.verdict])
    page.line(wording.totals_sentence(report) + ("." if everything else ". --all lists the passes and the rest."))
    if decided := wording.decided_sentence(review):
        page.line(decided, style=f"bold {_COLOURS[review.verdict]}")
    page.line(wording.DISCLAIMER, style="dim")
    return page.text()


def _heading(page: TerminalPage, review: Review) -> None:
    law, name = review.report.law, project_name(review.report.building)
    page.line(f"{name}: {wording.verdict_words(review)}", style=f"bold {_COLOURS[review.verdict]}")
    if law.place:
        page.line(f"{law.place.name}, on {law.date}")
    if scopes := review.report.scopes:
        page.line(f"Scope: {'; '.join(scope.title for scope in scopes)}")
    for pack in law.packs:
        page.line(f"{pack.id}: {pack.cite('').work}", style="dim", hang=2)
    if progress := wording.progress_sentence(review):
        page.line(progress)
    if overruled := wording.overruled_sentence(review.report):
        page.line(f"Figures that the reviewer corrected: {overruled}", hang=2)
    page.line(f"Limits of this check: {not_checked(review)}", hang=2)


def _findings(
    page: TerminalPage, title: str, findings: Sequence[Finding], review: Review, units: UnitSystem | None, colour: str
) -> None:
    if findings:
        page.heading(f"{title} ({len(findings)})", colour)
    for _, group in groupby(findings, key=lambda item: (item.pack, item.rule, item.citation, item.reason)):
        alike = list(group)
        first = alike[0]
        page.line(f"{first.citation.clause}  {first.title}  [{first.rule}]", indent=2, style="bold", hang=2)
        page.line(first.citation, indent=4, style="dim")
        if first.reason:
            page.line(first.reason, indent=4)
        for finding in alike:
            number = review.number(finding) if finding.outcome is not Outcome.PASS else None
            mark = " (provisional)" if finding.provisional else ""
            page.line(f"{f'{number}. ' if number else ''}{_result(review, finding, units)}{mark}", indent=4, hang=3)
            if (ruling := review.ruling(finding)) and ruling.status != "moot":
                page.line(ruling.sentence, indent=7, hang=2)


def _result(review: Review, finding: Finding, units: UnitSystem | None) -> str:
    """A correction is given as the letter will give it."""
    if finding.outcome is Outcome.FAIL or review.wording(finding):
        return str(instruction(review, finding, units))
    subject = capital(element_name(review.report, finding.kind, finding.element) or f"the {finding.kind}")
    return ": ".join(filter(None, (subject, wording.figures_sentence(finding, units))))


def _decisions(page: TerminalPage, review: Review, units: UnitSystem | None) -> None:
    if review.rulings:
        page.heading(f"The reviewer's decisions ({len(review.rulings)})")
    for ruling in review.rulings:
        item, finding = ruling.decision.item, ruling.finding
        if finding:
            page.line(f"{finding.citation.clause}  {finding.title}  [{item.rule}]", indent=2, style="bold", hang=2)
            result = filter(None, (wording.outcome_words(finding), wording.figures_sentence(finding, units)))
            page.line(f"{element_words(finding.kind, finding.label)}: {'; '.join(result)}", indent=4, hang=2)
        else:
            page.line(f"[{item.pack}/{item.rule}] {element_words(item.kind, item.element)}", indent=2, style="bold")
        page.line(ruling.sentence, indent=4, style="yellow" if ruling.status == "stale" else "", hang=2)


def _questions(page: TerminalPage, review: Review, everything: bool) -> None:
    asked = [question for question in review.questions if everything or not question.waits]
    if asked:
        page.heading(f"Questions ({len(asked)})", "yellow")
    for number, question in enumerate(asked, 1):
        page.line(f"{number}. {question.question}", indent=2, hang=3)
        kind = spaced(question.kind)
        subject = f"the {kind}" if question.kind in SINGLE_KINDS else f"{kind} {some(question.subjects)}"
        fact = f"{spaced(question.name)} of {subject}" if question.name else f"elements: {kind}"
        page.line(f"{fact} ({spaced(question.expects)}), for {some(question.needed_for, 4)}", indent=5, style="dim")
    if waiting := len(review.questions) - len(asked):
        page.line(f"Up to {waiting} more depend on these answers. --all lists them.", indent=2)


def _claims(page: TerminalPage, report: Report, units: UnitSystem | None) -> None:
    if not report.claims:
        return
    page.heading(f"The designer's figures ({len(report.claims)})")
    page.line(wording.AGREEMENT, indent=2, style="dim")
    for claim in sorted(report.claims, key=lambda claim: claim.status == "agrees"):
        computed = "" if claim.computed is None else f", recomputed {show_value(claim.computed, units)}"
        claimed = show_value(claim.claimed, units) if units else claim.written
        subject = f"{element_words(claim.kind, claim.label)}, {spaced(claim.name)}"
        style = "" if claim.status == "agrees" else "yellow"
        page.line(f"{subject}: claimed {claimed}{computed}. {claim.remark}", indent=2, style=style, hang=2)


def _provisional_passes(page: TerminalPage, report: Report) -> None:
    if count := report.provisional_totals[Outcome.PASS]:
        passes = in_clause_order(item for item in report.provisional_findings() if item.outcome is Outcome.PASS)
        clauses = (item.citation.clause for item in passes)
        page.heading(f"Provisional passes ({count})", "yellow")
        page.line(f"These rest on unconfirmed values: {some(list(dict.fromkeys(clauses)), 20)}.", indent=2)


def _values(page: TerminalPage, report: Report, units: UnitSystem | None) -> None:
    if report.values:
        page.heading("Derived values")
    elements = report.building.by_kind_and_id()
    for (kind, element), values in groupby(
        sorted(report.values, key=lambda value: (value.kind, value.element)), lambda value: (value.kind, value.element)
    ):
        page.line(element_words(kind, elements[kind, element].label), indent=2, style="bold")
        for value in values:
            result = Quantity(value.value, value.unit or "") if isinstance(value.value, float) else value.value
            page.line(
                f"{spaced(value.name)} = {show_value(result, units)}  ({value.citation.clause})", indent=4, hang=2
            )


def _obligations(page: TerminalPage, report: Report, everything: bool) -> None:
    if report.obligations:
        page.heading(f"Submittals, designs, tests and inspections ({len(report.obligations)})")
    for item in sorted(report.obligations, key=lambda item: (not item.required, item.category)):
        marks = [item.category, *(["provisional"] if item.provisional else [])]
        chain = " > ".join(
            dict.fromkeys(str(link.citation) if everything else link.citation.clause for link in item.chain)
        )
        doubt = f"; still needed: {some(wording.missing_words(report, item.gaps), 3)}" if item.missing else ""
        status = "Required" if item.required else "May be required"
        page.line(f"{status}: {item.title} ({', '.join(marks)}; {chain}{doubt})", indent=2, hang=2)


def _notes(page: TerminalPage, report: Report, units: UnitSystem | None) -> None:
    if notes := [*report.notes, *wording.confirmation_notes(report.law)]:
        page.heading("Notes")
    for note in notes:
        page.line(note, indent=2, hang=2)
    if report.defaults:
        page.heading("Assumed, where the submittal is silent")
    for kind, assumed in wording.assumptions(report, units).items():
        page.line(f"{kind.capitalize()}: {'; '.join(assumed)}.", indent=2, hang=2)


def _not_checked(page: TerminalPage, report: Report, everything: bool) -> None:
    page.heading("Not checked")
    for owner, group in groupby(report.not_checked, lambda omission: omission.owner):
        omissions = list(group)
        if everything or owner == "building" or len(omissions) <= 6:
            if owner != "building" and len(report.law.packs) > 1:
                page.line(f"{owner}:", indent=2, style="bold")
            for omission in omissions:
                page.line(omission, indent=2, hang=2)
        else:
            clauses = list(dict.fromkeys(omission.clause for omission in omissions if omission.clause))
            among = f", among them {some(clauses, 30)}" if clauses else ""
            page.line(f"{owner} leaves out {len(omissions)} matters{among}.", indent=2, hang=2)
    page.line("Anything outside the packs named above.", indent=2)
