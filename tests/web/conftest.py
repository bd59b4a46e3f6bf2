import os
import shutil

import pytest

from browsing import Reviewer, serving
from desk import PACK, TOWN, Browser
from plancheck.web.app import create_app

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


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


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        chromium = None
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("this test needs Playwright, and chromium on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    with serving(folder) as address:
        yield folder, address


@pytest.fixture
def address(server):
    """Of a desk on which nothing has been set."""
    folder, address = server
    for path in folder.iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    return address


@pytest.fixture
def me(browser):
    context = browser.new_context(viewport={"width": 1366, "height": 800})
    context.set_default_timeout(30_000)
    reviewer = Reviewer(context.new_page())
    yield reviewer
    context.close()
    assert reviewer.faults == []
