"""What users stored with the released version opens whole, and means what it meant."""

import json

import pytest
from promises.stored import CASES, NAMES, PASSING, REPORTS, assert_kept, stored_results

from rf_exposure import evaluate, load_case


def without_prose(finding):
    return {key: value for key, value in finding.items() if key not in ("message", "cure")}


@pytest.mark.parametrize("name", NAMES)
def test_a_stored_case_gives_its_stored_results(name, cli):
    stored = stored_results(name)
    shown = cli("check", CASES / f"{name}.yaml", "--json")
    (fresh,) = json.loads(shown.out)
    assert shown.code == (0 if stored["verdict"] == "pass" else 1)
    assert stored.keys() <= fresh.keys()

    del stored["tool_version"], stored["findings"]
    for old, new in zip(stored["assessments"], fresh["assessments"], strict=True):
        # A table that has been confirmed since leaves the list.
        assert set(new["unconfirmed_tables"]) <= set(old.pop("unconfirmed_tables"))
    assert_kept(stored, fresh)


@pytest.mark.parametrize("name", [name for name in NAMES if stored_results(name)["findings"]])
def test_a_stored_finding_is_still_raised_at_its_place(name):
    """Its words may improve, and it may go once its table is confirmed."""
    fresh = evaluate(load_case(CASES / f"{name}.yaml")).to_dict()
    unconfirmed = [table for assessment in fresh["assessments"] for table in assessment["unconfirmed_tables"]]
    for old in stored_results(name)["findings"]:
        if old["code"] == "unconfirmed-table" and not any(table in old["message"] for table in unconfirmed):
            continue
        known = {key: value for key, value in without_prose(old).items() if value is not None}
        same = [new for new in fresh["findings"] if known.items() <= new.items()]
        assert same, old
        assert old.keys() <= same[0].keys() and same[0]["message"]


def test_a_stored_profile_is_read_whole():
    lab = load_case(PASSING).lab
    assert (lab.name, lab.accent, lab.paper, lab.uncertainty_db) == (
        "Example Test Laboratories",
        "#0b5d5b",
        "Letter",
        1,
    )
    assert lab.confirmed_tables == ("ised-mpe-general", "ised-sar-factors")
    assert lab.logo.content == (CASES / "logo.png").read_bytes()
    assert [one.role for one in lab.signatories] == ["Evaluated by", "Authorized by"]
    assert lab.wording["scope"] == "Only the unit on our bench is covered."


@pytest.mark.parametrize(("name", "verdict"), [("gateway", "pass"), ("wearable", "pass"), ("too-strong", "fail")])
def test_a_stored_report_verifies(name, verdict, cli):
    shown = cli("verify", REPORTS / f"{name}.pdf", "--json")
    found = json.loads(shown.out)
    expected = {"report": f"{name}.pdf", "verified": True, "made_with": "0.1.0", "verdict": verdict, "differences": []}
    assert {key: found[key] for key in expected} == expected
    assert (shown.code, len(found["input_digest"])) == (0, 64)


def test_a_stored_report_with_a_false_pass_is_flagged(cli):
    """1.3 W/kg at 18 dBm is 1.836 W/kg at the declared 19.5 dBm, over 1.6. The report scaled by 0.5 dB alone."""
    shown = cli("verify", REPORTS / "unscaled-sar.pdf", "--json")
    found = json.loads(shown.out)
    assert (shown.code, found["verified"], found["verdict"]) == (1, False, "fail")
    assert any("the report has 1.458" in line and "recomputed 1.836" in line for line in found["differences"])
