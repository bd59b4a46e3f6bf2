"""Reads feature files into their scenarios and steps."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from textwrap import dedent
from typing import Any, NamedTuple

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from plancheck.documents.files import decode, read_bytes
from plancheck.errors import InputError, Problem, Problems, Source, quoted
from plancheck.law.text.law_files import label

Cells = tuple[str, ...]

_CLAUSE_TAG = "@clause:"


class Tag(NamedTuple):
    name: str
    line: int

    @property
    def clause(self) -> str | None:
        return self.name.removeprefix(_CLAUSE_TAG).replace("_", " ") if self.name.startswith(_CLAUSE_TAG) else None


@dataclass(frozen=True)
class StepText:
    keyword: str
    text: str
    table: tuple[Cells, ...] | None
    line: int


@dataclass(frozen=True, eq=False)
class ScenarioCase:
    """One run: a plain scenario, or one row of an outline's examples."""

    path: Path
    name: str
    line: int
    """The line of the row of examples, or else of the scenario."""
    example: Mapping[str, str]
    steps: tuple[StepText, ...]
    """The background's steps and then the scenario's, with the row's values filled in."""

    @property
    def source(self) -> Source:
        return Source(label(self.path), self.line)


@dataclass(frozen=True, eq=False)
class ScenarioText:
    """A scenario or an outline, as it is written."""

    name: str
    description: str
    line: int
    tags: tuple[Tag, ...]
    """Its own tags and its examples', with those of the feature and the rule that it is under."""
    background: tuple[StepText, ...]
    steps: tuple[StepText, ...]
    cases: tuple[ScenarioCase, ...]

    @property
    def clauses(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(tag.clause for tag in self.tags if tag.clause))


@dataclass(frozen=True, eq=False)
class Feature:
    path: Path
    name: str
    description: str
    scenarios: tuple[ScenarioText, ...]
    text: str

    @property
    def cases(self) -> list[ScenarioCase]:
        return [case for scenario in self.scenarios for case in scenario.cases]


def read_features(paths: Iterable[Path]) -> list[Feature]:
    features = []
    problems = Problems()
    for path in paths:
        with problems.gathering():
            features.append(read_feature(path))
    problems.raise_any()
    return features


def read_feature(path: Path) -> Feature:
    file = label(path)
    text = decode(read_bytes(path), file)
    try:
        node: Any = Parser().parse(text).get("feature")
    except CompositeParserException as error:
        # After the first slip the parser is lost, and its other complaints mislead.
        raise InputError(_syntax_problem(error.errors[0], file)) from None
    except ParserException as error:
        raise InputError(_syntax_problem(error, file)) from None
    if node is None:
        return Feature(path, "", "", (), text)
    feature = Feature(path, node["name"], dedent(node["description"]), tuple(_scenarios(path, node, (), [])), text)
    _check_runnable(feature, file)
    return feature


def _syntax_problem(error: ParserException, file: str) -> Problem:
    source, words = Source(file, error.location["line"]), str(error).partition("): ")[2]
    if "cell count" in words:
        return Problem(source, "This row has more or fewer cells than the first.", "Start and end each row with '|'.")
    if "end of file" in words:
        return Problem(source, "The file ends too soon.", 'Put a scenario after the last tag, and close any """.')
    if stray := words.partition(", got '")[2]:
        remedy = "Start the file with one 'Feature:', a scenario with 'Scenario:', and a step with Given, Then or And."
        return Problem(source, f"{quoted(stray[:-1])} cannot stand here.", remedy)
    return Problem(source, f"{words}.", "Correct this line.")


def _scenarios(path: Path, parent: Any, tags: tuple[Tag, ...], background: list[Any]) -> Iterator[ScenarioText]:
    tags += _tags(parent)
    for child in parent["children"]:
        if "background" in child:
            background = background + child["background"]["steps"]
        elif "rule" in child:
            yield from _scenarios(path, child["rule"], tags, background)
        else:
            node = child["scenario"]
            own = tuple(tag for part in (node, *node["examples"]) for tag in _tags(part))
            heading = node["name"], dedent(node["description"]), node["location"]["line"], tags + own
            yield ScenarioText(*heading, _steps(background), _steps(node["steps"]), _cases(path, node, background))


def _cases(path: Path, node: Any, background: list[Any]) -> tuple[ScenarioCase, ...]:
    """Gherkin's compiler fills in the examples. It is given the background too, which pytest-bdd fills in."""
    tables = [examples for examples in node["examples"] if examples["tableBody"]]
    rows: dict[str, tuple[int, dict[str, str]]] = {node["id"]: (node["location"]["line"], {})} | {
        row["id"]: (row["location"]["line"], dict(zip(_cells(examples["tableHeader"]), _cells(row), strict=True)))
        for examples in tables
        for row in examples["tableBody"]
    }
    whole = node | {"steps": background + node["steps"], "examples": list(map(_escaped, node["examples"]))}
    document: Any = {"uri": "", "feature": {"tags": [], "language": "en", "children": [{"scenario": whole}]}}
    steps = _steps(whole["steps"])
    return tuple(
        ScenarioCase(path, case["name"], *rows[case["astNodeIds"][-1]], tuple(map(_filled, steps, case["steps"])))
        for case in Compiler().compile(document)
    )


def _escaped(examples: Any) -> Any:
    """The compiler takes a heading such as `span (ft)` for a pattern."""
    headings = _cells(examples["tableHeader"]) if examples["tableBody"] else ()
    return examples | {"tableHeader": {"cells": [{"value": re.escape(heading)} for heading in headings]}}


def _filled(step: StepText, compiled: Any) -> StepText:
    return replace(step, text=compiled["text"], table=step.table and _table(compiled["argument"]))


def _tags(node: Any) -> tuple[Tag, ...]:
    return tuple(Tag(tag["name"], tag["location"]["line"]) for tag in node["tags"])


def _cells(row: Any) -> Cells:
    return tuple(cell["value"] for cell in row["cells"])


def _steps(steps: list[Any]) -> tuple[StepText, ...]:
    return tuple(
        StepText(
            step["keyword"].strip(),
            step["text"],
            _table(step) if "dataTable" in step else None,
            step["location"]["line"],
        )
        for step in steps
    )


def _table(holder: Any) -> tuple[Cells, ...]:
    return tuple(map(_cells, holder["dataTable"]["rows"]))


def _check_runnable(feature: Feature, file: str) -> None:
    """Refuse what pytest-bdd would pass over in silence, or stop at."""
    problems = Problems()
    lines: dict[str, int] = {}
    for scenario in feature.scenarios:
        source = Source(file, scenario.line)
        if lines.setdefault(scenario.name, scenario.line) != scenario.line:
            problems.add(source, f"The scenario at line {lines[scenario.name]} has the same name.", "Rename one.")
        if not scenario.steps:
            problems.add(source, "The scenario has no steps.", "Start each with Given, Then or And, capitalised.")
        if not scenario.cases:
            problems.add(source, "The examples have no rows.", "Add a header and at least one row.")
        for first in (*scenario.background[:1], *scenario.steps[:1]):
            if first.keyword in ("And", "But", "*"):
                problems.add(
                    Source(file, first.line), f"A first step cannot start with '{first.keyword}'.", "Use Given."
                )
    problems.raise_any()
