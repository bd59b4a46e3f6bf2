"""Puts the document together. Its sections and its words about the law come from the pack."""

from collections.abc import Sequence

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.errors import refuse
from plancheck.law.text.assessment_forms import SectionForm
from plancheck.phrasing import counted
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.assessment.tables import Tables, method_letter
from plancheck.reports.content.document import (
    Block,
    Document,
    Entries,
    Entry,
    OutcomeBox,
    Paragraph,
    SectionHeading,
    Sender,
    Signature,
    section,
)
from plancheck.reports.content.letter.composing import particulars_of
from plancheck.reports.content.phrases import STANDINGS, capital, cited, clause_of, element_names, listed, uncapital
from plancheck.reviews.assessments import Assessment
from plancheck.reviews.review import Review

_MOST_NAMES = 6


def assessment_document(review: Review, units: UnitSystem | None, sender: Sender) -> Document:
    if not (assessment := Assessment.of(review.report)):
        cause = "Nothing in this project is left to be assessed as an alternative, or its law has no such document."
        raise refuse(None, cause, "Check the place, the scope and how the files say that each element is built.")
    return _Writer(review, assessment, units or review.report.law.vocabulary.letter.units).document(sender)


class _Writer:
    def __init__(self, review: Review, assessment: Assessment, units: UnitSystem | None) -> None:
        self._review = review
        self._report = review.report
        self._assessment = assessment
        self._tables = Tables(review, assessment, units)
        self._say = review.report.law.vocabulary.letter.say
        self._claims = [claim for claim in review.report.claims if assessment.concerns(claim.kind, claim.element)]

    def document(self, sender: Sender) -> Document:
        form, say, project = self._assessment.form, self._say, self._report.building.project
        others = self._assessment.checks_under(None)
        blocks: list[Block] = [
            self._summary(),
            Paragraph(say(form.opening.strip())),
            self._tables.description(),
            *self._methods(),
            *(block for number, part in enumerate(form.sections, 1) for block in self._section(number, part)),
            *([SectionHeading("Other checks"), *self._checks(others)] if others else []),
            SectionHeading("The designer's figures"),
            self._tables.audit(self._claims)
            if self._claims
            else Paragraph("None were submitted, so none were audited."),
            *section("What the methods leave out", "bullet", self._omissions()),
            *section(say("Documents and inspections required"), "box", self._documents()),
            *section("Decision", "bullet", self._decisions()),
            Signature(say(form.closing.strip()), [*filter(None, [sender.reviewer]), say("Plan reviewer")]),
        ]
        footer = ", ".join(
            filter(None, (project.details.get("permit_number") or project.name[:70], form.title.lower()))
        )
        return Document(str(form.title), sender.letterhead, particulars_of(self._report, sender), footer, blocks)

    def _names(self, kind: str, elements: Sequence[str]) -> str:
        return element_names(self._report, kind, elements, _MOST_NAMES) or f"the {kind}"

    def _summary(self) -> OutcomeBox:
        review, assessment = self._review, self._assessment
        actions = {review.action(finding) for finding in assessment.subjects}
        lead = "Not accepted." if "reject" in actions else "Accepted." if actions == {"accept"} else "Not decided yet."

        def rules(outcome: Outcome) -> set[tuple[str, str]]:
            return {(each.pack, each.rule) for each in assessment.checks if each.outcome is outcome}

        undecided = {(each.pack, each.rule) for each in assessment.checks if each in review.undecided}
        exceeded, lacking = rules(Outcome.FAIL), rules(Outcome.NEEDS_INFO)
        within = rules(Outcome.PASS) - exceeded - lacking - rules(Outcome.NEEDS_REVIEW)
        counts = {"exceeded": exceeded, "within capacity": within, "lacking facts": lacking, "to decide": undecided}
        told = [f"{len(own)} {words}" for words, own in counts.items() if own]
        sentences = [] if exceeded or rules(Outcome.PASS) else ["No capacity has been checked."]
        sentences += [f"Checks: {listed(told)}."] if told else []
        if differing := {(claim.pack, claim.name) for claim in self._claims if claim.status != "agrees"}:
            sentences.append(f"Our figure is not the designer's in {counted(len(differing), 'case')}.")
        if unproved := [part.title.lower() for part in assessment.form.sections if self._unproved(part)]:
            sentences.append(f"Not shown by any method: {listed(unproved)}.")
        if any(finding.provisional for finding in assessment.checks):
            sentences.append("Results are provisional: some rest on values that have still to be confirmed.")
        return OutcomeBox(lead, self._say(" ".join(sentences)))

    def _methods(self) -> list[Block]:
        entries = []
        for at, pack in enumerate(self._assessment.methods):
            standing = STANDINGS.get(pack.standing, "offered as evidence")
            entries.append(Entry(f"{pack.document}, {pack.edition} ({standing}).", f"Method {method_letter(at)}."))
        if entries:
            return [Entries("bullet", entries)]
        in_force = {pack.id for pack in self._report.law.packs}
        offered = listed([str(pack) for pack in self._assessment.form.methods if pack not in in_force], last="or")
        advice = f" If the design follows another, add it to the project's law: {offered}." if offered else ""
        return [Paragraph(f"Only the demands are given.{advice}", "No method in use covers this.")]

    def _unproved(self, part: SectionForm) -> list[str]:
        """The elements for which the section sets no capacity against a demand. An open check is not a capacity."""
        kind, found = self._assessment.rule.kind, self._assessment.checks_under(part)
        weighed = [each for each in found if each.outcome in (Outcome.PASS, Outcome.FAIL)]
        if any(each.kind != kind for each in weighed):
            return []
        return [element for element in self._assessment.elements if all(each.element != element for each in weighed)]

    def _section(self, number: int, part: SectionForm) -> list[Block]:
        blocks: list[Block] = [SectionHeading(f"{number}. {part.title}" + (f" ({part.clause})" if part.clause else ""))]
        if part.replaces:
            blocks.append(Paragraph(self._say(f"In place of {part.replaces.strip()}."), small=True))
        if (demands := self._tables.demands(self._assessment.demands(part))).rows:
            blocks.append(demands)
        blocks += self._checks(self._assessment.checks_under(part))
        if unproved := self._unproved(part):
            is_all = unproved == self._assessment.elements
            whose = "" if is_all else f" for {self._names(self._assessment.rule.kind, unproved)}"
            blocks.append(Paragraph(self._say(part.unproved.strip()), f"No capacity is shown{whose}."))
        return blocks

    def _checks(self, findings: Sequence[Finding]) -> list[Block]:
        """A method that does not reach an element says so once, and not in every row."""
        judged = [each for each in findings if each.outcome is Outcome.NEEDS_REVIEW]
        rule = self._report.law.rule
        beyond = [each for each in judged if not (each.provided or rule(f"{each.pack}/{each.rule}").review)]
        shown = [each for each in findings if each not in beyond]
        notes: dict[tuple[str, str], list[str]] = {}
        for each in judged:
            where = self._tables.source(each.pack, each.citation)
            text = cited(each.reason or each.title, where)
            if each in beyond:
                text = f"Some checks of {where.partition(',')[0]} have no answer, as the case is outside their range."
            notes.setdefault((each.kind, text), []).append(each.element)
        return [
            *([self._tables.checks(shown)] if shown else []),
            *(
                Paragraph(self._say(text), f"{self._tables.names(kind, list(dict.fromkeys(elements)))}:", small=True)
                for (kind, text), elements in notes.items()
            ),
        ]

    def _omissions(self) -> list[Entry]:
        entries = []
        for at, pack in enumerate(self._assessment.methods):
            if own := [each.about.rstrip(".") for each in self._report.law.omissions if each.owner == pack.id]:
                entries.append(Entry(f"{capital('; '.join(map(uncapital, own)))}.", f"Method {method_letter(at)}."))
        return entries

    def _documents(self) -> list[Entry]:
        """The documents on the same line of the checklist as the rule, and those that the methods call for."""
        lines = (line for line in self._report.law.checklist.lines if self._assessment.rule.key in line.rules)
        keys, methods = {key for line in lines for key in line.obligations}, {p.id for p in self._assessment.methods}
        entries = []
        for each in (each for each in self._report.obligations if each.required):
            if each.pack in methods:
                entries.append(Entry(cited(each.title, self._tables.source(each.pack, each.citation))))
            elif f"{each.pack}/{each.id}" in keys:
                clause = clause_of(each.citation, self._report.law) + (", unconfirmed" if each.provisional else "")
                entries.append(Entry(self._say(cited(each.title, clause))))
        return entries

    def _decisions(self) -> list[Entry]:
        alike: dict[str, list[str]] = {}
        for finding in self._assessment.subjects:
            ruling = self._review.ruling(finding)
            ticked = "Its line of the checklist is ticked, but no decision with reasons is recorded."
            silent = ticked if self._review.is_ticked(finding) else "No decision is recorded."
            alike.setdefault(ruling.sentence if ruling else silent, []).append(finding.element)
        kind = self._assessment.rule.kind
        return [Entry(text, f"{capital(self._names(kind, elements))}.") for text, elements in alike.items()]
