"""`plancheck proposals` and `plancheck accept`."""

from pathlib import Path
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import quoted, refuse, suggest


@options.with_project(without=("climate", "decisions"))
def proposals(
    *,
    project: options.ProjectOptions,
    format: options.Format = "text",
) -> None:
    """List the facts that wait for you to accept them. These were read from a PDF or guessed from a model."""
    from plancheck.projects import open_project
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.proposal_listing import proposals_json, proposals_text

    law, building = open_project(project.files, project.choice(), options.library(project.folders), project.answers)
    if format == "json":
        writing.emit(dump({"proposals": proposals_json(building)}))
    else:
        writing.emit(proposals_text(building, law.vocabulary, writing.screen()))


def accept(
    files: options.Files,
    answers: Annotated[
        Path, typer.Option("--answers", metavar="FILE", help="The answers file to add to. It is created if needed.")
    ],
    groups: Annotated[
        list[str] | None, typer.Option("--group", "-g", metavar="KIND.FACT", help="A group, such as room.use.")
    ] = None,
    elements: Annotated[
        list[str] | None, typer.Option("--element", "-e", metavar="ID", help="Only this element, by its id or name.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Accept every proposal.")] = False,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
) -> None:
    """Accept proposed facts. The results that rest on them are then no longer provisional."""
    from plancheck.buildings.proposals import proposal_groups
    from plancheck.projects import open_project
    from plancheck.reviews.acceptances import record_acceptances

    if everything == bool(groups or elements):
        raise refuse(None, "Say which proposals you accept.", "Give --all, or else --group, --element or both.")
    choice, library = options.choice(packs, jurisdiction, date), options.library(folders)
    found = proposal_groups(open_project(files, choice, library, answers if answers.exists() else None)[1])
    keys = [group.key for group in found]
    for key in (key for key in groups or () if key not in keys):
        remedy = suggest(key, keys, "'plancheck proposals' lists the groups.")
        raise refuse(None, f"No group {quoted(key)} is waiting to be accepted.", remedy)
    waiting = [item for group in found if not groups or group.key in groups for item in group.proposals]
    chosen = [] if elements else waiting
    for name in elements or ():
        own = [item for item in waiting if name == item.element or name.casefold() == item.label.casefold()]
        if len(ids := dict.fromkeys(item.element for item in own)) != 1:
            cause = f"{len(ids) or 'No'} elements called {quoted(name)} have such a proposal."
            raise refuse(None, cause, "Give an id that 'plancheck proposals' lists.")
        chosen += own
    if chosen:
        record_acceptances(answers, chosen)
    writing.emit(f"Accepted {len(chosen)} of {sum(len(group.proposals) for group in found)} proposals, in {answers}.\n")
