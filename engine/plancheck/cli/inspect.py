"""`plancheck explain` and `plancheck facts`."""

from typing import Annotated

import typer

from plancheck.cli import options, writing


def explain(
    files: options.Files,
    rule: options.Rule,
    element: Annotated[
        str | None, typer.Option("--element", "-e", metavar="ID", help="One element. By default, all of its kind.")
    ] = None,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    answers: options.Answers = None,
    format: options.FileFormat = None,
    output: options.Output = None,
    units: options.Units = None,
) -> None:
    """Show how a result was reached. It gives each input, formula and citation."""
    from plancheck.checking.selection import findings_named
    from plancheck.projects import check_files
    from plancheck.reports.formats.json_details import derivation_json
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.text_details import derivations_text

    as_json, choice = writing.wants_json(output, format), options.choice(packs, jurisdiction, date, climate)
    report = check_files(files, choice, options.library(folders), answers)
    writing.protect_inputs(output, report.building)
    derivations = [report.explain(finding, units) for finding in findings_named(report, rule, element)]
    if as_json:
        writing.emit(dump({"derivations": [derivation_json(derivation) for derivation in derivations]}), output)
    else:
        writing.emit(derivations_text(derivations, writing.screen(output), units), output)


def facts(
    files: options.Files,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    climate: options.Climate = None,
    answers: options.Answers = None,
    format: options.FileFormat = None,
    output: options.Output = None,
    units: options.Units = None,
) -> None:
    """Show what was read from a building's files, and where."""
    from plancheck.checking.report import Report
    from plancheck.projects import open_project
    from plancheck.reports.formats.json_details import facts_json
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.text_details import facts_text

    as_json, choice = writing.wants_json(output, format), options.choice(packs, jurisdiction, date, climate)
    law, building = open_project(files, choice, options.library(folders), answers)
    writing.protect_inputs(output, building)
    building = Report(law, building).building
    if as_json:
        writing.emit(dump(facts_json(law, building)), output)
    else:
        writing.emit(facts_text(law, building, writing.screen(output), units), output)
