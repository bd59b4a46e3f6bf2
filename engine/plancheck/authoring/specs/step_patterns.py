"""A list of steps, each with the wording that calls it."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

Rows = Sequence[Sequence[str]]
Action = Callable[..., None]


class StepPattern(NamedTuple):
    pattern: re.Pattern[str]
    action: Action
    takes_table: bool


class StepPatterns(list[StepPattern]):
    def add(self, pattern: str) -> Callable[[Action], Action]:
        def register(action: Action) -> Action:
            self.append(StepPattern(re.compile(pattern), action, takes_table=pattern.endswith(":")))
            return action

        return register
