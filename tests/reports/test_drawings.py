import re
import zipfile
from xml.etree import ElementTree

import pytest

pytest.importorskip("ifcopenshell")

from ifc_cottage import cottage
from ifc_results import Checked
from plancheck.reports.content.drawings.marks import number_list
from plancheck.reports.content.drawings.sheets import drawings
from plancheck.reports.content.instructions import instruction
from plancheck.reviews.review import Review
from plancheck.web.proposals_view import proposal_views

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    house = cottage()
    house.model.by_type("IfcSpace")[0].LongName = "Den <b>&\x07"
    return house.save(tmp_path_factory.mktemp("drawn") / "house.ifc")


def words(drawing):
    return [node.text for node in ElementTree.fromstring(drawing.svg).iter(f"{SVG}text")]


def test_each_story_has_a_plan_with_its_rooms_and_its_corrections(model):
    review = Review(Checked(model).report)
    ground, upper, section = drawings(review)
    assert [item.title for item in (ground, upper)] == ["Plan of Ground floor", "Plan of Upper floor"]
    assert {"Schlafzimmer", "Landing"} <= set(words(upper)) - set(words(ground))
    assert any(text.startswith("Den <b>&") for text in words(ground))
    [rail] = [item.number for item in review.corrections if item.finding.label == "Gallery rail"]
    assert (str(rail) in words(upper), rail in ground.numbers) == (True, False)
    assert {*ground.numbers, *upper.numbers} == {item.number for item in review.corrections}
    assert set(section.numbers) == {item.number for item in review.corrections if item.finding.label == "Stair"}


def test_a_section_shows_the_headroom_against_the_limit_of_the_rule(model):
    section = drawings(Review(Checked(model).report), "si")[-1]
    [clear] = [int(text.split()[0]) for text in words(section) if text.endswith("headroom")]
    assert clear == pytest.approx(2600 - 2800 / 15 * (1 + 0.8 / 0.26), abs=20)
    assert {"first riser 167 mm", "last riser 207 mm"} <= {*words(section)}
    assert any(re.fullmatch(r"2\.?032 m+ required", text) for text in words(section))
    assert "R311.7.2" in section.caption


def test_a_click_in_the_html_report_opens_the_elements_findings_and_questions(run, model, tmp_path):
    run("check", model, "-p", "irc-2021", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(f'id="{anchor}"' in page for anchor in re.findall(r'href="#(element-\w+)"', page))
    anchor = re.search(r'<a href="#(element-\w+)"><title>window Casement', page)[1]
    card = page.partition(f'id="{anchor}"')[2].partition("</aside>")[0]
    assert ("R310.2.3" in card, "question" in card, "<b>&" in page) == (True, True, False)


def test_runs_of_numbers_are_shortened():
    assert number_list([9, 1, 4, 5, 6, 10]) == "1, 4–6, 9, 10"


def test_the_letter_ends_with_the_plans_and_the_section(run, model, tmp_path):
    run("check", model, "-p", "irc-2021", "-o", tmp_path / "letter.docx")
    with zipfile.ZipFile(tmp_path / "letter.docx") as letter:
        assert sum(name.endswith(".png") for name in letter.namelist()) == 3
        assert b"Plan of Upper floor, drawn from the model" in letter.read("word/document.xml")


def test_the_plans_share_a_scale_and_their_key_tells_what_red_means(tmp_path):
    house = cottage()
    house.part("IfcWall", "Garden wall", house.block((9.3, 25), (0, 0.2), (0, 1.5)))
    plans = drawings(Review(Checked(house.save(tmp_path / "house.ifc")).report))[:2]
    assert len({re.search(r"v5h([\d.]+)v-5", plan.svg)[1] for plan in plans}) == 1
    assert "to be corrected" in words(plans[1])


def test_an_element_with_no_name_is_called_by_where_it_is(tmp_path):
    house = cottage()
    for entity in (*house.model.by_type("IfcRailing"), *house.model.by_type("IfcStair")):
        entity.Name = None
    review = Review(Checked(house.save(tmp_path / "house.ifc")).report)
    places = {instruction(review, each.finding).place for each in review.corrections}
    assert {"the guard in Landing on Upper floor", "the open edge of Landing"} <= places
    assert not [words for words in (*places, *(item.title for item in drawings(review))) if "#" in words]


def test_the_page_asks_about_a_models_guesses_in_plain_words(model):
    asked = {view.title: view.basis for view in proposal_views(Checked(model).report)}
    assert asked["Rooms: confirm the use"] == "The model leaves this in doubt. plancheck worked it out from its name."
    assert "Guards: confirm that each is really there" in asked
