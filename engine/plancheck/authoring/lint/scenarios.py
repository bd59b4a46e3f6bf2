"""Finds rules that no scenario tests, and scenarios that are tagged with a clause that the law does not have."""

import re
from collections.abc import Iterator, Sequence

from plancheck.authoring.specs.features import Feature
from plancheck.authoring.specs.law_features import law_named
from plancheck.authoring.subjects import Subject
from plancheck.checking.outcomes import Outcome
from plancheck.documents.nodes import source_of
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problem, Source, quoted, suggest
from plancheck.expressions import tree
from plancheck.law.citations import whole_clauses
from plancheck.law.library import Library
from plancheck.law.model import Law, Rule
from plancheck.law.text.law_files import label

_LOGIC = ("require", "review", "when", "unless", "within")
_WANTED = {Outcome.PASS: "passes", Outcome.FAIL: "fails", Outcome.NEEDS_REVIEW: "needs review"}


def untested_rules(library: Library, subject: Subject, law: Law, shown: set[tuple[str, Outcome]]) -> Iterator[Problem]:
    files, rules = subject.files, {rule.key: rule for rule in law.rules}
    for key, provision in subject.provisions(library, law):
        sources = {plain_name(name): source_of(part, provision.source) for name, part in provision.fields.items()}
        own = [name for name in _LOGIC if name in sources and sources[name].file in files]
        if provision.sort != "rule" or not own:
            continue
        rule, source = rules[key], provision.source if provision.source.file in files else sources[own[0]]
        lacking = [_WANTED[outcome] for outcome in _possible(rule) if (key, outcome) not in shown]
        # Where only its conditions are amended, what it requires is shown by the pack that it comes from.
        if lacking and (own[0] in ("require", "review") or not any((key, outcome) in shown for outcome in Outcome)):
            cause = f"No scenario shows that rule {rule.id} {', or that it '.join(lacking)}."
            yield Problem(source, cause, f"Add one with 'Then rule {rule.id} {lacking[0]}'.")


def _possible(rule: Rule) -> list[Outcome]:
    if rule.review:
        return [Outcome.NEEDS_REVIEW]
    if isinstance(rule.require, tree.Literal):
        return [Outcome.PASS if rule.require.value else Outcome.FAIL]
    return [Outcome.PASS] if _only_asks(rule.require) else [Outcome.PASS, Outcome.FAIL]


def _only_asks(node: tree.Node) -> bool:
    """`listed` and `review` are never false, and nor is an `or` that holds one."""
    if isinstance(node, tree.ToReview):
        return True
    if isinstance(node, tree.Logic):
        return (any if node.decisive else all)(map(_only_asks, node.args))
    return isinstance(node, tree.Aggregate) and node.is_listing


def unknown_clauses(library: Library, feature: Feature, own: Sequence[Law]) -> Iterator[Problem]:
    others = [library.law([str(path)]) for what, path in law_named(library, feature) if what == "pack"]
    clauses = {clause.replace("_", " ") for law in (*own, *others) for clause in _clauses(law)}
    everything = "\n".join(clauses)
    for scenario in feature.scenarios:
        # What an edition deletes leaves no clause behind.
        if any(step.text.endswith("is not in force") for case in scenario.cases for step in case.steps):
            continue
        for tag in (tag for tag in scenario.tags if tag.clause is not None):
            # A section stands for the clauses under it, and a provision may cite several clauses.
            if not (tag.clause and re.search(whole_clauses(tag.clause), everything)):
                remedy = suggest(tag.clause or "", clauses, "Give the clause of a rule, value, table or obligation.")
                source = Source(label(feature.path), tag.line)
                yield Problem(source, f"There is no clause {quoted(tag.clause)}.", remedy)


def _clauses(law: Law) -> Iterator[str]:
    yield from (item.citation.clause for item in (*law.rules, *law.obligations, *law.values.values()))
    yield from (rule.citation.guards.clause for rule in law.rules if rule.citation.guards)
    yield from (table.citation.clause for table in law.tables.values())
    yield from (omission.clause for omission in law.omissions)
    yield from (deletion.clause for deletion in law.deletions)
