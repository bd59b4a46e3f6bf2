"""Reads what a browser or a permit system sends."""

import datetime
import json
from collections.abc import AsyncIterator, Iterable, Sequence
from dataclasses import replace
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from plancheck.checking.questions import Question
from plancheck.documents.scalars import read_date
from plancheck.errors import InputError, located, refuse
from plancheck.limits import FORM_FIELDS
from plancheck.projects import Choice
from plancheck.web.answers import Answers
from plancheck.web.uploads import Upload

FACT = "fact:"
WAS = "was:"
"""Before a field's name: what it held when the page was drawn."""
EVERY = ""
"""In place of an element: all those that the question is about."""


async def _posted(request: Request) -> AsyncIterator[FormData]:
    async with request.form(max_fields=FORM_FIELDS) as form:
        yield form


Posted = Annotated[FormData, Depends(_posted)]


def text(form: FormData, name: str) -> str:
    value = form.get(name)
    return value.strip().replace("\r\n", "\n") if isinstance(value, str) else ""


def is_untouched(form: FormData, name: str) -> bool:
    return name.startswith(FACT) and text(form, name) == text(form, WAS + name)


def texts(form: FormData, name: str) -> list[str]:
    return [value for value in form.getlist(name) if isinstance(value, str) and value]


def key(*parts: str) -> str:
    """Several names as one, whatever characters an applicant's ids hold."""
    return json.dumps(parts)


def parts_of(joined: str, count: int) -> list[str]:
    try:
        parts = json.loads(joined)
    except (ValueError, RecursionError):
        parts = None
    if not (isinstance(parts, list) and len(parts) == count and all(isinstance(part, str) for part in parts)):
        raise garbled()
    return parts


def garbled() -> InputError:
    return refuse(None, "Part of the form was missing or damaged, so nothing was saved.", "Load the page again.")


def day(words: str) -> datetime.date | None:
    with located(None, "The date"):
        return read_date(words) if words else None


def choice(form: FormData) -> Choice:
    return Choice(tuple(texts(form, "pack")), text(form, "jurisdiction") or None, day(text(form, "date")))


def heading(form: FormData, answers: Answers) -> Answers:
    """The answers, with what the form says of the permit."""
    details = {name: words for name in ("permit_number", "address", "applicant") if (words := text(form, name))}
    return replace(answers, name=text(form, "name"), details=details, scope=texts(form, "scope"))


def uploads(files: Iterable[UploadFile | str]) -> list[Upload]:
    found = [Upload(file.filename, file.file.read()) for file in files if not isinstance(file, str) and file.filename]
    if not found:
        raise refuse(None, "No file was chosen.", "Choose the building's files.")
    return found


def typed_facts(form: FormData) -> dict[tuple[str, str, str], str]:
    """The answers in a form, keyed by kind, element and fact."""
    found = {}
    for name in form:
        if name.startswith(FACT):
            kind, element, fact = parts_of(name.removeprefix(FACT), 3)
            found[kind, element, fact] = text(form, name)
    return found


def answer_questions(answers: Answers, form: FormData, questions: Sequence[Question]) -> None:
    typed = {where: words for where, words in typed_facts(form).items() if words}
    if not typed:
        raise refuse(None, "No answer was typed.", "Answer at least one question, then save.")
    for question in questions:
        kind, name = question.kind, question.name
        for_all = typed.get((kind, EVERY, name), "")
        if for_all and not name:
            answers.absent.append(kind)
        for element in question.elements:
            if words := typed.get((kind, element, name), for_all):
                answers.put(kind, element, name, words)
