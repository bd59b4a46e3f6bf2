"""Reads a pack's file or folder into its text form."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Section, Text, source_of
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problems, Source, quoted, refuse, suggest
from plancheck.law.amending.amendments import read_amendments
from plancheck.law.amending.editions import inherit
from plancheck.law.checklists.parts import parts_of
from plancheck.law.own_names import make_room
from plancheck.law.text.assessment_forms import AssessmentForm
from plancheck.law.text.forms import OmissionForm, PackForm, PackPartForm
from plancheck.law.text.grid_files import GridFiles
from plancheck.law.text.law_files import read_document, yaml_files
from plancheck.law.text.provisions import Omission, Pack, PackText, Provision, Provisions, Sort
from plancheck.law.text.vocabulary_reading import read_vocabulary
from plancheck.law.vocabulary import Vocabulary

PackFinder = Callable[[Text], PackText]

_OTHER_FILES_KEYS = {"elements", "project", "building", "site", "jurisdiction", "decisions", "confirmations"}


def read_pack(path: Path, find: PackFinder) -> PackText:
    """`find` loads the packs that this one extends or uses."""
    heading, parts, digest = _read_files(path)
    pack_id = str(heading.pack)
    if "/" in pack_id:
        raise refuse(heading.pack.source, "A pack's id cannot hold a slash.", "Use letters, digits and hyphens.")
    base = find(heading.extends) if heading.extends else None
    amendments = read_amendments((section for part in parts for section in part.amendments), local=False)
    renumbering = {old: new for part in parts for old, new in part.renumber.items()}
    provisions: Provisions = {}
    omissions: tuple[Omission, ...] = ()
    changes: tuple[Text, ...] = ()
    if base:
        inherited = inherit(base, renumbering, bool(heading.inherited_evidence), amendments)
        provisions, omissions, changes = dict(inherited.provisions), inherited.omissions, inherited.changes
        digest = hashlib.sha256((base.pack.digest + digest).encode()).hexdigest()
    elif amendments or renumbering:
        raise refuse(heading.pack.source, "Only an edition can amend or renumber.", "Add 'extends'.")
    _add_own(parts, provisions)
    source, about = heading.source, str(heading.about or "").strip()
    document, edition = str(source.document), str(source.edition)
    pack = Pack(pack_id, str(heading.title), about, document, edition, source.standing, digest, heading.pack.source)
    analyses = (*(base.pack.analyses if base else ()), *(form for part in parts for form in part.analyses))
    assessment = _assessment(parts, provisions) or (base.pack.assessment if base else None)
    worksheet = next((part.worksheet for part in parts if part.worksheet), base.pack.worksheet if base else None)
    return PackText(
        replace(pack, analyses=analyses, assessment=assessment, worksheet=worksheet),
        path,
        (base.vocabulary if base else Vocabulary()).overlaid(read_vocabulary(parts)),
        {**(base.applies if base else {}), **heading.applies},
        (*map(find, heading.uses), *(base.uses if base else ())),
        provisions,
        (
            *(Omission(pack_id, item.clause, item.about) for item in omissions),
            *(read_omission(pack_id, form) for part in parts for form in part.not_encoded),
        ),
        changes=changes,
        base=base,
        checklist=parts_of(
            document,
            [*(each.form for each in (inherited.checklist if base else ())), *(part.checklist for part in parts)],
        ),
    )


def _assessment(parts: Sequence[PackPartForm], provisions: Provisions) -> AssessmentForm | None:
    forms = [part.assessment for part in parts if part.assessment]
    if len(forms) > 1:
        raise refuse(forms[1].title.source, f"There is already an assessment at {forms[0].title.source}.", "Join them.")
    for rule in (form.rule for form in forms if ("rule", form.rule) not in provisions):
        remedy = suggest(rule, (name for sort, name in provisions if sort == "rule"), "Name a review rule.")
        raise refuse(rule.source, f"The pack has no rule {quoted(rule)}.", remedy)
    return forms[0] if forms else None


def read_omission(owner: str, form: OmissionForm) -> Omission:
    return Omission(owner, str(form.clause or ""), str(form.about).strip())


def _read_files(path: Path) -> tuple[PackForm, list[PackPartForm], str]:
    digest = hashlib.sha256()
    parts: list[PackPartForm] = []
    grids = GridFiles(path)
    problems = Problems()
    for file in yaml_files(path) if path.is_dir() else [path]:
        with problems.gathering():
            document = read_document(file)
            digest.update(document.digest.encode())
            is_heading = file == path or file.stem == "pack" or "pack" in document.section
            if not is_heading:
                _refuse_stranger(document.section, path)
            parts.append(validate(PackForm if is_heading else PackPartForm, grids.filled_in(document.section, file)))
    problems.raise_any()
    digest.update("\0".join(grids.texts).encode())
    headings = [part for part in parts if isinstance(part, PackForm)]
    if len(headings) != 1:
        cause = f"The folder holds {len(headings)} pack headings."
        raise refuse(Source(str(path)), cause, "Keep one, in pack.yaml, or name a single pack's file.")
    return headings[0], [headings[0], *(part for part in parts if part is not headings[0])], digest.hexdigest()


def _refuse_stranger(section: Section, folder: Path) -> None:
    """Refuse a building's or a jurisdiction's file that lies in the pack's folder."""
    for key in (key for key in section if plain_name(key) in _OTHER_FILES_KEYS):
        cause = f"This file was read as part of the pack in the folder '{folder}', but it has the key {quoted(key)}."
        remedy = "A pack.yaml makes its whole folder one pack: move this file out, or rename pack.yaml."
        raise refuse(source_of(key, section.source), cause, remedy)


def _add_own(parts: Sequence[PackPartForm], provisions: Provisions) -> None:
    problems = Problems()
    for sort, name, fields, source in (entry for part in parts for entry in _entries(part)):
        if not name:
            problems.add(source, f"The {sort} has no id.", "Add one.")
        elif (twin := provisions.get((sort, name))) and not make_room(provisions, (sort, name), source):
            cause = f"The {sort} {quoted(name)} is already given at {twin.source}."
            problems.add(source, cause, "Rename one; to change an inherited one, amend it.")
        else:
            provisions[sort, name] = Provision(sort, name, fields, source)
    problems.raise_any()


def _entries(part: PackPartForm) -> Iterator[tuple[Sort, str, Section, Source]]:
    for name, fields in part.tables.items():
        yield "table", str(name), fields, name.source
    for kind, values in part.values.items():
        for name, fields in values.items():
            yield "value", f"{kind}.{name}", fields, name.source
    for fields in part.rules:
        yield "rule", str(fields.get("id") or ""), fields, fields.source
    for fields in part.obligations:
        yield "obligation", str(fields.get("id") or ""), fields, fields.source
