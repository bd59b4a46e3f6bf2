"""The worked example that fixes the formats."""

import pytest

TABLE = {
    "height": ["pass", "fail", "needs_info: post_width"],
    "pool-height": ["pass", "not_applicable", "needs_info: encloses_pool"],
    "windy-posts": ["pass, provisional", "pass, provisional", "needs_info: post_width"],
    "bamboo": ["not_applicable", "not_applicable", "needs_review"],
}


@pytest.fixture
def garden(run, shared, monkeypatch):
    monkeypatch.chdir(shared / "contract")
    return lambda command, *options: run(command, "garden.yaml", "--format", "json", *options)


def table(report):
    rows = {}
    for found in report["findings"]:
        cell = found["outcome"] + ", provisional" * found["provisional"] + "".join(f": {m}" for m in found["missing"])
        rows.setdefault(found["rule"], []).append(cell)
    return rows


@pytest.mark.parametrize("law", [("--pack", "fences.yaml"), ("--jurisdiction", "example-town.yaml")])
def test_the_table(garden, law):
    result = garden("check", *law)
    assert (result.code, result.json["verdict"], table(result.json)) == (1, "does_not_comply", TABLE)
    failure = result.json["findings"][1]
    assert failure["provided"] == {"value": pytest.approx(2.4 / 0.3048), "unit": "ft"}
    assert failure["limit"] == {"value": pytest.approx(48**0.5), "unit": "ft"}
    assert failure["citation"].items() >= {"edition": "2030", "clause": "7.10", "amended_by": None}.items()
    assert result.json["values"][1].items() >= {"element": "F2", "name": "height_limit", "unit": "ft"}.items()


def test_the_amended_town(garden):
    report = garden("check", "--jurisdiction", "example-town.yaml", "--date", "2032-07-01").json
    assert (table(report)["pool-height"][0], "bamboo" in table(report)) == ("fail", False)
    assert report["findings"][3]["citation"]["amended_by"] == "Ordinance 12"


def test_before_anything_is_in_force(garden):
    result = garden("check", "--jurisdiction", "example-town.yaml", "--date", "2030-01-01")
    assert (result.code, "Nothing is in force" in result.err) == (2, True)


def test_facts(garden):
    expected = {"kind": "fence", "element": "F1", "name": "height", "value": 4.5, "unit": "ft"}
    [fact] = [
        fact for fact in garden("facts", "--pack", "fences.yaml").json["facts"] if fact.items() >= expected.items()
    ]
    assert fact["source"] == "garden.yaml:13"
