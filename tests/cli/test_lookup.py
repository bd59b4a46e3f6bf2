"""`plancheck lookup`, on a made-up code and on the shipped tables."""

import pytest

import rails
from plancheck.law.library import Library
from plancheck.reviews.lookups.answers import look_up
from plancheck.reviews.lookups.limits import limits

RAIL = ("#2", "2x4", "plies=1", "wind=110")
RAFTER = ("rafter span", "2x8@24", "SPF", "#2", "snow=30", "dead=10", "ceiling=no")
TOWN = """\
format: 1
jurisdiction: town
name: Example Town
site: {{ground_snow_load: {{value: 50 psf, by: Ordinance 6}}}}
adopts:
  - pack: irc-2021-structure
    from: 2022-01-01
    amendments:
      - {amendment}
"""


@pytest.fixture
def rail(run, write):
    pack = write("rails.yaml", rails.pack())
    return lambda *words: run("lookup", "-p", pack, *words)


@pytest.fixture
def house(run):
    return lambda *words: run("lookup", "-p", "irc-2021-structure", *words)


def feet(figure):
    return {"value": pytest.approx(figure), "unit": "ft"}


def test_the_list_is_in_plain_words(rail):
    found = rail("-f", "json").json["limits"]
    assert [(own["id"], own["title"]) for own in found] == [
        ("rail-span", "Rail: greatest span"),
        ("rail-nails", "Rail: least nails"),
    ]
    assert "Rail: greatest span (Table 6)" in rail().out


def test_both_cells_of_an_interpolation_are_marked(rail):
    result = rail("rail span", *RAIL, "5 ft", "-f", "json")
    assert (result.code, result.json["limit"]) == (0, feet(7.5))
    assert [cell["text"] for cell in result.json["tables"][0]["cells"]] == ["8-0", "7-0"]
    text = rail("rail span", *RAIL, "5 ft").out
    assert "At most 7'-6\"" in text
    assert text.count("[8-0]") == text.count("[7-0]") == 1


@pytest.mark.parametrize(
    ("facts", "code", "said"),
    [
        (("#2", "2x4", "wind=120", "height=6"), 0, "note a: The rail is let into the post."),
        (("#2", "2x6", "wind=120", "height=6"), 0, "At most 8'-0\" (provisional)"),
        (("#3", "2x4", "wind=120", "height=6"), 0, "Not permitted"),
        (("#3", "2x6", "wind=120", "height=4"), 3, "A person must decide"),
        (("#2", "2x4", "wind=150", "height=4"), 3, "gives no single value"),
        (("#2", "2x4", "wind=110", "height=4", "span=8-1"), 0, "The 8'-1\" that you gave fails Table 6."),
        (("#2", "2x4", "wind=110", "height=4", "span=8 ft"), 0, "that you gave passes"),
    ],
)
def test_what_a_cell_can_say(rail, facts, code, said):
    result = rail("rail-span", "plies=1", *facts)
    assert (result.code, said in result.out) == (code, True), result.out


def test_a_missing_fact_gives_the_range_and_no_limit(rail):
    result = rail("rail-span", "2x4", "plies=1", "wind=110", "height=4", "-f", "json")
    assert (result.code, result.json["missing"], result.json["limit"]) == (3, ["grade"], None)
    assert result.json["range"] == {"from": feet(6), "to": feet(8)}


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("rail",), "fits several limits"),
        (("rail-spam",), "rail-span"),
        (("rail-span", "colour=red"), "does not bear on this limit"),
        (("rail-span", "oak"), "is not a value of any fact"),
        (("rail-span", "2"), "could be the grade or plies"),
        (("rail-span", "wind=110", "wind=120"), "given twice"),
        (("rail-span", "wind=4 ft"), "wind"),
    ],
)
def test_a_slip_is_refused(rail, words, said):
    result = rail(*words)
    assert (result.code, said in result.err) == (2, True), result.err


def test_a_footnotes_factor_is_applied_and_never_rounded_up(house):
    raised = (*RAFTER, "tie_height=30", "ridge rise=10")
    answer = house(*raised, "-f", "json").json
    assert (answer["limit"], answer["citation"]["clause"]) == (feet(148 * 0.76 / 12), "Table R802.4.1(3)")
    assert [table["cells"][0]["text"] for table in answer["tables"]] == ["12-4", "0.76"]
    assert "At most 9'-4 1/4\"" in house(*raised).out


def test_a_footnotes_fact_is_asked_for(house):
    answer = house(*RAFTER, "-f", "json").json
    assert (answer["status"], answer["limit"], "tie_height" in answer["missing"]) == ("needs_info", None, True)


def test_what_lies_beyond_the_table_is_told(house):
    answer = house("rafter-span", "2x12", "12 o.c.", "DF-L", "SS", "snow=20", "dead=10", "ceiling=no", "tie_height=0")
    assert "At most 26'-0\"" in answer.out
    assert "Beyond this figure" in answer.out


@pytest.mark.parametrize(
    ("amendment", "limit"),
    [
        (
            "{replace: rafters_50_psf, by: Ordinance 7, row: "
            "{spacing: 24, species: spruce-pine-fir, grade: No. 2, dead_load: 10, size: 2x8, span: 9-0}}",
            feet(9),
        ),
        ("{not_encoded: clause R802.4.1, by: Ordinance 7}", None),
        ("{not_encoded: clause Table R802.4.1(5), by: Ordinance 7}", None),
    ],
)
def test_a_places_snow_load_and_amendments_are_used(run, write, amendment, limit):
    town = write("town.yaml", TOWN.format(amendment=amendment))
    facts = ("2x8@24", "SPF", "#2", "dead=10", "ceiling=no", "tie_height=0")
    answer = run("lookup", "-j", town, "rafter-span", *facts, "-f", "json").json
    assert (answer["limit"], answer["status"]) == (limit, "answered" if limit else "needs_review")
    assert "Ordinance 7" in answer["citation"]["amended_by"] if limit else answer["reasons"]
    if limit:
        assert answer["tables"][0]["cells"][0]["text"] == "9-0"
        assert {"name": "site.ground_snow_load", "origin": "set by the law"}.items() <= answer["facts"][-1].items()


def test_every_shipped_limit_can_be_asked_with_no_facts():
    law = Library().law(["irc-2021-structure"])
    every = limits(law)
    assert len({limit.id for limit in every}) == len(every) > 30
    for limit in every:
        answer = look_up(law, limit, ())
        assert answer.status != "needs_info" or answer.needs or answer.out_of_reach, limit.id


def test_a_condition_that_repeats_the_limit_still_has_its_facts_asked(house):
    result = house("wall-covering-thickness")
    assert result.code == 3 and "building.veneer_above_first_story=" in result.out
