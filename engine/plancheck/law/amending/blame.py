"""When an amendment breaks a provision that was sound, reports the error at the amendment."""

import re
from collections.abc import Iterable, Iterator, Sequence

from plancheck.documents.nodes import Text
from plancheck.errors import InputError, Problem, Source
from plancheck.law.own_names import is_newly_shipped
from plancheck.law.text.law_files import written_by_user
from plancheck.law.text.provisions import PackText, Provision, Provisions

_WORD = re.compile(r"\w+")
_QUOTED = re.compile(r"'([\w.-]+)'")


def blamed(error: InputError, texts: Sequence[PackText]) -> InputError:
    return InputError(*(_moved(problem, texts) for problem in error.problems))


def still_needed(deleted: Provisions, left: Provisions) -> Provisions:
    """The values and tables that a user deleted but a later release needs.

    They are kept, so that the user's file loads.
    """
    if not deleted:
        return {}
    older = _words(item for item in left.values() if not is_newly_shipped(item))
    wanted = _words(filter(is_newly_shipped, left.values())) - older
    found: Provisions = {}
    while more := {key: deleted[key] for key in deleted.keys() - {*found, *left} if _short(key[1]) in wanted}:
        found |= more
        wanted = _words(more.values())
    return dict(sorted(found.items()))


def _moved(problem: Problem, texts: Sequence[PackText]) -> Problem:
    place = problem.source
    if place is None:
        return problem
    changes = [change for text in texts for change in text.changes]
    authors = list(dict.fromkeys(change.source.file for change in changes))
    later = authors[authors.index(place.file) + 1 :] if place.file in authors else authors
    suspects = [
        change
        for change in reversed(changes)
        if change.source.file in later and (written_by_user(change.source) or not written_by_user(place))
    ]
    provisions = [provision for text in texts for provision in text.provisions.values()]
    broken = next((item for item in provisions if any(source == place for _, source in _pieces(item))), None)
    for names in _names_involved(problem, broken, provisions) if suspects else ():
        if culprit := next((change for change in suspects if {change, _short(change)} & names), None):
            subject = f"the {broken.sort} '{broken.name}'" if broken else "the pack"
            cause = f"This amendment of '{culprit}' breaks {subject} (at {place}): {problem.cause}"
            gone = not any(culprit == item.name for item in provisions)
            remedy = f"Amend or delete {subject} as well." if gone else f"Correct it, or amend {subject} too."
            return Problem(culprit.source, cause, remedy)
    return problem


def _names_involved(problem: Problem, broken: Provision | None, provisions: Sequence[Provision]) -> Iterator[set[str]]:
    """The likeliest first: those in the message, the provision's own, then those that it rests on, step by step."""
    yield {_short(name) for name in _QUOTED.findall(problem.cause)}
    if broken is None:
        return
    yield {broken.name}
    seen: set[str] = set()
    reached = [broken]
    while names := _words(reached) - seen:
        yield names
        seen |= names
        reached = [item for item in provisions if item.sort == "value" and _short(item.name) in names]


def _words(provisions: Iterable[Provision]) -> set[str]:
    return {word for item in provisions for text, _ in _pieces(item) for word in _WORD.findall(text)}


def _pieces(provision: Provision) -> Iterator[tuple[str, Source]]:
    """Each place where the provision is written, with the text there unless it is prose."""
    yield "", provision.source
    stack: list[object] = [provision.fields]
    while stack:
        node = stack.pop()
        if source := getattr(node, "source", None):
            yield str(node) if isinstance(node, Text) else "", source
        if isinstance(node, dict):
            yield from (("", key.source) for key in node if isinstance(key, Text))
            stack += [value for key, value in node.items() if key not in ("title", "about", "note", "review")]
        elif isinstance(node, list):
            stack += node


def _short(name: str) -> str:
    return name.rpartition(".")[2]
