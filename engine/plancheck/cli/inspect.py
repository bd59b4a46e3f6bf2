"""`plancheck explain` and `plancheck facts`."""

from typing import Annotated

import typer

from plancheck.cli import options
from plancheck.errors import quoted, refuse, suggest


def explain(
    files: options.Files,
    rule: Annotated[str, typer.Option("--rule", "-r", metavar="ID|CLAUSE", help="A rule's id, or its clause number.")],
    element: Annotated[
        str | None, typer.Option("--element", "-e", metavar="ID", help="One element. All of the kind if left out.")
    ] = None,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    format: options.Format = "text",
    units: options.Units = None,
) -> None:
    """Show how a finding was reached: each input, formula and citation."""
    from plancheck.projects import check_files
    from plancheck.reports.json_report import derivation_json, dump
    from plancheck.reports.text_details import derivations_text

    report = check_files(files, options.choice(packs, jurisdiction, date, climate), options.library(folders))
    findings = [item for item in report.findings if rule in (item.rule, f"{item.pack}/{item.rule}")]
    findings = findings or [item for item in report.findings if rule == item.citation.clause]
    if not findings:
        known = [name for item in report.findings for name in (item.rule, item.citation.clause)]
        remedy = suggest(rule, known, "'plancheck check --all' shows each rule's id in brackets.")
        raise refuse(None, f"The building has no finding for {quoted(rule)}.", remedy)
    chosen = [item for item in findings if element in (None, item.element, item.label)]
    if not chosen:
        remedy = suggest(element or "", (item.element for item in findings))
        raise refuse(None, f"{quoted(rule)} has no finding for {quoted(element)}.", remedy)
    derivations = [report.explain(finding, units) for finding in chosen]
    if format == "json":
        options.emit(dump({"derivations": [derivation_json(derivation) for derivation in derivations]}))
    else:
        options.emit(derivations_text(derivations, options.screen(), units))


def facts(
    files: options.Files,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    format: options.Format = "text",
    units: options.Units = None,
) -> None:
    """Show what was read from a building's files, and from where."""
    from plancheck.buildings.site_values import with_site_values
    from plancheck.projects import open_project
    from plancheck.reports.json_report import dump, facts_json
    from plancheck.reports.text_details import facts_text

    law, building = open_project(files, options.choice(packs, jurisdiction, date, climate), options.library(folders))
    building = with_site_values(building, law)
    if format == "json":
        options.emit(dump(facts_json(law, building)))
    else:
        options.emit(facts_text(law, building, options.screen(), units))
