"""The steps that state what a scenario expects. One raises `Mismatch` when that is not met."""

import re
from collections.abc import Sequence

from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.step_patterns import StepPatterns
from plancheck.checking.audit import value_point
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.documents.scalars import plain_name
from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions.operations import equal
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell, Open, Type
from plancheck.law.model import DOUBT_PREFIX, Value
from plancheck.law.typed_cells import read_cell
from plancheck.quantities.reading import read_as
from plancheck.quantities.units import NO_UNIT, difference_unit, read_unit
from plancheck.reports.content.wording import figures_sentence, outcome_words

EXPECTATIONS = StepPatterns()
_OUTCOMES = {
    "passes": Outcome.PASS,
    "fails": Outcome.FAIL,
    "does not apply": Outcome.NOT_APPLICABLE,
    "needs review": Outcome.NEEDS_REVIEW,
    "needs information": Outcome.NEEDS_INFO,
}
_OUTCOME = r"(?P<outcome>(?:passes|fails)(?: provisionally| firmly)?|does not apply|needs .+?)"
_FOR = r"(?: for (?P<element>(?:the )?\S+))?"
_FIGURE = r"(?P<expected>.+?)(?: within (?P<allowance>.+))?"


class Mismatch(AssertionError):
    """What the scenario expected, and what was found instead."""


def _expect(met: bool, expected: str, found: str) -> None:
    if not met:
        raise Mismatch(f"Expected {expected}, but found {found}.")


@EXPECTATIONS.add(rf"rule (?P<name>\S+) {_OUTCOME}{_FOR}")
def _rule_outcome(scenario: Scenario, name: str, outcome: str, element: str | None) -> None:
    _check_outcome(scenario, f"rule {name}", [scenario.finding(scenario.law.rule(name), element)], outcome)


@EXPECTATIONS.add(rf"clause (?P<clause>.+?) {_OUTCOME}{_FOR}")
def _clause_outcome(scenario: Scenario, clause: str, outcome: str, element: str | None) -> None:
    rules = [rule for rule in scenario.law.rules if rule.citation.filed_under.clause == clause]
    if not rules:
        remedy = suggest(clause, (rule.citation.clause for rule in scenario.law.rules))
        raise Refusal(f"No rule in force has the clause {quoted(clause)}.", remedy)
    positions = scenario.report.evaluation.positions
    present = [rule for rule in rules if (element in positions(rule.kind) if element else positions(rule.kind))]
    findings = [scenario.finding(rule, element) for rule in present or rules]
    worst = min((finding.outcome for finding in findings), key=list(Outcome).index)
    _check_outcome(scenario, f"clause {clause}", [finding for finding in findings if finding.outcome is worst], outcome)


def _check_outcome(scenario: Scenario, subject: str, findings: Sequence[Finding], words: str) -> None:
    """`findings` share one outcome."""
    first, missing = findings[0], {name for finding in findings for name in finding.missing}
    plain = re.sub(" provisionally$| firmly$", "", words)
    met = first.outcome is _OUTCOMES.get(plain, Outcome.NEEDS_INFO)
    if plain not in _OUTCOMES:
        names = re.split(r", (?:and )?| and ", plain.removeprefix("needs "))
        own = f"{first.kind}."
        met = met and _names(names, own) == _names(list(missing), own)
    elif plain != words:
        doubts = [finding.provisional for finding in findings]
        provisional = all(doubts) if first.outcome is Outcome.FAIL else any(doubts)
        met = met and provisional == words.endswith("provisionally")
    details = (", ".join(sorted(missing)), figures_sentence(first, None), first.reason)
    _expect(met, f"that {subject} {words}", "; ".join(filter(None, (outcome_words(first), *details))))
    scenario.asserted += findings


def _names(names: Sequence[str], own: str) -> set[str]:
    return {plain_name(name).removeprefix(own) for name in names}


@EXPECTATIONS.add(r"rule (?P<name>\S+) is not in force")
def _not_in_force(scenario: Scenario, name: str) -> None:
    _expect(all(name not in (rule.id, rule.key) for rule in scenario.law.rules), f"no rule {name}", "it in force")


@EXPECTATIONS.add(r"rule (?P<name>\S+) cites (?P<clause>.+)")
def _cites(scenario: Scenario, name: str, clause: str) -> None:
    cited = scenario.law.rule(name).citation.filed_under.clause
    _expect(cited == clause.strip('"'), f"that rule {name} cites {clause}", cited)


@EXPECTATIONS.add(rf"rule (?P<name>\S+) is (?:not amended|amended by (?P<by>.+?)){_FOR}")
def _amended(scenario: Scenario, name: str, by: str | None, element: str | None) -> None:
    rule = scenario.law.rule(name)
    described = scenario.report.evaluation.elements(rule.kind)
    amended_by = (scenario.finding(rule, element) if described else rule).citation.amended_by
    met = by.strip('"') in (amended_by or "") if by else amended_by is None
    _expect(met, f"an amendment by {by}" if by else "no amendment", amended_by or "none")


@EXPECTATIONS.add(rf"the (?P<side>limit|figure) of rule (?P<name>\S+){_FOR} is {_FIGURE}")
def _side(scenario: Scenario, side: str, name: str, element: str | None, expected: str, allowance: str | None) -> None:
    finding = scenario.finding(scenario.law.rule(name), element)
    quantity = finding.limit if side == "limit" else finding.provided
    if quantity is None:
        raise Mismatch(
            f"Expected the {side} of rule {name} to be {expected}, but it has none: {finding.outcome.words}."
        )
    unit = read_unit(quantity.unit) if quantity.unit else NO_UNIT
    _check_figure(
        f"the {side} of rule {name}", unit.to_base(quantity.value), Type.measured_in(unit), expected, allowance
    )


