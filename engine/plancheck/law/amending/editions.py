"""Derives an edition from the one that it extends."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from plancheck.documents.nodes import Items, Section, Text
from plancheck.errors import Problems, quoted
from plancheck.law.amending.amendments import Amendment
from plancheck.law.amending.applying import amend
from plancheck.law.citations import whole_clauses
from plancheck.law.text.provisions import Omission, PackText, Provision, Provisions


def inherit(
    base: PackText, renumbering: Mapping[Text, Text], unconfirmed: bool, amendments: Sequence[Amendment]
) -> tuple[Provisions, tuple[Omission, ...]]:
    _check_hits(base, renumbering)
    provisions = {key: _renumbered(provision, renumbering) for key, provision in base.provisions.items()}
    if unconfirmed:
        provisions = {key: _unconfirmed(provision) for key, provision in provisions.items()}
    omissions = tuple(replace(item, clause=_renumber(item.clause, renumbering)) for item in base.omissions)
    return amend(provisions, amendments), omissions


def _check_hits(base: PackText, renumbering: Mapping[Text, Text]) -> None:
    cited = (provision.fields.get("clause") for provision in base.provisions.values())
    clauses = "\n".join(
        [*(clause for clause in cited if isinstance(clause, Text)), *(o.clause for o in base.omissions)]
    )
    problems = Problems()
    for old in (old for old in renumbering if not re.search(whole_clauses(old), clauses)):
        problems.add(old.source, f"{base.pack.id} has no clause {quoted(old)} to renumber.", "Correct it or remove it.")
    problems.raise_any()


def _renumber(clause: str, renumbering: Mapping[Text, Text]) -> str:
    numbers: list[str] = sorted((old for old in renumbering if old in clause), key=len, reverse=True)
    if not numbers:
        return clause
    new_numbers: dict[str, str] = {old: new for old, new in renumbering.items()}  # noqa: C416
    return re.sub(whole_clauses(*numbers), lambda found: new_numbers[found[0]], clause)


def _renumbered(provision: Provision, renumbering: Mapping[Text, Text]) -> Provision:
    clause = provision.fields.get("clause")
    if not isinstance(clause, Text):
        return provision
    renumbered = Text(_renumber(clause, renumbering), clause.source)
    return replace(provision, fields=provision.fields.updated({"clause": renumbered}))


def _unconfirmed(provision: Provision) -> Provision:
    def unmarked(row: object) -> object:
        return row.without("evidence") if isinstance(row, Section) and row.get("evidence") == "read" else row

    changes: dict[str, object] = {"evidence": Text("unconfirmed", provision.source)}
    if isinstance(rows := provision.fields.get("rows"), Items):
        changes["rows"] = Items(rows.source, map(unmarked, rows))
    row_changes = tuple(replace(change, evidence="unconfirmed") for change in provision.row_changes)
    return replace(provision, fields=provision.fields.updated(changes), row_changes=row_changes)
