"""Runs each check for slips, on packs, jurisdictions and their features."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

from plancheck.authoring.lint import table_slips
from plancheck.authoring.lint import tables as table_lint
from plancheck.authoring.lint.scenarios import unknown_clauses, untested_rules
from plancheck.authoring.lint.vocabulary import undescribed
from plancheck.authoring.mutation.counts import Counts
from plancheck.authoring.specs.features import read_features
from plancheck.authoring.specs.law_features import features_of, law_named
from plancheck.authoring.specs.results import run_case
from plancheck.authoring.specs.steps import is_expectation
from plancheck.authoring.subjects import Subject, days_of_change, load, locate
from plancheck.checking.outcomes import Outcome
from plancheck.errors import InputError, Problem, Source, quoted
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies, law_dependencies
from plancheck.law.library import LawSort, Library
from plancheck.law.model import Law
from plancheck.law.text.law_files import SHIPPED, is_shipped, label

Check = Literal[
    "load",
    "gap",
    "overlap",
    "mistyped-key",
    "trend",
    "unused-fact",
    "undescribed-fact",
    "untested-rule",
    "unknown-clause",
    "scenario",
]


class LintProblem(NamedTuple):
    check: Check
    problem: Problem


@dataclass
class Lint:
    subjects: list[Subject] = field(default_factory=list)
    remarks: list[LintProblem] = field(default_factory=list)

    @property
    def loads(self) -> bool:
        return all(remark.check != "load" for remark in self.remarks)

    def add(self, check: Check, problems: Iterable[Problem]) -> None:
        self.remarks += [LintProblem(check, problem) for problem in problems]

    @contextmanager
    def loading(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add("load", error.problems)


def lint(library: Library, targets: Sequence[str]) -> Lint:
    """With no target, all that is shipped."""
    found = Lint()
    laws: dict[Subject, list[Law]] = {}
    for target in targets or [str(SHIPPED / "rules"), str(SHIPPED / "jurisdictions")]:
        for what, path in _named(library, target, found):
            with found.loading():
                subject = load(library, what, path)
                if subject not in found.subjects:
                    found.subjects.append(subject)
                    laws[subject] = _laws(library, subject, found)
    for subject, own in laws.items():
        for law in own:
            _check_tables(library, subject, law, found)
            if is_shipped(subject.path.resolve()):
                found.add("undescribed-fact", undescribed(law.vocabulary))
        with found.loading():
            if own:
                _check_features(library, subject, own, found)
    if found.loads:
        found.add("unused-fact", _unused_facts(laws))
    found.remarks = sorted(dict.fromkeys(found.remarks), key=_reading_order)
    return found


def _reading_order(remark: LintProblem) -> tuple[bool, str, int]:
    source = remark.problem.source or Source("")
    return remark.check != "load", source.file, source.line or 0


def _named(library: Library, target: str, found: Lint) -> list[tuple[LawSort, Path]]:
    law, files = locate(library, target)
    if not law:
        with found.loading():
            law = [named for feature in read_features(files) for named in law_named(library, feature)]
            if not law:
                cause = "The features name no pack or jurisdiction that loads."
                raise InputError(Problem(Source(target), cause, "'plancheck spec' says why."))
    return law


def _laws(library: Library, subject: Subject, found: Lint) -> list[Law]:
    if subject.what == "pack":
        return [library.law([subject.reference])]
    laws = []
    first_seen: dict[Problem, date] = {}
    for day in days_of_change(library.jurisdiction(subject.reference)):
        try:
            laws.append(library.law((), subject.reference, day))
        except InputError as error:
            first_seen = dict.fromkeys(error.problems, day) | first_seen
    found.add("load", (replace(item, cause=f"On {day}: {item.cause}") for item, day in first_seen.items()))
    return laws


def _check_tables(library: Library, subject: Subject, law: Law, found: Lint) -> None:
    files, counts, lookups = subject.files, Counts(law), table_slips.lookups_by_table(law)
    for key, provision in subject.provisions(library, law):
        # A table that was deleted with its clause is still a provision, but no longer part of the law.
        if provision.sort == "table" and key in law.tables:
            table = law.tables[key]
            sources = [*(row.source for row in table.rows), *(change.source for change in provision.row_changes)]
            if own := [source for source in sources if source.file in files]:
                table = table if table.source.file in files else replace(table, source=own[0])
                counted = [(key, heading.name) in counts.headings for heading in table.keys]
                found.add("gap", table_lint.gaps(table, counted))
                found.add("overlap", table_lint.overlaps(table, counted))
                found.add("mistyped-key", table_slips.mistyped_keys(table, lookups.get(key, ())))
                found.add("trend", table_slips.broken_trends(table))


def _check_features(library: Library, subject: Subject, laws: Sequence[Law], found: Lint) -> None:
    features = features_of(library, subject.path)
    shown: set[tuple[str, Outcome]] = set()
    for feature in features:
        found.add("unknown-clause", unknown_clauses(library, feature, laws))
        for scenario in feature.scenarios:
            results = [run_case(library, case) for case in scenario.cases]
            shown |= {(f"{f.pack}/{f.rule}", f.outcome) for result in results if result.passed for f in result.asserted}
            if failed := next((result.case for result in results if not result.passed), None):
                cause, remedy = f"The scenario {quoted(failed.name)} fails.", "'plancheck spec' says why."
                found.add("scenario", [Problem(failed.source, cause, remedy)])
            elif not any(is_expectation(step.text) for step in scenario.cases[0].steps):
                source = Source(label(feature.path), scenario.line)
                found.add("scenario", [Problem(source, "The scenario expects nothing.", "Add a Then step.")])
    for law in laws:
        found.add("untested-rule", untested_rules(library, subject, law, shown))


def _unused_facts(laws: dict[Subject, list[Law]]) -> Iterator[Problem]:
    declared: dict[tuple[Source, str], Declaration] = {}
    used: set[tuple[Source, str]] = set()
    for subject, own in laws.items():
        files = subject.files
        for law in own:
            declared |= {(f.source, f.name): f for f in law.vocabulary.declarations() if f.source.file in files}
            derived = dependencies(law, [*(value.expression for value in law.values.values()), *law.scopes.values()])
            facts = [*law_dependencies(law).facts, *derived.facts, *law.supplied]
            used |= {(law.vocabulary.kinds[kind][name].source, name) for kind, name in facts}
    for key, fact in declared.items():
        if key not in used:
            cause = f"No rule, value or obligation reads the fact {fact.kind}.{fact.name}."
            yield Problem(fact.source, cause, "Use it or remove it.")
