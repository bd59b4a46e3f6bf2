"""Each engine, set up with the workload. Only `run` is timed."""

import json
import math
import operator
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import zen_job
from benchmarks.workload import (
    FINISHES,
    PACK,
    RANGES,
    RULES,
    Failures,
    Rule,
    Term,
    Wall,
    failures_in,
    formula,
    write_schedule,
)

OPERATORS = {"*": operator.mul, "<=": operator.le, ">=": operator.ge}


class Engine(NamedTuple):
    run: Callable[[], Any]
    failures: Callable[[Any], Failures] = failures_in
    rules: list[Rule] = RULES


def plancheck_outcomes(walls: list[Wall]) -> Engine:
    from plancheck import Report
    from plancheck.law.library import Library
    from plancheck.projects import Choice, open_project

    with tempfile.TemporaryDirectory() as folder:
        schedule = write_schedule(Path(folder, "walls.csv"), walls)
        law, building = open_project([schedule], Choice((str(PACK),)), Library())

    def run() -> list[Any]:
        evaluation = Report(law, building).evaluation
        return [evaluation.outcomes(rule) for rule in law.rules]

    return Engine(run, lambda columns: _failures_by_column([[cell == "pass" for cell in own] for own in columns]))


def _failures_by_column(columns: list[Any]) -> Failures:
    return failures_in(list(zip(*columns, strict=True)))


def generated_python(walls: list[Wall]) -> Engine:
    tests = (
        f"w[{rule.fact!r}] {rule.operator} {formula(rule.limit, 'w[{!r}]', 'row[{!r}]', 'sqrt({})')}" for rule in RULES
    )
    source = f"lambda walls: [({', '.join(tests)}) for w in walls for row in [table[w['finish']]]]"
    function = eval(source, {"sqrt": math.sqrt, "table": FINISHES})
    return Engine(lambda: function(walls))


def closure(term: Term) -> Callable[[Wall], Any]:
    match term:
        case str():
            return operator.itemgetter(term)
        case ("table", column):
            return lambda wall: FINISHES[wall["finish"]][column]
        case ("sqrt", inner):
            argument = closure(inner)
            return lambda wall: math.sqrt(argument(wall))
        case (symbol, left, right):
            operation, first, second = OPERATORS[symbol], closure(left), closure(right)
            return lambda wall: operation(first(wall), second(wall))
    return lambda _: term


def closures(walls: list[Wall]) -> Engine:
    tests = [closure((rule.operator, rule.fact, rule.limit)) for rule in RULES]
    return Engine(lambda: [[test(wall) for test in tests] for wall in walls])


class Record(NamedTuple):
    rule: str
    wall: int
    met: bool
    provided: float
    limit: float


def closures_with_records(walls: list[Wall]) -> Engine:
    parts = [(rule.id, rule.fact, OPERATORS[rule.operator], closure(rule.limit)) for rule in RULES]

    def run() -> list[Record]:
        return [
            Record(name, position, test(wall[fact], bound), wall[fact], bound)
            for position, wall in enumerate(walls)
            for name, fact, test, limit in parts
            for bound in [limit(wall)]
        ]

    return Engine(run, lambda records: {(record.rule, record.wall) for record in records if not record.met})


def zen_by_wall(walls: list[Wall]) -> Engine:
    expression = zen_job.compiled()
    return Engine(lambda: [expression.evaluate(wall) for wall in walls])


def zen_by_wall_from_json(walls: list[Wall]) -> Engine:
    expression, texts = zen_job.compiled(), [json.dumps(wall) for wall in walls]
    return Engine(lambda: [expression.evaluate(text) for text in texts])


def zen_all_walls(walls: list[Wall]) -> Engine:
    expression, text = zen_job.compiled(all_walls=True), json.dumps({"walls": walls})
    return Engine(lambda: expression.evaluate(text))


