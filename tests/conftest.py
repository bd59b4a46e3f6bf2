import gc
import json
import os
import textwrap
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from paths import ROOT
from plancheck.cli import main
from plancheck.law.cache import keeping

# Some test files load law as they are collected, before any fixture runs.
os.environ["PLANCHECK_CACHE"] = "off"
gc.set_threshold(200_000)

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The user's cache folder is left alone. The workers share one that holds all the shipped law, compiled once."""
    home = tmp_path_factory.getbasetemp()
    home = home.parent if "PYTEST_XDIST_WORKER" in os.environ else home
    store = keeping._store

    def store_shipped(folder, name, entry):
        """A test's own law is never read again, and storing it takes as long as compiling it."""
        is_own = any(str(home) in str(arguments) for _, arguments in entry.seen)
        if not (is_own and folder.path == home / "law-cache"):
            store(folder, name, entry)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(keeping, "_store", store_shipped)
        patch.setenv("PLANCHECK_CACHE", str(home / "law-cache"))
        patch.setenv("XDG_STATE_HOME", str(home / "cache-key"))
        patch.setattr("plancheck.law.cache.folder.MOST_BYTES", 2_000_000_000)
        gc.freeze()  # the collector need not walk the 12,000 collected tests again
        yield


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """The output without its line breaks and indents."""
        return " ".join(self.out.split())


@pytest.fixture
def run(capsys, monkeypatch):
    """Runs the command in this process."""
    monkeypatch.delenv("PLANCHECK_PATH", raising=False)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        assert "Traceback" not in captured.err, captured.err
        return Result(stop.value.code, captured.out, captured.err)

    return run


@pytest.fixture
def write(tmp_path):
    """Writes a dedented file in the test's own folder."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def shared():
    """Other people's data, which sits beside the checkout on some machines and is no part of it."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the outside data folder is absent")
    return folder
