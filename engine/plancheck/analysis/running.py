"""Gathers a solver's inputs from the law and the building, and runs it for each element."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import NamedTuple

from plancheck.analysis.panels import Panel, Pushover
from plancheck.buildings.model import Element, element_words
from plancheck.checking.parts import Point
from plancheck.checking.relevance import facts_read
from plancheck.checking.report import Report
from plancheck.documents.nodes import Text
from plancheck.errors import Problems, Refusal, located, quoted, refuse, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS, expect
from plancheck.expressions.types import NUMBER, Open, Type
from plancheck.extras import require
from plancheck.law.citations import Citation
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.law.text.analysis_forms import AnalysisForm
from plancheck.law.text.provisions import Pack
from plancheck.limits import ANALYSIS_BLOCKS, ANALYSIS_STEPS
from plancheck.quantities.units import read_unit


class SolverInput(NamedTuple):
    about: str
    value: str
    unconfirmed: bool


@dataclass(frozen=True)
class Analysis:
    title: str
    note: str
    citation: Citation
    element: Element
    panel: Panel
    inputs: tuple[SolverInput, ...]
    facts: dict[str, Text]
    """The element's facts that the inputs rest on, as they were written."""
    gives: Declaration
    result: Pushover


def analyses(report: Report, only: str | None = None) -> list[Analysis]:
    """Analyse each element that a pack in force has an analysis for, or only the one with this id or name."""
    wanted = [own for own in _wanted(report) if only in (None, own[2].id, own[2].label)]
    if not wanted:
        subject = f"called {quoted(only)}" if only else "of this building"
        raise refuse(
            None, f"No pack in force has an analysis for any element {subject}.", "Check the pack and the element."
        )
    require("analysis", "This analysis", "scipy")
    from plancheck.analysis.rigid_bodies.solving import push_over

    problems, prepared = Problems(), []
    for pack, form, element in wanted:
        with problems.gathering(element.source, element_words(element.kind, element.label)):
            prepared.append((pack, form, element, *_gathered(report, pack, form, element)))
    problems.raise_any()
    return [
        Analysis(
            str(form.title).strip(),
            str(form.note or "").strip(),
            pack.cite(form.clause),
            element,
            panel,
            inputs,
            facts,
            report.law.vocabulary.fact(form.kind, form.gives),
            push_over(panel),
        )
        for pack, form, element, panel, inputs, facts in prepared
    ]


def _wanted(report: Report) -> Iterator[tuple[Pack, AnalysisForm, Element]]:
    law, evaluation = report.law, report.evaluation
    for pack, form in [(own, each) for own in law.packs for each in own.analyses]:
        with located(form.kind.source):
            kind = law.vocabulary.kind(form.kind)
        with located(form.gives.source):
            fact = law.vocabulary.fact(kind, form.gives)
            expect(tree.Fact(kind, fact.name, type=fact.type), Type.measured_in(read_unit("kN")))
        applies = evaluation.column(law.scopes.get((pack.id, kind), tree.TRUE), kind).cells
        yield from (
            (pack, form, own) for own, cell in zip(evaluation.elements(kind), applies, strict=True) if cell is not False
        )


def _gathered(
    report: Report, pack: Pack, form: AnalysisForm, element: Element
) -> tuple[Panel, tuple[SolverInput, ...], dict[str, Text]]:
    names = {own.name: own.metadata for own in fields(Panel)}
    for name in form.inputs.keys() - names.keys():
        raise refuse(name.source, f"The solver has no input {quoted(name)}.", suggest(name, names))
    if absent := [name for name in names if name not in form.inputs]:
        raise refuse(form.title.source, f"The analysis lacks {', '.join(absent)}.", "Add each under 'inputs'.")
    figures, inputs, gaps = {}, [], []
    facts: dict[str, Text] = {}
    for name, text in form.inputs.items():
        unit = names[name]["unit"]
        with located(text.source, name):
            node, about = _named(report.law, pack, element.kind, text)
            expect(node, Type.measured_in(read_unit(unit)) if unit else NUMBER)
        point = Point(node, element.kind, report.evaluation.positions(element.kind)[element.id])
        cell, basis = report.tracer.cell(point), report.tracer.basis(point)
        if isinstance(cell, Open):
            gaps += [*(f"It needs an exact {gap.name}." for gap in basis.gaps), *basis.reasons]
            continue
        if cell < 0 or (cell == 0 and not names[name]["may_be_zero"]):
            raise Refusal(
                f"The analysis cannot run with {text} at {node.type.show(cell)}.", "Give a figure above zero."
            )
        figures[str(name)] = cell
        inputs.append(SolverInput(about, node.type.show(cell), basis.unconfirmed_law))
        read = (fact for own, fact in facts_read(report.tracer, point, set()) if own[1:] == point[1:])
        facts |= {fact: element.stated[fact] for fact in read if fact in element.stated}
    if gaps:
        raise Refusal(f"It cannot be analysed. {' '.join(dict.fromkeys(gaps))}")
    return _within_limits(Panel(**figures)), tuple(inputs), facts


def _named(law: Law, pack: Pack, own_kind: str, text: str) -> tuple[tree.Node, str]:
    owner, _, name = text.rpartition(".")
    kind = owner if owner in SINGLE_KINDS else own_kind
    node: tree.Node
    if value := law.values.get(f"{pack.id}/{kind}.{name}"):
        node, about = value.reference, value.about
    else:
        fact = law.vocabulary.fact(kind, text if kind == own_kind else name)
        node, about = tree.Fact(kind, fact.name, type=fact.type), fact.about
    return node if kind == own_kind else tree.Via(kind, args=(node,), type=node.type), about


def _within_limits(panel: Panel) -> Panel:
    blocks = panel.length * panel.height / panel.block_size**2 + panel.rails**2 + panel.dowel_rows
    if blocks > ANALYSIS_BLOCKS or not 1 <= panel.steps <= ANALYSIS_STEPS:
        cause = f"The analysis takes at most {ANALYSIS_BLOCKS:,} blocks and {ANALYSIS_STEPS:,} steps."
        raise Refusal(cause, "Check the sizes and their units.")
    if panel.poisson_ratio >= 0.5:
        raise Refusal("Poisson's ratio is not below 0.5.", "Correct it.")
    return panel
