"""Gathers the evidence on the elements that a code does not cover, as its pack's `assessment` arranges it."""

from dataclasses import dataclass
from functools import cached_property

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.report import Report
from plancheck.law.model import Law, Rule, Value
from plancheck.law.text.assessment_forms import AssessmentForm, SectionForm
from plancheck.law.text.provisions import Pack


@dataclass(frozen=True, eq=False)
class Assessment:
    report: Report
    form: AssessmentForm
    rule: Rule
    subjects: tuple[Finding, ...]
    """The findings that leave the elements to a person."""

    @staticmethod
    def of(report: Report) -> "Assessment | None":
        rules = {rule.key: rule for rule in report.law.rules}
        for pack in report.law.packs:
            if pack.assessment and (rule := rules.get(f"{pack.id}/{pack.assessment.rule}")):
                outcomes = enumerate(report.evaluation.outcomes(rule))
                if found := tuple(report.finding(rule, at) for at, each in outcomes if each is Outcome.NEEDS_REVIEW):
                    return Assessment(report, pack.assessment, rule, found)
        return None

    @cached_property
    def elements(self) -> list[str]:
        return [finding.element for finding in self.subjects]

    @cached_property
    def methods(self) -> list[Pack]:
        """The design methods in force that have a finding on these elements."""
        used = {finding.pack for finding in self.checks}
        return [pack for pack in self.report.law.packs if pack.id in used and self._is_method(pack)]

    def _is_method(self, pack: Pack) -> bool:
        return pack.id in self.form.methods or pack.standing != "adopted"

    def concerns(self, kind: str, element: str) -> bool:
        """An element of another kind, such as an opening, comes in through the rules that are listed for it."""
        return kind != self.rule.kind or element in self.elements

    @cached_property
    def checks(self) -> list[Finding]:
        """The findings of the rules that a section names, and of every method in force."""
        report = self.report
        names = {str(name) for section in self.form.sections for name in section.rules}
        names |= {pack.id for pack in report.law.packs if self._is_method(pack)}
        found = (
            report.finding(rule, position)
            for rule in report.law.rules
            if {rule.pack, rule.key} & names
            for position, outcome in enumerate(report.evaluation.outcomes(rule))
            if outcome is not Outcome.NOT_APPLICABLE
        )
        # A pass under a rule that may not apply proves nothing.
        return [each for each in found if self.concerns(each.kind, each.element) and not each.may_not_apply]

    def checks_under(self, section: SectionForm | None) -> list[Finding]:
        """The checks that belong in a section. With None, the checks that belong in no section."""
        return [finding for finding in self.checks if self._home(finding) is section]

    def _home(self, finding: Finding) -> SectionForm | None:
        for name in (f"{finding.pack}/{finding.rule}", finding.pack):
            if home := next((section for section in self.form.sections if name in section.rules), None):
                return home
        return None

    def demands(self, section: SectionForm) -> dict[Value, str]:
        """The values that a section lists as demands, with the words for each."""
        named = ((*name.partition(".")[::2], str(words)) for name, words in section.values.items())
        return {value: words for kind, name, words in named for value in self.report.law.values_named(kind, name)}


def methods_admitted(law: Law) -> set[str]:
    """The packs that this law lets an applicant offer as evidence."""
    return {str(name) for pack in law.packs if pack.assessment for name in pack.assessment.methods}
