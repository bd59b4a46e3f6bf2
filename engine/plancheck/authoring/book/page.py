"""Fills in the book's template."""

from pathlib import Path

from markupsafe import Markup

from plancheck.authoring.book.clauses import chapters
from plancheck.authoring.book.grids import marked, merged
from plancheck.authoring.book.mathml import typeset
from plancheck.authoring.book.plots import limit_plot
from plancheck.authoring.book.words import in_words
from plancheck.documents.scalars import spaced
from plancheck.expressions.tree import Arithmetic, Compare, Node, walk
from plancheck.law.dependencies import law_dependencies, rule_dependencies
from plancheck.law.library import Library
from plancheck.law.model import Law
from plancheck.reports.content.provenance import PROGRAM
from plancheck.reports.content.wording import law_words
from plancheck.reports.formats.law_listings import Tally, evidence, full_citation
from plancheck.reports.formats.templating import environment, stylesheet

_TEMPLATES = Path(__file__).parent / "templates"


def book_html(law: Law, library: Library) -> str:
    parts = chapters(law, library)
    clauses = [clause for _, own in parts for clause in own]
    results = [result for clause in clauses for tested in clause.scenarios for result in tested.results]
    return (
        environment(_TEMPLATES)
        .get_template("book.html")
        .render(
            law=law,
            title=law_words(law),
            chapters=parts,
            anchors={item.key: own.anchor for own in clauses for items in (own.values, own.tables) for item in items},
            tally=Tally.of(law),
            cases=len(results),
            broken=sum(not result.passed for result in results),
            facts=sorted(law_dependencies(law).facts.values(), key=lambda fact: (fact.kind, fact.name)),
            stylesheet=Markup(stylesheet() + (_TEMPLATES / "book.css").read_text(encoding="utf-8")),
            program=PROGRAM,
            words=lambda node: in_words(node, law),
            evidence=lambda rule: evidence(law, rule),
            citation=lambda rule: full_citation(law, rule),
            behind=lambda rule: rule_dependencies(law, rule),
            plot=lambda rule, clause: limit_plot(law, rule, clause.examples),
            has_figures=_has_figures,
            typeset=typeset,
            spaced=spaced,
            merged=merged,
            marked=marked,
        )
    )


def _has_figures(node: Node) -> bool:
    """A condition with no arithmetic reads better in words alone."""
    return any(isinstance(part, Arithmetic | Compare) and part.args[0].type.sort == "number" for part in walk(node))
