"""The pages on which a department compares its law with the book."""

from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Response
from starlette.responses import RedirectResponse

from plancheck.authoring.book.grids import marked, merged
from plancheck.authoring.worksheet.items import SITE, clauses_of
from plancheck.authoring.worksheet.sheet import Worksheet
from plancheck.errors import InputError, Problem, quoted
from plancheck.reviews.decisions.store import Conflict
from plancheck.web import forms, pages
from plancheck.web.dependencies import TheDesk
from plancheck.web.forms import Posted
from plancheck.web.law_titles import place_names
from plancheck.web.pages import Refused
from plancheck.web.storage import Desk, locked
from plancheck.web.worksheet_form import entries_after, is_checked, item_view

router = APIRouter(include_in_schema=False)


def _sheet(desk: Desk, place: str) -> Worksheet:
    if place not in desk.library().ids("jurisdiction"):
        raise HTTPException(404, f"There is no place {quoted(place)} here.")
    return Worksheet(place, desk.own_law, desk.given_folders)


def _books(sheet: Worksheet) -> dict[str, str]:
    """The titles of the packs that have something to check."""
    titles = {pack.id: pack.title for pack in (*sheet.law.packs, *sheet.law.used_packs)}
    titles[SITE] = "The place's own figures"
    wanted = {item.pack for item in sheet.items.values()}
    return {pack: title for pack, title in titles.items() if pack in wanted}


def _address(place: str, pack: str) -> str:
    return f"/worksheet/{quote(place, safe='')}/{quote(pack, safe='')}"


@router.get("/worksheet")
def choose(desk: TheDesk, place: str = "") -> Response:
    places, place = place_names(desk.library()), place or desk.settings().jurisdiction
    books = []
    if place in places:
        sheet = _sheet(desk, place)
        for pack, title in _books(sheet).items():
            clauses = clauses_of(sheet.law, pack).values()
            done = sum(is_checked(items, sheet.entries) for items in clauses)
            books.append((_address(place, pack), title, done, len(clauses)))
    return pages.page("worksheets.html", desk.folder, Refused(), places=places, place=place, books=books)


def _page(desk: Desk, place: str, pack: str, refused: Refused, notice: str = "") -> Response:
    sheet = _sheet(desk, place)
    if pack not in (books := _books(sheet)):
        raise HTTPException(404, f"Nothing of {quoted(pack)} is left to check here.")
    entries, clauses = sheet.entries, clauses_of(sheet.law, pack)
    done = [clause for clause, items in clauses.items() if is_checked(items, entries)]
    last = max(
        (entry for key, entry in entries.items() if key.startswith(f"{pack}/")), key=lambda e: e.date, default=None
    )
    return pages.page(
        "worksheet.html",
        desk.folder,
        refused,
        notice=notice,
        place=place,
        title=books[pack],
        here=_address(place, pack),
        version=sheet.version,
        by=desk.settings().reviewer or (last.by if last else ""),
        printing=last.printing if last else "",
        clauses={
            clause: [item_view(sheet.law, item, entries.get(item.key), refused.form) for item in items]
            for clause, items in clauses.items()
        },
        entries=entries,
        done=done,
        ticked=forms.texts(refused.form, "clause") if refused.error else done,
        lapsed=sheet.stored.keys() - entries.keys(),
        file=sheet.path,
        marked=marked,
        merged=merged,
    )


@router.get("/worksheet/{place}/{pack}")
def worksheet(desk: TheDesk, place: str, pack: str, saved: str = "") -> Response:
    notice = "Saved. Every review in this place now uses what you have checked." if saved else ""
    return _page(desk, place, pack, Refused(), notice)


@router.post("/worksheet/{place}/{pack}")
def save(desk: TheDesk, place: str, pack: str, form: Posted) -> Response:
    sheet = _sheet(desk, place)
    try:
        with locked(desk.folder):
            if forms.text(form, "version") != sheet.version:
                cause = "The worksheet was saved from another tab or window."
                raise Conflict(
                    Problem(None, cause, "This page still holds what you typed. Look it over, then save again.")
                )
            if (entries := entries_after(sheet, pack, form)) != sheet.stored:
                sheet.save(entries)
    except InputError as error:
        return _page(desk, place, pack, Refused(error, form))
    return RedirectResponse(f"{_address(place, pack)}?saved=yes", 303)
