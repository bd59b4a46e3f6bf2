"""Gathers a law's provisions, and the scenarios that test them, under their clauses."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from plancheck.authoring.specs.features import ScenarioText
from plancheck.authoring.specs.law_features import features_of
from plancheck.authoring.specs.results import Result, run_case
from plancheck.errors import Refusal
from plancheck.law.citations import clause_order
from plancheck.law.declarations import Declaration
from plancheck.law.library import Library
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.tables.table import Table
from plancheck.law.text.provisions import Pack
from plancheck.reports.formats.law_listings import full_citation

_OTHERS = "Other scenarios"


@dataclass(frozen=True)
class Tested:
    scenario: ScenarioText
    results: list[Result]

    @property
    def tables(self) -> list[tuple[tuple[str, ...], list[Result]]]:
        """An outline's examples, each table with its headers."""
        by_headers = groupby(self.results, lambda result: tuple(result.case.example))
        return [(headers, list(rows)) for headers, rows in by_headers if headers]


@dataclass
class Clause:
    number: str
    anchor: str = ""
    rules: list[Rule] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    obligations: list[Obligation] = field(default_factory=list)
    scenarios: list[Tested] = field(default_factory=list)

    @property
    def title(self) -> str:
        titles = [item.title for item in self.rules] + [item.title for item in self.tables]
        titles += [item.title for item in self.obligations] + [item.about for item in self.values]
        return titles[0] if titles else ""

    def examples(self, fact: Declaration) -> list[float]:
        """The exact figures that its scenarios give a fact. A bound or a range is left out."""
        found = []
        steps = (step for tested in self.scenarios for case in tested.scenario.cases for step in case.steps)
        for row in (row for step in steps for row in step.table or () if len(row) == 2):
            with suppress(Refusal):
                found += [fact.read(row[1])] if row[0].replace(" ", "_") == fact.name else []
        return [cell for cell in found if isinstance(cell, float)]


def chapters(law: Law, library: Library) -> list[tuple[Pack, list[Clause]]]:
    """Each pack with its clauses, in the order of their numbers."""
    found: dict[tuple[str, str], Clause] = {}

    def clause(item: Rule | Value | Table | Obligation) -> Clause:
        return found.setdefault((item.pack, item.citation.clause), Clause(item.citation.clause))

    for rule in law.rules:
        clause(rule).rules.append(rule)
    for value in law.values.values():
        clause(value).values.append(value)
    for table in law.tables.values():
        clause(table).tables.append(table)
    for obligation in law.obligations:
        clause(obligation).obligations.append(obligation)
    for pack, tested, is_local in _scenarios(law, library):
        asserted = {(item.pack, item.rule) for result in tested.results for item in result.asserted}
        rules = [rule for rule in law.rules if (rule.pack, rule.id) in asserted]
        # A pack's own scenarios describe the unamended rule, which is not the law here.
        if (
            law.place
            and not is_local
            and (len(rules) < len(asserted) or any(full_citation(law, r).amendments for r in rules))
        ):
            continue
        tagged = [
            own
            for (owner, number), own in found.items()
            if number in tested.scenario.clauses and (is_local or owner == pack)
        ]
        homes = [*map(clause, rules), *tagged] or [found.setdefault((pack, _OTHERS), Clause(_OTHERS))]
        homes[0].scenarios.append(tested)
    ordered = sorted(found.items(), key=lambda entry: (entry[1].number == _OTHERS, clause_order(entry[1].number)))
    for number, (_, own) in enumerate(ordered):
        own.anchor = f"clause-{number}"
    return [(pack, [own for (owner, _), own in ordered if owner == pack.id]) for pack in (*law.packs, *law.used_packs)]


def _scenarios(law: Law, library: Library) -> Iterator[tuple[str, Tested, bool]]:
    """Each scenario, with the pack to file it under and whether it is the jurisdiction's own."""
    homes: list[tuple[str, Path, bool]] = []
    if place := law.place:
        is_listed = place.id in library.ids("jurisdiction") and library.jurisdiction(place.id).place == place
        homes.append((law.packs[0].id, library.jurisdiction(place.id if is_listed else place.file).path, True))
    for pack in law.packs:
        is_listed = pack.id in library.ids("pack") and library.pack(pack.id).pack.digest == pack.digest
        homes.append((pack.id, library.pack(pack.id if is_listed else pack.source.file).path, False))
    seen = set()
    for pack_id, path, is_local in homes:
        for feature in (feature for feature in features_of(library, path) if feature.path.resolve() not in seen):
            seen.add(feature.path.resolve())
            for scenario in feature.scenarios:
                yield pack_id, Tested(scenario, [run_case(library, case) for case in scenario.cases]), is_local
