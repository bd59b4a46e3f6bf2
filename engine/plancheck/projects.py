"""Opens a project's files, finds the law that applies, and hands both to the checker."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from plancheck.buildings.assembly import assemble
from plancheck.buildings.draft import Draft
from plancheck.buildings.model import Building, Project
from plancheck.buildings.readers.climate import with_climate
from plancheck.buildings.readers.files import named_path, read_project
from plancheck.checking.report import Report
from plancheck.documents.scalars import plain_name
from plancheck.errors import InputError, Problems, Source, quoted, refuse, suggest
from plancheck.law.library import Library
from plancheck.law.model import Law


@dataclass(frozen=True)
class Choice:
    """The law that a user asks for. Packs or a jurisdiction named here take the place of the building's own."""

    packs: tuple[str, ...] = ()
    jurisdiction: str | None = None
    date: datetime.date | None = None
    climate: Path | None = None
    """A climate table, in place of the project's own."""

    @property
    def names_law(self) -> bool:
        return bool(self.packs or self.jurisdiction)


def law_for(project: Project, choice: Choice, library: Library) -> Law:
    day = choice.date or project.permit_date
    if choice.names_law:
        return library.law(choice.packs, choice.jurisdiction, day)
    return library.law(project.packs, project.jurisdiction, day, project.folder)


def read_files(paths: Sequence[Path], library: Library | None = None, answers: Path | None = None) -> Draft:
    """One draft of all the files, and of those that they name. The facts in `answers` override all others."""
    return read_project(paths, (library or Library()).allowed, answers)


def building_for(draft: Draft, law: Law, choice: Choice, library: Library) -> Building:
    """The draft as this law's vocabulary reads it, with the values of any climate table."""
    building = assemble(draft, law.vocabulary)
    named = draft.project.climate_table
    table = choice.climate or (named_path(named, library.allowed) if named else None)
    return with_climate(building, table, law.vocabulary) if table else building


def open_project(
    paths: Sequence[Path], choice: Choice, library: Library, answers: Path | None = None, needs_law: bool = False
) -> tuple[Law, Building]:
    draft = read_files(paths, library, answers)
    law = law_for(draft.project, choice, library)
    if needs_law and not law.packs:
        remedy = "Give --pack or --jurisdiction, or name 'packs' or 'jurisdiction' under 'project'."
        raise refuse(Source(str(paths[0])), "Nothing says which law to check against.", remedy)
    building = building_for(draft, law, choice, library)
    if law.place and not (choice.date or draft.project.permit_date):
        building = replace(building, notes=(*building.notes, "No permit date is given, so today's law is applied."))
    return law, building


def check_files(paths: Sequence[Path], choice: Choice, library: Library, answers: Path | None = None) -> Report:
    law, building = open_project(paths, choice, library, answers, needs_law=True)
    report = Report(law, building)
    _check_claim_names(report, library)
    return report


def _check_claim_names(report: Report, library: Library) -> None:
    """Refuse a claim that no pack knows. One that only a pack out of force knows is allowed, as one file serves all."""
    if not report.unaudited_claims:
        return
    known = {f"{value.kind}.{value.name}" for value in report.law.values.values()}
    own = [(pack, report.building.project.folder) for pack in report.building.project.packs]
    for reference, base in (*own, *((pack, Path()) for pack in library.ids("pack"))):
        try:
            known.update(name for sort, name in library.pack(reference, base).provisions if sort == "value")
        except InputError:
            continue  # a broken pack that is not in force must not stop this check
    problems = Problems()
    for kind, claim in report.unaudited_claims:
        names = [plain_name(name.partition(".")[2]) for name in known if name.startswith(f"{kind}.")]
        if plain_name(claim.name).rpartition("/")[2] not in names:
            remedy = suggest(claim.name, names, "Name a derived value.")
            problems.add(claim.name.source, f"{quoted(claim.name)} is not a value of a {kind}.", remedy)
    problems.raise_any()