@EXPECTATIONS.add(r"obligation (?P<name>\S+) (?P<status>is required|may be required|is not required)")
def _obligation(scenario: Scenario, name: str, status: str) -> None:
    known = [item.id for item in scenario.law.obligations]
    known += [item.key for item in scenario.law.obligations] + [item.name for item in scenario.law.deletions]
    if name not in known:
        raise Refusal(f"No obligation {quoted(name)} is in force.", suggest(name, known))
    scenario.obligations_named.append(name)
    required = [item.required for item in scenario.report.obligations if name in (item.id, f"{item.pack}/{item.id}")]
    found = "is required" if any(required) else "may be required" if required else "is not required"
    _expect(found == status, f"that obligation {name} {status}", f"that it {found}")


@EXPECTATIONS.add(r"obligation (?P<name>\S+) is not in force")
def _obligation_not_in_force(scenario: Scenario, name: str) -> None:
    absent = all(name not in (item.id, item.key) for item in scenario.law.obligations)
    _expect(absent, f"no obligation {name}", "it in force")


@EXPECTATIONS.add(r"the claim for (?P<name>.+) (?P<status>agrees|differs)")
def _claim(scenario: Scenario, name: str, status: str) -> None:
    short = plain_name(name).rpartition("/")[2]
    claims = [claim for claim in scenario.report.claims if plain_name(claim.name) == short]
    met = bool(claims) and all(claim.status == status for claim in claims)
    _expect(met, f"that the claim for {name} {status}", " ".join(claim.remark for claim in claims) or "no such claim")


@EXPECTATIONS.add(r"nothing is doubted")
@EXPECTATIONS.add(r"the doubts are (?P<names>.+)")
def _doubts(scenario: Scenario, names: str = "") -> None:
    rules = (finding.rule for finding in scenario.report.other_findings)
    found = {rule.removeprefix(DOUBT_PREFIX) for rule in rules if rule.startswith(DOUBT_PREFIX)}
    wanted = {plain_name(name) for name in names.split(",") if name}
    _expect(
        set(map(plain_name, found)) == wanted, f"doubts of {names or 'nothing'}", ", ".join(sorted(found)) or "none"
    )


@EXPECTATIONS.add(r"the verdict is (?P<verdict>complies|incomplete|does not comply)")
def _verdict(scenario: Scenario, verdict: str) -> None:
    _expect(scenario.report.verdict.words == verdict, f"the verdict {verdict}", scenario.report.verdict.words)


@EXPECTATIONS.add(r"the jurisdiction's (?P<name>.+?) is (?P<expected>.+)")
def _site_value(scenario: Scenario, name: str, expected: str) -> None:
    fact = scenario.law.vocabulary.fact("site", name)
    cell = scenario.law.site_values[fact.name][0] if fact.name in scenario.law.site_values else UNKNOWN
    met = equal(cell, UNKNOWN if expected == "unknown" else fact.read(expected.strip('"')))
    _expect(met, f"the jurisdiction's {name} to be {expected}", fact.type.show_decimal(cell, digits=7))


@EXPECTATIONS.add(r"the (?P<subject>.+?) (?P<expected>has no answer)")
@EXPECTATIONS.add(rf"the (?P<subject>.+?) is {_FIGURE}")
def _value(scenario: Scenario, subject: str, expected: str, allowance: str | None = None) -> None:
    value, position = _named_value(scenario, subject)
    cell = scenario.report.tracer.cell(value_point(value, position))
    opens = {"unknown": UNKNOWN, "has no answer": NO_ANSWER}
    if expected in opens or isinstance(cell, Open):
        _expect(
            cell is opens.get(expected), f"the {subject} to be {opens.get(expected, expected)}", value.type.show(cell)
        )
    elif value.type.sort == "number":
        _check_figure(f"the {subject}", cell, value.type, expected, allowance)
    else:
        met = read_cell(expected.strip('"'), value.type) == cell
        _expect(met, f"the {subject} to be {expected}", value.type.show(cell))


def _named_value(scenario: Scenario, subject: str) -> tuple[Value, int]:
    """A name may itself hold `of`, so it is tried whole before it is taken as a name and an element."""
    law, positions = scenario.law, scenario.report.evaluation.positions
    name, _, element = subject.rpartition(" of ")
    for spelling, owner in ((subject, None), (name, element.removeprefix("the "))):
        kinds = [kind for kind in scenario.report.building.elements if owner is None or owner in positions(kind)]
        values = [value for kind in kinds for value in law.values_named(kind, spelling)]
        in_force = [value for value in values if value.pack in (pack.id for pack in law.packs)] or values
        if len(in_force) > 1:
            raise Refusal(f"Several values are called {quoted(spelling)}.", "Write pack/name, or add 'of' an element.")
        if in_force:
            return in_force[0], scenario.position(in_force[0].kind, owner)
    remedy = suggest(plain_name(subject), (value.name for value in law.values.values()))
    raise Refusal(f"{quoted(subject)} is not a value of an element of the scenario.", remedy)


def _check_figure(subject: str, cell: Cell, kind: Type, expected: str, allowance: str | None) -> None:
    unit = kind.unit or NO_UNIT
    wanted = read_as(expected, unit)
    tolerance = wanted.step / 2
    if allowance:
        is_share = allowance.endswith("%") and unit.symbol != "%"
        tolerance = read_as(allowance, NO_UNIT if is_share else difference_unit(unit)).value
        tolerance *= abs(wanted.value - wanted.unit.zero) if is_share else 1
    met = abs(cell - wanted.value) <= tolerance + 1e-9 * abs(wanted.value)
    _expect(met, f"{subject} to be {expected}", Type.measured_in(wanted.unit).show_decimal(cell, digits=7))
