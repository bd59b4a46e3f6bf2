import pytest

from plancheck import InputError
from sheds import check, rule

BODY = """\
values:
  shed:
    sway: {clause: "7", unit: in, formula: height / 100, stricter: higher}
""" + rule("height < 20 ft")


@pytest.mark.parametrize(
    ("claim", "status", "flatters", "slip"),
    [
        ("1.23 in", "agrees", None, ""),
        ("1 in", "agrees", None, ""),
        ("31.2 mm", "agrees", None, ""),
        ("1.24 in", "agrees", None, ""),
        ("1.25 in", "differs", False, ""),
        ("1.0 in", "differs", True, ""),
        ("14.8 in", "differs", False, "feet and inches"),
        ("0.00854 in", "differs", True, "square feet"),
        ("1230 in", "differs", False, "a thousand"),
    ],
)
def test_a_claim_is_set_beside_the_recomputed_value(write, claim, status, flatters, slip):
    report = check(write, BODY, f"height: 123 in, claims: {{sway: {claim}}}")
    [audited] = report.claims
    assert (audited.status, audited.flatters) == (status, flatters)
    assert audited.unit_slip.startswith(slip) and bool(audited.unit_slip) == bool(slip)
    assert report.verdict == ("complies" if status == "agrees" else "incomplete")


def test_a_differing_claim_needs_review_and_can_be_explained(write):
    report = check(write, BODY, "height: 100 in, claims: {sway: 3.0 in}")
    found = report.findings[-1]
    assert (found.rule, found.outcome, report.claims[0].factor) == ("claim:sway", "needs_review", pytest.approx(3))
    assert [step.result for step in report.explain(found).steps] == ["1 in"]


def test_a_claim_that_cannot_be_recomputed_asks_for_the_fact(write):
    assert check(write, BODY, "claims: {sway: 1 in}").findings[-1].missing == ("height",)


@pytest.mark.parametrize(
    ("claims", "message"),
    [("swey: 1 in", "Did you mean 'sway'"), ("sway: 1 psf", "a length is needed"), ("sway: 1", "no unit")],
)
def test_a_faulty_claim_is_refused(write, claims, message):
    with pytest.raises(InputError, match=f"b.yaml:5: .*{message}"):
        check(write, BODY, f"height: 9 ft, claims: {{{claims}}}")


@pytest.mark.parametrize(("claim", "is_told"), [("0 ft", True), ("1 in", True), ("1.2 in", False)])
def test_a_claim_too_coarse_to_mean_much_is_pointed_out(write, claim, is_told):
    [audited] = check(write, BODY, f"height: 123 in, claims: {{sway: {claim}}}").claims
    assert (audited.status, "so few digits" in audited.remark) == ("agrees", is_told)
