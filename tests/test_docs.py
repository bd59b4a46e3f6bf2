import re
import runpy

import pytest

from paths import ROOT

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "update_docs.py"))
STALE = "Run python scripts/update_docs.py"


def test_the_tables_of_packs_are_up_to_date():
    page = (ROOT / "docs" / "packs.md").read_text(encoding="utf-8")
    emptied = re.sub(r"(update_docs.py -->\n).*?(<!-- end)", r"\1\2", page, flags=re.DOTALL)
    assert emptied != page and SCRIPT["updated"](emptied) == page, STALE


def test_the_commands_page_is_up_to_date():
    assert SCRIPT["commands_page"]() == (ROOT / "docs" / "commands.md").read_text(encoding="utf-8"), STALE


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))], ids=lambda page: page.name
)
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
    pages = " ".join(page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")])
    assert set(re.findall(r"images/([\w.-]+)", pages)) == {each.name for each in (ROOT / "docs" / "images").iterdir()}
