import pytest

import plancheck

PACK = """
    format: 1
    pack: pens
    title: Pens
    source: {document: Example Pen Code, edition: "2030", standing: adopted}
    facts:
      pen:
        gate_total: {unit: ft, about: Width of all its gates}
      gate:
        pen: {refers_to: pen, about: The pen}
        width: {unit: ft, about: Width}
    rules:
      - id: gates
        clause: "1"
        title: A pen has enough gate
        for: pen
        require: (if itemized(gate) then sum(width for gate) else gate_total) >= 6 ft
        evidence: read
    """


@pytest.mark.parametrize(
    ("total", "gates", "outcome", "missing"),
    [
        ("6 ft", "", "pass", []),
        ("5 ft", "", "fail", []),
        ("TBD", "", "needs_info", ["gate_total"]),
        ("6 ft", "gate: none", "pass", []),
        ("6 ft", "gate: {G: {pen: none, width: 1 ft}}", "pass", []),
        ("6 ft", "gate: {G: {pen: P, width: 5 ft}}", "fail", []),
        ("TBD", "gate: {G: {pen: P, width: 6 ft}}", "pass", []),
    ],
)
def test_listed_parts_take_the_place_of_a_stated_total(run, write, total, gates, outcome, missing):
    farm = write("farm.yaml", f"format: 1\nelements:\n  pen: {{P: {{gate_total: {total}}}}}\n  {gates}\n")
    [finding] = run("check", farm, "--pack", write("pens.yaml", PACK), "-f", "json").json["findings"]
    assert (finding["outcome"], finding["missing"]) == (outcome, missing)


def test_a_part_that_does_not_say_where_it_belongs_leaves_the_total_in_doubt(write):
    farm = write("farm.yaml", "format: 1\nelements: {pen: {P: {gate_total: 6 ft}}, gate: {G: {width: 1 ft}}}")
    [finding] = plancheck.check(farm, packs=write("pens.yaml", PACK)).findings
    assert finding.outcome is plancheck.Outcome.NEEDS_INFO
