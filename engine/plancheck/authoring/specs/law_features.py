"""Which features test a pack or a jurisdiction, and which law a feature names."""

from pathlib import Path

from plancheck.authoring.specs.features import Feature, read_features
from plancheck.authoring.specs.nearby_files import features_near, shipped_features
from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.steps import names_law, run_step
from plancheck.errors import Problems
from plancheck.law.library import LawSort, Library


def features_of(library: Library, law: Path) -> list[Feature]:
    """The features of the pack or jurisdiction at that path (`PackText.path` or `Jurisdiction.path`)."""
    if (shipped := shipped_features(law)) is not None:
        return read_features(shipped)
    found = []
    for feature in read_features(features_near(law)):
        named = [path.resolve() for _, path in law_named(library, feature)]
        # One that names nothing that loads is kept, so that a misspelt name fails and is seen.
        if law.resolve() in named or not named:
            found.append(feature)
    return found


def law_named(library: Library, feature: Feature) -> list[tuple[LawSort, Path]]:
    """The packs and jurisdictions that the feature names, leaving out any that do not load."""
    found: dict[tuple[LawSort, Path], None] = {}
    for text in dict.fromkeys(step.text for case in feature.cases for step in case.steps if names_law(step.text)):
        scenario = Scenario(library, feature.path)
        run_step(scenario, text)
        for pack in scenario.packs:
            with Problems().gathering():
                found["pack", library.pack(pack, feature.path.parent).path] = None
        if scenario.jurisdiction:
            with Problems().gathering():
                found["jurisdiction", library.jurisdiction(scenario.jurisdiction, feature.path.parent).path] = None
    return list(found)
