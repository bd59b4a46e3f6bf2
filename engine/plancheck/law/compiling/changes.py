"""Compiles what each ordinance found and what it left, so that a check can tell whether it made a difference."""

from collections.abc import Callable, Iterable, Iterator

from plancheck.errors import InputError, Refusal
from plancheck.law.model import Change, Version
from plancheck.law.text.provisions import PackText, Provision

Builder = Callable[[PackText, Provision], Version]


def compile_changes(provisions: Iterable[tuple[PackText, Provision]], build: Builder) -> Iterator[Change]:
    for text, provision in provisions:
        if provision.history:
            versions = [*(_former(text, earlier, build) for _, earlier in provision.history), build(text, provision)]
            ordinances = [ordinance for ordinance, _ in provision.history]
            for ordinance in dict.fromkeys(ordinances):
                steps = [at for at, other in enumerate(ordinances) if other == ordinance]
                key = f"{text.pack.id}/{provision.name}"
                yield Change(ordinance, provision.sort, key, versions[steps[0]], versions[steps[-1] + 1])


def _former(text: PackText, provision: Provision | None, build: Builder) -> Version | None:
    try:
        return build(text, provision) if provision else None
    except (InputError, Refusal):
        # It named something that has since been deleted or changed in kind.
        return None
