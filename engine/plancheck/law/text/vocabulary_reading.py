"""Reads the topics, kinds, facts and cross-checks that a vocabulary, a pack or a jurisdiction declares."""

from collections.abc import Iterable
from dataclasses import replace
from functools import reduce
from operator import or_

from plancheck.documents.forms import validate
from plancheck.documents.nodes import Section, source_of
from plancheck.documents.scalars import spaced
from plancheck.errors import Problems, Refusal, Source
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import Type
from plancheck.law.cross_checks import CrossCheckText, switch_checks
from plancheck.law.declarations import ELEMENT_KEYS, Declaration, check_name
from plancheck.law.letter_style import LetterStyle
from plancheck.law.metric_figures import read_metric_figures
from plancheck.law.plausibility import read_plausible
from plancheck.law.text.forms import FactForm, VocabularyForm
from plancheck.law.typed_cells import declared_type, read_cell
from plancheck.law.vocabulary import Vocabulary, kind_words


def read_vocabulary(files: Iterable[VocabularyForm]) -> Vocabulary:
    """The topics, kinds and facts of several files, as one. Files are read in the order of their topics."""
    parts = list(files)
    topics = {str(topic): str(title) for part in parts for topic, title in part.topics.items()}
    places = {topic: place for place, topic in enumerate(topics)}
    parts.sort(key=lambda part: places.get(part.topic or "", len(places)))
    words = {str(kind): kind_words(**dict(form)) for part in parts for kind, form in part.kinds.items()}
    declared = {kind for part in parts for kind in part.facts}
    kinds: dict[str, dict[str, Declaration]] = {
        kind: {} for kind in (*SINGLE_KINDS, *filter(declared.__contains__, words))
    }
    problems = Problems()
    for topic, kind, section in ((part.topic, *entry) for part in parts for entry in part.facts.items()):
        with problems.gathering(kind.source):
            check_name(kind)
        facts = kinds.setdefault(str(kind), {})
        for name, fields in (section or {}).items():
            source = source_of(name, kind.source)
            with problems.gathering(source, name):
                if name in facts:
                    raise Refusal(f"This fact is already declared at {facts[name].source}.", "Keep one of the two.")
                facts[str(name)] = _declare(str(kind), str(name), fields, source, topic)
    checks: dict[str, CrossCheckText] = {}
    written = (CrossCheckText.of(form) for part in parts for form in part.cross_checks)
    for check in (*written, *switch_checks(fact for facts in kinds.values() for fact in facts.values())):
        if (twin := checks.setdefault(check.id, check)) is not check:
            problems.add(check.source, f"'{check.id}' is already given at {twin.source}.", "Rename one.")
        elif check.id in kinds.get(check.kind, ()):
            problems.add(check.source, f"'{check.id}' is the name of a fact.", "Give the cross-check another id.")
    problems.raise_any()
    described_by = {str(kind): tuple(map(str, names)) for part in parts for kind, names in part.described_by.items()}
    metric_figures = read_metric_figures(pair for part in parts for pair in part.metric_figures.items())
    letter = reduce(or_, (LetterStyle.of(part.letter) for part in parts if part.letter), LetterStyle())
    return Vocabulary(kinds, topics, words, described_by, {}, checks, metric_figures, letter)


def _declare(kind: str, name: str, fields: object, source: Source, topic: str | None) -> Declaration:
    check_name(name)
    if name in ELEMENT_KEYS:
        raise Refusal("Every element has this key already.", "Choose another name.")
    if not isinstance(fields, Section):
        raise Refusal("A fact needs its keys.", "Write it as in {unit: ft, about: Height above grade}.")
    form = validate(FactForm, fields)
    declared = Type("reference", kind=str(form.refers_to)) if form.refers_to else declared_type(form)
    if declared is None or sum(map(bool, (form.unit, form.type, form.one_of, form.refers_to))) > 1:
        raise Refusal("A fact needs exactly one of unit, type, one_of and refers_to.", "Give one.")
    if form.plausible and declared.sort != "number":
        raise Refusal("Only a number has a plausible range.", "Remove 'plausible'.")
    fact = Declaration(
        kind,
        name,
        str(form.about),
        declared,
        source,
        whole=form.type == "integer",
        signed=form.signed,
        least=read_cell(form.min, declared) if form.min else None,
        most=read_cell(form.max, declared) if form.max else None,
        same_as=str(form.same_as) if form.same_as else None,
        stricter=form.stricter,
        also_called=tuple(map(str, form.also_called)),
        ask_if_stated=tuple(map(str, form.ask_if_stated)),
        written_with=tuple(map(str.strip, form.written_with.split("+"))) if form.written_with else (),
        topic=str(form.topic or topic or ""),
        label=str(form.label or spaced(name).capitalize()),
        question=str(form.question or form.about).strip().rstrip(".?") + "?",
        assumed=str(form.assumed or ""),
        caution=str(form.caution or "").strip(),
        is_worded=bool(form.label and form.question),
        plausible=read_plausible(form.plausible, lambda end: read_cell(end, declared)) if form.plausible else None,
        only_if=form.only_if,
        at_most=tuple(form.at_most),
        at_least=tuple(form.at_least),
        yes_if=tuple(form.yes_if),
        optional=form.optional,
        design_choice=form.design_choice,
        later_choices=tuple(map(str, form.later_choices)),
    )
    if fact.written_with and name not in fact.written_with:
        raise Refusal("'written_with' must name this fact too.", f"Write it as in 'count + {name}'.")
    if form.yes_if and (declared.sort != "boolean" or form.default):
        raise Refusal("Only a yes-or-no fact with no default can have 'yes_if'.", "Remove 'yes_if', or the default.")
    return replace(fact, default=fact.read(form.default)) if form.default else fact
