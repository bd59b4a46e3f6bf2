"""The rules and obligations that an edition or a jurisdiction deletes, and the law as it would be with one kept."""

from collections.abc import Iterator
from dataclasses import replace

from plancheck.authoring.subjects import Subject
from plancheck.errors import Source
from plancheck.law.amending.amendments import Amendment, read_amendments
from plancheck.law.library import Library
from plancheck.law.model import Law, Obligation, Rule
from plancheck.law.text.law_files import read_document, yaml_files
from plancheck.law.text.provisions import PackText


def deletions(library: Library, subject: Subject, law: Law) -> Iterator[tuple[Source, str, Law]]:
    """Where each deletion is written, what it deletes, and the law without it."""
    in_force = {item.key for item in (*law.rules, *law.obligations)}
    for pack, base, amendment in _amendments(library, subject, law):
        if amendment.action != "delete" or amendment.row or pack not in (item.id for item in law.packs):
            continue
        before = library.law([str(base.path)])
        items: list[Rule | Obligation] = [*before.rules, *before.obligations]
        for item in items:
            name = f"{'rule' if isinstance(item, Rule) else 'obligation'} {item.id}"
            named = amendment.target, amendment.target.source
            by_clause = any(
                (gone.target, gone.target.source) == named and gone.name == item.id for gone in law.deletions
            )
            if (by_clause or amendment.target in (item.id, name)) and f"{pack}/{item.id}" not in in_force:
                yield amendment.target.source, name, _restored(law, before, replace(item, pack=pack))


def _amendments(library: Library, subject: Subject, law: Law) -> Iterator[tuple[str, PackText, Amendment]]:
    """The subject's own amendments, each with the id of the pack that results and the text that it amends."""
    if not subject.texts(library, law):
        return
    if subject.what == "jurisdiction" and law.date:
        files = subject.files
        for adoption in library.jurisdiction(subject.reference).adoptions_on(law.date):
            for amendment in adoption.amendments:
                if amendment.source.file in files and amendment.period.holds(law.date):
                    yield adoption.text.pack.id, adoption.text, amendment
        return
    path = subject.path
    sections = [read_document(file).section for file in (yaml_files(path) if path.is_dir() else [path])]
    for extended in filter(None, (section.get("extends") for section in sections)):
        base = library.pack(extended, path if path.is_dir() else path.parent)
        written = [entry for section in sections for entry in section.get("amendments") or ()]
        yield from ((subject.id, base, amendment) for amendment in read_amendments(written, local=False))


def _restored(law: Law, before: Law, item: Rule | Obligation) -> Law:
    law = replace(law, values={**before.values, **law.values}, tables={**before.tables, **law.tables})
    if isinstance(item, Rule):
        return replace(law, rules=(*law.rules, item))
    return replace(law, obligations=(*law.obligations, item))
