"""Commands about the law itself: `packs`, `jurisdictions`, `rules` and `confirm`."""

import datetime
from typing import Annotated

import typer

from plancheck.cli import options, writing
from plancheck.errors import located, refuse


def packs(folders: options.Folders = None, format: options.Format = "text") -> None:
    """List the packs of rules. Each shows how many rules are read, unconfirmed or left to review."""
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.law_listings import packs_json, packs_text

    library = options.library(folders)
    laws = [library.law([pack]) for pack in library.ids("pack")]
    writing.emit(dump(packs_json(laws)) if format == "json" else packs_text(laws, writing.screen()))


def jurisdictions(folders: options.Folders = None, format: options.Format = "text") -> None:
    """List the jurisdictions. Each shows what it adopts, and from when."""
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.law_listings import jurisdictions_json, jurisdictions_text

    library = options.library(folders)
    found = [library.jurisdiction(name) for name in library.ids("jurisdiction")]
    writing.emit(dump(jurisdictions_json(found)) if format == "json" else jurisdictions_text(found, writing.screen()))


def rules(
    packs: options.Packs = None,
    jurisdiction: options.Jurisdiction = None,
    date: options.Date = None,
    folders: options.Folders = None,
    format: options.FileFormat = None,
    output: options.Output = None,
) -> None:
    """Show the rules, values and tables in force. Each has its name, its formula and what amended it."""
    from plancheck.reports.formats.json_report import dump
    from plancheck.reports.formats.law_listings import rules_json, rules_text

    as_json, choice = writing.wants_json(output, format), options.choice(packs, jurisdiction, date)
    if not choice.names_law:
        raise refuse(None, "Nothing says which law to show.", "Give --pack or --jurisdiction.")
    law = options.library(folders).law(choice.packs, choice.jurisdiction, choice.date)
    writing.emit(dump(rules_json(law)) if as_json else rules_text(law, writing.screen(output)), output)


def confirm(
    jurisdiction: Annotated[str, typer.Option("--jurisdiction", "-j", metavar="ID|PATH", help="Your jurisdiction.")],
    names: Annotated[
        list[str] | None, typer.Option("--rule", "-r", metavar="ID|CLAUSE", help="A rule. Repeat it for several.")
    ] = None,
    by: Annotated[str | None, typer.Option("--by", metavar="NAME", help="Who compared it with the book.")] = None,
    printing: Annotated[str | None, typer.Option("--printing", help="The printing of the book that you used.")] = None,
    on: options.On = None,
    packs: options.Packs = None,
    date: options.Date = None,
    folders: options.Folders = None,
) -> None:
    """Confirm rules against your code book. With no --rule, it lists the rules that are unconfirmed."""
    from plancheck.law.confirmations import Confirmation, record_confirmations
    from plancheck.law.dependencies import rests_on_unconfirmed, rule_digest
    from plancheck.law.text.law_files import is_shipped
    from plancheck.reports.formats.confirmation_listing import site_worksheet_text, worksheet_text

    library, choice = options.library(folders), options.choice(packs, jurisdiction, date)
    law = library.law(choice.packs, jurisdiction, choice.date)
    with located(None):
        named = [rule for name in names for rule in law.rules_named(name)] if names else law.rules
    day = options.day("--on", on) or datetime.date.today()
    doubtful = [rule for rule in dict.fromkeys(named) if not rule.review and rests_on_unconfirmed(law, rule)]
    site_values = "" if names else site_worksheet_text(law, writing.screen())
    if not (doubtful or site_values):
        writing.emit("Nothing here rests on an unconfirmed value, so there is nothing to confirm.\n")
        return
    if by is None and printing is None:
        closing = "\nTo record a match, run this again with --rule, --by and --printing.\n"
        closing += "The web page ('plancheck serve') also takes corrections, and the tables that are missing.\n"
        writing.emit((worksheet_text(law, doubtful, writing.screen()) + closing if doubtful else "") + site_values)
        return
    if not (names and by and by.strip() and printing and printing.strip()):
        raise refuse(None, "A confirmation needs --rule, --by and --printing.", "Give all three.")
    path = library.jurisdiction(jurisdiction).path
    if is_shipped(path):
        remedy = f"Make a jurisdiction file of your own with 'parent: {jurisdiction}', and confirm there."
        raise refuse(None, "A shipped jurisdiction cannot hold your confirmations.", remedy)
    entries = [Confirmation(rule.key, by, day, printing, rule_digest(law, rule)) for rule in doubtful]
    file = record_confirmations(path, entries)
    writing.emit(f"Confirmed {', '.join(entry.rule for entry in entries)} in {file}.\n")
