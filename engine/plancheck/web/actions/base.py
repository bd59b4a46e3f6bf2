"""What every action has, and the project that it is applied to."""

from dataclasses import dataclass

from pydantic import BaseModel, ConfigDict

from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.submittals import Submittal


@dataclass(frozen=True)
class Workplace:
    """A project that is held for one change."""

    desk: Desk
    case: ReviewFolder
    submittal: Submittal
    by: str


class BaseAction(BaseModel):
    model_config = ConfigDict(extra="forbid")
