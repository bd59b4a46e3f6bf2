"""What the reading of one file has to tell."""

from dataclasses import dataclass, field

from plancheck.buildings.model import OpenMatter
from plancheck.errors import Problem, Problems


@dataclass
class Log:
    problems: Problems = field(default_factory=Problems)
    notes: list[str] = field(default_factory=list)
    open_matters: list[OpenMatter] = field(default_factory=list)
    is_lenient: bool = False
    """The tables are in drawings, which the reader cannot correct. A fault leaves its fact open and refuses nothing."""

    def leave_open(self, title: str, problem: Problem) -> None:
        self.open_matters.append(OpenMatter(title, problem))
        self.notes.append(str(problem))
