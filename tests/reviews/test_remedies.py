import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import plancheck
from plancheck.reviews.remedies.proposing import remedies
from plancheck.reviews.review import Review
from yard import PACK, yard


def offered(path, rule, units=None):
    report = plancheck.check(path)
    [finding] = [found for found in report.findings_with("fail") if found.rule == rule]
    return remedies(report, finding, units)


def texts(path, rule, units=None):
    return [remedy.text for remedy in offered(path, rule, units)]


def test_sizes_are_rounded_the_safe_way_and_an_exception_that_is_only_a_word_is_not_offered(tmp_path):
    # 12 * sqrt(1/2) = 8.485 ft = 8'-5.8"; 12 * (9/12)^2 = 6.75 in.
    assert texts(yard(tmp_path, A={"height": "9 ft"}), "height") == [
        "height at most 8'-5\"",
        "post at least 6 3/4 in",
    ]


def test_metric_sizes_go_by_five_millimetres(tmp_path):
    # 8.485 ft = 2586.3 mm; 6.75 in = 171.45 mm.
    found = texts(yard(tmp_path, A={"height": "9 ft"}), "height", "si")
    assert found[:2] == ["height at most 2.585 m", "post at least 175 mm"]


@pytest.mark.parametrize(
    ("facts", "rule", "expected"),
    [
        ({"height": "2700 mm"}, "height", "height at most 2585 mm"),
        ({"coat": "1/2 in"}, "coats", "coat at least 13/16 in"),
        ({"inner_coat": "1/2 in"}, "coats", "inner coat at least 13/16 in"),
        ({"rail": "10 in"}, "rail", "rail at least 34 in"),
        ({"rail": "90 in"}, "rail", "rail at most 34 3/4 in"),
        ({"anchors": 0}, "anchors", "anchors at least 5"),
        ({"floor_area": "700 ft2"}, "cover", "floor area of shed A at most 500 ft2"),
        ({"height": "12 ft"}, "bracing", "a design in which the frame is braced"),
        ({"height": "12 ft"}, "bracing", "the clause does not apply if it is shown that height is at most 11'-0\""),
        ({"floor_area": "125 ft2"}, "light", "width of pane PA at least 40 in"),
        ({"height": "5 ft"}, "pane", "height of shed A at least 6'-0\""),
    ],
)
def test_the_nearest_value(tmp_path, facts, rule, expected):
    assert expected in texts(yard(tmp_path, A=facts), rule)


def test_neither_the_site_nor_what_the_element_is_may_change(tmp_path):
    pack = PACK.replace("unless: engineered", 'unless: sort == "tent"')
    path = yard(tmp_path, pack=pack, A={"anchors": 4, "height": "9 ft"})
    assert [remedy.fact for remedy in offered(path, "anchors")] == ["anchors"]
    assert [remedy.fact for remedy in offered(path, "height")] == ["height", "post"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("default: false,", "default: false, design_choice: yes,", ["height", "post", "engineered"]),
        ("post: {unit: in,", "post: {design_choice: no, unit: in,", ["height"]),
        ("height <= height_limit", 'height <= (if roof == "slate" then 20 ft else 8 ft)', ["height"]),
        ("height <= height_limit", "height <= 8 ft + (5 - anchors) * 1 ft", ["height"]),
        ("height <= height_limit", 'height <= 8 ft or roof != "steel"', ["height"]),
        ("unless: engineered, require: height <= height_limit", "require: height <= 8 ft or engineered", ["height"]),
        ("height <= height_limit", "height <= 8 ft or braced", ["height"]),
    ],
)
def test_only_design_choices_are_offered(tmp_path, old, new, expected):
    path = yard(tmp_path, pack=PACK.replace(old, new), A={"height": "9 ft"})
    assert sorted(remedy.fact for remedy in offered(path, "height")) == sorted(expected)


def test_a_low_bedroom_is_not_mended_by_calling_it_a_laundry(write):
    room = "elements: {room: {bed: {use: bedroom, ceiling_height: 6 ft 10 in}}}"
    path = write("b.yaml", f"format: 1\nproject: {{packs: [irc-2021]}}\n{room}")
    assert [remedy.fact for remedy in offered(path, "ceiling-height")] == ["ceiling_height"]


