"""Lists of packs, jurisdictions and rules in force."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import groupby

from plancheck.expressions.printing import show
from plancheck.law.citations import Citation, clause_order
from plancheck.law.dependencies import rests_on_unconfirmed, rule_dependencies
from plancheck.law.jurisdictions import Jurisdiction
from plancheck.law.model import Law, Rule
from plancheck.reports.formats.json_report import Json, citation_json, pack_json
from plancheck.reports.formats.terminal import Screen, TerminalPage


@dataclass(frozen=True)
class Tally:
    """A pack's rules by how far they can be trusted, and the matters that it leaves out."""

    read: int
    unconfirmed: int
    review: int
    not_encoded: int

    @staticmethod
    def of(law: Law) -> "Tally":
        marks = [evidence(law, rule) for rule in law.rules]
        return Tally(marks.count("read"), marks.count("unconfirmed"), marks.count("review"), len(law.omissions))


def evidence(law: Law, rule: Rule) -> str:
    if rule.review:
        return "review"
    return "confirmed" if rule.key in law.confirmed else "unconfirmed" if rests_on_unconfirmed(law, rule) else "read"


def full_citation(law: Law, rule: Rule) -> Citation:
    """With the amendments to everything that the rule could rest on."""
    return rule.citation.amended(rule_dependencies(law, rule).amendments)


def rule_parts(rule: Rule) -> dict[str, str]:
    nodes = {"applies to": rule.scope, "when": rule.when, "unless": rule.unless, "within": rule.within}
    parts = {name: show(node) for name, node in nodes.items() if node}
    return parts | ({"review": rule.review} if rule.review else {"require": show(rule.require)})


def packs_json(laws: Sequence[Law]) -> Json:
    return {"packs": [pack_json(law.packs[0]) | {"rules": asdict(Tally.of(law))} for law in laws]}


def packs_text(laws: Sequence[Law], screen: Screen) -> str:
    page = TerminalPage(screen)
    for law in laws:
        pack, tally = law.packs[0], Tally.of(law)
        page.line(f"{pack.id}: {pack.title} [{pack.standing}]", style="bold", hang=2)
        counts = f"{tally.read} read, {tally.unconfirmed} unconfirmed, {tally.review} left to review"
        page.line(f"Rules: {counts}. Matters not encoded: {tally.not_encoded}.", indent=2)
    return page.text()


def jurisdictions_json(jurisdictions: Sequence[Jurisdiction]) -> Json:
    def adoptions(jurisdiction: Jurisdiction) -> list[Json]:
        periods = ((adoption.text.pack.id, adoption.period) for adoption in jurisdiction.adoptions)
        return [
            {"pack": pack, "from": p.since and str(p.since), "until": p.until and str(p.until)} for pack, p in periods
        ]

    return {
        "jurisdictions": [
            {"id": item.place.id, "name": item.place.name, "parent": item.parent, "adopts": adoptions(item)}
            for item in jurisdictions
        ]
    }


def jurisdictions_text(jurisdictions: Sequence[Jurisdiction], screen: Screen) -> str:
    page = TerminalPage(screen)
    for item in jurisdictions:
        page.line(
            f"{item.place.id}: {item.place.name}" + (f", under {item.parent}" if item.parent else ""), style="bold"
        )
        for adoption in item.adoptions:
            count = len(adoption.amendments)
            amended = f", with {count} amendment(s)" if count else ""
            when = "where a project names it" if adoption.only_if_named else adoption.period
            page.line(f"{adoption.text.pack.id}, {when}{amended}", indent=2)
    return page.text()


