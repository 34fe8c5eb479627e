"""A source at 20 cm or more is mobile under every rule, whatever is beside it."""

import pytest
from pytest import approx
from support import EVALUATE, FAIL, PASS, radio
from verdict_support import density_mw_cm2, findings, ised_limit_mw_cm2, outcome, rows, sums, verdict

WORN = radio("2450 MHz", "0.03 mW", distance="5 mm")
TAG_READER = {"frequency": "13.56 MHz", "field_strength": "55 dBuV/m", "measured_at": "3 m", "gain": "0 dBi"}


@pytest.mark.parametrize("rules", ["fcc", "fcc-exemption", "fcc-kdb447498-v06"])
@pytest.mark.parametrize("neighbours", [[], [WORN]], ids=["alone", "beside a portable source"])
@pytest.mark.parametrize("body_part", ["head_body", "extremity"])
def test_at_20_cm_no_sar_relief_lifts_the_mpe_limit(rules, neighbours, body_part):
    found = outcome(rules, radio("840 MHz", "3.1 W"), *neighbours, body_part=body_part)
    row = rows(found)[0]
    assert (found["verdict"], row["method"]) == (FAIL, "far-field")
    assert row["ratio"] == approx(density_mw_cm2(3100, 20) / (840 / 1500))


@pytest.mark.parametrize(("distance", "factor"), [("19.9 cm", 2.5), ("20 cm", 1), ("30 cm", 1)])
def test_the_extremity_factor_ends_at_20_cm(distance, factor):
    source = radio("2450 MHz", "2 W", distance=distance, body_part="extremity")
    row = rows(outcome("fcc-exemption", source))[0]
    assert (row["method"], row["limit"]) == ("sar-based", approx(3060 * factor, rel=0.01))


@pytest.mark.parametrize(("distance", "method"), [("199 mm", "v06-b"), ("200 mm", "far-field")])
def test_v06_s_steps_end_at_20_cm(distance, method):
    assert rows(outcome("fcc-kdb447498-v06", radio("840 MHz", "300 mW", distance=distance)))[0]["method"] == method


@pytest.mark.parametrize("population", ["general", "occupational"])
@pytest.mark.parametrize(("distance", "by_table"), [("199 mm", True), ("200 mm", False), ("201 mm", False)])
def test_the_sar_table_of_rss_102_ends_at_20_cm(population, distance, by_table):
    row = rows(outcome("ised-exemption", radio("835 MHz", "100 mW", distance=distance), population=population))[0]
    assert (row["method"] == "sar-exemption", row["verdict"]) == (by_table, PASS)


@pytest.mark.parametrize("neighbours", [[], [WORN]], ids=["alone", "beside a portable source"])
@pytest.mark.parametrize(("power_mw", "expected"), [(2100, PASS), (2300, FAIL)])
def test_a_small_neighbour_does_not_change_a_canadian_sum(neighbours, power_mw, expected):
    found = outcome("ised", radio("835 MHz", "250 mW"), radio("2450 MHz", f"{power_mw} mW"), *neighbours)
    share = sum(density_mw_cm2(mw, 20) / ised_limit_mw_cm2(mhz) for mw, mhz in ((250, 835), (power_mw, 2450)))
    assert sums(found)[0]["ratio"] == approx(share + len(neighbours) * 0.25 * 0.03 / 3)
    assert found["verdict"] == expected


@pytest.mark.parametrize("distance", ["0 mm", "19 cm", "20 cm", "1 m"])
@pytest.mark.parametrize("market", ["fcc", "ised", "eu", "fcc-kdb447498-v06"])
def test_an_exemption_holds_further_out(market, distance):
    """At 13.56 MHz, λ/2π is 3.5 m, so no calculation settles these."""
    found = outcome(market, TAG_READER, distance=distance)
    assert found["verdict"] == PASS
    assert rows(found)[0]["method"] not in ("far-field", "none")


@pytest.mark.parametrize(("power", "expected"), [("1 mW", PASS), ("1.1 mW", EVALUATE)])
def test_below_the_table_only_an_exempt_source_passes(power, expected):
    assert verdict("fcc", radio("200 kHz", power, distance="30 cm")) == expected


def test_the_rule_stays_and_the_method_tells_of_the_exemption():
    found = outcome("fcc", TAG_READER, distance="40 cm")
    assert (found["assessments"][0]["rule"], rows(found)[0]["method"]) == ("fcc-mpe", "1-mw")


def test_a_rule_of_limits_asked_for_by_its_id_takes_no_exemption():
    found = outcome("fcc-mpe", TAG_READER, distance="40 cm")
    assert found["verdict"] == EVALUATE
    assert findings(found, "near-field")


@pytest.mark.parametrize("rules", ["ised", "ised-exemption"])
def test_when_exemption_terms_overflow_mobile_members_are_calculated(rules):
    """The e.i.r.p. thresholds are 2.28 W and 2.71 W, so the exemption terms add up to 1.5."""
    pair = radio("1900 MHz", "1.7 W", distance="30 cm"), radio("2450 MHz", "2.1 W", distance="30 cm")
    found = outcome(rules, *pair, WORN)
    share = sum(density_mw_cm2(mw, 30) / ised_limit_mw_cm2(mhz) for mw, mhz in ((1700, 1900), (2100, 2450)))
    assert (found["verdict"], sums(found)[0]["ratio"]) == (PASS, approx(share + 0.25 * 0.03 / 3))


@pytest.mark.parametrize(("power_mw", "expected"), [(2400, PASS), (2600, FAIL)])
def test_the_calculated_sum_decides_for_sources_that_are_each_exempt(power_mw, expected):
    found = outcome("fcc-exemption", *[radio("2450 MHz", f"{power_mw} mW")] * 2)
    assert (found["verdict"], sums(found)[0]["ratio"]) == (expected, approx(density_mw_cm2(2 * power_mw, 20)))


def test_portable_members_have_no_calculated_term_to_fall_back_on():
    assert verdict("fcc", *[radio("2450 MHz", "500 mW", distance="10 cm")] * 2) == EVALUATE
