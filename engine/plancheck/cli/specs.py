"""Commands for those who write packs: `spec` and `lint`."""

from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import refuse

_USUAL_SHARE = 95.0

Targets = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="PATH",
        help="A pack or jurisdiction (path or id), a feature file, or a folder. By default, all the shipped law.",
        show_default=False,
    ),
]


def spec(
    targets: Targets = None,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Make small changes to the law, and list those that no scenario notices.")
    ] = False,
    at_least: Annotated[
        float | None,
        typer.Option("--at-least", metavar="PERCENT", help="With --mutate, the share to catch. By default, 95."),
    ] = None,
    jobs: options.Jobs = None,
    folders: options.Folders = None,
    format: options.Format = "text",
) -> None:
    """Run the scenarios in feature files. Exits with 1 if one fails, or if too few changes are caught."""
    from plancheck.authoring.mutation import running
    from plancheck.authoring.mutation.listing import score_text, scores_json, scores_text
    from plancheck.authoring.specs.listing import results_json, results_text
    from plancheck.authoring.specs.running import run_features
    from plancheck.authoring.subjects import select
    from plancheck.reports.formats.json_report import dump

    if at_least is not None and not (mutate and 0 <= at_least <= 100):
        raise refuse(None, "--at-least is the percentage that --mutate must catch.", "Give --mutate, and 0 to 100.")
    selection = select(options.library(folders), targets or ())
    if not any(feature.scenarios for feature in selection.features):
        remedy = "Put a .feature file that names the pack or jurisdiction beside it, or in a features folder there."
        raise refuse(None, f"No scenarios were found for {', '.join(targets or ['the shipped packs'])}.", remedy)
    screen = writing.screen()
    if not (mutate and selection.subjects):
        results = run_features(selection.features, folders or (), jobs)
        as_json = format == "json"
        writing.emit(dump(results_json(results)) if as_json else results_text(results, screen))
        if mutate:
            raise refuse(None, "The features name no pack or jurisdiction that loads.", "Correct their Given steps.")
        raise typer.Exit(not all(result.passed for result in results))
    share = _USUAL_SHARE if at_least is None else at_least
    scores = []
    for score in running.mutate(selection.subjects, folders or (), jobs):
        scores.append(score)
        if format == "text":
            writing.emit(score_text(score, screen))
    if format == "json":
        writing.emit(dump(scores_json(scores, share)))
    else:
        writing.emit(scores_text(scores, share, screen))
    raise typer.Exit(not all(score.meets(share) for score in scores))


def lint(targets: Targets = None, folders: options.Folders = None, format: options.Format = "text") -> None:
    """Look for mistakes in packs and jurisdictions. Exits with 1 if any is found, 2 if one cannot load."""
    from plancheck.authoring.lint import linting
    from plancheck.authoring.lint.listing import lint_json, lint_text
    from plancheck.reports.formats.json_report import dump

    found = linting.lint(options.library(folders), targets or ())
    writing.emit(dump(lint_json(found)) if format == "json" else lint_text(found))
    raise typer.Exit(bool(found.remarks) if found.loads else options.UNUSABLE_INPUT)