def rules_json(law: Law) -> Json:
    rules = [
        {"pack": rule.pack, "rule": rule.id, "title": rule.title, "for": rule.kind, "evidence": evidence(law, rule)}
        | {"citation": citation_json(full_citation(law, rule))}
        | {name.replace(" ", "_"): text for name, text in rule_parts(rule).items()}
        for rule in law.rules
    ]
    return {
        "jurisdiction": law.place and law.place.id,
        "date": law.date and law.date.isoformat(),
        "rules": rules,
        "values": [
            {"pack": value.pack, "name": value.name, "for": value.kind, "about": value.about}
            | {"unit": value.type.unit and value.type.unit.symbol, "formula": show(value.formula)}
            | {"within": value.within and show(value.within), "citation": citation_json(value.citation)}
            for value in law.values.values()
        ],
        "tables": [
            {"pack": table.pack, "name": table.name, "title": table.title, "citation": citation_json(table.citation)}
            | {"keys": [key.name for key in table.keys], "columns": [column.name for column in table.columns]}
            for table in law.tables.values()
        ],
        "obligations": [
            {"pack": item.pack, "id": item.id, "title": item.title, "citation": citation_json(item.citation)}
            for item in law.obligations
        ],
        "deleted": [{"pack": item.pack, "name": item.name, "by": item.ordinance.by} for item in law.deletions],
        "site": [{"name": name, "value": item.text, "by": item.by} for name, (_, item) in law.site_values.items()],
        "notes": law.notes,
    }


def rules_text(law: Law, screen: Screen) -> str:
    page = TerminalPage(screen)
    if law.place:
        page.line(f"In force in {law.place.name} on {law.date}", style="bold")
    by_pack = {pack: list(rules) for pack, rules in groupby(law.rules, lambda rule: rule.pack)}
    for pack in law.packs:
        page.heading(f"{pack.id}: {pack.cite('').work}")
        for rule in sorted(by_pack.get(pack.id, ()), key=lambda rule: clause_order(rule.citation.clause)):
            page.line(f"{rule.citation.clause}  {rule.title}  [{rule.id}, {evidence(law, rule)}]", indent=2, hang=2)
            for ordinance in full_citation(law, rule).amendments:
                page.line(f"amended by {ordinance}", indent=4, style="yellow", hang=2)
            for name, text in ({"for": rule.kind} | rule_parts(rule)).items():
                page.line(f"{name}: {text}", indent=4, style="dim", hang=2)
        _list_others(page, law, pack.id)
        for item in (item for item in law.deletions if item.pack == pack.id):
            page.line(f"{item.clause}  [{item.name}] deleted by {item.ordinance}", indent=2, style="yellow", hang=2)
    for pack in law.used_packs:
        page.heading(f"{pack.id}: {pack.cite('').work}, for its values and tables only")
        _list_others(page, law, pack.id)
    if law.site_values:
        page.heading("Site values")
    for name, (_, value) in law.site_values.items():
        page.line(f"{name} = {value.text}, set by {value.by}{' (unconfirmed)' if value.unconfirmed else ''}", indent=2)
    for note in law.notes:
        page.line()
        page.line(note)
    return page.text().lstrip("\n")


def _list_others(page: TerminalPage, law: Law, pack: str) -> None:
    """The values, tables and obligations, under the names that an amendment calls them by."""
    entries: list[tuple[Citation, str, list[str]]] = []
    for value in (value for value in law.values.values() if value.pack == pack):
        lines = [f"formula: {show(value.formula)}", *([f"within: {show(value.within)}"] if value.within else ())]
        entries.append((value.citation, f"{value.about}  [value {value.kind}.{value.name}]", lines))
    for table in (table for table in law.tables.values() if table.pack == pack):
        lines = [
            f"{word}: {', '.join(item.name for item in items)}"
            for word, items in (("keys", table.keys), ("columns", table.columns))
        ]
        entries.append((table.citation, f"{table.title}  [table {table.name}]", lines))
    for item in (item for item in law.obligations if item.pack == pack):
        lines = [f"{word}: {show(node)}" for word, node in (("when", item.when), ("unless", item.unless)) if node]
        entries.append((item.citation, f"{item.title}  [obligation {item.id}]", lines))
    for citation, heading, lines in sorted(entries, key=lambda entry: clause_order(entry[0].clause)):
        page.line(f"{citation.clause}  {heading}", indent=2, hang=2)
        for ordinance in citation.amendments:
            page.line(f"amended by {ordinance}", indent=4, style="yellow", hang=2)
        for line in lines:
            page.line(line, indent=4, style="dim", hang=2)
