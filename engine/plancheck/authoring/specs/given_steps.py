"""The steps that set a scenario up: its law, its date and its building."""

import re

from plancheck.authoring.specs.scenario import Scenario
from plancheck.authoring.specs.step_patterns import Rows, StepPatterns
from plancheck.documents.scalars import read_date

LAW = StepPatterns()
SETTING = StepPatterns()


@LAW.add(r"the packs? (?P<names>(?!.* is ).+)")
def _packs(scenario: Scenario, names: str) -> None:
    scenario.packs = tuple(
        scenario.reference("pack", name.strip('"')) for name in re.split(r", (?:and )?| and ", names)
    )


@LAW.add(r"the jurisdiction (?P<name>.+)")
def _jurisdiction(scenario: Scenario, name: str) -> None:
    scenario.jurisdiction = scenario.reference("jurisdiction", name.strip('"'))


@SETTING.add(r"the date (?:is )?(?P<day>.+)")
def _date(scenario: Scenario, day: str) -> None:
    scenario.date = read_date(day)


@SETTING.add(r"an? (?P<description>[^:]+?)(?: named (?P<name>\S+))?")
@SETTING.add(r"an? (?P<description>.+?)(?: named (?P<name>\S+))? with:")
def _element(scenario: Scenario, description: str, name: str | None, table: Rows = ()) -> None:
    scenario.state(scenario.add(description, name), table)


@SETTING.add(r"(?:the )?(?P<name>.+?)(?: also)? has:")
def _facts(scenario: Scenario, name: str, table: Rows) -> None:
    scenario.state(scenario.element(name), table)


@SETTING.add(r"there (?:is|are) no (?P<kind>.+)")
def _none(scenario: Scenario, kind: str) -> None:
    scenario.declare_none(kind)
