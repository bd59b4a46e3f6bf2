"""Measures how many small changes to a pack or a jurisdiction its scenarios notice."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import cache
from math import ceil
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

from plancheck.authoring.mutation.equivalence import says_the_same
from plancheck.authoring.mutation.expectations import Expectations
from plancheck.authoring.mutation.mutants import Alteration, Mutant, alterations
from plancheck.authoring.mutation.survivors import Reason, read_reasons
from plancheck.authoring.specs.features import Feature, read_features
from plancheck.authoring.specs.nearby_files import law_near
from plancheck.authoring.specs.results import Result
from plancheck.authoring.subjects import Subject, days_of_change, load
from plancheck.cores import processes
from plancheck.law.library import Library
from plancheck.law.model import Law


class Survivor(NamedTuple):
    mutant: Mutant
    reason: str | None


@dataclass(frozen=True)
class Score:
    subject: Subject
    caught: int
    survivors: list[Survivor]
    unmatched: list[Reason]
    """Reasons in survivors.yaml that match no surviving mutant."""
    failures: list[Result]
    """Scenarios that fail as they stand. They catch nothing."""

    @property
    def total(self) -> int:
        return self.caught + len(self.survivors)

    @property
    def percent(self) -> float:
        return 100 * self.caught / self.total if self.total else 100.0

    def meets(self, percent: float) -> bool:
        return self.percent >= percent and not self.failures


class _Share(NamedTuple):
    """Every `of`th mutant of a subject, from the `number`th. Each process loads the law for itself."""

    folders: tuple[Path, ...]
    subject: Subject
    features: tuple[Path, ...]
    number: int
    of: int


@dataclass
class _Tally:
    caught: int = 0
    survivors: list[tuple[int, Mutant]] = field(default_factory=list)
    failures: list[Result] = field(default_factory=list)


def mutate(subjects: dict[Subject, list[Feature]], folders: Sequence[Path], jobs: int | None = None) -> Iterator[Score]:
    """`folders` are the library's. `jobs` is how many processes to use: one for each core if it is not given."""
    jobs = processes(jobs)
    paths = {subject: tuple(feature.path for feature in features) for subject, features in subjects.items()}
    reasons = {subject: _reasons(Library(folders), subject, paths[subject]) for subject in paths}
    each = ceil(jobs / max(len(subjects), 1))
    shares = [_Share(tuple(folders), subject, paths[subject], at, each) for subject in paths for at in range(each)]
    with ExitStack() as stack:
        stack.callback(_library.cache_clear)
        run: Callable[..., Iterator[_Tally]] = map
        if jobs > 1:
            pool = ProcessPoolExecutor(jobs, get_context("spawn"))
            stack.callback(pool.shutdown, cancel_futures=True)
            run = pool.map
        tallies = run(_judge, shares)
        for subject in subjects:
            yield _score(subject, [next(tallies) for _ in range(each)], reasons[subject])


def _reasons(library: Library, subject: Subject, features: Sequence[Path]) -> list[Reason]:
    """The reasons given for this subject's survivors, and any filed under an id that does not exist."""
    known = {*library.ids("pack"), *library.ids("jurisdiction")}
    known |= {name for folder in {feature.parent for feature in features} for _, name in law_near(folder)}
    return [item for item in read_reasons(features) if item.subject == subject.id or item.subject not in known]


def _score(subject: Subject, tallies: Sequence[_Tally], reasons: Sequence[Reason]) -> Score:
    given = {(item.subject, item.provision, item.change): item.reason for item in reasons}
    found = sorted((mutant.source[:2], at, mutant) for tally in tallies for at, mutant in tally.survivors)
    keys = {mutant: (subject.id, mutant.provision, " ".join(mutant.change.split())) for _, _, mutant in found}
    return Score(
        subject,
        sum(tally.caught for tally in tallies),
        [Survivor(mutant, given.get(key)) for mutant, key in keys.items()],
        [item for item in reasons if (item.subject, item.provision, item.change) not in keys.values()],
        tallies[0].failures,
    )


@cache
def _library(folders: tuple[Path, ...]) -> Library:
    return Library(folders)


def _judge(share: _Share) -> _Tally:
    library, tally = _library(share.folders), _Tally()
    subject = load(library, share.subject.what, share.subject.path)
    checks = Expectations()
    for case in (case for feature in read_features(share.features) for case in feature.cases):
        if failed := checks.record(library, case):
            tally.failures.append(failed)
    mutants: dict[Mutant, dict[Law, Alteration]] = {}
    for law in dict.fromkeys([*_laws(library, subject), *checks.laws]):
        for alteration in alterations(library, subject, law):
            mutants.setdefault(alteration.mutant, {})[law] = alteration
    for at, (mutant, forms) in list(enumerate(mutants.items()))[share.number :: share.of]:
        if any(checks.notice(law, alteration) for law, alteration in forms.items()):
            tally.caught += 1
        elif not all(says_the_same(law, alteration.make()) for law, alteration in forms.items()):
            tally.survivors.append((at, mutant))
    return tally


def _laws(library: Library, subject: Subject) -> list[Law]:
    """Every law that the subject gives on some day, whether or not a scenario uses it."""
    if subject.what == "pack":
        return [library.law([subject.reference])]
    days = days_of_change(library.jurisdiction(subject.reference))
    return [library.law((), subject.reference, day) for day in days]
