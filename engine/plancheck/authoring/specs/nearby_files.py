"""Where a user's feature files and the packs and jurisdictions that they describe look for each other."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from plancheck.errors import InputError
from plancheck.law.library import LawSort, ids_in
from plancheck.law.text.law_files import SHIPPED, YAML_SUFFIXES, files_under

FEATURES = "features"
_LAW_FOLDERS = ("rules", "packs", "jurisdictions")


def feature_files(folder: Path) -> list[Path]:
    return files_under(folder, ".feature")


def shipped_features(law: Path) -> list[Path] | None:
    """The feature files of a shipped pack or jurisdiction. None for a user's own."""
    law = law.resolve()
    if law.parent not in (SHIPPED / "rules", SHIPPED / "jurisdictions"):
        return None
    mirror = SHIPPED / FEATURES / law.parent.name / (law.name if law.is_dir() else law.stem)
    return [*mirror.parent.glob(f"{mirror.name}.feature"), *feature_files(mirror)]


def features_near(law: Path) -> list[Path]:
    """The feature files inside a pack's folder, beside the pack or jurisdiction, or in a features folder nearby."""
    home = _above(law)
    roots = [home, _above(home)] if home.resolve().name in _LAW_FOLDERS else [home]
    found = [*(feature_files(law) if law.is_dir() else ()), *sorted(home.glob("*.feature"))]
    found += [file for root in roots for file in feature_files(root / FEATURES)]
    return list({file.resolve(): file for file in found}.values())


def law_near(folder: Path) -> dict[tuple[LawSort, str], Path]:
    """By id, what the features in a folder can name without a path. The nearest wins."""
    folder = folder.resolve()
    if folder.is_relative_to(SHIPPED / FEATURES):
        return {}
    line = [folder, *folder.parents]
    # Upwards only as far as the folder that holds features/, or the pack that holds these features.
    tops = [above.parent for above in line[:4] if above.name == FEATURES]
    tops += [above for above in line[:4] if (above / "pack.yaml").is_file()]
    homes = line[: line.index(tops[0]) + 1] if tops else [folder]
    found: dict[tuple[LawSort, str], Path] = {}
    for file in (file for home in homes for file in _law_files(home)):
        # An unreadable file that merely lies nearby must not stop the run.
        with suppress(InputError):
            found = dict.fromkeys(ids_in(file), file) | found
    return found


def _law_files(home: Path) -> Iterator[Path]:
    for shelf in (home, *(home / name for name in _LAW_FOLDERS)):
        for pattern in (f"{stem}{suffix}" for stem in ("*", "*/pack") for suffix in YAML_SUFFIXES):
            yield from sorted(file for file in shelf.glob(pattern) if file.is_file())


def _above(path: Path) -> Path:
    return path.parent if path.name not in ("", "..") else path.resolve().parent
