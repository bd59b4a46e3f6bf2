"""The lookup page."""

from html import unescape

import pytest
from starlette.testclient import TestClient

from plancheck.web.app import create_app

JOIST = {"law": "pack:irc-2021-structure", "limit": "ceiling-joist-span"}
FACTS = {"size": "2x6", "spacing": "16", "species": "SPF", "attic_use": "limited-storage", "dead_load": "10 psf"}


@pytest.fixture
def page(tmp_path):
    client = TestClient(create_app(tmp_path), base_url="http://127.0.0.1")

    def get(query=(), **facts):
        return client.get("/lookup", params=dict(query) | {f"fact:{name}": text for name, text in facts.items()})

    return get


def test_a_law_lists_its_limits(page):
    assert 'href="/lookup"' in page().text
    assert ">Ceiling joist: greatest span</a>" in page({"law": JOIST["law"]}).text


def test_the_answer_marks_its_cell(page):
    text = unescape(page(JOIST, **FACTS, grade="No. 2").text)
    assert "At most 12'-10\"" in text
    assert "Table R802.5.1(2)" in text
    assert text.count("<mark>") == text.count("<mark>12-10</mark>") == 2


def test_a_missing_fact_is_asked_for(page):
    text = page(JOIST, **FACTS).text
    assert "What grade is the ceiling joist lumber?" in text
    assert "<mark>" not in text


def test_a_slip_keeps_the_form_and_stays_text(page):
    response = page(JOIST, **FACTS | {"spacing": "<b>wide</b>"})
    assert response.status_code == 422
    assert 'value="&lt;b&gt;wide&lt;/b&gt;"' in response.text
    assert "<b>wide" not in response.text


@pytest.mark.parametrize("query", [{"law": "pack:../sheds.yaml"}, {"law": JOIST["law"], "date": "soon"}])
def test_only_the_desks_own_law_is_opened(page, query):
    assert page(query).status_code == 422
