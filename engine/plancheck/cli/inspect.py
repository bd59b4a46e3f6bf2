"""`plancheck explain` and `plancheck facts`."""

from typing import Annotated

import typer

from plancheck.cli import options, writing


@options.with_project(without=("decisions",))
def explain(
    *,
    rule: options.Rule,
    element: Annotated[
        str | None, typer.Option("--element", "-e", metavar="ID", help="One element. By default, all of its kind.")
    ] = None,
    project: options.ProjectOptions,
    format: options.FileFormat = None,
    output: options.Output = None,
    units: options.Units = None,
) -> None:
    """Show how a result was reached. It gives each input, formula and citation."""
    from plancheck.checking.selection import findings_named
    from plancheck.reports.formats.json_details import derivation_json
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.text_details import derivations_text

    as_json = writing.wants_json(output, format)
    report = project.check()
    writing.protect_inputs(output, report.building)
    derivations = [report.explain(finding, units) for finding in findings_named(report, rule, element)]
    if as_json:
        writing.emit(dump({"derivations": [derivation_json(derivation) for derivation in derivations]}), output)
    else:
        writing.emit(derivations_text(derivations, writing.screen(output), units), output)


@options.with_project(without=("decisions",))
def facts(
    *,
    project: options.ProjectOptions,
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

    as_json = writing.wants_json(output, format)
    law, building = open_project(project.files, project.choice(), options.library(project.folders), project.answers)
    writing.protect_inputs(output, building)
    building = Report(law, building).building
    if as_json:
        writing.emit(dump(facts_json(law, building)), output)
    else:
        writing.emit(facts_text(law, building, writing.screen(output), units), output)
