"""Ties a department's correction to the wording that it corrected, so that it cannot undo a later ordinance."""

import hashlib
import json
from collections.abc import Collection

from plancheck.documents.nodes import without_places
from plancheck.law.amending.targets import named
from plancheck.law.text.provisions import PackText, Provision

PACKS_OWN = "pack"
"""Stands for wording that no ordinance has touched."""

_SUBSTANCE = ("require", "review", "formula", "rows", "grid")
_FORMULAS = ("when", "unless", "within", *_SUBSTANCE)


def local_wording(original: PackText, amended: PackText, target: str, keys: Collection[str]) -> str:
    """A hash of what ordinances have made of these keys of the target. With no formula among them, of all its formulas.

    The pack's own wording is left out, so that a later release may lay it out anew.
    """
    wanted = {key for key in keys if key in _FORMULAS} or {*_FORMULAS}
    wanted |= {*_SUBSTANCE} if wanted & {*_SUBSTANCE} else set()
    before, now = (
        [_wording(text.provisions[key], sorted(wanted)) for key in named(target, text.provisions)]
        for text in (original, amended)
    )
    if before == now:
        return PACKS_OWN
    return hashlib.sha256(" ".join(json.dumps(now).split()).encode()).hexdigest()[:16]


def _wording(provision: Provision, keys: list[str]) -> list[object]:
    rows = [(change.action, without_places(change.row)) for change in provision.row_changes]
    return [*(without_places(provision.fields.get(key)) for key in keys), rows, provision.unsettled is not None]
