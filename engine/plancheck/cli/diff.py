"""`plancheck diff`."""

from plancheck.cli import options, writing


def diff(
    old: options.OldLaw,
    new: options.NewLaw,
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    format: options.FileFormat = None,
    output: options.Output = None,
) -> None:
    """Compare two packs, jurisdictions or dates."""
    from plancheck.authoring.diff.listing import differences_json, differences_text
    from plancheck.authoring.diff.provisions import differences
    from plancheck.authoring.diff.sides import read_side
    from plancheck.reports.formats.json_report import dump

    as_json = writing.wants_json(output, format)
    library, common = options.library(folders), options.choice(packs, jurisdiction, date)
    sides = [read_side(text, common, library) for text in (old, new)]
    found = differences(*(library.law(side.packs, side.jurisdiction, side.date) for side in sides))
    writing.emit(
        dump(differences_json(found)) if as_json else differences_text(old, new, found, writing.screen(output)), output
    )
