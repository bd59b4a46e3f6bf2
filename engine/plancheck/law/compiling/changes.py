"""Compiles each provision before and after each ordinance, so that a check can tell whether the ordinance mattered."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from plancheck.errors import InputError, Refusal
from plancheck.law.model import Change, Version
from plancheck.law.text.provisions import PackText, Provision

Built = TypeVar("Built", bound=Version)


def compile_changes(
    provisions: Iterable[tuple[PackText, Provision]], build: Callable[[PackText, Provision], Version]
) -> Iterator[Change]:
    for text, provision in provisions:
        if provision.history:
            versions = [
                *(built_if_possible(text, earlier, build) for _, earlier in provision.history),
                build(text, provision),
            ]
            ordinances = [ordinance for ordinance, _ in provision.history]
            for ordinance in dict.fromkeys(ordinances):
                steps = [at for at, other in enumerate(ordinances) if other == ordinance]
                key = text.key_of(provision)
                yield Change(ordinance, provision.sort, key, versions[steps[0]], versions[steps[-1] + 1])


def built_if_possible(
    text: PackText, provision: Provision | None, build: Callable[[PackText, Provision], Built]
) -> Built | None:
    try:
        return build(text, provision) if provision else None
    except (InputError, Refusal):
        # Something that it names has since changed in kind.
        return None


def with_removed(text: PackText) -> PackText:
    return replace(text, provisions={(item.sort, item.name): item for item in text.removed} | text.provisions)
