"""The page that looks up one limit, with no project."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from fastapi import APIRouter, Request, Response

from plancheck.authoring.book.grids import marked
from plancheck.documents.scalars import read_date
from plancheck.errors import InputError, located, quoted, refuse
from plancheck.law.library import Library
from plancheck.law.model import Law
from plancheck.reports.content.lookup_wording import WordedAnswer, label, law_in_words
from plancheck.reviews.lookups.answers import look_up
from plancheck.reviews.lookups.given import BARE_NUMBER, facts_of
from plancheck.reviews.lookups.limits import limits
from plancheck.web import pages
from plancheck.web.dependencies import TheDesk
from plancheck.web.law_titles import pack_titles, place_names

router = APIRouter(include_in_schema=False)


@router.get("/lookup")
def lookup(desk: TheDesk, request: Request) -> Response:
    query, library = dict(request.query_params), desk.library()
    with suppress(InputError):
        if not query and (place := desk.settings().jurisdiction) in library.ids("jurisdiction"):
            query["law"] = f"place:{place}"
    values: dict[str, Any] = {"query": query, "laws": _laws(library), "limits": None, "limit": None, "worded": None}
    error = None
    try:
        if query.get("law"):
            _answer(_law(library, query), query, values)
    except InputError as fault:
        error = fault
    return pages.page("lookup.html", desk.folder, pages.Refused(error), **values, marked=marked)


def _laws(library: Library) -> dict[str, dict[str, str]]:
    places = {f"place:{id}": name for id, name in place_names(library).items()}
    packs = {f"pack:{id}": title for id, title in pack_titles(library).items()}
    return {"Places": places, "Model codes and methods": packs}


def _law(library: Library, query: Mapping[str, str]) -> Law:
    sort, _, id = query["law"].partition(":")
    if id not in library.ids("jurisdiction" if sort == "place" else "pack"):
        raise refuse(None, f"There is no place or code called {quoted(id)}.", "Choose one from the list.")
    with located(None, "Date"):
        day = read_date(query["date"]) if query.get("date") else None
    return library.law((), id, day) if sort == "place" else library.law([id], None, day)


def _answer(law: Law, query: Mapping[str, str], values: dict[str, Any]) -> None:
    """Fills in the values as it goes, so that a slip in one fact still leaves the form."""
    values |= {"limits": limits(law), "law_in_words": law_in_words(law)}
    limit = next((own for own in values["limits"] if own.id == query.get("limit")), None)
    if limit is None:
        return
    facts = facts_of(law, limit)
    asked = {name: law.vocabulary.as_asked(fact) for name, fact in facts.items()}
    units = {name: fact.type.unit.symbol for name, fact in asked.items() if fact.type.unit}
    values |= {"limit": limit, "facts": facts, "units": units, "label": label, "needs": []}
    typed = {name: text for name in facts if (text := query.get(f"fact:{name}", "").strip())}
    # A bare number takes the unit that its box shows.
    given = (
        f"{name}={text} {units.get(name, '') if BARE_NUMBER.fullmatch(text) else ''}" for name, text in typed.items()
    )
    answer = look_up(law, limit, list(given))
    values |= {"worded": WordedAnswer(answer), "needs": answer.needs}
