"""Every mode is judged in its market, and every combination is summed there once."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import density_mw_cm2, fcc_threshold_mw, findings, outcome, rows, sums, told, verdict

SMALL = radio("2450 MHz", "10 mW")


@pytest.mark.parametrize("rules", ["fcc-mpe fcc-exemption", "fcc-exemption fcc-mpe", "fcc", "fcc-mpe"])
@pytest.mark.parametrize(("power_mw", "expected"), [(2200, PASS), (2400, EVALUATE)])
def test_only_with_a_rule_keeps_a_mode_in_its_market_s_one_sum(rules, power_mw, expected):
    mobile = radio("2450 MHz", f"{power_mw} mW", only=["fcc-mpe"])
    worn = radio("2450 MHz", "1.5 mW", distance="5 mm", only=["fcc-exemption"])
    found = outcome(rules, mobile, worn, simultaneous=[["A", "B"]])
    (total,) = sums(found)
    assert total["ratio"] == approx(density_mw_cm2(power_mw, 20) + 1.5 / fcc_threshold_mw(2.45, 0.5))
    assert found["verdict"] == expected


def test_mobile_sources_under_different_rules_fail_together():
    one, other = (radio("2450 MHz", "2800 mW", only=[rule]) for rule in ("fcc-mpe", "fcc-exemption"))
    assert verdict("fcc-mpe fcc-exemption", one, other) == FAIL
    assert verdict("fcc-mpe fcc-exemption", one, other, simultaneous="none") == PASS


@pytest.mark.parametrize("market", ["fcc", "ised", "eu"])
@pytest.mark.parametrize(
    ("kept_to", "asked"), [("occupational", "general"), ("general", "occupational"), ("occupational", "both")]
)
def test_a_transmitter_that_nothing_judges_for_a_population_withholds_the_pass(market, kept_to, asked):
    found = outcome(market, SMALL | {"only": [kept_to]}, SMALL, population=asked)
    assert found["verdict"] == EVALUATE
    assert [finding["severity"] for finding in findings(found, "not-assessed")][:1] == ["warning"]


@pytest.mark.parametrize(("power", "expected"), [("20 W", PASS), ("30 W", FAIL)])
def test_a_transmitter_kept_to_the_population_asked_for_is_judged(power, expected):
    """5 mW/cm² at 20 cm is 25.1 W."""
    assert verdict("fcc", radio("2450 MHz", power, only=["occupational"]), population="occupational") == expected


def test_a_transmitter_kept_to_another_market_counts_only_there():
    found = outcome("fcc eu", radio("2450 MHz", "9 W", only=["eu"], name="Export"), SMALL)
    assert [one["verdict"] for one in found["assessments"]] == [PASS, FAIL]
    assert [row["transmitter"] for row in rows(found)] == ["B"]


def test_a_transmitter_that_no_market_asked_for_takes_is_named():
    found = outcome("fcc", radio("2450 MHz", "9 W", only=["eu"], name="Export"), SMALL)
    assert found["verdict"] == PASS
    assert "Export" in told(found, "not-assessed")


def test_each_population_has_its_own_sum():
    found = outcome("fcc", radio("2450 MHz", "3 W"), radio("5500 MHz", "4 W"), population="both")
    share = density_mw_cm2(7000, 20)
    assert [(one["ratio"], one["verdict"]) for one in sums(found)] == [(approx(share), FAIL), (approx(share / 5), PASS)]
