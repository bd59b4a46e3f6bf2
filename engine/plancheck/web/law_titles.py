"""The places and packs on a form. A broken file is listed by its id, and tells its fault when it is picked."""

from contextlib import suppress

from plancheck.errors import InputError
from plancheck.law.library import Library


def place_names(library: Library) -> dict[str, str]:
    names = {id: id for id in library.ids("jurisdiction")}
    for id in names:
        with suppress(InputError):
            names[id] = library.jurisdiction(id).place.name
    return names


def pack_titles(library: Library) -> dict[str, str]:
    titles = {id: id for id in library.ids("pack")}
    for id in titles:
        with suppress(InputError):
            titles[id] = library.pack(id).pack.title
    return titles
