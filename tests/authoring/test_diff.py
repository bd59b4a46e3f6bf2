import pytest

from sheds import pack


def proposal(*amendments, more=""):
    lines = "".join(f"  - {{{amendment}}}\n" for amendment in amendments)
    source = "source: {document: Proposal, edition: '2033', standing: proposed}"
    return f"format: 1\npack: proposal\ntitle: Proposal\n{source}\nextends: sheds.yaml\n{more}\namendments:\n{lines}"


@pytest.fixture
def diff(run, write):
    old = write("sheds.yaml", pack())
    return lambda text, *options: run("diff", old, write("proposal.yaml", text), *options)


@pytest.mark.parametrize(
    ("amendment", "effect"),
    [
        ("replace: setback, require: setback >= 6 ft", "stricter"),
        ("replace: setback, require: setback >= 4 ft", "laxer"),
        ("replace: setback, require: setback > 5 ft", "stricter"),
        ("replace: setback, require: setback >= 60 in", "same"),
        ("replace: setback, require: setback >= 5 ft and heated", "stricter"),
        ("replace: setback, require: setback >= 5 ft or heated", "laxer"),
        ("replace: setback, also_unless: heated", "laxer"),
        ("replace: setback, unless: none", "stricter"),
        ("replace: setback, unless: none, require: setback >= 4 ft", "undecided"),
        ("replace: setback, require: setback >= height / 2", "undecided"),
        ("replace: setback, review: Ask.", "undecided"),
        ("replace: height, when: heated", "laxer"),
        ("replace: wind, when: site.gust > 90 mph", "stricter"),
        ("replace: heights, row: {cladding: board, greatest: 9}", "stricter"),
        ("replace: heights, rows: [[board, 9], [sheet, 13]]", "undecided"),
    ],
)
def test_stricter_or_laxer_only_where_it_holds_for_every_building(diff, amendment, effect):
    [found] = diff(proposal(amendment), "--format", "json").json["differences"]
    assert (found["status"], found["effect"]) == ("changed", effect)


def test_added_removed_renumbered_and_changed_with_old_beside_new(diff):
    added = "add: cold, clause: '9', title: Cold, for: shed, require: not heated, evidence: read"
    row = "replace: heights, row: {cladding: board, greatest: 9}"
    words = diff(proposal(added, "delete: wind", row, more="renumber: {'3': '6'}")).words
    assert "Added (1) 9 Cold [cold] require: not heated" in words
    assert "Removed (1) 5.1 Low in high wind" in words
    assert "[height]: stricter heights.greatest for board: 10 ft -> 9 ft" in words
    assert "Renumbered (1) 3.1, now 6.1 Setback" in words


def test_two_dates_of_one_jurisdiction(run, write):
    write("sheds.yaml", pack())
    town = write(
        "town.yaml",
        """
        format: 1
        jurisdiction: town
        name: Town
        adopts: [{pack: sheds.yaml}]
        site: {soil: [{value: 2000 psf}, {value: 1500 psf, from: 2032-01-01}]}
        """,
    )
    by_option = run("diff", "2031-01-01", "2033-01-01", "--jurisdiction", town, "--format", "json").json
    assert [(item["id"], item["effect"]) for item in by_option["differences"]] == [("soil", "stricter")]
    assert run("diff", f"{town}@2031-01-01", f"{town}@2033-01-01", "--format", "json").json == by_option
    assert run("diff", "2031-01-01", "2033-01-01").code == 2


def test_a_state_against_its_base_code(run):
    found = run("diff", "irc-2021", "new-jersey", "--format", "json").json["differences"]
    assert [item["effect"] for item in found if item["id"] == "stair-riser-height"] == ["laxer"]
    assert "No rule, obligation or site value differs" in run("diff", "irc-2021", "irc-2021").out


def test_a_changed_default_is_a_change(diff):
    more = "facts: {shed: {movable: {type: boolean, default: true, about: It stands on skids}}}"
    [found] = diff(proposal(more=more), "--format", "json").json["differences"]
    assert (found["id"], found["effect"]) == ("setback", "undecided")
    assert found["changes"] == [{"what": "default of movable", "old": "no", "new": "yes"}]


def test_a_bad_date_is_called_a_bad_date(run):
    assert "'2031-13-01' is not a date" in run("diff", "oregon", "oregon@2031-13-01").err
