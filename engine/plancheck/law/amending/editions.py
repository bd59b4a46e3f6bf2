"""Derives an edition from the one that it extends, and renumbers clauses."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from plancheck.documents.nodes import Items, Section, Text
from plancheck.errors import Problems, quoted
from plancheck.law.amending.amendments import Amendment
from plancheck.law.amending.applying import amend, left_out
from plancheck.law.amending.targets import check_targets
from plancheck.law.checklists.parts import with_new_numbers
from plancheck.law.citations import Ordinance, whole_clauses
from plancheck.law.text.provisions import PackText, Provision

Renumbering = Mapping[Text, Text]


def inherit(base: PackText, renumbering: Renumbering, unconfirmed: bool, amendments: Sequence[Amendment]) -> PackText:
    check_renumbering(base, renumbering)
    text = renumbered(base, renumbering)
    if unconfirmed:
        text = replace(text, provisions={key: _unconfirmed(provision) for key, provision in text.provisions.items()})
    check_targets([text.provisions], [amendment for amendment in amendments if amendment.clauses])
    omissions = [left_out(amendment, base.pack.id) for amendment in amendments if amendment.action == "not_encoded"]
    return replace(amend(text, amendments), omissions=(*text.omissions, *omissions))


def renumbered(text: PackText, renumbering: Renumbering, by: str = "") -> PackText:
    """`by` names the jurisdiction that renumbers.

    The citation then gives the model code's number as well as the new one.
    """
    if not renumbering:
        return text
    provisions = {key: _renumbered(provision, renumbering, by) for key, provision in text.provisions.items()}
    omissions = tuple(replace(item, clause=_renumber(item.clause, renumbering)) for item in text.omissions)
    checklist = with_new_numbers(text.checklist, lambda clause: _renumber(clause, renumbering))
    return replace(text, provisions=provisions, omissions=omissions, checklist=checklist)


def check_renumbering(text: PackText, renumbering: Renumbering) -> None:
    clauses = "\n".join([*(item.clause for item in text.provisions.values()), *(o.clause for o in text.omissions)])
    problems = Problems()
    for old in (old for old in renumbering if not re.search(whole_clauses(old), clauses)):
        problems.add(old.source, f"{text.pack.id} has no clause {quoted(old)} to renumber.", "Correct it or remove it.")
    problems.raise_any()


def _renumber(clause: str, renumbering: Renumbering) -> str:
    numbers: list[str] = sorted((old for old in renumbering if old in clause), key=len, reverse=True)
    if not numbers:
        return clause
    new_numbers: dict[str, str] = {old: new for old, new in renumbering.items()}  # noqa: C416
    return re.sub(whole_clauses(*numbers), lambda found: new_numbers[found[0]], clause)


def _renumbered(provision: Provision, renumbering: Renumbering, by: str) -> Provision:
    clause = provision.fields.get("clause")
    if not isinstance(clause, Text) or (new := _renumber(clause, renumbering)) == clause:
        return provision
    credited = by and provision.sort in ("rule", "obligation")
    ordinances = (Ordinance(f"{by} (renumbered from {clause})"),) if credited else ()
    fields = provision.fields.updated({"clause": Text(new, clause.source)})
    return replace(provision, fields=fields, amendments=provision.amendments + ordinances)


def _unconfirmed(provision: Provision) -> Provision:
    def unmarked(row: object) -> object:
        return row.without("evidence") if isinstance(row, Section) and row.get("evidence") == "read" else row

    changes: dict[str, object] = {"evidence": Text("unconfirmed", provision.source)}
    if isinstance(rows := provision.fields.get("rows"), Items):
        changes["rows"] = Items(rows.source, map(unmarked, rows))
    row_changes = tuple(replace(change, evidence="unconfirmed") for change in provision.row_changes)
    return replace(provision, fields=provision.fields.updated(changes), row_changes=row_changes)
