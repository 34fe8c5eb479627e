"""Where the rule is silent the default is strict, and only a recorded judgement relaxes it."""

import json

import pytest
from pytest import approx
from report_page import Page
from support import EVALUATE, FAIL, PASS, case_text, radio
from verdict_support import fcc_threshold_mw, findings, outcome, probed, rows, sums, verdict

REASON = "Agreed with the certification body."
WORN = radio("2450 MHz", "1.2 mW", distance="5 mm")
READER = radio("13.56 MHz", "0.3 mW", distance="5 mm")
HALF_DUTY = {"duty_cycle": "50 %", "duty_cycle_justification": "Push to talk."}
# By code: the market, the transmitters of which A needs it, and the verdict without it.
NEEDS = {
    "near-field": ("fcc", [radio("14 MHz", "20 W", distance="2 m")], EVALUATE),
    "one-milliwatt-term": ("fcc", [READER, WORN], EVALUATE),
    "ised-top-row": ("ised", [radio("5850 MHz", "4 mW", distance="20 mm")], EVALUATE),
    "duty-on-measured": ("fcc", [probed("450 MHz", "25 mm", sar="2.4 W/kg") | HALF_DUTY], FAIL),
}
each_judgement = pytest.mark.parametrize("code", NEEDS)


def recorded(code, **more):
    return {"judgements": [{"code": code, "reason": REASON, **more}]}


@each_judgement
def test_without_it_there_is_no_pass_and_a_finding_names_it(code):
    market, sources, strict = NEEDS[code]
    found = outcome(market, *sources)
    assert (found["verdict"], found["assessments"][0]["judgements"]) == (strict, [])
    assert any(code in finding["message"] for finding in found["findings"])


@each_judgement
@pytest.mark.parametrize("where", ["case", "profile"])
def test_with_it_the_device_passes_and_the_report_prints_the_reason(code, where, tmp_path):
    market, sources, _ = NEEDS[code]
    (tmp_path / "lab.yaml").write_text(json.dumps(recorded(code)))
    settings = recorded(code) if where == "case" else {"lab": "lab.yaml"}
    (tmp_path / "case.yaml").write_text(case_text(market, *sources, tune_up="0 dB", **settings))
    page = Page(tmp_path / "case.yaml", tmp_path)
    (assessment,) = json.loads((tmp_path / "report.json").read_text("utf-8"))["assessments"]
    assert assessment["verdict"] == PASS
    assert assessment["judgements"] == [{"code": code, "transmitter": "A", "reason": REASON}]
    assert REASON in page.conclusion
    assert "judgement" in page.banner


@each_judgement
def test_it_holds_for_the_transmitter_that_it_names(code):
    market, sources, strict = NEEDS[code]
    other = radio("2450 MHz", "1 mW", distance="1 m", name="Other")
    assert verdict(market, *sources, other, **recorded(code, transmitter="A")) == PASS
    assert verdict(market, *sources, other, **recorded(code, transmitter="Other")) == strict


@each_judgement
def test_no_other_judgement_stands_in_for_it(code):
    market, sources, strict = NEEDS[code]
    others = [{"code": other, "reason": REASON} for other in NEEDS if other != code]
    assert verdict(market, *sources, judgements=others) == strict


@each_judgement
def test_one_that_is_not_needed_is_reported_from_a_case_but_not_from_a_profile(code):
    source = radio("2450 MHz", "50 mW")
    assert findings(outcome("fcc ised", source, **recorded(code)), "unused-judgement")
    assert not findings(outcome("fcc ised", source, lab=recorded(code)), "unused-judgement")


def test_near_field_lifts_no_limit_and_replaces_no_sar():
    """The limit at 14 MHz is 0.918 mW/cm², which 462 W gives at 2 m."""
    assert verdict("fcc", radio("14 MHz", "470 W", distance="2 m"), **recorded("near-field")) == FAIL
    assert verdict("fcc", radio("150 MHz", "50 mW", distance="10 cm"), **recorded("near-field")) == EVALUATE


@pytest.mark.parametrize(("power_mw", "expected"), [(0.5, PASS), (0.6, EVALUATE)])
def test_the_one_milliwatt_term_is_the_power_over_1_mw(power_mw, expected):
    found = outcome("fcc", READER | {"power": f"{power_mw} mW"}, WORN, **recorded("one-milliwatt-term"))
    assert sums(found)[0]["ratio"] == approx(power_mw + 1.2 / fcc_threshold_mw(2.45, 0.5))
    assert found["verdict"] == expected


@pytest.mark.parametrize(("power", "expected"), [("22.5 mW", PASS), ("22.9 mW", EVALUATE)])
def test_the_top_row_is_continued_along_its_last_slope(power, expected):
    """At 20 mm the table has 29 mW at 3500 MHz and 23 mW at 5800 MHz."""
    found = outcome("ised", radio("5900 MHz", power, distance="20 mm"), **recorded("ised-top-row"))
    assert (rows(found)[0]["limit"], found["verdict"]) == (approx(23 - 6 * 100 / 2300), expected)


@pytest.mark.parametrize(("power", "expected"), [("0.9 mW", PASS), ("1.1 mW", EVALUATE)])
def test_with_the_top_row_a_range_across_6_ghz_is_judged_in_two_parts(power, expected):
    source = radio("5945-6425 MHz", power, distance="20 mm")
    assert (verdict("ised", source), verdict("ised", source, **recorded("ised-top-row"))) == (EVALUATE, expected)


def test_duty_cycle_and_drift_both_scale_a_sar():
    source = probed("450 MHz", "25 mm", sar="2.4 W/kg", drift="-0.3 dB") | HALF_DUTY
    found = outcome("fcc", source, tune_up="0.2 dB", **recorded("duty-on-measured"))
    assert rows(found)[0]["value"] == approx(1.2 * 10**0.05)


def test_nerve_stimulation_gets_no_credit_for_duty_cycle():
    source = probed("50 kHz", "20 cm", e_field="5 V/m", h_field="100 A/m") | HALF_DUTY
    found = outcome("ised", source, **recorded("duty-on-measured"))
    assert (found["verdict"], rows(found)[0]["ratio"]) == (FAIL, approx(100 / 90))
