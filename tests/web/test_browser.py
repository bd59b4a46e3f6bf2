"""The whole round, in a real browser with scripts turned off, against the real command."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from paths import ROOT

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
STUDIO = (ROOT / "examples" / "tall-walls.yaml").read_text(encoding="utf-8")
FIRST = STUDIO.replace("      height: 10'-6\"\n", "", 1)
SECOND = FIRST.replace("12'-6\"", "10'-11\"")


@pytest.fixture
def page():
    chromium = shutil.which("chromium")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        chromium = None
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("this test needs Playwright, and chromium on the PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield browser.new_context(java_script_enabled=False).new_page()
        browser.close()


@contextmanager
def serving(folder):
    command = [sys.executable, "-m", "plancheck", "serve", str(folder), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.kill()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).press("Enter")


def test_a_whole_round(page, tmp_path, write):
    from playwright.sync_api import expect

    verdict, requested = page.locator("#verdict"), []
    page.on("request", lambda request: requested.append(request.url))
    with serving(tmp_path / "desk") as first_address:
        page.goto(first_address)
        page.get_by_label("The building's files").set_input_files(write("first/studio.yaml", FIRST))
        press(page, "Check these files")
        expect(verdict).to_contain_text("2 fail, 1 needs info")

        page.get_by_role("group", name="Height of the wall").get_by_label("wall east").fill("9 ft")
        press(page, "Save answers")
        expect(verdict).to_contain_text("2 fail, 0 needs info")

        overloaded = page.get_by_role("article").filter(has_text="wall north")
        overloaded.get_by_text("Record a decision").press("Enter")
        overloaded.get_by_label("Your name").fill("A. Reviewer")
        overloaded.get_by_label("Reason").fill("Posts carry the roof")
        press(page, "Accept an alternative")
        expect(overloaded).to_contain_text("Alternative accepted by A. Reviewer")
        expect(verdict).to_contain_text("(1 current): does not comply")

        with page.expect_download() as download:
            page.get_by_role("button", name="Download the letter").press("Enter")
        letter = Path(download.value.path())
        assert letter.read_bytes().startswith(b"%PDF")
        if shutil.which("pdftotext"):
            words = " ".join(subprocess.check_output(["pdftotext", letter, "-"], text=True).split())
            assert "2405.12" in words and "Posts carry the roof" in words

        page.get_by_label("The whole new set of files").set_input_files(write("second/studio.yaml", SECOND))
        press(page, "Check the resubmittal")
        expect(page.locator("#changes tr", has_text="wall south, 2405.12")).to_contain_text("Resolved")

    with serving(tmp_path / "desk") as address:
        page.goto(address)
        page.get_by_role("link", name="studio-with-tall-walls").press("Enter")
        expect(verdict).to_contain_text("(1 current): complies with the clauses checked")
        expect(verdict).to_contain_text("Before decisions: Does not comply")
    assert all(url.startswith((first_address, address)) for url in requested)
