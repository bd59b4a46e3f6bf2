"""Where the files of earlier releases are, and how an old report is compared with today's."""

import pytest

from paths import ROOT

FROZEN = ROOT / "tests" / "frozen"
# Wording may improve, and the release number will change.
FREE_KEYS = {"plancheck", "reason", "remark", "notes", "text", "sentence", "caveat", "expects"}


def holds(new, old):
    """Whether `new` says all that `old` does. Keys may be added."""
    if isinstance(old, dict):
        return all(key in new and (key in FREE_KEYS or holds(new[key], value)) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == (pytest.approx(old) if isinstance(old, float) else old)