def test_a_size_between_steps_is_offered_as_the_rule_writes_it(tmp_path):
    pack = PACK.replace("rail >= 34 in and rail < 35 in", "rail == 33.3 in")
    assert texts(yard(tmp_path, pack=pack, A={}), "rail") == ["rail: 33.3 in"]


def test_a_remedy_says_what_it_breaks_and_what_it_leaves_open(tmp_path):
    path = yard(tmp_path, A={"post": "3 in", "roof": "felt"})
    post, height = offered(path, "height")
    assert (post.caveat, height.sentence) == ("", "height at most 6'-0\" (would break 2 “Headroom”)")
    assert [remedy.sentence for remedy in offered(path, "roof")] == [
        "roof: steel",
        "roof: slate",
        "roof: thatch (would leave 7 “Thatch” open)",
    ]


def test_a_remedy_on_an_unconfirmed_rule_is_provisional(tmp_path):
    pack = PACK.replace("height >= 7 ft, evidence: read", "height >= 7 ft, evidence: unconfirmed")
    [remedy] = offered(yard(tmp_path, pack=pack, A={"height": "6.5 ft"}), "headroom")
    assert remedy.sentence == "height at least 7'-0\" (the result would be provisional)"


def test_no_remedy_where_no_one_fact_will_do(tmp_path):
    assert texts(yard(tmp_path, A={"inner_coat": "0.5 in", "outer_coat": "0.5 in"}), "coats") == []


def test_with_many_failures_each_rule_gets_some_and_the_report_says_so(tmp_path):
    sheds = {f"S{n}": {"height": "9 ft", "floor_area": "1 ft2"} for n in range(400)}
    review = Review(plancheck.check(yard(tmp_path, **sheds, last={"roof": "felt"})))
    remedied = [item.finding for item in review.corrections if review.remedies(item.finding)]
    assert {finding.rule for finding in remedied} == {"height", "roof"}
    assert len(remedied) <= 40
    assert review.remedies_note == f"Remedies were sought for {len(remedied)} of the 401 failures."


def sizes(low, high, *units):
    """In inches, written in any of the units."""
    per_inch = {"in": 1, "ft": 1 / 12, "mm": 25.4, "m": 0.0254}
    return st.builds(lambda x, unit: f"{x * per_inch[unit]:.5g} {unit}", st.floats(low, high), st.sampled_from(units))


SHEDS = st.fixed_dictionaries(
    {
        "height": sizes(40, 200, "ft", "m", "in"),
        "post": sizes(1, 12, "in", "mm"),
        "floor_area": st.integers(20, 500).map("{} ft2".format),
        "anchors": st.integers(0, 7),
        "coat": sizes(0.2, 1.5, "in", "mm"),
        "outer_coat": st.none() | sizes(0.2, 1.5, "in"),
        "roof": st.sampled_from(["felt", "thatch", "steel"]),
        "rail": sizes(20, 50, "in", "mm"),
    }
)


@given(first=SHEDS, second=SHEDS, units=st.sampled_from([None, "us", "si"]), data=st.data())
def test_every_remedy_passes_its_rule_when_typed_into_the_file(tmp_path, first, second, units, data):
    path = yard(tmp_path, A=first, B=second)
    report, original = plancheck.check(path), path.read_text()
    before = {(found.rule, found.element): found.outcome for found in report.findings}
    failures = report.findings_with("fail")
    if not failures:
        return
    finding = data.draw(st.sampled_from(failures))
    for remedy in remedies(report, finding, units):
        content = yaml.safe_load(original)
        element = content["building"] if remedy.kind == "building" else content["elements"][remedy.kind][remedy.element]
        element[remedy.fact] = remedy.value
        path.write_text(yaml.safe_dump(content))
        after = {(found.rule, found.element): found.outcome for found in plancheck.check(path).findings}
        assert after[finding.rule, finding.element] == ("not_applicable" if remedy.exception else "pass")
        broken = {key for key, outcome in after.items() if outcome == "fail" != before[key]}
        assert {(found.rule, found.element) for found in remedy.breaks} == broken
