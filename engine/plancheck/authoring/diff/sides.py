"""Reads one side of a comparison: a pack, a jurisdiction, a date, or several joined."""

import os
from contextlib import suppress
from dataclasses import replace

from plancheck.authoring.subjects import locate
from plancheck.documents.scalars import read_date
from plancheck.errors import Refusal, located, quoted, refuse
from plancheck.law.library import Library
from plancheck.projects import Choice


def read_side(text: str, common: Choice, library: Library) -> Choice:
    """`a+b@2032-07-01` is a with b, on that day. `common` holds what the options give for both sides."""
    names, side = text, common
    if not os.path.lexists(text):
        before, at, after = text.rpartition("@")
        with located(None, quoted(text)) if at and after[:1].isdigit() else suppress(Refusal):
            side, names = replace(side, date=read_date(after)), before
    for name in [names] if os.path.lexists(names) else filter(None, names.split("+")):
        found, _ = locate(library, name)
        if len(found) != 1:
            raise refuse(None, f"{quoted(name)} is not one pack or jurisdiction.", "Name one by its id or its file.")
        [(what, path)] = found
        side = (
            replace(side, packs=(*side.packs, str(path))) if what == "pack" else replace(side, jurisdiction=str(path))
        )
    if not side.names_law:
        raise refuse(None, f"{quoted(text)} names no law.", "Give --jurisdiction, or write it as town@2032-07-01.")
    return side
