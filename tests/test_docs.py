import re
import runpy

import pytest
import typer

from paths import ROOT
from plancheck.cli import app

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "update_docs.py"))
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
CODE = re.compile(r"```.*?```|`[^`]+`", re.DOTALL)
STALE = "Run python scripts/update_docs.py"


@pytest.mark.parametrize("file", SCRIPT["PARTS"])
def test_the_generated_tables_are_up_to_date(file):
    page = (ROOT / "docs" / file).read_text(encoding="utf-8")
    emptied = re.sub(r"(update_docs.py -->\n).*?(<!-- end)", r"\1\2", page, flags=re.DOTALL)
    assert emptied != page and SCRIPT["updated"](file, emptied) == page, STALE


def test_every_command_and_option_shown_exists():
    commands = typer.main.get_command(app).commands
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    shown = re.findall(r"(?:^|`)plancheck ([a-z]+)([^`\n]*)", "\n".join(re.findall(CODE, text)), re.MULTILINE)
    assert len(shown) > len(commands)
    for name, rest in shown:
        known = {flag for item in commands[name].params for flag in (*item.opts, *item.secondary_opts)}
        assert set(re.findall(r"(?<= )--?[a-z][a-z-]*", rest)) <= known, name + rest


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"(docs/{page.name})" not in readme] == []


def test_the_pictures_shown_are_the_pictures_kept():
    pages = " ".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert set(re.findall(r"images/([\w.-]+)", pages)) == {each.name for each in (ROOT / "docs" / "images").iterdir()}
