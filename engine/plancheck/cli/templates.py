"""`plancheck init`, `plancheck schema` and `plancheck ids`."""

import json
import os
from pathlib import Path
from typing import Annotated, Literal

import typer

from plancheck.cli import options, writing
from plancheck.documents.portable import shell_line
from plancheck.errors import Source, refuse

_SUFFIXES = (".yaml", ".yml", ".xlsx")


def init(
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    scope: Annotated[
        list[str] | None, typer.Option("--scope", metavar="ID", help="What the permit covers. Repeat it for several.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="With --scope, ask for every fact in it.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="A new .yaml or .xlsx file to write.")
    ] = None,
) -> None:
    """Write a blank building file. It asks only for what the law checks."""
    from plancheck.documents.nodes import Text
    from plancheck.templates.building_file import yaml_template
    from plancheck.templates.scoped import asked_within

    choice, library = options.choice(packs, jurisdiction, date), options.library(folders)
    if not choice.names_law:
        raise refuse(None, "Nothing says which law the building must meet.", "Give --pack or --jurisdiction.")
    if output and output.suffix.lower() not in _SUFFIXES:
        raise refuse(Source(str(output)), "Only YAML and XLSX can be written.", "End the name with .yaml or .xlsx.")
    if output and os.path.lexists(output):
        raise refuse(Source(str(output)), "The file exists, and is left as it is.", "Choose another name.")
    law = library.law(choice.packs, choice.jurisdiction, choice.date)
    heading: dict[str, str | list[str]] = {"permit_date": choice.date.isoformat()} if choice.date else {}
    if jurisdiction:
        heading["jurisdiction"] = _as_seen_from(output, jurisdiction, library.ids("jurisdiction"))
    if packs:
        heading["packs"] = [_as_seen_from(output, pack, library.ids("pack")) for pack in packs]
    if scope:
        heading["scope"] = scope
    asked = asked_within(law, [Text(name, Source("--scope")) for name in scope or ()], everything)
    if output and output.suffix.lower() == ".xlsx":
        from plancheck.templates.workbook import workbook_template

        writing.emit(workbook_template(law, heading, asked), output)
    else:
        writing.emit(yaml_template(law, heading, asked), output)
    if output:
        writing.emit(f"Wrote {output}. Fill it in, then run: {shell_line(['plancheck', 'check', str(output)])}\n")


def _as_seen_from(file: Path | None, reference: str, ids: list[str]) -> str:
    """A path in a building's file starts from that file's folder."""
    if file is None or reference in ids:
        return reference
    try:
        return Path(os.path.relpath(reference, file.parent)).as_posix()
    except ValueError:  # on Windows, another drive
        return Path(reference).resolve().as_posix()


def schema(
    what: Annotated[
        Literal["building", "pack", "jurisdiction"],
        typer.Argument(metavar="[building|pack|jurisdiction]", help="Which kind of file."),
    ] = "building",
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    output: options.Output = None,
) -> None:
    """Print a JSON Schema for completion in an editor. Name your own law to include the facts that it adds."""
    from plancheck.templates.schemas import building_schema, jurisdiction_schema, pack_schema

    writing.wants_json(output, None)  # refuses the name of a building or a pack
    if what == "building":
        choice = options.choice(packs, jurisdiction, date)
        found = building_schema(options.library(folders).law(choice.packs, choice.jurisdiction, choice.date).vocabulary)
    else:
        found = pack_schema() if what == "pack" else jurisdiction_schema()
    writing.emit(json.dumps(found, indent=2) + "\n", output)


def ids(
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    mapping: Annotated[
        Path | None, typer.Option("--mapping", metavar="FILE", help="Your own IFC mapping, if you use one.")
    ] = None,
    output: options.Output = None,
) -> None:
    """Write a buildingSMART IDS file. It tells a designer which properties to put in an IFC model."""
    from plancheck.extras import require

    choice = options.choice(packs, jurisdiction, date)
    if not choice.names_law:
        raise refuse(None, "Nothing says which law the model must meet.", "Give --pack or --jurisdiction.")
    if output and output.suffix.lower() not in (".ids", ".xml"):
        raise refuse(Source(str(output)), "An IDS file is written here.", "End the name with .ids.")
    require("ifc", "Writing an IDS file", "ifcopenshell", "shapely")
    from plancheck.buildings.readers.ifc.mapping import read_mapping
    from plancheck.templates.ids import ids_document

    law = options.library(folders).law(choice.packs, choice.jurisdiction, choice.date)
    writing.emit(ids_document(law, read_mapping(mapping, law.vocabulary)).encode(), output)
