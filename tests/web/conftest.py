import pytest

from desk import PACK, TOWN, Browser
from plancheck.web.app import create_app


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "desk").mkdir()
    return tmp_path / "desk"


@pytest.fixture
def web(folder, write, monkeypatch):
    monkeypatch.delenv("PLANCHECK_PATH", raising=False)
    write("law/hill-town.yaml", TOWN)
    app = create_app(folder, [write("law/sheds.yaml", PACK).parent], most_bytes=200_000)
    return Browser(app, base_url="http://127.0.0.1:8750")
