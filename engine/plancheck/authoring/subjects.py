"""Works out which features, packs and jurisdictions a path or an id stands for."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from plancheck.authoring.specs.features import Feature, read_features
from plancheck.authoring.specs.law_features import features_of, law_named
from plancheck.authoring.specs.nearby_files import feature_files, law_near
from plancheck.errors import Problems, Source, quoted, refuse, suggest
from plancheck.law.amending.adoptions import amended
from plancheck.law.jurisdictions import Jurisdiction
from plancheck.law.library import LawSort, Library, ids_in
from plancheck.law.model import Law
from plancheck.law.text.grid_files import grid_labels
from plancheck.law.text.law_files import SHIPPED, YAML_SUFFIXES, is_shipped, label, yaml_files
from plancheck.law.text.provisions import PackText, Provision

_SORTS: tuple[LawSort, ...] = ("pack", "jurisdiction")


@dataclass(frozen=True)
class Subject:
    """A pack or a jurisdiction whose features are to be judged."""

    what: LawSort
    id: str
    path: Path

    @property
    def reference(self) -> str:
        return str(self.path)

    @property
    def files(self) -> set[str]:
        """The subject's own files, as a `Source` names them. Whatever is written elsewhere is inherited."""
        files = yaml_files(self.path) if self.path.is_dir() else [self.path]
        return {*map(label, files), *grid_labels(self.path, files)}

    def texts(self, library: Library, law: Law) -> list[PackText]:
        """The packs behind a law, as this subject writes or amends them."""
        if self.what == "pack":
            text = library.pack(self.reference)
            return [text] if text.pack in (*law.packs, *law.used_packs) else []
        jurisdiction = library.jurisdiction(self.reference)
        if law.date is None or law.place != jurisdiction.place:
            return []
        return [amended(adoption.text, [adoption], law.date) for adoption in jurisdiction.adoptions_on(law.date)]

    def provisions(self, library: Library, law: Law) -> Iterator[tuple[str, Provision]]:
        """Those of its `texts`, each with the key that it has in the law."""
        return ((text.key_of(item), item) for text in self.texts(library, law) for item in text.provisions.values())


@dataclass(frozen=True)
class Selection:
    features: list[Feature]
    subjects: dict[Subject, list[Feature]]


def select(library: Library, targets: Iterable[str]) -> Selection:
    """With no target, all that is shipped."""
    features: dict[Path, Feature] = {}
    subjects: dict[Subject, dict[Path, Feature]] = {}
    for target in list(targets) or [str(SHIPPED / "features")]:
        found = _select(library, target)
        features |= _by_path(found.features)
        for subject, own in found.subjects.items():
            subjects[subject] = subjects.get(subject, {}) | _by_path(own)
    return Selection(list(features.values()), {subject: list(own.values()) for subject, own in subjects.items()})


def _by_path(features: Iterable[Feature]) -> dict[Path, Feature]:
    return {feature.path.resolve(): feature for feature in features}


def _select(library: Library, target: str) -> Selection:
    law, files = locate(library, target)
    subjects = {}
    problems = Problems()
    for what, path in law:
        with problems.gathering():
            subject = load(library, what, path)
            subjects[subject] = features_of(library, subject.path)
    problems.raise_any()
    features = _by_path(feature for own in subjects.values() for feature in own)
    features |= _by_path(read_features(file for file in files if file.resolve() not in features))
    return Selection(list(features.values()), subjects or _described_by(library, list(features.values())))


def _described_by(library: Library, features: list[Feature]) -> dict[Subject, list[Feature]]:
    """A feature may name other packs only to feed the one that it is filed with."""
    subjects: dict[Subject, list[Feature]] = {}
    filed: dict[Subject, dict[Path, Feature]] = {}
    for feature in features:
        named = [load(library, what, path) for what, path in law_named(library, feature)]
        filed |= {subject: _by_path(features_of(library, subject.path)) for subject in named if subject not in filed}
        for subject in [subject for subject in named if feature.path.resolve() in filed[subject]] or named:
            subjects.setdefault(subject, []).append(feature)
    return subjects


def locate(library: Library, target: str) -> tuple[list[tuple[LawSort, Path]], list[Path]]:
    """The packs and jurisdictions, and the feature files, that are at a path or have an id. Nothing is loaded."""
    path = Path(target)
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        law = [(what, file) for file in yaml_files(path) for what, _ in ids_in(file)]
        if (files := feature_files(path)) or law:
            return law, files
    if os.path.isfile(path):  # noqa: PTH113
        if path.suffix == ".feature":
            return [], [path]
        heading = path.with_name("pack.yaml")
        law = [(what, path) for what, _ in ids_in(path)] if path.suffix.lower() in YAML_SUFFIXES else []
        # Loading a file with no heading says what it lacks.
        return law[:1] or [("pack", heading if heading.is_file() else path)], []
    near = law_near(Path())
    for what in _SORTS:
        if (what, target) in near:
            # Both are resolved, as Windows turns a mapped drive's letter into its server's name.
            return [(what, Path(os.path.relpath(near[what, target], Path().resolve())))], []
        if target in library.ids(what):
            return [(what, Path(target))], []
    if os.path.isdir(path):  # noqa: PTH112
        raise refuse(Source(target), "The folder holds no pack, jurisdiction or .feature file.", "Name another.")
    known = [*(name for _, name in near), *(name for what in _SORTS for name in library.ids(what))]
    remedy = suggest(target, known, "Give a path, or an id from 'plancheck packs' or 'plancheck jurisdictions'.")
    raise refuse(None, f"There is no file, folder, pack or jurisdiction {quoted(target)}.", remedy)


def load(library: Library, what: LawSort, path: Path) -> Subject:
    # Shipped scenarios name their law by its id, so a path to it must give the very same law.
    path = path.resolve() if os.path.lexists(path) and is_shipped(path.resolve()) else path
    if what == "pack":
        text = library.pack(str(path))
        return Subject(what, text.pack.id, text.path)
    jurisdiction = library.jurisdiction(str(path))
    return Subject(what, jurisdiction.place.id, jurisdiction.path)


def days_of_change(jurisdiction: Jurisdiction) -> list[date]:
    """One day for each state that its law is ever in."""
    adoptions = jurisdiction.adoptions
    days = set(jurisdiction.dates())
    for period in jurisdiction.periods:
        with suppress(OverflowError):
            days |= {period.until + timedelta(1)} if period.until else set()
    with suppress(OverflowError):
        days.add(min(days) - timedelta(1) if days else date.today())
    return [day for day in sorted(days) if any(item.period.holds(day) for item in adoptions)] or [date.today()]