def durable_rules(walls: list[Wall]) -> Engine:
    from durable.engine import Host

    class QuietHost(Host):
        def _run(self) -> None:
            """No timer threads."""

    found: Failures = set()

    def breach(number: int, rule: Rule) -> dict[str, Any]:
        condition = {"$gt" if rule.operator == "<=" else "$lt": {f"over{number}": 0.0}}
        return {"all": [{"m": condition}], "run": lambda context: found.add((rule.id, context.m.position))}

    always = {"all": [{"m": {"$gte": {"position": 0}}}], "run": lambda _: None}
    host = QuietHost(
        {"walls": {f"r{number}": breach(number, rule) for number, rule in enumerate(RULES)} | {"a": always}}
    )
    limits = [closure(rule.limit) for rule in RULES]
    facts = [
        {"position": position} | {f"over{n}": wall[rule.fact] - limits[n](wall) for n, rule in enumerate(RULES)}
        for position, wall in enumerate(walls)
    ]

    def run() -> Failures:
        found.clear()
        for fact in facts:
            host.assert_fact("walls", {"sid": 1, **fact})
            host.delete_state("walls", 1)
        return found

    return Engine(run, set)


def ifctester(walls: list[Wall]) -> Engine:
    import ifcopenshell
    from ifcopenshell.guid import new
    from ifctester import ids

    model = ifcopenshell.file(schema="IFC4")
    model.createIfcProject(new(), None, "Benchmark")
    for position, wall in enumerate(walls):
        properties = [
            model.createIfcPropertySingleValue(fact, None, model.createIfcReal(wall[fact])) for fact in RANGES
        ]
        property_set = model.createIfcPropertySet(new(), None, "Facts", None, properties)
        element = model.createIfcWall(new(), None, str(position))
        model.createIfcRelDefinesByProperties(new(), None, None, None, [element], property_set)
    ranges = [rule for rule in RULES if isinstance(rule.limit, float)]
    specifications = ids.Ids()
    for rule in ranges:
        bound = ids.Restriction({"maxInclusive" if rule.operator == "<=" else "minInclusive": rule.limit}, "double")
        specification = ids.Specification(name=rule.id)
        specification.applicability.append(ids.Entity(name="IFCWALL"))
        specification.requirements.append(ids.Property(propertySet="Facts", baseName=rule.fact, value=bound))
        specifications.specifications.append(specification)

    def failures(_: None) -> Failures:
        return {(item.name, int(wall.Name)) for item in specifications.specifications for wall in item.failed_entities}

    return Engine(lambda: specifications.validate(model), failures, ranges)


def openfisca(walls: list[Wall]) -> Engine:
    import numpy
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    entity = entities.build_entity(key="wall", plural="walls", label="Wall", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([entity])
    table = {column: numpy.array([row[column] for row in FINISHES.values()]) for column in FINISHES["a"]}

    def declare(name: str, value_type: type, **more: Any) -> None:
        fields = {"value_type": value_type, "entity": entity, "definition_period": periods.DateUnit.YEAR}
        system.add_variable(type(name, (variables.Variable,), fields | more))

    columns = {fact: numpy.array([wall[fact] for wall in walls], dtype=numpy.float32) for fact in RANGES}
    columns["finish"] = numpy.array([list(FINISHES).index(wall["finish"]) for wall in walls], dtype=numpy.int32)
    for fact in columns:
        declare(fact, int if fact == "finish" else float)
    for number, rule in enumerate(RULES):
        test = formula((rule.operator, rule.fact, rule.limit), "w({!r}, p)", "table[{!r}][w('finish', p)]", "sqrt({})")
        declare(f"rule{number}", bool, formula=eval(f"lambda w, p: {test}", {"sqrt": numpy.sqrt, "table": table}))

    def run() -> list[Any]:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(walls))
        for fact, column in columns.items():
            simulation.set_input(fact, "2030", column)
        return [simulation.calculate(f"rule{number}", "2030") for number in range(len(RULES))]

    return Engine(run, _failures_by_column)


ENGINES = {
    "plancheck": plancheck_outcomes,
    "zen-engine, one expression for each wall": zen_by_wall,
    "zen-engine, the same on ready JSON": zen_by_wall_from_json,
    "zen-engine, one expression over all walls": zen_all_walls,
    "Generated Python": generated_python,
    "Closures": closures,
    "Closures with a record for each check": closures_with_records,
    "OpenFisca": openfisca,
    "durable-rules": durable_rules,
    "ifctester": ifctester,
}
